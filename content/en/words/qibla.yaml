title: Qibla direction
description: "The qibla of {place} in three notations and on three models of the Earth, with a diagram and a map."
letter: {north: N, east: E, south: S, west: W}
point: {north: north, east: east, south: south, west: west}
azimuth_short: Azimuth
azimuth: Clockwise from true north
bearing: "From {start} toward {toward}"
diagram: "A compass rose with the qibla at azimuth {azimuth}"
decimal: In decimal degrees
position: "Position: {where}."
distance: Distance to the Ka’bah
one_degree: A 1° error misses it by
true_north: These angles count from true north. A compass needs a correction first.
method: "Model: {model}. Ka’bah: {kaaba}."
model: {ellipsoid: ellipsoid, sphere: sphere, geocentric: geocentric}
ellipsoid: {wgs84: WGS 84, grs80: GRS 80, international-1924: International 1924}
kaaba:
  hambali: according to Slamet Hambali
  izzuddin: according to Ahmad Izzuddin
  ghozali: according to Ahmad Ghozali
  djambek: according to Saadoe’ddin Djambek
  khazin: according to Muhyiddin Khazin
  nabhan: according to Nabhan Maspoetra
  odeh: according to Mohammad Odeh
  custom: own point
at:
  kaaba: This point is the Ka’bah itself, so the qibla has no one direction here.
  antipode: This point is the antipode of the Ka’bah. Every direction leads there, so the qibla has no one direction here.
near:
  kaaba: This close to the Ka’bah, a few metres change the direction noticeably. Compute it for the very spot of prayer, and face the Ka’bah itself where it can be seen.
  antipode: This place is near the antipode of the Ka’bah, where the direction changes quickly with position and the models can differ by degrees.
seat: These figures are for the coordinates above. A mosque elsewhere in the area has a slightly different qibla.
own_position: Compute it for your own position
models:
  title: The three models side by side
  intro: The books differ on the shape of the Earth to use, so their azimuths differ a little. The shaded column is this almanac’s.
  model: Model
  distance: Distance
  difference: Difference
  miss: Miss
  note: The difference is from this almanac’s azimuth. The miss is how far from the Ka’bah that difference lands.
  ellipsoid: the shortest way over the flattened Earth (the geodesic; Vincenty’s problem).
  sphere: the great circle, with GPS latitudes as they are. Most falak books use it.
  geocentric: the great circle, after both latitudes are made geocentric.
map:
  title: The way to the Ka’bah
  label: "A map of the shortest way from {place} to the Ka’bah"
  caption: "The shortest way, {distance} long. The qibla is the direction in which it sets out."
  kaaba: Ka’bah
next:
  title: Use it and check it
  rashd: The times at which a shadow shows the qibla
  survey: Theodolite, compass, triangle, and correcting the rows
  steps: The hand calculation, line by line
  guide: What the qibla is, and why the models differ
kml:
  title: The qibla line on satellite imagery (KML)
  about: Open it in Google Earth, and compare it with the building
  caution: Satellite imagery can be shifted or skewed, so confirm the result by measuring on site.
read_guide: Read the guide
