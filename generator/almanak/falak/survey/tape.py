"""Angles laid out with a tape: triangles on a known line or on a shadow, and the turning of prayer rows."""

from dataclasses import dataclass
from typing import Literal

from almanak.falak.qibla import Cardinal, bearings
from almanak.falak.rashd.construction import construction
from almanak.sky.angles import cos_deg, tan_deg, wrap_180

North = Literal["true", "magnetic"]

BASELINE_CM = 200.0
SHADOW_BASE_CM = 100.0
ROW_LENGTH_M = 10.0
# Beyond this the square side is over eleven times its base, and no floor has room for it.
STEEPEST_DEG = 85.0


@dataclass(frozen=True)
class Triangle:
    """Go along `baseline`, then square to it toward `toward`: the hypotenuse points to the qibla."""

    north: North
    baseline: Cardinal
    toward: Cardinal
    angle_deg: float
    baseline_cm: float
    offset_cm: float
    hypotenuse_cm: float


@dataclass(frozen=True)
class ShadowTriangle:
    """Go 100 cm from `start` along the shadow's line, then square to `side`: the hypotenuse is the qibla."""

    start: Literal["stick", "tip"]
    """One stands at this end of the shadow, facing the other end."""
    side: Literal["left", "right"]
    offset_cm: float
    hypotenuse_cm: float


@dataclass(frozen=True)
class RowCorrection:
    measured_azimuth_deg: float
    turn_deg: float
    """The rows must turn this far clockwise, which is to the right, to face the qibla."""
    row_length_m: float
    forward_end: Literal["left", "right"] | None
    """This end of each row moves forward, as the congregation sees it."""
    offset_cm: float | None
    """The forward end moves this far, square to the old row. It is None if the turn is too large to tape."""


def triangles(azimuth_deg: float, north: North = "true", baseline_cm: float = BASELINE_CM) -> list[Triangle]:
    """Return the triangles on the north-south and the east-west line, the slimmer first, unless too steep."""
    return [
        Triangle(
            north,
            start,
            toward,
            angle_deg,
            baseline_cm,
            baseline_cm * float(tan_deg(angle_deg)),
            baseline_cm / float(cos_deg(angle_deg)),
        )
        for start, toward, angle_deg in sorted(bearings(azimuth_deg), key=lambda bearing: bearing.angle_deg)
        if angle_deg <= STEEPEST_DEG
    ]


def shadow_triangle(qibla_deg: float, shadow_azimuth_deg: float) -> ShadowTriangle | None:
    """Return the triangle whose base lies along a shadow, or None if it is too steep to lay out."""
    way = construction(qibla_deg - shadow_azimuth_deg)
    if abs(way.turn_deg) > STEEPEST_DEG:
        return None
    return ShadowTriangle(
        way.start,
        "left" if way.turn_deg < 0 else "right",
        SHADOW_BASE_CM * abs(float(tan_deg(way.turn_deg))),
        SHADOW_BASE_CM / float(cos_deg(way.turn_deg)),
    )


def correct_rows(qibla_deg: float, measured_deg: float, row_length_m: float = ROW_LENGTH_M) -> RowCorrection:
    turn_deg = float(wrap_180(qibla_deg - measured_deg))
    offset_cm = 100 * row_length_m * abs(float(tan_deg(turn_deg))) if abs(turn_deg) <= STEEPEST_DEG else None
    return RowCorrection(
        measured_deg,
        turn_deg,
        row_length_m,
        None if not offset_cm else "left" if turn_deg > 0 else "right",
        offset_cm,
    )
