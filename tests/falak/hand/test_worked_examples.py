"""The books' worked examples, through `almanak explain` as a student would type them."""

import re

import pytest

from tests.qibla_literature import sexagesimal

SEMARANG = ("--lat", "7 S", "--lon", "110 24 E", "--tz", "WIB")
JAKARTA = ("--lat", "6 10 S", "--lon", "106 49 E", "--tz", "WIB")
CAMPUS = ("--lat", "8 36 36 S", "--lon", "116 6 0.17 E", "--tz", "WITA")


@pytest.fixture
def explain(almanak):
    """Each symbol's results, in the order in which they are printed: degrees or hours."""

    def run(*arguments):
        done = almanak("explain", *arguments)
        assert done.status == 0, done.err
        results = {}
        for symbol, sides in re.findall(r"(?m)(?:^    |: )(\S[^=\n:]*) = (.*(?:\n +=.*)*)", done.out):
            last = sides.split("= ")[-1].replace("−", "-")
            if re.fullmatch(r"[-\d.°′″:]+", last):
                results.setdefault(symbol, []).append(sexagesimal(re.sub("[°′″]", " ", last)))
        return results

    return run


def near(text, seconds=0.05):
    """The books carry rounded figures from line to line, which moves their last digit."""
    return pytest.approx(sexagesimal(text), abs=seconds / 3600)


def given(declination, equation):
    return "--declination", declination, "--equation-of-time", equation


@pytest.mark.parametrize(
    ("model", "azimuth"),
    [("sphere", "294 30 31.74"), ("geocentric", "294 21 57.61"), ("ellipsoid", "294 23 04.21")],
)
def test_semarangs_qibla_starts_on_the_sphere_and_ends_at_the_models_value(explain, model, azimuth):
    azimuths = explain("qibla", *SEMARANG, "--model", model)["Q"]
    assert (azimuths[0], azimuths[-1]) == (near("294 30 31.74"), near(azimuth))


@pytest.mark.parametrize(
    ("model", "time"),
    [("ellipsoid", "14:39:05.11"), ("sphere", "14:38:01.65"), ("geocentric", "14:38:56.27")],
)
def test_semarang_26_april_2013_in_both_forms(explain, model, time):
    times = explain(
        "rashd", *SEMARANG, "--date", "2013-04-26", "--model", model, *given("13 33 43", "+2m11s")
    )["W"]
    assert times[:2] == [near(time), near(time)]
    assert times[2] == pytest.approx(times[3], abs=1 / 3600)
    # In the printed hundredths: 24.85 is within 0.05 of 24.9, but as floats that depends on the Python.
    assert model != "ellipsoid" or round(360_000 * abs(times[3] - sexagesimal("14:39:24.9"))) <= 5


def test_semarang_21_november_2018_at_an_azimuth_difference_of_315(explain):
    where = ("--lat", "7 1 19.32 S", "--lon", "110 23 20.65 E", "--date", "2018-11-21", "--offset", 315)
    results = explain("rashd", *where, "--model", "sphere", *given("-19 53 35", "14m14s"))
    assert (results["U"][0], results["t"][0]) == (near("71 52 42.12"), near("47 54 23.75"))
    assert (results["W"][0], results["W"][-1]) == (near("14:35:50.21"), near("14:36:33.5"))


def test_mataram_5_august_2020_in_the_p_form(explain):
    where = ("--lat", "8 36 S", "--lon", "116 8 E", "--date", "2020-08-05")
    results = explain("rashd", *where, "--model", "sphere", "--kaaba", "djambek", *given("16 48 32", "-5:59"))
    assert (results["P"], results["C"]) == ([near("-71 03 16.66")], [near("59 22 28.39")])
    assert results["W"][1] == near("16:18:56.89")


def test_jakarta_12_may_2013_by_the_buruj_rule(explain):
    method = ("--model", "sphere", "--kaaba", "izzuddin")
    results = explain("rashd", *JAKARTA, "--date", "2013-05-12", *method, *given("buruj", "+3m39s"))
    assert (results["δ"][0], results["U"][0]) == (near("18 00 53.61"), near("-77 06 37.41"))
    assert (results["W"][0], results["W"][-1]) == (near("15:29:21.04"), near("15:31:43.4"))


def test_theodolite_at_jakarta_30_june_2013(explain):
    results = explain("sun", *JAKARTA, "--at", "2013-06-30 09:30", *given("23 9 52", "-3m38s"))
    assert results["t"] == [near("-36 35 30")]
    assert results["A"] == [near("49 21 37.92"), near("49 21 17.5")]
    assert results["N"][0] == near("310 38 22", 0.5)


def test_theodolite_at_mataram_6_november_2020(explain):
    results = explain("sun", *CAMPUS, "--at", "2020-11-06 10:00", *given("-16 4 20", "+16m25s"))
    assert (results["t"][0], results["N"][0]) == (near("-29 47 44.83"), near("252 40 53.4"))


def test_istiwaaini_at_mataram_3_december_2020(explain):
    method = ("--model", "sphere", "--kaaba", "djambek")
    results = explain("sun", *CAMPUS, "--at", "2020-12-03 14:20", *method, *given("-22 9 53", "+10m05.67s"))
    assert (results["A"][0], results["K"][0]) == (near("243 19 52.2"), near("50 13 01", 0.5))


def test_a_day_with_two_moments_works_both_and_a_day_with_none_says_why(almanak, explain):
    where = ("--lat", "5 35", "--lon", "95 20", "--model", "sphere", "--kaaba", "ghozali")
    assert explain("rashd", *where, "--date", "2016-06-01")["W"][-2:] == [
        near("16:44:09", 5),
        near("18:40:52", 5),
    ]
    assert "does not cross" in almanak("explain", "rashd", *where, "--date", "2016-06-21").out
    assert (
        "di bawah ufuk" in almanak("explain", "rashd", *where, "--date", "2016-01-07", "--language", "id").out
    )


def test_the_ephemeris_has_the_declination_that_qulub_misread_for_28_may_2013(explain):
    assert explain("sun", *SEMARANG, "--at", "2013-05-28 16:00")["δ"][0] == near("21 30 30", 10)
