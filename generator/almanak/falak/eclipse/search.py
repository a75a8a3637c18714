from datetime import date
from functools import lru_cache

import numpy as np

from almanak.falak.clock import Clock, date_of, day_number
from almanak.falak.eclipse.local import LocalEclipse, local_eclipse
from almanak.falak.eclipse.lunar import lunar_eclipse
from almanak.falak.eclipse.model import GlobalEclipse
from almanak.falak.eclipse.solar import solar_eclipse
from almanak.falak.eclipse.track import Track
from almanak.sky.ephemeris import Sky
from almanak.sky.position import Observer
from almanak.sky.units import DAY_S

# A Moon farther than 1.62° from the Sun, or from the shadow's axis, gives no eclipse; the rest is for
# the half hour by which a sample may miss.
_LIMIT_DEG = 1.7


def eclipses_of_year(sky: Sky, year: int) -> list[GlobalEclipse]:
    """Return the eclipses that are greatest within the year by UTC, in order of time."""
    return [eclipse for eclipse in _around(sky, year) if _year_of(eclipse.greatest_s) == year]


def local_eclipses_of_year(sky: Sky, year: int, observer: Observer, clock: Clock) -> list[LocalEclipse]:
    """Return a year's eclipses by local clocks, seen or not. One seen across New Year is in both years."""
    eclipses = _around(sky, year)
    first_s, end_s = clock.instant_s(date(year, 1, 1)), clock.instant_s(date(year + 1, 1, 1))
    return [
        local
        for local in (local_eclipse(sky, eclipse, observer) for eclipse in eclipses)
        if any(
            first_s <= time_s < end_s
            for time_s in (local.eclipse.greatest_s, *(local.seen.span_s if local.seen else ()))
        )
    ]


@lru_cache(maxsize=64)
def _around(sky: Sky, year: int) -> tuple[GlobalEclipse, ...]:
    """Return the eclipses of a year and of one more day at each end, which is enough for any time zone."""
    sky.require_year(year)
    first, last = day_number(date(year, 1, 1)) - 1, day_number(date(year, 12, 31)) + 1
    hours_s = np.arange(first * DAY_S, (last + 1) * DAY_S, 3600.0)
    elongation_deg = sky.moon(hours_s).separation_deg(sky.sun(hours_s))
    miss_deg = np.minimum(elongation_deg, 180 - elongation_deg)
    inner = miss_deg[1:-1]
    nearest = 1 + np.flatnonzero((inner < _LIMIT_DEG) & (inner < miss_deg[:-2]) & (inner <= miss_deg[2:]))
    found = (
        (solar_eclipse if elongation_deg[hour] < 90 else lunar_eclipse)(sky, Track.around(sky, hours_s[hour]))
        for hour in nearest
    )
    return tuple(eclipse for eclipse in found if eclipse)


def _year_of(time_s: float) -> int:
    return date_of(int(time_s // DAY_S)).year
