"""Whether a criterion is met on an evening, where, and by how much."""

from dataclasses import dataclass
from datetime import date
from functools import lru_cache

import numpy as np

from almanak.falak.clock import day_number
from almanak.falak.hijri_month import HijriMonth
from almanak.falak.hilal.conjunction import conjunction_s
from almanak.falak.hilal.criteria import AFTER_CONJUNCTION, Criterion, Limit, Markaz, Measure
from almanak.falak.hilal.evening import SUN_PARALLAX_DEG, SUNSET_ALTITUDE_DEG, Sunset, mean_noon_s
from almanak.falak.hilal.territories import coast
from almanak.sky.angles import Floats, arccos_deg, cos_deg, floats, sin_deg
from almanak.sky.ephemeris import Sky
from almanak.sky.events import altitude_time, meridian_time
from almanak.sky.position import Observer
from almanak.sky.units import DAY_S

KNIFE_EDGE = {"deg": 0.1, "hours": 0.1, "minutes": 0.5}
"""Within these margins, by unit, another refraction or reference point may change a verdict."""

_WELLINGTON = Observer(-41.2889, 174.7772)
_DAWN_ALTITUDE_DEG = -18.0


@dataclass(frozen=True)
class Verdict:
    """A verdict says whether a criterion is met on an evening, and which limit decides it.

    That is the limit with the least to spare, at the point where the criterion does best.
    """

    evening: date
    met: bool
    knife_edge: bool
    measure: str
    """This is a `Measure`, or `before_dawn_hours`: the time from conjunction to dawn at Wellington."""
    value: float
    minimum: float
    margin: float
    latitude_deg: float
    longitude_deg: float


@lru_cache(maxsize=4096)
def judge(sky: Sky, criterion: Criterion, month: HijriMonth, evening: date) -> Verdict:
    criterion, born_s, day = criterion.at(month), conjunction_s(sky, month), day_number(evening)

    def best_of(points: Observer) -> Verdict:
        return _best(criterion, evening, Sunset(sky, points, mean_noon_s(day, points.longitude_deg), born_s))

    if isinstance(markaz := criterion.where, Markaz):
        # Where clocks keep the date of the other side of the date line, so does the evening.
        point = Observer(np.array([markaz.latitude_deg]), np.array([markaz.longitude_deg]))
        return _best(criterion, evening, Sunset(sky, point, markaz.noon_s(evening), born_s))
    if criterion.where == "indonesia":
        return best_of(coast("indonesia-west"))
    by_midnight = best_of(_sunset_line(sky, (day + 1) * DAY_S))
    if by_midnight.met and not by_midnight.knife_edge:
        return by_midnight
    in_america = min(best_of(coast("america-west")), _before_dawn(sky, evening, born_s), key=_strength)
    return max(by_midnight, in_america, key=_strength)


def spare(criterion: Criterion, sunset: Sunset) -> Floats:
    """Return each point's margin over the criterion, in multiples of `KNIFE_EDGE`. It is met from 0 up."""
    return floats(
        np.min(
            [np.max([_spare(limit, sunset) for limit in need], axis=0) for need in _needs(criterion)], axis=0
        )
    )


def _needs(criterion: Criterion) -> tuple[tuple[Limit, ...], ...]:
    return (*criterion.needs, (AFTER_CONJUNCTION,))


def _spare(limit: Limit, sunset: Sunset) -> Floats:
    return floats((getattr(sunset, limit.measure) - limit.minimum) / _knife_edge(limit.measure))


def _knife_edge(measure: Measure | str) -> float:
    return KNIFE_EDGE[measure.rpartition("_")[2]]


def _strength(verdict: Verdict) -> float:
    """Return a verdict's margin in multiples of `KNIFE_EDGE`, so that degrees and hours can be compared."""
    return verdict.margin / _knife_edge(verdict.measure)


def _verdict(
    evening: date, measure: str, value: float, minimum: float, point: tuple[float, float]
) -> Verdict:
    margin = value - minimum
    return Verdict(
        evening, margin >= 0, abs(margin) < _knife_edge(measure), measure, value, minimum, margin, *point
    )


def _best(criterion: Criterion, evening: date, sunset: Sunset) -> Verdict:
    """Return the verdict at the one of the sunset's points where the criterion does best."""
    # Of points that do equally well, as all do in elongation at one instant, take the highest Moon's.
    at = int(np.nanargmax(spare(criterion, sunset) + 1e-5 * sunset.altitude_geocentric_deg))
    observer = sunset.observer
    point = float(floats(observer.latitude_deg)[at]), float(floats(observer.longitude_deg)[at])

    def by(limit: Limit) -> Verdict:
        return _verdict(
            evening, limit.measure, float(getattr(sunset, limit.measure)[at]), limit.minimum, point
        )

    return min((max(map(by, need), key=_strength) for need in _needs(criterion)), key=_strength)


def _sunset_line(sky: Sky, time_s: float) -> Observer:
    """Return the points where the Sun is setting at an instant. The crescent is never highest beyond 65°."""
    sun = sky.sun(time_s)
    latitude_deg = np.arange(-65, 65.1, 0.25)
    hour_angle_deg = arccos_deg(
        (
            sin_deg(SUNSET_ALTITUDE_DEG + SUN_PARALLAX_DEG)
            - sin_deg(latitude_deg) * sin_deg(sun.declination_deg)
        )
        / (cos_deg(latitude_deg) * cos_deg(sun.declination_deg))
    )
    longitude_deg = hour_angle_deg - sun.hour_angle_deg() % 360
    setting = longitude_deg >= -180
    return Observer(latitude_deg[setting], longitude_deg[setting])


def _before_dawn(sky: Sky, evening: date, born_s: float) -> Verdict:
    """Judge whether conjunction comes before the next day's fast would begin in New Zealand."""
    longitude_deg = _WELLINGTON.longitude_deg
    transit_s = meridian_time(sky.sun, longitude_deg, mean_noon_s(day_number(evening) + 1, longitude_deg))
    dawn_s = float(altitude_time(sky.sun, _WELLINGTON, transit_s, _DAWN_ALTITUDE_DEG, -1))
    point = float(_WELLINGTON.latitude_deg), float(longitude_deg)
    return _verdict(evening, "before_dawn_hours", (dawn_s - born_s) / 3600, 0.0, point)
