import csv
import json
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from almanak.errors import InputError
from almanak.parsing.coordinates import (
    looks_like_coordinates,
    parse_azimuth,
    parse_latitude,
    parse_longitude,
    parse_pair,
)
from almanak.parsing.numbers import parse_elevation
from tests.support import project

with (Path(__file__).parent.parent / "data" / "coordinates.csv").open(encoding="utf-8") as file:
    FORMS = list(csv.DictReader(file))
CAUSES = {
    "error: the sign and the hemisphere disagree": "disagree",
    "error: a longitude; are the two swapped?": "swapped",
    "error: minutes above 60": "minutes above 60",
    "error: a spreadsheet has grouped the digits": "grouped digits",
    "error: out of range; a lost decimal mark?": "decimal mark lost",
    "error: not a number": "not a latitude",
}


def in_yaml(folder, latitude, longitude):
    yaml = f"years: 2027\nlocations:\n- name: A\n  latitude: {latitude}\n  longitude: {longitude}\n"
    return project(folder, yaml)[0].locations[0].place


def in_list(folder, latitude, longitude):
    with (folder / "list.csv").open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([("name", "latitude", "longitude"), ("A", latitude, longitude)])
    return project(folder, "years: 2027\nlocations: [file: list.csv]")[0].locations[0].place


@pytest.mark.parametrize("read", [in_yaml, in_list])
@pytest.mark.parametrize("form", FORMS, ids=lambda form: form["text"])
def test_each_collected_form_gives_its_value_or_its_error_in_files(form, read, tmp_path):
    point = {"latitude": "-7", "longitude": "110"} | {form["axis"]: form["text"]}
    if form["expected"] in CAUSES:
        with pytest.raises(InputError, match=rf":\d: .*latitude: .*{CAUSES[form['expected']]}"):
            read(tmp_path, **point)
    else:
        value = getattr(read(tmp_path, **point), f"{form['axis']}_deg")
        assert value == pytest.approx(float(form["expected"]), abs=1e-9)


@pytest.mark.parametrize("form", FORMS, ids=lambda form: form["text"])
def test_each_collected_form_gives_its_value_or_its_error_on_the_command_line(form, almanak):
    point = {"latitude": "-7", "longitude": "110"} | {form["axis"]: form["text"]}
    run = almanak("qibla", "--lat", point["latitude"], "--lon", point["longitude"], "--format", "json")
    if form["expected"] in CAUSES:
        assert run.status == 2
        assert run.err.startswith("--lat: ")
        assert CAUSES[form["expected"]] in run.err
    else:
        assert json.loads(run.out)[f"{form['axis']}_deg"] == pytest.approx(float(form["expected"]), abs=1e-9)


MARKS = [
    ("°", "′", "″"),
    ("° ", "' ", '"'),
    ("º ", "’ ", "”"),
    ("o ", "' ", "''"),
    (" ", " ", ""),
    (":", ":", ""),
]
SOUTH = ["-{}", "−{}", "{} LS", "{} s", "S {}", "-{} LS", "{} L.S.", "{} Lintang Selatan"]
NORTH = ["{}", "+{}", "{} LU", "{}N", "N {}", "{} U"]


@given(
    st.integers(0, 90 * 360_000),
    st.sampled_from(MARKS),
    st.sampled_from(".,"),
    st.sampled_from(SOUTH + NORTH),
)
def test_any_latitude_is_read_back_from_any_notation(hundredths, marks, decimal_mark, side):
    degrees, rest = divmod(hundredths, 360_000)
    minutes, rest = divmod(rest, 6000)
    text = f"{degrees}{marks[0]}{minutes:02}{marks[1]}{rest // 100}{decimal_mark}{rest % 100:02}{marks[2]}"
    expected = hundredths / 360_000 * (-1 if side in SOUTH else 1)
    assert parse_latitude(side.format(text)) == pytest.approx(expected, abs=1e-12)


@given(
    st.floats(-90, 90),
    st.floats(-180, 180),
    st.sampled_from([", ", " ", ";", ",", "\t", " / "]),
    st.sampled_from(".,"),
)
def test_any_pasted_pair_is_read_back(latitude, longitude, separator, decimal_mark):
    text = separator.join(f"{value:.6f}".replace(".", decimal_mark) for value in (latitude, longitude))
    assert parse_pair(text) == pytest.approx((latitude, longitude), abs=1e-6)


@given(st.text("0123456789.,-+°'\" :;NSLUBTeo٣²", max_size=16) | st.text(max_size=12))
def test_any_text_gives_a_coordinate_in_range_or_a_message(text):
    for parse, limit in (
        (parse_latitude, 90),
        (parse_longitude, 180),
        (lambda text: parse_pair(text)[0], 90),
    ):
        try:
            value = parse(text)
        except InputError:
            continue
        assert -limit <= value <= limit


@pytest.mark.parametrize(
    ("text", "expected"),
    [("7° 1' 19\".32 LS", -7.0220333), ('7° 18"', 7.005), ("-8.61E+00", -8.61), ("٧", 7)],
)
def test_rarer_notations(text, expected):
    assert parse_latitude(text) == pytest.approx(expected)


@pytest.mark.parametrize(
    "text", ["", "7.5° 30'", "N 7 S", "7 1 2 3", "7° 1' 61\"", "inf", "90° 0' 1\"", "7 X", "+7 LS"]
)
def test_what_is_not_clearly_a_latitude_is_refused(text):
    with pytest.raises(InputError):
        parse_latitude(text)


def test_a_map_s_pair_in_degrees_minutes_and_seconds():
    assert parse_pair("7°01'19.3\"S 110°23'20.7\"E") == pytest.approx((-7.022028, 110.389083))


def test_a_decimal_comma_is_never_taken_for_a_pair():
    with pytest.raises(InputError, match="not clearly"):
        parse_pair("-6,11")


def test_names_and_codes_are_not_pairs():
    assert looks_like_coordinates("7 LS, 110 BT")
    assert not any(map(looks_like_coordinates, ["33.74", "33.74.01", "Masjid 17 Agustus 1945"]))


def test_an_azimuth_runs_from_0_to_360():
    assert parse_azimuth("294° 30'") == 294.5
    for text in ("-5", "361", "20 LU"):
        with pytest.raises(InputError):
            parse_azimuth(text)


def test_an_elevation_may_carry_its_unit():
    assert [parse_elevation(text) for text in ("514 m", "1262 mdpl", "-3,5", "52.685")] == [
        514,
        1262,
        -3.5,
        52.685,
    ]


@pytest.mark.parametrize("text", ["1.262", "1,262 m"])
def test_an_elevation_that_may_have_a_thousands_mark_is_not_guessed(text):
    with pytest.raises(InputError, match="Write 1262"):
        parse_elevation(text)
