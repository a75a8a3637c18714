import csv
import json
import re

import pytest


def test_hilal_gives_the_promised_keys(almanak):
    result = json.loads(
        almanak("hilal", "--place", "Kota Sabang", "--month", "1446-01", "--format", "json").out
    )
    assert result["conjunction"].startswith("2024-07-06T05:57")
    assert result["conjunction"].endswith("+07:00")
    assert [evening["sunset"][:10] for evening in result["evenings"]] == ["2024-07-06", "2024-07-07"]
    frames = {"altitude_geocentric", "altitude_topocentric", "altitude_apparent"}
    frames |= {"elongation_geocentric", "elongation_topocentric"}
    assert {"moonset", *(f"{frame}_deg" for frame in frames)} <= set(result["evenings"][0])


def test_hilal_says_why_a_figure_is_missing(almanak):
    result = almanak("hilal", "--lat", 80, "--lon", 15, "--month", "1448-01")
    assert result.status == 0
    assert "does not set" in result.out


def test_calendar_has_twelve_rows_in_every_format(almanak):
    arguments = "calendar", "--year", 1447, "--criterion", "khgt"
    months = json.loads(almanak(*arguments, "--format", "json").out)
    assert [(month["year"], month["month"]) for month in months] == [
        (1447, number) for number in range(1, 13)
    ]
    assert months[8]["starts"] == "2026-02-18"
    rows = csv.DictReader(almanak(*arguments, "--format", "csv").out.splitlines())
    assert [row["starts"] for row in rows] == [month["starts"] for month in months]
    table = almanak(*arguments).out
    assert all(month["starts"] in table for month in months)
    assert "prediction" in table


def test_date_converts_both_ways_and_follows_an_announcement(almanak):
    forward = almanak("date", "21 Maret 2026").out
    assert forward == almanak("date", "--hijri", "1 Syawal 1447").out
    assert "1 Shawwal 1447 AH\nEid al-Fitr\nPredicted by MABIMS" in forward
    announced = almanak("date", "2026-03-20", "--announced", "1447-10=2026-03-20").out
    assert "1 Shawwal 1447 AH\nEid al-Fitr\nAs announced" in announced


@pytest.mark.parametrize(("language", "heading"), [("en", "Altitude as seen"), ("id", "Tinggi mar’i")])
def test_explain_hilal_substitutes_its_numbers(almanak, language, heading):
    out = almanak(
        "explain", "hilal", "--place", "Kota Sabang", "--month", "1446-01", "--language", language
    ).out
    assert heading in out
    assert "sin 5°53′33" in out


@pytest.mark.parametrize(
    ("arguments", "remedy"),
    [
        (("hilal", "--place", "Bantul", "--month", "2027-09"), "Give the Hijri year"),
        (("calendar", "--year", "1500"), "outside 1317-07 to 1475-05"),
        (("calendar", "--announced", "1447-09"), "Write 1447-09=2026-02-19"),
        (("date", "1448-09-01"), "Write --hijri 1448-09-01"),
        (("date", "--hijri", "1448-02-30"), "has 29 days"),
        (("explain", "hilal", "--lat", 80, "--lon", 15, "--month", "1448-01"), "does not set"),
        (
            ("explain", "hilal", "--place", "Bantul", "--month", "1448-01", "--date", "2026-07-01"),
            "2026-06-15",
        ),
    ],
)
def test_a_mistake_exits_2_with_its_remedy(almanak, arguments, remedy):
    result = almanak(*arguments)
    assert (result.status, result.out) == (2, "")
    assert remedy in result.err


def test_reykjaviks_june_sunset_is_marked_as_after_midnight(almanak):
    out = almanak("hilal", "--lat", "64.14", "--lon", "-21.9", "--month", "1448-01").out
    assert re.search(r"Sunset .* 00:0\d:\d\d⁺¹", out)
