"""Trigonometry in degrees, on numbers or arrays, so that formulas read as the textbooks print them."""

from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

Floats: TypeAlias = NDArray[np.float64]
Numbers: TypeAlias = float | np.floating[Any] | Floats

_RADIANS = np.pi / 180
_DEGREES = 180 / np.pi


def floats(numbers: Numbers) -> Floats:
    return np.asarray(numbers, dtype=np.float64)


def sin_deg(angle_deg: Numbers) -> Floats:
    return np.sin(angle_deg * _RADIANS)


def cos_deg(angle_deg: Numbers) -> Floats:
    return np.cos(angle_deg * _RADIANS)


def tan_deg(angle_deg: Numbers) -> Floats:
    return np.tan(angle_deg * _RADIANS)


def arcsin_deg(sine: Numbers) -> Floats:
    """Return the angle that has this sine, or NaN for a sine outside -1..1."""
    with np.errstate(invalid="ignore"):
        return np.arcsin(floats(sine)) * _DEGREES


def arccos_deg(cosine: Numbers) -> Floats:
    """Return the angle that has this cosine, or NaN for a cosine outside -1..1."""
    with np.errstate(invalid="ignore"):
        return np.arccos(floats(cosine)) * _DEGREES


def arctan_deg(tangent: Numbers) -> Floats:
    return np.arctan(floats(tangent)) * _DEGREES


def arctan2_deg(opposite: Numbers, adjacent: Numbers) -> Floats:
    return np.arctan2(opposite, adjacent) * _DEGREES


def wrap_180(angle_deg: Numbers) -> Floats:
    """Return the same direction, within -180..180."""
    return floats(angle_deg - 360 * np.rint(angle_deg / 360))


def wrap_360(angle_deg: Numbers) -> Floats:
    """Return the same direction, from 0 up to but not including 360."""
    # A tiny negative angle gives exactly 360.0 the first time.
    return floats(floats(angle_deg) % 360 % 360)


def separation_deg(lon1_deg: Numbers, lat1_deg: Numbers, lon2_deg: Numbers, lat2_deg: Numbers) -> Floats:
    """Return the arc between two directions on a sphere, accurate near 0° and 180° too."""
    turn = floats(lon2_deg) - lon1_deg
    sin1, cos1, sin2, cos2 = sin_deg(lat1_deg), cos_deg(lat1_deg), sin_deg(lat2_deg), cos_deg(lat2_deg)
    cos_turn = cos_deg(turn)
    across = np.hypot(cos2 * sin_deg(turn), cos1 * sin2 - sin1 * cos2 * cos_turn)
    return arctan2_deg(across, sin1 * sin2 + cos1 * cos2 * cos_turn)
