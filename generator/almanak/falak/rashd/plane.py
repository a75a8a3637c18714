"""When the Sun stands in a vertical plane."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from almanak.sky.angles import (
    Floats,
    Numbers,
    arccos_deg,
    arcsin_deg,
    arctan2_deg,
    cos_deg,
    sin_deg,
    tan_deg,
    wrap_180,
)
from almanak.sky.ephemeris import Sky
from almanak.sky.events import root_between
from almanak.sky.position import Observer
from almanak.sky.units import DAY_S, SECONDS_PER_DEGREE

_BOTH_SIDES = np.array([-1.0, 1.0])
_IN_PLANE_KM = 2.0  # 0.003″ at the Sun's distance.


class _Swing(NamedTuple):
    """The sine of the Sun's distance from a plane is `reach` cos δ cos(t − `peak_deg`) + `lean` sin δ."""

    reach: Floats
    peak_deg: Floats
    lean: Floats


def _swing(latitude_deg: Numbers, plane_deg: Floats) -> _Swing:
    with_sine, with_cosine = -cos_deg(plane_deg), sin_deg(latitude_deg) * sin_deg(plane_deg)
    return _Swing(
        # The east-west plane on the equator has no reach at all, and the formulas divide by it.
        np.maximum(np.hypot(with_sine, with_cosine), 1e-15),
        arctan2_deg(with_sine, with_cosine),
        -cos_deg(latitude_deg) * sin_deg(plane_deg),
    )


def _declination_per_degree(sky: Sky, time_s: Floats) -> Floats:
    """Return how far the declination moves while the hour angle grows by one degree."""
    half_s = SECONDS_PER_DEGREE / 2
    return sky.sun(time_s + half_s).declination_deg - sky.sun(time_s - half_s).declination_deg


def crossings(
    sky: Sky, observer: Observer, planes_deg: Floats, days: range
) -> tuple[NDArray[np.intp], Floats]:
    """Return the plane and the instant of every crossing, by day or night, of the planes at those azimuths.

    The Sun is farthest from a plane twice a day, and moves one way in between. So each stretch between those
    turning points holds one crossing or none, however close two crossings come. `days` are day numbers;
    the result reaches beyond them at both ends, enough for any time zone.
    """
    turning_s = _turning_points_s(sky, observer, planes_deg, range(days.start - 2, days.stop + 2))

    sines, cosines = sin_deg(planes_deg), cos_deg(planes_deg)

    def distance_km(time_s: Floats, plane: NDArray[np.intp]) -> Floats:
        sun = sky.sun(time_s).topocentric(observer)
        right_km = sun.east_km * cosines[plane] - sun.north_km * sines[plane]
        return np.where(np.abs(right_km) < _IN_PLANE_KM, 0, right_km)

    farthest_km = distance_km(turning_s, np.arange(len(planes_deg))[:, None])
    to_the_right = farthest_km > 0
    plane, stretch = np.nonzero(to_the_right[:, :-1] != to_the_right[:, 1:])
    if not plane.size:
        return plane, np.empty(0)
    start_s, end_s = turning_s[plane, stretch], turning_s[plane, stretch + 1]

    # Along a stretch the distance follows half a cosine, so against this variable it is nearly straight.
    def instant_s(straightened_s: Floats) -> Floats:
        return start_s + (end_s - start_s) * arccos_deg(1 - straightened_s / DAY_S) / 180

    root_s = root_between(
        lambda straightened_s: distance_km(instant_s(straightened_s), plane),
        np.zeros_like(start_s),
        np.full_like(start_s, 2 * DAY_S),
        (farthest_km[plane, stretch], farthest_km[plane, stretch + 1]),
    )
    return plane, instant_s(root_s)


def _turning_points_s(sky: Sky, observer: Observer, planes_deg: Floats, days: range) -> Floats:
    """Return a row for each plane, with the two instants a day at which the Sun is farthest from it."""
    reach, peak_deg, lean = _swing(observer.latitude_deg, planes_deg[:, None])
    half_days = np.arange(2 * days.start, 2 * days.stop)
    sign = np.where(half_days % 2 == 0, 1, -1)
    mean_s = (180 * (half_days + 1) + peak_deg - observer.longitude_deg) * SECONDS_PER_DEGREE
    sun = sky.sun(mean_s)
    # The declination's drift moves a turning point; in a plane close to the equator's, by hours.
    drift = _declination_per_degree(sky, mean_s) * (sign * lean / reach - tan_deg(sun.declination_deg))
    wanted_deg = peak_deg + 90 * (1 - sign) + arcsin_deg(np.clip(drift, -1, 1))
    turning_s = (
        mean_s + wrap_180(wanted_deg - sun.hour_angle_deg(observer.longitude_deg)) * SECONDS_PER_DEGREE
    )
    return np.maximum.accumulate(turning_s, axis=1)


def window_s(sky: Sky, observer: Observer, time_s: Floats, tolerance_deg: float) -> tuple[Floats, Floats]:
    """Return how long before and after a crossing the Sun is up, with its azimuth within the tolerance."""
    sun = sky.sun(time_s)
    hour_angle_deg, drift = sun.hour_angle_deg(observer.longitude_deg), _declination_per_degree(sky, time_s)
    # From the Earth's centre throughout: near the zenith even aberration is a large share of the tolerance.
    plane_deg = sun.geocentric(observer).azimuth_deg
    # Axes: the edge of the tolerance, which of its two crossings, and the moment.
    reach, peak_deg, lean = _swing(
        observer.latitude_deg, plane_deg + tolerance_deg * _BOTH_SIDES[:, None, None]
    )
    sides = _BOTH_SIDES[:, None]

    def edge_deg(declination_deg: Floats, limit: float = np.inf) -> Floats:
        cosine = np.clip(-lean / reach * tan_deg(declination_deg), -limit, limit)
        return wrap_180(peak_deg + sides * arccos_deg(cosine) - hour_angle_deg)

    # An edge just out of reach may come within it as the declination drifts, so start from the nearest miss.
    edges_deg = edge_deg(sun.declination_deg + drift * edge_deg(sun.declination_deg, limit=1))
    half_day_deg = arccos_deg(-tan_deg(observer.latitude_deg) * tan_deg(sun.declination_deg))
    limits_deg = np.concatenate([*edges_deg, wrap_180(sides * half_day_deg - hour_angle_deg)])
    before_deg = np.where(limits_deg <= 0, -limits_deg, 180).min(axis=0)
    after_deg = np.where(limits_deg >= 0, limits_deg, 180).min(axis=0)
    return before_deg * SECONDS_PER_DEGREE, after_deg * SECONDS_PER_DEGREE
