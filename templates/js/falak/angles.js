/* exported Angles */
"use strict";

/** Trigonometry in degrees, and roots. */
const Angles = (() => {
  const RADIAN = Math.PI / 180;

  /** @param {number} angle */
  const wrap360 = (angle) => ((angle % 360) + 360) % 360;

  /**
   * Where `value` changes sign, by halving; NaN where both ends have one sign.
   * @param {(x: number) => number} value
   * @param {number} start
   * @param {number} end
   * @param {number} halvings By default, half a day becomes 0.04 ms.
   */
  function root(value, start, end, halvings = 30) {
    const first = value(start);
    if (!(first * value(end) <= 0)) return NaN;
    for (let step = 0; step < halvings; step++) {
      const middle = (start + end) / 2;
      if (value(middle) * first > 0) start = middle;
      else end = middle;
    }
    return (start + end) / 2;
  }

  return {
    RADIAN,
    SECONDS_PER_DEGREE: 240,
    sin: (/** @type {number} */ angle) => Math.sin(angle * RADIAN),
    cos: (/** @type {number} */ angle) => Math.cos(angle * RADIAN),
    tan: (/** @type {number} */ angle) => Math.tan(angle * RADIAN),
    asin: (/** @type {number} */ sine) => Math.asin(sine) / RADIAN,
    acos: (/** @type {number} */ cosine) => Math.acos(cosine) / RADIAN,
    atan2: (/** @type {number} */ y, /** @type {number} */ x) => Math.atan2(y, x) / RADIAN,
    wrap360,
    wrap180: (/** @type {number} */ angle) => wrap360(angle + 180) - 180,
    root,
  };
})();
