import csv
import json
import subprocess
import sys
from datetime import datetime

import pytest

from tests.qibla_literature import sexagesimal

SEMARANG = ("--lat", "-7", "--lon", "110.4")
KAABA = ("--lat", "21 25 21.04", "--lon", "39 49 34.33")


@pytest.fixture
def as_json(almanak):
    def run(*arguments):
        done = almanak(*arguments, "--format", "json")
        assert done.status == 0, done.err
        return json.loads(done.out)

    return run


def test_qibla_prints_the_three_models_in_three_notations(almanak, as_json):
    table = almanak("qibla", *SEMARANG).out
    assert all(each in table for each in ("294°23′04.21″", "65°29′28.26″", "24°21′57.6", "8,315.898"))
    result = as_json("qibla", *SEMARANG, "--model", "sphere")
    assert (result["latitude_deg"], result["longitude_deg"]) == (-7, 110.4)
    assert result["azimuth_deg"] == pytest.approx(sexagesimal("294 30 31.74"), abs=0.05 / 3600)


def test_the_qibla_at_the_kaaba_is_null_with_a_warning(almanak, as_json):
    assert as_json("qibla", *KAABA)["azimuth_deg"] is None
    assert "no one direction" in almanak("qibla", *KAABA).err


def test_rashd_gives_the_exact_moment_with_its_utc_offset(almanak, as_json):
    (moment,) = as_json("rashd", *SEMARANG, "--from", "2013-04-26")
    assert moment["time"].endswith("+07:00")
    assert (
        datetime.fromisoformat(moment["time"]) - datetime.fromisoformat("2013-04-26T14:39:24.9+07:00")
    ).total_seconds() == pytest.approx(0, abs=0.05)
    assert (moment["offset_deg"], moment["start"], moment["turn_deg"]) == (0, "tip", 0)
    assert "14:39:25 WIB" in almanak("rashd", *SEMARANG, "--from", "2013-04-26").out


def test_rashd_explains_any_offset_and_a_day_with_none(almanak, as_json):
    asked = ("rashd", "--place", "Kota Banda Aceh", "--from", "2027-06-21")
    assert as_json(*asked) == []
    table = " ".join(almanak(*asked, "--offsets", "0,30").out.split())
    assert "0.5774 times as long as the shadow" in table
    assert "does not cross that line" in table


def test_the_yearly_transits_need_no_place_but_take_its_clocks(almanak, as_json):
    assert as_json("rashd", "--global", "--year", 2027)[1]["time"].startswith("2027-05-28T09:17:56")
    assert "16:17:56 WIB" in almanak("rashd", "--global", "--year", 2027, *SEMARANG).out


def test_sun_gives_the_exact_azimuth_of_the_handbooks_example(almanak, as_json):
    asked = ("sun", "--lat", "6 10 S", "--lon", "106 49", "--at", "2013-06-30 09:30")
    assert as_json(*asked)["azimuth_deg"] == pytest.approx(sexagesimal("49 21 17.5"), abs=0.05 / 3600)
    assert "310°38′42.5″" in almanak(*asked).out


def test_sun_says_when_it_is_down_when_no_declination_is_known_and_when_rows_look_mismeasured(almanak):
    done = almanak("sun", *SEMARANG, "--at", "2035-01-01 23:00", "--rows", "24 30")
    assert "below the horizon" in done.err
    assert "--magnetic-declination" in done.out
    assert "not along the row" in " ".join(done.out.split())


def test_survey_has_a_line_for_each_step_with_both_ends(almanak):
    span = ("--date", "2027-01-15", "--start", "09:00", "--end", "09:02", "--step", "0,5")
    rows = list(csv.DictReader(almanak("survey", *SEMARANG, *span, "--format", "csv").out.splitlines()))
    assert [row["time"][11:19] for row in rows] == [
        "09:00:00",
        "09:00:30",
        "09:01:00",
        "09:01:30",
        "09:02:00",
    ]


def test_locate_puts_a_stick_with_no_shadow_at_the_may_transit_on_the_kaabas_meridian(as_json):
    fix = as_json(
        "locate",
        "--at",
        "2027-05-28 16:17:56",
        "--tz",
        "WIB",
        "--stick",
        1,
        "--shadow",
        0,
        "--points",
        "north",
    )
    assert fix["longitude_deg"] == pytest.approx(sexagesimal("39 49 34.33"), abs=0.5 / 240)
    assert fix["latitude_deg"] == pytest.approx(sexagesimal("21 25 21.04"), abs=5 / 60)


@pytest.mark.parametrize(
    ("arguments", "remedy"),
    [
        (("qibla", *SEMARANG, "--model", "spere"), 'Did you mean "sphere"'),
        (("qibla", *SEMARANG, "--kaaba", "39.8, 21.4"), "latitude first"),
        (("qibla", *SEMARANG, "--ellipsoid", "6378137"), "Give a and 1/f"),
        (("rashd",), "Say where"),
        (("rashd", *KAABA), "no one direction"),
        (("rashd", *SEMARANG, "--offsets", "0,x"), "not a number"),
        (("rashd", *SEMARANG, "--offsets", "400"), "between -360 and 360"),
        (("rashd", *SEMARANG, "--from", "2090-01-01"), "1900-2052"),
        (
            ("rashd", *SEMARANG, "--from", "1900-01-01", "--to", "2050-01-01", "--offsets", "1,2,3,4,5"),
            "fewer",
        ),
        (("rashd", *SEMARANG, "--year", 2027), "goes with --global"),
        (("rashd", "--global", "--from", "2027-01-01"), "takes --year"),
        (("rashd", "--global", "--year", 0), "1900-2052"),
        (("sun", *SEMARANG, "--baseline", 0), "above 0"),
        (("sun", *SEMARANG, "--magnetic-declination", 200), "East is positive"),
        (("survey", *SEMARANG, "--start", "10:00", "--end", "09:00"), "before the start"),
        (("survey", *SEMARANG, "--step", 0), "Try 10"),
        (("survey", *SEMARANG, "-o", "sheet.txt"), "does not end in .pdf"),
        (
            ("locate", "--at", "2027-01-15 11:48", "--stick", 1, "--shadow", 1, "--points", "north"),
            "needs its zone",
        ),
        (
            ("locate", "--at", "2027-06-15 11:48 WIB", "--stick", 1, "--shadow", 90, "--points", "north"),
            "same unit",
        ),
        (("explain", "rashd", *SEMARANG, "--declination", 45), "within 23.5°"),
        (("explain", "sun", *SEMARANG, "--equation-of-time", "5"), "+2m11s"),
    ],
)
def test_a_mistake_exits_2_with_its_remedy(almanak, arguments, remedy):
    done = almanak(*arguments)
    assert (done.status, done.out) == (2, "")
    assert remedy in done.err


def test_the_look_ups_leave_the_heavy_libraries_unloaded():
    modules = ", ".join(
        f"almanak.cli.commands.{name}" for name in ("qibla", "rashd", "sun", "survey", "locate")
    )
    code = f"import sys, {modules}; print(*{{'jinja2', 'pydantic', 'rich', 'weasyprint'}} & set(sys.modules))"
    assert (
        subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout
        == "\n"
    )
