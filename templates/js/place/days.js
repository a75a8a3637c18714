/* global Clock, Data, Hijri, WORDS */
/* exported Days */
"use strict";

/** The days of this page's place, from the files that the build writes beside its tables. */
const Days = (() => {
  const ADHAN_SECONDS = 60;
  const { place, zone: zoneName } = document.body.dataset;
  const roughZone = Clock.named(zoneName || "") || Clock.phone;
  /** @type {Map<number, PlaceDay>} */
  const days = new Map();
  /** @type {Map<number, PlaceYear["zone"]>} */
  const offsets = new Map();

  /** @param {number} at */
  function inForce(at) {
    const year = new Date(at * 1000).getUTCFullYear();
    const changes = offsets.get(year) || offsets.get(year + 1) || offsets.get(year - 1) || [];
    return changes.filter(([since]) => since <= at).pop();
  }

  /**
   * The build's own offsets where it gave them, since an old phone's rules may be out of date.
   * @type {Zone}
   */
  const zone = {
    offset: (at) => (inForce(at) || [0, roughZone.offset(at)])[1],
    label: (at) => (inForce(at) || [0, 0, roughZone.label(at)])[2],
  };

  /** @param {Changes} changes */
  function summed(changes) {
    let total = 0;
    return changes.split(",").map((change) => (change === "x" ? NaN : (total += Number(change))));
  }

  /** @param {number} year @param {string} query Any new one gets past the browser's cache. */
  async function load(year, query = "") {
    /** @type {PlaceYear | null} */
    const data = await Data.load(`tempat/${encodeURIComponent(place || "")}/${year}/days.js${query}`);
    if (!data) return;
    const { firstDay, months, marks, rashd } = data;
    const [times, iqamah] = [data.times.map(summed), data.iqamah.map(summed)];
    const moments = rashd ? summed(rashd.time) : [];
    offsets.set(year, data.zone);
    times[0].forEach((_, index) => {
      const day = firstDay + index;
      days.set(day, {
        day,
        times: times.map((column, row) => ({
          at: day * Clock.DAY + 60 * column[index],
          mark: marks[row][index] || "",
          iqamah: iqamah.length ? day * Clock.DAY + 60 * iqamah[row][index] : NaN,
        })),
        method: data.method,
        hijri: Hijri.date(months, day),
        evening: Hijri.date(months, day + 1),
        rashd:
          rashd && !isNaN(moments[index])
            ? { timeOfDay: moments[index], way: rashd.ways[index], poor: rashd.poor.includes(index) }
            : null,
      });
    });
  }

  /** @param {number} day */
  const get = (day) => days.get(day);

  /**
   * The prayer that is being called or is next; in Ramadan, Imsak too. Yesterday's Isha may still be to come.
   * @param {number} at
   * @returns {Upcoming | undefined}
   */
  function upcoming(at) {
    const today = Clock.dayAt(zone, at);
    for (const day of [today - 1, today, today + 1]) {
      const found = days.get(day);
      if (!found) continue;
      for (const [row, time] of found.times.entries()) {
        const { adhan: prayer, fast } = WORDS.dayTimes[row];
        if (!prayer && !(fast === "begins" && found.hijri.month === Hijri.RAMADAN)) continue;
        if (at < time.at) return { day, row, time, stage: "coming", until: time.at };
        if (at < time.iqamah) return { day, row, time, stage: "iqamah", until: time.iqamah };
        if (prayer && at < time.at + ADHAN_SECONDS) return { day, row, time, stage: "adhan", until: NaN };
      }
    }
    return undefined;
  }

  return { zone, load, get, upcoming };
})();
