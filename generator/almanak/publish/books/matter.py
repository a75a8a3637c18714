"""The parts that the pocket book and the regional volume have in common."""

from collections.abc import Sequence
from importlib.metadata import version
from math import ceil
from typing import NamedTuple, TypeVar

from almanak.config.model import Location
from almanak.publish.books.binder import Binder
from almanak.publish.books.cover import add_back_cover
from almanak.publish.books.lines import Lines, RashdLines, month_lines, ramadan_lines, rashd_lines
from almanak.publish.guide.book import foreword
from almanak.wording.calendar.text import calendar_method_text
from almanak.wording.prayer.description import describe
from almanak.wording.prayer.timetable import Timetable, imsakiyah, month_timetable, ramadans, year_schedule
from almanak.wording.qibla import qibla_method_text
from almanak.wording.rashd.rows import BEST_MARK, POOR_MARK, month_rows

T = TypeVar("T")

PAGES_IN_A_FOLD = 4


class _Month(NamedTuple):
    number: int
    table: Timetable
    lines: Lines
    rashd: RashdLines | None


def add_colophon(binder: Binder, name: str, location: Location) -> None:
    """Add the page on methods and data. `name` is the book's subject, and the methods are `location`'s."""
    press, lang = binder.press, binder.press.lang
    binder.add(
        "colophon.html",
        pages=1,
        name=name,
        zones_edition=version("tzdata"),
        place=location.place,
        qibla=qibla_method_text(lang, location.qibla),
        prayer=describe(lang, year_schedule(press, location, binder.year).rules),
        calendar=calendar_method_text(lang, press.site.calendar.criterion),
    )


def add_foreword(binder: Binder) -> None:
    if chapter := foreword(binder.press):
        binder.add("foreword.html", chapter=chapter)


def add_months(binder: Binder, location: Location, *, with_rashd: bool, opens: bool) -> None:
    """Add the twelve timetables. `opens` says that they start the chapter on prayer times."""
    press, lang, months = binder.press, binder.press.lang, []
    for number in range(1, 13):
        table = month_timetable(press, location, binder.year, number)
        rows = month_rows(press, location, binder.year, number) if with_rashd else []
        months.append(
            _Month(number, table, month_lines(lang, table), rashd_lines(lang, rows) if rows else None)
        )
    # One part is quicker than twelve, but a month with long notes should not squeeze the others.
    has_notes = any(month.table.notes for month in months)
    parts = [[month] for month in months] if has_notes else [months]
    for some in parts:
        binder.add(
            "months.html",
            pages=sum(2 if month.rashd else 1 for month in some),
            place=location.place,
            months=some,
            opens=opens,
            best_mark=BEST_MARK,
            poor_mark=POOR_MARK,
        )


def add_imsakiyahs(binder: Binder, location: Location) -> None:
    for month in ramadans(binder.press, binder.year):
        ramadan = imsakiyah(binder.press, location, month)
        lines = ramadan_lines(binder.press.lang, ramadan.table)
        binder.add("imsakiyah.html", pages=1, place=location.place, ramadan=ramadan, lines=lines)


def add_ending(binder: Binder) -> None:
    """Add the back cover, after as many ruled pages as make it complete a folded sheet."""
    while binder.next_page % PAGES_IN_A_FOLD:
        binder.add("notes.html")
    add_back_cover(binder)


def evenly(items: Sequence[T], most: int) -> list[Sequence[T]]:
    """Share `items` evenly among as few pages as will hold them, with at most `most` on a page."""
    count = ceil(len(items) / most)
    return [items[ceil(n * len(items) / count) : ceil((n + 1) * len(items) / count)] for n in range(count)]
