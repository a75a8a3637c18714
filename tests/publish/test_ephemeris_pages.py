import csv
import io
import re
from dataclasses import astuple
from datetime import date

import pytest
from pypdf import PdfReader

from almanak.lookup.ephemeris import ephemeris
from almanak.publish.ephemeris import plan
from almanak.publish.ephemeris.book import book
from almanak.render import urls
from almanak.wording.ephemeris import _direction
from tests.support import html_tables, pdf_texts, project, run_jobs

CONFIG = "years: [2026]\nlocations: [Bantul]\n"
EQUINOX = date(2026, 3, 20)
# For each column, what its last printed digit is worth, in the look-up's unit.
SECOND = 1 / 3600
STEPS = {
    "sun": (SECOND, 0.01, SECOND, SECOND, 1e-7, 0.01, SECOND, 1),
    "moon": (SECOND, SECOND, SECOND, SECOND, SECOND, 0.01, SECOND, 1e-5),
}


@pytest.fixture(scope="module")
def press(tmp_path_factory):
    return project(tmp_path_factory.mktemp("ephemeris"), CONFIG)[1]


@pytest.fixture(scope="module")
def files(tmp_path_factory):
    config, press = project(tmp_path_factory.mktemp("ephemeris"), CONFIG)
    return run_jobs(plan.jobs(config, press.inputs), press)


def value(cell):
    """In degrees if it has degrees; otherwise in its last unit."""
    total = 0.0
    for part in re.findall(r"[\d,]+", cell):
        total = total * 60 + float(part.replace(",", "."))
    return total / (3600 if "°" in cell else 1) * (-1 if "−" in cell else 1)


def assert_are_the_look_ups(sun_rows, moon_rows, day):
    for body, rows in (("sun", sun_rows), ("moon", moon_rows)):
        for number, ((label, *cells), hour) in enumerate(zip(rows, ephemeris(day), strict=True)):
            assert label == str(number)
            for cell, exact, step in zip(cells, astuple(getattr(hour, body)), STEPS[body], strict=True):
                assert value(cell) == pytest.approx(exact, abs=0.501 * step)


def test_a_days_page_has_the_look_ups_figures(files):
    sun, moon = html_tables(files[f"site/{urls.ephemeris_day(EQUINOX)}"])
    assert_are_the_look_ups(sun[1:], moon[1:], EQUINOX)


def test_no_page_of_a_year_has_60_minutes_or_seconds(files, press):
    pages = [data.decode() for path, data in files.items() if "/2026/" in path]
    assert len(pages) == 365
    text = "".join(pages)
    assert len(re.findall("[°′m]59[′″d,]", text)) > 1000
    assert not re.search("[°′m]60[′″d,]|360°", text)
    assert _direction(press.lang, 359.99995) == "0°00′00″"


def test_the_first_and_last_days_do_not_link_out_of_the_sites_years(files):
    assert b'rel="prev"' not in files["site/efemeris/2026/01-01.html"]
    assert b'rel="next"' not in files["site/efemeris/2026/12-31.html"]


def test_the_csv_is_the_commands(files, almanak):
    year = list(csv.DictReader(files[f"site/{urls.ephemeris_csv(2026)}"].decode().splitlines()))
    day = list(
        csv.DictReader(almanak("ephemeris", "--from", "2026-12-31", "--format", "csv").out.splitlines())
    )
    assert len(year) == 365 * 24 + 1
    for published, printed in zip(year[-25:], day, strict=True):
        assert published.pop("time") == printed.pop("time")
        assert list(published) == list(printed)
        for key, text in published.items():
            assert float(text) == round(float(printed[key]), len(text.partition(".")[2]))


@pytest.mark.pdf
def test_the_book_has_a_day_to_a_page_with_the_look_ups_figures(tmp_path, engine, same_in_both):
    _, press = project(tmp_path, CONFIG, engine=engine)
    data = book(press, date(2026, 3, 31), date(2026, 4, 1))
    same_in_both(data)
    cover, reading, march, april = pdf_texts(data)
    assert press.warnings == []
    assert re.search(r"April[\s.]*4", cover)
    assert "bukan terbitan Kementerian Agama" in " ".join(reading.split())
    assert "Selasa, 31 Maret 2026" in march
    rows = [line.split() for line in april.splitlines() if "°" in line]
    assert_are_the_look_ups(rows[:25], rows[25:], date(2026, 4, 1))
    box = PdfReader(io.BytesIO(data)).pages[3].mediabox
    assert (round(box.width), round(box.height)) == (595, 842)


@pytest.mark.parametrize(
    ("editions", "pdf", "made"),
    [("[pocket]", True, False), ("[ephemeris]", False, False), ("[ephemeris]", True, True)],
)
def test_the_book_is_made_and_linked_only_as_an_edition(tmp_path, editions, pdf, made):
    config, press = project(tmp_path, f"{CONFIG}print: {{editions: {editions}}}\n", pdf)
    jobs = {job.name: job for job in plan.jobs(config, press.inputs)}
    (index,) = run_jobs([jobs["ephemeris"]], press).values()
    assert ("ephemeris book 2026" in jobs) == (b"efemeris-2026.pdf" in index) == made
