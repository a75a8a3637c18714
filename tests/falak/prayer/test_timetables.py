"""The authorities' timetables, asked for as users ask: by name, or by a bare pin."""

from dataclasses import replace
from datetime import date
from functools import cache

import pytest

from almanak import find_place, prayer_methods, prayer_times, qibla
from almanak.falak.prayer.agreement import AGREEMENT
from almanak.publish.prayer.pages import month_page
from tests.accuracy import timetables
from tests.accuracy.timetables import MUIS_POINT, TIMETABLES, summary
from tests.support import project

misses_min = cache(timetables.misses_min)
# As MUIS announced them.
SINGAPORES_RAMADANS = (
    (date(2020, 4, 24), date(2020, 5, 23)),
    (date(2023, 3, 23), date(2023, 4, 21)),
    (date(2024, 3, 12), date(2024, 4, 9)),
)
LEAST_PERCENT = {"kemenag": 99.7, "jakim": 93, "brunei": 98, "diyanet": 93, "umm-al-qura": 90}


def printed(place, day, names, **options):
    (times,) = prayer_times(place, day, **options)
    return " ".join(f"{getattr(times, name):%H:%M}" for name in names)


@pytest.mark.published
@pytest.mark.parametrize(
    "table", [each for each in TIMETABLES if each.method in LEAST_PERCENT], ids=lambda t: t.file
)
def test_a_timetable_is_reproduced_and_never_missed_by_two_minutes(table, published_dir):
    percent, largest_min = summary(misses_min(table, published_dir))
    assert percent >= LEAST_PERCENT[table.method]
    assert largest_min <= 1


@pytest.mark.published
def test_muis_is_never_early_for_maghrib_in_ramadan(published_dir):
    misses = [
        miss
        for table in TIMETABLES
        if table.method == "muis"
        for (_, day, name), miss in misses_min(table, published_dir).items()
        if name == "maghrib" and any(first <= day <= last for first, last in SINGAPORES_RAMADANS)
    ]
    assert len(misses) == 30 + 30 + 29
    assert set(misses) <= {0, 1}


@pytest.mark.published
def test_muhammadiyahs_four_prayers_are_reproduced_and_its_maghrib_is_never_early(published_dir):
    [table] = (each for each in TIMETABLES if each.method == "muhammadiyah")
    misses = misses_min(table, published_dir)
    four = {key: miss for key, miss in misses.items() if key[2] in ("fajr", "dhuhr", "asr", "isha")}
    assert len(four) == 258
    assert summary(four)[0] >= 90
    assert summary(four)[1] <= 1
    assert {miss for key, miss in misses.items() if key[2] == "maghrib"} <= {0, 1, 2}


def test_muhammadiyahs_margin_is_one_minute_unless_the_owner_gives_another():
    """The times are those of its imsakiyah of 1447 for Jakarta."""
    asked = ("-6.205278, 106.824167", date(2026, 2, 18), ("fajr", "dhuhr", "asr"))
    assert printed(*asked, method="muhammadiyah") == "04:49 12:08 15:20"
    assert printed(*asked, method="muhammadiyah", margins_min={"dhuhr": 3}) == "04:49 12:10 15:20"


@pytest.mark.published
def test_each_method_states_the_agreement_of_its_first_timetable(published_dir):
    first = {table.method: table for table in reversed(TIMETABLES)}
    measured = {name: round(summary(misses_min(table, published_dir))[0], 1) for name, table in first.items()}
    assert {name: each.equal_percent for name, each in AGREEMENT.items()} == measured
    assert {
        each.name: each.agreement_percent for each in prayer_methods() if each.agreement_percent
    } == measured


@pytest.mark.parametrize(
    ("method", "place", "day", "published"),
    [
        ("kemenag", "Kabupaten Teluk Bintuni", "2027-01-01", "04:40 05:59 12:13 15:38 18:20 19:34"),
        ("jakim", "1.72, 103.5359", "2026-01-01", "05:54 07:08 13:11 16:35 19:11 20:25"),
        ("brunei", "4.885, 114.934", "2021-01-01", "05:05 06:28 12:25 15:47 18:19 19:34"),
        ("diyanet", "39.93, 32.86", "2022-01-06", "06:34 08:03 12:59 15:24 17:45 19:09"),
    ],
)
def test_a_published_day_is_reproduced(method, place, day, published):
    names = ("fajr", "sunrise", "dhuhr", "asr", "maghrib", "isha")
    assert printed(place, date.fromisoformat(day), names, method=method) == published


def test_muis_adds_its_minute_on_a_last_day_of_ramadan_that_mecca_did_not_keep():
    assert printed(MUIS_POINT, date(2023, 4, 21), ["maghrib"], method="muis") == "19:09"


def test_jakartas_five_cities_share_one_schedule():
    year = (date(2027, 1, 1), date(2027, 1, 31))
    first, *others = (prayer_times(f"31.7{number}", *year) for number in range(1, 6))
    assert others == [first] * 4


def test_the_seat_and_a_chosen_point_keep_their_own_coordinates():
    seat, day = find_place("Kabupaten Teluk Bintuni"), date(2027, 1, 1)
    as_pin = replace(seat, code=None)
    assert prayer_times(seat, day, markaz="seat") == prayer_times(as_pin, day) != prayer_times(seat, day)
    assert prayer_times(seat, day, method="muhammadiyah") == prayer_times(as_pin, day, method="muhammadiyah")
    assert qibla(seat).azimuth_deg == qibla(as_pin).azimuth_deg
    moved = replace(seat, latitude_deg=seat.latitude_deg + 0.001)
    assert prayer_times(moved, day, exact=True) == prayer_times(replace(moved, code=None), day, exact=True)


@pytest.mark.parametrize(
    ("entry", "said", "unsaid"),
    [
        # Bimas Islam states 5.553589, 95.317153.
        ("Kota Banda Aceh", "Markaz: 5°33′1", "90 km"),
        ("{name: Kota Banda Aceh, prayer: {markaz: seat}}", "Metode Kemenag", "Markaz:"),
        ("Nias Utara", "90 km di luar", "JAKIM"),
        ("{name: Masjid, coordinates: '3.14, 101.69', prayer: {method: jakim}}", "satu zona", "Markaz:"),
        ("{name: Bantul, prayer: {method: muhammadiyah}}", "lebih lambat sampai 2 menit", "Markaz:"),
    ],
)
def test_a_months_page_says_which_point_its_times_are_for(tmp_path, entry, said, unsaid):
    config, press = project(tmp_path, f"years: [2027]\nlocations:\n  - {entry}\n", pdf=False)
    (page,) = month_page(press, config.locations[0], 2027, 1).values()
    assert said in page.decode()
    assert unsaid not in page.decode()
