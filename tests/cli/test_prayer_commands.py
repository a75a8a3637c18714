import csv
import json
import re
from datetime import date, datetime

import pytest

from almanak.falak.hand.prayer import prayer_steps
from almanak.falak.prayer.methods import METHODS
from almanak.falak.prayer.settings import PrayerSettings
from almanak.falak.prayer.times import TIMES
from almanak.lookup.prayer import look_up_schedule, station_of
from almanak.places.place import Place

BANDA_ACEH = ("--lat", 5.553589, "--lon", 95.317153, "--from", "2026-01-01")
TROMSO = ("--lat", 69.65, "--lon", 18.96, "--from", "2026-06-21")


def test_json_has_instants_with_their_offset(almanak):
    (day,) = json.loads(almanak("prayer", *BANDA_ACEH, "--format", "json").out)
    assert list(day) == ["date", *TIMES, "method", "marks"]
    assert (day["fajr"], day["method"], day["marks"]) == ("2026-01-01T05:27:00+07:00", "kemenag", {})


def test_exact_leaves_out_margins_and_rounding(almanak):
    (day,) = json.loads(almanak("prayer", *BANDA_ACEH, "--exact", "--format", "json").out)
    assert re.fullmatch(r"2026-01-01T05:24:\d\d\.\d{3}\+07:00", day["fajr"])
    assert (datetime.fromisoformat(day["fajr"]) - datetime.fromisoformat(day["imsak"])).seconds == 600


def test_a_missing_time_has_its_reason_in_every_format(almanak):
    (day,) = json.loads(almanak("prayer", *TROMSO, "--format", "json").out)
    assert (day["maghrib"], day["marks"]["maghrib"]) == (None, "sun-stays-above")
    (row,) = csv.DictReader(almanak("prayer", *TROMSO, "--format", "csv").out.splitlines())
    assert (row["maghrib"], row["marks_maghrib"]) == ("", "sun-stays-above")
    assert "does not sink that low" in almanak("prayer", *TROMSO).out


def test_the_table_marks_a_substitute_after_midnight_and_names_the_method(almanak):
    out = almanak("prayer", *TROMSO, "--polar", "nearest-latitude", "--method", "mwl").out
    assert re.search(r"00:\d\d\*⁺¹\n", out)
    assert all(text in out for text in ("nearest latitude", "After midnight", "Muslim World League", "CEST"))


def test_coordinates_can_name_their_regency(almanak):
    point = ("prayer", "--lat", -6.92, "--lon", 107.61)
    assert "Maghrib −2°" in almanak(*point).out
    assert "Maghrib −2°" in almanak(*point, "--regency", "Kota Bandung").out


def test_methods_lists_every_method(almanak):
    methods = {method["name"]: method for method in json.loads(almanak("methods", "--format", "json").out)}
    assert list(methods) == list(METHODS)
    assert (methods["egypt"]["fajr_altitude_deg"], methods["kemenag"]["margins_min"]["dhuhr"]) == (-19.5, 3)
    assert all(f"\n{name} " in almanak("methods").out for name in methods)


def test_an_unknown_method_exits_2(almanak):
    result = almanak("prayer", *BANDA_ACEH, "--method", "mwll")
    assert (result.status, result.out) == (2, "")
    assert 'Did you mean "mwl"' in result.err


def test_the_2013_handbook_is_reproduced_from_its_own_declination(almanak):
    out = almanak(
        *("explain", "prayer", "--lat", "6 10 LS", "--lon", "106 49 BT", "--elevation", 70),
        *("--date", "2013-08-17", "--method", "kemenag-2013"),
        *("--declination", "13 21 54", "--equation-of-time", "-4m06s"),
    ).out
    by_hand = re.findall(r"= (\d\d:\d\d):00\n  The timetable's time", out)
    assert sorted(by_hand) == ["04:32", "04:42", "05:56", "06:24", "11:59", "15:20", "17:58", "19:08"]


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize(
    "place", [Place("", -7, 110.4, "Asia/Jakarta", 200), Place("", 1.87, -157.43, "Pacific/Kiritimati")]
)
def test_the_worked_steps_arrive_at_the_schedule_unaided(sky, place, method):
    day = look_up_schedule(place, PrayerSettings(method), date(2027, 2, 20), date(2027, 2, 20))
    for stage in prayer_steps(sky, station_of(place, day.rules), day)[1:]:
        row = TIMES.index(stage.word.removeprefix("prayer.times."))
        results = {step.word.removeprefix("prayer.steps."): step.result.value for step in stage.steps}
        assert "almanac" not in results
        assert stage.steps[-1].result.value == day.clock_s(day.time_s[row])[0]
        if "exact" in results:
            assert results["exact"] == pytest.approx(day.clock_s(day.exact_s[row])[0], abs=0.02)


@pytest.mark.parametrize(
    "options", [(), ("--polar", "nearest-day"), ("--method", "umm-al-qura", "--language", "id")]
)
def test_a_polar_day_is_explained_too(almanak, options):
    result = almanak("explain", "prayer", *TROMSO, *options)
    assert result.status == 0
    assert re.search("does not occur|high-latitude rule|tidak terjadi", result.out)
