/* global Clock, DirectionCard, Dom, FIELD, Form, Format, Hijri, Method, Prayer, Qibla, Rashd, Regency, Sun, Tables, Times */
"use strict";

// The calculator page: the qibla, one day, and that day's month.
(() => {
  const { t } = Format;
  const { slot } = Dom;
  const [result, month] = [Dom.byId("result"), Dom.byId("month")];
  const dateField = Form.field("date");

  /** @param {Zone} zone */
  function chosenDay(zone) {
    if (!dateField.value) dateField.value = Clock.civil(Clock.dayAt(zone, Clock.now())).iso;
    const day = Date.parse(dateField.value) / 1000 / Clock.DAY;
    if (Number.isInteger(day) && Clock.civil(day).iso === dateField.value) return day;
    throw new Form.Mistake(t("browser.calculator.bad_date", { text: dateField.value }), "date");
  }

  /** The first day of the month so many months on. @param {number} day @param {number} months */
  function monthStart(day, months) {
    const { year, month } = Clock.civil(day);
    return Clock.dayNumber(year, month + months, 1);
  }

  /** @param {SunYear} table @param {Station} station @param {ReturnType<typeof Method.read>} method @param {number} day */
  function showPrayer(table, station, { rules, summary }, day) {
    const { zone } = station;
    const first = monthStart(day, 0);
    const days = Prayer.schedule(table, station, rules, first, monthStart(day, 1) - 1);
    const hijri = Hijri.date(table.months, day);
    const civil = Clock.civil(day);
    const named = { month: t(`common.months.${civil.month}`), year: civil.year };
    const where = `${Format.point(station, 2)} · ${Tables.zoneText(days, zone)}`;
    Dom.fill(result, {
      date: Format.date(day),
      hijri: Format.hijri(hijri),
      status: t(`browser.today.${hijri.status}`),
      zone: Tables.zoneText([{ day }], zone),
      summary,
      prayerTitle: t("prayer.month.title", { month: `${named.month} ${named.year}` }),
      rashdTitle: t("rashd.month_title", named),
      prayerPlace: where,
      monthSummary: summary,
      rashdPlace: where,
    });
    Times.show(result, days[day - first], zone);
    Dom.replace(slot(month, "prayerRows"), Tables.prayerRows(days, zone, table.months, day));
    Dom.replace(slot(month, "monthNotes"), Times.notes(days, zone));
  }

  /** @param {SunYear} table @param {Station} station @param {number} qibla @param {number} day */
  function showRashd(table, station, qibla, day) {
    slot(result, "rashdDay").hidden = slot(month, "rashdMonth").hidden = isNaN(qibla);
    if (isNaN(qibla)) return;
    const first = monthStart(day, 0);
    const days = Rashd.daily(Sun.from(table), station, qibla, first, monthStart(day, 1) - 1);
    const { moments } = days[day - first];
    Dom.replace(slot(result, "moments"), Tables.momentItems(moments, station.zone));
    slot(result, "noMoments").hidden = moments.length > 0;
    Dom.replace(slot(month, "rashdRows"), Tables.rashdRows(days, station.zone, first, day));
  }

  /** @param {number} day */
  function offerNeighbours(day) {
    for (const [id, step] of Object.entries({ previous: -1, next: 1 })) {
      const { year, iso } = Clock.civil(monthStart(day, step));
      const button = /** @type {HTMLButtonElement} */ (Dom.byId(id));
      button.disabled = !FIELD.years.includes(year);
      button.onclick = () => showDate(iso);
    }
  }

  const update = Form.start(async (position) => {
    const { station } = position;
    // An owner's copy of the page may be older than the script that finds the regency.
    const near = typeof Regency === "undefined" ? null : await Regency.find(station);
    const [method, day] = [Method.read(position, near), chosenDay(station.zone)];
    const direction = Qibla.direction(station);
    Dom.fill(result, { point: Format.point(station, 2), shared: "" });
    DirectionCard.show(result, station, direction);
    // The qibla holds in any year, so a date with no Sun table takes away only the times.
    const table = await Form.sunTable(Clock.civil(day).year).catch((mistake) => {
      position.remarks.push(mistake.message);
      return null;
    });
    Dom.byId("day").hidden = month.hidden = !table;
    if (!table) return;
    showPrayer(table, station, method, day);
    showRashd(table, station, direction.azimuth, day);
    offerNeighbours(day);
  });

  /** @param {string} iso Empty for today. */
  function showDate(iso) {
    dateField.value = iso;
    update();
  }

  async function share() {
    try {
      if (navigator.share) return await navigator.share({ title: document.title, url: location.href });
      await navigator.clipboard.writeText(location.href);
      return Dom.fill(result, { shared: t("browser.calculator.copied") });
    } catch (error) {
      const cancelled = error instanceof DOMException && error.name === "AbortError";
      return Dom.fill(result, { shared: cancelled ? "" : t("browser.calculator.copy_by_hand") });
    }
  }

  Dom.byId("to-today").addEventListener("click", () => showDate(""));
  Dom.byId("share").addEventListener("click", share);
  Dom.byId("print").addEventListener("click", () => print());
})();
