editions:
  pocket: Pocket book
  booklet: Booklet to fold
  wall: Wall calendar
  regional: Regional almanac
  ephemeris: Ephemeris book
for_print_shop: "{edition}, for a print shop"
page:
  title: Books to print
  description: This almanac as PDF files, to keep on a phone or to print.
  group_description: "PDF books for each place in {where}."
  places: For each place
  about:
    pocket: "{size} pages. The qibla, a year of prayer and rashd times, the Ramadan timetable, hilal, calendar, eclipses and a short guide."
    booklet: "The pocket book with its pages arranged on {paper} paper, to print and staple yourself."
    wall: "Twelve {paper} sheets with Gregorian, Hijri and pasaran dates and the prayer times."
    regional: "One {paper} volume: every place’s qibla, one timetable with local corrections, and the hilal reports."
    ephemeris: The Sun and Moon hour by hour, a day to an A4 page.
  none: This almanac is not published as a book.
  folding: How to print the booklet
  duplex: Print on both sides of {paper} paper, at actual size (100%), flipped on the {edge} edge.
  edge: {a6: long, a5: short}
  cut: Cut the pile across the middle into an upper and a lower half, and lay the upper half on the lower.
  fold: Fold down the middle with the cover outside, check the order of the pages, and staple twice through the fold.
  trim: Trim the edges to the marks.

gregorian_year: "{year} CE"
hijri_years: "{first}–{last} AH"
blurb: The qibla, the times of prayer and the starts of the Hijri months, computed from the places of the Sun and Moon.
contents: Contents
notes: Notes
hijri: Hijri
predicted: Hijri dates are predictions.
bold_days: "Dark: a day of note."
colophon:
  publisher: Publisher
  place: Computed for
  gazetteer:
    kemendagri: Coordinates from Cahya DSN’s gazetteer, after the Home Ministry’s list of 2025.
    big-2013: Coordinates from Badan Informasi Geospasial (2013), where it has them.
  data: Data
  zones: "Time zones: the IANA database, tzdata {edition}."
  cover: On the cover
  dial: The Sun’s paths through this place’s sky over the year, with a needle on the qibla.
qibla:
  seat: Other mosques in this area have a slightly different qibla.
  models: This almanac uses the shaded model. The miss is how far from the Ka’bah the difference from it lands.
prayer:
  title: How the times are found
  method: "Method: {name}"
  added: ± min
  margin: The last column is the safety margin (ihtiyat) and any local adjustment; the timetables already include both.
  reading_title: Reading the timetables
  reading: >-
    All times are by the local clocks, whose zone stands under the month’s name. The shaded lines are Fridays. A
    line’s Hijri date holds until Maghrib, when the next one begins. The facing page gives the pasaran, the
    Javanese five-day week.
rashd:
  pasaran: Pasaran
  direct: In line
  offset: +{offset}°
  key: >-
    A–H: the construction to follow. {best} best. {poor} poor: the Sun is above 75° or
    below 5°. – the Sun does not cross that line while it is up.
  cut: The other offsets are on the website.
  offsets: >-
    In constructions A and B the shadow itself is the qibla line. C to H (offsets of 45°, 90° and 315°) serve when
    that moment was lost to cloud, and need no protractor. The times face each month’s prayer timetable.
  example_title: An example
  example: >-
    On {date} the best moment is {time}, with construction {way}. The Sun is {altitude} high, and a stick of 1 m casts a
    shadow of {shadow} m. Within {window} seconds the direction is still right to 0.25°.
  daily: The daily rashd
  yearly: The yearly rashd
  ways: "Drawing the qibla line: {first}–{last}"
  plan: Seen from above, north up. The grey band is the shadow.
hilal:
  lead: At sunset on the day of conjunction, and on the next
  sunset: Sunset
  lag: Lag
  altitude: Altitude
  elongation: Elongation
  difference: Az. diff.
  first: "Day 1: {date} ({status})"
  frames: >-
    Altitude is apparent, of the Moon’s centre; elongation is geocentric. The azimuth difference is positive with
    the Moon to the right of the Sun. – means no setting.
regional:
  places: "The qibla and prayer-time corrections for {count} places"
  own_qibla: "* Has its own model or Ka’bah point; see that place’s page."
  distance: Distance, km
  angle: Angle
  corrections: Local corrections
  corrections_lead: Minutes to add to the main town’s timetable
  main_town: Main town
  corrections_how: >-
    Add the figure to the time in the main town’s timetable; the result is by the place’s own clocks. One figure
    serves the whole year, so the result can differ from the place’s own timetable. The error column gives the
    largest such difference, in minutes.
  largest: "The largest error in this table is {minutes} min."
  rough: "! Over {minutes} minutes: use the place’s own timetable, above all for fasting."
  missing: "– No correction holds, since that time does not always occur at both places."
  error: Error
  some_places: "This table has {count} places, chosen evenly from west to east."
  frames: >-
    Hakiki is the geocentric altitude; apparent is the topocentric altitude of the Moon’s centre, with refraction.
    Elongation is geocentric (geo.) and topocentric (topo.). The azimuth difference is positive with the Moon to the
    right of the Sun.
  hakiki: Hakiki
  elongation_geocentric: El. geo.
  elongation_topocentric: El. topo.
  difference: Az. diff.
wall:
  criterion: "Calendar: the {name} criterion."
