/* exported Hijri */
"use strict";

/** Hijri dates, read from the month starts of the site's calendar. */
const Hijri = (() => {
  const RAMADAN = 9;

  /**
   * @param {HijriMonthRow[]} months
   * @param {number} day
   * @returns {HijriDate}
   */
  function date(months, day) {
    const begun = months.filter(([first]) => first <= day);
    const [first, year, month, status] = begun[begun.length - 1];
    return { year, month, day: day - first + 1, status };
  }

  return { RAMADAN, date };
})();
