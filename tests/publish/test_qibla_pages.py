import io
import re
from datetime import date, timedelta
from xml.etree import ElementTree

import numpy as np
import pytest
from pypdf import PdfReader

from almanak.errors import InputError
from almanak.falak.qibla import QiblaSettings, qibla_direction
from almanak.lookup.qibla import qibla
from almanak.lookup.rashd import global_rashd, rashd
from almanak.publish.qibla import plan as qibla_plan
from almanak.publish.qibla.diagram import qibla_diagram
from almanak.publish.qibla.globe import route_map
from almanak.publish.rashd import plan as rashd_plan
from almanak.publish.rashd.diagram import construction_diagram
from almanak.render.coastlines import coastlines
from almanak.wording.qibla import notations
from almanak.wording.rashd.rows import WAYS
from tests.qibla_literature import sexagesimal
from tests.support import html_tables, pdf_texts, project

CONFIG = """
years: [2027, 2030]
languages: [id, en]
qibla: {kaaba: ghozali}
locations:
  - {name: "<b>Aceh</b> & {{ x }}", slug: aceh, latitude: 5 35 N, longitude: 95 20 E, qibla: {model: sphere}}
  - {name: Oslo, slug: oslo, latitude: 59.9, longitude: 10.75}
  - {name: Kabah, slug: kabah, latitude: 21 25 18.89 N, longitude: 39 49 46.27 E}
"""


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    config, press = project(tmp_path_factory.mktemp("qibla"), CONFIG)
    files = {}
    for location in config.locations:
        for each in (press, press.in_language("en")):
            files |= qibla_plan.place_files(each, location) | rashd_plan.place_files(each, location)
            files |= rashd_plan.place_year_files(each, location, 2027)
    pages = {path.removeprefix("site/"): data.decode() for path, data in files.items()}
    return pages, {location.slug: location.place for location in config.locations}, press


def degrees(text):
    return sexagesimal(re.sub("[°′″]", " ", text).replace(",", "."))


def test_the_qibla_page_has_the_look_ups_three_models_and_the_printed_azimuth(site):
    pages, places, _ = site
    head, utsb, from_north, from_west, distances, *_ = html_tables(pages["tempat/aceh/kiblat.html"])[0]
    models = qibla(places["aceh"], model="sphere", kaaba="ghozali").models
    assert head[1:] == ["Elipsoid", "Bola", "Geosentris"]
    assert (utsb[2], from_north[0], from_west[0]) == ("292°08′33,60″", "U-B", "B-U")
    for column, model in enumerate(models, start=1):
        read_deg = [
            degrees(utsb[column]),
            360 - degrees(from_north[column]),
            270 + degrees(from_west[column]),
        ]
        assert read_deg == pytest.approx([model.azimuth_deg] * 3, abs=0.0051 / 3600)
        assert int(re.sub(r"\D", "", distances[column])) == round(model.distance_m)


@pytest.mark.parametrize(("slug", "month", "model"), [("aceh", 6, "sphere"), ("oslo", 3, "ellipsoid")])
def test_a_months_table_has_every_moment_of_the_look_up(site, slug, month, model):
    pages, places, _ = site
    first, last = date(2027, month, 1), date(2027, month + 1, 1) - timedelta(1)
    offsets, read = (0, 45, 90, 315), []
    for day, *cells in html_tables(pages[f"en/tempat/{slug}/2027/rashdul-{month:02}.html"])[0][2:]:
        for offset_deg, cell in zip(offsets, cells, strict=True):
            found = re.findall(r"(\d\d:\d\d:\d\d) ([A-H])(●?)(△?) (\d+)° (\S+) ±(\d+?)(?=\d\d:|$)", cell)
            assert found or cell in ("no crossing", "Sun down")
            read += [(int(day), each[0], offset_deg, *each[1:]) for each in found]
    moments = rashd(places[slug], first, last, offsets=offsets, model=model, kaaba="ghozali")
    for shown, moment in zip(sorted(read), moments, strict=True):
        day, time, offset_deg, letter, best, poor, altitude, shadow, window = shown
        assert (day, offset_deg) == (moment.time.day, moment.offset_deg)
        assert time == f"{moment.time + timedelta(seconds=0.5):%H:%M:%S}"
        assert (WAYS[letter].start, WAYS[letter].turn_deg) == (moment.start, moment.turn_deg)
        assert (bool(best), bool(poor), int(altitude)) == (
            moment.best,
            moment.poor,
            round(moment.sun_altitude_deg),
        )
        assert shadow == ">99" or float(shadow) == pytest.approx(moment.shadow_per_metre, rel=0.05, abs=0.005)
        narrower = min(moment.time - moment.window_start, moment.window_end - moment.time)
        assert int(window) == pytest.approx(narrower.total_seconds() - 0.5, abs=0.502)


