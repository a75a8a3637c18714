"""What holds for every kind of page of a whole site."""

import io
import posixpath
import re
from html import unescape
from pathlib import Path
from urllib.parse import unquote

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from tests.browser.sites import SEMARANG, build, day_times

AXE = Path(__file__).parents[2] / "node_modules/axe-core/axe.min.js"
RUN_AXE = """async (options) => {
  // Later rows are like the first ten, and axe takes long over each cell.
  document.querySelectorAll("tbody tr:nth-child(n + 11)").forEach((row) => row.remove());
  const { violations } = await axe.run({ ...options, resultTypes: ["violations"], preload: false });
  return violations.map(({ id, nodes }) => [id, nodes.slice(0, 2).map((node) => node.html.slice(0, 120))]);
}"""
AT = "2027-02-10T08:00:00+07:00"
BASE_URL = "https://example.org/almanak/"
WHOLE_SITE = f"""
publisher: {{name: Lembaga Falakiyah (contoh)}}
base_url: {BASE_URL}
languages: [id, en]
years: [2027]
locations:
  - name: Kota Semarang
    prayer: {{iqamah: {{fajr: 15, dhuhr: 10, asr: 10, maghrib: 7, isha: 10}}}}
certificates:
  - {{number: 001/AK/2027, place: Kota Semarang, measured: 2027-01-15 10:00, sample: true}}
"""
FILLED_IN = {
    "kalkulator.html": "#lat=-6.9&lon=107.6",
    "kompas.html": "#lat=-6.9&lon=107.6",
    "panel.html": "#kota-semarang",
}


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    files = build(tmp_path_factory.mktemp("whole"), WHOLE_SITE)
    # The 404 page names the published address as its base, and the tests serve it from another.
    return files | {"404.html": re.sub(rb"<base [^>]*>", b"", files["404.html"])}


def kinds(site, prefix=""):
    """One page of each kind: pages are of a kind if their addresses differ only in numbers."""
    pages = (path for path in sorted(site) if path.endswith(".html"))
    own = (path for path in pages if path.startswith("en/") == bool(prefix))
    return list({re.sub(r"\d+", "0", path): path for path in reversed(list(own))}.values())


def show(page, url, path):
    """Open a page with everything on it shown."""
    name = path.removeprefix("en/")
    page.goto(url + path + FILLED_IN.get(name, ""))
    for scripted in page.locator("#result, #screen, #panel, section#today").all():
        expect(scripted).to_be_visible()
    if name == "index.html":
        page.fill("#search-text", "sem")
        expect(page.locator("#search li")).to_have_count(1)
    page.evaluate("""() => {
      document.querySelectorAll("details").forEach((details) => (details.open = true));
      return document.fonts.ready.then(() => null);
    }""")


def test_every_link_and_anchor_leads_somewhere_on_the_site(site):
    pages = {path: data.decode() for path, data in site.items() if path.endswith((".html", ".css"))}
    broken = set()
    for path, text in pages.items():
        for tag, link in set(re.findall(r'(?:<(\w+)[^<>]*? (?:href|src)=|url\()"([^"]*)"', text)):
            target, _, anchor = unescape(link).partition("#")
            if target.startswith((BASE_URL, BASE_URL.replace("https", "webcal"))):
                target = target.partition("/almanak/")[2]
            elif ":" in target and tag == "a":
                continue
            else:
                target = (
                    posixpath.normpath(posixpath.join(posixpath.dirname(path), target)) if target else path
                )
            target = unquote(target)
            named = anchor and "=" not in anchor and target in pages
            if target not in site or (named and f'id="{unquote(anchor)}"' not in pages[target]):
                broken.add((re.sub(r"\d", "0", path), link))
    assert len(pages) > 100
    assert broken == set()


def test_no_page_overflows_a_narrow_phone_asks_for_a_missing_file_or_fails_axe(phone, serve, site):
    """Opening a page costs more than most checks of it, so one tour serves them all."""
    page, host = phone(AT), serve(site | ({"axe.js": AXE.read_bytes()} if AXE.exists() else {}))
    too_wide, violations = {}, {}
    for path in kinds(site) + kinds(site, "en/"):
        show(page, host.url, path)
        if (width := page.evaluate("document.documentElement.scrollWidth")) > 360:
            too_wide[path] = width
        if AXE.exists() and not path.startswith("en/"):
            page.add_script_tag(url=host.url + "axe.js")
            violations |= {(path, *key): nodes for key, nodes in axe_violations(page).items()}
    assert (too_wide, violations, set(host.asked) - set(host.files)) == ({}, {}, set())
    if not AXE.exists():
        pytest.skip("all passed but accessibility, since axe-core is not installed; run `npm ci`")


def axe_violations(page):
    found = {}
    # The schemes differ only in their colours.
    for scheme, options in (("dark", {"runOnly": ["color-contrast", "link-in-text-block"]}), ("light", {})):
        page.emulate_media(color_scheme=scheme)
        found |= {(scheme, rule): nodes for rule, nodes in page.evaluate(RUN_AXE, options)}
    return found


def test_a_places_pages_are_under_150_kb_on_first_load_even_uncompressed(phone, serve, site):
    for name in ("index.html", "2027/salat-01.html", "2027/rashdul-01.html", "kiblat.html"):
        page, host = phone(AT), serve(site)
        show(page, host.url, SEMARANG + name)
        size = sum(len(site[path]) for path in host.asked)
        assert any(path.endswith(".woff2") for path in host.asked)
        assert size < 150_000, (name, {path: len(site[path]) for path in host.asked})


@pytest.mark.parametrize(
    "name", ["2027/salat-01.html", "2027/rashdul-01.html", "imsakiyah-1448.html", "jadwal-abadi.html"]
)
def test_a_month_prints_on_one_sheet(phone, serve, site, name):
    page = phone(AT)
    show(page, serve(site).url, SEMARANG + name)
    assert len(PdfReader(io.BytesIO(page.pdf(format="A4"))).pages) == 1


def test_todays_date_can_be_read_on_a_friday(phone, serve, site):
    page = phone("2027-02-12T08:00:00+07:00")
    show(page, serve(site).url, SEMARANG + "2027/salat-02.html")
    expect(page.locator("tr.marked[aria-current] th")).to_have_css("color", "rgb(255, 255, 255)")


def test_the_surveyors_tables_need_no_scrolling_on_a_phone(phone, serve, site):
    page = phone(AT)
    for name in ("ukur.html", "kiblat.html"):
        show(page, serve(site).url, SEMARANG + name)
        hidden = page.locator(".scroll").evaluate_all("all => all.map(e => e.scrollWidth - e.clientWidth)")
        assert set(hidden) == {0}


def test_the_site_works_from_a_folder(phone, site, tmp_path):
    for path, data in site.items():
        if "efemeris/" not in path:
            (tmp_path / path).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / path).write_bytes(data)
    page = phone(AT)
    page.on("requestfailed", lambda request: failed.append(request.url))
    failed = []
    page.goto((tmp_path / "en/index.html").as_uri())
    page.fill("#search-text", "semarang")
    page.keyboard.press("Enter")
    assert len(day_times(page)) == 8
    page.locator("#today").get_by_text("Sun compass").click()
    page.locator("#result [data-with-position]").click()
    assert len(day_times(page)) == 8
    assert page.url.startswith((tmp_path / "en/kalkulator.html").as_uri())
    assert [url for url in failed if not Path(unquote(url.removeprefix("file://"))).exists()] == []
