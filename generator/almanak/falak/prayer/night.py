"""The middle of the night and the start of its last third, where a night runs from Maghrib to Fajr."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from almanak.falak.prayer.schedule import Schedule
from almanak.falak.prayer.times import FAJR, MAGHRIB
from almanak.sky.angles import Floats

NIGHT_TIMES = ("mid_night", "last_third")
_SHARES = np.array([[1 / 2], [2 / 3]])


@dataclass(frozen=True, eq=False)
class Nights:
    """Each array has a row for each of `NIGHT_TIMES`, and a column for the date on which a night begins."""

    exact_s: Floats
    time_s: Floats
    """These are whole minutes. The middle ends Isha's preferred time, so rounds down; the last third, up."""
    substituted: NDArray[np.bool_]
    """This says, for each date, whether either end of its night is a substituted time."""


def nights(times: Schedule) -> Nights:
    """Divide the nights between a schedule's dates, so that there is none for its last date."""
    start_s, end_s = times.exact_s[MAGHRIB, :-1], times.exact_s[FAJR, 1:]
    exact_s = start_s + _SHARES * (end_s - start_s)
    marked = (times.marks[MAGHRIB, :-1] > 0) | (times.marks[FAJR, 1:] > 0)
    time_s = 60 * np.array([np.floor(exact_s[0] / 60), np.ceil(exact_s[1] / 60)])
    return Nights(exact_s, time_s, marked & ~np.isnan(exact_s[0]))
