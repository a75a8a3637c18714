/* global Clock, FIELD, Hijri, Solar, Substitutes, Sun, WORDS */
/* exported Prayer */
"use strict";

/** A point's timetable, exact and as printed: falak/prayer/rules.py and schedule.py. */
const Prayer = (() => {
  const { DHUHR, MAGHRIB, ISHA } = Solar.ROWS;
  const { DAY } = Clock;
  const ROUND = { up: Math.ceil, down: Math.floor, nearest: Math.round };

  /**
   * The times that name another time under `key`, each with that time's row.
   * @param {"anchor" | "never_crosses"} key
   */
  const linked = (key) =>
    WORDS.dayTimes
      .map((time, row) => [row, WORDS.times.indexOf(time[key] || "")])
      .filter(([, other]) => other >= 0);
  const [ANCHORS, LIMITS] = [linked("anchor"), linked("never_crosses")];

  /** @param {Rules} rules @param {number} row @param {number} anchor */
  const offsetMinutes = (rules, row, anchor) => Math.sign(row - anchor) * (Solar.figure(rules, row) || 0);

  /**
   * @param {typeof FIELD.prayer.methods[0]} method
   * @param {number} latitude @param {string} zoneName
   * @param {number} highlandKind 0 for the lowlands.
   * @param {number} elevation NaN if it is not known.
   * @returns {Rules & {lowered: number}}
   */
  function rulesFor(method, latitude, zoneName, highlandKind, elevation) {
    const kind = method.dipReplacesHighlands && !isNaN(elevation) ? 0 : highlandKind;
    const rules = method.rules[kind] || method.rules[0];
    const { indonesianZones, indonesianLatitudeLimit, dip, sunAt } = FIELD.prayer;
    const abroad = !indonesianZones.includes(zoneName) || Math.abs(latitude) > indonesianLatitudeLimit;
    const lowered = rules.dip !== "none" && elevation > 0 ? dip * Math.sqrt(elevation) : 0;
    const twilight = rules.dip === "twilight" ? lowered : 0;
    return Object.assign({}, rules, {
      lowered,
      sun_at: sunAt[rules.sun_at].only_in_indonesia && abroad ? "event" : rules.sun_at,
      horizon_deg: rules.horizon_deg - lowered,
      fajr_altitude_deg: rules.fajr_altitude_deg - twilight,
      isha_altitude_deg: rules.isha_altitude_deg === null ? null : rules.isha_altitude_deg - twilight,
    });
  }

  /** Whether a day is in Ramadan or next to it. @param {HijriMonthRow[]} months @param {number} day */
  function nearRamadan(months, day) {
    const today = Hijri.date(months, day);
    const justAfter = today.month === Hijri.RAMADAN + 1 && today.day === 1;
    return justAfter || today.month === Hijri.RAMADAN || Hijri.date(months, day + 1).month === Hijri.RAMADAN;
  }

  /**
   * @param {Rules} rules @param {number[]} exact
   * @param {number} odd An old mean time's seconds of offset.
   * @param {boolean} fasting Whether Maghrib has its Ramadan margin.
   */
  function asPrinted(rules, exact, odd, fasting) {
    const minutes = exact.map((at, row) => {
      const round = ROUND[WORDS.dayTimes[row].deadline ? rules.sunrise_rounding : rules.rounding];
      const wait = row === DHUHR ? rules.dhuhr_after_transit_s : 0;
      return round((at + odd + wait) / 60) + rules.margins_min[row];
    });
    if (fasting) minutes[MAGHRIB] += rules.maghrib_ramadan_min;
    // Near the poles two times can be closer than their margins, which must not change their order.
    for (const [row, limit] of LIMITS) {
      if ((minutes[row] - minutes[limit]) * (row - limit) < 0) minutes[row] = minutes[limit];
    }
    for (const [row, anchor] of ANCHORS) {
      minutes[row] = minutes[anchor] + rules.adjustments_min[anchor] + offsetMinutes(rules, row, anchor);
    }
    return minutes.map((minute, row) => 60 * (minute + rules.adjustments_min[row]) - odd);
  }

  /** @param {Rules} rules @param {number} row @param {number} noonAltitude */
  function whyMissing(rules, row, noonAltitude) {
    const { anchor } = WORDS.dayTimes[row];
    const figure = Solar.figure(rules, anchor ? WORDS.times.indexOf(anchor) : row);
    return noonAltitude < (figure === null ? rules.horizon_deg : figure)
      ? "sun-stays-below"
      : "sun-stays-above";
  }

  /**
   * The local dates `first` to `last`, which are in the table's year.
   * @param {SunYear} table @param {Station} station @param {Rules} rules
   * @param {number} first @param {number} last
   * @returns {{day: number, exact: number[], times: Time[]}[]}
   */
  function schedule(table, station, rules, first, last) {
    const { zone, latitude, longitude } = station;
    const sun = Sun.from(table);
    /** @type {Map<number, number[]>} */
    const known = new Map();

    /** @param {number} day @param {number} at A latitude. */
    function timesAt(day, at) {
      if (at !== latitude) return Solar.times(sun, { zone, latitude: at, longitude }, rules, day);
      const times = known.get(day) || Solar.times(sun, station, rules, day);
      known.set(day, times);
      return times;
    }

    return Array.from({ length: last - first + 1 }, (_, index) => {
      const day = first + index;
      const wallNoon = (day + 0.5) * DAY;
      const offset = zone.offset(wallNoon - zone.offset(wallNoon));
      const solarDay = Math.round((wallNoon - offset) / DAY + longitude / 360 - 0.5);
      const [before, own, after] = [-1, 0, 1].map((step) =>
        Substitutes.withPolarRule(timesAt, solarDay + step, latitude, rules)
      );
      const { exact, marks } = own;
      if (rules.isha_after_maghrib_min !== null) {
        const inRamadan = Hijri.date(table.months, day).month === Hijri.RAMADAN;
        const wait = (inRamadan && rules.isha_after_maghrib_ramadan_min) || rules.isha_after_maghrib_min;
        [exact[ISHA], marks[ISHA]] = [exact[MAGHRIB] + 60 * wait, marks[MAGHRIB]];
      }
      Substitutes.boundNight(rules, before, own);
      Substitutes.boundNight(rules, own, after);
      for (const [row, anchor] of ANCHORS) {
        [exact[row], marks[row]] = [exact[anchor] + 60 * offsetMinutes(rules, row, anchor), marks[anchor]];
      }
      const noonAltitude = Solar.altitude(sun, station, exact[DHUHR]);
      const skipped = Math.abs(zone.offset(wallNoon - offset) - offset) > DAY / 2;
      if (skipped) exact.fill(NaN);
      const times = asPrinted(rules, exact, offset % 60, nearRamadan(table.months, day)).map((at, row) => ({
        at,
        mark: skipped ? "no-such-date" : isNaN(at) ? whyMissing(rules, row, noonAltitude) : marks[row],
        iqamah: NaN,
      }));
      return { day, exact, times };
    });
  }

  return { rulesFor, schedule };
})();
