"""The Sun as a parabola for each day, which every place shares. It holds the Sun to 0.03″.

Arrays are repeated for each of `TIMES`, since NumPy is twice as quick when it need not broadcast.
"""

from dataclasses import dataclass
from functools import lru_cache
from math import tau
from typing import NamedTuple

import numpy as np

from almanak.falak.prayer.times import DAY_TIMES, TIMES
from almanak.sky.angles import Floats, cos_deg, sin_deg
from almanak.sky.ephemeris import Sky
from almanak.sky.units import DAY_S

_USUAL_HOUR_ANGLES_DEG = np.array([[time.usual_hour_angle_deg] for time in DAY_TIMES], dtype=np.float64)
SIDES = np.sign(_USUAL_HOUR_ANGLES_DEG)
"""This column has −1 for each time before noon, and +1 for each after it."""


class Parabolas:
    """Each day has a parabola through a quantity's values at 12:00 UT of that day and its two neighbours."""

    def __init__(self, values: Floats, at_noon: Floats) -> None:
        before, now, after = values[:-2], values[1:-1], values[2:]
        self._at_noon = _for_each_time(at_noon)
        self._rate = _for_each_time((after - before) / 2)
        self._bend = _for_each_time((after + before) / 2 - now)

    def __call__(self, days_from_noon: Floats) -> Floats:
        value = self._bend * days_from_noon
        value += self._rate
        value *= days_from_noon
        value += self._at_noon
        return value


class HeldSun(NamedTuple):
    """Each day has one reading of the Sun, which serves that whole day."""

    sin_declination: Floats
    cos_declination: Floats
    transit_s: Floats
    """The transit is that at Greenwich: 12:00 UT less the equation of time."""

    @classmethod
    def read(cls, sky: Sky, days: range, at_s: Floats) -> "HeldSun":
        sun = sky.sun(at_s)
        transit_s = (np.arange(days.start, days.stop) + 0.5) * DAY_S - sun.equation_of_time_s
        return cls(sin_deg(sun.declination_deg), cos_deg(sun.declination_deg), transit_s)


@dataclass(frozen=True, eq=False)
class DailySun:
    """This holds the Sun through a run of days, in the form that the solver needs."""

    noon_s: Floats
    """This is 12:00 UT of each day."""
    sin_declination: Parabolas
    gain: Parabolas
    """The Sun's hour angle at Greenwich is this far ahead of the time since 12:00 UT, in days."""
    first_guess: Floats
    """This is roughly when each time falls at Greenwich, in days from 12:00 UT."""
    days_per_radian: Floats
    """A radian of hour angle takes this many days, which is negative for the times before noon."""
    at_0h: HeldSun
    has_leap_second: bool


@lru_cache(maxsize=8)
def daily_sun(sky: Sky, days: range) -> DailySun:
    noon_s = (np.arange(days.start - 1, days.stop + 1) + 0.5) * DAY_S
    sun = sky.sun(noon_s)
    sine, gain = sin_deg(sun.declination_deg), sun.hour_angle_deg()[1:-1] / 360
    return DailySun(
        noon_s=_for_each_time(noon_s[1:-1]),
        sin_declination=Parabolas(sine, sine[1:-1]),
        # The hour angle jumps at a leap second, so its changes are read from the equation of time.
        gain=Parabolas(sun.equation_of_time_s / DAY_S, gain),
        first_guess=_USUAL_HOUR_ANGLES_DEG / 360 - gain,
        days_per_radian=(SIDES / tau).repeat(len(days), axis=1),
        at_0h=HeldSun.read(sky, days, noon_s[1:-1] - DAY_S / 2),
        has_leap_second=bool(sky.tt_minus_utc_s(noon_s[0]) != sky.tt_minus_utc_s(noon_s[-1])),
    )


def _for_each_time(values: Floats) -> Floats:
    return np.tile(values, (len(TIMES), 1))
