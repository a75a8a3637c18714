"""The calculator and the Sun compass, used as a reader uses them."""

import gzip
import io
from datetime import datetime
from random import Random

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

import almanak
from almanak.places.gazetteer import find_place
from almanak.places.markaz import kemenag_markaz
from almanak.places.points import place_at
from almanak.places.regency import neighbours_in_doubt, with_regency
from almanak.wording.instruments import shadow_triangle_text
from almanak.wording.language import packaged_language
from tests.browser.sites import SEMARANG, day_times, slot
from tests.support import html_tables

MORNING = "2027-03-10T08:12:09+07:00"
TOWN = find_place("Kota Semarang")
AT_TOWN = f"#lat={TOWN.latitude_deg}&lon={TOWN.longitude_deg}"
IN_BANDUNG = "#lat=-6.92&lon=107.61"
INDONESIAN = packaged_language("id")


def calculate(page, latitude, longitude=""):
    page.fill("#lat", latitude)
    page.fill("#lon", longitude)
    page.keyboard.press("Enter")


def test_a_month_equals_the_published_tables_and_prints_on_a_sheet_each(phone, host):
    page = phone(MORNING)
    page.goto(host.url + "kalkulator.html")
    calculate(page, f"{TOWN.latitude_deg}, {TOWN.longitude_deg}")
    expect(slot(page, "azimuth")).to_have_text(INDONESIAN.dms(almanak.qibla(TOWN).azimuth_deg, 2))
    expect(slot(page, "remarks")).to_contain_text("diperkirakan WIB")
    expect(slot(page, "date")).to_contain_text("10 Maret 2027")
    models, _, rashd = html_tables(page.content())
    assert len(models) == 4
    published = html_tables(host.files[SEMARANG + "2027/rashdul-03.html"])[0]
    for ours, theirs in zip(rashd[2:], published[2:], strict=True):
        assert all(cell.startswith(start) for cell, start in zip(theirs[1:], ours[1:], strict=True))
    assert len(PdfReader(io.BytesIO(page.pdf(format="A4"))).pages) == 3

    markaz = kemenag_markaz(TOWN)
    calculate(page, str(markaz.latitude_deg), str(markaz.longitude_deg))
    expect(slot(page, "point")).to_contain_text(INDONESIAN.longitude(markaz.longitude_deg, 2))
    assert html_tables(page.content())[1] == html_tables(host.files[SEMARANG + "2027/salat-03.html"])[0]

    for _ in range(3):
        page.click("#previous")
    expect(slot(page, "prayerTitle")).to_have_text("Jadwal salat Desember 2026")


def test_a_result_is_shared_by_an_address_that_no_server_sees(phone, host):
    page = phone(MORNING)
    page.goto(host.url + "kalkulator.html")
    page.select_option("#method", "kemenag-2013")
    page.fill("#elevation", "70")
    calculate(page, "8° 36' 36\" LS", "116° 6' 0,17\" BT")
    times = day_times(page)
    expect(slot(page, "zone")).to_have_text("WITA")

    other = phone("2026-01-05T00:00:00Z", timezone_id="Europe/London")
    other.goto(page.url)
    assert day_times(other) == times
    assert slot(other, "summary").inner_text() == slot(page, "summary").inner_text()
    assert set(host.asked) <= set(host.files)


def expect_maghrib(page, point, **options):
    maghrib = almanak.prayer_times(point, datetime.fromisoformat(MORNING).date(), **options)[0].maghrib
    expect(page.locator('[data-time="maghrib"] dd')).to_have_text(f"{maghrib:%H:%M}")


def test_a_pin_finds_its_regency_from_one_small_file_and_asks_at_a_border(phone, host):
    page = phone(MORNING)
    page.goto(host.url + "kalkulator.html" + IN_BANDUNG)
    expect_maghrib(page, "-6.92, 107.61", regency="Kota Bandung")
    expect(slot(page, "remarks")).to_contain_text("Sumur Bandung, Kota Bandung, Jawa Barat")
    (tile,) = (path for path in host.asked if "villages/" in path)
    assert len(gzip.compress(host.files[tile])) < 40_000
    page.select_option("#regency", "none")
    expect(slot(page, "remarks")).to_contain_text("berada di Kota Bandung. Periksalah")

    page.select_option("#regency", "")
    calculate(page, "-6.6", "106.84")
    expect_maghrib(page, "-6.6, 106.84", regency="Kabupaten Bogor")
    page.get_by_role("button", name="berada di Kota Bogor").click()
    expect_maghrib(page, "-6.6, 106.84", regency="Kota Bogor")


def test_without_the_villages_a_highland_nearby_is_offered(phone, serve, two_years):
    host = serve({path: data for path, data in two_years.items() if "villages/" not in path})
    page = phone(MORNING)
    page.goto(host.url + "kalkulator.html" + IN_BANDUNG)
    expect(slot(page, "remarks")).to_contain_text("Data desa tidak dapat dimuat")
    page.get_by_role("button", name="berada di Kota Bandung").click()
    expect_maghrib(page, "-6.92, 107.61")


