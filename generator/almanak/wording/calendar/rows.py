"""The site's own calendar as text, for its pages, the home page and the books."""

from calendar import SUNDAY, Calendar, monthrange
from dataclasses import dataclass
from datetime import date

from almanak.falak.hijri.calendar import HijriDate
from almanak.falak.hijri.days import day_of_note
from almanak.falak.hijri_month import HijriMonth
from almanak.wording.calendar.text import day_text
from almanak.wording.context import Context


@dataclass(frozen=True)
class StartRow:
    month: HijriMonth
    day: date
    name: str
    starts: str
    """The date is written with its weekday and pasaran."""
    days: int
    announced: bool
    status: str


@dataclass(frozen=True)
class NoteRow:
    key: str
    day: date
    name: str
    hijri: str
    when: str
    """The date is written with its weekday and pasaran."""
    month: HijriMonth
    reported: bool
    """This says whether the site has a report on the day's month, which may start in the year before."""
    announced: bool
    status: str


@dataclass(frozen=True)
class GridDay:
    day: date
    hijri: HijriDate
    note: str


@dataclass(frozen=True)
class MonthGrid:
    name: str
    hijri_span: str
    """The span is written as in `Rajab – Syakban 1448 H`."""
    weekdays: list[str]
    weeks: list[list[GridDay | None]]
    """Each week starts on Sunday."""


def start_row(context: Context, month: HijriMonth) -> StartRow:
    calendar, lang = context.calendar, context.lang
    day, status = calendar.start(month), calendar.status(month)
    return StartRow(
        month, day, lang.hijri(month.year, month.month), day_text(lang, day), calendar.length(month),
        status == "announced", lang.t(f"calendar.status.{status}"),
    )  # fmt: skip


def start_rows(context: Context, year: int) -> list[StartRow]:
    """Return a row for each Hijri month that starts in a Gregorian year."""
    return [start_row(context, month) for month in context.calendar.months_starting_in(year)]


def note_rows(context: Context, year: int) -> list[NoteRow]:
    calendar, lang = context.calendar, context.lang
    rows = []
    for hijri in calendar.hijri_dates(date(year, 1, 1), date(year, 12, 31)):
        if key := day_of_note(hijri.month, hijri.day):
            day = calendar.gregorian(hijri.hijri_month, hijri.day)
            rows.append(
                NoteRow(
                    key, day, lang.t(f"calendar.days.{key}"), lang.hijri(hijri.year, hijri.month, hijri.day),
                    day_text(lang, day), hijri.hijri_month,
                    calendar.start(hijri.hijri_month).year in context.site.years, hijri.status == "announced",
                    lang.t(f"calendar.status.{hijri.status}"),
                )
            )  # fmt: skip
    return rows


def month_grid(context: Context, year: int, month: int) -> MonthGrid:
    lang = context.lang
    dates = context.calendar.hijri_dates(date(year, month, 1), date(year, month, monthrange(year, month)[1]))

    def cell(number: int) -> GridDay:
        hijri = dates[number - 1]
        key = day_of_note(hijri.month, hijri.day)
        return GridDay(date(year, month, number), hijri, lang.t(f"calendar.days.{key}") if key else "")

    first, last = dates[0], dates[-1]
    span = lang.hijri(last.year, last.month)
    if first.month != last.month:
        opening = (
            lang.hijri_month(first.month) if first.year == last.year else lang.hijri(first.year, first.month)
        )
        span = f"{opening} – {span}"
    return MonthGrid(
        lang.month(month),
        span,
        [lang.t(f"common.weekdays_short.{number}") for number in (7, 1, 2, 3, 4, 5, 6)],
        [
            [cell(number) if number else None for number in week]
            for week in Calendar(SUNDAY).monthdayscalendar(year, month)
        ],
    )
