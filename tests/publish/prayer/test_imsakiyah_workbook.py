import io
from datetime import date

import pytest
from openpyxl import load_workbook

from almanak.config.published import published_path, published_text
from almanak.falak.hijri_month import HijriMonth
from almanak.falak.prayer.times import TIMES
from almanak.lookup.prayer import prayer_times
from almanak.publish.exports import plan as exports
from almanak.publish.exports.imsakiyah import imsakiyah_workbook
from almanak.publish.plan import plan
from tests.support import project, run_jobs


def sheet_of(data):
    (sheet,) = load_workbook(io.BytesIO(data))
    return sheet


def day_rows(sheet):
    return [row for row in sheet.rows if isinstance(row[2].value, date)]


def texts(sheet):
    return [cell.value for row in sheet.rows for cell in row if isinstance(cell.value, str)]


def test_it_has_real_times_the_notes_and_three_columns_to_fill_in(site):
    sheet = sheet_of(site.files["site/tempat/kota-bandung/imsakiyah-1447.xlsx"])
    # The government kept Ramadan 1447 from 19 February to 20 March.
    days = prayer_times("Kota Bandung", date(2026, 2, 19), date(2026, 3, 20))
    rows = day_rows(sheet)
    for number, (row, day) in enumerate(zip(rows, days, strict=True), start=1):
        assert (row[0].value, row[2].value.date()) == (number, day.date)
        assert [cell.value for cell in row[3:]] == [*(getattr(day, n).time() for n in TIMES), *[None] * 3]
    assert [cell.value for cell in sheet[rows[0][0].row - 1][-3:]] == ["Imam", "Penceramah", "Takjil"]
    for words in ("Puasa dimulai saat fajar terbit, 2–3 menit", "1 Syawal 1447 H", "Metode Kemenag"):
        assert any(words in text for text in texts(sheet))


def test_it_is_set_to_print_on_one_a4_sheet(site):
    sheet = sheet_of(site.files["site/en/tempat/amsterdam/imsakiyah-1447.xlsx"])
    setup = sheet.page_setup
    assert (sheet.sheet_properties.pageSetUpPr.fitToPage, setup.fitToWidth, setup.fitToHeight) == (True, 1, 1)
    assert setup.paperSize == int(sheet.PAPERSIZE_A4)


def test_a_brief_place_has_one_only_on_request_and_names_stay_text(tmp_path):
    names = ["=1+1 <b>&amp;</b>", '=HYPERLINK("x") </t>', "@SUM(A1) ]]>"]
    config, press = project(
        tmp_path,
        f"years: 2026\npublisher: {{name: '{names[0]}', address: '{names[1]}'}}\n"
        f"locations: [{{name: '{names[2]}', coordinates: '-6.89, 107.61', pages: brief}}]",
    )
    (location,) = config.locations
    assert not any(path.endswith(".xlsx") for path in exports.place_files(press, location))
    sheet = sheet_of(imsakiyah_workbook(press, location, HijriMonth(1447, 9)))
    assert set(names) <= set(texts(sheet))
    assert not any(cell.data_type == "f" for row in sheet.rows for cell in row)


def test_a_former_folder_has_a_copy_and_a_dropped_year_has_neither_file_nor_link(tmp_path):
    for year, slug in ((2026, "lama"), (2027, "baru")):
        config, press = project(tmp_path, f"years: {year}\nlocations: [{{name: Kota Tegal, slug: {slug}}}]")
        published_path(config.path).write_text(published_text(config.published), encoding="utf-8")
    files = run_jobs([job for job in plan(config, press.inputs) if job.name == "place baru"], press)
    assert files["site/tempat/lama/imsakiyah-1448.xlsx"] == files["site/tempat/baru/imsakiyah-1448.xlsx"]
    assert b'imsakiyah-1448.xlsx"' in files["site/tempat/baru/imsakiyah-1448.html"]
    assert "site/tempat/baru/imsakiyah-1447.xlsx" not in files
    held = files["site/tempat/baru/imsakiyah-1447.html"]
    assert b"imsakiyah-1447.xlsx" not in held
    assert b"imsakiyah-1447.pdf" not in held


def test_without_the_export_there_is_neither_file_nor_link(build):
    files = build("years: 2026\nexports: [csv]\nlocations: [Kota Tegal]").files
    assert not any(path.endswith(".xlsx") for path in files)
    assert b".xlsx" not in files["site/tempat/kota-tegal/imsakiyah-1447.html"]


@pytest.mark.parametrize("polar", ["none", "nearest-latitude"])
def test_substituted_and_missing_times_keep_their_signs(tmp_path, polar):
    config, press = project(
        tmp_path,
        f"years: 2017\nprayer: {{polar: {polar}}}\nlocations: [{{name: Utara, coordinates: '69.6, 19.0'}}]",
    )
    sheet = sheet_of(imsakiyah_workbook(press, config.locations[0], HijriMonth(1438, 9)))
    maghrib = day_rows(sheet)[10][3 + TIMES.index("maghrib")]
    if polar == "none":
        assert maghrib.value == "–"
    else:
        assert maghrib.is_date
        assert maghrib.number_format.startswith('hh:mm"*')
    assert any(text.startswith("– " if polar == "none" else "* ") for text in texts(sheet))
