"""The perpetual timetable away from Indonesia, and at the ends of the ephemeris."""

import numpy as np
import pytest
from skyfield import almanac
from skyfield.api import wgs84

from almanak import Place
from almanak.falak.prayer.perpetual import leap_cycle, perpetual
from almanak.falak.prayer.rules import rules_for
from almanak.falak.prayer.settings import PrayerSettings
from almanak.falak.prayer.solar import Station
from almanak.falak.prayer.times import FAJR, SUNRISE, TIMES
from tests.reference import EARTH, KERNEL, TIMESCALE

SYDNEY = Place("Sydney", -33.87, 151.21, "Australia/Sydney")
SINGAPORE = Place("Singapore", 1.35, 103.82, "Asia/Singapore")
TROMSO = Place("Tromsø", 69.65, 18.96, "Europe/Oslo")
LINES = [range(first, first + 3) for first in range(1, 28, 3)] + [range(28, 32)]
"""The days in each line of a month of 31 days."""


def table_of(sky, place, method="mwl"):
    rules = rules_for(PrayerSettings(method=method), place.latitude_deg, place.timezone)
    return perpetual(sky, Station(place.latitude_deg, place.longitude_deg, place.clock), rules, 2027)


def rises_in_tromso(month, altitude_deg):
    """Return by skyfield, for each line of a month, whether the Sun rises through an altitude on its days."""
    observer, years = EARTH + wgs84.latlon(TROMSO.latitude_deg, TROMSO.longitude_deg), []
    for year in range(2024, 2028):
        # From about one solar midnight, which is near 22:45 UTC, to another.
        span = TIMESCALE.utc(year, month, [0, 31], 22)
        years.append(almanac.find_risings(observer, KERNEL["sun"], *span, altitude_deg)[1])
    assert np.shape(years) == (4, 31)
    return [np.array(years)[:, days.start - 1 : days.stop - 1] for days in LINES]


@pytest.mark.parametrize(("year", "first"), [(2024, 2024), (2027, 2024), (2028, 2028), (2052, 2049)])
def test_a_cycle_starts_with_a_leap_year_unless_de421_ends_too_soon(sky, year, first):
    """DE421 ends in October 2053."""
    assert leap_cycle(sky, year) == range(first, first + 4)


@pytest.mark.parametrize(("place", "offset_h", "summer_time"), [(SYDNEY, 10, True), (SINGAPORE, 8, False)])
def test_the_clock_is_standard_time_even_where_the_year_begins_in_summer(sky, place, offset_h, summer_time):
    table = table_of(sky, place)
    assert (table.offset_s, table.summer_time) == (3600 * offset_h, summer_time)


def test_muis_adds_a_minute_to_maghrib_in_ramadan(sky):
    added = zip(TIMES, table_of(sky, SINGAPORE, "muis").ramadan_min, strict=True)
    assert {name: minutes for name, minutes in added if minutes} == {"maghrib": 1}


def test_one_day_without_its_time_is_enough_to_empty_or_to_mark_a_line(sky):
    table = table_of(sky, TROMSO)
    sunrises, dawns = rises_in_tromso(1, -0.8333), rises_in_tromso(3, -18)
    for lines in (sunrises, dawns):
        assert any(line.any() and not line.all() for line in lines)
    assert np.isnan(table.clock_s[SUNRISE, :10]).tolist() == [not line.all() for line in sunrises]
    assert table.substituted[FAJR, 20:30].tolist() == [not line.all() for line in dawns]
