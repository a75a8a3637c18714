"""Days off in lieu, days with two reasons to be marked, and what a calendar says of the decrees."""

import csv
from datetime import date

import pytest

from almanak.falak.hilal.criteria import RULES
from almanak.wording.calendar.occasions import by_day, holiday_remarks, occasions
from tests.support import project


def press_for(folder, year, calendar="{}"):
    return project(folder, f"years: {year}\nlocations: [Kota Semarang]\ncalendar: {calendar}", pdf=False)[1]


def marked(press, day):
    return [(each.name, each.kind) for each in occasions(press, day.year, True) if each.day == day]


def test_the_monday_after_idul_adha_2004_was_a_day_off_in_lieu(tmp_path):
    """The dates are those of the `holidays` library: the feast was on Sunday 1 February."""
    press = press_for(tmp_path, 2004)
    assert marked(press, date(2004, 2, 1)) == [("Idul Adha", "holiday")]
    assert ("Libur pengganti Idul Adha", "holiday") in marked(press, date(2004, 2, 2))


def test_a_feast_is_named_once_and_stays_a_holiday_beside_the_publishers_event(tmp_path):
    """The joint decree for 2026 has Maulid on 25 August."""
    press, maulid = press_for(tmp_path, 2026, "{dates: {date: 2026-08-25, name: Haul}}"), date(2026, 8, 25)
    assert marked(press, maulid) == [("Maulid Nabi saw.", "holiday"), ("Haul", "event")]
    assert by_day(occasions(press, 2026, True))[maulid].kind == "holiday"


def test_the_publishers_name_for_a_day_of_leave_replaces_the_plain_one(tmp_path):
    """The joint decree for 2026 has collective leave on 24 December."""
    press = press_for(tmp_path, 2026, "{dates: {date: 2026-12-24, name: Cuti Natal, kind: leave}}")
    assert marked(press, date(2026, 12, 24)) == [("Cuti Natal", "leave")]


def test_an_estimate_is_never_called_the_governments_decree(tmp_path):
    assert "ketetapan pemerintah" not in holiday_remarks(press_for(tmp_path, 2050), 2050)


@pytest.mark.published
@pytest.mark.parametrize("criterion", RULES)
def test_the_red_dates_are_the_joint_decrees_with_any_criterion(tmp_path, published_dir, criterion):
    rows = csv.DictReader((published_dir / "holidays_2025_2027.csv").read_text("utf-8").splitlines())
    kinds = {"libur": "holiday", "cuti_bersama": "leave"}
    press = press_for(tmp_path, "2025-2027", f"{{criterion: {criterion}}}")
    ours = [each for year in press.site.years for each in by_day(occasions(press, year, True)).values()]
    assert {str(each.day): each.kind for each in ours if each.kind != "event"} == {
        row["date"]: kinds[row["kind"]] for row in rows
    }


def test_the_sites_own_feast_is_marked_beside_the_decreed_holidays(tmp_path):
    """Muhammadiyah has Idul Fitri 1448 on 9 March, which the decree makes leave before two holidays."""
    press = press_for(tmp_path, 2027, "{criterion: khgt}")
    cells = by_day(occasions(press, 2027, True, of_note=False))
    assert [cells[date(2027, 3, day)][1:3] for day in (9, 10, 11)] == [
        ("Idul Fitri (KHGT)", "leave"),
        ("Idul Fitri", "holiday"),
        ("Idul Fitri", "holiday"),
    ]


@pytest.mark.parametrize(
    ("criterion", "red"),
    [("mabims", [9, 10]), ("government", [9, 10]), ("khgt", [10, 11])],
)
def test_only_the_governments_announcement_moves_a_holiday(tmp_path, criterion, red):
    months = "{1448-10: 2027-03-09}"
    found = occasions(
        press_for(tmp_path, 2027, f"{{criterion: {criterion}, announced: {months}}}"), 2027, True
    )
    assert [each.day.day for each in found if each[1:3] == ("Idul Fitri", "holiday")] == red


def test_a_year_without_a_decree_is_predicted_by_the_governments_rule_and_marked_so(tmp_path):
    def red(criterion):
        found = occasions(press_for(tmp_path, 2050, f"{{criterion: {criterion}}}"), 2050, True)
        return [(each.day, each.name) for each in found if each.kind == "holiday"]

    predicted = red("khgt")
    assert predicted == red("mabims") == red("urfi")
    names = {name for _, name in predicted}
    assert {"Hari Suci Nyepi (prakiraan)", "Idul Fitri (prakiraan)", "Hari Raya Natal"} <= names


def test_no_collective_leave_is_awaited_for_a_year_before_there_was_any(tmp_path):
    assert "Cuti bersama" not in holiday_remarks(press_for(tmp_path, 2000), 2000)
