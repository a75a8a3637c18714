/* global Angles, Clock, Dom, Format, Hijri, Times, WORDS */
/* exported Tables */
"use strict";

/** The rows of the calculator's tables. */
const Tables = (() => {
  const { t } = Format;
  const { make } = Dom;
  const FRIDAY = 5;
  const LONGEST_SHADOW = 99;

  /** @param {number} day @param {number} chosen @param {(Node | string)[]} after @param {Node[]} cells */
  function dayRow(day, chosen, after, cells) {
    const { date, weekday } = Clock.civil(day);
    const head = make(
      "th",
      {},
      make("b", {}, String(date)),
      ` ${t(`common.weekdays_short.${weekday}`)} `,
      ...after
    );
    return make(
      "tr",
      { class: weekday === FRIDAY ? "marked" : "", "aria-current": day === chosen ? "true" : "" },
      head,
      ...cells
    );
  }

  /** @param {{day: number, times: Time[]}[]} days @param {Zone} zone @param {HijriMonthRow[]} months @param {number} chosen */
  const prayerRows = (days, zone, months, chosen) =>
    days.map(({ day, times }) => {
      const hijri = Hijri.date(months, day);
      const label = make("small", {}, `${hijri.day} ${t(`common.hijri_months_short.${hijri.month}`)}`);
      return dayRow(
        day,
        chosen,
        [label],
        times.map((time) => make("td", {}, Times.text(time, day, zone)))
      );
    });

  /** @param {Moment} moment @param {Zone} zone */
  function momentText({ at, way, best, poor }, zone) {
    // The last half second of a day stays in that day.
    const reading = Math.min(Clock.wall(zone, at), (Clock.dayAt(zone, at) + 1) * Clock.DAY - 1);
    return `${Format.hms(reading)} ${way}${best ? WORDS.signs.best : ""}${poor ? WORDS.signs.poor : ""}`;
  }

  /** @param {RashdDay[]} days @param {Zone} zone @param {number} first @param {number} chosen */
  const rashdRows = (days, zone, first, chosen) =>
    days.map(({ moments, crossed }, index) =>
      dayRow(
        first + index,
        chosen,
        [],
        crossed.map((crosses, column) => {
          const found = moments.filter((moment) => moment.column === column);
          if (!found.length)
            return make("td", {}, make("small", {}, t(`rashd.none.${crosses ? "night" : "never"}`)));
          return make(
            "td",
            {},
            ...found.map((moment) => make(moment.best ? "b" : "span", {}, momentText(moment, zone)))
          );
        })
      )
    );

  /** @param {Moment[]} moments @param {Zone} zone */
  const momentItems = (moments, zone) =>
    moments.map((moment) => {
      const metres = 1 / Angles.tan(moment.altitude);
      const figures = t("browser.calculator.moment", {
        altitude: `${Format.number(moment.altitude)}°`,
        shadow: metres < LONGEST_SHADOW ? Format.number(metres, metres < 10 ? 2 : 0) : `>${LONGEST_SHADOW}`,
        seconds: Math.floor(moment.window),
      });
      const how = make("span", {}, WORDS.ways[moment.way], make("small", {}, figures));
      return make(
        "li",
        { class: moment.best ? "best" : "" },
        make("b", {}, momentText(moment, zone)),
        " ",
        how
      );
    });

  /** `WIB`; or where the clocks change, each zone with its first day. @param {{day: number}[]} days @param {Zone} zone */
  function zoneText(days, zone) {
    const labels = days.map(({ day }) => zone.label((day + 0.5) * Clock.DAY - zone.offset(day * Clock.DAY)));
    const changes = labels.map((label, index) => {
      const { date, month } = Clock.civil(days[index].day);
      const from = t("common.day_and_month", { day: date, month: t(`common.months.${month}`) });
      return !index
        ? label
        : label === labels[index - 1]
          ? ""
          : t("prayer.zone_from", { date: from, zone: label });
    });
    return changes.filter(Boolean).join(", ");
  }

  return { prayerRows, rashdRows, momentItems, zoneText };
})();
