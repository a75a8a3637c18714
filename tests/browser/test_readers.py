"""The hilal and rashd pages as an ordinary reader meets them: on a phone, a desktop and paper."""

import io

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from almanak.publish.front.assets import assets
from almanak.publish.hilal import plan as hilal
from almanak.publish.rashd import plan as rashd
from tests.support import project, run_jobs

YAML = """
years: 2027
languages: [id]
locations: [{name: Bukit Pengamatan Hilal, latitude: -7.17, longitude: 112.617, elevation: 120, slug: bukit}]
"""


@pytest.fixture(scope="module")
def root(tmp_path_factory):
    folder = tmp_path_factory.mktemp("readers")
    config, press = project(folder, YAML, pdf=False)
    files = run_jobs([job for job in hilal.jobs(config, press.inputs) if job.name == "hilal 1448-11"], press)
    for topic in (hilal, rashd):
        files |= topic.place_year_files(press, config.locations[0], 2027)
    for path, data in (files | assets(press)).items():
        (folder / path).parent.mkdir(parents=True, exist_ok=True)
        (folder / path).write_bytes(data)
    return (folder / "site").as_uri()


def test_a_phone_shows_a_days_direct_and_best_moments_until_a_tap(phone, root):
    page = phone()
    page.goto(f"{root}/tempat/bukit/2027/rashdul-03.html")
    day = page.locator('tr[data-day="20"]')
    expect(day.locator("td:visible")).to_have_count(2)
    expect(day.locator("td b")).to_be_visible()
    page.get_by_text("Tampilkan semua beda azimut").click()
    expect(day.locator("td:visible")).to_have_count(4)


def test_no_table_of_a_report_is_cut_off_on_a_desktop(phone, root):
    page = phone(viewport={"width": 1024, "height": 768})
    page.goto(f"{root}/hilal/1448-11.html")
    expect(page.locator("table:visible")).to_have_count(0)
    page.locator("details").evaluate_all("all => all.forEach((each) => (each.open = true))")
    hidden_px = page.locator(".scroll").evaluate_all(
        "all => all.map((each) => each.scrollWidth - each.clientWidth)"
    )
    assert hidden_px == [0] * 6


@pytest.mark.parametrize("month", ["1448-09", "1449-03"])
def test_a_field_sheet_prints_on_one_page(phone, root, month):
    page = phone()
    page.goto(f"{root}/tempat/bukit/2027/rukyat-{month}.html")
    assert len(PdfReader(io.BytesIO(page.pdf(format="A4"))).pages) == 1
