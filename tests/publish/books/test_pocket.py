import re
from datetime import date, timedelta
from io import BytesIO
from itertools import pairwise
from types import SimpleNamespace
from unittest.mock import patch

import numpy as np
import pytest
from PIL import Image
from pypdf import PdfReader

import almanak
from almanak.config.sections.printing import PrintSettings
from almanak.falak.prayer.times import TIMES
from almanak.publish.books.imposition import booklet, for_print_shop
from almanak.publish.books.plan import jobs
from almanak.wording.language import packaged_language
from tests.publish.books.reading import (
    MM,
    assert_legible,
    assert_no_overprinting,
    bookmarks,
    make,
    read,
    to_the_second,
)
from tests.support import project, run_jobs

pytestmark = pytest.mark.pdf

ACEH = "Kota Banda Aceh"
ID, EN = packaged_language("id"), packaged_language("en")
WHITE = (255, 255, 255)
LONG_NAME = "Masjid <b>Raya</b> {{ x }} " + "Pusat Pengkajian dan Pengembangan " * 6 + "W" * 50


@pytest.fixture(scope="module")
def aceh(tmp_path_factory, engine):
    """Banda Aceh's pocket book of 2027, which has days of two rashd moments."""
    yaml = "years: 2027\nlocations: [Kota Banda Aceh, Merauke]\n"
    config, press = project(tmp_path_factory.mktemp("aceh"), yaml, engine=engine)
    first, second = (job for job in jobs(config, press.inputs) if job.name.startswith("pocket"))
    data = run_jobs([first], press)["site/tempat/kota-banda-aceh/2027/buku-saku.pdf"]
    return SimpleNamespace(data=data, pages=read(data), press=press, job=first, other_job=second)


def page_of(book, label):
    return book.pages[dict(bookmarks(book.data))[label] - 1]


def printed_times(page):
    lines = [row for row in page.rows if len(row) > 9 and re.fullmatch(r"\d\d:\d\d\S*|–", row[-1])]
    return {int(row[0]): row[-8:] for row in lines}


def hm(day):
    return [f"{getattr(day, name):%H:%M}" for name in TIMES]


def test_the_book_is_a6_small_and_folds_without_a_loose_page(aceh, engine):
    assert {(round(page.width / MM), round(page.height / MM)) for page in aceh.pages} == {(105, 148)}
    assert len(aceh.pages) % 4 == 0
    assert len(aceh.data) < {"weasyprint": 220_000, "browser": 350_000}[engine]


def test_both_engines_set_the_same_pages(aceh, same_in_both):
    same_in_both(aceh.data)


def test_every_font_is_our_own_and_embedded(aceh):
    pages = PdfReader(BytesIO(aceh.data)).pages
    fonts = {font["/BaseFont"]: font for page in pages for font in page["/Resources"]["/Font"].values()}
    assert len(fonts) >= 3
    for name, font in fonts.items():
        assert "Almanak" in name
        assert font["/DescendantFonts"][0]["/FontDescriptor"]["/FontFile2"].get_data()


def test_no_type_is_under_seven_points_near_an_edge_or_overprinted(aceh):
    assert_legible(aceh.pages, margin_mm=6)
    assert_no_overprinting(aceh.pages)


def test_the_margin_at_the_fold_is_the_wider(aceh):
    for number, page in enumerate(aceh.pages[1:-1], start=2):
        left, right = min(word.left for word in page.words), max(word.right for word in page.words)
        assert (left if number % 2 else page.width - right) > 9.5 * MM, number


def test_contents_bookmarks_and_page_numbers_agree(aceh):
    contents, marks = aceh.pages[2], bookmarks(aceh.data)
    assert {"Arah kiblat", "Desember", "Hilal", "Kalender Hijriah", "Gerhana", "Panduan"} <= dict(
        marks
    ).keys()
    for label, number in marks:
        assert f"{number} {label}" in contents.text
    for number, page in enumerate(aceh.pages[2:-1], start=3):
        assert page.rows[0][-1 if number % 2 else 0] == str(number)
    assert len(PdfReader(BytesIO(aceh.data)).pages[2]["/Annots"]) >= len(marks)


def test_the_colophon_names_the_methods_and_the_data(aceh):
    for words in ("WGS 84", "Hambali", "Metode Kemenag", "MABIMS", "DE421", almanak.__version__):
        assert words in aceh.pages[1].text


def test_the_qibla_is_the_look_ups(aceh):
    found = almanak.qibla(ACEH)
    assert ID.dms(found.azimuth_deg, 2) in aceh.pages[3].text
    for model in found.models:
        assert ID.dms(model.azimuth_deg, 2) in aceh.pages[4].text
    for transit in almanak.global_rashd(2027, ACEH):
        assert f"{to_the_second(transit.time)} WIB" in aceh.pages[4].text


