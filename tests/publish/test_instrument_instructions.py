"""Each instrument's printed instructions, followed as plane geometry under the Sun that skyfield gives.

North is 1 and east is 1j. Where the words leave two choices open, both are followed, and both must arrive.
"""

import cmath
import math
import re
from datetime import date, datetime, time, timedelta
from xml.etree import ElementTree

import numpy as np
import pytest
from geographiclib.geodesic import Geodesic

from almanak.config.model import Site
from almanak.lookup.survey import sun, survey
from almanak.overrides.sources import Sources
from almanak.places.place import Place
from almanak.publish.guide.figures import figure
from almanak.publish.qibla import plan
from almanak.render.inputs import Inputs
from almanak.render.press import Press
from almanak.wording import instruments
from almanak.wording.language import packaged_language
from tests import reference
from tests.accuracy.rashd import sun_deg
from tests.publish.test_rashd_constructions import PLACES, TURNS, apart_deg
from tests.qibla_literature import sexagesimal
from tests.support import project

# What a reader must find in the words to know each thing, in English and in Indonesian.
CUES = {
    "clockwise": "(?<!anti)clockwise|searah jarum jam",
    "gnomon toward the Sun": "0° gnomon is on the Sun’s side|tongkat 0° berada di sisi Matahari",
    "from the centre": "from the centre|dari pusat",
    "shadow on the mizwah": "shadow lies on the mizwah|bayangan jatuh pada angka mizwah",
    "north end": "needle’s north end|ujung utara jarum",
    "first mark west": "first mark lies west|tanda pertama berada di barat",
    "opposite wall": "opposite wall|dinding seberangnya",
    "same side": "on the same side|di sisi yang sama",
}
SECOND = 1 / 3600


def toward(azimuth_deg):
    return cmath.rect(1, math.radians(azimuth_deg))


def choices(text, cue, told, otherwise):
    return [told] if re.search(CUES[cue], " ".join(text.split())) else [told, otherwise]


def guide_section(code, page, heading):
    text = Sources().text(f"content/{code}/guide/{page}.md")
    return re.search(rf"(?s)## (?:{heading})\n(.*?)\n## ", text)[1]


def angle(text):
    return sexagesimal(re.sub("[°′″]", " ", text.replace(",", ".")))


@pytest.fixture(params=["id", "en"])
def lang(request):
    return packaged_language(request.param)


@pytest.fixture(params=PLACES, ids=lambda place: place.name, scope="module")
def day(request):
    """A field sheet, and the direction of the Sun at each of its lines."""
    place = request.param
    sheet = survey(place, date(2027, 5, 9), time(7), time(17), timedelta(minutes=50))
    instants = reference.skyfield_time(np.array([each.time.timestamp() for each in sheet.sightings]))
    return sheet, [toward(each) for each in sun_deg(instants, place.latitude_deg, place.longitude_deg)[1]]


def test_theodolite_istiwaaini_and_mizwala_arrive_at_the_qibla(lang, day):
    sheet, suns = day
    theodolite, istiwaaini, mizwala = (
        lang.t(f"survey.{name}.how") for name in ("theodolite", "istiwaaini", "mizwala")
    )
    for row, to_sun in zip(instruments.sighting_rows(lang, sheet.sightings), suns, strict=True):
        mizwah, to_north, to_qibla = map(angle, row[3:6])
        arrived = []
        for text in (theodolite, guide_section(lang.code, "mengukur", "Theodolite|Teodolit")):
            for sense in choices(text, "clockwise", 1, -1):
                assert apart_deg(to_sun * toward(sense * to_north), 0) < 2 * SECOND
                arrived.append(to_sun * toward(sense * to_qibla))
        # Two gnomons' shadows lie in one line with the dial's 0° toward the Sun, and also away from it.
        for text in (istiwaaini, guide_section(lang.code, "mengukur", "Istiwa’aini")):
            for zero in choices(text, "gnomon toward the Sun", to_sun, -to_sun):
                arrived += [way * zero * toward(to_qibla) for way in choices(text, "from the centre", 1, -1)]
        for under_mizwah in choices(mizwala, "shadow on the mizwah", -to_sun, to_sun):
            thread = under_mizwah / toward(mizwah) * toward(sheet.qibla_azimuth_deg)
            arrived += [way * thread for way in choices(mizwala, "from the centre", 1, -1)]
        assert max(apart_deg(each, sheet.qibla_azimuth_deg) for each in arrived) < 2 * SECOND


