/* global Angles, Clock, FIELD, Sun */
/* exported Rashd */
"use strict";

/** When the Sun stands in the qibla's vertical plane, or one at a set angle to it: falak/rashd/. */
const Rashd = (() => {
  const { sin, cos, tan, asin, acos, atan2, wrap180, SECONDS_PER_DEGREE } = Angles;
  const { offsets, tolerance, lowest, highest, handiest } = FIELD.rashd;

  /**
   * The sine of the Sun's distance from a plane is reach cos δ cos(t − peak) + lean sin δ.
   * @param {number} latitude @param {number} plane
   */
  function swing(latitude, plane) {
    const [withSine, withCosine] = [-cos(plane), sin(latitude) * sin(plane)];
    const reach = Math.max(Math.hypot(withSine, withCosine), 1e-15);
    return { peak: atan2(withSine, withCosine), leanPerReach: (-cos(latitude) * sin(plane)) / reach };
  }

  /** How far δ moves while the hour angle grows by a degree. @param {SunAt} sun @param {number} at */
  const drift = (sun, at) =>
    sun(at + SECONDS_PER_DEGREE / 2).declination - sun(at - SECONDS_PER_DEGREE / 2).declination;

  /**
   * By day or night. Between the Sun's two furthest points from a plane there is one crossing or none.
   * @param {SunAt} sun @param {Point} point @param {number} plane @param {number} first @param {number} last
   */
  function crossings(sun, point, plane, first, last) {
    const { peak, leanPerReach } = swing(point.latitude, plane);
    /** @param {number} at */
    function distance(at) {
      const { east, north } = Sun.seen(sun, point, at);
      return east * cos(plane) - north * sin(plane);
    }
    const found = [];
    let previous = NaN;
    for (let half = 2 * (first - 2); half < 2 * (last + 3); half++) {
      const sign = half % 2 ? -1 : 1;
      const mean = (180 * (half + 1) + peak - point.longitude) * SECONDS_PER_DEGREE;
      const { declination, hourAngle } = sun(mean);
      const shift = Math.max(-1, Math.min(1, drift(sun, mean) * (sign * leanPerReach - tan(declination))));
      const wanted = peak + 90 * (1 - sign) + asin(shift);
      const turning = mean + wrap180(wanted - hourAngle - point.longitude) * SECONDS_PER_DEGREE;
      if (turning <= previous) continue;
      found.push(Angles.root(distance, previous, turning));
      previous = turning;
    }
    return found.filter((at) => !isNaN(at));
  }

  /**
   * The seconds, both ways, for which the Sun is up and within the tolerance of the plane.
   * @param {SunAt} sun @param {Point} point @param {number} plane @param {number} at
   */
  function windowAround(sun, { latitude, longitude }, plane, at) {
    const { declination, hourAngle } = sun(at);
    const limits = [180];
    for (const side of [-1, 1]) {
      limits.push(wrap180(side * acos(-tan(latitude) * tan(declination)) - hourAngle - longitude));
      for (const edge of [plane - tolerance, plane + tolerance]) {
        const { peak, leanPerReach } = swing(latitude, edge);
        const reached = (/** @type {number} */ δ) =>
          wrap180(peak + side * acos(-leanPerReach * tan(δ)) - hourAngle - longitude);
        limits.push(reached(declination + drift(sun, at) * (reached(declination) || 0)));
      }
    }
    return Math.min(...limits.filter((limit) => !isNaN(limit)).map(Math.abs)) * SECONDS_PER_DEGREE;
  }

  /** @param {number} altitude @param {number[]} range */
  const outside = (altitude, [low, high]) => Math.max(low - altitude, altitude - high, 0);

  /** @param {Moment} one @param {Moment} other */
  const byMerit = (one, other) =>
    outside(one.altitude, handiest) - outside(other.altitude, handiest) || other.window - one.window;

  /**
   * For each of the local dates `first` to `last`, its moments in time order.
   * @param {SunAt} sun @param {Station} station @param {number} qibla @param {number} first @param {number} last
   */
  function daily(sun, station, qibla, first, last) {
    /** @type {RashdDay[]} */
    const days = Array.from({ length: last - first + 1 }, () => ({
      moments: [],
      crossed: offsets.map(() => false),
    }));
    offsets.forEach((offset, column) => {
      const plane = qibla + offset;
      for (const at of crossings(sun, station, plane, first, last)) {
        const day = days[Clock.dayAt(station.zone, at) - first];
        if (!day) continue;
        day.crossed[column] = true;
        const { altitude, azimuth } = Sun.seen(sun, station, at);
        if (altitude <= 0) continue;
        const way = FIELD.rashd.letters[2 * column + (cos(azimuth - plane) > 0 ? 0 : 1)];
        const poor = outside(altitude, [lowest, highest]) > 0;
        day.moments.push({
          at,
          column,
          way,
          altitude,
          window: windowAround(sun, station, plane, at),
          poor,
          best: false,
        });
      }
    });
    for (const { moments } of days) {
      if (moments.length) moments.sort(byMerit)[0].best = true;
      moments.sort((one, other) => one.at - other.at);
    }
    return days;
  }

  return { daily };
})();
