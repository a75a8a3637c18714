title: Measuring on site
description: "How to set out the qibla in {place} with a stick, a theodolite, a compass or a tape, and how to correct prayer rows."
lead: "The qibla here is {azimuth}, clockwise from true north. Measure it in two different ways, and see that they agree."
stick:
  title: With a stick
  how: The simplest way needs no angle at all. Mark a stick’s shadow at a rashdul kiblat time.
  link: Rashdul kiblat times
sun:
  title: With the Sun and an instrument
  intro: These need the Sun’s azimuth at the second of sighting. A Sun between 5° and 75° high serves best.
  link: Get those figures from the Sun compass
  warning: Never look at the Sun through a telescope without a solar filter.
  rashd: At a time in the rashdul kiblat tables the turn is a round number, so you need no phone. Zero on the Sun at that second, and turn clockwise by the angle under that time’s letter.
  letter: Letter
  turn: Turn
theodolite:
  title: Theodolite
  how: Sight the Sun’s centre through a solar filter, note the time, and zero the horizontal circle. Turn clockwise by the angle to the qibla, or by the angle to north for true north.
istiwaaini:
  title: Istiwa’aini
  how: Level the dial, and turn it until the shadow of the gnomon at 0° lines up with the central gnomon’s. Pull the thread to the angle to the qibla.
mizwala:
  title: Mizwala
  how: Level the dial, and turn it until the shadow lies on the mizwah. Its 0° is now true north. Pull the thread to the qibla’s azimuth.
compass:
  title: Compass
  intro: The needle does not point to true north. Use the compass bearing below, well away from steel, reinforced concrete and phones.
  year: Year
  midyear: The figures are those of 1 July.
  mat: On a prayer-mat compass, turn the mat until the needle rests on the dial’s number.
  model: "The declination is from the World Magnetic Model ({model}), good to about half a degree."
  given: The declination is the one you gave.
  weak: So near a magnetic pole the error is much larger, and no compass can be trusted.
  no_model: "The World Magnetic Model covers only {first}–{last}, so no declination is given outside those years."
triangle:
  title: Qibla triangle
  intro: From a point on a known line, lay the base along that line, then the side square to it. The hypotenuse, from the first point, runs to the qibla. To carry the line indoors, copy a right triangle against the same wall.
  "true": "true {point}"
  magnetic: "compass {point}"
  diagram: A right triangle whose hypotenuse runs to the qibla
  gnomon: "To find true west without a compass, draw a circle around an upright stick. Mark where the shadow’s tip touches it before noon and again after: the first mark lies west of the second."
rows:
  title: Correcting the rows
  intro: "Turn the rows, not the building. Measure the true azimuth that the rows face now, and take it from {azimuth}. If the result is positive, turn them to the right: each row’s left end moves forward. If negative, its right end does."
  error: Error
  length: "{length} m row"
  caption: How far one end moves forward, square to the old row
  correct: "The rows face {measured}, which is the qibla. They need no correction."
  turn: "The rows face {measured}. Turn them {angle} to the {side}."
  move: "In a row of {length} m, move the {end} end forward by {offset} cm, square to the old row."
  doubt: "That is a large turn: check that you measured the way the congregation faces, not along the row."
dial:
  title: Qibla dial
  description: "A dial to print at true scale, with the qibla of {place} marked."
  link: A dial to print, with this qibla marked
  how: Lay it level, and stand a pin upright at its centre. Turn it until the pin’s shadow lies on the mizwah (the shadow’s azimuth), or until 0° points to true north. Then pull a thread from the centre along the arrow.
  scale: Print at 100%, without “fit to page”. This bar must then measure 100 mm.
  rows: prayer row
  qibla: Qibla
sheet:
  title: Qibla field sheet
  sun: "The Sun, in {zone}"
  key: "△ The Sun is above 75° or below 5°: a poor time. The altitude is without refraction. Sight at a listed time: between lines the azimuth does not change evenly."
  record: [Sighted at, Turn used, Rows face now, Measured by]
columns:
  sightings: [Time, Altitude, Azimuth, Mizwah, To north, To the qibla]
  compass: [Declination, Compass bearing, Dial of 400, Dial of 40]
  triangle: [Base toward, Base, Side, Hypotenuse, Angle]
