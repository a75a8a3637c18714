"""A place's times for a month or a Ramadan, formatted: what the pages, the poster and the books lay out."""

from calendar import monthrange
from dataclasses import dataclass, field
from datetime import date, timedelta
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from almanak.config.model import Location
from almanak.falak.clock import days_from
from almanak.falak.hijri.calendar import HijriCalendar, HijriDate
from almanak.falak.hijri_month import RAMADAN, HijriMonth
from almanak.falak.prayer.iqamah import FRIDAY, Iqamah, iqamah_times, skips_friday
from almanak.falak.prayer.rules import Rules
from almanak.falak.prayer.schedule import Schedule
from almanak.falak.prayer.times import DHUHR, FAJR, IMSAK
from almanak.lookup.mosque import nights_of
from almanak.lookup.prayer import place_schedule, ramadan_of, rules_of
from almanak.wording.calendar.text import criterion_name
from almanak.wording.context import Context
from almanak.wording.language import Language
from almanak.wording.prayer.cells import (
    Footnote,
    minute_texts,
    sign_notes,
    time_cells,
    time_names,
    zone_label,
    zone_names,
)
from almanak.wording.prayer.description import Description, describe, describe_iqamah
from almanak.wording.prayer.mosque import night_cells, night_names


class Day(NamedTuple):
    """This is a date of a timetable, with the labels that its row may show."""

    date: date
    hijri: HijriDate
    friday: bool
    weekday: str
    weekday_short: str
    date_short: str
    hijri_short: str


@dataclass(frozen=True)
class Timetable:
    """A timetable is a run of days with their times, as text that a template only has to lay out."""

    names: list[str]
    days: tuple[Day, ...]
    times: list[list[str]]
    """Each day has a cell for each time, such as `04:32`, with the signs that `notes` explains."""
    iqamah: list[list[str]]
    """The iqamahs have the shape of `times`, with `""` for none. The list is empty if the place has none."""
    zone: str
    hijri_months: str
    """The days fall in these Hijri months, written as in `Rajab – Syakban 1447 H`."""
    notes: list[Footnote]
    method: Description
    iqamah_rules: str
    night_names: list[str] = field(default_factory=list)
    night: list[list[str]] = field(default_factory=list)
    """Each day has a cell for each of `night_names`. Both are empty unless the place asks for them."""

    @property
    def rows(self) -> list[tuple[Day, list[str]]]:
        return list(zip(self.days, self.times, strict=True))

    @property
    def rows_with_iqamah(self) -> list[tuple[Day, list[str], list[str]]]:
        """Return the rows without the night's times. Owners' copies of the templates use these."""
        return [row[:3] for row in self.whole_rows]

    @property
    def whole_rows(self) -> list[tuple[Day, list[str], list[str], list[str]]]:
        none: list[list[str]] = [[]] * len(self.days)
        return list(zip(self.days, self.times, self.iqamah or none, self.night or none, strict=True))


@dataclass(frozen=True)
class Imsakiyah:
    """An imsakiyah is the timetable of one Ramadan, with its headings."""

    month: HijriMonth
    title: str
    dates: str
    status: str
    """These sentences say whether the first of Ramadan and Idul Fitri are announced or predicted."""
    predicted: bool
    fast: str
    """This sentence says how long before the printed Fajr the fast begins."""
    table: Timetable


def schedule_between(context: Context, location: Location, first: date, last: date) -> Schedule:
    if first.year == last.year:
        return year_schedule(context, location, first.year).between(first, last)
    return place_schedule(context.calendar, location.place, location.prayer, first, last)


def year_schedule(context: Context, location: Location, year: int) -> Schedule:
    return _year_schedule(context.calendar, location, year)


def iqamah_of(context: Context, location: Location, schedule: Schedule) -> Iqamah:
    return iqamah_times(schedule, location.prayer.iqamah, ramadan_of(context.calendar))


def announced_iqamah(context: Context, location: Location, schedule: Schedule) -> Iqamah:
    """Return the iqamahs that readers are told. The Friday prayer has one only by a rule for Friday."""
    found = iqamah_of(context, location, schedule)
    skipped = np.zeros_like(found.held_back)
    if skips_friday(location.prayer.iqamah):
        skipped[DHUHR] = [day.weekday() == FRIDAY for day in schedule.days]
    return Iqamah(np.where(skipped, np.nan, found.time_s), found.held_back & ~skipped)


def month_dates(year: int, month: int) -> tuple[date, date]:
    return date(year, month, 1), date(year, month, monthrange(year, month)[1])


def month_timetable(context: Context, location: Location, year: int, month: int) -> Timetable:
    return timetable(context, location, *month_dates(year, month))


def timetable(context: Context, location: Location, first: date, last: date) -> Timetable:
    lang, schedule = context.lang, schedule_between(context, location, first, last)
    days = labelled_days(lang, context.calendar, first, last)
    times, zone, notes = _cells_zone_and_notes(context, location, schedule)
    iqamah: list[list[str]] = []
    iqamah_rules = describe_iqamah(lang, location.prayer.iqamah)
    if location.prayer.iqamah:
        found = announced_iqamah(context, location, schedule)
        iqamah = minute_texts(schedule.clock_s(found.time_s), missing="")
        if found.held_back.any():
            iqamah_rules += " " + lang.t("prayer.iqamah.held_back")
    night = location.prayer.night
    return Timetable(
        time_names(lang),
        days,
        times,
        iqamah,
        zone,
        hijri_span(lang, days[0].hijri, days[-1].hijri),
        notes,
        describe(lang, schedule.rules),
        iqamah_rules,
        night_names(lang) if night else [],
        night_cells(lang, schedule, nights_of(context.sky, location.place, schedule)) if night else [],
    )


