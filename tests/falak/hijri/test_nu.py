"""NU's first days, which can hang on a sighting, against its announcements."""

import csv
from datetime import date

import pytest

from almanak.falak.hijri.nu import nu_doubt
from almanak.falak.hijri_month import HijriMonth
from almanak.parsing.hijri_dates import parse_hijri_month
from almanak.publish.calendar.plan import comparison
from almanak.publish.hilal.report import report_page
from almanak.wording.calendar.comparison import camps, nu_row
from almanak.wording.calendar.text import day_text
from tests.support import html_tables, project


@pytest.fixture(scope="module")
def press(tmp_path_factory):
    return project(tmp_path_factory.mktemp("nu"), "years: 2026\nlocations: [Bantul]", pdf=False)[1]


@pytest.mark.published
def test_each_day_that_nu_announced_is_one_that_we_give(press, published_dir):
    rows = list(csv.DictReader((published_dir / "nu_month_starts.csv").read_text("utf-8").splitlines()))
    assert len(rows) == 13
    for row in rows:
        ours = dict(camps(press, parse_hijri_month(row["hijri_month"])))
        assert "NU" in ours[day_text(press.lang, date.fromisoformat(row["nu_first_day"]))]


def test_nu_began_rajab_1447_a_day_late_and_so_looked_again_for_syakban(press):
    """The government began them on 21 December and 20 January, and NU on 22 December and 20 January."""
    assert nu_row(press, HijriMonth(1447, 7)).starts == "21 Des / 22 Des"
    assert nu_row(press, HijriMonth(1447, 8)).starts == "20 Jan / 21 Jan"
    assert nu_row(press, HijriMonth(1447, 9)).day == date(2026, 2, 19)


@pytest.mark.parametrize("month", [HijriMonth(1447, 8), HijriMonth(1448, 11)], ids=str)
def test_a_report_does_not_say_that_all_agree_while_nu_waits(press, month):
    (page,) = report_page(press, month, (), ()).values()
    assert "sepakat" not in page.decode()
    assert "karena hilal tidak terlihat" in page.decode() or "NU menunggu hasil rukyat" in page.decode()


def test_the_comparison_has_both_of_nus_dates(press):
    """NU began 1448 on 17 June 2026, a day after the government."""
    (page,) = comparison(press).values()
    [[heads, *rows]] = html_tables(page)
    assert {row[0]: row[heads.index("NU")] for row in rows}["Muharam 1448 H"] == "16 Jun / 17 Jun"


def test_the_ephemeris_first_months_need_no_month_before_it(press):
    for month in press.calendar.months_starting_in(press.sky.years[0])[:3]:
        assert nu_doubt(press.sky, month) in (None, "sighting", "carried")
