"""The authorities' timetables, against `prayer_times` called as users call it: by name or by a bare pin."""

import csv
import json
from collections import defaultdict
from collections.abc import Callable
from datetime import date, datetime, timedelta
from pathlib import Path
from typing import NamedTuple

import numpy as np

from almanak import prayer_times

TIMES = ("imsak", "fajr", "sunrise", "duha", "dhuhr", "asr", "maghrib", "isha")
OWN_DATA = Path(__file__).parents[1] / "data"
ONE_DAY = timedelta(days=1)
MUIS_POINT = "1.267, 103.816"
# In the copy of Brunei's table.
MISPRINTS = {("brunei_2020.csv", "2020-12-02", "asr"), ("brunei_2020.csv", "2021-03-29", "imsak")}


def pin(row):
    return f"{row['latitude']}, {row['longitude']}"


class Timetable(NamedTuple):
    method: str
    file: str
    place_of: Callable[[dict[str, str]], str]
    origin: str


TIMETABLES = (
    Timetable(
        "kemenag",
        "kemenag_imsakiyah_1447.csv",
        lambda row: row["code"],
        "Kemenag's imsakiyah of 1447 (2026), 28 regencies by name, by way of reynave/jadwal-Imsakiyah-2026. "
        "**Nothing was fitted to it**",
    ),
    Timetable(
        "kemenag",
        "kemenag_regencies_2027.csv",
        lambda row: row["code"],
        "Every 15th day of 2027, 507 regencies by name, by way of renomureza/waktu-sholat. The copy dates "
        "from 2022, and a minute is added to Dhuhr for today's margin. The method and its points were "
        "fitted to that copy",
    ),
    Timetable(
        "muhammadiyah",
        "muhammadiyah_times.csv",
        lambda row: pin(row) if row["latitude"] else f"Kota {row['place']}",
        "Muhammadiyah's imsakiyah of 1447 for Jakarta, Yogyakarta and five days of Makassar, from public "
        "transcriptions and news copies. The margins were fitted to it",
    ),
    Timetable(
        "jakim",
        "jakim_2026.csv",
        pin,
        "Eight of JAKIM's zones in 2026, by way of abualif120/malaysia-waktu-solat-dataset. The method and "
        "each zone's point were fitted to it, so a town's own point agrees less",
    ),
    Timetable(
        "muis",
        "muis_2023_2024.csv",
        lambda row: MUIS_POINT,
        "MUIS's 2023 and 2024, by way of ruqqq/prayertimes-database. The method and point were fitted to it",
    ),
    Timetable(
        "muis",
        "muis_singapore_2020.json",
        pin,
        "MUIS's 2020, by way of batoulapps/adhan-js, at that copy's point",
    ),
    Timetable(
        "brunei",
        "brunei_2020.csv",
        lambda row: "4.885, 114.934",
        "Brunei's table from June 2020, less two misprints, by way of lordsayur/waktu-sembahyang-brunei-vue. "
        "The method and the point were fitted to it",
    ),
    Timetable(
        "diyanet",
        "diyanet_2022.csv",
        pin,
        "Diyanet's 2022 at the towns' own points, by way of abdullahoguk/data-diyanet-namaz-vakitleri. "
        "The method was fitted to it",
    ),
    Timetable(
        "umm-al-qura",
        "umm_al_qura_2016.csv",
        lambda row: "21.427009, 39.828685",
        "Twelve days of 2016 at Mecca, by way of batoulapps/adhan-js. The rounding was fitted to them",
    ),
)


def misses_min(table, published_dir, **settings):
    """Return our minute less the published one, by the place, the date and the name of the time."""
    rows = defaultdict(dict)
    for row in _rows(table.file, published_dir):
        # A row holds either a whole day, or one time with its name.
        one_time = {row["name"]: row["time"]} if "time" in row else {}
        rows[table.place_of(row), date.fromisoformat(row["date"])] |= row | one_time
    misses = {}
    # Each unbroken run of dates is one call. They go in order, since places share a day's Sun.
    for first, place in sorted((day, place) for place, day in rows if (place, day - ONE_DAY) not in rows):
        last = first
        while (place, last + ONE_DAY) in rows:
            last += ONE_DAY
        for day in prayer_times(place, first, last, method=table.method, **settings):
            row = rows[place, day.date]
            for name in TIMES:
                if name in row and (table.file, row["date"], name) not in MISPRINTS:
                    when, (hour, minute) = getattr(day, name), map(int, row[name].split(":"))
                    misses[place, day.date, name] = 60 * (when.hour - hour) + when.minute - minute
    return misses


def summary(misses):
    """Return the percentage of equal minutes, and the largest miss."""
    minutes = np.array(list(misses.values()))
    return 100 * float(np.mean(minutes == 0)), int(np.abs(minutes).max())


def _rows(file, published_dir):
    path = OWN_DATA / file if (OWN_DATA / file).exists() else published_dir / file
    text = path.read_text(encoding="utf-8")
    if path.suffix == ".csv":
        return list(csv.DictReader(text.splitlines()))
    table = json.loads(text)
    return [
        table["params"]
        | {
            name: value if name == "date" else f"{datetime.strptime(value, '%I:%M %p'):%H:%M}"
            for name, value in row.items()
        }
        for row in table["times"]
    ]
