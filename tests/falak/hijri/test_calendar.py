from datetime import date, timedelta

import pytest

from almanak import CalendarRule, InputError, from_hijri, hijri_calendar, to_hijri
from almanak.falak.hijri.calendar import CalendarSettings, HijriCalendar
from almanak.falak.hijri_month import HijriMonth
from almanak.falak.hilal.criteria import COMPARED, MABIMS, Markaz, adjust
from tests.accuracy.calendar import month_starts, umm_al_qura_starts

STRICTEST = adjust(MABIMS, 10, 15, 24, Markaz("Oslo", 59.9, 10.7, "Europe/Oslo"))


@pytest.mark.published
def test_published_month_starts_follow_from_computation_alone(published_dir):
    agreed = month_starts(published_dir)
    assert set(agreed) == {"mabims", "khgt", "mabims-1992", "wujudul-hilal"}
    missed = [
        (name, month) for name, months in agreed.items() for month, equal in months.items() if not equal
    ]
    # docs/calendar.md explains this knife-edge.
    assert missed == [("wujudul-hilal", "1440-10")]
    assert hijri_calendar(1440, "wujudul-hilal")[9].verdict.knife_edge


@pytest.mark.parametrize(
    ("criterion", "year", "month", "announced"),
    [
        ("mabims", 1446, 9, date(2025, 3, 1)),
        ("mabims", 1447, 9, date(2026, 2, 19)),
        ("mabims", 1447, 10, date(2026, 3, 21)),
        ("khgt", 1447, 9, date(2026, 2, 18)),
        ("khgt", 1447, 10, date(2026, 3, 20)),
        ("mabims-1992", 1432, 10, date(2011, 8, 31)),
        ("wujudul-hilal", 1432, 10, date(2011, 8, 30)),
        ("umm-al-qura", 1446, 10, date(2025, 3, 30)),
        ("umm-al-qura", 1447, 9, date(2026, 2, 18)),
    ],
)
def test_months_start_as_their_authorities_announced(criterion, year, month, announced):
    assert from_hijri(year, month, 1, criterion).date == announced


def test_ramadan_1446_passed_by_under_an_arc_minute_in_aceh():
    verdict = hijri_calendar(1446)[8].verdict
    assert (verdict.met, verdict.knife_edge, verdict.measure) == (True, True, "elongation_geocentric_deg")
    assert 0 < verdict.margin < 1 / 60
    assert verdict.latitude_deg > 5
    assert verdict.longitude_deg < 96


def test_khgt_ramadan_1447_turns_on_alaska():
    verdict = hijri_calendar(1447, "khgt")[8].verdict
    assert verdict.met
    assert verdict.latitude_deg > 50
    assert verdict.longitude_deg < -155


def test_ijtima_asks_only_for_conjunction_before_sunset_at_the_place():
    # Conjunction was at 16:43 WIB on 14 July 2026, after sunset in Papua.
    assert from_hijri(1448, 2, 1, "ijtima").date == date(2026, 7, 15)
    assert from_hijri(1448, 2, 1, CalendarRule("ijtima", place="Kota Jayapura")).date == date(2026, 7, 16)


def test_ones_own_thresholds_move_a_month():
    # On 19 March 2026 Aceh had 3.1° of altitude, 6.1° of elongation and 10 hours of age.
    assert from_hijri(1447, 10, 1, CalendarRule(min_elongation_deg=6)).date == date(2026, 3, 20)
    for stricter in ({"min_altitude_deg": 3.5}, {"min_age_hours": 12}):
        assert from_hijri(1447, 10, 1, CalendarRule(min_elongation_deg=6, **stricter)).date == date(
            2026, 3, 21
        )


