"""skyfield called directly: the authority that the tests compare with."""

from importlib.resources import files

import numpy as np
from skyfield.api import load, load_file, wgs84

TIMESCALE = load.timescale(builtin=True)
KERNEL = load_file(str(files("skyfield_data") / "data" / "de421.bsp"))
EARTH = KERNEL["earth"]


def skyfield_time(time_s):
    days, seconds = np.divmod(time_s, 86400)
    return TIMESCALE.utc(1970, 1, 1 + days.astype(int), 0, 0, seconds)


def geocentric(body, time_s):
    return EARTH.at(skyfield_time(time_s)).observe(KERNEL[body]).apparent()


def topocentric(body, time_s, latitude_deg, longitude_deg, elevation_m=0.0):
    observer = EARTH + wgs84.latlon(latitude_deg, longitude_deg, elevation_m)
    return observer.at(skyfield_time(time_s)).observe(KERNEL[body]).apparent()


def geocentric_altitude_deg(body, time_s, latitude_deg, longitude_deg):
    apparent = geocentric(body, time_s)
    right_ascension, declination, _ = apparent.radec("date")
    hour_angle = np.radians(apparent.t.gast * 15 + longitude_deg) - right_ascension.radians
    latitude, delta = np.radians(latitude_deg), declination.radians
    return np.degrees(
        np.arcsin(np.sin(latitude) * np.sin(delta) + np.cos(latitude) * np.cos(delta) * np.cos(hour_angle))
    )
