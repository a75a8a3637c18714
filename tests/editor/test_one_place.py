"""A place's screen answers at once, for a brief place too, and the map shows where its places are."""

import random
from datetime import date
from io import BytesIO

import openpyxl
import pytest
from geographiclib.geodesic import Geodesic

from almanak import prayer_times
from almanak.editor.margins import FIELDS
from almanak.editor.outline_map import outline_map
from almanak.places.points import place_at
from tests.editor.owner import SMALL
from tests.support import pdf_texts

LISTED = SMALL + "  - {file: m.csv, pages: brief, columns: {address: Alamat}}\n"
LIST = "Nama,Lintang,Bujur,Alamat\nMasjid Satu,-7.022,110.389,Jl. Satu\nMasjid Dua,-7.0,110.42,Jl. Dua\n"
PLACE = "/places/at/masjid-satu"


@pytest.fixture
def owner(owner_of):
    owner = owner_of(LISTED + "qibla: {model: ellipsoid}\n")
    (owner.folder / "m.csv").write_text(LIST)
    return owner


@pytest.fixture
def in_this_process(monkeypatch):
    """Spares each download a process of its own. The browser's test downloads through one."""
    monkeypatch.setattr("almanak.editor.screens.papers.made_at_once", lambda work, *given: work(None, *given))


def test_it_shows_todays_times_and_the_qibla(owner):
    text, location = owner.open(PLACE).text, owner.config.locations[1]
    [day] = prayer_times(location.place, date(2026, 12, 1))
    assert "1 December 2026" in text
    assert f"Fajr{day.fajr:%H:%M}" in text
    assert f"Maghrib{day.maghrib:%H:%M}" in text
    kaaba = location.qibla.kaaba
    azimuth_deg = (
        Geodesic.WGS84.Inverse(-7.022, 110.389, kaaba.latitude_deg, kaaba.longitude_deg)["azi1"] % 360
    )
    assert f"{int(azimuth_deg)}°{int(azimuth_deg * 60 % 60):02}′" in "".join(text.split())


@pytest.mark.pdf
@pytest.mark.usefixtures("in_this_process")
def test_a_brief_place_gives_its_papers_with_no_build(owner):
    page = owner.open(PLACE)
    poster = owner.request(page.links["PDF, Imsakiyah 1448 H"])
    assert "imsakiyah-masjid-satu-1448.pdf" in poster.headers["Content-Disposition"]
    assert "Masjid Satu" in pdf_texts(poster.data)[0]
    sheet = openpyxl.load_workbook(BytesIO(owner.request(page.links["Excel, Imsakiyah 1448 H"]).data)).active
    assert any("Masjid Satu" in str(cell) for row in sheet.values for cell in row)
    assert "15 Januari 2027" in pdf_texts(owner.request(f"{PLACE}/field-sheet?day=2027-01-15").data)[0]
    assert owner.open(f"{PLACE}/field-sheet?day=x").status == 422
    assert owner.open(f"{PLACE}/imsakiyah-1300.pdf").status == 404
    assert not (owner.folder / "build").exists()


def test_one_row_of_a_list_gets_its_own_pages_and_ihtiyat(owner):
    page = owner.open(PLACE).press("Save", {"prayer.margins.sunrise": "2"})
    assert "-30..0" in page.mistakes["prayer.margins.sunrise"]
    page = page.press("Save", {"pages": "full", "prayer.margins.sunrise": "", "prayer.margins.maghrib": "5"})
    assert page.status == 200
    places = {each.slug: each for each in owner.config.locations}
    one, other = places["masjid-satu"], places["masjid-dua"]
    assert (one.brief, one.address, one.prayer.margins_min.by_name()["maghrib"]) == (False, "Jl. Satu", 5)
    assert (other.brief, other.prayer.margins_min) == (True, None)


def test_a_rows_own_ihtiyat_follows_it_when_it_is_renamed_in_the_list(owner):
    owner.open(PLACE).press("Save", {"prayer.margins.maghrib": "5"})
    (owner.folder / "m.csv").write_text(LIST.replace("Masjid Satu", "Masjid Pertama"))
    own = {each.place.name: bool(each.prayer.margins_min) for each in owner.config.locations}
    assert own == {"Kota Semarang": False, "Masjid Pertama": True, "Masjid Dua": False}


def test_one_ihtiyat_for_all_times_stays_for_those_that_are_not_changed(owner_of):
    owner = owner_of(SMALL + "prayer: {margins: 3}\n")
    page = owner.open("/almanac")
    assert page.value("prayer.margins.sunrise") == "-3"
    page.press("Save", {"prayer.margins.dhuhr": "4", "pages": "brief"})
    [location] = owner.config.locations
    minutes = location.prayer.margins_min.by_name()
    assert (minutes["fajr"], minutes["sunrise"], minutes["dhuhr"], location.brief) == (3, -3, 4, True)
    owner.open("/almanac").press("Save", dict.fromkeys(FIELDS, ""))
    assert owner.config.site.prayer.margins_min is None


def test_a_regencys_mosques_fill_the_map_though_one_has_lost_its_minus_sign():
    chance = random.Random(1)
    points = [(chance.uniform(-7.97, -7.83), chance.uniform(110.27, 110.45)) for _ in range(300)]
    drawn = outline_map([place_at(*each, "Asia/Jakarta", "Masjid") for each in (*points, (7.9, 110.3))])
    assert drawn.places.count("M") > 290
    assert drawn.beyond == 1
    assert {"Bantul", "Jetis", "Imogiri"} & {each.text for each in drawn.labels}


def test_a_pin_at_sea_is_shown_with_a_coast():
    assert outline_map([place_at(7.9, 110.3, "Asia/Jakarta", "Masjid")]).land
