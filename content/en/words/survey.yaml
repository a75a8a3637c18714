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
  how: Level the dial, and turn it until the 0° gnomon is on the Sun’s side and its shadow falls on the central one. Pull the thread from the centre through the angle to the qibla.
mizwala:
  title: Mizwala
  how: Level the dial, and turn it until the shadow lies on the mizwah. Its 0° is now true north. Pull the thread from the centre through the qibla’s azimuth.
shadow:
  title: Triangle on the shadow
  how: Stand at the stick or at its shadow’s tip, as the table says, facing the other end. Measure 100 cm ahead along the shadow’s line, then the side square to it, to your left or right. The qibla runs from where you stand to that last point.
  lay: "Measure 100 cm ahead along the shadow’s line, then {offset}\_cm square to your {side}. The qibla runs from where you stand to that point, {hypotenuse}\_cm away."
  steep: The shadow is almost square to the qibla, so the triangle’s side would be too long. Choose another time.
indoors:
  title: Carrying the line indoors
  how: From a point A on the qibla line in the yard, run AB square to a wall that is parallel to the rows. The qibla line meets that wall at Q. Measure AB and BQ. Indoors, set out the same triangle against the opposite wall, with Q on the same side, left or right. Its hypotenuse is the qibla line.
compass:
  title: Compass
  intro: The needle does not point to true north. Use the compass bearing below, well away from steel, reinforced concrete and phones.
  year: Year
  midyear: The figures are those of 1 July.
  mat: On a prayer-mat compass, turn the mat until the needle’s north end rests on the dial’s number.
  model: "The magnetic declination is from the World Magnetic Model ({model}), good to about half a degree."
  given: The magnetic declination is the one you gave.
  weak: So near a magnetic pole the error is much larger, and no compass can be trusted.
  no_model: "The World Magnetic Model covers only {first}–{last}, so no magnetic declination is given outside those years."
triangle:
  title: Qibla triangle
  intro: From a point on a known line, lay the base along that line, then the side square to it. The hypotenuse, from the first point, runs to the qibla.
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
  key: "△ The Sun is above 75° or below 5°: a poor time. The altitude is without refraction. Sight at a listed time: between lines the azimuth does not change evenly. The last two columns are for the triangle on the shadow; – means too long a side."
  record: [Sighted at, Turn used, Rows face now, Measured by]
columns:
  sightings: [Time, Altitude, Azimuth, Mizwah, To north, To the qibla, Stand at, Side (cm)]
  compass: [Magnetic declination, Compass bearing, Dial of 400, Dial of 40]
  triangle: [Base toward, Base, Side, Hypotenuse, Angle]
