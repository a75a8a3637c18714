"""Corrected times are set against those that a look-up gives for the district itself."""

import io
from dataclasses import replace
from datetime import date

import pytest
from openpyxl import load_workbook

from almanak import find_place, prayer_times
from almanak.falak.hijri_month import HijriMonth
from almanak.falak.prayer.times import TIMES
from almanak.places.place import Place
from almanak.places.villages import villages_of
from almanak.publish.exports.imsakiyah import imsakiyah_workbook
from almanak.publish.prayer.pages import imsakiyah_page, poster
from tests.support import html_tables, pdf_texts, project

RAMADAN = HijriMonth(1447, 9)
# The government kept it from 19 February to 20 March.
DATES = (date(2026, 2, 19), date(2026, 3, 20))


@pytest.fixture
def one_place(tmp_path):
    def load(entry, more="", engine=None):
        yaml = f"years: 2026\nprayer: {{district_corrections: true}}\nlocations: [{entry}]\n{more}"
        config, press = project(tmp_path, yaml, engine=engine)
        return press, config.locations[0], RAMADAN

    return load


def page_tables(arguments):
    (page,) = imsakiyah_page(*arguments).values()
    return html_tables(page)


def caution_min(timetable, corrections, place, **settings):
    """Return, for each time, by how many minutes each day's corrected time is on the safe side."""
    days, found = prayer_times(place, *DATES, **settings), []
    for column, (name, correction) in enumerate(zip(TIMES, corrections, strict=True), start=1):
        later = [
            60 * (int(row[column][:2]) - getattr(day, name).hour)
            + int(row[column][3:])
            - getattr(day, name).minute
            + int(correction.replace("−", "-"))
            for row, day in zip(timetable[1:], days, strict=True)
        ]
        found.append([-each for each in later] if name in ("imsak", "sunrise") else later)
    return found


@pytest.mark.parametrize(
    ("regency", "keys", "settings", "count"),
    [
        ("Kabupaten Sukabumi", "", {}, 47),
        # Its markaz is 44 km from its seat, and it has the highland angles.
        ("Kabupaten Yahukimo", "", {}, 51),
        ("Kota Semarang", "prayer: {method: muhammadiyah, markaz: regency}", {"method": "muhammadiyah"}, 16),
    ],
)
def test_no_maghrib_is_early_and_no_imsak_late_and_no_minute_is_spare(
    one_place, regency, keys, settings, count
):
    timetable, (_, *rows) = page_tables(one_place(f"{{name: {regency}, {keys}}}"))
    assert len(rows) == count
    for name, *corrections in rows:
        caution = caution_min(timetable, corrections, f"Kecamatan {name.rstrip(' !')}, {regency}", **settings)
        assert min(map(min, caution)) >= 0
        assert name.endswith("!") or max(map(min, caution)) == 0


def test_a_district_of_scattered_islands_is_marked_and_safe_for_each_village(one_place):
    timetable, rows = page_tables(one_place("Kabupaten Pangkajene dan Kepulauan"))
    corrections = {name: cells for name, *cells in rows}
    assert "Balocci" in corrections
    district = find_place("Kecamatan Liukang Tangaya")
    villages = [Place("Desa", *point, district.timezone) for point in villages_of(district.code)]
    assert len(villages) > 5
    for place in (district, *villages):
        assert min(map(min, caution_min(timetable, corrections["Liukang Tangaya !"], place))) >= 0


def test_a_district_in_another_zone_is_named_with_it_and_keeps_its_own_clocks(one_place):
    timetable, (_, *rows) = page_tables(one_place("{name: Kota Tegal, timezone: UTC+8}"))
    name, *corrections = rows[0]
    assert name == "Margadana (WIB)"
    assert set(map(min, caution_min(timetable, corrections, "Margadana, Kota Tegal"))) == {0}


# Without an elevation, Salatiga's districts have the highland angles, which are lower than its dip.
@pytest.mark.parametrize("regency", ["Kota Salatiga", "Kota Bogor"])
def test_with_a_dip_the_figures_are_safe_at_the_regencys_elevation_and_at_none(one_place, regency):
    timetable, (_, (name, *corrections), *_) = page_tables(
        one_place(f"{{name: {regency}, prayer: {{dip: true}}}}")
    )
    district = find_place(f"{name}, {regency}")
    raised = replace(district, elevation_m=find_place(regency).elevation_m)
    assert min(map(min, caution_min(timetable, corrections, district))) >= 0
    assert min(map(min, caution_min(timetable, corrections, raised, dip=True))) >= 0


@pytest.mark.parametrize(
    "entry",
    [
        "{name: Kota Semarang, prayer: {district_corrections: false}}",
        "'Kecamatan Tugu, Kota Semarang'",
        "{name: Masjid, coordinates: '-6.98, 110.42', prayer: {markaz: regency}}",
    ],
)
def test_only_a_regency_that_asks_has_corrections(one_place, entry):
    assert len(page_tables(one_place(entry))) == 1


def test_the_workbook_has_the_pages_corrections_as_numbers(one_place):
    arguments = one_place("Kabupaten Sukabumi")
    _, (_, *rows) = page_tables(arguments)
    (sheet,) = load_workbook(io.BytesIO(imsakiyah_workbook(*arguments)))
    groups = [row for row in sheet.values if all(isinstance(cell, int) for cell in row[:3])]
    assert {name: list(group[:3]) for group in groups for name in group[3].split(", ")} == {
        row[0]: [int(row[column].replace("−", "-")) for column in (1, 2, 7)] for row in rows
    }


@pytest.mark.pdf
def test_the_poster_holds_the_most_districts_on_one_sheet(one_place, engine):
    long = "Lembaga Falakiyah Contoh Kabupaten " * 5
    arguments = one_place(
        "{name: Kabupaten Yahukimo, prayer: {adjustments: {asr: 1}, iqamah: {fajr: 9, asr: 9, isha: 9}}}",
        f"publisher: {{name: {long}, address: {long}}}",
        engine,
    )
    (text,) = pdf_texts(poster(*arguments))
    for row in page_tables(arguments)[1][1:]:
        assert "".join(row[column] for column in (0, 1, 2, 7)).replace(" ", "") in "".join(text.split())
