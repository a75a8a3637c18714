"""The Sun as a parabola for each day, which every place shares. It holds the Sun to 0.03″."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from almanak.sky.angles import Floats, Numbers, cos_deg, sin_deg
from almanak.sky.ephemeris import Sky
from almanak.sky.units import DAY_S


class Parabolas:
    """Through the values at 12:00 UT of each day and its two neighbours."""

    def __init__(self, values: Floats, at_noon: Floats) -> None:
        before, now, after = values[:-2], values[1:-1], values[2:]
        self._at_noon, self._rate, self._bend = at_noon, (after - before) / 2, (after + before) / 2 - now

    def __call__(self, days_from_noon: Numbers) -> Floats:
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
    sine_at_0h: Floats
    cosine_at_0h: Floats
    equation_of_time_at_0h_s: Floats
    has_leap_second: bool


@lru_cache(maxsize=16)
def daily_sun(sky: Sky, days: range) -> DailySun:
    noon_s = (np.arange(days.start - 1, days.stop + 1) + 0.5) * DAY_S
    sun, at_0h = sky.sun(noon_s), sky.sun(noon_s[1:-1] - DAY_S / 2)
    sine = sin_deg(sun.declination_deg)
    return DailySun(
        noon_s=noon_s[1:-1],
        sine=Parabolas(sine, sine[1:-1]),
        # The hour angle jumps at a leap second, so its changes are read from the equation of time.
        gain=Parabolas(sun.equation_of_time_s / DAY_S, sun.hour_angle_deg()[1:-1] / 360),
        sine_at_0h=sin_deg(at_0h.declination_deg),
        cosine_at_0h=cos_deg(at_0h.declination_deg),
        equation_of_time_at_0h_s=at_0h.equation_of_time_s,
        has_leap_second=bool(sky.tt_minus_utc_s(noon_s[0]) != sky.tt_minus_utc_s(noon_s[-1])),
    )
