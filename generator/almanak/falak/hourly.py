"""The Sun and the Moon hour by hour, in the columns of Kemenag's *Ephemeris Hisab Rukyat*."""

from datetime import date
from typing import NamedTuple

import numpy as np

from almanak.falak.clock import day_number
from almanak.falak.phase import bright_limb_angle_deg, illuminated_fraction
from almanak.sky.angles import Floats
from almanak.sky.ephemeris import Sky
from almanak.sky.mean_ecliptic import sun_on_mean_ecliptic
from almanak.sky.units import AU_KM


class Hourly(NamedTuple):
    """Each body's columns of the hourly ephemeris are in the book's order, under their JSON keys."""

    time_s: Floats
    sun: dict[str, Floats]
    moon: dict[str, Floats]


def hourly(sky: Sky, first: date, last: date) -> Hourly:
    """Tabulate each hour from 0h UTC of the first day to 24h of the last, both included."""
    sky.require_year(first.year)
    sky.require_year(last.year)
    time_s = 3600.0 * np.arange(24 * day_number(first), 24 * (day_number(last) + 1) + 1, dtype=np.float64)
    sun, moon, mean = sky.sun(time_s), sky.moon(time_s), sun_on_mean_ecliptic(sky, time_s)
    return Hourly(
        time_s,
        sun={
            "ecliptic_longitude_deg": mean.longitude_deg,
            "ecliptic_latitude_arcsec": 3600 * mean.latitude_deg,
            "right_ascension_deg": sun.right_ascension_deg,
            "declination_deg": sun.declination_deg,
            "distance_au": sun.distance_km / AU_KM,
            "semidiameter_arcsec": 3600 * sun.semidiameter_deg,
            "obliquity_deg": mean.true_obliquity_deg,
            "equation_of_time_s": sun.equation_of_time_s,
        },
        moon={
            "longitude_deg": moon.longitude_deg,
            "latitude_deg": moon.latitude_deg,
            "right_ascension_deg": moon.right_ascension_deg,
            "declination_deg": moon.declination_deg,
            "horizontal_parallax_deg": moon.parallax_deg,
            "semidiameter_arcsec": 3600 * moon.semidiameter_deg,
            "bright_limb_angle_deg": bright_limb_angle_deg(sun, moon),
            "illuminated_fraction": illuminated_fraction(
                moon.separation_deg(sun), sun.distance_km, moon.distance_km
            ),
        },
    )
