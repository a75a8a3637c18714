"""Which regencies get Kemenag's highland angles, asked by name as a user asks."""

import csv
from datetime import date
from pathlib import Path

import numpy as np
import pytest

from almanak import find_place, prayer_times
from almanak.places.gazetteer import regencies
from tests import reference

NEW_YEAR = date(2027, 1, 1)
LOWLAND_DEG = (-1, -20, -18)


def read(path):
    with path.open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


@pytest.fixture(scope="module")
def angles_deg():
    """The Sun's altitude, by skyfield, at each regency's Maghrib, Fajr and Isha."""
    places = list(regencies().values())
    days = [prayer_times(place.code, NEW_YEAR, exact=True, markaz="seat")[0] for place in places]
    time_s = np.array([when.timestamp() for day in days for when in (day.maghrib, day.fajr, day.isha)])
    points = np.repeat([(place.latitude_deg, place.longitude_deg) for place in places], 3, axis=0)
    found = reference.geocentric_altitude_deg("sun", time_s, *points.T).reshape(-1, 3)
    return {place.code: tuple(row) for place, row in zip(places, found.round(2).tolist(), strict=True)}


def test_the_listed_regencies_and_no_others_have_highland_angles(angles_deg):
    listed = {
        find_place(row["name"]).code: tuple(
            float(row[key]) for key in ("horizon_deg", "fajr_deg", "isha_deg")
        )
        for row in read(Path(__file__).parents[2] / "data" / "kemenag_highlands.csv")
    }
    assert len(listed) == 56
    assert {code: angles for code, angles in angles_deg.items() if angles != LOWLAND_DEG} == listed
