"""Prayer times against Kemenag, MUIS and skyfield. The tests assert on the same comparisons."""

import csv
import json
from datetime import date, datetime, timedelta
from itertools import groupby

import numpy as np

from almanak.falak.prayer.times import TIMES
from almanak.lookup.prayer import prayer_times
from almanak.places.place import Place
from tests import reference
from tests.accuracy.row import Row

# Typed from the authorities' definitions, and not read from the package: Fajr, horizon, Isha.
ANGLES = {"mwl": (-18, -0.833333333, -17), "egypt": (-19.5, -0.833333333, -17.5), "kemenag": (-20, -1, -18)}


def rows(published_dir):
    for what, against, misses in (
        ("`kemenag`", "Bimas Islam's 2026 schedule, 12 places", kemenag_misses_min(published_dir)),
        ("`muis`", "MUIS's 2020 timetable", muis_misses_min(published_dir)),
    ):
        result = f"{np.mean(misses == 0):.2%} of minutes equal; at most {np.abs(misses).max():.0f} min off"
        yield Row(f"Prayer times, {what}", against, misses.size, result)
    errors_s = skyfield_errors_s(seeded_days())
    yield Row(
        "Prayer times, unrounded",
        "skyfield, over the globe, 1900-2052",
        errors_s.size,
        f"at most {np.abs(errors_s).max():.3f} s",
    )


def kemenag_misses_min(published_dir):
    misses = []
    with (published_dir / "kemenag_prayer_2026.csv").open(encoding="utf-8") as file:
        for name, group in groupby(csv.DictReader(file), key=lambda row: row["place"]):
            printed = list(group)
            first = printed[0]
            days = prayer_times(
                Place(name, float(first["latitude"]), float(first["longitude"]), first["timezone"]),
                date.fromisoformat(first["date"]),
                date.fromisoformat(printed[-1]["date"]),
                horizon_deg=float(first["horizon_deg"]),
                fajr_altitude_deg=float(first["fajr_deg"]),
                isha_altitude_deg=float(first["isha_deg"]),
            )
            for day, row in zip(days, printed, strict=True):
                misses += (_minutes(getattr(day, n)) - 60 * int(row[n][:2]) - int(row[n][3:]) for n in TIMES)
    return np.array(misses)


def muis_misses_min(published_dir):
    table = json.loads((published_dir / "muis_singapore_2020.json").read_text(encoding="utf-8"))
    place = Place("Singapore", *(table["params"][key] for key in ("latitude", "longitude", "timezone")))
    days = {str(d.date): d for d in prayer_times(place, date(2020, 1, 1), date(2020, 12, 31), method="muis")}
    return np.array(
        [
            _minutes(getattr(days[row["date"]], name)) - _minutes(datetime.strptime(text, "%I:%M %p"))
            for row in table["times"]
            for name, text in row.items()
            if name != "date"
        ]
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


def _minutes(when):
    return 60 * when.hour + when.minute
