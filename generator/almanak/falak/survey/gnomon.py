"""A place's coordinates from the Sun at noon, by a gnomon (the tongkat istiwa) or a theodolite."""

from typing import Literal

from almanak.errors import InputError
from almanak.falak.hilal.evening import refraction_deg
from almanak.messages import _
from almanak.sky.angles import cos_deg, wrap_180
from almanak.sky.ephemeris import Sky

ShadowSide = Literal["north", "south"]


def noon_position_deg(sky: Sky, time_s: float, seen_deg: float, points: ShadowSide) -> tuple[float, float]:
    """Return latitude and longitude, from the Sun's transit: its instant, and the side on which shadows lay.

    `seen_deg` is the altitude of the Sun's centre as it was measured, with refraction and parallax in it.
    """
    sun = sky.sun(time_s)
    airless_deg = seen_deg - refraction_deg(seen_deg - refraction_deg(seen_deg))
    zenith_distance_deg = 90 - airless_deg - sun.parallax_deg * cos_deg(airless_deg)
    latitude_deg = float(sun.declination_deg + (1 if points == "north" else -1) * zenith_distance_deg)
    if abs(latitude_deg) > 90:
        raise InputError(
            _(
                "nowhere does so long a noon shadow point {points} on that date. Check its side, and the "
                "altitude, or that the stick and the shadow are in the same unit.",
                points=_("north") if points == "north" else _("south"),
            )
        )
    return latitude_deg, float(wrap_180(-sun.hour_angle_deg()))
