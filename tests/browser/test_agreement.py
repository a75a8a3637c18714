"""The scripts' astronomy against the Python core's."""

import csv
from datetime import date, timedelta
from pathlib import Path
from random import Random

import numpy as np
import pytest

from almanak.errors import InputError
from almanak.parsing.coordinates import parse_latitude, parse_longitude, parse_pair
from tests.browser.agreement import Case, compare, seeded_cases
from tests.browser.sites import build, scripted
from tests.support import project

USUAL = "years: [2026, 2027]\nlocations: [Kota Semarang]\n"


@pytest.fixture
def calculator(phone, serve, tmp_path):
    def open_with(yaml):
        page = phone()
        page.goto(serve(build(tmp_path, yaml, scripted)).url + "kalkulator.html")
        return page, project(tmp_path, yaml)[1]

    return open_with


def assert_agreement(errors):
    assert errors.qibla_arcsec < 0.1
    assert errors.distance_m < 0.01
    assert errors.prayer_s < 1
    assert errors.rashd_s < 1
    assert errors.sun_arcsec < 0.1
    assert errors.differences == []


def test_200_positions_agree_with_the_core(calculator):
    errors = compare(*calculator(USUAL), seeded_cases(200, seed=9, years=(2026, 2027)))
    assert_agreement(errors)
    assert errors.prayer_times > 1400
    assert errors.rashd_times > 500


@pytest.mark.parametrize(
    ("prayer", "year"),
    [
        ("{method: mwl, high_latitude: seventh, polar: nearest-day}", 2027),
        ("{method: kemenag, high_latitude: middle, polar: nearest-latitude, dip: true, asr: hanafi}", 2016),
    ],
)
def test_a_sites_own_settings_hold_near_the_poles_and_over_a_leap_second(calculator, prayer, year):
    yaml = f"""
years: [{year}]
qibla: {{model: geocentric, kaaba: djambek, ellipsoid: international-1924}}
prayer: {prayer}
locations: [Kota Semarang]
"""
    random = Random(year)
    cases = [
        Case(latitude, 18.96, "Europe/Oslo", date(year, 1, 1) + timedelta(days), "site", None, 120.0)
        for latitude in (69.65, -77.8, 61.2)
        for days in (0, 172, 364, *random.sample(range(365), 5))
    ]
    cases.append(Case(-6.9, 107.6, "Asia/Jakarta", date(year, 12, 31), "site", "32.73", None))
    cases.append(Case(-6.9, 107.6, "America/Lima", date(year, 12, 31), "site", "32.73", 700.0))
    assert_agreement(compare(*calculator(yaml), cases))


def test_the_qibla_agrees_where_vincentys_method_fails_and_at_the_poles(calculator):
    day = date(2027, 5, 28)
    points = [(-21.4, -140.2), (-21.42, -140.17), (-21.6, -139.9), (21.4226, 39.8263), (0, 39.82620278)]
    points += [(90, 10), (-90, 10), (50, -140.17379722), (21.42251111, 100), (-21.42251111, 100)]
    errors = compare(*calculator(USUAL), [Case(*point, "UTC+00:00", day, "mwl") for point in points])
    assert errors.qibla_arcsec < 0.1
    assert errors.distance_m < 0.01


def read(parse, text):
    try:
        return parse(text)
    except InputError:
        return None


def test_coordinates_are_read_as_the_configuration_reads_them(phone, host):
    samples = (Path(__file__).parents[1] / "data/coordinates.csv").read_text(encoding="utf-8")
    texts = [row["text"] for row in csv.DictReader(samples.splitlines())]
    random = Random(3)
    pieces = [
        "7",
        "19",
        "110",
        "60",
        "61",
        ",5",
        ".25",
        "-",
        "+",
        " ",
        " ",
        "°",
        "'",
        '"',
        ":",
        "o",
        "S",
        "LU",
        "BT",
    ]
    texts += ["".join(random.choices(pieces, k=random.randint(1, 7))) for _ in range(3000)]
    pairs = [a + gap + b for a in texts[:18] for b in texts[18:23] for gap in (", ", ",", " ", "; ", " / ")]
    page = phone()
    page.goto(host.url + "kalkulator.html")
    singly, paired = page.evaluate(
        """([texts, pairs]) => {
          const read = (text, axis) => [Coordinates.parse(text, axis)].find(Number.isFinite) ?? null;
          const both = ([first, second]) => [read(first, "latitude"), read(second, "longitude")];
          const halves = (text) => Coordinates.split(text) || ["", ""];
          return [texts.map((text) => both([text, text])), pairs.map((text) => both(halves(text)))];
        }""",
        [texts, pairs],
    )
    expected = [[read(parse_latitude, text), read(parse_longitude, text)] for text in texts]
    np.testing.assert_array_equal(np.array(singly, float), np.array(expected, float))
    found = {text: None if None in pair else tuple(pair) for text, pair in zip(pairs, paired, strict=True)}
    assert found == {text: read(parse_pair, text) for text in pairs}
