/* global Angles, Clock, FIELD, Qibla */
/* exported Zones */
"use strict";

/** Time zones to choose from, and a guess at one. The page always says when it has guessed. */
const Zones = (() => {
  const NEAR_SEAT_METRES = 200e3;
  // Western China is three hours from its Sun, and Spain in summer two and a half.
  const [FAIR_HOURS, UNFIT_HOURS] = [2.7, 3.5];

  const phoneName = () => Intl.DateTimeFormat().resolvedOptions().timeZone || Clock.phone.label(Clock.now());

  /** Each zone's name and what to call it. */
  function choices() {
    const supported = /** @type {{supportedValuesOf?: (key: string) => string[]}} */ (Intl).supportedValuesOf;
    const hours = Array.from({ length: 27 }, (_, index) => Clock.offsetName(3600 * (index - 12)));
    const others = new Set([phoneName(), ...(supported ? supported("timeZone") : []), ...hours]);
    FIELD.zones.forEach(({ name }) => others.delete(name));
    return [
      ...FIELD.zones.map(({ name, label }) => [name, label]),
      ...Array.from(others, (name) => [name, name]),
    ];
  }

  /** @param {string} name @returns {Zone | null} */
  function open(name) {
    const zone = Clock.named(name);
    const local = name === "Asia/Pontianak" ? "Asia/Jakarta" : name;
    const indonesian = FIELD.zones.find((each) => each.name === local);
    return zone && indonesian ? { offset: zone.offset, label: () => indonesian.label } : zone;
  }

  /** @param {Zone} zone @param {Point} point */
  const hoursFromSun = (zone, point) =>
    Math.abs(Angles.wrap180(zone.offset(Clock.now()) / 240 - point.longitude)) / 15;

  /** @param {Zone} zone @param {Point} point */
  const fits = (zone, point) => hoursFromSun(zone, point) < UNFIT_HOURS;

  /** The zone of the nearest regency; null far from Indonesia. @param {Point} point */
  function indonesian(point) {
    let [nearest, found] = [NEAR_SEAT_METRES, ""];
    for (const { name, seats } of FIELD.zones) {
      for (const [latitude, longitude] of seats) {
        const metres = Qibla.apart(point, { latitude, longitude });
        if (metres < nearest) [nearest, found] = [metres, name];
      }
    }
    return found || null;
  }

  /** @param {Point} point @param {boolean} here Whether the phone is at that point. */
  function guess(point, here) {
    const phone = hoursFromSun(Clock.phone, point) < (here ? UNFIT_HOURS : FAIR_HOURS) && phoneName();
    return (
      (here && phone) ||
      indonesian(point) ||
      phone ||
      Clock.offsetName(3600 * Math.round(point.longitude / 15))
    );
  }

  return { choices, open, fits, indonesian, guess };
})();
