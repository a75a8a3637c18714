title: Rashdul kiblat
description: "When a stick’s shadow shows the qibla in {place}: daily and yearly times, and how to use them."
lead: At certain moments the shadow of an upright stick shows the qibla. You need only sunshine, level ground and an accurate clock.
month_title: "Rashdul kiblat, {month} {year}"
month_description: "The times at which a shadow shows the qibla in {place}, for each day of {month} {year}."
daily: Daily (local) times
how:
  - Stand a stick truly upright on level ground, or hang a plumb line.
  - Set your clock to official time, to the second.
  - At the time in the table, mark the middle of the shadow at its foot and at its tip.
  - Follow the construction whose letter stands beside that time.
date: Date
direct: Qibla line
difference: Azimuth difference
best: The day’s best
all_offsets: Show all azimuth differences
qibla_is: "Qibla {azimuth}. Times in {zone}."
key: "The small figures are the Sun’s altitude, the shadow of a 1 m stick in metres, and the seconds for which the shadow stays within 0.25°."
key_best: the day’s best moment
key_poor: "poor: the Sun is above 75° or below 5°"
none: {never: no crossing, night: Sun down}
because:
  never: the Sun’s path does not cross that line
  night: the Sun crosses that line only below the horizon
why:
  never: "None: the Sun’s path does not cross that line"
  night: "None: the Sun crosses that line only below the horizon"
  one: One moment a day
  two: Two moments a day
ways: Constructions
ways_intro: "The drawings are seen from above, north up, for this place’s qibla. The grey band is the shadow. A and B need no measuring; the others (azimuth differences of 45°, 90° and 315°) serve when that moment was lost to cloud."
way: "Construction {letter}"
stand:
  stick: Stand at the stick, facing the shadow’s tip.
  tip: Stand at the shadow’s tip, facing the stick.
left: left
right: right
straight: You face the qibla.
square: "The qibla is square to the shadow, to your {side}."
triangle:
  stick: "From the tip, lay a line {length}, square to it, to your {side}. The qibla runs from the stick to that line’s end."
  tip: "From the stick, lay a line {length}, square to it, to your {side}. The qibla runs from the tip to that line’s end."
as_long: as long as the shadow
times_as_long: "{factor} times as long as the shadow"
label: {stick: stick, tip: tip, qibla: qibla}
seasons: Seasons of the qibla line
seasons_intro: How often a shadow lies along the qibla itself (constructions A and B), through the year.
no_two: "No day of {year} has two moments here."
dates: Dates
moments: Moments
yearly: Yearly (global) times, or istiwa a’zam
yearly_intro: Twice a year the Sun passes over the Ka’bah, and the qibla runs from a shadow’s tip to the stick (A). Twice it passes over the antipode, and the qibla runs along the shadow (B).
yearly_note: The Sun misses the zenith by a few arc-minutes, and an overhead Sun gives the sphere’s azimuth. The error is what remains here, clockwise from the qibla; the daily times have no such error.
time: Time
over: Sun over
kind: {zenith: Ka’bah, antipode: antipode}
altitude: Altitude
sun_down: Sun down
error: Error
misses: How far the Sun misses the zenith
misses_intro: Authors pick the day by different latitudes of the Ka’bah. This almanac picks it by the first.
latitudes: [Geodetic, Geocentric, Reduced]
