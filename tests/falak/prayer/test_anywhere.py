from datetime import date, timedelta
from itertools import pairwise

import numpy as np
import pytest

from almanak.falak.prayer.methods import METHODS
from almanak.falak.prayer.times import TIMES
from almanak.lookup.prayer import prayer_times
from almanak.places.place import Place
from tests import reference
from tests.accuracy.prayer import seeded_days, skyfield_errors_s, target_altitudes_deg

AMSTERDAM = Place("Amsterdam", 52.37, 4.9, "Europe/Amsterdam")
TROMSO = Place("Tromsø", 69.65, 18.96, "Europe/Oslo")
USHUAIA = Place("Ushuaia", -54.8, -68.3, "America/Argentina/Ushuaia")
MCMURDO = Place("McMurdo", -77.85, 166.67, "Antarctica/McMurdo")
APIA = Place("Apia", -13.83, -171.77, "Pacific/Apia")
JUNE, JANUARY = date(2026, 6, 21), date(2026, 1, 5)
SECOND = timedelta(seconds=1)


def times_of(day):
    return [when for name in TIMES if (when := getattr(day, name))]


def with_mwl(place, first, last=None, **options):
    return prayer_times(place, first, last, method="mwl", exact=True, **options)


def errors_s(place, first, last):
    return skyfield_errors_s(
        (place, "mwl", 1, day) for day in with_mwl(place, first, last, high_latitude="none")
    )


def test_times_over_the_globe_are_skyfields_and_none_is_wrongly_missing():
    days = list(seeded_days())
    assert np.abs(skyfield_errors_s(days)).max() < 0.1
    missing = [
        (day.dhuhr.timestamp(), place.latitude_deg, place.longitude_deg, altitude_deg, name, day.marks[name])
        for place, method, _, day in days
        for name, altitude_deg in (target_altitudes_deg(method) | {"asr": 0}).items()
        if getattr(day, name) is None
    ]
    noon_s, latitude_deg, longitude_deg, altitude_deg, names, reasons = map(
        np.array, zip(*missing, strict=True)
    )
    above = reasons == "sun-stays-above"
    assert min(above.sum(), (~above).sum()) > 50
    # A Sun that stays above is lowest at midnight; one that stays below is highest at noon.
    extreme_s = noon_s + above * np.where(np.isin(names, ["fajr", "sunrise", "duha"]), -43200, 43200)
    extreme_deg = reference.geocentric_altitude_deg("sun", extreme_s, latitude_deg, longitude_deg)
    assert ((extreme_deg > altitude_deg) == above)[names != "asr"].all()
    assert (extreme_deg[(names == "asr") & ~above] < 0).all()


@pytest.mark.parametrize("exact", [True, False])
@pytest.mark.parametrize(
    "rules",
    [
        {},
        {"high_latitude": "seventh", "polar": "nearest-latitude"},
        {"high_latitude": "angle-if-missing", "polar": "nearest-day"},
    ],
)
def test_times_over_the_globe_are_in_order(rules, exact):
    for place, _, _, day in seeded_days(exact, **rules):
        assert times_of(day) == sorted(times_of(day)), (place, day)
        assert day.dhuhr.date() == day.date
        assert all(name in day.marks for name in TIMES if getattr(day, name) is None)


def test_the_days_on_which_twilight_stops_ending_are_skyfields():
    assert np.abs(errors_s(AMSTERDAM, date(2026, 5, 10), date(2026, 5, 28))).max() < 0.1


def test_times_on_both_sides_of_a_leap_second_are_skyfields():
    place = Place("Medan", 3.59, 98.67, "Asia/Jakarta")
    assert np.abs(errors_s(place, date(2016, 12, 31), date(2017, 1, 1))).max() < 0.1


@pytest.mark.parametrize("method", METHODS)
def test_a_days_times_do_not_depend_on_the_days_asked_with_it(method):
    options = {"method": method, "exact": True, "polar": "nearest-latitude", "high_latitude": "angle"}
    days = prayer_times(TROMSO, date(2026, 5, 14), date(2026, 5, 21), **options)
    assert days[::3] == [prayer_times(TROMSO, day.date, **options)[0] for day in days[::3]]


def test_the_offset_is_each_events_own_when_the_clocks_change():
    (day,) = with_mwl(
        Place("Luleå", 65.58, 22.15, "Europe/Stockholm"), date(2026, 3, 29), fajr_altitude_deg=-20
    )
    assert [when.utcoffset() / timedelta(hours=1) for when in (day.fajr, day.sunrise)] == [1, 2]


@pytest.mark.parametrize(
    ("place", "offset"),
    [
        (Place("Delhi", 28.61, 77.21, "Asia/Kolkata"), "+0530"),
        (Place("Waitangi", -43.95, -176.56, "Pacific/Chatham"), "+1345"),
        (Place("Kiritimati", 1.87, -157.43, "Pacific/Kiritimati"), "+1400"),
        (APIA, "+1300"),
        (Place("Pago Pago", -14.28, -170.7, "Pacific/Pago_Pago"), "-1100"),
    ],
)
@pytest.mark.parametrize("method", ["kemenag", "kemenag-2013"])
def test_every_time_falls_on_the_local_date_asked_for(place, offset, method):
    (day,) = prayer_times(place, JANUARY, method=method)
    assert {(when.date(), f"{when:%z}") for when in times_of(day)} == {(JANUARY, offset)}
    assert day.dhuhr.hour in (12, 13)


