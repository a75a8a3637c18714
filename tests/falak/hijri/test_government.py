"""The default calendar follows the rule that the government had at the time."""

import csv
import json
from datetime import date

import pytest

from almanak import CalendarRule, from_hijri, to_hijri
from almanak.falak.hijri_month import HijriMonth
from almanak.wording.calendar.text import calendar_method_text
from tests.support import project

IDUL_FITRI_2015 = date(2015, 7, 17)


@pytest.mark.published
def test_the_governments_starts_on_both_sides_of_the_change_are_the_defaults(published_dir):
    with (published_dir / "month_starts.csv").open(encoding="utf-8") as file:
        rows = [row for row in csv.DictReader(file) if row["criterion"].startswith("mabims")]
    rows = [row for row in rows if 1441 <= int(row["hijri_year"]) <= 1444]
    assert {row["criterion"] for row in rows} == {"mabims", "mabims-1992"}
    for row in rows:
        assert str(from_hijri(int(row["hijri_year"]), int(row["hijri_month"]), 1).date) == row["starts"]


def test_the_rule_changed_between_isra_mikraj_and_ramadan_2022():
    # The public holiday, and the isbat's date. Each is a day off by the other rule.
    assert from_hijri(1443, 7, 27).date == date(2022, 2, 28) != from_hijri(1443, 7, 27, "mabims").date
    assert from_hijri(1443, 9, 1).date == date(2022, 4, 3) != from_hijri(1443, 9, 1, "mabims-1992").date


def test_mabims_by_name_and_ones_own_limits_hold_for_every_year():
    assert (
        to_hijri(IDUL_FITRI_2015).day == to_hijri(IDUL_FITRI_2015, CalendarRule(place="Kota Kupang")).day == 1
    )
    assert to_hijri(IDUL_FITRI_2015, "mabims").day == 30
    assert to_hijri(IDUL_FITRI_2015, CalendarRule(min_altitude_deg=3)).day == 30


def test_the_command_has_the_same_default(almanak):
    result = almanak("date", "2015-07-17", "--format", "json")
    assert json.loads(result.out)["day_of_note"] == "eid_al_fitr"


@pytest.mark.parametrize(
    ("years", "named"),
    [("2015", "MABIMS 1992:"), ("2022", "from Ramadan 1443 AH"), ("2027", "criterion MABIMS:")],
)
def test_a_site_names_the_rule_of_its_years_and_keeps_it_for_others(tmp_path, years, named):
    config, press = project(tmp_path, f"years: {years}\nlanguages: [en]\nlocations: [Bantul]")
    assert named in calendar_method_text(press.lang, config.site.calendar.criterion)
    assert press.calendar.start(HijriMonth(1436, 10)) == IDUL_FITRI_2015
    assert press.calendar.start(HijriMonth(1447, 10)) == date(2026, 3, 21)


def test_a_certificate_keeps_the_hijri_date_that_it_pinned(tmp_path):
    config, _ = project(
        tmp_path,
        """
years: 2027
locations: [Bantul]
certificates:
  - {number: A, place: Bantul, measured: 2015-07-17, hijri: 1436-09-30}
  - {number: B, place: Bantul, measured: 2015-07-17}
""",
    )
    assert [each.hijri for each in config.certificates] == [
        (HijriMonth(1436, 9), 30),
        (HijriMonth(1436, 10), 1),
    ]
