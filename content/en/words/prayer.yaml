times:
  imsak: Imsak
  fajr: Fajr
  sunrise: Sunrise
  duha: Duha
  dhuhr: Dhuhr
  asr: Asr
  maghrib: Maghrib
  isha: Isha
date: Date
weekday: Day
zone_from: "from {date} {zone}"

overview:
  title: Prayer times
  description: "Monthly prayer times, the Ramadan timetable and how they are worked out, for {place}."
  lead: "Choose a month. The times are computed for this place by the {method} method."
  lead_regency: "Choose a month. This place follows the timetable of {regency}, computed by the {method} method."
  method: Method
  time: Time
  definition: Definition
  added: Margin (minutes)
  added_and_adjusted: Margin and adjustment (minutes)
  guide: How prayer times are defined
  steps: Worked steps
  steps_lead: "The times of {date}, line by line, so that you can check them with a calculator."
  steps_open: Show the calculation

month:
  title: "Prayer times, {month}"
  description: "Imsak, Fajr, sunrise, Duha, Dhuhr, Asr, Maghrib and Isha in {place} for {month}."
  more: Method, downloads and worked steps

imsakiyah:
  name: Ramadan timetable
  heading: Ramadan Timetable
  title: "Timetable for {month}"
  description: "Times of imsak, prayer and iftar in {place} for {month}, {dates}."
  poster: Download the A4 poster (PDF)
  workbook: Download a sheet to fill in (Excel)
  blanks:
    imam: Imam
    speaker: Speaker
    takjil: Takjil
  day: Ramadan
  announced: "{day} has been announced for {date}."
  predicted: "{day} is predicted for {date}."
  caveat: "The prediction is by the {criterion} criterion; follow the official announcement."
  dawn:
    between: "The fast begins at dawn, {least}–{most} minutes before the Fajr printed here."
    up_to: "The fast begins at dawn, which may be up to {most} min before the Fajr printed here."
    not_before: The fast begins at dawn.
  sahur:
    imsak: Finish eating by Imsak.
    earlier: "Finish eating at least {most} min before Fajr."

districts:
  heading: Corrections for the districts (minutes)
  district: District
  how: >-
    Add (+) these to the timetable’s times, or subtract (−) them. They are for each district’s centre and for this Ramadan only,
    and are rounded so that Imsak is never late and no adhan is early.
  doubtful: "A district marked ({sign}) is very wide, or its point is doubtful; a timetable computed for your own village is better."
  other_zone: Where a time zone is named, the result is by that zone’s clocks.

iqamah:
  name: Iqamah
  legend: The small figures are the iqamah.
  after: "{prayer} +{minutes} min"
  not_friday: "{time} (except Friday)"
  all: "Iqamah: {times}."
  ramadan: "Iqamah in Ramadan: {times}."
  friday: "Iqamah on Fridays: {times}."
  held_back: Where a fixed time would come before the adhan, the iqamah follows the adhan at once.

marks:
  middle: a substitute, held to the middle of the night
  seventh: a substitute, held to a seventh of the night
  angle: a substitute, held to (angle ÷ 60) × the night's length
  nearest-latitude: a substitute, from the nearest latitude where the Sun rises and sets all year
  nearest-day: a substitute, from the nearest day on which the Sun rises and sets
  sun-stays-above: none, because the Sun does not sink that low
  sun-stays-below: none, because the Sun does not climb that high
  no-such-date: none, because this time zone left the date out
shifts:
  next-day: After midnight, on the next date.
  previous-day: Before midnight, on the date before.

