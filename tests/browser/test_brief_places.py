"""A reader of a brief place: finding it, and its timetables on the page that all places share."""

import io
from datetime import date

import pytest
from geographiclib.geodesic import Geodesic
from playwright.sync_api import expect
from pypdf import PdfReader

import almanak
from almanak.wording.prayer.timetable import month_timetable
from tests.browser.sites import build, day_times, scripted_or_place, slot
from tests.browser.test_offline import cut_off, visit
from tests.browser.test_pages import AXE, RUN_AXE
from tests.support import html_tables, project

AT = "2030-12-01T10:00:00+07:00"
READER = (-7.871, 110.352)
PINS = [(-7.80 - n / 100, 110.30 + n * 7 % 10 / 100) for n in range(10)]
HOSTILE = "Masjid </script><img src=x onerror=alert(1)> Jami’ Baiturrahman Pondok Pesantren Darussalam"
NAMESAKES = "".join(
    f"  - {{name: Masjid Al-Falah, slug: falah-{n}, address: Gang {n}, "
    f"latitude: {north}, longitude: {east}}}\n"
    for n, (north, east) in enumerate(PINS)
)
# 2030 has two Ramadans, and the second ends in a year that the site lacks. In Oslo the clocks change, and in
# June Isha has a substitute after midnight.
SITE = f"""
years: [2030]
languages: [id, en]
pages: brief
locations:
{NAMESAKES}
  - {{name: Kabupaten Bantul, pages: full}}
  - {{name: Musala, latitude: -7.9, longitude: 110.4, prayer: {{markaz: regency}}}}
  - name: "{HOSTILE}"
    slug: oslo
    address: "<img src=x onerror=alert(2)>"
    latitude: 59.9
    longitude: 10.75
    timezone: Europe/Oslo
    prayer: {{method: mwl, night: true, iqamah: {{dhuhr: 10, maghrib: 7, isha: 10}}}}
"""


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    def wanted(job):
        return job.name == "shared timetable" or (scripted_or_place(job) and "bantul" not in job.name)

    return build(tmp_path_factory.mktemp("brief"), SITE, wanted)


def shown_rows(page, title):
    expect(page.locator("#sheet h1")).to_have_text(title)
    return html_tables(page.locator("#sheet table").evaluate("table => table.outerHTML"))[0][1:]


def sheets_printed(page, paper):
    return [each.extract_text() for each in PdfReader(io.BytesIO(page.pdf(format=paper))).pages]


def test_a_reader_finds_the_nearest_of_ten_namesakes_and_its_imsakiyah(phone, serve, site):
    host = serve(site)
    page = phone(AT, permissions=["geolocation"], geolocation={"latitude": READER[0], "longitude": READER[1]})
    page.goto(host.url + "index.html")
    page.fill("#search-text", "al falah")
    expect(page.locator("#search li")).to_have_count(10)
    sent = []
    page.on("request", lambda request: sent.append(request.url))
    page.get_by_role("button", name="Dekat saya").click()
    expect(page.locator("#search .distance")).to_have_count(10)
    assert [url for url in sent if not url.endswith(".woff2")] == []
    assert page.evaluate("[localStorage.length, sessionStorage.length, location.hash]") == [0, 0, ""]
    order = sorted(range(10), key=lambda n: Geodesic.WGS84.Inverse(*READER, *PINS[n])["s12"])
    assert page.locator("#search li small bdi").all_text_contents() == [f"Gang {n}" for n in order]
    first = page.locator("#search li a").first
    expect(first).to_contain_text("Sekitar Kecamatan Sewon, Kabupaten Bantul")

    first.click()
    page.get_by_role("link", name="Imsakiyah", exact=True).click()
    rows = shown_rows(page, "Jadwal Imsakiyah Ramadan 1452 H")
    core = almanak.prayer_times("{}, {}".format(*PINS[order[0]]), date(2030, 12, 26), date(2031, 1, 24))
    names = ("imsak", "fajr", "sunrise", "duha", "dhuhr", "asr", "maghrib", "isha")
    assert [row[1:] for row in rows] == [[f"{getattr(day, name):%H:%M}" for name in names] for day in core]
    assert (rows[0][0], rows[-1][0]) == ("1 Kam 26 Des", "30 Jum 24 Jan")
    [sheet] = sheets_printed(page, "A4")
    assert all(
        each in "".join(sheet.split()) for each in ("MasjidAl-Falah", "Kemenag", "fajar", "diperkirakan")
    )


