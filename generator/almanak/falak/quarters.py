"""The Moon's four phases: when it leads the Sun by 0°, 90°, 180° and 270° of apparent longitude."""

from datetime import date
from functools import lru_cache
from typing import Literal, NamedTuple

import numpy as np

from almanak.falak.clock import day_number
from almanak.falak.hijri_month import HijriMonth
from almanak.falak.hilal.conjunction import mean_conjunction_s, month_near
from almanak.sky.angles import Floats, wrap_180
from almanak.sky.ephemeris import Sky
from almanak.sky.events import root_between
from almanak.sky.units import DAY_S

Phase = Literal["new", "first_quarter", "full", "last_quarter"]
PHASES: tuple[Phase, ...] = ("new", "first_quarter", "full", "last_quarter")


class Quarter(NamedTuple):
    time_s: float
    phase: Phase
    month: HijriMonth
    """This is the month that this lunation's new Moon opens."""


@lru_cache(maxsize=64)
def quarters(sky: Sky, year: int) -> tuple[Quarter, ...]:
    """Return the phases of a year in order, with a few days to spare at each end for any time zone."""
    start_s, end_s = (day_number(date(each, 1, 1)) * DAY_S for each in (year, year + 1))
    first = month_near(start_s) - 1
    quarter_s = (mean_conjunction_s(first + 1) - mean_conjunction_s(first)) / 4
    counts = np.arange(4 * 15)
    mean_s = mean_conjunction_s(first) + counts * quarter_s
    wanted = (start_s - 2 * DAY_S < mean_s) & (mean_s < end_s + 2 * DAY_S)
    counts, mean_s = counts[wanted], mean_s[wanted]

    def past_deg(time_s: Floats) -> Floats:
        return wrap_180(sky.moon(time_s).longitude_deg - sky.sun(time_s).longitude_deg - 90 * counts)

    # A true phase is always within a day of the mean one.
    times_s = root_between(past_deg, mean_s - DAY_S, mean_s + DAY_S)
    return tuple(
        Quarter(time_s, PHASES[count % 4], first + count // 4)
        for time_s, count in zip(times_s.tolist(), counts.tolist(), strict=True)
    )
