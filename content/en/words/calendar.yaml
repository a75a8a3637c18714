title: Hijri calendar
description: When Ramadan, Eid al-Fitr and Eid al-Adha fall, with the Hijri date and pasaran of every day.
year_title: Calendar for {year}
year_description: The calendar for {year} with Hijri dates, pasaran, month starts and the Islamic days of note.
key: The large figure is the Gregorian date, the small one the Hijri date. A Hijri day begins at the sunset before.
days_title: Days of note
starts_title: Starts of the Hijri months
why: Why can the dates differ?
why_text: >-
  The Moon’s place can be computed closely, and is the same for everyone. What differs is the criterion: how high
  the crescent must be, how far from the Sun, and where. When it stands between two limits, the month starts on
  different days.
method: "This calendar follows the criterion {name}: {rule}."
prediction: >-
  A computed date is a prediction. In Indonesia the government decides the start of Ramadan, Shawwal and
  Dhul-Hijjah at a meeting, the sidang isbat.
istikmal: >-
  If a criterion is met on the 29th evening, the new month starts the next day; if not, the old one is completed
  to 30 days (istikmal). After the 30th the new month starts whatever the verdict.
status: {announced: announced, predicted: predicted}
on_day: the {day}th
met: met
not_met: not met
knife_edge: knife-edge
knife_edge_note: >-
  A knife-edge is a margin so thin that another value for refraction, or another reference point, may turn the verdict.
no_crescent_needed: Does not depend on the crescent
adjusted: "{name} (adjusted)"
at_latest: "{rule}; a month starts three days after conjunction at the latest"
changed: "from {month}, {now}; before that, {before}"
and: and
or: or
arithmetic: months of 30 and 29 days in turn, with 11 leap years in 30
where:
  indonesia: "{limits}, at sunset at one place or more in Indonesia (wilayatul hukmi)"
  globe: >-
    {limits}, at sunset anywhere before 24:00 UTC; or later on the American mainland, if conjunction comes before
    dawn in New Zealand
  markaz: "{limits}, at sunset at {place}"
measures:
  altitude_geocentric_deg: geocentric altitude
  altitude_apparent_deg: apparent altitude
  altitude_upper_limb_deg: apparent altitude of the upper limb
  elongation_geocentric_deg: geocentric elongation
  age_hours: age
  lag_minutes: lag
at_zero:
  altitude_upper_limb_deg: conjunction is past and the Moon’s upper limb is above the horizon
  lag_minutes: conjunction is past and the Moon has not set
  age_hours: conjunction is past
units: {deg: "{number}°", hours: "{number} h", minutes: "{number} min"}
reason: "{measure} {value}, limit {minimum}"
timing:
  age_hours:
    early: conjunction {span} before sunset
    late: conjunction {span} after sunset
  before_dawn_hours:
    early: conjunction {span} before dawn at Wellington
    late: conjunction {span} after dawn at Wellington
criteria:
  government:
    name: Government
    use: The criterion that Indonesia’s government used in the month concerned.
  mabims:
    name: MABIMS
    use: Used by Indonesia’s government since 2022, and by NU as the condition for accepting a sighting.
  khgt:
    name: KHGT
    use: The single global Hijri calendar, used by Muhammadiyah since 1447 AH.
  umm-al-qura:
    name: Umm al-Qura
    use: Saudi Arabia’s civil calendar.
  mabims-1992:
    name: MABIMS 1992
    use: Used by Indonesia’s government before 2022.
  wujudul-hilal:
    name: Wujudul hilal
    use: Used by Muhammadiyah before 1447 AH.
  ijtima:
    name: Ijtima
    use: The taqribi handbooks’ rule of conjunction before sunset, but with a modern conjunction, so its dates can differ from theirs.
  urfi:
    name: Urfi
    use: The arithmetic calendar, counted from Friday 16 July 622.
  urfi-thursday:
    name: Urfi (Thursday)
    use: The arithmetic calendar, counted from Thursday 15 July 622.
  nu:
    name: Qath’i rukyah (NU)
    use: From this limit NU no longer requires a sighting. Between the MABIMS limits and this one, its date depends on a sighting.
nu:
  name: NU
  key: Two dates mean that NU waits for a sighting; if the crescent is not seen, its month starts a day later.
  sighting:
    first: NU (if the crescent is seen)
    later: NU (if the crescent is not seen)
    text: "NU waits for a sighting: its month starts on {first} if the crescent is seen, and on {later} if not."
  carried:
    first: NU (depending on sightings)
    later: NU (if the month before, begun late, delays it)
    text: "NU’s date depends on sightings: it is {first}, but may be {later} if the month before began a day late because no crescent was seen."
columns:
  month: Month
  starts: First day
  days: Days
  status: Status
  occasion: Day
  date: Date
  criterion: Criterion
  evening: Evening
  verdict: Verdict
  margin: Margin
  reason: Deciding condition and its place
days:
  new_year: Islamic New Year
  ashura: Ashura
  mawlid: Mawlid of the Prophet
  isra_miraj: Isra and Mi’raj
  mid_shaban: Mid-Sha’ban
  ramadan: Start of Ramadan
  nuzul_quran: Nuzul al-Qur’an
  eid_al_fitr: Eid al-Fitr
  arafah: Day of Arafah
  eid_al_adha: Eid al-Adha
  tashriq: Day of Tashriq
comparison:
  title: The criteria compared
  description: The start of every Hijri month by each criterion, and the months in which they part.
  link: Compare the criteria.
  table: The first day of each month in {year}
  ours: This almanac
  announced: "Announced: {date}."
  parted: In {year}, MABIMS and KHGT part at the start of {months}.
  agreed: In {year}, MABIMS and KHGT agree on every month.
  key: A bold date differs from this almanac’s. * knife-edge. ✓ announced; every other date is a prediction.
  definitions: The criteria
  rule: "The rule: {rule}."