def test_each_month_is_whole_on_a_left_page_with_the_look_ups_times(aceh):
    year = almanak.prayer_times(ACEH, date(2027, 1, 1), date(2027, 12, 31))
    for month in range(1, 13):
        assert dict(bookmarks(aceh.data))[ID.month(month)] % 2 == 0
        expected = {day.date.day: hm(day) for day in year if day.date.month == month}
        assert printed_times(page_of(aceh, ID.month(month))) == expected


def test_the_facing_page_has_each_rashd_moment_under_its_offset(aceh):
    offsets = (0, 45, 90, 315)
    expected = {
        (each.time.date(), each.offset_deg, to_the_second(each.time), each.poor, each.best and not each.poor)
        for each in almanak.rashd(ACEH, date(2027, 1, 1), date(2027, 12, 31), offsets=offsets)
    }
    printed = set()
    for month in range(1, 13):
        page = aceh.pages[dict(bookmarks(aceh.data))[ID.month(month)]]
        heads = next(line for line in page.lines if line[0].text == "Pasaran")
        lefts = [word.left for word in heads if word.text in ("Segaris", "Beda")]
        for line in page.lines:
            for word, after in pairwise([*line, None]):
                # A reader's program may or may not part a time from its letter at a thin space.
                if found := re.fullmatch(r"(\d\d:\d\d:\d\d)([A-H].?)?", word.text):
                    offset = offsets[sum(left < word.middle for left in lefts) - 1]
                    day, way = date(2027, month, int(line[0].text)), found[2] or after.text
                    printed.add((day, offset, found[1], "△" in way, "●" in way))
    assert printed == expected


def test_the_imsakiyah_follows_the_calendar(aceh):
    first, feast = (almanak.from_hijri(1448, month, 1).date for month in (9, 10))
    days = almanak.prayer_times(ACEH, first, feast - timedelta(1))
    page = page_of(aceh, "Imsakiyah Ramadan 1448 H")
    assert printed_times(page) == {number: hm(day) for number, day in enumerate(days, start=1)}
    assert "diperkirakan" in page.text


def test_the_crescent_and_the_eclipses_are_the_look_ups(aceh):
    evenings = almanak.hilal(ACEH, 1448, 9).evenings
    altitudes = [ID.dms(each.altitude_apparent_deg) for each in evenings]
    assert ["Tinggi", "tampak", *altitudes] in page_of(aceh, "Ramadan 1448 H").rows
    for evening, altitude in zip(evenings, altitudes, strict=True):
        row = next(row for row in page_of(aceh, "Hilal").rows if to_the_second(evening.sunset) in row)
        assert row[-3:-1] == [altitude, ID.dms(evening.elongation_geocentric_deg)]
    number = dict(bookmarks(aceh.data))["Gerhana"]
    text = aceh.pages[number - 1].text + aceh.pages[number].text
    contacts = [
        contact for each in almanak.eclipses(2027, ACEH) if each.local for contact in each.local.contacts
    ]
    assert contacts
    assert all(to_the_second(contact.time) in text for contact in contacts)


def test_pages_shared_with_another_book_leave_no_trace(aceh):
    with patch.object(aceh.press, "typeset", wraps=aceh.press.typeset) as typeset:
        (other,) = run_jobs([aceh.other_job], aceh.press).values()
    # A usual place's parts fit at the first try. Each further try adds to the time of every book.
    assert [call.args for call in typeset.call_args_list if call.kwargs["squeeze"]] == []
    assert not any("Aceh" in page.raw.get_textpage().get_text_range() for page in read(other))
    assert list(run_jobs([aceh.job], aceh.press).values()) == [aceh.data]


def test_the_booklet_has_the_pocket_books_own_pages(aceh):
    data = booklet(aceh.data, PrintSettings())
    inside_cover = read(data)[1]
    quarter = [
        w.text for w in inside_cover.words if w.right < 105 * MM and w.baseline > inside_cover.height / 2
    ]
    assert quarter == [word.text for word in aceh.pages[1].words]
    assert data == booklet(aceh.data, PrintSettings())


