"""Days off in lieu, days with two reasons to be marked, and what a calendar says of the decrees."""

from datetime import date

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


def test_a_decree_that_differs_is_cited_for_the_first_day_of_idul_fitri_only(tmp_path):
    """Muhammadiyah kept Idul Fitri 1447 on 20 March, and the government on 21 and 22 March."""
    remarks = holiday_remarks(press_for(tmp_path, 2026, "{criterion: khgt}"), 2026, 3)
    assert "21 Maret" in remarks
    assert "22 Maret" not in remarks


def test_no_collective_leave_is_awaited_for_a_year_before_there_was_any(tmp_path):
    assert "Cuti bersama" not in holiday_remarks(press_for(tmp_path, 2000), 2000)
