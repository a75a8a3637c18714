from datetime import date, timedelta
from itertools import groupby, pairwise

import numpy as np
import pytest

from almanak.falak.clock import day_number
from almanak.falak.rashd.daily import daily_moments
from almanak.lookup.qibla import qibla
from almanak.lookup.rashd import rashd
from almanak.places.place import Place
from almanak.sky.position import Observer
from tests import reference
from tests.accuracy.rashd import DAYS, UTC, compare, globe, printed_miss_s, sun_deg
from tests.qibla_literature import printed

BANDA_ACEH = Place("Banda Aceh", 5.5833, 95.3333, "Asia/Jakarta")
MERAUKE = Place("Merauke", -8.5, 140.45, "Asia/Jayapura")
SEMARANG = Place("Semarang", -7, 110.4, "Asia/Jakarta")
TROMSO = Place("Tromsø", 69.65, 18.96, "Europe/Oslo")
ALL = (0, 45, 90, 315)


def seen_deg(place, instants):
    time = reference.skyfield_time(np.array([each.timestamp() for each in instants]))
    return sun_deg(time, place.latitude_deg, place.longitude_deg)


def year_of(sky, place):
    first, last = date(2027, 1, 1), date(2027, 12, 31)
    return daily_moments(sky, place.observer, place.clock, qibla(place).azimuth_deg, first, last)


@pytest.mark.parametrize(
    "row", printed("rashd_times.csv"), ids=lambda row: f"{row['date']} {row['local_time']}"
)
def test_the_moments_are_those_that_the_books_print(row):
    assert printed_miss_s(row) <= float(row["tolerance_s"])


@pytest.mark.parametrize("day", DAYS, ids=str)
def test_over_the_globe_the_sun_is_in_the_plane_and_a_dense_scan_finds_nothing_more(day):
    found = dict(globe(day))
    for point, comparison in found.items():
        assert comparison.off_plane_arcsec < 1, point
        assert comparison.lowest_altitude_deg > -1 / 3600, point
        assert comparison.missed == [], point
    assert sum(each.moments for each in found.values()) > 50


@pytest.mark.parametrize("latitude_deg", [0.0, 0.01, -0.03, 0.08])
def test_an_east_west_plane_on_the_equator_is_crossed_by_the_declinations_drift(latitude_deg):
    # The equinox fell at 20:25 UTC, in the morning at 170° W.
    comparison = compare(date(2027, 3, 20), latitude_deg, -170.0, (0.0,), qibla_deg=90.0)
    assert comparison.missed == []
    assert comparison.off_plane_arcsec < 1
    assert comparison.moments == 1 or latitude_deg > 0.05


@pytest.mark.parametrize(
    ("latitude_deg", "day"), [(5.58, date(2027, 6, 7)), (-8.5, date(2027, 11, 30)), (1.0, date(2027, 4, 2))]
)
def test_two_moments_are_kept_until_they_merge(sky, latitude_deg, day):
    """A plane half an arc-second inside the Sun's greatest azimuth is crossed twice; outside it, never."""
    time_s = day_number(day) * 86400 + np.arange(12.5 * 3600, 18 * 3600, 20)
    _, azimuth_deg = sun_deg(reference.skyfield_time(time_s), latitude_deg, 0.0)
    inward = np.sign(latitude_deg)
    turning = (inward * azimuth_deg).argmin()
    inside, outside = (
        daily_moments(
            sky, Observer(latitude_deg, 0.0), UTC, azimuth_deg[turning] + side * 0.5 / 3600, day, day, (0,)
        )
        for side in (inward, -inward)
    )
    assert len(inside.time_s) == 2
    assert inside.time_s[0] < time_s[turning] < inside.time_s[1] < inside.time_s[0] + 300
    assert outside.day_kinds(0) == ["never"]


