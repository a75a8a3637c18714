"""The yearly moments, istiwa a'zam: the Sun over the Ka'bah, and over its antipode."""

from dataclasses import dataclass
from datetime import date
from functools import lru_cache
from typing import Literal

import numpy as np

from almanak.falak.clock import day_number
from almanak.falak.qibla import Ellipsoid, Kaaba
from almanak.sky.angles import wrap_180
from almanak.sky.ephemeris import Sky
from almanak.sky.events import meridian_time
from almanak.sky.position import Observer
from almanak.sky.units import DAY_S, SECONDS_PER_DEGREE

TransitKind = Literal["zenith", "antipode"]

# Each transit is the nearest in a span that lies on one side of a solstice.
_SPANS: tuple[tuple[TransitKind, int, int], ...] = (
    ("antipode", 1, 1),
    ("zenith", 5, 10),
    ("zenith", 6, 28),
    ("antipode", 11, 10),
)
_SPAN_DAYS = 35


@dataclass(frozen=True)
class Transit:
    kind: TransitKind
    time_s: float
    miss_deg: float
    """The Sun passes this far from the zenith."""
    miss_geocentric_deg: float
    miss_reduced_deg: float
    """This and `miss_geocentric_deg` use the other latitudes by which some authors pick the day."""


@dataclass(frozen=True)
class TransitView:
    altitude_deg: float
    azimuth_deg: float
    error_deg: float
    """The shadow's line lies this far clockwise of the qibla. It is NaN where there is no qibla."""


@lru_cache(maxsize=64)
def yearly_transits(sky: Sky, year: int, kaaba: Kaaba, ellipsoid: Ellipsoid) -> tuple[Transit, ...]:
    """Return the year's four transits that pass nearest the zenith of the Ka'bah or of its antipode."""
    latitudes_deg = np.array(
        [
            kaaba.latitude_deg,
            ellipsoid.geocentric_deg(kaaba.latitude_deg),
            ellipsoid.reduced_deg(kaaba.latitude_deg),
        ]
    )
    transits = []
    for kind, month, day in _SPANS:
        sign, longitude_deg = (
            (1, kaaba.longitude_deg) if kind == "zenith" else (-1, kaaba.longitude_deg - 180)
        )
        days = day_number(date(year, month, day)) + np.arange(_SPAN_DAYS, dtype=np.float64)
        time_s = meridian_time(
            sky.sun, longitude_deg, days * DAY_S + (180 - longitude_deg) * SECONDS_PER_DEGREE
        )
        misses_deg = np.abs(sky.sun(time_s).declination_deg[:, None] - sign * latitudes_deg)
        nearest = misses_deg[:, 0].argmin()
        transits.append(Transit(kind, float(time_s[nearest]), *misses_deg[nearest].tolist()))
    return tuple(transits)


def view_transit(sky: Sky, transit: Transit, observer: Observer, qibla_deg: float) -> TransitView:
    sun = sky.sun(transit.time_s).topocentric(observer)
    # A line has no front or back, so the error is brought within -90..90.
    error_deg = wrap_180(2 * (sun.azimuth_deg - qibla_deg)) / 2
    return TransitView(float(sun.altitude_deg), float(sun.azimuth_deg), float(error_deg))
