"""Figures printed in Indonesian falak books and papers. Each row names its source."""

import csv
from pathlib import Path

from almanak.places.place import Place


def printed(name):
    with (Path(__file__).parent / "data" / name).open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def place_of(row):
    zone = f"UTC+{int(row.get('utc_offset_h', 0)):02}:00"
    return Place(row["place"], float(row["latitude"]), float(row["longitude"]), zone)


def sexagesimal(text):
    """Degrees from `-7 01 19.32`, or hours from `14:39:05.11`."""
    parts = [abs(float(part)) for part in text.replace(":", " ").split()]
    size = sum(part / 60**place for place, part in enumerate(parts))
    return -size if text.startswith("-") else size
