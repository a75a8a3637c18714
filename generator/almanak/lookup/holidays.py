"""Indonesia's national holidays and collective leave (*cuti bersama*), from the `holidays` library."""

import re
from datetime import date
from functools import lru_cache
from typing import NamedTuple

from almanak.falak.hijri.calendar import HijriCalendar

FIRST_YEAR_OF_LEAVE = 2002
ISLAMIC_HOLIDAYS = {
    "islamic_new_year": (1, 1),
    "prophet_s_birthday": (3, 12),
    "isra_and_mi_raj": (7, 27),
    "eid_al_fitr": (10, 1),
    "eid_al_fitr_second_day": (10, 2),
    "eid_al_adha": (12, 10),
}
"""These holidays follow the site's calendar. Each `Holiday.key` has its Hijri month and day."""


class Holiday(NamedTuple):
    day: date
    key: str
    """The words rename a holiday by this key: the library's English name, in lower case with underscores."""
    name: str
    estimated: bool = False
    in_lieu: bool = False
    """This says whether the day is off in place of a holiday that falls on another day."""


def national_holidays(calendar: HijriCalendar, year: int) -> list[Holiday]:
    """Return a year's holidays in order, with the Islamic ones on the days that `calendar` gives them."""
    listed = _listed(year, "public")
    found = [each for each in listed if not _follows_calendar(each)]
    islamic = {ISLAMIC_HOLIDAYS[each.key]: each for each in listed if _follows_calendar(each)}
    for hijri in calendar.hijri_dates(date(year, 1, 1), date(year, 12, 31)):
        if each := islamic.get((hijri.month, hijri.day)):
            found.append(Holiday(calendar.gregorian(hijri.hijri_month, hijri.day), each.key, each.name))
    return sorted(found)


def decreed_otherwise(calendar: HijriCalendar, year: int) -> list[Holiday]:
    """Return the Islamic holidays that the government has decreed for another day than `calendar` gives."""
    ours = national_holidays(calendar, year)
    return [each for each in _listed(year, "public") if not each.estimated and each not in ours]


def collective_leave(year: int) -> list[date]:
    """Return a year's days of collective leave. There are none until the library has that year's decree."""
    return sorted({each.day for each in _listed(year, "government")})


def _follows_calendar(holiday: Holiday) -> bool:
    return holiday.key in ISLAMIC_HOLIDAYS and not holiday.in_lieu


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
