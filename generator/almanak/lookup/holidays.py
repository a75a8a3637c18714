"""Indonesia's national holidays and collective leave (*cuti bersama*), from the `holidays` library."""

import re
from datetime import date
from functools import lru_cache
from typing import NamedTuple

from almanak.falak.clock import day_number
from almanak.falak.hijri.calendar import CalendarSettings, HijriCalendar, open_calendar
from almanak.falak.hijri_month import HijriMonth
from almanak.falak.hilal.conjunction import month_near
from almanak.falak.hilal.criteria import GOVERNMENT
from almanak.sky.units import DAY_S

FIRST_YEAR_OF_LEAVE = 2002
ISLAMIC_HOLIDAYS = {
    "islamic_new_year": (1, 1),
    "prophet_s_birthday": (3, 12),
    "isra_and_mi_raj": (7, 27),
    "eid_al_fitr": (10, 1),
    "eid_al_fitr_second_day": (10, 2),
    "eid_al_adha": (12, 10),
}
"""This gives the Hijri month and day of each Islamic holiday, by its `Holiday.key`."""


class Holiday(NamedTuple):
    day: date
    key: str
    """The words rename a holiday by this key: the library's English name, in lower case with underscores."""
    name: str
    estimated: bool = False
    in_lieu: bool = False
    """This says whether the day is off in place of a holiday that falls on another day."""


def national_holidays(calendar: HijriCalendar, year: int) -> list[Holiday]:
    """Return a year's holidays in order: as decreed, or else as the government's criterion predicts them.

    A site's `calendar` moves a holiday only if it has that criterion, and so the government's announcements.
    """
    listed = _listed(year, "public")
    found = [each for each in listed if not _is_islamic(each)]
    if not is_decreed(year):
        # The library computes Nyepi for any year, and never calls it an estimate.
        found = [each._replace(estimated=each.estimated or each.key == "day_of_silence") for each in found]
    decreed = {
        (each.key, _month_of(each)): each.day
        for near in (year - 1, year, year + 1)
        for each in _listed(near, "public")
        if _is_islamic(each) and not each.estimated
    }
    government = open_calendar(calendar.sky, CalendarSettings(GOVERNMENT))
    months = government.months(date(year, 1, 1), date(year, 12, 31))
    for key, name in {each.key: each.name for each in listed if _is_islamic(each)}.items():
        number, day_of_month = ISLAMIC_HOLIDAYS[key]
        for month in (each for each in (months[0] - 1, *months, months[-1] + 1) if each.month == number):
            official = calendar if calendar.rule_at(month) == government.rule_at(month) else government
            announced, day = official.status(month) == "announced", decreed.get((key, month))
            estimated = not announced and day is None
            if announced or day is None:
                day = official.gregorian(month, day_of_month)
            if day.year == year:
                found.append(Holiday(day, key, name, estimated))
    return sorted(found)


def is_decreed(year: int) -> bool:
    """Say whether the library has the government's decree on a year's holidays."""
    return not any(each.estimated for each in _listed(year, "public") if _is_islamic(each))


def collective_leave(year: int) -> list[date]:
    """Return a year's days of collective leave. There are none until the library has that year's decree."""
    return sorted({each.day for each in _listed(year, "government")})


def _is_islamic(holiday: Holiday) -> bool:
    return holiday.key in ISLAMIC_HOLIDAYS and not holiday.in_lieu


def _month_of(holiday: Holiday) -> HijriMonth:
    middle = day_number(holiday.day) - ISLAMIC_HOLIDAYS[holiday.key][1] + 15
    return month_near(middle * DAY_S)


@lru_cache(maxsize=64)
def _listed(year: int, category: str) -> tuple[Holiday, ...]:
    from holidays import country_holidays  # Imported late, since only the calendars need it.

    # Without a language, the library would follow this computer's locale.
    days = country_holidays("ID", years=year, categories=category, language="en_US")
    found = []
    for day in sorted(days):
        for label in days.get_list(day):
            name, _, remark = label.partition(" (")
            key = re.sub(r"\W+", "_", name.lower())
            found.append(Holiday(day, key, name, "estimated" in remark, "observed" in remark))
    return tuple(found)
