"""Dates converted by hand, against the handbook's example and a calendar counted out day by day."""

from datetime import date, timedelta

import pytest

from almanak.falak.hand.dates import to_gregorian_steps, to_hijri_steps
from tests.falak.hand.calculator import assert_every_formula_follows

LEAP_YEARS = (2, 5, 7, 10, 13, 15, 18, 21, 24, 26, 29)
# 1 Muharram 1411 begins the 48th cycle of 10631 days after Friday 16 July 622, the Gregorian 19 July.
CYCLE_BEGINS = date(622, 7, 19) + timedelta(47 * 10631)


def last_results(stages):
    return {step.symbol: step.result.value for stage in stages for step in stage.steps}


def date_in(stages):
    return tuple(int(last_results(stages)[symbol]) for symbol in "YMD")


def test_29_syakban_1435_is_saturday_pon_28_june_2014(almanak):
    stages = to_gregorian_steps(1435, 8, 29)
    found = last_results(stages)
    assert [found[symbol] for symbol in "NJqRWP"] == [508398, 735427, 503, 544, 2, 3]
    assert date_in(stages) == (2014, 6, 28)
    for arguments in (["--hijri", "29 Syakban 1435"], ["2014-06-28"]):
        done = almanak("explain", "date", *arguments, "--language", "id")
        assert "= 508398" in done.out
        assert "Sabtu Pon, 28 Juni 2014 = 29 Syakban 1435 H" in done.out


def test_the_first_and_last_day_of_every_month_of_a_cycle_convert_both_ways():
    first = CYCLE_BEGINS
    for year in range(1, 31):
        for month in range(1, 13):
            length = 30 if month % 2 or (month == 12 and year in LEAP_YEARS) else 29
            for number in (1, length):
                day, hijri = first + timedelta(number - 1), (1410 + year, month, number)
                there, back = to_gregorian_steps(*hijri), to_hijri_steps(day)
                assert (date(*date_in(there)), date_in(back)) == (day, hijri)
                assert last_results(back)["W"] == (day.isoweekday() - 4) % 7
                if month in (1, 12):
                    assert_every_formula_follows(there + back)
            first += timedelta(length)


@pytest.mark.parametrize("year", [1583, 1900, 2000, 2023, 2024, 2100])
def test_leap_days_and_the_turn_of_a_century_come_back_the_same(year):
    march = date(year, 3, 1)
    for day in (date(year, 1, 1), march - timedelta(1), march, date(year, 12, 31)):
        there = to_hijri_steps(day)
        back = to_gregorian_steps(*date_in(there))
        assert date(*date_in(back)) == day
        assert last_results(there)["N"] == (day - date(622, 7, 18)).days
        assert_every_formula_follows(there + back)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--hijri", "30 Syakban 1435"], "29"),
        (["1435-08-29"], "--hijri 1435-08-29"),
        (["2014-06-28", "--hijri", "1435-08-29"], "not both"),
    ],
)
def test_a_date_that_cannot_be_meant_is_refused(almanak, arguments, message):
    done = almanak("explain", "date", *arguments)
    assert done.status != 0
    assert message in done.err
