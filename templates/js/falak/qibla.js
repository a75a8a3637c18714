/* global Angles, FIELD */
/* exported Qibla */
"use strict";

/** The direction of the Ka'bah on the three models of falak/qibla.py. */
const Qibla = (() => {
  const { sin, cos, atan2, wrap180, wrap360, RADIAN } = Angles;
  const { kaaba, radius, flattening, sphereRadius } = FIELD.qibla;

  /** Simpson's rule, which is ample for these nearly constant functions.
   * @param {(x: number) => number} value @param {number} start @param {number} end */
  function integral(value, start, end) {
    const steps = 64;
    const width = (end - start) / steps;
    let sum = value(start) + value(end);
    for (let step = 1; step < steps; step++) sum += (step % 2 ? 4 : 2) * value(start + step * width);
    return (sum * width) / 3;
  }

  /** @param {number} latitude @param {number} factor */
  const scaled = (latitude, factor) => atan2(factor * sin(latitude), cos(latitude));

  /**
   * The shortest line, on the auxiliary sphere (Karney 2013, "Algorithms for geodesics", equations 5-8).
   * With the start southern and the further from the equator, the longitude reached grows with the azimuth,
   * so halving finds it even near the antipode, where Vincenty's iteration fails.
   * @param {number} from @param {number} to Latitudes.
   * @param {number} eastward The difference in longitude.
   * @param {number} a @param {number} f
   */
  function geodesic(from, to, eastward, a, f) {
    const swapped = Math.abs(from) < Math.abs(to);
    const mirrored = (swapped ? to : from) > 0;
    const [β1, β2] = (swapped ? [to, from] : [from, to]).map((φ) => scaled(mirrored ? -φ : φ, 1 - f));

    /** @param {number} α1 */
    function follow(α1) {
      const sinα0 = sin(α1) * cos(β1);
      const northward1 = cos(α1) * cos(β1);
      const northward2 = Math.sqrt(Math.max(northward1 ** 2 + sin(β1 - β2) * sin(β1 + β2), 0));
      const [σ1, σ2] = [atan2(sin(β1), northward1), atan2(sin(β2), northward2)];
      const ω12 = atan2(sinα0 * sin(β2), northward2) - atan2(sinα0 * sin(β1), northward1);
      const k2 = ((f * (2 - f)) / (1 - f) ** 2) * (1 - sinα0 ** 2);
      const stretch = (/** @type {number} */ σ) => Math.sqrt(1 + k2 * sin(σ) ** 2);
      return {
        α2: atan2(sinα0, northward2),
        λ12: ω12 - f * sinα0 * integral((σ) => (2 - f) / (1 + (1 - f) * stretch(σ)), σ1, σ2),
        length: () => a * (1 - f) * RADIAN * integral(stretch, σ1, σ2),
      };
    }

    let [low, high] = [0, 180];
    for (let step = 0; step < 56; step++) {
      const middle = (low + high) / 2;
      if (follow(middle).λ12 < Math.abs(eastward)) low = middle;
      else high = middle;
    }
    const { α2, length } = follow(low);
    const fromPole = swapped === mirrored ? (swapped ? α2 : low) : 180 - (swapped ? α2 : low);
    return { azimuth: wrap360(eastward < 0 ? -fromPole : fromPole), distance: length() };
  }

  /** Along a sphere, in metres. @param {Point} from @param {Point} to */
  function apart(from, to) {
    const [φ1, φ2, λ] = [from.latitude, to.latitude, to.longitude - from.longitude];
    const across = Math.hypot(cos(φ2) * sin(λ), cos(φ1) * sin(φ2) - sin(φ1) * cos(φ2) * cos(λ));
    return sphereRadius * Math.atan2(across, sin(φ1) * sin(φ2) + cos(φ1) * cos(φ2) * cos(λ));
  }

  /**
   * The azimuth is NaN at the Ka'bah and at its antipode.
   * @param {Point} point @param {string} model
   * @returns {Direction}
   */
  function direction(point, model = FIELD.qibla.model) {
    const factor = model === "geocentric" ? (1 - flattening) ** 2 : 1;
    const [a, f] = model === "ellipsoid" ? [radius, flattening] : [sphereRadius, 0];
    const eastward = wrap180(kaaba.longitude - point.longitude);
    const { azimuth, distance } = geodesic(
      scaled(point.latitude, factor),
      scaled(kaaba.latitude, factor),
      eastward,
      a,
      f
    );
    const toKaaba = apart(point, kaaba);
    const toAntipode = Math.PI * sphereRadius - toKaaba;
    return {
      azimuth: Math.min(toKaaba, toAntipode) < FIELD.qibla.undefinedWithin ? NaN : azimuth,
      distance,
      near:
        toKaaba < FIELD.qibla.nearKaaba ? "kaaba" : toAntipode < FIELD.qibla.nearAntipode ? "antipode" : null,
    };
  }

  /** The most that the qibla turns if the position is some metres out. @param {Point} point @param {number} metres */
  function doubt(point, metres) {
    const share = metres / (sphereRadius * Math.sin(apart(point, kaaba) / sphereRadius));
    const meridians = (metres / sphereRadius / RADIAN) * Math.abs(Angles.tan(point.latitude));
    return share < 1 ? Math.min(Angles.asin(share) + meridians, 180) : 180;
  }

  return { direction, apart, doubt };
})();
