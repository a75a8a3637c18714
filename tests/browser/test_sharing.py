"""A timetable as a picture, a link's preview, and the panel in another site."""

import io
import re
from datetime import date
from html import unescape

import pytest
from PIL import Image
from playwright.sync_api import expect

import almanak
from tests.browser.sites import build, day_times, scripted_or_place, slot
from tests.browser.test_offline import cut_off, visit

AT = "2027-02-10T10:00:00+07:00"
NAMES = ("imsak", "fajr", "sunrise", "duha", "dhuhr", "asr", "maghrib", "isha")
HOSTILE = '=1+1 "><img src=x onerror=alert(1)>'
PIN = "-7.85, 110.35"
BASE_URL = "https://example.org/almanak/"
SITE = f"""
years: [2027]
base_url: {BASE_URL}
publisher: {{name: "</script><b>Lembaga", logo: logo.png, colour: "#5a1030"}}
locations:
  - Kota Semarang
  - {{name: '{HOSTILE}', slug: pin, latitude: -7.85, longitude: 110.35, pages: brief}}
certificates: [{{number: 1/2027, place: Kota Semarang, measured: 2027-01-15, sample: true}}]
"""
LOGO_COLOUR = (0, 90, 250)
RECORD_TEXT = """
  window.drawn = [];
  const fillText = CanvasRenderingContext2D.prototype.fillText;
  CanvasRenderingContext2D.prototype.fillText = function (text, x, y, room) {
    if (x > 0 && x < this.canvas.width && y > 0 && y < this.canvas.height) drawn.push([y, x, text]);
    fillText.call(this, text, x, y, room);
  };
"""


def built(folder, yaml, wanted):
    Image.new("RGB", (60, 40), LOGO_COLOUR).save(folder / "logo.png")
    return build(folder, yaml, wanted)


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    def wanted(job):
        also = job.name == "shared timetable" or ".certificates." in job.make.__module__
        return also or (scripted_or_place(job) and job.name != "villages")

    return built(tmp_path_factory.mktemp("sharing"), SITE, wanted)


def core_times(place, first, last):
    return [
        f"{getattr(day, name):%H:%M}" for day in almanak.prayer_times(place, first, last) for name in NAMES
    ]


def picture(page):
    """Press the button. Give the saved picture, the times in it in reading order, and all its text."""
    page.evaluate(f"() => {{ {RECORD_TEXT} }}")
    with page.expect_download() as download:
        page.get_by_role("button", name="Bagikan gambar").click()
    texts = [text for _, _, text in sorted(page.evaluate("drawn"))]
    times = [text for text in texts if re.fullmatch(r"\d\d:\d\d", text)]
    image = Image.open(io.BytesIO(download.value.path().read_bytes()))
    return image, times, " ".join(" ".join(texts).split())


@pytest.mark.parametrize(
    ("path", "place", "first", "last"),
    [
        ("tempat/kota-semarang/index.html", "Kota Semarang", (2, 10), (2, 10)),
        ("tempat/kota-semarang/2027/salat-03.html", "Kota Semarang", (3, 1), (3, 31)),
        ("tempat/kota-semarang/imsakiyah-1448.html", "Kota Semarang", (2, 8), (3, 9)),
        ("tempat/pin/index.html", PIN, (2, 10), (2, 10)),
        ("jadwal.html#pin", PIN, (2, 1), (2, 28)),
        ("jadwal.html#pin/ramadan", PIN, (2, 8), (3, 9)),
    ],
)
def test_a_picture_has_the_cores_times_and_says_whose_they_are(phone, serve, site, path, place, first, last):
    page = phone(AT)
    page.goto(serve(site).url + path)
    image, times, text = picture(page)
    assert times == core_times(place, date(2027, *first), date(2027, *last))
    name = HOSTILE if place == PIN else place
    said = (
        name,
        "</script><b>Lembaga",
        "example.org/almanak",
        "Kemenag",
        "WIB",
        "prakiraan",
        "Puasa dimulai",
    )
    assert [each for each in said if each not in text] == []
    assert (image.format, image.width) == ("PNG", 1080)
    assert (image.height == 1920) == (first == last)
    assert {LOGO_COLOUR, (0x5A, 0x10, 0x30)} <= {rgb for _, rgb in image.convert("RGB").getcolors(1 << 20)}


