from datetime import UTC, date, datetime

import pytest

from almanak.errors import InputError
from almanak.falak.clock import Clock
from almanak.parsing.dates import localize, parse_date, parse_datetime
from almanak.parsing.zones import parse_zone
from almanak.places.zones import zone_at


@pytest.mark.parametrize(
    "text",
    [
        "2027-08-02",
        "2/8/2027",
        "02-08-2027",
        "2.8.2027",
        "2 Agustus 2027",
        "2-Ags-2027",
        "August 2, 2027",
        "Senin, 2 agustus 2027",
    ],
)
def test_dates_are_day_first_unless_the_year_leads(text):
    assert parse_date(text) == date(2027, 8, 2)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("1/15/2027", "day/month/year"),
        ("29/02/2027", "no such date"),
        ("2/8/27", "not a date"),
        ("Ahad, 2/8/2027", "is Senin"),
    ],
)
def test_a_doubtful_date_is_refused(text, cause):
    with pytest.raises(InputError, match=cause):
        parse_date(text)


@pytest.mark.parametrize(
    "text",
    [
        "2027-01-15 10:00",
        "15 Januari 2027 pukul 10.00",
        "15.01.2027 10.00",
        "2027-01-15T02:00:00Z",
        "15/1/2027 09:00 WIB",
        "15/1/2027 10:00 am",
    ],
)
def test_a_time_is_the_place_s_unless_it_names_a_zone(text):
    moment = localize(parse_datetime(text), Clock("Asia/Makassar"))
    assert (moment, moment.hour) == (datetime(2027, 1, 15, 2, tzinfo=UTC), 10)


@pytest.mark.parametrize("text", ["2027-03-28 02:30", "2027-10-31 02:30"])
def test_a_reading_that_summer_time_skips_or_repeats_needs_its_offset(text):
    clock = Clock("Europe/Amsterdam")
    with pytest.raises(InputError, match="skip or repeat"):
        localize(parse_datetime(text), clock)
    assert localize(parse_datetime(f"{text}+01:00"), clock).astimezone(UTC).hour == 1


def test_zones_by_letters_name_or_offset():
    texts = ("wita", "asia/jayapura", "GMT+7", "+05:30", "UTC-3")
    assert list(map(parse_zone, texts)) == [
        "Asia/Makassar",
        "Asia/Jayapura",
        "UTC+07:00",
        "UTC+05:30",
        "UTC-03:00",
    ]
    with pytest.raises(InputError, match='mean "Asia/Makassar"'):
        parse_zone("Asia/Makasar")


def test_the_zone_changes_across_the_bali_strait_and_is_nautical_at_sea():
    assert [zone_at(-8.14, 114.39), zone_at(-8.17, 114.44), zone_at(-30, -120)] == [
        "Asia/Jakarta",
        "Asia/Makassar",
        "UTC-08:00",
    ]
