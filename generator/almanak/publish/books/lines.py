"""The daily tables as lines of text, which WeasyPrint sets many times faster than table cells.

Every run of text and every block has its cost, so a line is one run, and the days between Fridays one block.
"""

from collections.abc import Container, Sequence
from dataclasses import dataclass
from datetime import date
from functools import partial
from itertools import groupby, pairwise
from typing import NamedTuple

from markupsafe import Markup, escape

from almanak.falak.hijri.calendar import pasaran
from almanak.falak.prayer.iqamah import FRIDAY
from almanak.falak.rashd.daily import OFFSETS_DEG
from almanak.publish.books.ruler import PAD, THIN, centred, shortened
from almanak.wording.calendar.rows import MonthGrid
from almanak.wording.language import Language
from almanak.wording.notation import NO_EVENT
from almanak.wording.prayer.timetable import Timetable
from almanak.wording.rashd.rows import BEST_MARK, POOR_MARK, Cell, DayRow

# The room between two tab stops, less than the stylesheets give: a browser skips a stop within 0.1 em.
_TIME_EM, _TIME_HEAD_EM, _RASHD_HEAD_EM = 3.29, 3.53, 4.9
_LONGEST_TIME = len("00:00⁺¹")
_MOST_RASHD_COLUMNS = 6


class Line(NamedTuple):
    text: str
    marked: bool = False


@dataclass(frozen=True)
class Lines:
    heads: str
    lines: Sequence[Line]

    @property
    def blocks(self) -> list[Line]:
        """Return the lines joined into paragraphs, each of which is all marked or all plain."""
        return [
            Line("\n".join(line.text for line in run), marked)
            for marked, run in groupby(self.lines, key=lambda line: line.marked)
        ]


@dataclass(frozen=True)
class RashdLines(Lines):
    columns: int
    whole: bool
    """This says whether every offset is shown. Far from the equator, the last have no room in summer."""

    @property
    def blocks(self) -> list[Line]:
        """Join the lines into weeks that end on Friday, so that their rules continue the facing page's."""
        ends = [index for index, line in enumerate(self.lines, start=1) if line.marked]
        bounds = sorted({0, *ends, len(self.lines)})
        return [
            Line("\n".join(line.text for line in self.lines[start:end])) for start, end in pairwise(bounds)
        ]


class Week(NamedTuple):
    days: Markup
    hijri: str


def month_lines(lang: Language, table: Timetable, *, hijri: bool = True) -> Lines:
    """Return a month's prayer times, with a column for the Hijri date if `hijri` is true."""
    heads = [lang.t("rashd.date")]
    labels = [[f"{day.date.day:{PAD}>2} {day.weekday_short}"] for day in table.days]
    if hijri:
        heads.append(lang.t("books.hijri"))
        for label, day in zip(labels, table.days, strict=True):
            label.append(day.hijri_short if day.hijri.day == 1 else f"{day.hijri.day:{PAD}>3}")
    return _timetable(table, heads, labels)


def ramadan_lines(lang: Language, table: Timetable) -> Lines:
    """Return Ramadan's times. The Gregorian month is named on the first line, and where it changes."""
    labels = [
        [
            f"{day.hijri.day:{PAD}>2} {day.weekday_short}",
            day.date_short if 1 in (day.date.day, day.hijri.day) else f"{day.date.day:{PAD}>3}",
        ]
        for day in table.days
    ]
    return _timetable(
        table, [lang.hijri_month(table.days[0].hijri.month, short=True), lang.t("rashd.date")], labels
    )


def rashd_lines(lang: Language, rows: Sequence[DayRow]) -> RashdLines:
    """Return a month's rashd moments. An offset has two columns if some day has two moments for it."""
    counts = [max(1, *(len(row.cells[n].events) for row in rows)) for n in range(len(OFFSETS_DEG))]
    while sum(counts) > _MOST_RASHD_COLUMNS:
        counts.pop()
    gap = THIN if sum(counts) == _MOST_RASHD_COLUMNS else " "
    heads = [
        lang.t("books.rashd.offset", offset=round(each)) if each else lang.t("books.rashd.direct")
        for each in OFFSETS_DEG
    ]
    lines = [
        Line(
            "\t".join(
                [f"{row.day.day:{PAD}>2} {pasaran(row.day)}", *map(partial(_moments, gap), row.cells, counts)]
            ).rstrip(),
            row.day.weekday() == FRIDAY,
        )
        for row in rows
    ]
    spans = zip([f"{PAD * 2} {lang.t('books.rashd.pasaran')}", *heads], [1, *counts], strict=False)
    head = "".join(shortened(name, _RASHD_HEAD_EM) + "\t" * count for name, count in spans).rstrip()
    return RashdLines(head, lines, sum(counts), len(counts) == len(OFFSETS_DEG))


def weeks(grid: MonthGrid, holidays: Container[date] = ()) -> list[Week]:
    """Return a month's grid as two lines for each week, with the days of note and `holidays` in bold."""
    return [
        Week(
            Markup().join(
                _day(f"{each.day.day:{PAD}>2}\t", bool(each.note) or each.day in holidays) if each else "\t"
                for each in week
            ),
            "\t".join(f"{each.hijri.day:{PAD}>2}" if each else "" for each in week),
        )
        for week in grid.weeks
    ]


def _timetable(table: Timetable, heads: list[str], labels: list[list[str]]) -> Lines:
    lines = [
        Line("".join(shortened(label, _TIME_EM) + "\t" for label in some) + _times(times), day.friday)
        for (day, times), some in zip(table.rows, labels, strict=True)
    ]
    return Lines("\t".join(centred(name, _TIME_HEAD_EM) for name in (*heads, *table.names)), lines)


def _times(cells: list[str]) -> str:
    """Join a day's times with tabs. A time with two signs fills its column, so a tab would skip the next."""
    return "".join(
        f"{PAD * 2}{cell}\t" if cell == NO_EVENT else cell + (THIN if len(cell) > _LONGEST_TIME else "\t")
        for cell in cells
    ).rstrip()


def _moments(gap: str, cell: Cell, columns: int) -> str:
    texts = []
    for event in cell.events:
        mark = POOR_MARK if event.poor else BEST_MARK if event.best else ""
        texts.append(f"{event.time}{gap}{event.way}{mark}")
    texts = texts or [PAD * 3 + NO_EVENT]
    return "\t".join(texts + [""] * (columns - len(texts)))


def _day(text: str, bold: bool) -> Markup:
    # WeasyPrint counts tab stops from the start of each run of text, so every run ends on a stop.
    return Markup("<b>{}</b>").format(text) if bold else escape(text)
