/* exported Clock */
"use strict";

/** Days, and the clocks of a zone, whatever the phone's own zone is. */
const Clock = (() => {
  const DAY = 86400;
  const now = () => Date.now() / 1000;

  /** @param {number} year @param {number} month @param {number} date */
  const dayNumber = (year, month, date) => Date.UTC(year, month - 1, date) / 1000 / DAY;

  /** @param {number} day */
  function civil(day) {
    const at = new Date(day * DAY * 1000);
    const [year, month, date] = [at.getUTCFullYear(), at.getUTCMonth() + 1, at.getUTCDate()];
    return { year, month, date, weekday: at.getUTCDay() || 7, iso: at.toISOString().slice(0, 10) };
  }

  /** @param {Zone} zone @param {number} at */
  const wall = (zone, at) => at + zone.offset(at);

  /** @param {Zone} zone @param {number} at */
  const dayAt = (zone, at) => Math.floor(wall(zone, at) / DAY);

  /** @param {number} offset */
  function offsetName(offset) {
    const size = new Date(Math.abs(offset) * 1000).toISOString().slice(11, 16);
    return `UTC${offset < 0 ? "-" : "+"}${size}`;
  }

  /** @type {Zone} */
  const phone = {
    offset: (at) => -60 * new Date(at * 1000).getTimezoneOffset(),
    label: (at) => offsetName(phone.offset(at)),
  };

  /**
   * An IANA name or `UTC+07:00`; null if this browser does not know it.
   * @param {string} name
   * @returns {Zone | null}
   */
  function named(name) {
    const fixed = /^UTC([+-])(0\d|1[0-4]):([0-5]\d)$/.exec(name);
    if (fixed) {
      const seconds = Number(`${fixed[1]}60`) * (60 * Number(fixed[2]) + Number(fixed[3]));
      return { offset: () => seconds, label: () => name };
    }
    const n = "numeric";
    /** @type {Intl.DateTimeFormat} */
    let format;
    try {
      format = new Intl.DateTimeFormat("en-US", {
        timeZone: name,
        hour12: false,
        year: n,
        month: n,
        day: n,
        hour: n,
        minute: n,
        second: n,
      });
    } catch (_unknown) {
      return null;
    }
    /** @param {number} at */
    function offset(at) {
      const whole = Math.floor(at);
      const [month, date, year, hour, minute, second] = (format.format(whole * 1000).match(/\d+/g) || []).map(
        Number
      );
      return dayNumber(year, month, date) * DAY + (hour % 24) * 3600 + minute * 60 + second - whole;
    }
    return { offset, label: (at) => offsetName(offset(at)) };
  }

  /**
   * Call now, as each second of the clock begins, and on coming back to the page.
   * @param {(at: number) => void} tick
   */
  function everySecond(tick) {
    const run = () => tick(Math.floor(now()));
    (function repeat() {
      setTimeout(repeat, 1000 - (Date.now() % 1000));
      run();
    })();
    document.addEventListener("visibilitychange", run);
  }

  return { DAY, now, dayNumber, civil, wall, dayAt, offsetName, phone, named, everySecond };
})();
