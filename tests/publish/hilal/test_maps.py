import re
from datetime import date
from xml.etree import ElementTree

import numpy as np
import pytest

from almanak.falak.hijri_month import HijriMonth
from almanak.falak.hilal.criteria import MABIMS_ALTITUDE, MABIMS_ELONGATION
from almanak.falak.hilal.visibility import ODEH, YALLOP
from almanak.lookup.hilal import hilal_evenings
from almanak.places.place import Place
from almanak.publish.hilal.maps import INDONESIA, WORLD, indonesia_map, world_map, world_zones
from almanak.render import palette
from tests.support import project

MUHARRAM = HijriMonth(1448, 1), date(2026, 6, 15)


@pytest.fixture(scope="module")
def press(tmp_path_factory):
    return project(tmp_path_factory.mktemp("maps"), "years: 2026\nlocations: [Bantul]")[1]


def polylines(path):
    return [
        np.cumsum(np.array(re.findall(r"-?\d+", part), float).reshape(-1, 2), axis=0)
        for part in path.split("M")[1:]
    ]


def covers(path, x, y):
    """The even-odd rule."""
    crossings = 0
    for ring in polylines(path):
        for (x1, y1), (x2, y2) in zip(ring, np.roll(ring, 1, axis=0), strict=True):
            crossings += (y1 > y) != (y2 > y) and x < x1 + (y - y1) * (x2 - x1) / (y2 - y1)
    return crossings % 2 == 1


def evenings_at(sky, chart, points, month, day):
    places = []
    for x, y in points:
        longitude = chart.west_deg + x / chart.units_per_degree
        places.append(
            Place(
                "",
                chart.north_deg - y / chart.units_per_degree,
                longitude,
                f"Etc/GMT{-round(longitude / 15):+}",
            )
        )
    return hilal_evenings(sky, [(place, month, day) for place in places])


@pytest.mark.parametrize("scale", [YALLOP, ODEH], ids=lambda scale: scale.name)
@pytest.mark.parametrize("evening", [MUHARRAM, (HijriMonth(1447, 9), date(2026, 2, 17))])
def test_the_zone_drawn_at_a_point_is_the_look_ups(sky, scale, evening):
    zones, _ = world_zones(sky, *evening, scale)

    def drawn(x, y):
        return next((zone.letter for zone in zones if covers(zone.path, x, y)), None)

    points = np.random.default_rng(5).uniform((2, 2), (WORLD.width - 2, WORLD.height - 2), (200, 2)).tolist()
    expected = [getattr(each, f"{scale.name}_zone") for each in evenings_at(sky, WORLD, points, *evening)]
    assert None in expected
    for (x, y), letter in zip(points, expected, strict=True):
        # A boundary is drawn to the nearest unit.
        assert letter in (drawn(x + across, y + down) for across in (0, -1, 1) for down in (0, -1, 1))
    assert all(drawn(*zone.label_at) == zone.letter for zone in zones if zone.label_at)


@pytest.mark.parametrize("limit", [MABIMS_ALTITUDE, MABIMS_ELONGATION], ids=lambda limit: limit.measure)
def test_the_mabims_line_and_area_are_where_the_look_up_puts_them(sky, press, limit):
    paths = list(
        ElementTree.fromstring(indonesia_map(press, *MUHARRAM, limit.measure)).iterfind(".//{*}path")
    )
    line = next(path.get("d") for path in paths if path.get("stroke-dasharray"))
    for evening in evenings_at(sky, INDONESIA, np.vstack(polylines(line)).tolist(), *MUHARRAM):
        assert getattr(evening, limit.measure) == pytest.approx(limit.minimum, abs=0.01)
    area = next(path.get("d") for path in paths if path.get("fill-rule"))
    points = [(x, y) for x in range(30, INDONESIA.width, 110) for y in range(30, INDONESIA.height, 90)]
    met = [
        each.altitude_apparent_deg >= 3 and each.elongation_geocentric_deg >= 6.4
        for each in evenings_at(sky, INDONESIA, points, *MUHARRAM)
    ]
    assert any(met)
    assert [covers(area, *point) for point in points] == met


def test_zones_differ_in_grey(press):
    paths = ElementTree.fromstring(world_map(press, *MUHARRAM, YALLOP)).iterfind(".//{*}path[@fill-rule]")
    shades = [path.get("fill") for path in paths]
    assert len(shades) == 6
    assert min(map(palette.contrast, shades, shades[1:])) > 1.2


@pytest.mark.pdf
def test_maps_are_compact_and_print_without_a_warning(press):
    figures = [indonesia_map(press, *MUHARRAM, MABIMS_ALTITUDE.measure), world_map(press, *MUHARRAM, YALLOP)]
    assert max(map(len, figures)) < 20_000
    document = press._typesetter.typeset("".join(figures), ("print/base.css",))
    assert b"/Subtype /Image" not in press.write_pdf(document)
    assert press.warnings == []
