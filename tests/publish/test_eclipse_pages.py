import re
from dataclasses import replace
from datetime import timedelta

import pytest

from almanak.config.model import Location
from almanak.falak.eclipse.discs import Discs
from almanak.lookup.eclipses import eclipses
from almanak.places.gazetteer import regencies
from almanak.places.place import Place
from almanak.publish.eclipses import plan
from almanak.publish.eclipses.figure import covered_outline
from almanak.publish.eclipses.overview import select_places
from almanak.render import urls
from almanak.wording.eclipses import place_eclipse_rows
from almanak.wording.language import packaged_language
from tests.support import html_tables, project, run_jobs

CONFIG = """
years: [2023]
languages: [id, en]
locations:
  - Biak Numfor
  - {name: "<b>Masjid</b>", latitude: -6.1754, longitude: 106.8272, timezone: WIB}
"""


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    return project(tmp_path_factory.mktemp("eclipses"), CONFIG, pdf=False)


def number(text):
    return float(text.replace("−", "-").replace(",", ".").rstrip("°%"))


def test_a_places_page_has_the_look_ups_contacts(site):
    config, press = site
    for location in config.locations:
        (page,) = plan.place_year_files(press, location, 2023).values()
        views = [each.local for each in eclipses(2023, location.place) if each.visible]
        assert page.count(b'<svg class="eclipse"') == len(views) == 3
        assert len(page) < 12_000
        for table, view in zip(html_tables(page), views, strict=True):
            for (label, time, altitude, azimuth), contact in zip(table[1:], view.contacts, strict=True):
                assert time[-8:] == f"{contact.time + timedelta(seconds=0.5):%H:%M:%S}"
                assert number(altitude) == pytest.approx(contact.altitude_deg, abs=0.05)
                assert number(azimuth) == pytest.approx(contact.azimuth_deg, abs=0.05)
                assert ("di bawah ufuk" in label) != contact.above_horizon


def test_the_years_page_has_each_place_in_its_own_zone(site):
    config, press = site
    files = run_jobs(plan.jobs(config, press.inputs), press)
    assert {f"site/{urls.ECLIPSES}", f"site/en/{urls.ECLIPSES}"} <= files.keys()
    page = files[f"site/{urls.eclipse_year(2023)}"]
    greatest, places, *_ = html_tables(page)
    assert greatest == [["Fase", "UTC", "WIB", "WIT"], ["Puncak", "04:16:47", "11:16:47", "13:16:47"]]
    assert places[1:] == [
        ["<b>Masjid</b>", "Sebagian", "09:29", "10:45", "12:06", "WIB", "38,9%"],
        ["Kabupaten Biak Numfor", "Total", "12:20", "13:57", "15:26", "WIT", "100%"],
    ]
    assert b"<b>Masjid" not in page


def test_the_whole_country_is_shown_by_a_spread_from_sabang_to_papua():
    sample = select_places([Location(place.code, place) for place in regencies().values()])
    longitudes = [place.longitude_deg for _, place in sample.places]
    assert (len(longitudes), sample.every_place) == (40, False)
    assert longitudes[0] < 95.5 < 140.5 < longitudes[-1]


def test_just_outside_the_path_is_never_called_100_percent(sky):
    biak = Place("Edge", -1.17, 136.09, "Asia/Jayapura")
    walk = (replace(biak, latitude_deg=biak.latitude_deg - step / 100) for step in range(60))
    views = (place_eclipse_rows(packaged_language(), sky, place, 2023)[0].view for place in walk)
    outside = next(view for view in views if view.kind == "Partial")
    assert (outside.obscuration, outside.magnitude) == ("99.9%", "0.999")


def test_clocks_that_change_during_an_eclipse_are_named(sky):
    # New Zealand's summer time ended at 14:00 UTC on 4 April 2015, between U4 and P4.
    auckland = Place("Auckland", -36.85, 174.76, "Pacific/Auckland")
    view = place_eclipse_rows(packaged_language(), sky, auckland, 2015)[1].view
    assert [contact.time.split()[::2] for contact in view.contacts[:: len(view.contacts) - 1]] == [
        ["Sat", "NZDT"],
        ["Sun", "NZST"],
    ]
    assert view.begins.endswith("(Saturday)")


@pytest.mark.parametrize(
    ("cover", "apart", "large_arcs"), [(1, 1.5, "00"), (1.2, 0.3, "10"), (0.9, 0.2, "01")]
)
def test_the_covered_part_is_bounded_by_the_right_arcs(cover, apart, large_arcs):
    assert "".join(re.findall(r"A\S+ \S+ 0 (\d)", covered_outline(Discs(1, cover, apart)))) == large_arcs
