"""What a new row in the tables of times, methods and settings must bring with it."""

import json
from dataclasses import fields
from datetime import date, timedelta

import pytest

from almanak import Place, PrayerDay, prayer_times
from almanak.falak.prayer.methods import METHODS, SUN_AT, Method, SunAt
from almanak.falak.prayer.settings import PrayerSettings
from almanak.falak.prayer.times import DAY_TIMES, TIMES
from almanak.lookup.prayer_settings import SETTINGS
from almanak.wording.language import packaged_language

DAY = date(2027, 2, 8)


def test_the_public_day_has_a_field_for_each_time():
    assert {field.name for field in fields(PrayerDay)} == {"date", *TIMES, "method", "marks"}


def test_the_times_are_listed_in_the_order_of_the_day():
    angles_deg = [time.usual_hour_angle_deg for time in DAY_TIMES]
    assert angles_deg == sorted(angles_deg)


@pytest.mark.parametrize("code", ["id", "en"])
def test_each_time_and_each_reading_of_the_sun_has_its_words(code):
    keys = {f"prayer.times.{name}" for name in TIMES} | {f"prayer.method.sun_at.{name}" for name in SUN_AT}
    assert keys - packaged_language(code).words.keys() == set()


def test_each_setting_has_its_row():
    # These add further times or pages to a site, and move none of the day's times.
    additions = {"iqamah", "night", "istiwa", "district_corrections"}
    assert {each.field for each in SETTINGS} | additions == {field.name for field in fields(PrayerSettings)}


def test_a_method_without_words_goes_by_its_authority(almanak, monkeypatch):
    monkeypatch.setitem(METHODS, "sample", Method("sample", "Sample Council", -16.0, -14.0))
    assert "Sample Council method: Fajr" in almanak("prayer", "--place", "Bantul", "--method", "sample").out
    assert "sample: Uses the figures attributed to Sample Council." in almanak("methods").out


def test_a_method_can_hold_the_sun_of_0h_for_all_its_times(monkeypatch):
    # At Christmas the equation of time falls by 29.7 s a day, and Mecca's noon is 9.4 h after 00:00 UT.
    monkeypatch.setitem(SUN_AT, "0h", SunAt(TIMES, held_shadow=True))
    monkeypatch.setitem(METHODS, "held", Method("held", "Sample Council", -18.0, -17.0, sun_at="0h"))
    mecca = Place("Makkah", 21.4225, 39.8262, "Asia/Riyadh")
    (held,), (moving,) = (
        prayer_times(mecca, date(2026, 12, 25), method=m, exact=True) for m in ("held", "mwl")
    )
    assert (moving.dhuhr - held.dhuhr).total_seconds() == pytest.approx(11.6, abs=1)


@pytest.mark.parametrize(
    ("margins", "text", "dhuhr_min", "sunrise_min"),
    [
        (5, "5", 5, -5),
        ({"dhuhr": 4}, "dhuhr=4", 4, -2),
        ({"dhuhr": 0, "sunrise": 0}, "dhuhr=0,sunrise=0", 0, 0),
    ],
)
def test_margins_and_rounding_are_open_to_python_and_the_command(
    almanak, margins, text, dhuhr_min, sunrise_min
):
    (exact,) = prayer_times("Bantul", DAY, exact=True)
    (day,) = prayer_times("Bantul", DAY, margins_min=margins, rounding="down")
    options = f"prayer --place Bantul --from {DAY} --to {DAY} --margins {text} --rounding down"
    (listed,) = json.loads(almanak(*options.split(), "--format", "json").out)
    for name, minutes in (("dhuhr", dhuhr_min), ("sunrise", sunrise_min)):
        wanted = getattr(exact, name).replace(second=0, microsecond=0) + timedelta(minutes=minutes)
        assert getattr(day, name) == wanted
        assert listed[name].startswith(f"{wanted:%Y-%m-%dT%H:%M}")
