"""Statements that must be right wherever they stand: the Moon's birth, the eyes, the books' short cuts."""

from datetime import date
from pathlib import Path

import pytest

from almanak import Place
from almanak.falak.hand.hilal import hilal_steps
from almanak.falak.hand.qibla import qibla_steps
from almanak.falak.hijri_month import HijriMonth
from almanak.falak.hilal.conjunction import conjunction_s
from almanak.falak.qibla import QiblaSettings
from almanak.lookup.qibla import direction_of
from almanak.publish.hilal.observer import rukyat_pages
from almanak.wording.calendar.rows import start_row
from almanak.wording.hilal.plain import why_text
from almanak.wording.hilal.rows import hilal_rows
from tests.support import project

CONTENT = Path(__file__).parents[2] / "content"


@pytest.fixture(scope="module")
def semarang(tmp_path_factory):
    config, press = project(
        tmp_path_factory.mktemp("site"), "years: 2027\nlocations: [Kota Semarang]", pdf=False
    )
    return press, config.locations[0]


def results(stages):
    return {step.symbol: step.result.value for stage in stages for step in stage.steps}


def test_the_moon_is_not_called_young_before_its_conjunction(semarang):
    """Conjunction is at 03:24 WIB on 8 January 2027."""
    press, _ = semarang
    assert "petang 7 Januari, ijtimak belum terjadi" in why_text(press, start_row(press, HijriMonth(1448, 8)))


def test_the_observers_sheet_has_the_pasaran_the_true_altitude_and_the_verdict(semarang):
    """17 August 1945 was a Legi, and 7 April 2027 comes 29,818 days later."""
    press, location = semarang
    rows = [row for row in hilal_rows(press, location, 2027) if row.start.month == HijriMonth(1448, 11)]
    (page,) = rukyat_pages(press, location, 2027, rows).values()
    for said in ("Rabu Wage, 7 April 2027", "(hakiki)", "Kriteria MABIMS<dd>"):
        assert said in page.decode()


@pytest.mark.parametrize(
    "arguments",
    [
        ["sun", "--place", "Bantul", "--at", "2027-01-15 09:00"],
        ["explain", "sun", "--place", "Bantul", "--at", "2027-01-15 09:00", "--language", "en"],
        ["survey", "--place", "Bantul", "--date", "2027-01-15", "--step", "120"],
    ],
    ids=lambda arguments: arguments[0],
)
def test_a_command_warns_of_the_filter_before_it_names_the_theodolite(almanak, arguments):
    printed = almanak(*arguments).out.lower()
    assert printed.index("without a solar filter") < printed.index("theodolite")


@pytest.mark.parametrize(
    ("page", "sighting"),
    [
        ("id/guide/koordinat.md", "Dengan teodolit"),
        ("en/guide/koordinat.md", "With a theodolite"),
        ("id/guide/mengukur.md", "membidik"),
        ("en/guide/mengukur.md", "when you sight it"),
        ("id/guide/gerhana.md", "harus melihat"),
        ("en/guide/gerhana.md", "where to look"),
    ],
)
def test_the_guide_warns_of_the_filter_first(page, sighting):
    text = (CONTENT / page).read_text("utf-8")
    assert text.index("filter") < text.index(sighting)


def test_the_short_cut_for_the_distance_is_a_nautical_mile_to_an_arc_minute():
    """Along the Ka'bah's meridian from the equator, the arc is its latitude: 21°25′21.04″."""
    place = Place("", 0, 39 + 49 / 60 + 34.33 / 3600, "+3")
    found = results(qibla_steps(direction_of(place, QiblaSettings(model="sphere"))))
    assert found["s′"] == pytest.approx(1852 * (21 * 60 + 25 + 21.04 / 60), abs=1)


def test_the_short_cut_for_the_lag_is_four_minutes_to_a_degree(semarang):
    """Kemenag's handbook works this evening. The short cut comes within a minute of the Moon's setting."""
    sky, place = semarang[0].sky, Place("Pelabuhan Ratu", -7.029056, 106.557722, "WIB", 52.685)
    born_s = conjunction_s(sky, HijriMonth(1435, 9))
    found = results(hilal_steps(sky, place.observer, place.clock, born_s, date(2014, 6, 27)))
    assert found["M′"] == pytest.approx(240 * found["h′"])
    assert found["M′"] == pytest.approx(found["M"], abs=60)
