title: Ephemeris
lead: The Sun and the Moon hour by hour, for working out the qibla, prayer times and the start of a month by hand.
day_title: Ephemeris for {date}
day_description: The Sun and the Moon at each hour, 0–24 UT, on {date}.
book_title: Ephemeris {year}
book_subtitle: The Sun and the Moon, hour by hour
days: Days
csv: Data for {year} (CSV)
pdf: Book for {year} (PDF)
reading: Reading the tables
hour: {name: Hour UT, short: UT}
hours: The hours are UT (UTC). Hour 0 is 07:00 WIB, 08:00 WITA and 09:00 WIT.
interpolation: "For a moment between two hours, interpolate: value = A + (B − A) × minutes/60, where A is the figure for the hour before and B for the hour after. If an angle passes 360°, first add 360° to B."
frames: All values are geocentric. The Sun’s ecliptic longitude and latitude are geometric, from the mean equinox; the other coordinates are apparent.
credit: The columns follow the Ephemeris Hisab Rukyat of Indonesia’s Ministry of Religious Affairs. The figures are computed afresh from JPL’s {ephemeris}, so they may differ by a few arc-seconds; this is not a publication of the Ministry.
sun:
  title: Sun
  ecliptic_longitude_deg:
    name: Ecliptic longitude
    short: Longitude
    meaning: Geometric, from the mean equinox. The apparent longitude, which fixes the conjunction, differs by up to 40″ through aberration and nutation.
  ecliptic_latitude_arcsec:
    name: Ecliptic latitude
    short: Latitude
    meaning: The distance from the ecliptic; about 1″ at most.
  right_ascension_deg:
    name: Apparent right asc.
    short: RA
    meaning: Right ascension, along the celestial equator from the equinox, in degrees.
  declination_deg:
    name: Apparent declination
    short: Declination
    meaning: δ, the distance from the celestial equator. North is positive.
  distance_au:
    name: Geocentric distance
    short: Distance
    meaning: In astronomical units (149,597,870.7 km).
  semidiameter_arcsec:
    name: Semidiameter
    short: SD
    meaning: The radius of the Sun’s disc.
  obliquity_deg:
    name: True obliquity
    short: Obliquity
    meaning: The angle between the ecliptic and the equator, with nutation.
  equation_of_time_s:
    name: Equation of time
    short: Eq. of time
    meaning: e, apparent minus mean solar time. The Sun crosses the meridian at 12 − e, local mean time.
moon:
  title: Moon
  longitude_deg:
    name: Apparent longitude
    short: Longitude
    meaning: Along the ecliptic from the true equinox.
  latitude_deg:
    name: Apparent latitude
    short: Latitude
    meaning: The distance from the ecliptic. North is positive.
  right_ascension_deg:
    name: Apparent right asc.
    short: RA
    meaning: Right ascension, along the celestial equator from the equinox, in degrees.
  declination_deg:
    name: Apparent declination
    short: Declination
    meaning: The distance from the celestial equator. North is positive.
  horizontal_parallax_deg:
    name: Horizontal parallax
    short: Parallax
    meaning: How much lower a Moon on the horizon stands from the equator than from the Earth’s centre.
  semidiameter_arcsec:
    name: Semidiameter
    short: SD
    meaning: The radius of the Moon’s disc.
  bright_limb_angle_deg:
    name: Bright limb angle
    short: Bright limb
    meaning: The direction of the middle of the lit edge, from celestial north through east.
  illuminated_fraction:
    name: Fraction illuminated
    short: Lit
    meaning: The lit share of the disc, from 0 (new) to 1 (full).
