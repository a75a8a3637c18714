/* global Angles, Clock */
/* exported Sun */
"use strict";

/** The Sun, interpolated in the table that the build exports, as sky/ does it. */
const Sun = (() => {
  const { sin, cos, atan2, wrap180, wrap360, SECONDS_PER_DEGREE } = Angles;
  // WGS 84's (b/a)², and the equator's speed as a share of light's.
  const [AXIS_RATIO_SQUARED, SPIN] = [0.99330562, 1.5514e-6];

  /**
   * The apparent geocentric Sun, with its hour angle at Greenwich.
   * @param {SunYear} table
   * @returns {SunAt}
   */
  const from = (table) => (at) => {
    const ahead = table.ttMinusUtc.reduce((found, [since, seconds]) => (since <= at ? seconds : found), NaN);
    const days = (at + ahead) / Clock.DAY - table.firstDay;
    const index = Math.floor(days);
    const x = days - index;
    /** The cubic through the two samples on each side. @param {number[]} column */
    const read = (column) =>
      (x * (x - 1) * ((x + 1) * column[index + 2] - (x - 2) * column[index - 1])) / 6 +
      ((x + 1) * (x - 2) * ((x - 1) * column[index] - x * column[index + 1])) / 2;
    return {
      declination: read(table.declination),
      hourAngle: read(table.hourAngle) + 360 * x - 180,
      equationOfTime: read(table.equationOfTime),
      parallax: table.parallax[index],
    };
  };

  /**
   * As seen from a point, with parallax and diurnal aberration but no air.
   * @param {SunAt} sun @param {Point} point @param {number} at
   */
  function seen(sun, { latitude, longitude }, at) {
    const { declination, hourAngle, parallax } = sun(at);
    const [sine, cosine] = [sin(latitude), cos(latitude)];
    const normal = 1 / Math.sqrt(cosine ** 2 + AXIS_RATIO_SQUARED * sine ** 2);
    const outward = cos(declination) * cos(hourAngle + longitude) - sin(parallax) * normal * cosine;
    const east = -cos(declination) * sin(hourAngle + longitude) + SPIN * normal * cosine;
    const polar = sin(declination) - sin(parallax) * normal * AXIS_RATIO_SQUARED * sine;
    const [north, up] = [polar * cosine - outward * sine, polar * sine + outward * cosine];
    return {
      east,
      north,
      altitude: atan2(up, Math.hypot(east, north)),
      azimuth: wrap360(atan2(east, north)),
    };
  }

  /**
   * The instant nearest `near` at which the Sun has that hour angle.
   * @param {SunAt} sun @param {number} longitude @param {number} near @param {number} hourAngle
   */
  function meridian(sun, longitude, near, hourAngle) {
    let at = near;
    for (let step = 0; step < 3; step++)
      at += wrap180(hourAngle - sun(at).hourAngle - longitude) * SECONDS_PER_DEGREE;
    return at;
  }

  return { from, seen, meridian };
})();
