"""The Sun and the Moon minute by minute through one eclipse. Every place reads the same samples."""

from dataclasses import dataclass

import numpy as np

from almanak.sky.angles import Floats
from almanak.sky.ephemeris import Sky
from almanak.sky.position import Position

_STEP_S = 60.0
# No eclipse lasts seven hours, and a track is centred on the hour nearest its middle.
_HALF_SPAN_S = 4 * 3600


@dataclass(frozen=True, eq=False)
class Track:
    time_s: Floats
    sun: Position
    moon: Position

    @classmethod
    def around(cls, sky: Sky, middle_s: float) -> "Track":
        time_s = middle_s + np.arange(-_HALF_SPAN_S, _HALF_SPAN_S + 1, _STEP_S)
        return cls(time_s, sky.sun(time_s), sky.moon(time_s))

    def zeros_s(self, values: Floats) -> list[float]:
        """Return when a smooth quantity is zero, in order of time.

        Bessel's formula puts a parabola through each step, so a totality shorter than a step is found too.
        """
        second = np.diff(values, 2)
        start, bend = values[1:-2], (second[:-1] + second[1:]) / 4
        slope = values[2:-1] - start - bend
        with np.errstate(invalid="ignore", divide="ignore"):
            # This form of the quadratic's roots stays exact where the bend vanishes.
            half = -(slope + np.copysign(np.sqrt(slope**2 - 4 * bend * start), slope)) / 2
            shares = np.array([start / half, half / bend])
        times_s = self.time_s[1:-2] + shares * _STEP_S
        return sorted(times_s[(shares >= 0) & (shares < 1)].tolist())

    def least_s(self, values: Floats) -> float:
        """Return when a smooth quantity is least."""
        lowest = min(max(int(values.argmin()), 1), len(values) - 2)
        before, at, after = values[lowest - 1 : lowest + 2]
        share = (before - after) / (2 * (before - 2 * at + after))
        return float(self.time_s[lowest] + min(max(share, -1), 1) * _STEP_S)
