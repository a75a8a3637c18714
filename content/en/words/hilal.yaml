title: Hilal
description: Where the crescent stands at the start of each Hijri month, with every criterion’s verdict, and maps.
conjunction: Conjunction
from_to: "{least} to {greatest}"
no_setting: A dash means that the Sun or the Moon does not set that day, or that there is no crescent to give a zone.
overview:
  altitude: Apparent alt.
  elongation: Geo. elongation
  note: Apparent altitude and geocentric elongation are the ranges across Indonesia at sunset that evening.
report:
  title: The crescent of {month}
  description: Conjunction, altitude, elongation, each criterion’s verdict and visibility maps for {month}.
  places_description: The crescent of {month} at sunset in {where}.
  predicted: By the criterion {name}.
  announced: By official decision.
  agreed: The criteria agree
  parted: The criteria differ
  verdicts: Each criterion’s verdict
  margin_note: A margin is that of the deciding condition, at the point where the criterion does best.
  indonesia: Across Indonesia
  ranges: The least and the greatest at sunset, at sea level
  places: At each place
  elsewhere: Other places
  evening: The evening of {date}
  world: Visibility around the world
  world_note: >-
    The chance of seeing the crescent in a clear sky, by two models fitted to records of sightings. Each map follows
    that date’s evening westward from 180° E to 180° W.
place:
  title: Crescents in {year}
  description: Conjunction and the crescent’s place at the start of each month at {place} in {year}.
  lead: The crescent on the evening of conjunction and the next, seen from a height of {metres} m.
  lead_sea_level: The crescent on the evening of conjunction and the next, computed at sea level.
  tested: MABIMS tests the apparent altitude of the Moon’s centre at sea level, not that of the upper limb.
  at_sunset: At sunset
  report: The full report and maps
  no_sunset: On these two days the Sun does not set here, or does not rise.
quantities:
  sunset: Sunset
  moonset: Moonset
  lag_minutes: Lag
  age_hours: Age
  altitude_geocentric_deg: Altitude, geocentric (hakiki)
  altitude_topocentric_deg: Altitude, topocentric
  altitude_apparent_deg: Altitude, apparent
  altitude_mari_deg: Altitude, upper limb (mar’i)
  altitude_sea_level_deg: Altitude, apparent, sea level
  elongation_sea_level_deg: Elongation, geocentric, sea level
  elongation_geocentric_deg: Elongation, geocentric
  elongation_topocentric_deg: Elongation, topocentric
  sun_azimuth_deg: Sun’s azimuth
  moon_azimuth_deg: Moon’s azimuth
  azimuth_difference_deg: Difference in azimuth
  illumination_percent: Illumination
  width_arcmin: Width
  tilt_deg: Tilt
  yallop_zone: Yallop’s zone
  odeh_zone: Odeh’s zone
columns:
  place: Place
  quantity: Quantity
  setting: Setting
  altitude: Moon’s altitude
  elongation: Elongation
  azimuth: Azimuth
  crescent: Crescent
  sun: Sun
  moon: Moon
  lag: Lag
  geocentric: Geo.
  topocentric: Topo.
  apparent: App.
  mari: Upper limb
  sea_level: sea level
  difference: Diff.
  age: Age
  illumination: Illum.
  width: Width
  tilt: Tilt
  zones: Zone Y/O
definitions:
  title: What each quantity means
  sunset: >-
    Sunset is when the Sun’s centre is 50′ below the horizon, and lower by the dip if the publisher gave the
    place’s height; a “sea level” figure is without the dip, as the criteria test it. The lag
    runs from sunset to moonset. Age runs from conjunction, and is negative before it. ⁺¹ marks a time after midnight.
  altitude: >-
    The geocentric altitude (geo., hakiki) is that of the Moon’s centre from the Earth’s centre. The topocentric
    (topo.) is from the observer, without refraction. The apparent (app.) adds refraction. The handbooks’
    mar’i is that of the upper limb, refracted, above the visible horizon. MABIMS tests the apparent altitude of the
    centre; NU calls that 3° limit “mar’i” too, but it is not tested here on the upper limb. KHGT tests the geocentric
    altitude, and wujudul hilal the upper limb.
  elongation: >-
    Elongation is the angle between the centres of the Moon and the Sun: geocentric from the Earth’s centre, as
    MABIMS and KHGT use it, or topocentric from the observer.
  others: >-
    Azimuths, illumination, width and tilt are topocentric. The difference in azimuth is positive when the Moon is to
    the right (north) of the Sun. At a tilt of 0° the horns point straight up; a positive tilt leans them to the right.
  zones: >-
    Yallop’s zones (A–F) and Odeh’s (A–D) rate the chance of a sighting: A with the naked eye, the last letter not at all.
plain:
  predicted: "{first} is expected on {date}."
  announced: "{first} was announced for {date}."
  met: On the evening of {evening} the crescent meets the {name} criterion {where}, so {before} has 29 days.
  not_met: On the evening of {evening} {why} and the {name} criterion is not met, so {before} is completed to 30 days.
  only_met: By computation, on the evening of {evening} the crescent meets the {name} criterion {where}.
  only_not_met: By computation, on the evening of {evening} {why} and the {name} criterion is not met.
  arithmetic: The {name} calendar counts its months by arithmetic, and does not depend on the crescent.
  knife_edge: The margin is very thin (a knife-edge), so another computation may give another date.
  where: {indonesia: somewhere in Indonesia, globe: somewhere in the world, markaz: "at {place}"}
  why:
    below: the crescent is still below the horizon
    altitude: the crescent is still too low
    elongation: the crescent is still too near the Sun
    age: the Moon is still too young
    unborn: conjunction has not yet happened
    lag: the Moon sets too early
    before: conjunction comes after dawn in New Zealand
  met_elsewhere: criterion met elsewhere
  sea_level: "At sea level, {date}: altitude {altitude}, elongation {elongation}"
  book_note: "MABIMS tests both at sea level. Knife-edge: a very thin margin."
