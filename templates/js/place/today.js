/* global Clock, Days, Dom, Format, Panel, Recent, WORDS */
"use strict";

// Today's panel, at the top of a place's front page.
(() => {
  const { t } = Format;
  const root = Dom.byId("today");

  /** @param {number} at @param {PlaceDay} day */
  function showRashd(at, { day, rashd }) {
    const tomorrow = (Days.get(day + 1) || { rashd: null }).rashd;
    const remarks = [];
    if (rashd && rashd.poor) remarks.push(t("browser.today.poor"));
    if (rashd && Clock.wall(Days.zone, at) > day * Clock.DAY + rashd.timeOfDay + 60) {
      remarks.push(t("browser.today.passed"));
      if (tomorrow)
        remarks.push(
          t("browser.today.next_rashd", { time: Format.hms(tomorrow.timeOfDay), letter: tomorrow.way })
        );
    }
    Dom.fill(root, {
      rashd: rashd ? Format.hms(rashd.timeOfDay) : "",
      way: rashd ? t("rashd.way", { letter: rashd.way }) : "",
      instruction: rashd ? WORDS.ways[rashd.way] : t("browser.today.no_rashd"),
      remark: remarks.join(" "),
    });
    /** @type {HTMLAnchorElement} */ (Dom.slot(root, "way")).hash = rashd ? rashd.way : "";
  }

  /** @param {number} day */
  function linkMonth(day) {
    const [year, month] = Clock.civil(day).iso.split("-");
    for (const link of Array.from(root.querySelectorAll("a[data-this-month]"))) {
      const href = link.getAttribute("href") || "";
      link.setAttribute(
        "href",
        href.replace(/\d{4}(\/[a-z]+-)\d\d\.html$/, (_, name) => `${year}${name}${month}.html`)
      );
    }
  }

  Recent.add(root.dataset.name || "", document.body.dataset.place || "");
  Panel.run(root, 1, (at, day) => {
    Dom.byId("today-unscripted").hidden = true;
    if (!day) return;
    linkMonth(day.day);
    showRashd(at, day);
  });
})();
