/* global Arc, Clock, Days, Dom, Format, Times, WORDS */
/* exported Panel */
"use strict";

/** What today's panel and the mosque screen share: the dates, the times and the countdown. */
const Panel = (() => {
  const { t } = Format;
  const { zone } = Days;
  const FRIDAY = 5;

  /**
   * On Friday, the Friday prayer takes the place of Dhuhr.
   * @param {number} row
   * @param {number} day
   */
  const nameOn = (row, day) =>
    WORDS.times[row] === "dhuhr" && Clock.civil(day).weekday === FRIDAY
      ? t("browser.today.friday")
      : Times.name(row);

  /** @param {Upcoming | undefined} next @param {number} today @param {number} at */
  function countdown(next, today, at) {
    if (!next) return { stage: t("browser.today.last"), prayer: "", at: "", wait: "", left: "" };
    const when =
      next.day === today ? "" : ` · ${t(`browser.today.${next.day > today ? "tomorrow" : "yesterday"}`)}`;
    return {
      stage: t(`browser.today.stage.${next.stage}`) + when,
      prayer: nameOn(next.row, next.day),
      at: Times.text(next.time, Clock.dayAt(zone, next.time.at), zone),
      wait: next.stage === "adhan" ? "" : t(`browser.today.wait.${next.stage}`),
      left: next.stage === "adhan" ? "" : Format.hms(next.until - at),
    };
  }

  /** @param {HTMLElement} root @param {PlaceDay} day @param {Upcoming | undefined} next @param {number} at */
  function showDay(root, day, next, at) {
    const evening = at >= day.times[WORDS.times.indexOf("maghrib")].at;
    const [key, changed, regency] = day.method;
    const name = t(`prayer.methods.${key}.name`);
    const method = t("browser.today.method", { name: changed ? t("prayer.method.changed", { name }) : name });
    const caution = WORDS.text[`prayer.methods.${key}.caution`];
    const notes = [caution, regency && t("prayer.method.regency", { regency })].filter(Boolean).join(" ");
    Dom.fill(document.body, { method: notes ? `${method}. ${notes}` : method });
    Dom.fill(root, {
      hijri: Format.hijri(day.hijri),
      status: t(`browser.today.${day.hijri.status}`),
      evening: evening
        ? t(`browser.today.evening.${day.evening.status}`, { date: Format.hijri(day.evening) })
        : "",
    });
    Times.show(root, day, zone, next && next.day === day.day ? next.row : -1, (row) => nameOn(row, day.day));
    Arc.draw(root, day.times, at);
  }

  /**
   * Keep `root` up to date from now on.
   * @param {HTMLElement} root
   * @param {number} daysAhead How early to fetch the next year.
   * @param {(at: number, day: PlaceDay | undefined) => void} more Called each second.
   */
  async function run(root, daysAhead, more) {
    const years = (root.dataset.years || "").split(" ").map(Number);
    const asked = new Set();

    /** @param {number} at */
    function loadAround(at) {
      const today = Clock.dayAt(zone, at);
      const wanted = [-1, 0, daysAhead].map((days) => Clock.civil(today + days).year);
      const fresh = years.filter((year) => wanted.includes(year) && !asked.has(year));
      fresh.forEach((year) => asked.add(year));
      return Promise.all(fresh.map((year) => Days.load(year)));
    }

    await loadAround(Clock.now());
    addEventListener("online", () => asked.clear());
    /** @type {unknown[]} */
    let shown = [];
    Clock.everySecond((at) => {
      loadAround(at);
      const today = Clock.dayAt(zone, at);
      const [day, next] = [Days.get(today), Days.upcoming(at)];
      const { year } = Clock.civil(today);
      const problem = t(`browser.today.${years.includes(year) ? "unloaded" : "uncovered"}`, {
        year,
        years: years.join(", "),
      });
      // The last covered day's Isha may fall in a year that is not covered.
      const pending = next && (day || next.day < today) ? next : undefined;
      Dom.fill(root, {
        date: Format.date(today),
        clock: Format.hms(Clock.wall(zone, at)),
        zone: zone.label(at),
        problem: day ? "" : problem,
      });
      Dom.fill(root, countdown(pending, today, at));
      Dom.slot(root, "next").hidden = !day && !pending;
      root.dataset.stage = pending ? pending.stage : "";
      const state = [day, Math.floor(at / 60)];
      if (state.some((part, index) => part !== shown[index])) {
        shown = state;
        /** @type {NodeListOf<HTMLElement>} */
        const parts = root.querySelectorAll("[data-covered]");
        parts.forEach((part) => (part.hidden = !day));
        if (day) showDay(root, day, next, at);
      }
      more(at, day);
      root.hidden = false;
    });
  }

  return { run };
})();