rukyat:
  title: Sighting the crescent of {month}
  description: A field sheet for the crescent at {place}.
  link: Field sheet
  criterion: "{name} criterion"
  sun_place: The Sun’s place
  moon_place: The crescent’s place
  position: From the Sun
  state: The crescent lies
  of_west: {north: "{angle} north of due west", south: "{angle} south of due west"}
  of_sun: {north: "{angle} north of the Sun", south: "{angle} south of the Sun"}
  tilt: {level: on its back, north: tilted to the north, south: tilted to the south}
  unborn: At sunset conjunction is still to come, so there is no crescent yet.
  set_first: The Moon sets before the Sun, so the crescent cannot be seen.
  no_setting: On this day the Sun or the Moon does not set here.
  track: The crescent’s path, {date}
  track_next: The crescent’s path on the next evening, {date}
  next_note: Sunset {sunset}, moonset {moonset}.
  track_note: Apparent altitude of the Moon’s centre, and azimuth from north.
  height: For the visible horizon from a height of {metres} m.
  at_sea_level: Computed at sea level.
  altitude: Altitude
  form:
    title: Report of the sighting
    site: Site and date
    watch: Time of the watch (from–to)
    sun: State of the Sun
    sky: State of the western sky
    result: The crescent was
    seen: seen / not seen
    when: Seen at, and for how long
    means: By
    aids: eye / telescope / camera
    observers: Observers (name, signature)
    witnesses: Witnesses (name, signature)
worked:
  title: The crescent of {month}, step by step
  description: The calculation of the crescent of {month} at {place}, line by line.
  lead: The evening of {date}, worked line by line as the handbooks do. Any other month is worked in the same way.
horizon:
  title: The western horizon at sunset
  note: The diagrams show apparent altitude and difference in azimuth to scale; the discs are enlarged.
  label: "The crescent on the western horizon. {summary}"
  sun: Sun, azimuth {azimuth}
  left: ← south
  right: north →
maps:
  indonesia: "{quantity} at sunset, {date}"
  altitude_apparent_deg: The crescent’s apparent altitude
  elongation_geocentric_deg: Geocentric elongation
  world: The crescent’s visibility by {author}, evening of {date}
  met: MABIMS is met
  met_nowhere: MABIMS is met (nowhere on this map)
  limit: The MABIMS limit, {minimum}
  no_crescent: The Moon sets first, or is not yet new
  conjunction_line: Conjunction at sunset
zones:
  yallop:
    A: Easily seen
    B: Seen in a very clear sky
    C: May need optical aid to find
    D: Only with optical aid
    E: Not seen, even with a telescope
    F: Not seen, below the Danjon limit
  odeh:
    A: Seen with the naked eye
    B: With optical aid, perhaps by eye
    C: Only with optical aid
    D: Not seen
stages:
  conjunction:
    title: 1. Conjunction (ijtimak)
    note: >-
      Interpolated between two hours of the ephemeris. Both longitudes are apparent; the Sun’s geometric longitude,
      which the ephemeris book prints, gives a result up to about 1½ minutes later.
  sunset:
    title: 2. Sunset (ghurub)
    note: δ and e are taken at sunset itself, so the calculation need not be repeated.
  hakiki:
    title: 3. Geocentric altitude (hakiki)
    note: Apparent right ascensions and declination at sunset.
  mari:
    title: 4. Altitude as seen (mar’i)
    note: Of the upper limb, above the visible horizon. Below the horizon, the horizon’s refraction is used.
  position:
    title: 5. Azimuths and elongation
    note: Geocentric. Azimuth runs clockwise from north.
  almanac:
    title: 6. The almanac’s values
    note: Computed on the WGS 84 ellipsoid, with the Earth’s true rotation.
steps:
  hour: The whole hour before conjunction, UTC
  sun_longitude: The Sun’s ecliptic longitude
  moon_longitude: The Moon’s ecliptic longitude
  sun_rate: The Sun’s motion in an hour
  moon_rate: The Moon’s motion in an hour
  conjunction_ut: Conjunction, UTC
  offset: The zone’s offset
  conjunction: Conjunction, zone time
  latitude: Latitude
  longitude: Longitude
  meridian: The zone’s meridian
  elevation: Elevation, metres
  dip: Dip of the horizon
  sun_altitude: The Sun’s altitude at sunset
  sun_geocentric: The same from the Earth’s centre, with the Sun’s parallax
  sun_declination: The Sun’s declination
  equation: Equation of time
  sun_hour_angle: The Sun’s hour angle
  sunset: Sunset, zone time
  sun_ascension: The Sun’s right ascension
  moon_ascension: The Moon’s right ascension
  moon_declination: The Moon’s declination
  moon_hour_angle: The Moon’s hour angle
  hakiki: Geocentric altitude
  horizontal_parallax: Horizontal parallax
  semidiameter: The Moon’s semidiameter
  parallax: Parallax
  limb: Altitude of the upper limb, without refraction
  refraction: Refraction
  mari: Altitude of the upper limb (mar’i)
  sea_level: Apparent altitude at sunset at sea level, which MABIMS tests
  sun_azimuth: The Sun’s azimuth
  moon_azimuth: The Moon’s azimuth
  azimuth_difference: Difference in azimuth
  elongation: Elongation, geocentric
  age: Age
  topocentric: Altitude, topocentric, without refraction
  apparent: Apparent altitude of the centre
  elongation_topocentric: Elongation, topocentric
  lag_short_cut: Lag by the handbooks’ short cut
  moonset: Moonset
  lag: Lag