@pytest.mark.parametrize("place", [BANDA_ACEH, MERAUKE], ids=lambda place: place.name)
def test_the_days_around_a_seasons_merging_edge_agree_with_a_dense_scan(sky, place):
    seasons = year_of(sky, place).seasons(0)
    edge = next(a.last for a, b in pairwise(seasons) if (a.kind, b.kind) == ("two", "never"))
    for day in (edge - timedelta(1), edge, edge + timedelta(1)):
        comparison = compare(day, place.latitude_deg, place.longitude_deg, (0.0,))
        assert comparison.missed == []
        assert comparison.off_plane_arcsec < 1


def test_banda_aceh_has_two_moments_a_day_in_early_june_and_merauke_in_late_november(sky):
    for place, day in ((BANDA_ACEH, date(2027, 6, 3)), (MERAUKE, date(2027, 11, 25))):
        (season,) = (each for each in year_of(sky, place).seasons(0) if each.first <= day <= each.last)
        assert season.kind == "two"


def test_a_day_with_no_moment_says_whether_the_sun_crosses_at_night_or_never(sky):
    kinds = year_of(sky, BANDA_ACEH).day_kinds(0)
    assert kinds[day_number(date(2027, 6, 21)) - day_number(date(2027, 1, 1))] == "never"
    assert year_of(sky, TROMSO).day_kinds(0)[0] == "night"


@pytest.mark.parametrize("place", [BANDA_ACEH, SEMARANG, TROMSO], ids=lambda place: place.name)
def test_at_each_end_of_the_window_the_shadow_is_a_quarter_degree_off_or_the_sun_is_on_the_horizon(place):
    moments = rashd(place, date(2027, 1, 1), date(2027, 12, 31), offsets=ALL)
    moments = [each for each in moments if each.time.month == 6 or each.time.day == 7]
    for ends in ([each.window_start for each in moments], [each.window_end for each in moments]):
        altitude_deg, azimuth_deg = seen_deg(place, ends)
        off_deg = np.abs((azimuth_deg - [each.sun_azimuth_deg for each in moments] + 180) % 360 - 180)
        assert off_deg.max() < 0.251
        assert ((off_deg > 0.249) | (np.abs(altitude_deg) < 0.02)).all()


def test_a_moment_has_skyfields_altitude_and_shadow_and_is_poor_when_the_sun_is_very_high_or_low():
    moments = rashd(SEMARANG, date(2027, 3, 10), date(2027, 3, 25), offsets=ALL)
    moments += rashd(SEMARANG, date(2027, 6, 1), date(2027, 6, 10))
    altitude_deg, _ = seen_deg(SEMARANG, [each.time for each in moments])
    assert [each.sun_altitude_deg for each in moments] == pytest.approx(altitude_deg, abs=1e-4)
    assert [each.shadow_per_metre for each in moments] == pytest.approx(
        1 / np.tan(np.radians(altitude_deg)), 1e-4
    )
    assert [each.poor for each in moments] == list((altitude_deg > 75) | (altitude_deg < 5))
    assert {each.poor for each in moments} == {True, False}


def test_each_day_has_one_best_moment_which_is_poor_only_if_all_are():
    moments = rashd(BANDA_ACEH, date(2027, 1, 1), date(2027, 12, 31), offsets=ALL)
    assert moments == sorted(moments, key=lambda each: each.time)
    for _, group in groupby(moments, lambda each: each.time.date()):
        day = list(group)
        (best,) = (each for each in day if each.best)
        assert best.poor == all(each.poor for each in day)
        assert (15 <= best.sun_altitude_deg <= 60) == any(15 <= each.sun_altitude_deg <= 60 for each in day)


@pytest.mark.parametrize("place", [TROMSO, Place("Kiritimati", 1.87, -157.4, "Pacific/Kiritimati")], ids=str)
def test_a_days_moments_do_not_depend_on_the_days_asked_with_it(place):
    days = [date(2027, 6, 20) + timedelta(count) for count in range(3)]
    apart = [rashd(place, day, offsets=ALL) for day in days]
    assert [each for moments in apart for each in moments] == rashd(place, days[0], days[-1], offsets=ALL)
    assert [{each.time.date() for each in moments} for moments in apart] == [{day} for day in days]
