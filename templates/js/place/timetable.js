/* global Clock, Data, Format, Hijri, Times, WORDS */
/* exported Timetable */
"use strict";

/**
 * Any place's times for a month or a Ramadan, from the same files as its panel. It reads them for itself,
 * because `Days` knows only its own page's place, and an owner may have an older copy of it.
 */
const Timetable = (() => {
  const { t } = Format;
  /** @type {Map<string, PlaceYear>} */
  const loaded = new Map();

  /** @param {string} slug @param {number} year @returns {Promise<PlaceYear | null>} */
  async function load(slug, year) {
    const path = `tempat/${encodeURIComponent(slug)}/${year}/days.js`;
    const data = loaded.get(path) || (await Data.load(path));
    // A browser may still hold the file of an edition that had no names in it.
    if (!data || !data.texts) return null;
    loaded.set(path, data);
    return data;
  }

  /** @param {Changes} changes */
  function summed(changes) {
    let total = 0;
    return changes.split(",").map((change) => (change === "x" ? NaN : (total += Number(change))));
  }

  /** @param {Run} run @returns {Zone} */
  function zoneOf({ zone }) {
    /** @param {number} at */
    const inForce = (at) => zone.filter(([since]) => since <= at).pop() || zone[0];
    return { offset: (at) => inForce(at)[1], label: (at) => inForce(at)[2] };
  }

  /** As `CET, from 29 March CEST`, by the clocks at each noon. @param {Zone} zone @param {Period} period */
  function zoneLabel(zone, { first, last }) {
    /** @param {number} day */
    const on = (day) => zone.label((day + 0.5) * Clock.DAY - zone.offset((day + 0.5) * Clock.DAY));
    const labels = [on(first)];
    for (let day = first + 1; day <= last; day++) {
      if (on(day) === on(day - 1)) continue;
      const { date, month } = Clock.civil(day);
      const since = t("common.day_and_month", { day: date, month: t(`common.months.${month}`) });
      labels.push(t("prayer.zone_from", { date: since, zone: on(day) }));
    }
    return labels.join(", ");
  }

  /** @param {PlaceYear} data @param {Period} period One whose `year` is the data's. @returns {PlaceTimetable} */
  function of(data, period) {
    const run = (period.ramadan && data.ramadans.find(({ firstDay }) => firstDay === period.first)) || data;
    const zone = zoneOf(run);
    const night = run.night || { names: [], times: [], substituted: [] };
    const [minutes, iqamah, nights] = [run.times, run.iqamah, night.times].map((rows) => rows.map(summed));
    /** @param {number} at @param {string} missing */
    const reading = (at, missing) => (isNaN(at) ? missing : Format.hm(Clock.wall(zone, at)));
    const days = Array.from({ length: period.last - period.first + 1 }, (_, count) => {
      const day = period.first + count;
      const index = day - run.firstDay;
      /** @param {number[] | undefined} row */
      const instant = (row) => (row ? day * Clock.DAY + 60 * row[index] : NaN);
      const times = minutes.map((each, row) => ({
        at: instant(each),
        mark: run.marks[row][index] || "",
        iqamah: instant(iqamah[row]),
      }));
      const sign = night.substituted.includes(index) ? WORDS.signs.substituted : "";
      return {
        day,
        hijri: Hijri.date(run.months, day),
        times,
        cells: times.map((time) => Times.text(time, day, zone)),
        iqamahs: times.map((time) => reading(time.iqamah, "")),
        night: nights.map((row) => reading(instant(row), WORDS.signs.missing) + sign),
      };
    });
    return Object.assign({}, data.texts[document.documentElement.lang], {
      name: data.name,
      address: data.address,
      zone,
      zoneLabel: zoneLabel(zone, period),
      nightNames: night.names.map((name) => t(`mosque.night.${name}`)),
      days,
    });
  }

  return { load, zoneOf, of };
})();
