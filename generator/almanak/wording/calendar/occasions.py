"""The days that a calendar marks: holidays, collective leave, Islamic days of note, and the publisher's."""

from collections.abc import Iterable, Iterator, Sequence
from datetime import date, timedelta
from typing import NamedTuple

from almanak.config.model import Site
from almanak.config.sections.own_dates import DateKind, DateRule
from almanak.falak.clock import days_from
from almanak.falak.hijri.calendar import HijriDate
from almanak.falak.hijri.days import day_of_note
from almanak.falak.hijri_month import HijriMonth
from almanak.lookup import holidays
from almanak.messages import _, located
from almanak.places.place import Place
from almanak.places.zones import in_indonesia
from almanak.wording.calendar.text import criterion_name
from almanak.wording.context import Context
from almanak.wording.language import Language

_KINDS: tuple[DateKind, ...] = ("holiday", "leave", "event")
"""The kinds are in order of rank: a day that has several shows the first."""


class Occasion(NamedTuple):
    day: date
    name: str
    kind: DateKind
    own_feast: bool = False
    """This says whether the site's calendar keeps a feast today whose national holiday is on another day."""


class Listed(NamedTuple):
    """This is one line of a month's list, for all the days of that month that share a name."""

    first: date
    days: str
    """The days of the month are written as in `9, 12–13`."""
    name: str
    kind: str
    """The kind is a `DateKind`, or `celestial` for an event in the sky."""


def marks_holidays(site: Site, places: Iterable[Place]) -> bool:
    """Say whether a calendar for these places shows Indonesia's holidays."""
    return any(map(in_indonesia, places)) if site.holidays is None else site.holidays


def occasions(context: Context, year: int, national: bool, *, of_note: bool = True) -> list[Occasion]:
    """Return a year's marked days by date and rank, with national holidays and days of note if asked."""
    lang, found = context.lang, list(_own(context, year))
    feasts: dict[tuple[int, int], set[date]] = {}
    if national:
        days_off = holidays.national_holidays(context.calendar, year)
        found += (Occasion(each.day, _holiday_name(lang, each), "holiday") for each in days_off)
        for each in days_off:
            if each.key in holidays.ISLAMIC_HOLIDAYS:
                feasts.setdefault(holidays.ISLAMIC_HOLIDAYS[each.key], set()).add(each.day)
        taken = {each.day for each in days_off} | {each.day for each in found if each.kind == "leave"}
        leave = lang.t("agenda.leave")
        found += (
            Occasion(day, leave, "leave") for day in holidays.collective_leave(year) if day not in taken
        )
    first, last = date(year, 1, 1), date(year, 12, 31)
    for day, hijri in zip(days_from(first, last), context.calendar.hijri_dates(first, last), strict=True):
        if key := day_of_note(hijri.month, hijri.day):
            name, official = lang.t(f"calendar.days.{key}"), feasts.get((hijri.month, hijri.day))
            if official and day not in official:
                criterion = criterion_name(lang, context.calendar.rule_at(hijri.hijri_month))
                name = lang.t("agenda.own_feast", name=name, criterion=criterion)
                found.append(Occasion(day, name, "event", own_feast=True))
            elif of_note and not official:
                found.append(Occasion(day, name, "event"))
    return sorted(set(found), key=lambda each: (each.day, _KINDS.index(each.kind), each.name))


def by_day(found: list[Occasion]) -> dict[date, Occasion]:
    """Return the first in rank of each day's occasions. The site's own feast names a day of leave."""
    marked = {each.day: each for each in reversed(found)}
    for each in found:
        if each.own_feast and marked[each.day].kind == "leave":
            marked[each.day] = each._replace(kind="leave")
    return marked


def month_list(found: list[Occasion], month: int) -> list[Listed]:
    groups: dict[tuple[str, str], list[date]] = {}
    for each in found:
        if each.day.month == month:
            groups.setdefault((each.name, each.kind), []).append(each.day)
    return [Listed(days[0], _runs([day.day for day in days]), *named) for named, days in groups.items()]


def holiday_remarks(context: Context, year: int) -> str:
    """Say how far the national holidays of a year can be relied on."""
    lang = context.lang
    sentences = [lang.t("agenda.by_decree" if holidays.is_decreed(year) else "agenda.no_decree", year=year)]
    known = holidays.collective_leave(year) or any(each.kind == "leave" for each in _own(context, year))
    if not known and year >= holidays.FIRST_YEAR_OF_LEAVE:
        sentences.append(lang.t("agenda.leave_unknown", year=year))
    return " ".join(sentences)


def missed_dates(context: Context, year: int) -> Iterator[str]:
    """Yield a warning for each of the publisher's dates that is the 30th of a month of 29 days."""
    months = context.calendar.months(date(year, 1, 1), date(year, 12, 31))
    for own in context.site.own_dates:
        rule = own.first
        if rule.hijri and rule.year and rule.day == 30:
            month = HijriMonth(rule.year, rule.month)
            if month in months and context.calendar.length(month) == 29:
                missed = _(
                    '{month} has 29 days, so "{name}" is not marked. Give another day.',
                    month=month,
                    name=own.name,
                )
                yield located("", 0, missed, "calendar.dates")


def _holiday_name(lang: Language, holiday: holidays.Holiday) -> str:
    key = f"agenda.holidays.{holiday.key}"
    name = lang.t(key) if key in lang.words else holiday.name
    if holiday.in_lieu:
        return lang.t("agenda.in_lieu", name=name)
    return lang.t("agenda.estimated", name=name) if holiday.estimated else name


def _own(context: Context, year: int) -> Iterator[Occasion]:
    for own in context.site.own_dates:
        # One that lasts several days may have begun in the year before.
        first, last = date(year, 1, 1) - timedelta(own.days - 1), date(year, 12, 31)
        for start in _days_of(context, own.first, first, last):
            days = days_from(start, start + timedelta(own.days - 1))
            yield from (Occasion(day, own.name, own.kind) for day in days if day.year == year)


def _days_of(context: Context, rule: DateRule, first: date, last: date) -> list[date]:
    days = days_from(first, last)
    readings: Sequence[date | HijriDate] = context.calendar.hijri_dates(first, last) if rule.hijri else days
    return [
        day
        for day, reading in zip(days, readings, strict=True)
        if (reading.month, reading.day) == (rule.month, rule.day) and rule.year in (None, reading.year)
    ]


def _runs(numbers: list[int]) -> str:
    starts = [number for number in numbers if number - 1 not in numbers]
    ends = [number for number in numbers if number + 1 not in numbers]
    return ", ".join(
        str(start) if start == end else f"{start}–{end}" for start, end in zip(starts, ends, strict=True)
    )
