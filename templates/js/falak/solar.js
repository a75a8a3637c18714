/* global Angles, Clock, Sun */
/* exported Solar */
"use strict";

/** When the Sun reaches each of a method's altitudes on one solar day, as falak/prayer/solar.py defines it. */
const Solar = (() => {
  const { sin, cos, tan, asin, acos, atan2, SECONDS_PER_DEGREE } = Angles;
  const { DAY } = Clock;
  const ROWS = { IMSAK: 0, FAJR: 1, SUNRISE: 2, DUHA: 3, DHUHR: 4, ASR: 5, MAGHRIB: 6, ISHA: 7 };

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
   * One instant for each of the day's times; NaN for Imsak and for what does not happen.
   * @param {SunAt} sun @param {Station} station @param {Rules} rules @param {number} day
   */
  function times(sun, station, rules, day) {
    const { latitude, longitude } = station;
    const meanNoon = (day + 0.5) * DAY - longitude * SECONDS_PER_DEGREE;
    const clockNoon = meanNoon + DAY / 2 - (((Clock.wall(station.zone, meanNoon) % DAY) + DAY) % DAY);
    const held = sun(rules.sun_at === "noon" ? clockNoon : day * DAY);
    const heldNoon = meanNoon - held.equationOfTime;
    const noon = rules.sun_at === "noon" ? heldNoon : Sun.meridian(sun, longitude, meanNoon, 0);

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

    /** @param {number} wanted @param {number} side */
    const reach = (wanted, side) =>
      rules.sun_at === "noon" ? withHeldSun(wanted, side) : withMovingSun(() => wanted, side);

    return [
      NaN,
      reach(rules.fajr_altitude_deg, -1),
      reach(rules.horizon_deg, -1),
      (rules.sun_at === "event" ? reach : withHeldSun)(rules.duha_altitude_deg, -1),
      noon,
      rules.sun_at === "event"
        ? withMovingSun((at) => asrAltitude(sun(at).declination), 1)
        : reach(asrAltitude(held.declination), 1),
      reach(rules.horizon_deg, 1),
      rules.isha_altitude_deg === null ? NaN : reach(rules.isha_altitude_deg, 1),
    ];
  }

  return { ROWS, altitude, times };
})();
