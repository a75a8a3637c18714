"""The Sun as a parabola for each day, which every place shares. It holds the Sun to 0.03″.

Arrays are repeated for each of `TIMES`, since NumPy is twice as quick when it need not broadcast.
"""

from dataclasses import dataclass
from functools import lru_cache
from math import tau

import numpy as np

from almanak.falak.prayer.methods import DHUHR, TIMES
from almanak.sky.angles import Floats, cos_deg, sin_deg
from almanak.sky.ephemeris import Sky
from almanak.sky.units import DAY_S

SIDES = np.sign(np.arange(len(TIMES), dtype=np.float64) - DHUHR)[:, None]
"""Which side of noon each time is on."""
_USUAL_HOUR_ANGLES_DEG = np.array([-112.0, -110.0, -91.0, -85.0, 0.0, 49.0, 91.0, 109.0])[:, None]


class Parabolas:
    """Through the values at 12:00 UT of each day and its two neighbours."""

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


@dataclass(frozen=True, eq=False)
class DailySun:
    noon_s: Floats
    """12:00 UT of each day."""
    sine: Parabolas
    """Of the declination."""
    gain: Parabolas
    """In days, what the Sun's hour angle at Greenwich is ahead of the time since 12:00 UT."""
    first_guess: Floats
    """Roughly when each time falls at Greenwich, in days from 12:00 UT."""
    days_per_radian: Floats
    """Of hour angle, with each time's side."""
    sine_at_0h: Floats
    cosine_at_0h: Floats
    transit_by_0h_s: Floats
    """12:00 UT less the equation of time at 00:00 UT."""
    has_leap_second: bool


@lru_cache(maxsize=8)
def daily_sun(sky: Sky, days: range) -> DailySun:
    noon_s = (np.arange(days.start - 1, days.stop + 1) + 0.5) * DAY_S
    sun, at_0h = sky.sun(noon_s), sky.sun(noon_s[1:-1] - DAY_S / 2)
    sine, gain = sin_deg(sun.declination_deg), sun.hour_angle_deg()[1:-1] / 360
    return DailySun(
        noon_s=_for_each_time(noon_s[1:-1]),
        sine=Parabolas(sine, sine[1:-1]),
        # The hour angle jumps at a leap second, so its changes are read from the equation of time.
        gain=Parabolas(sun.equation_of_time_s / DAY_S, gain),
        first_guess=_USUAL_HOUR_ANGLES_DEG / 360 - gain,
        days_per_radian=(SIDES / tau).repeat(len(days), axis=1),
        sine_at_0h=sin_deg(at_0h.declination_deg),
        cosine_at_0h=cos_deg(at_0h.declination_deg),
        transit_by_0h_s=noon_s[1:-1] - at_0h.equation_of_time_s,
        has_leap_second=bool(sky.tt_minus_utc_s(noon_s[0]) != sky.tt_minus_utc_s(noon_s[-1])),
    )


def _for_each_time(values: Floats) -> Floats:
    return np.tile(values, (len(TIMES), 1))