def test_urfi_has_its_leap_years_and_epoch():
    lengths = {year: [month.days for month in hijri_calendar(year, "urfi")] for year in range(1, 31)}
    assert all(days[:11] == [30, 29] * 5 + [30] for days in lengths.values())
    assert [year for year in lengths if lengths[year][11] == 30] == [2, 5, 7, 10, 13, 15, 18, 21, 24, 26, 29]
    # 16 July 622 in the Julian calendar.
    assert from_hijri(1, 1, 1, "urfi").date == date(622, 7, 19)
    assert [from_hijri(1, 1, 1, name).weekday for name in ("urfi", "urfi-thursday")] == ["Friday", "Thursday"]


def test_independence_was_proclaimed_on_jumat_legi_9_ramadan_1364():
    day = to_hijri(date(1945, 8, 17))
    assert (day.weekday, day.pasaran, day.year, day.month, day.day) == ("Friday", "Legi", 1364, 9, 9)


@pytest.mark.parametrize("rule", [*COMPARED, STRICTEST], ids=lambda rule: rule.name)
def test_a_month_has_29_or_30_days_whatever_was_asked_before(sky, rule):
    months = [HijriMonth(1446, 1) + step for step in range(36)]
    in_order = HijriCalendar(sky, CalendarSettings(rule))
    assert {in_order.length(month) for month in months} == {29, 30}
    for month in months:
        assert HijriCalendar(sky, CalendarSettings(rule)).start(month) == in_order.start(month)


def test_dates_convert_both_ways():
    for day in [date(2025, 12, 1) + timedelta(step) for step in range(400)] + [
        date(1900, 1, 1),
        date(2052, 12, 31),
    ]:
        hijri = to_hijri(day)
        assert from_hijri(hijri.year, hijri.month, hijri.day) == hijri


def test_an_announcement_moves_its_month_and_leaves_no_month_of_31_days():
    rule = CalendarRule(announced={"1447-09": date(2026, 2, 18)})
    shaban, ramadan, shawwal, *_ = hijri_calendar(1447, rule)[7:]
    assert (shaban.days, ramadan.days) == (29, 30)
    assert (ramadan.starts, ramadan.status) == (date(2026, 2, 18), "announced")
    assert (shawwal.starts, shawwal.status) == (date(2026, 3, 20), "predicted")
    assert hijri_calendar(1448, rule) == hijri_calendar(1448)


@pytest.mark.parametrize("rule", COMPARED, ids=lambda rule: rule.name)
def test_an_announcement_reaches_later_months_whatever_was_asked_before(sky, rule):
    month, plain = HijriMonth(1447, 9), HijriCalendar(sky, CalendarSettings(rule))
    other_day = plain.start(month - 1) + timedelta(59 - plain.length(month - 1))
    settings = CalendarSettings(rule, ((month, other_day),))
    in_order = HijriCalendar(sky, settings)
    for later in (month + step for step in range(-1, 16)):
        assert in_order.length(later) in (29, 30)
        assert HijriCalendar(sky, settings).start(later) == in_order.start(later)


@pytest.mark.parametrize(
    ("rule", "message"),
    [
        (CalendarRule(announced={"1447-09": date(2026, 2, 17)}), "28 days. Use 2026-02-18 or 2026-02-19"),
        (CalendarRule(announced={"1447-09": date(2026, 2, 20)}), "31 days"),
        (CalendarRule(announced={"1447-09": date(2026, 2, 18), "1447-10": date(2026, 3, 21)}), "31 days"),
        (CalendarRule(min_altitude_deg=float("nan")), "from 0 to 10"),
        (CalendarRule("urfi", min_age_hours=8), "arithmetic"),
        (CalendarRule("khgt", place="Kota Sabang"), "whole world"),
        ("mabim", 'Did you mean "mabims"'),
    ],
)
def test_an_impossible_rule_is_refused(rule, message):
    with pytest.raises(InputError, match=message):
        hijri_calendar(1447, rule)


def test_umm_al_qura_leaves_the_official_table_only_on_a_knife_edge():
    missed = [month.split("-") for month, equal in umm_al_qura_starts().items() if not equal]
    verdicts = [hijri_calendar(int(year), "umm-al-qura")[int(month) - 1].verdict for year, month in missed]
    assert [verdict.knife_edge for verdict in verdicts] == [True, True]
