"""The crescent's path from sunset to moonset, for an observer who points an instrument at it."""

from collections.abc import Sequence
from itertools import pairwise
from math import ceil, floor
from typing import NamedTuple

import numpy as np

from almanak.falak.hilal.evening import SunAndMoon
from almanak.sky.angles import Floats
from almanak.sky.ephemeris import Sky
from almanak.sky.position import Observer

MOST_MINUTES = 90
"""A path that lasts longer than this, as it may far from the equator, is given every few minutes."""


class MoonPath(NamedTuple):
    time_s: Floats
    altitude_apparent_deg: Floats
    azimuth_deg: Floats


def moon_paths(sky: Sky, observer: Observer, spans_s: Sequence[tuple[float, float]]) -> list[MoonPath]:
    """Return the Moon's place at the whole minutes of each (sunset, moonset), computed in one pass."""
    if not spans_s:
        return []
    minutes = []
    for sunset_s, moonset_s in spans_s:
        step = max(1, ceil((moonset_s - sunset_s) / 60 / MOST_MINUTES))
        minutes.append(np.arange(ceil(sunset_s / 60), floor(moonset_s / 60) + 1, step, dtype=float))
    time_s = 60 * np.concatenate(minutes)
    if not time_s.size:
        return [MoonPath(time_s, time_s, time_s) for _ in spans_s]
    seen = SunAndMoon(sky, observer, time_s)
    table = np.array([time_s, seen.altitude_apparent_deg, seen.moon_azimuth_deg])
    return [MoonPath(*table[:, start:end]) for start, end in pairwise(np.cumsum([0, *map(len, minutes)]))]
