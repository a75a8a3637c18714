description: Today’s prayer times, monthly timetables, the Ramadan timetable and the qibla of {place}.
unscripted: This place’s prayer times appear only with JavaScript. Its qibla is below.
measure: How to lay it out on the ground
take: Read, print and display
eclipse_places: This page has only {total} of this almanac’s places.
tabs:
  month: Monthly
nearby:
  tables: See the timetables of {place}, {distance} km from here; its times may differ by a few minutes.
  about: The nearest place that has crescent data, eclipses and worked calculations; {distance} km from here.

timetable:
  description: Monthly and Ramadan timetables, to read and to print.
  month: Prayer Times
  ramadan: Fasting Timetable
  print: Print
  no_place: Choose a place first, to see its timetable.
  unloaded: This timetable could not be loaded. Check your connection, or search for the place again.
  uncovered: This almanac has no timetable for the dates asked for. Note the month and year of the one below.
  unscripted: This timetable needs JavaScript. Go back to the place’s page to see its qibla.

directory:
  search: Search by name or distance
  regencies: Choose a regency or city
  districts: Choose a district

near:
  button: Near me
  private: Your position is not sent anywhere.
  locating: Finding your position…
  poor: Your position may be off by {accuracy}. Turn on GPS for the right order.
  refused: Location was refused. Allow it in the browser’s settings, or type the district’s name.
  unknown: No position was found. Turn on GPS, or type the district’s name.
  nearest: The nearest {shown} of {count} places.
