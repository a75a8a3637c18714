/* global Clock, Dom, WORDS */
/* exported Arc */
"use strict";

/** A sketch of the Sun's path through the day, with a dot for each time. It is ornament, not a measure. */
const Arc = (() => {
  const [WIDTH, MIDDLE, SWING] = [480, 50, 38];

  /** @param {Element} root @param {Time[]} times @param {number} at */
  function draw(root, times, at) {
    /** @param {string} name */
    const time = (name) => times[WORDS.times.indexOf(name)];
    const [noon, sunset] = [time("dhuhr").at, time("maghrib")];
    const figure = Dom.slot(root, "arc");
    figure.hidden = isNaN(noon + sunset.at) || sunset.mark !== "";
    if (figure.hidden) return;

    /** @param {number} instant */
    function spot(instant) {
      const turns = (instant - noon) / Clock.DAY;
      const within = Math.abs(turns) > 0.5 ? turns - Math.round(turns) : turns;
      return [WIDTH * (0.5 + within), MIDDLE - SWING * Math.cos(2 * Math.PI * within)].map((n) =>
        n.toFixed(1)
      );
    }
    /** @param {number} from @param {number} to */
    const curve = (from, to) =>
      `M${Array.from({ length: 49 }, (_, step) => spot(from + ((to - from) * step) / 48)).join(" ")}`;
    /** @param {string} name @param {string} attribute @param {string} value */
    const set = (name, attribute, value) => Dom.slot(figure, name).setAttribute(attribute, value);

    set("path", "d", curve(noon - Clock.DAY / 2, noon + Clock.DAY / 2));
    set("daylight", "d", `${curve(2 * noon - sunset.at, sunset.at)}Z`);
    set("horizon", "d", `M0 ${spot(sunset.at)[1]}H${WIDTH}`);
    const prayers = times.filter((each, row) => WORDS.dayTimes[row].adhan && !isNaN(each.at));
    set("dots", "d", prayers.map((each) => `M${spot(each.at)}h0`).join(""));
    set("sun", "transform", `translate(${spot(at)})`);
    set("sun", "class", at > time("sunrise").at && at < sunset.at ? "sun" : "sun down");
  }

  return { draw };
})();
