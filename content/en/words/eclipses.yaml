title: Eclipses of the Sun and Moon
lead: When the eclipses fall, and what each place sees of them.
year_title: Eclipses of {year}
year_description: The kind, greatest moment and magnitude of each eclipse of {year}, and the places that see it.
place_description: Contact times, altitudes and visibility of the eclipses of {year} at {place}.
kinds: {penumbral: Penumbral, partial: Partial, annular: Annular, total: Total}
sun:
  partial: Partial solar eclipse
  annular: Annular solar eclipse
  total: Total solar eclipse
  hybrid: Hybrid solar eclipse
  partial_begins: Eclipse begins (C1)
  total_begins: Total begins (C2)
  annular_begins: Annular begins (C2)
  greatest: Greatest
  total_ends: Total ends (C3)
  annular_ends: Annular ends (C3)
  partial_ends: Eclipse ends (C4)
  rise: Sunrise
  set: Sunset
  seen: Seen from {begins} to {ends} {zone}. At most {obscuration} of the Sun’s disc is covered, at {peak}.
  rises_eclipsed: The Sun rises eclipsed at {time}.
  sets_eclipsed: The Sun sets eclipsed at {time}.
  point: Point of greatest eclipse
  stages: Greatest for the Earth as a whole. Each place has its own times.
moon:
  penumbral: Penumbral lunar eclipse
  partial: Partial lunar eclipse
  total: Total lunar eclipse
  penumbral_begins: Penumbral begins (P1)
  partial_begins: Partial begins (U1)
  total_begins: Total begins (U2)
  greatest: Greatest
  total_ends: Total ends (U3)
  partial_ends: Partial ends (U4)
  penumbral_ends: Penumbral ends (P4)
  rise: Moonrise
  set: Moonset
  seen: Seen from {begins} to {ends} {zone}. At most {obscuration} of the Moon’s disc is in the umbra, at {peak}.
  faint: The Moon only dims faintly in the penumbra, from {begins} to {ends} {zone}, and is hard to tell from any full moon.
  rises_eclipsed: The Moon rises eclipsed at {time}.
  sets_eclipsed: The Moon sets eclipsed at {time}.
  point: Moon overhead at greatest
  stages: Each stage comes at one instant for the whole Earth.
stage: Stage
altitude: Altitude
azimuth: Azimuth
place: Place
kind: Kind
begins: Begins
peak: Peak
ends: Ends
zone: Zone
covered: Covered
magnitude: Magnitude
umbral_magnitude: Umbral magnitude
penumbral_magnitude: Penumbral magnitude
gamma: Gamma
below_horizon: below the horizon
diagram: "{name} at {time}"
diagram_caption: At {time}, zenith upward
elsewhere: "For the Earth as a whole: {name}."
none_seen: No eclipse is seen from this place in {year}.
not_seen: Not seen from here
seen_count: "Seen at {count} of {total} places"
seen_nowhere: Not seen from any place in this almanac.
seen_nowhere_shown: Not seen from the {total} places chosen.
some_places: This page has {total} places, chosen evenly from west to east. Every other place has an eclipse page of its own.
whole_year: The eclipses of {year} at all places
prayer: In the Shafi’i school, the time for the solar eclipse prayer ends when the eclipse clears or the Sun sets. That for the lunar one ends when it clears or the Sun rises, and not at moonset. It is not usually held for a penumbral eclipse, which the eye hardly notices.
safety: Never look at the Sun without a proper solar filter. Sunglasses do not protect the eyes.
guide: Guide to eclipses
method: Altitudes are of the centre, topocentric and without refraction. Rising and setting are of the upper limb on a level horizon, with 34′ of refraction. The Earth’s shadow is enlarged by 1/50, by Chauvenet’s rule.
table_note: Begins, peak and ends cover only the part of an eclipse that happens above the horizon.