def test_a_month_names_both_zones_when_the_clocks_change(site):
    assert "CET/CEST" in site[0]["tempat/oslo/2027/rashdul-03.html"]


def test_the_overview_lists_the_transits_and_the_seasons_of_two_moments(site):
    pages, places, _ = site
    transits, _, seasons, _ = html_tables(pages["en/tempat/aceh/rashdul.html"])
    may = global_rashd(2027, places["aceh"], model="sphere", kaaba="ghozali")[1]
    assert transits[2] == [
        "28 May 2027 16:17:56 WIB",
        "Ka’bah",
        f"{may.sun_altitude_deg:.1f}°",
        f"+{may.error_arcmin:.1f}′",
    ]
    assert transits[1][2:] == ["Sun down", "–"]
    twice = [dates for dates, what in seasons if what == "Two moments a day"]
    assert [dates.split()[-1] for dates in twice] == ["Jun", "Jul"]


def test_the_survey_page_gives_no_declination_beyond_the_magnetic_model(site):
    page = site[0]["en/tempat/aceh/ukur.html"]
    assert [row[0] for row in html_tables(page)[1]] == ["Year", "2027"]
    assert "covers only 2010–2029" in page


def test_at_the_kaaba_the_menus_pages_say_that_there_is_no_qibla(site):
    there = {path: page for path, page in site[0].items() if path.startswith("en/tempat/kabah/")}
    assert sorted(path.rpartition("/")[2] for path in there) == ["kiblat.html", "rashdul.html", "ukur.html"]
    assert all("no one direction" in page for page in there.values())


def test_names_stay_text_pages_stay_small_and_figures_are_well_formed(site):
    for path, page in site[0].items():
        assert "<b>Aceh" not in page, path
        assert not re.search(r"\bnan\b", page), path
        assert len(page.encode()) < 50_000, path
        for svg in re.findall(r"(?s)<svg.*?</svg>", page):
            ElementTree.fromstring(svg)


