/* global Angles, Clock, FIELD, Sun, WORDS */
/* exported Solar */
"use strict";

/** When the Sun reaches each of a method's altitudes on one solar day, as falak/prayer/solar.py defines it. */
const Solar = (() => {
  const { sin, cos, tan, asin, acos, atan2, SECONDS_PER_DEGREE } = Angles;
  const { DAY } = Clock;
  /** Each time's row, by its name in capitals. */
  const ROWS = /** @type {Record<string, number>} */ ({});
  WORDS.times.forEach((name, row) => (ROWS[name.toUpperCase()] = row));

  /**
   * The altitude or the minutes in a time's rule; null if the method has none for it.
   * @param {Rules} rules @param {number} row
   * @returns {number | null}
   */
  function figure(rules, row) {
    const given = WORDS.dayTimes[row].figure || 0;
    return typeof given === "string" ? Reflect.get(rules, given) : given;
  }

  /** The geocentric altitude. @param {SunAt} sun @param {Point} point @param {number} at */
  function altitude(sun, { latitude, longitude }, at) {
    const { declination, hourAngle } = sun(at);
    return asin(
      Math.min(
        sin(latitude) * sin(declination) + cos(latitude) * cos(declination) * cos(hourAngle + longitude),
        1
      )
    );
  }

  /**
   * One instant for each of the day's times; NaN if it does not happen, or is counted from another time.
   * @param {SunAt} sun @param {Station} station @param {Rules} rules @param {number} day
   */
  function times(sun, station, rules, day) {
    const { latitude, longitude } = station;
    const meanNoon = (day + 0.5) * DAY - longitude * SECONDS_PER_DEGREE;
    const clockNoon = meanNoon + DAY / 2 - (((Clock.wall(station.zone, meanNoon) % DAY) + DAY) % DAY);
    const sunAt = FIELD.prayer.sunAt[rules.sun_at];
    const held = sun(sunAt.held_at === "noon" ? clockNoon : day * DAY);
    const heldNoon = meanNoon - held.equationOfTime;
    const noon = sunAt.held_times.includes("dhuhr") ? heldNoon : Sun.meridian(sun, longitude, meanNoon, 0);

    /** @param {number} declination */
    const asrAltitude = (declination) =>
      atan2(1, rules.asr_shadow_ratio + tan(Math.min(Math.abs(latitude - declination), 90)));

    /** The books' formula, with δ and e taken once. @param {number} wanted @param {number} side */
    function withHeldSun(wanted, side) {
      const cosine =
        (sin(wanted) - sin(latitude) * sin(held.declination)) / (cos(latitude) * cos(held.declination));
      return heldNoon + side * acos(cosine) * SECONDS_PER_DEGREE;
    }

    /** @param {(at: number) => number} wanted @param {number} side */
    function withMovingSun(wanted, side) {
      const excess = (/** @type {number} */ at) => altitude(sun, station, at) - wanted(at);
      const midnight = Sun.meridian(sun, longitude, noon + (side * DAY) / 2, 180);
      return excess(noon) >= 0 ? Angles.root(excess, noon, midnight) : NaN;
    }

    return WORDS.dayTimes.map(({ name, rule }, row) => {
      if (rule === "transit") return noon;
      const side = Math.sign(row - ROWS.DHUHR);
      const wanted = rule === "shadow" ? asrAltitude(held.declination) : figure(rules, row);
      if (rule === "offset" || wanted === null) return NaN;
      if (sunAt.held_times.includes(name)) return withHeldSun(wanted, side);
      const moves = rule === "shadow" && !sunAt.held_shadow;
      return withMovingSun((at) => (moves ? asrAltitude(sun(at).declination) : wanted), side);
    });
  }

  return { ROWS, figure, altitude, times };
})();
