"""Plans seen from above, north up, in SVG's coordinates: a point is `x + y * 1j`, with y downward."""

import cmath
import math


def toward(azimuth_deg: float, length: float = 1.0) -> complex:
    return cmath.rect(length, math.radians(azimuth_deg - 90))


def azimuth_of(point: complex) -> float:
    return math.degrees(cmath.phase(point)) + 90


def xy(point: complex) -> str:
    return f"{round(point.real, 1) + 0.0:g} {round(point.imag, 1) + 0.0:g}"


def line(*points: complex) -> str:
    """Path data."""
    return "M" + " ".join(map(xy, points))


def arc(radius: float, start_deg: float, turn_deg: float) -> str:
    """Path data around the origin, clockwise for a positive turn. Two halves, so that 359° draws too."""
    start, middle, end = (xy(toward(start_deg + share * turn_deg, radius)) for share in (0, 0.5, 1))
    half = f"A{radius:g} {radius:g} 0 0 {int(turn_deg > 0)} "
    return f"M{start}{half}{middle}{half}{end}"


def arrowhead(tip: complex, azimuth_deg: float, length: float) -> str:
    """Path data to fill."""
    return line(tip, tip - toward(azimuth_deg - 20, length), tip - toward(azimuth_deg + 20, length)) + "z"