@pytest.mark.parametrize(("is_folded", "width_mm"), [(False, 105), (True, 210)])
def test_the_cover_runs_on_to_the_bleed_and_the_marks_stand_clear_of_it(aceh, is_folded, width_mm):
    data = for_print_shop(aceh.data, PrintSettings(bleed_mm=3, crop_marks=True), folded=is_folded)
    boxes, cover = PdfReader(BytesIO(data)).pages[0], read(data)[0]
    trim, bleed = boxes.trimbox, boxes.bleedbox
    assert (trim.width / MM, trim.height / MM) == pytest.approx((width_mm, 148))
    assert (bleed.width / MM, bleed.height / MM) == pytest.approx((width_mm + 6, 154))
    ground = cover.colour_at(trim.left + 2 * MM, cover.height / 2)
    assert ground != WHITE
    assert cover.colour_at(trim.left - 2 * MM, cover.height / 2) == ground
    assert cover.colour_at(trim.right + 2 * MM, trim.top + 2 * MM) == ground
    assert cover.colour_at(trim.left - 4 * MM, cover.height / 2) == WHITE
    assert any(cover.colour_at(trim.left + aside, 2 * MM) != WHITE for aside in (-1, 0, 1))


@pytest.fixture(scope="module")
def tromso(tmp_path_factory, engine):
    """All that crowds a page: polar notes, iqamah, two Ramadans, long and Arabic names, a big logo."""
    folder = tmp_path_factory.mktemp("tromso")
    noise = np.random.default_rng(1).integers(0, 256, (40, 40, 3), dtype=np.uint8)
    Image.fromarray(noise).resize((900, 900), Image.Resampling.BICUBIC).save(folder / "logo.png")
    (folder / "content/en/guide").mkdir(parents=True)
    (folder / "content/en/guide/pengantar.md").write_text("# Foreword\n\nA sample.\n", encoding="utf-8")
    yaml = f"""
years: 2030
languages: [en]
publisher: {{name: {"الهيئة الفلكية " * 12}, logo: logo.png}}
print: {{size: a5}}
locations:
  - name: "{LONG_NAME}"
    latitude: 69.65
    longitude: 18.96
    prayer: {{method: mwl, polar: nearest-latitude, iqamah: {{fajr: 20, friday: {{dhuhr: "13:30"}}}}}}
"""
    (data,) = make(folder, yaml, "pocket", engine).values()
    return SimpleNamespace(data=data, pages=read(data), logo=(folder / "logo.png").read_bytes())


def test_long_and_arabic_names_stay_on_the_page_as_text(tromso):
    assert {(round(page.width / MM), round(page.height / MM)) for page in tromso.pages} == {(148, 210)}
    assert len(tromso.pages) % 4 == 0
    assert_legible(tromso.pages, margin_mm=4)
    assert_no_overprinting(tromso.pages)
    assert LONG_NAME.replace(" ", "") in tromso.pages[0].text.replace(" ", "")
    assert re.search("[\u0600-\u06ff]", tromso.pages[0].text)


def test_a_large_logo_is_reduced(tromso):
    assert len(tromso.data) < len(tromso.logo)
    assert PdfReader(BytesIO(tromso.data)).pages[0].images


def test_months_keep_to_left_pages_after_a_foreword_and_2030_has_two_ramadans(tromso):
    marks = dict(bookmarks(tromso.data))
    assert marks["Foreword"] == 4
    assert [marks[EN.month(month)] for month in range(1, 13)] == list(range(10, 34, 2))
    assert [label for label in marks if label.startswith("Timetable")] == [
        "Timetable for Ramadan 1451 AH",
        "Timetable for Ramadan 1452 AH",
    ]


def test_polar_times_keep_their_signs_and_their_columns(tromso):
    place = almanak.Place("Tromsø", 69.65, 18.96, "Europe/Oslo")
    year = almanak.prayer_times(
        place, date(2030, 1, 1), date(2030, 12, 31), method="mwl", polar="nearest-latitude"
    )
    signs = set()
    for month in range(1, 13):
        page = page_of(tromso, EN.month(month))
        heads = next(line for line in page.lines if line[0].text == "Date")[-8:]
        lines = {
            int(line[0].text): line[-8:] for line in page.lines if len(line) > 9 and line[0].text.isdigit()
        }
        for day in (day for day in year if day.date.month == month):
            for name, head, word in zip(TIMES, heads, lines[day.date.day], strict=True):
                time = getattr(day, name)
                shift = {1: "⁺¹", -1: "⁻¹", 0: ""}[(time.date() - day.date).days] if time else ""
                sign = "*" * (name in day.marks) + shift
                assert word.text == (f"{time:%H:%M}{sign}" if time else "–")
                assert abs(word.middle - head.middle) < word.size
                signs.add(sign)
    assert "*⁺¹" in signs
    june = dict(bookmarks(tromso.data))["June"]
    assert "substitute" in tromso.pages[june - 1].text
    assert "Iqamah: Fajr +20 min" in tromso.pages[june].text