method:
  changed: "{name} (modified)"
  summary: "{name} method: Fajr {fajr}, sunrise and Maghrib {horizon}, Duha {duha}, Asr {asr}, Isha {isha}."
  shadow: [when a shadow has grown by its object’s height, when a shadow has grown by twice its object’s height (Hanafi)]
  attributed: "Uses the figures attributed to {authority}."
  others: others
  margins: "Margins included (minutes): {minutes}."
  adjustments: "Local adjustments (minutes): {minutes}."
  altitude: "Sun at {altitude}"
  before_fajr: "{minutes} minutes before Fajr"
  transit: The Sun crosses the meridian
  asr: "Shadow of {ratio} × the height, plus the noon shadow"
  after_maghrib: "{minutes} minutes after Maghrib"
  after_maghrib_and_ramadan: "{minutes} minutes after Maghrib ({ramadan} in Ramadan)"
  highland: This regency has the highland angles.
  dip: "The altitudes include a dip of {dip} for an elevation of {metres} m."
  markaz: "Reference point (markaz): {point}."
  regency: "These are the times of {regency}; at this place itself they may differ by some minutes."
  no_markaz: "Reference point (markaz): the seat, {point}. The official schedule differs by up to 5 minutes, since its point lies about 90 km outside this regency."
  after_transit: "Dhuhr is {count} seconds after the transit."
  in_ramadan: "Maghrib has {count} min more in Ramadan, and on the day before and after it."
  no_elevation: The elevation is not known, so no dip is applied.
  rounding:
    up: Seconds are rounded up.
    down: Seconds are rounded down.
    nearest: Times are rounded to the nearest minute.
    down_at_sunrise: Seconds are rounded up, but down for sunrise.
  sun_at:
    event: The Sun's position is computed for each prayer time.
    kemenag: The Sun's position is computed for each prayer time; for Duha and for Asr's altitude, for 00:00 UT.
    "0h": The Sun's position is taken once, at 00:00 UT.
    noon: The Sun's position is taken once, at 12:00 by the clock.

methods:
  kemenag:
    name: Kemenag
    note: Follows the way Indonesia's Ministry of Religious Affairs computes its schedule, but is not issued by it. The official schedule is for one reference point (markaz) in each regency; times at another point can differ by some minutes.
  kemenag-2013:
    name: Kemenag 2013
    note: Follows the handbook Buku Saku Hisab Rukyat (Ministry of Religious Affairs, 2013).
  muhammadiyah:
    name: Muhammadiyah
    note: Follows the Fajr angle and the margins of Muhammadiyah's timetables, but is not issued by it. Maghrib is computed as by the Kemenag method.
    caution: With the usual margins, Maghrib may be up to 2 minutes later than in Muhammadiyah's own timetable.
  muis:
    name: MUIS
    note: Usually comes within a minute of the timetable of Singapore's Islamic Religious Council.
  jakim:
    name: JAKIM
    note: Follows the way Malaysia's Department of Islamic Development computes its timetable, but is not issued by it. Duha differs by state, and Kelantan's Isha is at −17°. Before late 2019 Fajr was at −20°.
    caution: JAKIM's official time serves a whole zone, and may be some minutes later.
  brunei:
    name: Brunei
    note: Follows the way Brunei's Ministry of Religious Affairs computes its timetable, but is not issued by it.
  mwl:
    name: Muslim World League
    note: Uses the angles commonly attributed to the Muslim World League.
  isna:
    name: ISNA
    note: Uses the angles commonly attributed to the Islamic Society of North America.
  egypt:
    name: Egyptian
    note: Uses the angles commonly attributed to the Egyptian General Authority of Survey.
  karachi:
    name: Karachi
    note: Uses the angles commonly attributed to the University of Islamic Sciences, Karachi.
  umm-al-qura:
    name: Umm al-Qura
    note: Uses the rules commonly attributed to the Umm al-Qura calendar of Makkah.
  diyanet:
    name: Diyanet
    note: Follows the way Türkiye's Diyanet computes its timetable, but is not issued by it.

steps:
  given: Given
  given_note: The declination and the equation of time are those of 12:00 by the clock.
  own_note: One declination and one equation of time serve the whole day; each result is set beside the timetable's.
  dut1: UT1 − UTC
  elevation: Elevation
  dip: Dip, already allowed for in the Sun's altitudes that follow
  noon: The Sun's transit
  altitude: The Sun's altitude
  hour_angle: Hour angle
  first_pass: First pass (taqribi)
  declination_then: Declination at that time
  equation_then: Equation of time at that time
  declination_at_0h: Declination at 00:00 UT
  equation_at_0h: Equation of time at 00:00 UT
  altitude_again: The altitude again
  hour_angle_again: The hour angle again
  exact: Time before rounding
  after_transit: After the Sun's disc has passed the meridian
  after_maghrib: After Maghrib
  substitute: Substitute time
  up: Rounded up
  down: Rounded down
  nearest: Rounded to the nearest minute
  margin: With the margin (ihtiyat)
  adjusted: With the local adjustment
  before_fajr: Before Fajr
  almanac: The timetable's time
  substituted: On this day a high-latitude rule gives this time, in place of the Sun.
  missing: This time does not occur on this day.
