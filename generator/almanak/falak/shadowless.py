"""The days without shadow (*hari tanpa bayangan*), on which the noon Sun is nearest a place's zenith."""

from datetime import date

import numpy as np

from almanak.falak.clock import day_number
from almanak.sky.ephemeris import Sky
from almanak.sky.events import meridian_time
from almanak.sky.units import DAY_S, SECONDS_PER_DEGREE


def shadowless_noons_s(sky: Sky, year: int, latitude_deg: float, longitude_deg: float) -> list[float]:
    """Return the transits whose declination is nearest the latitude: two in the tropics, and none outside."""
    days = np.arange(day_number(date(year, 1, 1)), day_number(date(year + 1, 1, 1)), dtype=np.float64)
    mean_noon_s = days * DAY_S + (180 - longitude_deg) * SECONDS_PER_DEGREE
    north = sky.sun(mean_noon_s).declination_deg > latitude_deg
    before = np.flatnonzero(north[:-1] != north[1:])
    if not before.size:
        return []
    pairs_s = meridian_time(sky.sun, longitude_deg, mean_noon_s[before[:, None] + np.arange(2)])
    nearer = np.abs(sky.sun(pairs_s).declination_deg - latitude_deg).argmin(axis=1)
    return sorted({float(pair[index]) for pair, index in zip(pairs_s, nearer, strict=True)})
