"""The Sun as a pointer, for the theodolite, the istiwa'aini and the mizwala."""

from dataclasses import dataclass

from almanak.sky.angles import Floats, Numbers, wrap_360
from almanak.sky.ephemeris import Sky
from almanak.sky.position import Observer


@dataclass(frozen=True)
class Sightings:
    """Sightings are of the Sun's centre. Refraction does not change its azimuth. Turns are clockwise."""

    altitude_deg: Floats
    azimuth_deg: Floats
    qibla_deg: float

    @property
    def shadow_azimuth_deg(self) -> Floats:
        """Return the azimuth of an upright stick's shadow, which the mizwala calls the *mizwah*."""
        return wrap_360(self.azimuth_deg + 180)

    @property
    def turn_to_north_deg(self) -> Floats:
        return wrap_360(-self.azimuth_deg)

    @property
    def turn_to_qibla_deg(self) -> Floats:
        return wrap_360(self.qibla_deg - self.azimuth_deg)


def sight_sun(sky: Sky, observer: Observer, time_s: Numbers, qibla_deg: float) -> Sightings:
    sun = sky.sun(time_s).topocentric(observer)
    return Sightings(sun.altitude_deg, sun.azimuth_deg, qibla_deg)
