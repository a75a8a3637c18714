import re
from datetime import date
from types import SimpleNamespace

import pytest

import almanak
from almanak.falak.prayer.times import TIMES
from almanak.publish.books import regional
from almanak.wording.calendar.rows import start_rows
from almanak.wording.language import packaged_language
from tests.publish.books.reading import MM, assert_legible, bookmarks, make, read, to_the_second

pytestmark = pytest.mark.pdf

ID = packaged_language("id")
YAML = f"""
years: 2027
print: {{editions: regional, main_town: Kota Semarang}}
locations:
  - province: Jawa Tengah
  - province: Aceh
  - {{name: Tromsø, latitude: 69.65, longitude: 18.96}}
  - {{name: Kakbah, latitude: 21°25′21.04″ N, longitude: 39°49′34.33″ E}}
  - {{name: {"Masjid " * 30 + "W" * 60}, latitude: -7, longitude: 110}}
  - {{name: مسجد النور, latitude: -7.1, longitude: 110}}
"""


@pytest.fixture(scope="module")
def volume(tmp_path_factory, engine):
    """With the report on Ramadan alone, since the maps of a whole year take long."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(regional, "start_rows", lambda press, year: start_rows(press, year)[1:2])
        data = make(tmp_path_factory.mktemp("regional"), YAML, "regional", engine)[
            "site/buku/almanak-wilayah-2027.pdf"
        ]
    return SimpleNamespace(data=data, pages=read(data), marks=dict(bookmarks(data)))


def figures(volume, chapter, name):
    words = name.split()
    rows = (row for page in volume.pages[volume.marks[chapter] - 1 :] for row in page.rows)
    return next(row[len(words) :] for row in rows if row[: len(words)] == words and len(row) > len(words) + 3)


def minutes_of(place):
    days = almanak.prayer_times(place, date(2027, 1, 1), date(2027, 12, 31))
    return [[60 * getattr(day, name).hour + getattr(day, name).minute for day in days] for name in TIMES]


def test_both_engines_set_the_same_pages(volume, same_in_both):
    same_in_both(volume.data)


def test_the_volume_is_a4_and_keeps_long_names_on_the_page(volume):
    assert {(round(page.width / MM), round(page.height / MM)) for page in volume.pages} == {(210, 297)}
    assert len(volume.pages) % 4 == 0
    assert_legible(volume.pages, margin_mm=7)


@pytest.mark.parametrize("name", ["Kota Semarang", "Kabupaten Cilacap", "Kota Sabang"])
def test_a_places_qibla_and_crescent_are_the_look_ups(volume, name):
    assert ID.dms(almanak.qibla(name).azimuth_deg) in figures(volume, "Arah kiblat", name)
    evening = almanak.hilal(name, 1448, 9).evenings[0]
    sunset, _, _, _, altitude, elongation, *_ = figures(volume, "Hilal", name)
    assert sunset == to_the_second(evening.sunset)
    assert altitude == ID.degrees(evening.altitude_apparent_deg)
    assert elongation == ID.degrees(evening.elongation_geocentric_deg)


def test_the_heads_of_a_long_table_repeat(volume):
    for page in volume.pages[volume.marks["Arah kiblat"] - 1 : volume.marks["Jadwal salat"] - 1]:
        assert "Tempat Lintang Bujur UTSB" in page.text
    assert volume.marks["Jadwal salat"] - volume.marks["Arah kiblat"] > 1


def test_the_timetable_is_the_main_towns(volume):
    page = volume.pages[volume.marks["Agustus"] - 1]
    days = almanak.prayer_times("Kota Semarang", date(2027, 8, 1), date(2027, 8, 31))
    assert "Kota Semarang" in page.text
    assert re.findall(r"\d\d:\d\d", page.text) == [
        f"{getattr(d, name):%H:%M}" for d in days for name in TIMES
    ]


@pytest.mark.parametrize("name", ["Kabupaten Demak", "Kota Salatiga", "Kota Sabang"])
def test_a_correction_errs_by_just_what_is_stated_and_no_other_would_err_less(volume, name):
    printed = figures(volume, "Koreksi daerah", name)
    errors = []
    for text, own, main in zip(printed, minutes_of(name), minutes_of("Kota Semarang"), strict=False):
        minutes = int(text.replace("−", "-"))
        less, chosen, more = (
            max(abs(theirs + minutes + step - ours) for ours, theirs in zip(own, main, strict=True))
            for step in (-1, 0, 1)
        )
        assert chosen <= min(less, more)
        errors.append(chosen)
    assert int(printed[-1]) == max(errors)
    assert ("!" in printed) == (max(errors) > 2)


def test_a_time_that_a_place_sometimes_lacks_has_no_correction(volume):
    printed = dict(zip(TIMES, figures(volume, "Koreksi daerah", "Tromsø"), strict=False))
    assert printed["maghrib"] == "–"
    assert printed["dhuhr"] != "–"
    assert figures(volume, "Arah kiblat", "Kakbah")[-3:] == ["–", "–", "0"]