def _cells_zone_and_notes(
    context: Context, location: Location, schedule: Schedule
) -> tuple[list[list[str]], str, list[Footnote]]:
    """Cut the cells from their year's if it has one zone and no signs, as most places' years have."""
    lang, first, last = context.lang, schedule.first, schedule.last
    if first.year == last.year:
        year = year_schedule(context, location, first.year)
        if plain := _plain_year(lang, year):
            times, zone = plain
            return times[(first - year.first).days : (last - year.first).days + 1], zone, []
    return time_cells(schedule), zone_label(lang, schedule), sign_notes(lang, schedule)


@lru_cache(maxsize=4)
def _plain_year(lang: Language, year: Schedule) -> tuple[list[list[str]], str] | None:
    # A zone may get a new name and keep its offset.
    zone, *others = {*zone_names(year), year.clock.abbreviation(year.midnight_s[-1])}
    return None if others or sign_notes(lang, year) else (time_cells(year), zone)


def ramadans(context: Context, year: int | None = None) -> list[HijriMonth]:
    """Return each Ramadan with a day in that year, or by default in any of the site's."""
    return sorted(
        {
            month
            for each in (context.site.years if year is None else [year])
            for month in context.calendar.months(date(each, 1, 1), date(each, 12, 31))
            if month.month == RAMADAN
        }
    )


def ramadan_dates(context: Context, month: HijriMonth) -> tuple[date, date]:
    calendar = context.calendar
    return calendar.start(month), calendar.start(month + 1) - timedelta(days=1)


def date_span(lang: Language, first: date, last: date) -> str:
    return f"{lang.date(first, year=first.year != last.year)} – {lang.date(last)}"


@lru_cache(maxsize=8)
def imsakiyah(context: Context, location: Location, month: HijriMonth) -> Imsakiyah:
    """Return the timetable of a whole Ramadan, even if some of its days are outside the site's years."""
    lang, (first, last) = context.lang, ramadan_dates(context, month)
    return Imsakiyah(
        month,
        lang.hijri(month.year, month.month),
        date_span(lang, first, last),
        *ramadan_status(context, month),
        fast_text(lang, rules_of(location.place, location.prayer)),
        timetable(context, location, first, last),
    )


def ramadan_status(context: Context, month: HijriMonth) -> tuple[str, bool]:
    """Say when a Ramadan begins and ends, and tell whether either date is only predicted."""
    lang, calendar = context.lang, context.calendar
    sentences = [
        lang.t(
            f"prayer.imsakiyah.{calendar.status(each)}",
            day=lang.hijri(each.year, each.month, 1),
            date=lang.date(calendar.start(each), weekday=True),
        )
        for each in (month, month + 1)
    ]
    predicted = "predicted" in (calendar.status(month), calendar.status(month + 1))
    if predicted:
        sentences.append(lang.t("prayer.imsakiyah.caveat", criterion=criterion_name(lang, calendar.rule)))
    return " ".join(sentences), predicted


def fast_text(lang: Language, rules: Rules) -> str:
    """Say by how many minutes dawn precedes the printed Fajr, which has its rounding and its margin."""
    method = rules.method
    added = method.margins_min[FAJR] + rules.adjustments_min[FAJR]
    least = added if method.rounding == "up" else added - 1
    most = added if method.rounding == "down" else added + 1
    dawn = "between" if least > 0 else "up_to" if most > 0 else "not_before"
    # An owner may have moved Imsak so near to Fajr that it is after dawn too.
    imsak_is_safe = method.imsak_before_fajr_min - rules.adjustments_min[IMSAK] >= most
    return " ".join(
        lang.t(f"prayer.imsakiyah.{key}", least=least, most=most)
        for key in (f"dawn.{dawn}", "sahur.imsak" if imsak_is_safe else "sahur.earlier")
    )


@lru_cache(maxsize=256)
def labelled_days(lang: Language, calendar: HijriCalendar, first: date, last: date) -> tuple[Day, ...]:
    return tuple(
        Day(
            day,
            hijri,
            day.weekday() == FRIDAY,
            lang.weekday(day),
            lang.weekday(day, short=True),
            lang.date(day, short=True, year=False),
            f"{hijri.day} {lang.hijri_month(hijri.month, short=True)}",
        )
        for day, hijri in zip(days_from(first, last), calendar.hijri_dates(first, last), strict=True)
    )


@lru_cache(maxsize=16)
def _year_schedule(calendar: HijriCalendar, location: Location, year: int) -> Schedule:
    return place_schedule(calendar, location.place, location.prayer, date(year, 1, 1), date(year, 12, 31))


def hijri_span(lang: Language, first: HijriDate, last: HijriDate) -> str:
    end = lang.hijri(last.year, last.month)
    if first.hijri_month == last.hijri_month:
        return end
    start = lang.hijri_month(first.month) if first.year == last.year else lang.hijri(first.year, first.month)
    return f"{start} – {end}"
