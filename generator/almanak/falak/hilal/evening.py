"""The Sun and the Moon at sunset, for arrays of places or of days."""

from functools import cached_property

import numpy as np

from almanak.falak.phase import illuminated_fraction
from almanak.sky.angles import Floats, Numbers, arctan2_deg, cos_deg, floats, sin_deg, tan_deg, wrap_180
from almanak.sky.ephemeris import Sky
from almanak.sky.events import altitude_time, meridian_time
from almanak.sky.position import Horizontal, Observer
from almanak.sky.units import DAY_S, SECONDS_PER_DEGREE

HORIZON_REFRACTION_DEG = 34 / 60
SUNSET_ALTITUDE_DEG = -50 / 60
"""The Sun sets at this topocentric, airless altitude: 16′ of semidiameter and 34′ of refraction."""
SUN_PARALLAX_DEG = 8.794 / 3600


def dip_deg(elevation_m: Numbers) -> Floats:
    """Return how far the sea horizon lies below the level one."""
    return 1.76 / 60 * np.sqrt(np.maximum(floats(elevation_m), 0))


def refraction_deg(airless_altitude_deg: Numbers) -> Floats:
    """Return Sæmundsson's refraction at 10 °C and 1010 hPa. Below the horizon it stays as at the horizon."""
    altitude_deg = np.maximum(floats(airless_altitude_deg), -HORIZON_REFRACTION_DEG)
    return 1.02 / 60 / tan_deg(altitude_deg + 10.3 / (altitude_deg + 5.11))


def mean_noon_s(day: Numbers, longitude_deg: Numbers) -> Floats:
    """Return local mean noon on the day numbered `day`, for points that have no time zone."""
    return (floats(day) + 0.5) * DAY_S - floats(longitude_deg) * SECONDS_PER_DEGREE


class SunAndMoon:
    """This is an observer's sky at some instants. Each quantity is computed when it is first read."""

    def __init__(self, sky: Sky, observer: Observer, time_s: Floats) -> None:
        self.observer = observer
        self.sun = sky.sun(time_s)
        self.moon = sky.moon(time_s)

    @cached_property
    def sun_seen(self) -> Horizontal:
        return self.sun.topocentric(self.observer)

    @cached_property
    def moon_seen(self) -> Horizontal:
        return self.moon.topocentric(self.observer)

    @cached_property
    def altitude_geocentric_deg(self) -> Floats:
        """Return the altitude of the Moon's centre from the Earth's centre: the handbooks' *hakiki*."""
        return self.moon.geocentric(self.observer).altitude_deg

    @cached_property
    def altitude_topocentric_deg(self) -> Floats:
        return self.moon_seen.altitude_deg

    @cached_property
    def altitude_apparent_deg(self) -> Floats:
        """Return the altitude of the Moon's refracted centre above the level horizon."""
        return self.altitude_topocentric_deg + refraction_deg(self.altitude_topocentric_deg)

    @property
    def altitude_upper_limb_deg(self) -> Floats:
        """Return the altitude of the Moon's refracted upper limb above the level horizon."""
        limb_deg = self.altitude_topocentric_deg + self.moon_seen.semidiameter_deg
        return limb_deg + refraction_deg(limb_deg)

    @property
    def altitude_mari_deg(self) -> Floats:
        """Return the *mar'i*: the refracted upper limb above the sea horizon, on a spherical Earth."""
        hakiki_deg = self.altitude_geocentric_deg
        limb_deg = hakiki_deg - self.moon.parallax_deg * cos_deg(hakiki_deg) + self.moon.semidiameter_deg
        return limb_deg + refraction_deg(limb_deg) + dip_deg(self.observer.elevation_m)

    @cached_property
    def elongation_geocentric_deg(self) -> Floats:
        return self.moon.separation_deg(self.sun)

    @cached_property
    def elongation_topocentric_deg(self) -> Floats:
        return self.moon_seen.separation_deg(self.sun_seen)

    @cached_property
    def sun_azimuth_deg(self) -> Floats:
        return self.sun_seen.azimuth_deg

    @cached_property
    def moon_azimuth_deg(self) -> Floats:
        return self.moon_seen.azimuth_deg

    @cached_property
    def azimuth_difference_deg(self) -> Floats:
        """Return the Moon's azimuth minus the Sun's, which is positive when the Moon is to the right."""
        return wrap_180(self.moon_azimuth_deg - self.sun_azimuth_deg)

    @property
    def illumination_percent(self) -> Floats:
        """Return the lit share of the Moon's disc, as the observer sees it."""
        distances_km = self.sun_seen.distance_km, self.moon_seen.distance_km
        return 100 * illuminated_fraction(self.elongation_topocentric_deg, *distances_km)

    @property
    def width_arcmin(self) -> Floats:
        """Return the width of the crescent at its middle, as the observer sees it."""
        return 60 * self.moon_seen.semidiameter_deg * (1 - cos_deg(self.elongation_topocentric_deg))

    @property
    def tilt_deg(self) -> Floats:
        """Return where the horns point: 0 is straight up, and positive is to the right."""
        moon_deg, turn_deg = self.altitude_topocentric_deg, self.azimuth_difference_deg
        sun_tangent = tan_deg(self.sun_seen.altitude_deg)
        return arctan2_deg(
            sin_deg(turn_deg), sin_deg(moon_deg) * cos_deg(turn_deg) - cos_deg(moon_deg) * sun_tangent
        )


class Sunset(SunAndMoon):
    """This is the sky at the sunset after the transit nearest `noon_s`, or NaN where there is no sunset."""

    def __init__(
        self,
        sky: Sky,
        observer: Observer,
        noon_s: Numbers,
        conjunction_s: Numbers,
        sun_altitude_deg: float | None = None,
    ) -> None:
        self.sky = sky
        self._transit_s = meridian_time(sky.sun, observer.longitude_deg, noon_s)
        usual_deg = SUNSET_ALTITUDE_DEG - dip_deg(observer.elevation_m)
        self.sun_altitude_deg = usual_deg if sun_altitude_deg is None else floats(sun_altitude_deg)
        geocentric_deg = self.sun_altitude_deg + SUN_PARALLAX_DEG
        self.sunset_s = altitude_time(sky.sun, observer, self._transit_s, geocentric_deg, +1)
        self.age_hours = (self.sunset_s - conjunction_s) / 3600
        super().__init__(sky, observer, self.sunset_s)

    @cached_property
    def moonset_s(self) -> Floats:
        """Return when the upper limb meets the sea horizon, after the Moon's transit of that day."""
        moon, observer = self.sky.moon, self.observer
        transit_s = meridian_time(moon, observer.longitude_deg, self._transit_s)
        horizon_deg = -HORIZON_REFRACTION_DEG - dip_deg(observer.elevation_m)
        near = moon(transit_s + DAY_S / 4)
        guess_deg = horizon_deg + near.parallax_deg - near.semidiameter_deg
        time_s = altitude_time(moon, observer, transit_s, guess_deg, +1)
        # The guess is some arc-seconds out, for the Earth's flattening and the Moon's changing distance.
        now, soon = (moon(time_s + later_s).topocentric(observer) for later_s in (0, 1))
        height_deg = now.altitude_deg + now.semidiameter_deg - horizon_deg
        step_s = height_deg / np.maximum(now.altitude_deg - soon.altitude_deg, 1e-5)
        return floats(time_s + step_s)

    @cached_property
    def lag_minutes(self) -> Floats:
        """Return the time from sunset to moonset (*mukuts*), which is negative when the Moon sets first."""
        return (self.moonset_s - self.sunset_s) / 60
