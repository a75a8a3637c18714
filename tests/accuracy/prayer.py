"""Prayer times against timetables and skyfield. The tests assert on the same comparisons."""

from datetime import date, timedelta

import numpy as np

from almanak.falak.prayer.methods import METHODS
from almanak.falak.prayer.times import TIMES
from almanak.lookup.prayer import prayer_times
from almanak.places.place import Place
from tests import reference
from tests.accuracy.row import Row
from tests.accuracy.timetables import TIMETABLES, misses_min, summary

# Typed from the authorities' definitions, and not read from the package: Fajr, horizon, Isha.
ANGLES = {"mwl": (-18, -0.833333333, -17), "egypt": (-19.5, -0.833333333, -17.5), "kemenag": (-20, -1, -18)}


def rows(published_dir):
    for table in TIMETABLES:
        misses = misses_min(table, published_dir)
        percent, largest_min = summary(misses)
        result = f"{percent:.2f}% of minutes equal; at most {largest_min} min off"
        yield Row(f"Prayer times, `{table.method}`", table.origin, len(misses), result)
    unchecked = ", ".join(f"`{name}`" for name in METHODS if name not in {each.method for each in TIMETABLES})
    yield Row(f"Prayer times, {unchecked}", "No timetable", 0, "not checked")
    errors_s = skyfield_errors_s(seeded_days())
    yield Row(
        "Prayer times, unrounded",
        "skyfield, over the globe, 1900-2052",
        errors_s.size,
        f"at most {np.abs(errors_s).max():.3f} s",
    )


def seeded_days(exact=True, **rules):
    """(place, method, shadow ratio, day) at 150 points, evenly in latitude so that many are polar."""
    random = np.random.default_rng(4)
    # Few years, since each costs a table of the Sun; 1972, 1997 and 2016 have leap seconds.
    years = [1900, 1972, 1997, 2016, 2027, 2052]
    for _ in range(150):
        latitude_deg, longitude_deg = random.uniform(-89.9, 89.9), random.uniform(-180, 180)
        place = Place("", latitude_deg, longitude_deg, f"Etc/GMT{-round(longitude_deg / 15):+}")
        first = date(int(random.choice(years)), 1, 1) + timedelta(days=int(random.integers(360)))
        method, asr = str(random.choice(list(ANGLES))), str(random.choice(["standard", "hanafi"]))
        options = {"method": method, "asr": asr, "exact": exact, "high_latitude": "none"} | rules
        for day in prayer_times(place, first, first + timedelta(days=2), **options):
            yield place, method, 2 if asr == "hanafi" else 1, day


def skyfield_errors_s(days):
    """How far each time is from the instant at which skyfield has the Sun where the method says."""
    events = [
        (when.timestamp(), place.latitude_deg, place.longitude_deg, altitude, ratio, name == "dhuhr")
        for place, method, ratio, day in days
        for name, altitude in target_altitudes_deg(method).items()
        if (when := getattr(day, name))
    ]
    time_s, *others = np.array(events).T
    before, after = (_excess(time_s + step_s, *others) for step_s in (-0.5, 0.5))
    return (before + after) / 2 / (after - before)


def target_altitudes_deg(method):
    fajr, horizon, isha = ANGLES[method]
    return dict(zip(TIMES[1:], (fajr, horizon, 4.5, np.nan, np.nan, horizon, isha), strict=True))


def _excess(time_s, latitude_deg, longitude_deg, altitude_deg, shadow_ratio, is_transit):
    sun = reference.geocentric("sun", time_s)
    right_ascension, declination, _ = sun.radec("date")
    hour_angle = np.radians(sun.t.gast * 15 + longitude_deg) - right_ascension.radians
    latitude, delta = np.radians(latitude_deg), declination.radians
    altitude = np.arcsin(
        np.sin(latitude) * np.sin(delta) + np.cos(latitude) * np.cos(delta) * np.cos(hour_angle)
    )
    asr = np.arctan(1 / (shadow_ratio + np.tan(np.abs(latitude - delta))))
    wanted = np.where(np.isnan(altitude_deg), asr, np.radians(altitude_deg))
    return np.where(is_transit, np.sin(hour_angle), altitude - wanted)
