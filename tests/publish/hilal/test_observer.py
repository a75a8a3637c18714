"""The field sheets, the worked steps and a report's plain words."""

import re
from base64 import b64decode
from datetime import date, datetime, timedelta, timezone
from html import unescape
from io import BytesIO

import numpy as np
import pytest
from fontTools.ttLib import TTFont

from almanak.falak.hijri_month import HijriMonth
from almanak.publish.hilal import plan
from almanak.publish.hilal.lettering import with_fonts
from almanak.publish.hilal.maps import indonesia_map
from almanak.wording.calendar.rows import start_row
from almanak.wording.hilal.plain import local_remarks, when_text, why_text
from almanak.wording.hilal.rows import hilal_rows
from tests import reference
from tests.support import html_tables, project

HILL = (-7.17, 112.617, 120)
YAML = f"""
years: 2027
languages: [id]
locations:
  - Kota Semarang
  - {{name: Bukit, latitude: {HILL[0]}, longitude: {HILL[1]}, elevation: {HILL[2]}}}
  - {{name: Tromso, latitude: 69.65, longitude: 18.96}}
"""
WIB = timezone(timedelta(hours=7))


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    return project(tmp_path_factory.mktemp("observer"), YAML, pdf=False)


@pytest.fixture(scope="module")
def pages(site):
    config, press = site
    return {
        path.removeprefix("site/tempat/").replace("/2027", ""): data.decode()
        for location in config.locations
        for path, data in plan.place_year_files(press, location, 2027).items()
    }


def degrees(text):
    parts = re.findall(r"(\d+)[°′″]", text)
    return (-1 if text[0] == "−" else 1) * sum(int(part) / 60**place for place, part in enumerate(parts))


def facts(page):
    return dict(re.findall(r"<dt>([^<]+)<dd>([^<]*)", unescape(page)))


def instant_s(day, text):
    return datetime.combine(day, datetime.strptime(text[:5], "%H:%M").time(), WIB).timestamp() + int(
        text[6:] or 0
    )


@pytest.mark.parametrize(("month", "day"), [("1449-03", date(2027, 8, 3)), ("1448-09", date(2027, 2, 7))])
def test_the_path_is_skyfields_at_every_minute_from_sunset_to_moonset(pages, month, day):
    rows = [row for table in html_tables(pages[f"bukit/rukyat-{month}.html"]) for row in table[1:]]
    times_s = np.array([instant_s(day, row[0]) for row in rows])
    assert set(np.diff(times_s)) == {60}
    altitude, azimuth, _ = reference.topocentric("moon", times_s, *HILL).altaz(10, 1010)
    assert [degrees(row[2]) for row in rows] == pytest.approx(azimuth.degrees, abs=0.51 / 60)
    # skyfield's refraction is Bennett's, which is within 0.2′ of Sæmundsson's above the horizon.
    up = altitude.degrees > 0.5
    assert np.array([degrees(row[1]) for row in rows])[up] == pytest.approx(
        altitude.degrees[up], abs=0.7 / 60
    )

    dip_deg = 1.76 / 60 * HILL[2] ** 0.5
    before, first = reference.topocentric("sun", times_s[0] - np.array([60, 0]), *HILL).altaz()[0].degrees
    assert before > -50 / 60 - dip_deg > first
    moon, _, distance = reference.topocentric("moon", times_s[-1] + np.array([0, 60]), *HILL).altaz()
    last, after = moon.degrees + np.degrees(1738.09 / distance.km)
    assert last > -34 / 60 - dip_deg > after


@pytest.mark.parametrize(
    ("month", "day", "lies"),
    [("1449-03", date(2027, 8, 3), "miring ke selatan"), ("1448-11", date(2027, 4, 7), "miring ke utara"),
     ("1449-08", date(2027, 12, 28), "telentang")],
)  # fmt: skip
def test_a_notices_words_put_the_crescent_where_skyfield_does(pages, month, day, lies):
    stated = facts(pages[f"bukit/rukyat-{month}.html"])
    at_s = np.array([instant_s(day, stated["Matahari terbenam"])])
    (sun_up, sun), (moon_up, moon) = (
        [angle.degrees[0] for angle in reference.topocentric(body, at_s, *HILL).altaz()[:2]]
        for body in ("sun", "moon")
    )
    for label, north_deg, of in (
        ("Letak Matahari", sun - 270, "titik barat"),
        ("Letak hilal", moon - 270, "titik barat"),
        ("Kedudukan hilal", moon - sun, "Matahari"),
    ):
        assert stated[label].endswith(f"di {'utara' if north_deg > 0 else 'selatan'} {of}")
        assert degrees(stated[label]) == pytest.approx(abs(north_deg), abs=2 / 3600)
    tilt_deg = np.degrees(np.arctan2(moon - sun, moon_up - sun_up))
    assert stated["Keadaan hilal"] == lies
    assert lies.endswith("telentang" if abs(tilt_deg) < 15 else "utara" if tilt_deg > 0 else "selatan")