def test_the_triangle_on_the_shadow_arrives_at_the_qibla_from_the_table_and_from_the_sentence(lang, day):
    sheet, suns = day
    rows = instruments.sighting_rows(lang, sheet.sightings)
    for sighting, row, to_sun in zip(sheet.sightings, rows, suns, strict=True):
        sentence = instruments.shadow_triangle_text(lang, sighting.shadow_triangle)
        if row[6] == "–":
            assert abs(apart_deg(to_sun, sheet.qibla_azimuth_deg) - 90) < 5
            assert sentence == lang.t("survey.shadow.steep")
            continue
        told = re.search(
            r"(stick|tip|tongkat|ujung).*?(\d+) cm.*?([\d.,]+)\scm .*?(left|right|kiri|kanan)", sentence
        )
        side, length = row[7].split()
        for stand, ahead, offset, hand in (told.groups(), (row[6], "100", length, side)):
            facing = -to_sun if stand in ("stick", "tongkat") else to_sun
            millimetres = int(re.sub(r"\D", "", offset))
            end = facing * (int(ahead) + TURNS[hand] * millimetres / 10)
            # The side is printed to a millimetre, which on a metre is 1.7′ either way.
            assert apart_deg(end, sheet.qibla_azimuth_deg) < 1.8 / 60
            assert abs(end) == pytest.approx(sighting.shadow_triangle.hypotenuse_cm, abs=0.05)


def test_jakartas_triangle_on_30_june_2013(almanak):
    jakarta = Place("Jakarta", sexagesimal("-6 10"), sexagesimal("106 49"), "Asia/Jakarta")
    ours = sun(jakarta, datetime(2013, 6, 30, 9, 30), model="sphere", kaaba="izzuddin").shadow_triangle
    assert (ours.start, ours.side, ours.offset_cm) == ("stick", "right", pytest.approx(222.4, abs=0.05))
    where = ("--lat", "6 10 S", "--lon", "106 49 E", "--model", "sphere")
    assert "cm square to your right" in almanak("sun", *where, "--at", "2013-06-30 09:30").out
    assert "Triangle on the shadow" not in almanak("sun", *where, "--at", "2013-06-30 21:30").out


def test_a_prayer_mat_turned_as_told_faces_the_qibla(lang, day):
    sheet, _ = day
    number = int(instruments.compass_row(lang, sheet.compass)[2])
    needle = toward(sheet.compass.declination_deg)
    for end in choices(lang.t("survey.compass.mat"), "north end", needle, -needle):
        assert apart_deg(end / toward(number * 360 / 400), sheet.qibla_azimuth_deg) <= 0.45


@pytest.mark.parametrize("place", PLACES, ids=lambda place: place.name)
def test_a_gnomons_first_mark_lies_west_of_its_second(lang, place):
    start_s = place.clock.instant_s(date(2027, 6, 21), time(7))
    instants = reference.skyfield_time(start_s + 600 * np.arange(66))
    altitudes, azimuths = sun_deg(instants, place.latitude_deg, place.longitude_deg)
    noon, azimuths = altitudes.argmax(), np.unwrap(azimuths, period=360)
    first = -toward(azimuths[noon - 15])
    second = -toward(np.interp(-altitudes[noon - 15], -altitudes[noon:], azimuths[noon:]))
    for west in choices(lang.t("survey.triangle.gnomon"), "first mark west", first - second, second - first):
        assert apart_deg(west, 270) < 0.05