def test_the_calculator_finds_the_same_regency_as_the_core(phone, host):
    random = Random(14)
    # Java's highlands, a corner of four tiles, Singapore, Sebatik, Sarawak, Timor and Papua.
    centres = ((-6.9, 107.5), (-8, 112), (1.2, 103.9), (4.2, 117.8), (1, 110.3), (-9.2, 124.7), (-2.8, 141))
    points = [[each + random.uniform(-0.5, 0.5) for each in centre] for centre in centres * 60]
    page = phone(MORNING)
    page.goto(host.url + "kalkulator.html")
    found = page.evaluate(
        """async (points) => {
          const found = [];
          for (const [latitude, longitude] of points) found.push(await Regency.find({ latitude, longitude }));
          return found;
        }""",
        points,
    )
    places = [with_regency(place_at(*point)) for point in points]
    assert 100 < sum(place.regency is None for place in places) < 300
    for near, place in zip(found, places, strict=True):
        assert (near[0]["district"] if near else None) == place.near_district
        others = {each["code"] for each in near} - {place.regency_code}
        assert others == {each.code for each in neighbours_in_doubt(place)}


def test_mistakes_are_explained_and_leave_no_result(phone, host):
    page = phone(MORNING)
    page.goto(host.url + "kalkulator.html" + AT_TOWN)
    day_times(page)
    for typed, words in {
        ("110,4", "-7"): "tertukar",
        ("7° 75' LS", "110"): "lebih dari 60",
        ("<b>x</b>", "110"): "“<b>x</b>” tidak terbaca",
        ("-7", ""): "Bujur belum diisi",
    }.items():
        calculate(page, *typed)
        expect(slot(page, "mistake")).to_contain_text(words)
        expect(page.locator("#result")).to_be_hidden()
    for fragment, where, words in (
        ("#lat=-7&lon=110&method=nope", "mistake", "“nope”"),
        ("#lat=-7&lon=110&tz=Mars/Olympus", "mistake", "Mars/Olympus"),
        ("#lat=-7&lon=110&date=2027-02-30", "mistake", "2027-02-30"),
        ("#lat=-7&lon=110&date=2031-01-01", "remarks", "tidak memuat tahun 2031"),
        ("#lat=7.5&lon=110", "remarks", "lintang utara"),
        ("#lat=-7&lon=110&tz=Europe/London", "remarks", "jauh dari bujur"),
        ("#lat=21 25 21.04&lon=39 49 34.33", "caution", "Ka’bah itu sendiri"),
    ):
        page.goto(host.url + "kalkulator.html" + fragment)
        expect(slot(page, where)).to_contain_text(words)
        expect(slot(page, where)).to_be_visible()


@pytest.mark.parametrize(("accuracy_m", "words"), [(8, "sekitar 8 m"), (25_000, "dapat meleset 25,0 km")])
def test_the_phones_position_is_used_and_a_poor_fix_is_explained(phone, host, accuracy_m, words):
    position = {"latitude": TOWN.latitude_deg, "longitude": TOWN.longitude_deg, "accuracy": accuracy_m}
    page = phone(MORNING, geolocation=position, permissions=["geolocation"], timezone_id="Asia/Jakarta")
    page.goto(host.url + "kalkulator.html")
    page.click("#locate")
    expect(slot(page, "remarks")).to_contain_text(words)
    assert day_times(page) == html_tables(host.files[SEMARANG + "2027/salat-03.html"])[0][10][1:]
    assert set(host.asked) <= set(host.files)


def test_a_refused_permission_is_explained(phone, host):
    page = phone(permissions=[])
    page.goto(host.url + "kalkulator.html")
    page.click("#locate")
    expect(slot(page, "mistake")).to_contain_text("Izin lokasi ditolak")


def test_the_compass_follows_the_sun_and_says_when_not_to_trust_it(phone, host, sky):
    page = phone(MORNING)
    page.goto(host.url + "kompas.html" + AT_TOWN)
    qibla_deg = almanak.qibla(TOWN).azimuth_deg
    for at in (MORNING, "2027-03-10T15:30:01+07:00"):
        page.clock.set_fixed_time(at)
        azimuth_deg = float(
            sky.sun(datetime.fromisoformat(at).timestamp()).topocentric(TOWN.observer).azimuth_deg
        )
        turn_deg = (qibla_deg - azimuth_deg) % 360
        expect(slot(page, "toQibla")).to_have_text(INDONESIAN.dms(turn_deg))
        expect(slot(page, "toNorth")).to_have_text(INDONESIAN.dms(360 - azimuth_deg))
        side = "kanan" if turn_deg > 180 else "kiri"
        expect(slot(page, "angle")).to_have_text(f"{INDONESIAN.degrees(abs(turn_deg - 180), 1)} ke {side}")
        drawn_deg = float(slot(page, "arrow").get_attribute("transform")[len("rotate(") : -1])
        assert (drawn_deg + 180) % 360 == pytest.approx(turn_deg, abs=0.01)
        expect(slot(page, "warning")).to_be_hidden()
        triangle = almanak.sun(TOWN, datetime.fromisoformat(at)).shadow_triangle
        expect(slot(page, "triangle")).to_have_text(shadow_triangle_text(INDONESIAN, triangle))
    expect(page.get_by_text("bergantung pada jam")).to_be_visible()
    for at, where, words in (
        ("2027-03-10T11:50:00+07:00", "warning", "di atas 75°"),
        ("2027-03-10T21:00:00+07:00", "warning", "di bawah ufuk"),
        ("2028-06-01T09:00:00+07:00", "mistake", "tidak memuat tahun 2028"),
    ):
        page.clock.set_fixed_time(at)
        expect(slot(page, where)).to_contain_text(words)
