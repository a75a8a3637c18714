"""Installing, going offline, and a republished site."""

import io
import json
from contextlib import contextmanager

from PIL import Image
from playwright.sync_api import expect

from almanak import Place
from almanak.publish.browser.villages import tiles_around
from almanak.publish.plan import plan
from tests.browser.sites import (
    QUIET,
    SEMARANG,
    TWO_YEARS,
    USHUAIA,
    build,
    day_times,
    find_chromium,
    scripted_or_place,
    slot,
)
from tests.support import project

AT = "2027-02-10T10:00:00+07:00"


def visit(page, url):
    """Open a page and wait until it says that it is kept."""
    page.goto(url)
    expect(page.locator("[data-kept]")).to_be_visible()


def cut_off(page, host):
    host.down = True
    page.context.set_offline(True)
    page.context.new_cdp_session(page).send("Network.clearBrowserCache")


def test_the_calculator_and_a_visited_places_whole_year_work_offline(phone, host):
    page = phone(AT, service_workers="allow")
    visit(page, host.url + SEMARANG + "index.html")
    times = day_times(page)
    assert not [path for path in host.asked if "/2026/" in path or USHUAIA in path]
    cut_off(page, host)

    failed = []
    page.on("requestfailed", lambda request: failed.append(request.url))
    page.reload()
    assert day_times(page) == times
    year = [
        path
        for path in host.files
        if path.startswith(SEMARANG) and path.endswith((".html", ".svg")) and "/2026/" not in path
    ]
    assert len(year) > 30
    fetched = page.evaluate(
        "(urls) => Promise.all(urls.map((url) => fetch(url).then((r) => r.text(), () => null)))",
        [host.url + path for path in year],
    )
    assert [path for path, text in zip(year, fetched, strict=True) if text != host.files[path].decode()] == []

    page.goto(host.url + "kalkulator.html#lat=-7&lon=110.4&date=2026-08-17")
    assert len(day_times(page)) == 8
    expect(page.locator("main")).to_contain_text("Kota Semarang")
    page.goto(host.url + "kompas.html#lat=-7&lon=110.4")
    expect(slot(page, "angle")).to_contain_text("°")
    assert failed == []
    page.goto(host.url)
    page.fill("#search-text", "ushu")
    page.keyboard.press("Enter")
    expect(page.locator("h1")).to_have_text("Tidak ada jaringan")


@contextmanager
def opened(chromium, profile):
    """A browser that keeps its storage from one opening to the next."""
    options = {"executable_path": find_chromium(), "args": QUIET}
    with chromium.browser_type.launch_persistent_context(profile, **options) as context:
        context.clock.set_fixed_time(AT)
        yield context.pages[0]


def test_an_announced_ramadan_replaces_the_kept_site_at_the_next_visit(chromium, host, tmp_path):
    announced = build(
        tmp_path, TWO_YEARS + "calendar: {announced: {1448-09: 2027-02-07}}\n", scripted_or_place
    )
    with opened(chromium, tmp_path / "profile") as page:
        visit(page, host.url + SEMARANG + "index.html")
        expect(page.locator(".hijri")).to_have_text("3 Ramadan 1448 H prakiraan")
        (old,) = page.evaluate("caches.keys()")

        host.files = announced
        page.goto(host.url + "kalkulator.html#lat=-7&lon=110")
        expect(slot(page, "hijri")).to_have_text("4 Ramadan 1448 H")
        assert page.evaluate(
            """async (old) => {
              for (let tries = 0; tries < 600 && (await caches.has(old)); tries++)
                await new Promise((go) => setTimeout(go, 100));
              return !(await caches.has(old));
            }""",
            old,
        )

    # Opened anew, because under Playwright a worker that restarts while it is being replaced never resumes.
    with opened(chromium, tmp_path / "profile") as page:
        cut_off(page, host)
        # The place was not visited again, and is new all the same.
        page.goto(host.url + SEMARANG + "index.html")
        expect(page.locator(".hijri")).to_have_text("4 Ramadan 1448 H ditetapkan")
        page.goto(host.url + SEMARANG + "imsakiyah-1448.html")
        expect(page.locator("tbody tr").first).to_have_attribute("data-date", "2027-02-07")


def test_only_the_last_eight_places_are_kept_and_a_translation_keeps_its_figures(phone, host):
    page = phone(AT, service_workers="allow")
    visit(page, host.url + "kalkulator.html")
    folders = [f"en/tempat/{number}/" for number in range(9)]
    host.files = host.files | {f"{folder}index.html": b"<p>" for folder in folders}
    host.files |= {f"{folder[3:]}2027/days.js": b"//" for folder in folders}
    kept = page.evaluate(
        """async (places) => {
          for (const place of places) {
            navigator.serviceWorker.controller.postMessage({ place, year: 2027 });
            await new Promise((answered) => (navigator.serviceWorker.onmessage = answered));
          }
          const cache = await caches.open((await caches.keys())[0]);
          return (await cache.keys()).map(({ url }) => url).filter((url) => /tempat.*(html|js)$/.test(url));
        }""",
        [f"{host.url}{folder}index.html" for folder in folders],
    )
    expected = {
        host.url + path for each in folders[1:] for path in (f"{each}index.html", f"{each[3:]}2027/days.js")
    }
    assert set(kept) == expected


def test_chromium_accepts_the_manifest_and_its_icons_have_their_sizes(phone, host):
    page = phone()
    page.goto(host.url + SEMARANG + "index.html")
    read = page.context.new_cdp_session(page).send("Page.getAppManifest")
    assert read["errors"] == []
    assert read["manifest"]["startUrl"] == host.url + "index.html"
    assert read["manifest"]["scope"] == host.url
    icons = json.loads(read["data"])["icons"]
    sizes = [Image.open(io.BytesIO(host.files[icon["src"]])).size for icon in icons]
    assert [f"{width}x{height}" for width, height in sizes] == [icon["sizes"] for icon in icons]
    assert {(192, 192), (512, 512)} <= set(sizes)


def test_another_place_changes_the_worker_and_no_file_of_this_place(tmp_path):
    def files(others):
        config, press = project(tmp_path, f"years: [2027]\nlocations: [Kota Semarang{others}]", pdf=False)
        jobs = {job.name: job for job in plan(config, press.inputs)}
        return jobs["service worker"].run(press).files, jobs["place kota-semarang"].run(press).files

    (worker, place), (new_worker, new_place) = files(""), files(", Bantul")
    assert worker != new_worker
    assert place == new_place


def test_a_pin_with_a_fixed_offset_keeps_its_villages_only_if_it_is_in_indonesia():
    assert tiles_around(Place("Bandung", -6.9, 107.6, "UTC+7")) == ["assets/data/villages/-8_106.js"]
    assert tiles_around(Place("Johor Bahru", 1.5, 103.75, "UTC+8")) == []
