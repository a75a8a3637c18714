"""Where an address that the almanac has left leads. The expected addresses are those of `docs/lasting.md`."""

import re
from urllib.parse import urljoin

import pytest

from almanak.config.published import published_path, published_text
from almanak.publish.forwarding.plan import at_former_slugs, jobs
from tests.support import project, run_jobs

SITE = "https://example.org/"


def mosque(slug="", name="Masjid A", latitude=-7.0):
    chosen = f", slug: {slug}" if slug else ""
    return f"{{name: {name}, latitude: {latitude}, longitude: 110.4, timezone: WIB{chosen}}}"


@pytest.fixture
def publish(tmp_path):
    """Leaves the record that a build would, without making its pages."""

    def edition(years, *places):
        config, press = project(tmp_path, f"years: {years}\nlocations: [{', '.join(places)}]", pdf=False)
        published_path(config.path).write_text(published_text(config.published), encoding="utf-8")
        return config, press

    return edition


def destinations(files):
    """Return where a browser is sent from each of these pages."""
    found = {}
    for full_path, page in files.items():
        path = full_path.removeprefix("site/")
        refresh, link = re.search(r'content="0;url=([^"]+)".*<a href="([^"]+)"', page.decode()).groups()
        assert refresh == link
        found[path] = urljoin(SITE + path, link).removeprefix(SITE)
    return found


def forwarded(config, press):
    return destinations(run_jobs(jobs(config, press.inputs), press))


def test_a_dropped_years_pages_lead_to_those_of_the_first_year_that_is_not_past(publish):
    publish(2024, mosque("lama"))
    found = forwarded(*publish("2025-2027", mosque("baru")))
    # The government began Ramadan 1445 on 12 March 2024, and Ramadan 1447 on 19 February 2026.
    pages = ("salat-01", "salat-12", "rashdul-07", "jam-istiwa", "hilal", "gerhana")
    of_a_place = {f"2024/{page}": f"2026/{page}" for page in pages} | {
        "2024/hitung-hilal": "2026/hilal",
        "2024/rukyat-1445-09": "2026/hilal",
        "imsakiyah-1445": "imsakiyah-1447",
    }
    expected = {
        "kalender/2024": "kalender/2026",
        "gerhana/2024": "gerhana/2026",
        "efemeris/2024/01-01": "efemeris/index",
        "efemeris/2024/12-31": "efemeris/index",
        "hilal/1445-09": "hilal/index",
    }
    for slug in ("lama", "baru"):
        expected |= {f"tempat/{slug}/{old}": f"tempat/baru/{new}" for old, new in of_a_place.items()}
    assert {old: found.get(f"{old}.html", "").removesuffix(".html") for old in expected} == expected


def test_no_redirect_takes_the_place_of_the_prayer_times_of_a_year_that_is_not_over(publish):
    publish(2026, mosque("a"))
    found = forwarded(*publish(2027, mosque("a")))
    assert found["tempat/a/2026/rashdul-12.html"] == "tempat/a/2027/rashdul-12.html"
    assert [path for path in found if re.search("salat|imsakiyah|istiwa", path)] == []


def test_each_former_folder_has_a_redirect_for_a_page_and_a_copy_of_what_programs_read(publish):
    for slug in ("a", "b", "c"):
        config, press = publish(2027, mosque(slug))
    data = {"salat.ics": b"events", "2027/days.js": b"figures"}
    files = {f"site/tempat/c/{name}": each for name, each in (data | {"2027/salat-03.html": b""}).items()}
    former = at_former_slugs(press, config.locations[0], files)
    for slug in ("a", "b"):
        assert {name: former.pop(f"site/tempat/{slug}/{name}", None) for name in data} == data
    assert destinations(former) == {
        f"tempat/{slug}/2027/salat-03.html": "tempat/c/2027/salat-03.html" for slug in ("a", "b")
    }


def test_a_former_address_that_is_given_to_another_place_stops_forwarding(publish):
    publish(2027, mosque("a"))
    publish(2027, mosque("b"))
    config, press = publish(2027, mosque("b"), mosque("a", "Masjid B", -7.2))
    assert at_former_slugs(press, config.locations[0], {"site/tempat/b/salat.ics": b"events"}) == {}


@pytest.mark.parametrize(("latitude", "slug"), [(-7.0017, "masjid-a"), (-7.0019, "masjid-b")])
def test_a_new_name_inherits_an_address_only_within_200_metres(publish, latitude, slug):
    # A thousandth of a degree of latitude is 111 m.
    publish(2027, mosque())
    config, _ = publish(2027, mosque(name="Masjid B", latitude=latitude))
    assert config.locations[0].slug == slug
