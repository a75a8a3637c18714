"""The daily moments: the Sun in the qibla's vertical plane, or in one at a set angle to it."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from itertools import groupby
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from almanak.falak.clock import Clock, date_of, day_number
from almanak.falak.rashd.plane import crossings, window_s
from almanak.sky.angles import Floats, cos_deg, tan_deg, wrap_180
from almanak.sky.ephemeris import Sky
from almanak.sky.position import Observer
from almanak.sky.units import DAY_S

OFFSETS_DEG = (0.0, 45.0, 90.0, 315.0)
"""These usual angles from the qibla's plane can be laid out without a protractor."""
TOLERANCE_DEG = 0.25
LOWEST_GOOD_DEG, HIGHEST_GOOD_DEG = 5.0, 75.0
"""A lower Sun casts a faint shadow; a higher one a short shadow that turns fast."""
HANDIEST_DEG = (15.0, 60.0)  # A metre's stick then casts 0.6 to 3.7 m of shadow.

DayKind = Literal["never", "night", "one", "two"]
"""On a day the Sun never reaches the plane, crosses it only at night, or gives one or two moments."""
_DAY_KINDS: tuple[DayKind, ...] = ("never", "night", "one", "two")


@dataclass(frozen=True)
class Season:
    first: date
    last: date
    kind: DayKind


@dataclass(frozen=True)
class Moments:
    """These parallel arrays hold every moment of some days with the Sun up, in time order."""

    days: range
    offsets_deg: tuple[float, ...]
    time_s: Floats
    day: NDArray[np.int64]
    """This is the local date's day number."""
    offset_deg: Floats
    altitude_deg: Floats
    azimuth_deg: Floats
    shadow_to_qibla_deg: Floats
    """The qibla lies this far clockwise of the shadow, seen from the stick to the tip."""
    before_s: Floats
    after_s: Floats
    """The shadow is within `TOLERANCE_DEG` from `before_s` before the moment until this long after it."""
    poor: NDArray[np.bool_]
    best: NDArray[np.bool_]
    """A day's best moment has the widest window with the Sun 15°-60° high, or is the nearest to that."""
    _kinds: NDArray[np.int64]

    @property
    def shadow_per_metre(self) -> Floats:
        return 1 / tan_deg(self.altitude_deg)

    def day_kinds(self, offset_deg: float) -> list[DayKind]:
        """Return the kind of each of `days`, for the plane at one of the offsets."""
        return [_DAY_KINDS[kind] for kind in self._kinds[self.offsets_deg.index(offset_deg)].tolist()]

    def seasons(self, offset_deg: float) -> list[Season]:
        """Group the days into runs of one kind, for the plane at one of the offsets."""
        seasons, first = [], self.days.start
        for kind, run in groupby(self.day_kinds(offset_deg)):
            length = len(list(run))
            seasons.append(Season(date_of(first), date_of(first + length - 1), kind))
            first += length
        return seasons


def excess_deg(altitude_deg: Floats) -> Floats:
    """Return how far the Sun is too high or too low for a good measurement; 0 where it is neither."""
    return np.abs(altitude_deg - np.clip(altitude_deg, LOWEST_GOOD_DEG, HIGHEST_GOOD_DEG))


def daily_moments(
    sky: Sky,
    observer: Observer,
    clock: Clock,
    qibla_deg: float,
    first: date,
    last: date,
    offsets_deg: Sequence[float] = OFFSETS_DEG,
) -> Moments:
    """Return the moments on the local dates `first` to `last`, for each offset from the qibla's plane."""
    days, offsets = range(day_number(first), day_number(last) + 1), np.array(offsets_deg, dtype=np.float64)
    plane, time_s = crossings(sky, observer, qibla_deg + offsets, days)
    day = (clock.wall_s(time_s) // DAY_S).astype(np.int64)
    sun = sky.sun(time_s).topocentric(observer)
    wanted = (day >= days.start) & (day < days.stop)
    visible = np.flatnonzero(wanted & (sun.up_km > 0))
    visible = visible[np.argsort(time_s[visible], kind="stable")]

    kinds = np.zeros((len(offsets), len(days)), dtype=np.int64)
    kinds[plane[wanted], day[wanted] - days.start] = _DAY_KINDS.index("night")
    np.add.at(kinds, (plane[visible], day[visible] - days.start), 1)

    time_s, day, offset_deg = time_s[visible], day[visible], offsets[plane[visible]]
    altitude_deg, azimuth_deg = sun.altitude_deg[visible], sun.azimuth_deg[visible]
    sun_ahead = cos_deg(azimuth_deg - qibla_deg - offset_deg) > 0
    before_s, after_s = window_s(sky, observer, time_s, TOLERANCE_DEG)
    awkward_deg = np.abs(altitude_deg - np.clip(altitude_deg, *HANDIEST_DEG))
    ranked = np.lexsort((-np.minimum(before_s, after_s), awkward_deg, excess_deg(altitude_deg), day))
    best = np.zeros(len(day), dtype=bool)
    best[ranked[np.unique(day[ranked], return_index=True)[1]]] = True
    return Moments(
        days,
        tuple(offsets.tolist()),
        time_s,
        day,
        offset_deg,
        altitude_deg,
        azimuth_deg,
        wrap_180(np.where(sun_ahead, 180, 0) - offset_deg),
        before_s,
        after_s,
        excess_deg(altitude_deg) > 0,
        best,
        np.minimum(kinds, _DAY_KINDS.index("two")),
    )
