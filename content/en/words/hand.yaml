title: Worked steps
description: "The qibla of {place}, a rashd time and the Sun’s azimuth, worked by hand with every number filled in."
lead: Follow these with a scientific calculator in degree mode. Each line gives the formula, the same in numbers, and the result.
part:
  qibla: The qibla
  rashd: "Rashdul kiblat on {date}"
  sun: "The Sun’s azimuth on {date} at {time}"
  date: Converting a date (tahwil) by the urfi calendar
stage:
  given: Data
  sphere: On the sphere
  geocentric: Refined to geocentric latitudes
  ellipsoid: Refined to the ellipsoid
  u_form: One pass (taqribi), in the U form
  p_form: The same in the P form
  refinement: Worked again (iteration)
  sun: By hand
  almanac: The almanac’s value
  reduced: Vincenty’s method
  round: Iteration
  geodesic: The result on the ellipsoid
  hijri_days: Days since 1 Muharram 1 AH
  gregorian_days: Days since the start of 1 CE
  to_gregorian: To the Gregorian date
  to_hijri: To the Hijri date
  week: Weekday and pasaran
note:
  signs: North and east are positive.
  noon_data: North and east are positive. Values from the ephemeris are those of 12:00 by the clock.
  sphere: arccot x is arctan(1/x). A positive B counts from north, a negative one from south, toward the side on which the Ka’bah lies.
  geocentric: The same formulas, with both latitudes taken from the Earth’s centre. This is the almanac’s value.
  ellipsoid: The same formula, with reduced latitudes and a corrected difference in longitude. Vincenty’s method finds that correction by iteration. This is the almanac’s value.
  reduced: Start from ω = C, and repeat until ω changes by less than 0.01″. Vincenty’s paper writes L for C, λ for ω, U for β and C for K.
  geodesic: The sphere’s formula serves again, with the reduced latitudes and the last ω. This is the almanac’s value.
  antipode: Near the Ka’bah’s antipode Vincenty’s iteration is slow or fails, so the correction is taken from Karney’s method. This is the almanac’s value.
  hijri_days: ⌊x⌋ is x rounded down. A cycle has 30 years, of which 2, 5, 7, 10, 13, 15, 18, 21, 24, 26 and 29 are leap years. The months have 30 and 29 days in turn.
  gregorian_days: ⌊x⌋ is x rounded down. Every fourth year is counted as a leap year; the Gregorian correction allows for those that are not.
  epochs: 227016 days come before 1 Muharram 1 AH. The Gregorian correction is 13 days from March 1900 to February 2100.
  week: "The remainder by 7: 1 Friday, 2 Saturday, 3 Sunday, 4 Monday, 5 Tuesday, 6 Wednesday, 0 Thursday. By 5: 1 Legi, 2 Pahing, 3 Pon, 4 Wage, 0 Kliwon."
  u_form: The arccos has two signs. A sign is kept only if it puts the Sun above the horizon.
  p_form: This is the form of Kemenag’s handbook. It gives the same time.
  refinement: The same steps again, with the place’s own φ, and δ and e from the ephemeris at the time just found.
  never: With this δ the Sun’s path does not cross that line, so there is no such moment.
  night: The Sun crosses that line only below the horizon on this day, so there is no shadow to use.
  almanac_rashd: Refined until it no longer changes. It also allows for the Earth’s turning ahead of or behind the clocks (UT1 − UTC), which is under a second today but up to 45 seconds before 1972.
  sun_azimuth: A positive B counts from north, a negative one from south; toward the east while t is negative, and then toward the west.
  sun_down: The Sun is below the horizon, so it cannot be sighted at this time.
  almanac_sun: With δ and e of that very second, the Earth’s actual turning (UT1 − UTC), and the Sun’s parallax. Turns are clockwise from the Sun.
latitude: Latitude
longitude: Longitude
kaaba_latitude: Latitude of the Ka’bah
kaaba_longitude: Longitude of the Ka’bah
longitude_difference: Difference in longitude
angle_from_meridian: Angle from north or south
on_meridian: Due north or south, on one meridian
qibla: Azimuth of the qibla
arc: Arc to the Ka’bah
distance: Distance
distance_short_cut: Distance by the short cut of a nautical mile to an arc-minute
axis_ratio: Ratio of the ellipsoid’s axes
geocentric_latitude: Geocentric latitude
kaaba_geocentric_latitude: The Ka’bah’s geocentric latitude
reduced_latitude: Reduced latitude
kaaba_reduced_latitude: The Ka’bah’s reduced latitude
longitude_excess: Correction to the difference in longitude
auxiliary_longitude: Corrected difference in longitude
geodesic_distance: Distance along the geodesic
flattening: Flattening
equatorial_radius: Radius at the equator
auxiliary_arc: Arc on the auxiliary sphere
equator_azimuth: The geodesic’s azimuth at the equator
midpoint: Cosine of twice the arc from the equator to the midpoint
coefficient: Coefficient
arc_correction: Correction to the arc
date:
  day: Day
  month: Month
  year: Year
  cycles: Whole cycles of 30 years
  fours: Whole cycles of 4 years
  years: Whole years after them
  leap_years: Leap years among those
  month_days: Days of the months before
  hijri_days: Hijri count of days
  gregorian_days: Gregorian count of days
  correction: Gregorian correction
  days_left: Days left over
  day_of_year: Day of the year
  weekday: Weekday
  pasaran: Pasaran
  caveat: The urfi calendar is an approximation, and can be a day or two from a calendar that follows the crescent. Do not use it to fix a day of worship.
zone_meridian: The time zone’s meridian
zone_correction: Zone correction
offset: Azimuth difference
plane: Azimuth of the shadow’s line
from_north_west: From north toward west
from_north_east: From north toward east
declination: Declination, from the ephemeris
declination_given: Declination, as given
declination_buruj: Declination, by the buruj rule
signs: Whole signs (buruj), from the month
sun_longitude: The Sun’s longitude, from the day
equation: Equation of time, from the ephemeris
equation_given: Equation of time, as given
auxiliary: Auxiliary angle
less_auxiliary: Hour angle less that angle
no_root: This lies outside −1 to 1
hour_angle: Hour angle
hour_angle_size: The same without its sign
hour_angle_equator: Hour angle, on the equator
solar_time: Apparent solar time
zone_time: Zone time
side_a: The Sun from the pole
side_b: The place from the pole
meridian_pass: Meridian passage
almanac_time: Rashdul kiblat, in zone time
sighting_time: Time of sighting
sun_altitude: The Sun’s altitude
sun_azimuth: The Sun’s azimuth
turn_to_north: Turn to true north (theodolite)
turn_to_qibla: Turn to the qibla (theodolite, istiwa’aini)
mizwah: The shadow’s azimuth (mizwah)