@pytest.mark.parametrize("error_deg", [-25, -5, 0.5, 5, 25])
@pytest.mark.parametrize("yard", [-1, 1], ids=["behind", "in front"])
def test_the_line_carried_indoors_is_parallel_to_the_one_in_the_yard(lang, error_deg, yard):
    qibla, rows_face = toward(294.5), toward(294.5 - error_deg)
    facing = -yard * rows_face
    a_to_b = 200 * facing
    a_to_q = qibla * 200 / (qibla / facing).real
    rightward_cm = ((a_to_q - a_to_b) / facing).imag
    if abs(error_deg) == 5:
        assert abs(rightward_cm) == pytest.approx(17.5, abs=0.05)
    chapter = guide_section(lang.code, "saf", "Carrying the line indoors|Membawa garis kiblat ke dalam")
    for text in (lang.t("survey.indoors.how"), chapter):
        for indoors in choices(text, "opposite wall", facing, -facing):
            for side in choices(text, "same side", 1j, -1j):
                hypotenuse = indoors * (200 + side * rightward_cm)
                assert (hypotenuse / qibla).imag == pytest.approx(0, abs=1e-9)


def test_the_figure_of_the_line_indoors_slides_one_triangle_from_wall_to_wall():
    svg = figure(Press(Inputs(Site((2027,)))), "indoors", "")
    walls = [int(each) for each in re.search(r'd="M\d+ (\d+)H\d+V(\d+)H\d+Z"', svg).groups()]
    triangles = re.findall(
        r'(?s)translate\(\d+ (\d+)\)">\s*<path d="M0 0V-(\d+)H(\d+)Z".*?rotate\((\d+)\)', svg
    )
    assert [int(a) - int(ab) for a, ab, _, _ in triangles] == walls
    assert triangles[0][1:] == triangles[1][1:]
    _, ab, bq, arrow_deg = map(int, triangles[0])
    assert math.degrees(math.atan2(bq, ab)) == pytest.approx(arrow_deg, abs=0.1)


def kml_azimuths(data):
    """The name of a KML file's point, and the azimuth of each of its lines as seen from that point."""
    marks = ElementTree.fromstring(data).findall(".//{http://www.opengis.net/kml/2.2}Placemark")
    (here,), *lines = (
        [tuple(map(float, pair.split(",")))[::-1] for pair in mark.findtext(".//{*}coordinates").split()]
        for mark in marks
    )
    ends = [[Geodesic.WGS84.Inverse(*here, *end)["azi1"] % 360 for end in line] for line in lines]
    return marks[0].findtext("{*}name"), here, ends


@pytest.mark.parametrize(("model", "azimuth"), [("ellipsoid", "294 23 04.21"), ("sphere", "294 30 31.74")])
def test_the_kml_line_has_the_published_azimuth_and_its_row_is_square(tmp_path, almanak, model, azimuth):
    place = "{name: 'Al-<b> & Nur', latitude: -7, longitude: 110.4}"
    config, press = project(tmp_path, f"years: [2027]\nqibla: {{model: {model}}}\nlocations: [{place}]\n")
    (location,) = config.locations
    files = plan.place_files(press, location)
    folder = f"site/tempat/{location.slug}"
    assert b'kiblat.kml" download' in files[f"{folder}/kiblat.html"]
    assert kml_azimuths(files[f"{folder}/kiblat.kml"])[:2] == ("Al-<b> & Nur", (-7, 110.4))
    own = tmp_path / "own.kml"
    assert almanak("survey", "--lat", "-7", "--lon", "110.4", "--model", model, "-o", own).status == 0
    for data in (files[f"{folder}/kiblat.kml"], own.read_bytes()):
        (behind, ahead), (left, right) = kml_azimuths(data)[2]
        assert ahead == pytest.approx(sexagesimal(azimuth), abs=SECOND)
        turns = [(each - ahead) % 360 for each in (right, behind, left)]
        assert turns == pytest.approx([90, 180, 270], abs=10 * SECOND)
