today:
  stage: {coming: Next, adhan: It is time for, iqamah: It is time for}
  wait: {coming: in, iqamah: iqamah in}
  after_wait: ""
  friday: Jumu’ah
  tomorrow: tomorrow
  yesterday: from yesterday
  last: Tomorrow’s times are not yet published
  iqamah: "iqamah {time}"
  predicted: predicted
  announced: announced
  evening:
    predicted: "Since Maghrib: {date} (predicted)"
    announced: "Since Maghrib: {date}"
  uncovered: "This almanac does not cover {year}, only {years}. If the date above is wrong, check your device’s clock."
  unloaded: "The times for {year} could not be loaded. Connect to the internet and open this page again."
  rashd: Today’s best rashd moment
  no_rashd: There is no rashd moment here today.
  poor: "Poor: the Sun is too high or too low."
  passed: It has passed.
  next_rashd: "Tomorrow’s is at {time}, construction {letter}."
  method: "Method: {name}"
  month: This month’s times
  tables: Prayer times by month
  unscripted: Today’s prayer times and Hijri date are in the monthly tables.

search:
  label: Find a place
  hint: Town, district or mosque
  found: "Places found: {count}."
  many: "{shown} of {count} places. Type more, or add the region’s name."
  none: That place is not in this almanac.
  unloaded: The list of places could not be loaded. Check your connection.
  elsewhere: Calculate for your own position
  recent: "Last opened:"

screen:
  title: Mosque screen
  description: "The clock, prayer times and countdown to adhan and iqamah at {place}, for a television."
  full: Full screen
  back: Back
  unscripted: This screen needs JavaScript. The monthly tables can be read without it.

offline:
  title: No network
  text: That page is not saved on this device. The calculator, the Sun compass and the places you last opened still work.
  kept: Saved; opens with no network

position:
  unscripted: This page calculates on your device, so it needs JavaScript. Each place’s tables can be read without it.
  locate: Use my position
  or: or type the coordinates
  hint: Decimal, or degrees, minutes and seconds. A pair copied from a map can be pasted as the latitude.
  such_as: "e.g. {example}"
  latitude_example: 7°1′19″ S
  longitude_example: "110.389"
  private: Your position is sent nowhere; everything is calculated on this device. The calculator only downloads the villages of a square about 220 km wide around it.
  automatic: Automatic
  locating: Finding your position…
  fixed: "Position found, to about {accuracy}."
  poor: "This position is rough: it may be {accuracy} out, which turns the qibla by up to {angle}. Turn on GPS, go into the open, and try again."
  refused: Permission to use your location was refused. Allow it for this site in the browser’s settings, or type the coordinates.
  unavailable: The device could not find its position. Turn on location (GPS) and try again in the open, or type the coordinates.
  insecure: Browsers give a position only to https sites. Type the coordinates.
  zone_guessed: "The time zone is taken to be {zone}. Change it if that is wrong."
  zone_unfit: "The time zone {zone} is far from this longitude. Check both."
  zone_unknown: "This browser does not know the time zone “{zone}”. Choose one from the list."
  lost_minus: A latitude with no sign is read as north. For south, add a minus sign or S.
  uncovered: "This almanac does not cover {year}, only {years}."
  unloaded: "The Sun’s table for {year} could not be loaded. Connect to the internet and try again."
  bad_link: "This link’s “{text}” is not understood. Check the form above, and try again."
  errors:
    empty: "{axis} is empty."
    unreadable: "{axis} “{text}” cannot be read. Write it like {example}."
    grouped: "{axis} “{text}” has grouped digits. Write it like {example}."
    swapped: "“{text}” does not fit under {axis}. Are latitude and longitude swapped?"
    sign: "In “{text}” the sign and the hemisphere disagree. Keep the right one."
    sixty: "“{text}” has minutes or seconds above 60. Check it against its source."
    range: "{axis} “{text}” is too large. Was a decimal mark lost?"

calculator:
  title: Qibla and prayer time calculator
  description: The qibla, prayer times and rashd moments for your own position, calculated on your device, even with no network.
  lead: For a mosque, prayer room or home that is not in the list of places.
  calculate: Calculate
  method: Prayer method
  highland: Highland regency
  lowland: Not in one
  elevation: Elevation (metres)
  bad_elevation: "Give the elevation in metres, from {lowest} to {highest}, without grouping the digits."
  bad_date: "The date “{text}” cannot be read. Choose a date."
  near_highland: "This point is near {name}, where this method uses highland angles and Maghrib is some minutes later."
  near_border: "This point is near the border of {name} and {other}, whose prayer times differ by some minutes. It is taken to be in {name}."
  other_regency: "By the nearest village, this point is in {name}. Check your choice of highland regency."
  no_villages: The villages could not be loaded, so these times are for the lowlands. If you are in a highland regency, choose it above.
  in_highland: "This point is in {name}"
  share: Share
  copied: The link is copied. It contains these coordinates.
  copy_by_hand: Copy this page’s address from the address bar. It contains these coordinates.
  print: Print
  previous: Previous month
  next: Next month
  far_highland: "This point is far from {name}, but its highland angles are in use. Check that choice."
  to_compass: Find this direction now with the Sun compass
  no_moments: There is no rashd moment here on this day.
  moment: "The Sun is {altitude} high; a 1 m stick casts {shadow} m; the window is ±{seconds} s."

compass:
  description: Where a stick’s shadow falls this second, and the angle from it to the qibla, with no magnetic sensor.
  lead: Find the qibla from a shadow whenever the Sun shines. It uses no magnetic sensor, so steel cannot mislead it.
  start: Show
  dial: A dial with the shadow pointing up and an arrow to the qibla
  shadow: shadow
  angle: From the shadow to the qibla
  right: "{angle} right"
  left: "{angle} left"
  how:
    - Stand a stick exactly upright, or hang a plumb line.
    - Lay the phone flat, its side along the shadow and its top toward the shadow’s tip.
    - The arrow points to the qibla. For precision, set out the angle with a protractor or theodolite.
  clock: Device’s clock
  sun_azimuth: Sun’s azimuth
  sun_altitude: Sun’s altitude
  shadow_azimuth: Shadow’s azimuth
  shadow_length: Shadow of a 1 m stick
  qibla: Qibla’s azimuth
  theodolite: Theodolite
  theodolite_note: Sight the Sun only through a solar filter, set zero, then turn clockwise.
  to_north: Turn to true north
  to_qibla: Turn to the qibla
  down: The Sun is below the horizon, so there is no shadow.
  low: "The Sun is below {limit}: its shadow is faint, and the result is less sure."
  high: "The Sun is above {limit}: its shadow is short and turns fast. Do not measure now; wait until it is lower."
  depends: This depends on your device’s clock; check it against official time.
  drift: "Just now, a clock that is one minute out turns the direction by {angle}."
