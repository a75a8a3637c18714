"""The calculator's scripts, in Chromium, against the core."""

from pathlib import Path
from tempfile import TemporaryDirectory

from playwright.sync_api import sync_playwright

from tests.accuracy.row import Row
from tests.browser.agreement import compare, seeded_cases
from tests.browser.sites import QUIET, TWO_YEARS, Host, build, find_chromium, scripted
from tests.support import project


def rows(published_dir):
    cases = seeded_cases(200, seed=9, years=(2026, 2027))
    with (
        TemporaryDirectory() as folder,
        Host(build(Path(folder), TWO_YEARS, scripted)) as host,
        sync_playwright() as driver,
    ):
        browser = driver.chromium.launch(executable_path=find_chromium(), args=QUIET)
        page = browser.new_page(service_workers="block")
        page.goto(host.url + "kalkulator.html")
        errors = compare(page, project(Path(folder), TWO_YEARS)[1], cases)
    yield Row(
        "The browser's calculator",
        "Our Python core, at seeded positions",
        len(cases),
        f"qibla within {max(errors.qibla_arcsec, 0.001):.3f}″, prayer times {errors.prayer_s:.2f} s, "
        f"rashd times and windows {errors.rashd_s:.2f} s",
    )
