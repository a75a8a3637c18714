title: Guide
lead: What the figures in this almanac mean, and how to use them at a mosque.
foreword: Foreword
untranslated: This page has not been translated yet.
figures:
  north: North
  true_north: true north
  east: east
  west: west
  e: E
  s: S
  w: W
  qibla: qibla
  azimuth: azimuth 294°
  from_north: N-W 66°
  from_west: W-N 24°
  pole: pole
  equator: equator
  plumb: vertical
  place: place
  geodetic: "φ: geodetic latitude, as a GPS reads it"
  geocentric: "φ′: geocentric latitude, from the Earth’s centre"
  stick: stick
  shadow: shadow
  morning: morning mark
  afternoon: afternoon mark
  way_a: "Way A: tip to stick"
  way_b: "Way B: stick to tip"
  at_90: 90° apart
  at_45: 45° or 315° apart
  as_long: equal length
  sun: Sun
  moon: Moon
  earth: Earth
  qibla_q: qibla, Q = 294°
  turn: turn Q − A = 224°
  base: 200 cm west
  northward: north
  old_direction: old direction
  old_row: old row
  new_row: new row
  shift: shift
  fixed: fixed
  indoors: indoors
  yard: yard
  front_wall: front wall
  back_wall: back wall
  horizon: horizon
  western_horizon: western horizon
  noon_shadow: noon shadow
  stick_length: the stick’s height
  crescent: crescent
  altitude: altitude
  elongation: elongation
  azimuth_difference: azimuth difference
  solar: Solar eclipse
  lunar: Lunar eclipse
  umbra: umbra
  penumbra: penumbra
