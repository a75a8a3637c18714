"""How the Sun lights the Moon."""

from almanak.sky.angles import Floats, arctan2_deg, cos_deg, sin_deg, wrap_360
from almanak.sky.position import Position


def illuminated_fraction(elongation_deg: Floats, sun_km: Floats, moon_km: Floats) -> Floats:
    """Return the lit share of the disc, for a viewer who has that elongation and those distances."""
    phase_deg = arctan2_deg(sun_km * sin_deg(elongation_deg), moon_km - sun_km * cos_deg(elongation_deg))
    return (1 + cos_deg(phase_deg)) / 2


def bright_limb_angle_deg(sun: Position, moon: Position) -> Floats:
    """Return the position angle of the middle of the lit limb, from celestial north through east."""
    return position_angle_deg(
        moon.right_ascension_deg, moon.declination_deg, sun.right_ascension_deg, sun.declination_deg
    )


def position_angle_deg(lon1_deg: Floats, lat1_deg: Floats, lon2_deg: Floats, lat2_deg: Floats) -> Floats:
    """Return the second point's bearing from the first: 0° toward the pole, 90° toward more longitude."""
    turn_deg = lon2_deg - lon1_deg
    up = sin_deg(lat2_deg) * cos_deg(lat1_deg) - cos_deg(lat2_deg) * sin_deg(lat1_deg) * cos_deg(turn_deg)
    return wrap_360(arctan2_deg(cos_deg(lat2_deg) * sin_deg(turn_deg), up))
