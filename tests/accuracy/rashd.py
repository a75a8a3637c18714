from datetime import date, datetime
from functools import cache
from typing import NamedTuple

import numpy as np
from skyfield.api import wgs84

from almanak.falak.clock import Clock, day_number
from almanak.falak.qibla import KAABAS, QiblaSettings, qibla_direction
from almanak.falak.rashd.daily import daily_moments
from almanak.lookup.rashd import rashd
from almanak.sky.ephemeris import open_sky
from almanak.sky.position import Observer
from tests import reference
from tests.accuracy.row import Row
from tests.qibla_literature import place_of, printed

UTC = Clock("UTC+00:00")
SCAN_STEP_S = 40
KAABA = KAABAS["hambali"]
NORTH, EAST = KAABA.latitude_deg, KAABA.longitude_deg
HARD_POINTS = [
    (0.0, 109.3),
    (0.0, EAST + 90),
    (90.0, 0.0),
    (-90.0, 10.0),
    (89.5, -120.0),
    (66.6, 180.0),
    (-16.5, -180.0),
    (NORTH + 0.0005, EAST + 0.0005),
    (-NORTH + 0.001, EAST - 180.001),
    (-5.0, EAST),
    (55.0, EAST),
    (60.0, EAST - 180),
]
DAYS = [
    date(1900, 6, 21),
    date(1969, 9, 23),
    date(2016, 12, 31),
    date(2027, 3, 20),
    date(2027, 5, 28),
    date(2052, 11, 9),
]


class Comparison(NamedTuple):
    moments: int
    off_plane_arcsec: float
    lowest_altitude_deg: float
    missed: list
    """The scan's crossings by daylight that have no moment of ours, as (offset, instant)."""


def printed_miss_s(row):
    day = date.fromisoformat(row["date"])
    ours = rashd(place_of(row), day, offsets=[float(row["offset_deg"])], model="sphere", kaaba=row["kaaba"])
    theirs = datetime.fromisoformat(f"{day}T{row['local_time']}")
    return min(abs((moment.time.replace(tzinfo=None) - theirs).total_seconds()) for moment in ours)


def sun_deg(time, latitude_deg, longitude_deg):
    """Altitude and azimuth from skyfield, for a skyfield time."""
    observer = reference.EARTH + wgs84.latlon(latitude_deg, longitude_deg)
    altitude, azimuth, _ = observer.at(time).observe(reference.KERNEL["sun"]).apparent(deflectors=()).altaz()
    return altitude.degrees, azimuth.degrees


def off_plane_arcsec(altitude_deg, azimuth_deg, plane_deg):
    return 3600 * np.degrees(np.cos(np.radians(altitude_deg)) * np.sin(np.radians(azimuth_deg - plane_deg)))


@cache
def scan_times(day):
    time_s = day_number(day) * 86400 + np.append(np.arange(0.0, 86400, SCAN_STEP_S), 86399.999)
    return time_s, reference.skyfield_time(time_s)


def compare(day, latitude_deg, longitude_deg, offsets_deg, qibla_deg=None):
    if qibla_deg is None:
        qibla_deg = qibla_direction(latitude_deg, longitude_deg, QiblaSettings()).azimuth_deg
    ours = daily_moments(
        open_sky(), Observer(latitude_deg, longitude_deg), UTC, qibla_deg, day, day, offsets_deg
    )
    time_s, time = scan_times(day)
    altitude_deg, azimuth_deg = sun_deg(time, latitude_deg, longitude_deg)
    missed = []
    for offset_deg in offsets_deg:
        right = off_plane_arcsec(altitude_deg, azimuth_deg, qibla_deg + offset_deg) > 0
        found_s = ours.time_s[ours.offset_deg == offset_deg]
        for step in np.flatnonzero(
            (right[:-1] != right[1:]) & (altitude_deg[:-1] > 0) & (altitude_deg[1:] > 0)
        ):
            if not ((found_s > time_s[step] - 1) & (found_s < time_s[step + 1] + 1)).any():
                missed.append((offset_deg, time_s[step]))
    if not ours.time_s.size:
        return Comparison(0, 0.0, 90.0, missed)
    altitude_deg, azimuth_deg = sun_deg(reference.skyfield_time(ours.time_s), latitude_deg, longitude_deg)
    off = np.abs(off_plane_arcsec(altitude_deg, azimuth_deg, qibla_deg + ours.offset_deg)).max()
    return Comparison(ours.time_s.size, off, altitude_deg.min(), missed)


def globe(day):
    """The hard points, a seeded scatter, and a point that has the Sun exactly overhead."""
    random = np.random.default_rng(day.toordinal())
    scatter = zip(np.degrees(np.arcsin(random.uniform(-1, 1, 8))), random.uniform(-180, 180, 8), strict=True)
    sun = reference.geocentric("sun", np.array(day_number(day) * 86400 + 30_000.0))
    right_ascension, declination, _ = sun.radec("date")
    overhead = (declination.degrees, ((right_ascension.hours - sun.t.gast) * 15 + 180) % 360 - 180)
    for latitude_deg, longitude_deg in (*HARD_POINTS, *scatter, overhead):
        point = float(latitude_deg), float(longitude_deg)
        yield point, compare(day, *point, (0.0, 45.0, 90.0, 315.0, round(random.uniform(1, 359), 3)))


def rows(published_dir):
    misses_s = [printed_miss_s(row) for row in printed("rashd_times.csv")]
    yield Row("Daily rashd", "three falak books and papers", len(misses_s), f"within {max(misses_s):.1f} s")
    found = [comparison for day in DAYS for _, comparison in globe(day)]
    yield Row(
        "Daily rashd, over the globe",
        f"skyfield, and its scan of every {SCAN_STEP_S} s",
        sum(each.moments for each in found),
        f"Sun within {max(each.off_plane_arcsec for each in found):.3f}″ of the plane; "
        f"{sum(len(each.missed) for each in found)} moments missed",
    )
