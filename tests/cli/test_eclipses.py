import csv
import json

import pytest


def test_json_has_the_promised_keys_and_null_for_what_is_not_seen(almanak):
    found = json.loads(almanak("eclipses", "--year", 2023, "--place", "Biak Numfor", "--format", "json").out)
    assert [(each["body"], each["kind"], each["visible"]) for each in found] == [
        ("sun", "hybrid", True), ("moon", "penumbral", True),
        ("sun", "annular", False), ("moon", "partial", True),
    ]  # fmt: skip
    assert found[0]["greatest"].startswith("2023-04-20T13:16:4")
    assert found[0]["greatest"].endswith("+09:00")
    assert found[0]["magnitude"] == pytest.approx(1.0132, abs=1e-4)
    assert (found[0]["local"]["kind"], found[2]["local"]) == ("total", None)


def test_csv_has_the_same_columns_with_and_without_a_place(almanak):
    with_place, without = (
        list(csv.DictReader(almanak("eclipses", "--year", 2023, "--format", "csv", *place).out.splitlines()))
        for place in (("--place", "Bantul"), ())
    )
    assert list(with_place[0]) == list(without[0])
    assert [row["local_kind"] for row in with_place] == ["partial", "penumbral", "", "partial"]


def test_the_table_says_what_is_seen_and_what_is_below_the_horizon(almanak):
    out = almanak("eclipses", "--year", 2022, "--place", "Kota Bandung").out
    assert out.count("Not seen here.") == 3
    assert out.count("below the horizon") == 3
    assert "The Moon rises eclipsed" in out
    assert "2022-11-08  Total lunar eclipse" in almanak("eclipses", "--year", 2022).out


@pytest.mark.parametrize("year", [0, 1899, 2053, 99999])
@pytest.mark.parametrize("place", [(), ("--place", "Bantul")])
def test_a_year_outside_the_ephemeris_is_the_users_mistake(almanak, year, place):
    result = almanak("eclipses", "--year", year, *place)
    assert (result.status, result.out) == (2, "")
    assert "1900-2052" in result.err


def test_the_ephemeris_gives_a_day_from_hour_0_to_hour_24(almanak):
    hours = json.loads(almanak("ephemeris", "--from", "2020-05-27", "--format", "json").out)
    assert [hours[0]["time"], hours[24]["time"]] == ["2020-05-27T00:00:00+00:00", "2020-05-28T00:00:00+00:00"]
    assert list(hours[0]) == ["time", "sun", "moon"]
    # Kemenag prints 21°20′11″ and 2m50s for hour 0.
    first_line = almanak("ephemeris", "--from", "2020-05-27").out.splitlines()[2].split()
    assert (first_line[0], first_line[4], first_line[8]) == ("0", "21°20′11″", "2m50s")