def test_a_month_is_drawn_offline_and_from_a_folder(phone, serve, site, tmp_path):
    june, path = core_times("Kota Semarang", date(2027, 6, 1), date(2027, 6, 30)), "2027/salat-06.html"
    host, page = serve(site), phone(AT, service_workers="allow")
    visit(page, host.url + "tempat/kota-semarang/index.html")
    cut_off(page, host)
    page.goto(f"{host.url}tempat/kota-semarang/{path}")
    assert picture(page)[1] == june

    for name, data in site.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_bytes(data)
    page = phone(AT)
    page.goto((tmp_path / "tempat/kota-semarang" / path).as_uri())
    assert picture(page)[1] == june


def test_the_share_sheet_gets_the_file_after_a_lost_line_and_a_late_press(phone, serve, site):
    host, page = serve(site), phone(AT)
    page.add_init_script("""
      let presses = 0;
      navigator.canShare = () => true;
      navigator.share = async ({ files: [file] }) => {
        if (!presses++) throw new DOMException("", "NotAllowedError");
        document.title = `${file.name} ${file.type}`;
      };
    """)
    page.goto(host.url + "tempat/kota-semarang/imsakiyah-1448.html")
    for down, message in ((True, "Gagal membuat gambar"), (False, "Tekan sekali lagi")):
        host.down = down
        page.click("[data-share]")
        expect(page.locator(".share [role=status]")).to_contain_text(message)
    page.click("[data-share]")
    expect(page).to_have_title("kota-semarang-ramadan-1448.png image/png")


def test_the_pasted_code_shows_the_panel_in_another_site_and_follows_an_isbat(phone, serve, site, tmp_path):
    host, page = serve(site), phone(AT, viewport={"width": 296, "height": 600})
    page.goto(host.url + "tempat/pin/index.html")
    page.get_by_text("Pasang jadwal ini").click()
    code = page.get_by_label("Kode HTML").input_value()
    assert f'src="{BASE_URL}panel.html#pin"' in code
    page.evaluate("localStorage.clear()")
    host.asked.clear()

    page.goto(serve({"index.html": code.replace(BASE_URL, host.url).encode()}).url)
    expect(page.locator("iframe")).to_have_attribute("title", f"Jadwal salat {HOSTILE}")
    panel = page.frame_locator("iframe")
    assert day_times(panel) == core_times(PIN, date(2027, 2, 10), date(2027, 2, 10))
    expect(slot(panel, "name")).to_have_text(HOSTILE)
    expect(slot(panel, "prayer")).to_have_text("Zuhur")
    expect(panel.locator(".hijri")).to_have_text("3 Ramadan 1448 H prakiraan")
    found = "(e) => [e.scrollWidth, e.scrollHeight, document.images.length, localStorage.length]"
    assert panel.locator("html").evaluate(found) == [280, 420, 0, 0]
    assert (page.locator("img").count(), page.context.cookies()) == (0, [])
    assert "assets/js/offline.js" not in host.asked

    announced = SITE + "calendar: {announced: {1448-09: 2027-02-07}}\n"
    host.files = site | built(tmp_path, announced, lambda job: job.name == "place pin")
    page.clock.set_fixed_time("2027-02-10T11:00:00+07:00")
    expect(panel.locator(".hijri")).to_have_text("4 Ramadan 1448 H ditetapkan")


def previews(site):
    return {
        path: {
            key: unescape(text) for key, text in re.findall('"og:(\\w+)" content="([^"]*)">', page.decode())
        }
        for path, page in site.items()
        if path.endswith(".html")
    }


def test_each_page_but_a_certificates_has_a_preview_with_no_time_of_day(site):
    pages = previews(site)
    assert {path for path, tags in pages.items() if not tags} == {"404.html", "sertifikat/1-2027.html"}
    for path, tags in pages.items():
        if tags:
            assert (tags["url"], tags["image"]) == (BASE_URL + path, BASE_URL + "assets/preview.png")
            assert not re.search(r"\d[:.]\d\d\b", tags["title"] + tags["description"]), path
    assert all(HOSTILE in pages["tempat/pin/index.html"][key] for key in ("title", "description"))


def test_the_previews_picture_is_under_300_kb_even_with_a_photograph_as_logo(tmp_path):
    Image.merge("RGB", [Image.effect_noise((520, 300), 200) for _ in "RGB"]).save(tmp_path / "logo.png")
    [png] = build(tmp_path, SITE + "title: تقويم\n", lambda job: job.name == "link preview").values()
    assert len(png) < 300_000
    assert Image.open(io.BytesIO(png)).size == (1200, 630)


def test_without_base_url_there_is_no_preview(tmp_path):
    yaml = "years: 2027\nlocations: [Kota Tegal]"
    assert previews(build(tmp_path, yaml, lambda job: job.name in ("home", "link preview"))) == {
        "index.html": {}
    }
