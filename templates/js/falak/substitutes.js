/* global FIELD, Solar */
/* exported Substitutes */
"use strict";

/** Far from the equator, what stands in for a time: the rules of falak/prayer/substitutes.py. */
const Substitutes = (() => {
  const { FAJR, SUNRISE, DHUHR, ASR, MAGHRIB, ISHA } = Solar.ROWS;
  const { polarCircle, furthestDays, shortestDhuhr } = FIELD.prayer;

  /** @typedef {{exact: number[], marks: string[]}} Marked */
  /** @typedef {(day: number, latitude: number) => number[]} TimesAt */

  /** @param {number[]} times */
  const isPolar = (times) => isNaN(times[SUNRISE] + times[ASR] + times[MAGHRIB]);

  /** @param {TimesAt} timesAt @param {number} day @param {number} latitude */
  function onNearestDay(timesAt, day, latitude) {
    for (let away = 1; away <= furthestDays; away++) {
      const then = [day - away, day + away]
        .map((other) => timesAt(other, latitude))
        .find((times) => !isPolar(times) && times[ASR] - times[DHUHR] >= shortestDhuhr);
      if (then) return then.map((at) => at - then[DHUHR] + timesAt(day, latitude)[DHUHR]);
    }
    return null;
  }

  /**
   * A day's times, with those that a polar day lacks borrowed.
   * @param {TimesAt} timesAt @param {number} day @param {number} latitude @param {Rules} rules
   * @returns {Marked}
   */
  function withPolarRule(timesAt, day, latitude, { polar: rule, horizon_deg: horizon }) {
    const own = timesAt(day, latitude);
    const nearestLatitude = Math.sign(latitude) * Math.floor(polarCircle + horizon);
    const borrowed =
      rule !== "none" &&
      isPolar(own) &&
      (rule === "nearest-latitude" ? timesAt(day, nearestLatitude) : onNearestDay(timesAt, day, latitude));
    if (!borrowed) return { exact: own.slice(), marks: own.map(() => "") };
    const daylight = own.map((at, row) => (isNaN(at) ? borrowed[row] : at)).slice(SUNRISE, MAGHRIB + 1);
    const disordered = daylight.some((at, row) => daylight.slice(0, row).some((earlier) => at < earlier));
    const replaced = (/** @type {number} */ row) => disordered && row >= SUNRISE && row <= MAGHRIB;
    const taken = own.map((at, row) => row !== DHUHR && (replaced(row) || isNaN(at)));
    taken[FAJR] = isNaN(own[FAJR]) || (taken[SUNRISE] && own[FAJR] > borrowed[SUNRISE]);
    taken[ISHA] = isNaN(own[ISHA]) || (taken[MAGHRIB] && own[ISHA] < borrowed[MAGHRIB]);
    const exact = own.map((at, row) => (taken[row] ? borrowed[row] : at));
    return { exact, marks: exact.map((at, row) => (taken[row] && !isNaN(at) ? rule : "")) };
  }

  /**
   * Keep the Isha of one day and the Fajr of the next within a share of the night between them.
   * @param {Rules} rules @param {Marked} evening @param {Marked} morning
   */
  function boundNight(rules, evening, morning) {
    const night = Math.max(morning.exact[SUNRISE] - evening.exact[MAGHRIB], 0);
    if (rules.high_latitude === "none" || isNaN(night)) return;

    /** @param {Marked} day @param {number} row @param {number} horizon @param {number | null} altitude */
    function bound({ exact, marks }, row, horizon, altitude) {
      const side = Math.sign(row - horizon);
      const rule = altitude === null ? "middle" : rules.high_latitude.replace("-if-missing", "");
      const longest =
        night * (rule === "middle" ? 1 / 2 : rule === "seventh" ? 1 / 7 : -(altitude || 0) / 60);
      const onlyIfMissing = rule === "angle" && rules.high_latitude !== rule;
      if (side * (exact[row] - exact[horizon]) <= (onlyIfMissing ? Infinity : longest)) return;
      exact[row] = exact[horizon] + side * longest;
      marks[row] = rule;
    }
    bound(morning, FAJR, SUNRISE, rules.fajr_altitude_deg);
    bound(evening, ISHA, MAGHRIB, rules.isha_altitude_deg);
  }

  return { withPolarRule, boundNight };
})();
