"""Smooth quantities, sampled once and then interpolated."""

from collections.abc import Callable, Mapping
from math import isnan
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from almanak.sky.angles import Floats

# Blocks lie on a fixed grid, so a value never depends on what else was asked for.
_BLOCK_DAYS = 64


class Cursor(NamedTuple):
    """A cursor says where some instants fall in a table."""

    interval: NDArray[np.intp]
    fraction: Floats


class InterpolationTable:
    """Each interval and column has one polynomial, through the samples on both sides of the interval.

    `sample` gives every column at the days asked for; angles must come unwrapped.
    It is called only for the blocks that are used, and only within the table's days and a few steps more.
    """

    def __init__(
        self,
        sample: Callable[[Floats], Mapping[str, Floats]],
        days: range,
        steps_per_day: int,
        points: int,
    ) -> None:
        self._sample = sample
        self._first_day = days.start
        self._steps_per_day = steps_per_day
        self._points = points
        self._intervals = len(days) * steps_per_day
        self._block = _BLOCK_DAYS * steps_per_day
        self._filled = [False] * (self._intervals // self._block + 1)
        self._coefficients: dict[str, Floats] = {}

    def locate(self, day: Floats) -> Cursor:
        """Find the interval in which each day falls, and sample any block that is not yet in the table.

        Raise `IndexError` for a day that is outside the table.
        """
        known = steps = (day - self._first_day) * self._steps_per_day
        first, last = _extremes(steps)
        if isnan(first):
            missing = np.isnan(steps)
            first, last = _extremes(steps[~missing])
            known = np.where(missing, first, steps)
        if first < 0 or last >= self._intervals:
            raise IndexError("a day is outside the table")
        interval = known.astype(np.intp)
        if not all(self._filled[int(first) // self._block : int(last) // self._block + 1]):
            self._fill(np.append(interval, int(first)))
        return Cursor(interval, steps - interval)

    def read(self, column: str, cursor: Cursor) -> Floats:
        """Interpolate one column at the cursor's instants, by Horner's rule."""
        coefficients, fraction = self._coefficients[column].take(cursor.interval, axis=1), cursor.fraction
        value: Floats = coefficients[0] * fraction
        for power in range(1, self._points - 1):
            value += coefficients[power]
            value *= fraction
        value += coefficients[-1]
        return value

    def _fill(self, interval: NDArray[np.intp]) -> None:
        for block in np.flatnonzero(np.bincount(interval // self._block)).tolist():
            if not self._filled[block]:
                self._fit(block * self._block, min((block + 1) * self._block, self._intervals))
                self._filled[block] = True

    def _fit(self, start: int, stop: int) -> None:
        offsets = np.arange(self._points) - (self._points // 2 - 1)
        to_coefficients = np.linalg.inv(np.vander(offsets))
        steps = np.arange(start + offsets[0], stop + offsets[-1])
        for name, values in self._sample(self._first_day + steps / self._steps_per_day).items():
            if name not in self._coefficients:
                self._coefficients[name] = np.zeros((self._points, self._intervals))
            windows = np.lib.stride_tricks.sliding_window_view(values, self._points)
            self._coefficients[name][:, start:stop] = np.einsum("cp,ip->ci", to_coefficients, windows)


def _extremes(values: Floats) -> tuple[float, float]:
    """Return the least and the greatest, which are NaN if any value is, and zero if there is none.

    Most calls are for a few instants, and for those `min` and `max` take several times as long as this.
    """
    if not values.ndim:
        return float(values), float(values)
    return (values.item(values.argmin()), values.item(values.argmax())) if values.size else (0.0, 0.0)
