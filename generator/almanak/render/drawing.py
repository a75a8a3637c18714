"""Helps to draw plans in SVG, with north up. A point is the complex number `x + y * 1j`, with y downward."""

import cmath
import math
from collections.abc import Iterable

from almanak.falak.qibla import CARDINALS_DEG


def toward(azimuth_deg: float, length: float = 1.0) -> complex:
    """Return the point that lies `length` from the origin, in the direction `azimuth_deg`."""
    return cmath.rect(length, math.radians(azimuth_deg - 90))


def azimuth_of(point: complex) -> float:
    return math.degrees(cmath.phase(point)) + 90


def xy(point: complex) -> str:
    """Return a point as SVG writes it, to a tenth of a unit."""
    return f"{point.real:z.1f} {point.imag:z.1f}".replace(".0", "")


def line(*points: complex) -> str:
    return "M" + " ".join(map(xy, points))


def arc(radius: float, start_deg: float, turn_deg: float) -> str:
    """Return the path data of an arc around the origin, which is clockwise for a positive turn."""
    # It is drawn in two halves, because one SVG arc fails when its ends nearly meet.
    start, middle, end = (xy(toward(start_deg + share * turn_deg, radius)) for share in (0, 0.5, 1))
    half = f"A{radius:g} {radius:g} 0 0 {int(turn_deg > 0)} "
    return f"M{start}{half}{middle}{half}{end}"


def arrowhead(tip: complex, azimuth_deg: float, length: float) -> str:
    """Return the path data of a triangle to fill, which points toward `azimuth_deg`."""
    return line(tip, tip - toward(azimuth_deg - 20, length), tip - toward(azimuth_deg + 20, length)) + "z"


def radial_ticks(radius: float, ticks: Iterable[tuple[float, float]]) -> str:
    """Return the path data of a dial's marks. Each is an azimuth and the radius at which the mark ends."""
    return "".join(line(toward(at_deg, radius), toward(at_deg, end)) for at_deg, end in ticks)


def cardinal_points(radius: float) -> dict[str, str]:
    """Return where the letters for north, east, south and west stand on a circle."""
    return {point: xy(toward(at_deg, radius)) for point, at_deg in CARDINALS_DEG.items()}


def bounds(points: Iterable[complex]) -> tuple[complex, complex]:
    """Return the upper left and lower right corners of the smallest box that holds `points`."""
    xs, ys = zip(*((point.real, point.imag) for point in points), strict=True)
    return complex(min(xs), min(ys)), complex(max(xs), max(ys))
