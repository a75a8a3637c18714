"""One disc passing over another: the Moon over the Sun, or the Earth's shadow over the Moon."""

import math
from dataclasses import dataclass

from almanak.falak.phase import position_angle_deg
from almanak.sky.angles import Floats, arcsin_deg
from almanak.sky.position import EARTH_RADIUS_KM, Horizontal

# Totality begins when the Sun is gone from the valleys on the Moon's edge, so NASA's canon
# uses a smaller Moon for the inner contacts than for the outer.
_MOON_VALLEYS_KM = 0.272281 * EARTH_RADIUS_KM


@dataclass(frozen=True)
class Discs:
    """These are the discs of the eclipsed body and of what covers it, at one instant."""

    radius_deg: float
    cover_radius_deg: float
    separation_deg: float

    @property
    def magnitude(self) -> float:
        """Return how far the cover's edge is across the body, in diameters; negative before they touch."""
        return (self.radius_deg + self.cover_radius_deg - self.separation_deg) / (2 * self.radius_deg)

    @property
    def obscuration(self) -> float:
        """Return the covered share of the body's area, 0 to 1."""
        cover, apart = self.cover_radius_deg / self.radius_deg, self.separation_deg / self.radius_deg
        if apart >= 1 + cover:
            return 0.0
        if apart <= abs(1 - cover):
            return min(1.0, cover**2)
        own_angle = math.acos((apart**2 + 1 - cover**2) / (2 * apart))
        cover_angle = math.acos((apart**2 + cover**2 - 1) / (2 * apart * cover))
        return (own_angle + cover**2 * cover_angle - apart * math.sin(own_angle)) / math.pi


def inner_semidiameter_deg(moon: Horizontal) -> Floats:
    return arcsin_deg(_MOON_VALLEYS_KM / moon.distance_km)


def bearing_deg(body: Horizontal, toward: Horizontal) -> Floats:
    """Return which way `toward` lies from `body` for someone facing it: 0° is up, 90° to the right."""
    return position_angle_deg(body.azimuth_deg, body.altitude_deg, toward.azimuth_deg, toward.altitude_deg)
