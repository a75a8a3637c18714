"""The Sun's geometric place on the mean ecliptic, and the obliquity, for the hourly ephemeris."""

from datetime import date
from functools import cache, partial
from typing import NamedTuple

import numpy as np
from skyfield.framelib import ecliptic_frame
from skyfield.nutationlib import iau2000a_radians, mean_obliquity

from almanak.sky.angles import Floats, wrap_360
from almanak.sky.ephemeris import Sky
from almanak.sky.table import InterpolationTable


class MeanEcliptic(NamedTuple):
    longitude_deg: Floats
    """The longitude is counted from the mean equinox of date, without light-time or aberration."""
    latitude_deg: Floats
    true_obliquity_deg: Floats


def sun_on_mean_ecliptic(sky: Sky, time_s: Floats) -> MeanEcliptic:
    """Return the Sun's geometric place, for instants no more than two days outside `sky.years`."""
    table = _table(sky)
    _day, cursor = sky.locate(table, time_s)
    return MeanEcliptic(
        wrap_360(table.read("longitude", cursor)),
        table.read("latitude", cursor),
        table.read("obliquity", cursor),
    )


@cache
def _table(sky: Sky) -> InterpolationTable:
    first, end = ((date(year, 1, 1) - date(1970, 1, 1)).days for year in (sky.years.start, sky.years.stop))
    return InterpolationTable(partial(_sample, sky), range(first - 3, end + 3), steps_per_day=1, points=4)


def _sample(sky: Sky, tt_day: Floats) -> dict[str, Floats]:
    time, bodies = sky.skyfield_at(tt_day)
    latitude, longitude, _ = (bodies["sun"] - bodies["earth"]).at(time).frame_latlon(ecliptic_frame)
    nutation_longitude_deg, nutation_obliquity_deg = np.degrees(iau2000a_radians(time))
    return {
        "longitude": np.unwrap(longitude.degrees - nutation_longitude_deg, period=360),
        "latitude": latitude.degrees,
        "obliquity": mean_obliquity(time.tdb) / 3600 + nutation_obliquity_deg,
    }
