"""A place's coordinates from the noon shadow of a gnomon, the tongkat istiwa."""

from typing import Literal

from almanak.errors import InputError
from almanak.falak.hilal.evening import refraction_deg
from almanak.sky.angles import arctan2_deg, cos_deg, wrap_180
from almanak.sky.ephemeris import Sky

ShadowSide = Literal["north", "south"]


def noon_position_deg(
    sky: Sky, time_s: float, shadow_per_stick: float, points: ShadowSide
) -> tuple[float, float]:
    """Latitude and longitude, from the instant, the length and the side of the day's shortest shadow."""
    sun = sky.sun(time_s)
    seen_deg = arctan2_deg(1, shadow_per_stick)
    airless_deg = seen_deg - refraction_deg(seen_deg - refraction_deg(seen_deg))
    zenith_distance_deg = 90 - airless_deg - sun.parallax_deg * cos_deg(airless_deg)
    latitude_deg = float(sun.declination_deg + (1 if points == "north" else -1) * zenith_distance_deg)
    if abs(latitude_deg) > 90:
        raise InputError(
            f"nowhere does so long a noon shadow point {points} on that date. "
            "Check its side, and that the stick and the shadow are in the same unit."
        )
    return latitude_deg, float(wrap_180(-sun.hour_angle_deg()))
