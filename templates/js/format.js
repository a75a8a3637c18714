/* global Clock, WORDS */
/* exported Format */
"use strict";

/** Words, dates and figures, written as wording/language.py writes them. */
const Format = (() => {
  /** @param {string} key @param {Record<string, string | number>} values */
  const t = (key, values = {}) => WORDS.text[key].replace(/\{(\w+)\}/g, (_, name) => String(values[name]));

  /** @param {number} whole */
  const two = (whole) => String(whole).padStart(2, "0");

  /** @param {number} value @param {number} decimals */
  function number(value, decimals = 0) {
    const [whole, fraction] = Math.abs(value).toFixed(decimals).split(".");
    const grouped = whole.replace(/\B(?=(\d{3})+$)/g, t("common.group_mark"));
    const sign = value < 0 && Number(whole + (fraction || "")) ? "−" : "";
    return sign + grouped + (fraction ? t("common.decimal_mark") + fraction : "");
  }

  /** @param {number} angle @param {number} decimals Of the seconds. */
  function dms(angle, decimals = 0) {
    const scale = 10 ** decimals;
    const ticks = Math.round(Math.abs(angle) * 3600 * scale);
    const whole = Math.floor(ticks / scale);
    const tail = decimals ? t("common.decimal_mark") + String(ticks % scale).padStart(decimals, "0") : "";
    const sign = angle < 0 && ticks ? "−" : "";
    return `${sign}${Math.floor(whole / 3600)}°${two(Math.floor(whole / 60) % 60)}′${two(whole % 60)}${tail}″`;
  }

  /** @param {number} seconds A reading of the clock, or a span under a day. */
  const hms = (seconds) => new Date(Math.round(seconds) * 1000).toISOString().slice(11, 19);

  /** @param {number} seconds */
  const hm = (seconds) => hms(Math.round(seconds / 60) * 60).slice(0, 5);

  /** With the weekday and the pasaran. @param {number} day */
  function date(day) {
    const { year, month, date, weekday } = Clock.civil(day);
    return t("common.weekday_and_date", {
      weekday: `${t(`common.weekdays.${weekday}`)} ${WORDS.pasaran[((day % 5) + 5) % 5]}`,
      date: t("common.date", { day: date, month: t(`common.months.${month}`), year }).replace(/ /g, "\xa0"),
    });
  }

  /** @param {HijriDate} date */
  const hijri = ({ year, month, day }) =>
    t("common.hijri_date", { day, month: t(`common.hijri_months.${month}`), year });

  /** @param {Point} point @param {number} decimals */
  function point({ latitude, longitude }, decimals = 0) {
    const north = t(latitude < 0 ? "common.south" : "common.north");
    const east = t(longitude < 0 ? "common.west" : "common.east");
    return `${dms(Math.abs(latitude), decimals)}\xa0${north}, ${dms(Math.abs(longitude), decimals)}\xa0${east}`;
  }

  return { t, number, dms, hms, hm, date, hijri, point };
})();