def test_samoa_had_no_30_december_2011():
    before, skipped, after = prayer_times(APIA, date(2011, 12, 29), date(2011, 12, 31))
    assert (times_of(skipped), set(skipped.marks.values())) == ([], {"no-such-date"})
    assert abs(after.dhuhr - before.dhuhr - timedelta(days=1)) <= timedelta(minutes=1)
    assert prayer_times(APIA, skipped.date) == [skipped]


def test_minutes_are_whole_on_batavias_old_clock():
    (day,) = prayer_times(Place("Batavia", -6.17, 106.82, "Asia/Jakarta"), date(1920, 1, 1))
    assert day.dhuhr.utcoffset() == timedelta(hours=7, minutes=7, seconds=12)
    assert {when.second for when in times_of(day)} == {0}


@pytest.mark.parametrize(("place", "first"), [(AMSTERDAM, JUNE), (USHUAIA, date(2026, 12, 21))])
@pytest.mark.parametrize(
    ("rule", "mark", "fajr_share", "isha_share"),
    [
        ("middle", "middle", 1 / 2, 1 / 2),
        ("seventh", "seventh", 1 / 7, 1 / 7),
        ("angle", "angle", 18 / 60, 17 / 60),
        ("angle-if-missing", "angle", 18 / 60, 17 / 60),
    ],
)
def test_a_share_of_the_night_stands_in_for_twilight(place, first, rule, mark, fajr_share, isha_share):
    evening, morning = with_mwl(place, first, first + timedelta(days=1), high_latitude=rule)
    night = morning.sunrise - evening.maghrib
    assert abs(evening.isha - evening.maghrib - night * isha_share) < SECOND
    assert abs(morning.sunrise - morning.fajr - night * fajr_share) < SECOND
    assert evening.marks == dict.fromkeys(["imsak", "fajr", "isha"], mark)


def test_by_default_a_twilight_that_does_end_is_kept_even_after_midnight():
    (day,) = with_mwl(AMSTERDAM, date(2026, 5, 15))
    assert (day.marks, day.date, day.isha.date()) == ({}, date(2026, 5, 15), date(2026, 5, 16))
    assert with_mwl(AMSTERDAM, day.date, high_latitude="angle")[0].marks["isha"] == "angle"


def test_tromso_has_twilight_but_no_sunrise_in_january():
    (day,) = with_mwl(TROMSO, JANUARY)
    assert day.fajr < day.dhuhr < day.isha
    assert day.marks == dict.fromkeys(["sunrise", "duha", "asr", "maghrib"], "sun-stays-below")


def test_tromso_has_asr_but_no_sunset_in_june():
    (day,) = with_mwl(TROMSO, JUNE)
    assert times_of(day) == [day.duha, day.dhuhr, day.asr]
    assert set(day.marks.values()) == {"sun-stays-above"}


@pytest.mark.parametrize("place", [TROMSO, MCMURDO])
@pytest.mark.parametrize("polar", ["nearest-latitude", "nearest-day"])
def test_a_polar_rule_gives_five_ordered_prayers_all_year(place, polar):
    days = prayer_times(place, date(2026, 1, 1), date(2026, 12, 31), polar=polar)
    own = prayer_times(place, date(2026, 1, 1), date(2026, 12, 31), high_latitude="none")
    for day, plain in zip(days, own, strict=True):
        assert all(getattr(day, name) for name in TIMES if name != "duha"), day
        assert times_of(day) == sorted(times_of(day)), day
        assert all(name in day.marks for name in plain.marks)
    assert all(evening.isha <= morning.fajr for evening, morning in pairwise(days))


def test_the_nearest_latitude_with_a_sunset_all_year_is_65_degrees():
    # The midnight Sun reaches 90° − 23.44° − 0.83° = 65.73°.
    (day,) = with_mwl(TROMSO, JUNE, polar="nearest-latitude")
    (there,) = with_mwl(Place("", 65, 18.96, "Europe/Oslo"), JUNE)
    assert (day.sunrise, day.maghrib, day.marks["maghrib"]) == (
        there.sunrise,
        there.maghrib,
        "nearest-latitude",
    )
    assert "asr" not in day.marks


def test_the_nearest_day_lends_its_distance_from_noon():
    last = [day for day in with_mwl(TROMSO, date(2026, 5, 10), date(2026, 5, 25)) if day.maghrib][-1]
    (day,) = with_mwl(TROMSO, date(2026, 6, 1), polar="nearest-day")
    assert abs((day.maghrib - day.dhuhr) - (last.maghrib - last.dhuhr)) < SECOND
    assert day.marks["maghrib"] == "nearest-day"


@pytest.mark.parametrize("latitude_deg", [90, -90])
@pytest.mark.parametrize("polar", ["none", "nearest-day", "nearest-latitude"])
def test_the_poles_give_marks_and_no_error(latitude_deg, polar):
    for day in prayer_times(
        Place("", latitude_deg, 0, "UTC"), date(2026, 3, 15), date(2026, 3, 25), polar=polar
    ):
        assert times_of(day) == sorted(times_of(day))
        assert day.marks


def test_tromso_keeps_its_own_twilight_when_its_daylight_is_borrowed():
    (own,) = with_mwl(TROMSO, date(2027, 1, 15))
    (day,) = with_mwl(TROMSO, date(2027, 1, 15), polar="nearest-latitude")
    assert "maghrib" in day.marks
    assert (day.fajr, day.isha) == (own.fajr, own.isha)


def test_the_polar_night_leaves_time_for_dhuhr():
    (day,) = with_mwl(TROMSO, date(2027, 1, 1), polar="nearest-day")
    assert day.asr - day.dhuhr >= timedelta(minutes=30)