def test_a_month_has_the_cells_and_notes_of_a_full_places_page(phone, site, tmp_path):
    for path, data in site.items():
        (tmp_path / path).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / path).write_bytes(data)
    config, press = project(tmp_path, SITE)
    page = phone(AT)
    page.goto((tmp_path / "jadwal.html").as_uri() + "#oslo")
    for month in (12, 3, 6):
        page.locator(f'[data-period="2030-{month:02}"]').click()
        table = month_timetable(press, config.locations[-1], 2030, month)
        rows = shown_rows(page, f"Jadwal Salat {press.lang.month(month)} 2030")
        assert rows == [
            [f"{day.date.day} {day.weekday_short} {day.hijri_short}"]
            + [f"{time} {iqamah}".strip() for time, iqamah in zip(times, iqamahs, strict=True)]
            + night
            for (day, times, iqamahs), night in zip(table.rows_with_iqamah, table.night, strict=True)
        ]
        expect(slot(page, "dates")).to_have_text(f"{table.hijri_months} · {table.zone}")
        expect(slot(page, "signs").locator("p")).to_have_text([f"{n.sign} {n.text}" for n in table.notes])
        expect(slot(page, "method")).to_have_text(table.method.summary)
    assert table.notes
    assert len(sheets_printed(page, "A4")) == 1
    page.get_by_role("link", name="en", exact=True).click()
    expect(page.locator("#sheet h1")).to_have_text("Prayer Times June 2030")
    page.locator('.tabs [data-period="ramadan"]').click()
    expect(slot(page, "fast")).to_contain_text("dawn")
    assert len(sheets_printed(page, "Letter")) == 1


def test_a_pin_that_follows_its_regency_shows_those_times_and_says_so(phone, serve, site):
    host, page = serve(site), phone(AT)
    page.goto(host.url + "tempat/musala/index.html")
    expect(slot(page, "method")).to_contain_text("Kabupaten Bantul")
    page.get_by_role("link", name="Bulanan", exact=True).click()
    rows = shown_rows(page, "Jadwal Salat Desember 2030")
    core = almanak.prayer_times("Kabupaten Bantul", date(2030, 12, 1), date(2030, 12, 31))
    assert [row[7] for row in rows] == [f"{day.maghrib:%H:%M}" for day in core]
    expect(slot(page, "method")).to_contain_text("Kabupaten Bantul")


def test_a_visited_brief_place_has_its_timetables_offline(phone, serve, site):
    host, page = serve(site), phone(AT, service_workers="allow")
    visit(page, host.url + "tempat/falah-3/index.html")
    times = day_times(page)
    cut_off(page, host)
    page.get_by_role("link", name="Jadwal bulan ini").click()
    assert shown_rows(page, "Jadwal Salat Desember 2030")[0][1:] == times
    page.goto(host.url + "jadwal.html#falah-4")
    expect(slot(page, "problem")).to_contain_text("tidak dapat dimuat")
    expect(page.locator("#sheet")).to_be_hidden()


def test_a_period_that_is_not_published_is_not_replaced_in_silence(phone, serve, site):
    host, page = serve(site), phone(AT)
    for fragment, problem in {"#oslo/2029-05": "tidak memuat", "#../..": "Pilih tempat"}.items():
        page.goto(host.url + "jadwal.html" + fragment)
        expect(slot(page, "problem")).to_contain_text(problem)


def test_without_scripts_the_page_has_its_qibla_and_a_full_place_nearby(phone, serve, site):
    host, page = serve(site), phone(java_script_enabled=False)
    page.goto(host.url + "tempat/falah-0/index.html")
    expect(page.locator(".big")).to_contain_text("294°")
    expect(page.locator("#kiblat figure svg")).to_be_visible()
    expect(page.locator("#today-unscripted a")).to_have_attribute(
        "href", "../../tempat/kabupaten-bantul/salat.html"
    )
    expect(page.locator('a[href*="jadwal.html"]:visible')).to_have_count(0)
    page.goto(host.url + "tempat/oslo/index.html")
    expect(page.locator('a[href*="bantul"]')).to_have_count(0)


def test_the_pages_pass_axe_fit_a_narrow_phone_and_keep_markup_as_text(phone, serve, site):
    if not AXE.exists():
        pytest.skip("needs axe-core; run npm ci")
    host, page = serve(site), phone(AT, viewport={"width": 320, "height": 640})
    pages = {
        "tempat/oslo/index.html": "#today",
        "jadwal.html#oslo/ramadan": "#sheet",
        "provinsi/lainnya.html": "main",
        "index.html": "#search li",
    }
    for path, ready in pages.items():
        page.goto(host.url + path)
        if path == "index.html":
            page.fill("#search-text", "baiturrahman")
            page.get_by_role("button", name="Dekat saya").click()
            expect(slot(page, "fix")).to_contain_text("ditolak")
        expect(page.locator(ready)).to_be_visible()
        expect(page.locator("body")).to_contain_text(HOSTILE)
        expect(page.locator("body")).to_contain_text("<img src=x onerror=alert(2)>")
        assert page.evaluate("[document.images.length, document.documentElement.scrollWidth]") == [0, 320]
        page.evaluate(AXE.read_text(encoding="utf-8"))
        assert page.evaluate(RUN_AXE, {}) == [], path