@pytest.mark.parametrize(
    "point", [(-8.5, 140.4), (21.3, -157.8), (-90.0, 0.0), (61.0, -150.0), (-12.0, -77.0), (-20.0, 60.0)]
)
def test_the_map_never_swaps_land_and_sea(site, point):
    """Under the even-odd rule the globe's centre is land exactly if the route's midpoint is."""

    def inside(rings, x, y):
        crossings = 0
        for ring in rings:
            (x1, y1), (x2, y2) = ring.T, np.roll(ring, -1, axis=0).T
            spans = (y1 > y) != (y2 > y)
            crossings += (x < x1[spans] + (y - y1[spans]) * (x2 - x1)[spans] / (y2 - y1)[spans]).sum()
        return crossings % 2 == 1

    direction = qibla_direction(*point, QiblaSettings())
    path = re.search(r'd="([^"]*)" class="f-rule"', route_map(site[2], direction, "A"))[1]
    outlines = [each for each in path.split("z") if "l" in each]
    rings = [
        np.array(re.findall(r"-?\d+", each), dtype=float).reshape(-1, 2).cumsum(axis=0) for each in outlines
    ]
    longitudes_deg, latitudes_deg = direction.path_deg(3)
    drawn = inside(rings, 0.5, 0.5) != (path.count("A") // 2 % 2 == 1)
    assert drawn == inside(coastlines("world"), longitudes_deg[1], latitudes_deg[1])


def test_the_notations_never_show_60_seconds_or_360_degrees(site):
    assert [each.value for each in notations(site[2].lang, 359.9999999)] == ["0°00′00,00″"] * 2 + [
        "90°00′00,00″"
    ]


@pytest.mark.pdf
def test_the_figures_print_without_a_warning(site):
    press, direction = site[2], qibla_direction(-7, 110.4, QiblaSettings())
    figures = [qibla_diagram(press, direction.azimuth_deg), route_map(press, direction, "Semarang")]
    figures += [construction_diagram(press, direction.azimuth_deg, WAYS["C"])]
    document = press._typesetter.typeset("".join(figures), ("print/base.css",))
    text = "".join(pdf_texts(press.write_pdf(document)))
    assert press.warnings == []
    assert all(word in text for word in ("294°23′04,21″", "Semarang", "tongkat"))


@pytest.mark.pdf
def test_the_field_sheet_has_the_commands_figures_and_a_dial_true_to_scale(
    almanak, tmp_path, engine, same_in_both
):
    asked = ("survey", "--lat", -7, "--lon", 110.4, "--date", "2027-01-15", "--step", 120, "--rows", 280)
    assert almanak(*asked, "--language", "en", "--engine", engine, "-o", tmp_path / "sheet.pdf").status == 0
    data = (tmp_path / "sheet.pdf").read_bytes()
    same_in_both(data)
    first, table, _ = pdf_texts(data)
    printed = [line.split() for line in almanak(*asked).out.splitlines() if re.match(r"\d\d:", line)]
    assert [line.split() for line in table.splitlines() if re.match(r"\d\d:", line)] == printed != []
    assert "Turn them 14°23′04″ to the right" in " ".join(first.split())

    corners_mm = []

    def note(operator, operands, matrix, _):
        if operator == b"l" and [abs(each) for each in operands] == [50, 100]:
            corners_mm.append(np.array([*operands, 1.0]) @ np.reshape(matrix, (3, 2)) * 25.4 / 72)

    PdfReader(io.BytesIO(data)).pages[2].extract_text(visitor_operand_before=note)
    left, right = corners_mm  # Of the bar that the page says is 100 mm long.
    assert right - left == pytest.approx([100, 0], abs=0.01)


@pytest.mark.parametrize(
    ("section", "message"),
    [
        ("{model: spere}", 'Did you mean "sphere"'),
        ("{kaaba: hambaly}", 'Did you mean "hambali"'),
        ("{kaaba: {latitude: 39.8, longitude: 21.4}}", "far from Mecca"),
        ("{kaaba: {latitud: 21.4, longitude: 39.8}}", 'Did you mean "latitude"'),
        ("{ellipsoid: {a: 6378.137, inverse_flattening: 298}}", "Give a in metres"),
    ],
)
def test_a_mistaken_qibla_section_names_its_line_and_remedy(tmp_path, section, message):
    with pytest.raises(InputError, match=rf"site_config.yaml:3: qibla\..*{message}"):
        project(tmp_path, f"years: 2027\nlocations: [Bantul]\nqibla: {section}\n")


def test_a_place_inherits_the_kaaba_point_and_ellipsoid_of_the_site(tmp_path):
    config, _ = project(
        tmp_path,
        "years: 2027\nqibla: {kaaba: [21.42, 39.83], ellipsoid: {a: 6378388, inverse_flattening: 297}}\n"
        "locations: [{name: Bantul, qibla: {model: geocentric}}]\n",
    )
    settings = config.locations[0].qibla
    assert (settings.model, settings.kaaba.latitude_deg, settings.ellipsoid.radius_m) == (
        "geocentric",
        21.42,
        6378388,
    )
