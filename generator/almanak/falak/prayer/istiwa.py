"""Istiwa time (*jam istiwa*): apparent solar time, by which the Sun crosses the meridian at 12:00."""

import numpy as np

from almanak.falak.prayer.schedule import Schedule, solar_days_of
from almanak.falak.prayer.solar import Station
from almanak.falak.prayer.times import EARLY_IS_SAFE
from almanak.sky.angles import Floats, wrap_180
from almanak.sky.ephemeris import Sky
from almanak.sky.units import DAY_S, SECONDS_PER_DEGREE


def istiwa_ahead_s(sky: Sky, station: Station, times: Schedule) -> Floats:
    """Return how far istiwa time at `station` is ahead of its clocks, at noon on each date of a schedule."""
    noon_s = station.mean_noon_s(solar_days_of(station, times.first, times.last).astype(np.float64))
    istiwa_s = (
        DAY_S / 2 + wrap_180(sky.sun(noon_s).hour_angle_deg(station.longitude_deg)) * SECONDS_PER_DEGREE
    )
    return istiwa_s - times.clock_s(noon_s)


def istiwa_readings_s(times: Schedule, ahead_s: Floats, exact: bool = False) -> Floats:
    """Return what an istiwa clock that is set each noon reads at a schedule's times.

    Unless `exact`, they are whole minutes on the safe side of the printed times.
    """
    # An istiwa clock is not put forward in summer, so each date's times all take the offset of its noon.
    noon_s = times.midnight_s + DAY_S / 2
    offset_s = times.clock.offset_s(noon_s - times.clock.offset_s(noon_s))
    readings_s: Floats = (times.exact_s if exact else times.time_s) + offset_s - times.midnight_s + ahead_s
    if exact:
        return readings_s
    minutes = readings_s / 60
    return 60 * np.where(np.array(EARLY_IS_SAFE)[:, None], np.floor(minutes), np.ceil(minutes))
