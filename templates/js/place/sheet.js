/* global Clock, Dom, Format, PERIODS, Times, Timetable, WORDS */
"use strict";

// The timetable page that all places share. Its address ends in `#place`, `#place/2027-02`,
// `#place/ramadan` or `#place/ramadan-1448`.
(() => {
  const { t } = Format;
  const { make } = Dom;
  const FRIDAY = 5;
  const LONG_NAME = 45;
  const sheet = Dom.byId("sheet");
  const siteTitle = sheet.dataset.site;

  /** @param {string} selector */
  const all = (selector) => /** @type {HTMLElement[]} */ (Array.from(document.querySelectorAll(selector)));

  /** @param {Element} element @param {string} value Empty if it is not current. */
  const markCurrent = (element, value) =>
    value ? element.setAttribute("aria-current", value) : element.removeAttribute("aria-current");

  /** The period that was asked for, or else the one of its kind nearest to today. @param {string} key @param {number} today */
  function choose(key, today) {
    const kind = PERIODS.filter(({ ramadan }) => Boolean(ramadan) === key.startsWith("ramadan"));
    return (
      kind.find((each) => each.key === key) || kind.find(({ last }) => last >= today) || kind[kind.length - 1]
    );
  }

  /** @param {string} slug */
  function linkPlace(slug) {
    all("a[data-file]").forEach((link) => link.setAttribute("href", `tempat/${slug}/${link.dataset.file}`));
    all("a[data-period]").forEach((link) =>
      link.setAttribute("href", `#${slug}/${link.dataset.period}`.replace(/\/$/, ""))
    );
    all("[data-share]").forEach((button) => (button.dataset.place = slug));
    all("a[hreflang]").forEach((link) => Object.assign(link, { hash: location.hash }));
  }

  /** @param {PlaceTimetable} table @param {Period} period @param {number} today */
  function drawTable({ days, nightNames }, { ramadan }, today) {
    const heads = [
      t(ramadan ? "prayer.imsakiyah.day" : "prayer.date"),
      ...WORDS.times.map((_, row) => Times.name(row)),
    ];
    Dom.replace(Dom.slot(sheet, "heads"), [
      ...heads.map((name) => make("th", { scope: "col" }, name)),
      ...nightNames.map((name) => make("th", { scope: "col", class: "night" }, name)),
    ]);
    // A day without the iqamah that others have keeps its room, so that the column stays straight.
    const called = WORDS.times.map((_, row) => days.some(({ iqamahs }) => iqamahs[row]));
    const rows = days.map(({ day, hijri, cells, iqamahs, night }) => {
      const { date, month, weekday } = Clock.civil(day);
      const other = ramadan
        ? t("common.day_and_month", { day: date, month: t(`common.months_short.${month}`) })
        : `${hijri.day} ${t(`common.hijri_months_short.${hijri.month}`)}`;
      const number = make("b", {}, String(ramadan ? hijri.day : date));
      return make(
        "tr",
        { class: weekday === FRIDAY ? "marked" : "", "aria-current": day === today ? "true" : "" },
        make("th", {}, number, ` ${t(`common.weekdays_short.${weekday}`)} `, make("small", {}, other)),
        ...cells.map((text, row) =>
          make("td", {}, text, ...(called[row] ? [" ", make("small", {}, iqamahs[row])] : []))
        ),
        ...night.map((text) => make("td", {}, text))
      );
    });
    Dom.replace(Dom.slot(sheet, "rows"), rows);
  }

  /** @param {PlaceTimetable} table @param {Period} period @param {number} today */
  function draw(table, period, today) {
    const { ramadan } = period;
    const signs = Times.notes(table.days, table.zone);
    const night = table.nightNames.length > 0;
    const where = [table.region, table.point].filter(Boolean).join("\xa0· ");
    document.title = [period.title, table.name, siteTitle].join(" · ");
    Dom.fill(Dom.byId("place"), { name: table.name, address: table.address, where });
    Dom.fill(sheet, {
      kind: t(`brief.timetable.${ramadan ? "ramadan" : "month"}`),
      period: period.name,
      dates: `${period.dates} · ${table.zoneLabel}`,
      name: table.name,
      where: [table.address, where].filter(Boolean).join("\xa0· "),
      status: ramadan ? ramadan.status : "",
      fast: ramadan ? table.fast : "",
      night: night ? t("mosque.night.note") : "",
      iqamah: table.iqamah && `${t("prayer.iqamah.legend")} ${table.iqamah}`,
      method: table.method,
    });
    Dom.replace(Dom.slot(sheet, "signs"), signs);
    drawTable(table, period, today);
    Dom.slot(sheet, "status").classList.toggle("warn", Boolean(ramadan && ramadan.predicted));
    Dom.slot(sheet, "table").classList.toggle("ramadan", Boolean(ramadan));
    Dom.slot(sheet, "table").classList.toggle("plain", !signs.length && !night);
    sheet.classList.toggle("long-name", table.name.length > LONG_NAME);
    sheet.classList.toggle("crowded", Boolean(signs.length || night || table.iqamah));
    all("[data-share]").forEach((button) => (button.dataset.share = period.key));
    const tab = ramadan ? "ramadan" : "";
    all(".tabs a[data-period]").forEach((link) =>
      markCurrent(link, link.dataset.period === tab ? "true" : "")
    );
    all("main a[data-period]").forEach((link) =>
      markCurrent(link, link.dataset.period === period.key ? "page" : "")
    );
    all("[data-year]").forEach((row) => (row.hidden = Number(row.dataset.year) !== period.year));
    Dom.slot(sheet, "months").hidden = Boolean(ramadan);
    Dom.slot(sheet, "ramadans").hidden = !ramadan;
  }

  /** @param {string} problem A word's name, or empty. @param {boolean} drawn */
  function conclude(problem, drawn) {
    Dom.fill(document.body, { problem: problem && t(`brief.timetable.${problem}`) });
    Dom.byId("place").hidden = sheet.hidden = !drawn;
    Dom.byId("no-sheet").hidden = drawn;
  }

  async function show() {
    const asked = location.hash;
    const [, slug, key = ""] = /^#([a-z0-9-]+)(?:\/(.*))?$/.exec(asked) || [];
    if (!slug) return conclude("no_place", false);
    linkPlace(slug);
    // The place's own date decides, but its clocks are known only from its data.
    const guess = await Timetable.load(slug, choose(key, Clock.dayAt(Clock.phone, Clock.now())).year);
    const today = Clock.dayAt(guess ? Timetable.zoneOf(guess) : Clock.phone, Clock.now());
    const period = choose(key, today);
    const data = guess && (await Timetable.load(slug, period.year));
    if (asked !== location.hash) return;
    if (!data) return conclude("unloaded", false);
    draw(Timetable.of(data, period), period, today);
    const current = key === "ramadan" ? today <= period.last : period.first <= today && today <= period.last;
    conclude((["", "ramadan"].includes(key) ? current : key === period.key) ? "" : "uncovered", true);
  }

  Dom.byId("print").addEventListener("click", () => print());
  // The link that skips the menu must not take the place's name out of the address.
  all("a.skip").forEach((link) =>
    link.addEventListener("click", (event) => {
      event.preventDefault();
      (sheet.hidden ? Dom.byId("no-sheet") : sheet).focus();
    })
  );
  addEventListener("hashchange", show);
  addEventListener("online", show);
  show();
})();
