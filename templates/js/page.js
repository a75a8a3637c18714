/* global Clock */
"use strict";

// What every page gains from knowing the date: a place's own date, or elsewhere the phone's.
(() => {
  const script = /** @type {HTMLElement} */ (document.currentScript);
  const years = (script.dataset.years || "").split(" ").map(Number);
  const zone = Clock.named(document.body.dataset.zone || "") || Clock.phone;

  /** @param {string} selector @param {ParentNode} within */
  const all = (selector, within = document) =>
    /** @type {HTMLElement[]} */ (Array.from(within.querySelectorAll(selector)));

  /** @param {ReturnType<typeof Clock.civil>} today */
  function markToday({ year, month, date, iso }) {
    all('[aria-current="date"]').forEach((old) => old.removeAttribute("aria-current"));
    const rows = `[data-month="${iso.slice(0, 7)}"] tbody tr:nth-child(${date})`;
    all(`${rows}, tr[data-date="${iso}"], td[data-date="${iso}"]`).forEach((row) =>
      row.setAttribute("aria-current", "date")
    );
    all(".months .now").forEach((old) => old.classList.remove("now"));
    all(`.months [data-year="${year}"] a:nth-of-type(${month})`).forEach((link) => link.classList.add("now"));
  }

  /** @param {number} year */
  function pointAtYear(year) {
    const nearest = years.find((each) => each >= year) || years[years.length - 1];
    for (const link of all('a[data-tab="hilal"], a[data-this-year]')) {
      const href = link.getAttribute("href") || "";
      link.setAttribute(
        "href",
        href.replace(/^(.*\/|)\d{4}(?=\/|\.html)/, (_, before) => before + nearest)
      );
    }
  }

  /** @param {string} iso */
  function showUpcoming(iso) {
    for (const list of all("[data-upcoming]")) {
      const items = all("li[data-date]", list);
      const coming = items
        .filter((item) => (item.dataset.date || "") >= iso)
        .slice(0, Number(list.dataset.upcoming));
      items.forEach((item) => (item.hidden = !coming.includes(item)));
      list.hidden = !coming.length;
      for (const none of all("[data-none-upcoming]", list.parentElement || document)) {
        if (none.parentElement === list.parentElement) none.hidden = !list.hidden;
      }
    }
  }

  function update() {
    const today = Clock.civil(Clock.dayAt(zone, Clock.now()));
    markToday(today);
    pointAtYear(today.year);
    showUpcoming(today.iso);
  }

  update();
  setInterval(update, 60000);
  document.addEventListener("visibilitychange", update);
})();
