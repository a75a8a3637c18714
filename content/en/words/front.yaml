not_found: Page not found
not_found_text: The address may be mistyped, or this almanac may no longer carry that year or place.
moved: This page has moved
to_home: Go to the front page
lead: Prayer times, the qibla, rashdul kiblat and hilal data, with the working behind every figure.
places: Choose a place
by_province: By province
elsewhere: Other places
near: "Near {district}"
province_description: "{province}: prayer times and the qibla for each place."
pages: Pages of this list
qibla_is: qibla {azimuth}
events: In the sky
no_events: All of this almanac’s events have passed.
predicted: predicted
announced: announced
transit:
  name: Yearly rashdul kiblat
  zenith: Sun over the Ka’bah, {time}
  antipode: Sun over the Ka’bah’s antipode, {time}
eclipse: greatest worldwide at {time}
more: Tools and reference
about:
  calculator: The qibla and prayer times for any point, worked out on your phone.
  compass: Find the qibla right now from the shadow of a stick.
  guide: How to measure the qibla, set the rows, and understand hisab and rukyat.
  calendar: When Ramadan and Eid fall, and why the dates can differ.
  ephemeris: The Sun and the Moon hour by hour, for your own calculations.
  books: This almanac as PDFs, ready to print.
place_title: Prayer times and qibla for {place}
place_description: Prayer times, Ramadan timetable, qibla, rashdul kiblat and hilal data for {place}, {years}.
qibla: Qibla
distance: Distance to the Ka’bah
model: Model of the Earth
qibla_more: The map, the models compared, and the working
prayer: Monthly prayer times
rashd: Monthly rashdul kiblat
moon: Ramadan, hilal and eclipses
imsakiyah: Timetable for {month}
hilal: Hilal data for {year}
eclipses: Eclipses of {year}
eclipses_seen: "{count} seen from here"
eclipses_unseen: none seen from here
take: Print and display
exports: Prayer times for spreadsheets and calendars
screen: Mosque screen, for a television
