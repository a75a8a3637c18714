"""Hijri calendars: the months of a year, and dates converted both ways."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date

from almanak.errors import InputError
from almanak.falak.hijri.calendar import CalendarSettings, HijriCalendar, Status, open_calendar
from almanak.falak.hijri.days import day_of_note
from almanak.falak.hijri_month import HijriMonth
from almanak.falak.hilal.criteria import GOVERNMENT, RULES, Markaz, adjust
from almanak.falak.hilal.verdict import Verdict
from almanak.messages import _
from almanak.parsing.hijri_dates import parse_hijri_month
from almanak.parsing.names import parse_name
from almanak.places.place import Place
from almanak.places.points import as_place
from almanak.sky.ephemeris import open_sky

WEEKDAYS = ("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday")


@dataclass(frozen=True)
class CalendarRule:
    """A rule is a criterion by name, with one's own thresholds or place, and with official decisions."""

    criterion: str = GOVERNMENT.name
    min_altitude_deg: float | None = None
    min_elongation_deg: float | None = None
    min_age_hours: float | None = None
    place: Place | str | None = None
    announced: Mapping[str, date] | None = None
    """This holds the first day of each officially announced month, under a key such as `1447-09`."""


@dataclass(frozen=True)
class MonthStart:
    year: int
    month: int
    starts: date
    days: int
    weekday: str
    pasaran: str
    status: Status
    verdict: Verdict | None


@dataclass(frozen=True)
class CalendarDay:
    date: date
    year: int
    month: int
    day: int
    weekday: str
    pasaran: str
    status: Status
    day_of_note: str | None


def hijri_calendar(year: int, criterion: CalendarRule | str = GOVERNMENT.name) -> list[MonthStart]:
    """Return the twelve months of a Hijri year."""
    calendar = open_rule(criterion)
    return [_month_start(calendar, _month(calendar, year, number)) for number in range(1, 13)]


def to_hijri(day: date, criterion: CalendarRule | str = GOVERNMENT.name) -> CalendarDay:
    """Return the Hijri date of a civil day's daylight."""
    calendar = open_rule(criterion)
    day = date(day.year, day.month, day.day)  # A datetime loses its time.
    calendar.require_day(day)
    return _calendar_day(calendar, day)


def from_hijri(
    year: int, month: int, day: int, criterion: CalendarRule | str = GOVERNMENT.name
) -> CalendarDay:
    """Return the civil day whose daylight has a Hijri date."""
    calendar = open_rule(criterion)
    return _calendar_day(calendar, calendar.gregorian(_month(calendar, year, month), day))


def _month_start(calendar: HijriCalendar, month: HijriMonth) -> MonthStart:
    first = _calendar_day(calendar, calendar.start(month))
    return MonthStart(
        month.year, month.month, first.date, calendar.length(month), first.weekday, first.pasaran,
        first.status, calendar.verdict(month),
    )  # fmt: skip


def markaz_of(place: Place) -> Markaz:
    return Markaz(place.name, place.latitude_deg, place.longitude_deg, place.timezone)


def _month(calendar: HijriCalendar, year: int, number: int) -> HijriMonth:
    if not 1 <= number <= 12:
        raise InputError(_("there is no month {number}. Months run from 1 to 12.", number=number))
    calendar.require_month(month := HijriMonth(year, number))
    return month


def _calendar_day(calendar: HijriCalendar, day: date) -> CalendarDay:
    hijri = calendar.hijri(day)
    return CalendarDay(
        day, hijri.year, hijri.month, hijri.day, WEEKDAYS[day.weekday()], hijri.pasaran, hijri.status,
        day_of_note(hijri.month, hijri.day),
    )  # fmt: skip


def open_rule(criterion: CalendarRule | str) -> HijriCalendar:
    """Return the calendar for a criterion's name or a `CalendarRule`, with its announcements checked."""
    own = CalendarRule(criterion) if isinstance(criterion, str) else criterion
    place = None if own.place is None else as_place(own.place)
    rule = adjust(
        RULES[parse_name(_("criterion"), own.criterion, RULES)],
        own.min_altitude_deg, own.min_elongation_deg, own.min_age_hours,
        markaz_of(place) if place else None,
    )  # fmt: skip
    announced = sorted((parse_hijri_month(month), day) for month, day in (own.announced or {}).items())
    if len(dict(announced)) < len(announced):
        raise InputError(_("a month is announced twice. Keep one date."))
    calendar = open_calendar(open_sky(), CalendarSettings(rule, tuple(announced)))
    for month, _day in announced:
        calendar.check_announcement(month)
    return calendar
