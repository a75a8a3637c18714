"""Lists as they are published on the web. Each file of data/cases/ is one instance of a kind."""

import json

import pytest

from almanak.errors import InputError
from tests.lists.test_cases import case, points
from tests.lists.test_lists import load

SATU, DUA = ("Masjid Satu", -7.85, 110.36), ("Masjid Dua", -7.86, 110.37)
CORNERS = [(110.3598, -7.8502), (110.3602, -7.8502), (110.3602, -7.8498), (110.3598, -7.8502)]
NAMED = {"tags": {"name": "Masjid Satu", "name:en": "First Mosque"}}


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("area-before-name.csv", [SATU, ("Masjid Dua", -7.82, 110.33)]),
        ("link-with-commas.csv", [("Masjid Satu", -7.112, 112.7)]),
        ("overpass.geojson", [SATU, DUA]),
        ("outlines.geojson", [SATU, DUA]),
        ("undeclared-prefix.kml", [SATU]),
        ("records.json", [SATU, DUA]),
        ("web-map-layer.js", [SATU]),
    ],
)
def test_a_public_list_is_read_rightly_and_quietly(name, expected, tmp_path):
    config = case(tmp_path, name)
    assert (points(config), config.warnings) == (expected, ())


KINDS = {
    "Overpass CSV": "@id\t@lat\t@lon\tname\n1\t-7.85\t110.36\tMasjid Satu",
    "Overpass centre": {"elements": [{"type": "way", "center": {"lat": -7.85, "lon": 110.36}, **NAMED}]},
    "Overpass corners": {
        "elements": [
            {"type": "way", "id": 9, "nodes": [0, 1, 2, 0], **NAMED},
            *({"type": "node", "id": n, "lon": x, "lat": y} for n, (x, y) in enumerate(CORNERS)),
        ]
    },
    "ArcGIS": {
        "features": [{"attributes": {"NAMOBJ": "Masjid Satu"}, "geometry": {"x": 110.36, "y": -7.85}}]
    },
    "inner record": [{"desa": {"nama": "X"}, "nama": "Masjid Satu", "lokasi": {"lat": -7.85, "lng": 110.36}}],
    "rows": {"values": [["Nama", "Lintang", "Bujur"], list(SATU)]},
    "WKT outline": f"Nama;WKT\nMasjid Satu;POLYGON (({', '.join(f'{x} {y}' for x, y in CORNERS)}))",
    "KML outline": "<kml><Placemark><name>Masjid Satu</name><Polygon><outerBoundaryIs><LinearRing>"
    + "<coordinates>"
    + " ".join(f"{x},{y},0" for x, y in CORNERS)
    + "</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark></kml>",
}


@pytest.mark.parametrize("kind", KINDS)
def test_other_exports_of_the_same_mosque_agree(kind, tmp_path):
    config = load(tmp_path, KINDS[kind] if isinstance(KINDS[kind], str) else json.dumps(KINDS[kind]))
    assert (points(config), config.warnings) == ([SATU], ())


@pytest.mark.parametrize(
    ("cell", "message"),
    [
        # A hundredth of a degree of latitude is 1.1 km.
        (
            "POLYGON ((110.36 -7.85, 110.37 -7.85, 110.37 -7.86, 110.36 -7.85))",
            r"outline is 1,1\d\d m across",
        ),
        ("LINESTRING (110.36 -7.85, 110.3601 -7.85, 110.3602 -7.85)", "not one point"),
        ("POLYGON ((429000 9132000, 429020 9132000, 429020 9132020, 429000 9132000))", "UTM"),
        ("https://www.google.com/maps?q=-7,85,110", "decimal commas"),
        ("https://www.google.com/maps?q=-7,85 110,36", "decimal commas"),
    ],
)
def test_what_is_no_building_s_position_is_a_mistake(cell, message, tmp_path):
    with pytest.raises(InputError, match=f":2: .*{message}"):
        load(tmp_path, f"Nama;Koordinat\nA;{cell}")


def test_a_slip_in_a_short_list_is_a_warning_but_a_place_abroad_is_not(tmp_path):
    (warning,) = case(tmp_path, "short-list-slip.csv").warnings
    assert all(part in warning for part in (".csv:3: ", "lost a digit? -0.9100, 100.3700"))
    assert load(tmp_path, "Nama;Lat;Lon\nA;-7.85;110.36\nB;21.42;39.83\nC;-5.14;119.42").warnings == ()


def test_swapped_columns_are_read_the_other_way_round_with_one_warning_that_columns_settles(tmp_path):
    config = case(tmp_path, "columns-swapped.csv")
    (warning,) = config.warnings
    settled = case(tmp_path, "columns-swapped.csv", warning.split("`")[1])
    assert (points(config)[:2], points(settled), settled.warnings) == ([SATU, DUA], points(config), ())


@pytest.mark.parametrize(
    "text",
    ["Nama;Lintang (LS);Bujur (BT)\nA;110.36;7.85", "Nama;Lat;Lon\nA;110.36;-7.85\nB;-7.86;110.37"],
)
def test_columns_are_not_exchanged_if_a_hemisphere_or_half_the_rows_disagree(text, tmp_path):
    with pytest.raises(InputError, match="swapped"):
        load(tmp_path, text)
