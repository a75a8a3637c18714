"""The place search, with every regency and district in its index."""

import pytest
from playwright.sync_api import expect

from almanak.config.model import Location, Site
from almanak.places.gazetteer import districts, regencies
from almanak.places.place import Place
from almanak.publish.browser.search import index_file
from almanak.render.inputs import Inputs
from almanak.render.press import Press
from tests.browser.sites import SEMARANG, slot

INDEX = "assets/data/places.js"
HOSTILE = "Masjid </script><img src=x onerror=alert(1)> An-Nūr"


def test_a_place_is_found_however_it_is_typed(phone, host):
    places = [*regencies().values(), *districts().values(), Place(HOSTILE, 0, 100, "Asia/Jakarta")]
    locations = tuple(Location(f"place-{number}", place) for number, place in enumerate(places))
    host.files = host.files | {INDEX: index_file(Press(Inputs(Site((2027,)))), locations).popitem()[1]}
    page = phone()
    page.goto(host.url + "index.html")
    assert INDEX not in host.asked
    for typed, first in {
        "bantul": "Kabupaten Bantul Daerah Istimewa Yogyakarta",
        "KOTA semarang": "Kota Semarang Jawa Tengah",
        "gunung kidul": "Kabupaten Gunungkidul Daerah Istimewa Yogyakarta",
        "kab. malang": "Kabupaten Malang Jawa Timur",
        "tugu, semarang": "Kecamatan Tugu Kota Semarang, Jawa Tengah",
        "an nur script": HOSTILE,
    }.items():
        page.fill("#search-text", typed)
        expect(page.locator("#search li").first).to_have_text(first)

    page.fill("#search-text", "kec")
    expect(page.locator("#search li")).to_have_count(12)
    expect(slot(page, "status")).to_contain_text("12 dari 7.2")
    page.fill("#search-text", "zzzz")
    expect(slot(page, "status")).to_contain_text("tidak ada")
    expect(slot(page, "elsewhere")).to_be_visible()


@pytest.mark.parametrize("keys", [["Enter"], ["ArrowDown", "Enter"]])
def test_the_keyboard_opens_a_place_which_is_then_offered_again(phone, host, keys):
    page = phone()
    page.goto(host.url + "index.html")
    page.fill("#search-text", "sema")
    expect(page.locator("#search li")).to_have_count(1)
    for key in keys:
        page.keyboard.press(key)
    page.wait_for_url(host.url + SEMARANG + "index.html")
    page.goto(host.url + "index.html")
    expect(slot(page, "recent").locator("a")).to_have_text("Kota Semarang")
