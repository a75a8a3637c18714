/* global Clock, Dom, Format, WORDS */
/* exported Times */
"use strict";

/** A day's times as text, with the same signs and notes as the printed tables. */
const Times = (() => {
  const { t } = Format;
  const { make } = Dom;
  const { signs } = WORDS;

  /** @param {number} row */
  const name = (row) => t(`prayer.times.${WORDS.times[row]}`);

  /** @param {Set<number>} rows */
  const inOrder = (rows) => Array.from(rows).sort((one, other) => one - other);

  /** @param {number} at @param {number} day @param {Zone} zone */
  function shiftSign(at, day, zone) {
    const falls = isNaN(at) ? day : Clock.dayAt(zone, at);
    return falls > day ? signs.nextDay : falls < day ? signs.previousDay : "";
  }

  /** @param {Time} time @param {number} day @param {Zone} zone */
  function text({ at, mark }, day, zone) {
    if (isNaN(at)) return signs.missing;
    return Format.hm(Clock.wall(zone, at)) + (mark ? signs.substituted : "") + shiftSign(at, day, zone);
  }

  /** @param {{day: number, times: Time[]}[]} days @param {Zone} zone */
  function notes(days, zone) {
    /** @type {Map<string, {sign: string, rows: Set<number>}>} */
    const marks = new Map();
    const shifts = new Set();
    for (const { day, times } of days) {
      times.forEach(({ at, mark }, row) => {
        shifts.add(shiftSign(at, day, zone));
        const noted = marks.get(mark) || {
          sign: isNaN(at) ? signs.missing : signs.substituted,
          rows: new Set(),
        };
        noted.rows.add(row);
        if (mark) marks.set(mark, noted);
      });
    }
    const lines = Array.from(marks, ([mark, { sign, rows }]) => [
      sign,
      `${inOrder(rows).map(name).join(", ")}: ${t(`prayer.marks.${mark}`)}.`,
    ]);
    if (shifts.has(signs.nextDay)) lines.push([signs.nextDay, t("prayer.shifts.next-day")]);
    if (shifts.has(signs.previousDay)) lines.push([signs.previousDay, t("prayer.shifts.previous-day")]);
    return lines.map(([sign, note]) => make("p", {}, make("b", {}, sign), ` ${note}`));
  }

  /**
   * Fill the slots `times` and `notes`.
   * @param {Element} root
   * @param {{day: number, times: Time[]}} day
   * @param {Zone} zone
   * @param {number} current The row to pick out.
   * @param {(row: number) => string} nameOf
   */
  function show(root, { day, times }, zone, current = -1, nameOf = name) {
    const cells = times.map((time, row) => {
      const attributes = { "data-time": WORDS.times[row], "aria-current": row === current ? "time" : "" };
      const signed = text(time, day, zone);
      const reading = make("dd", {}, signed.slice(0, 5), make("small", {}, signed.slice(5)));
      const cell = make("div", attributes, make("dt", {}, nameOf(row)), reading);
      if (!isNaN(time.iqamah)) {
        const iqamah = t("browser.today.iqamah", { time: Format.hm(Clock.wall(zone, time.iqamah)) });
        cell.append(make("dd", { class: "iqamah" }, iqamah));
      }
      return cell;
    });
    Dom.replace(Dom.slot(root, "times"), cells);
    Dom.replace(Dom.slot(root, "notes"), notes([{ day, times }], zone));
  }

  return { name, text, notes, show };
})();
