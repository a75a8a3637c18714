"""The Sun's page for 27 May 2020 in Kemenag's *Ephemeris Hisab Rukyat* 2020, against ours."""

import csv
from datetime import date
from pathlib import Path

from almanak.lookup.ephemeris import ephemeris
from tests.accuracy.row import Row

PAGE = Path(__file__).parents[1] / "data" / "sun_ephemeris.csv"


def worst_differences():
    """By column, with degrees turned into arc-seconds."""
    printed = list(csv.DictReader(PAGE.read_text(encoding="utf-8").splitlines()))
    pairs = list(zip(printed, ephemeris(date.fromisoformat(printed[0]["date"])), strict=True))
    return {
        key: max(abs(getattr(hour.sun, key) - float(row[key])) for row, hour in pairs)
        * (3600 if key.endswith("_deg") else 1)
        for key in list(printed[0])[2:]
    }


def rows(published_dir):
    worst = worst_differences()
    yield Row(
        "Hourly Sun",
        "Kemenag's *Ephemeris Hisab Rukyat*, 27 May 2020",
        25,
        f"longitude within {worst['ecliptic_longitude_deg']:.1f}″, RA {worst['right_ascension_deg']:.1f}″, "
        f"declination {worst['declination_deg']:.1f}″, equation of time {worst['equation_of_time_s']:.1f} s",
    )