def test_a_sheet_says_when_the_29th_has_no_crescent(pages):
    # Conjunction is at 22:56 WIB on 6 February 2027.
    page = pages["kota-semarang/rukyat-1448-09.html"]
    assert "ijtimak belum terjadi" in page
    assert "petang berikutnya, 7 Feb" in page
    assert "Keadaan hilal" not in facts(page)
    midnight_sun = pages["tromso/rukyat-1449-01.html"]
    assert "tidak terbenam" in midnight_sun
    assert html_tables(midnight_sun) == []


def test_a_places_page_links_to_each_sheet_and_to_the_steps(pages):
    for slug in ("kota-semarang", "tromso"):
        linked = set(re.findall(r"2027/((?:rukyat|hitung)[^\"]+)", pages[f"{slug}/hilal.html"]))
        assert len(linked) == 13 + 1
        assert all(f"{slug}/{name}" in pages for name in linked)


def test_the_worked_steps_reach_skyfields_altitude(pages):
    page = pages["bukit/hitung-hilal.html"]
    sunset = re.findall(r"<var>G</var>.*?<b>= ([\d:]+),(\d+)", page)[-1]
    at_s = np.array([instant_s(date(2027, 2, 6), sunset[0]) + int(sunset[1]) / 100])
    whole, hundredths = re.search(r"<var>h</var>.*?<b>= ([^,]+),(\d+)", page).groups()
    expected_deg = reference.geocentric_altitude_deg("moon", at_s, *HILL[:2])[0]
    assert degrees(f"{whole}″") - int(hundredths) / 360_000 == pytest.approx(expected_deg, abs=1 / 3600)


def test_only_an_own_elevation_adds_the_figures_for_sea_level(pages):
    for name in ("hilal.html", "rukyat-1448-11.html"):
        assert "Tinggi tampak, muka laut" in pages[f"bukit/{name}"]
        assert "Tinggi tampak, muka laut" not in pages[f"kota-semarang/{name}"]


def test_a_low_crescent_before_day_one_is_explained(site):
    config, press = site
    semarang = config.locations[0]
    remarks = {
        str(row.start.month): local_remarks(press, semarang.place, row)
        for row in hilal_rows(press, semarang, 2027)
    }
    assert remarks["1448-11"] == ["kriteria terpenuhi di tempat lain", "kritis"]
    assert remarks["1448-09"] == remarks["1449-03"] == []


@pytest.mark.parametrize(
    ("calendar", "month", "when", "why"),
    [
        ("{}", (1447, 10), "expected on Saturday Pahing, 21 March 2026", "too near the Sun and the MABIMS"),
        ("{}", (1448, 9), "8 February 2027", "still below the horizon"),
        ("{}", (1446, 9), "1 March 2025", "somewhere in Indonesia, so Sha’ban has 29 days"),
        ("{}", (1436, 10), "17 July 2015", "meets the MABIMS 1992 criterion"),
        ("{criterion: khgt}", (1447, 9), "18 February 2026", "somewhere in the world"),
        ("{criterion: urfi}", (1435, 9), "29 June 2014", "by arithmetic"),
        ("{announced: {1447-09: 2026-02-18}}", (1447, 9), "announced for", "By computation"),
    ],
)
def test_a_report_says_when_and_why(tmp_path, calendar, month, when, why):
    _, press = project(tmp_path, f"years: 2026\nlanguages: [en]\ncalendar: {calendar}\nlocations: [Bantul]")
    start = start_row(press, HijriMonth(*month))
    assert when in when_text(press, start)
    assert why in why_text(press, start)


def test_a_map_carries_the_sites_font_with_all_its_letters(site):
    press = site[1]
    svg = with_fonts(
        press, indonesia_map(press, HijriMonth(1448, 11), date(2027, 4, 7), "altitude_apparent_deg")
    )
    fonts = [TTFont(BytesIO(b64decode(data))) for data in re.findall(r"base64,([^)]+)", svg)]
    letters = set(map(ord, "".join(re.findall(r"<text[^>]*>([^<]*)", svg))))
    assert [letters <= font.getBestCmap().keys() for font in fonts] == [True, True]
    assert len(svg) < 40_000
