"""Tables as lines of text with tab stops, which WeasyPrint sets many times faster than table cells."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from markupsafe import Markup, escape

from almanak.falak.hijri.calendar import pasaran
from almanak.falak.prayer.iqamah import FRIDAY
from almanak.falak.rashd.daily import OFFSETS_DEG
from almanak.publish.calendar.rows import MonthGrid
from almanak.publish.hilal.rows import EveningRow
from almanak.publish.notation import NO_EVENT
from almanak.publish.prayer.timetable import Timetable
from almanak.publish.rashd.rows import POOR_MARK, DayRow, Event

PAD = "\N{FIGURE SPACE}"
"""As wide as a digit."""
_GAP = "\N{THIN SPACE}" * 2
_MOST_RASHD_COLUMNS = 6
_EVENING_COLUMNS = (
    "sunset", "lag_minutes", "altitude_apparent_deg", "elongation_geocentric_deg", "azimuth_difference_deg",
)  # fmt: skip


class Line(NamedTuple):
    label: str
    cells: str
    friday: bool


@dataclass(frozen=True)
class RashdTable:
    offsets: list[tuple[int, int]]
    """Each offset in degrees, and its number of columns: two where some day has two moments."""
    lines: list[Line]
    whole: bool
    """False far from the equator, where the last offsets have no room in summer."""

    @property
    def columns(self) -> int:
        return sum(count for _, count in self.offsets)


class Week(NamedTuple):
    days: Markup
    hijri: str


def right_aligned(cells: Iterable[str]) -> list[str]:
    """For a column whose cells differ only in digits and a sign."""
    texts = list(cells)
    width = max(map(len, texts), default=0)
    return [text.rjust(width, PAD) for text in texts]


def month_lines(table: Timetable, *, hijri: bool = True) -> list[Line]:
    """The Hijri month is named on the first line, and where it changes."""
    lines = []
    for index, (day, times) in enumerate(table.rows):
        label = f"{day.date.day:{PAD}>2}{_GAP}{day.weekday_short}\t"
        if hijri:
            named = index == 0 or day.hijri.day == 1
            label += f"{PAD * (day.hijri.day < 10)}{day.hijri_short if named else day.hijri.day}\t"
        lines.append(Line(label, _times(times), day.friday))
    return lines


def ramadan_lines(table: Timetable) -> list[Line]:
    return [
        Line(
            f"{day.hijri.day:{PAD}>2}{_GAP}{day.weekday_short}\t{PAD * (day.date.day < 10)}{day.date_short}\t",
            _times(times),
            day.friday,
        )
        for day, times in table.rows
    ]


def rashd_table(rows: Sequence[DayRow]) -> RashdTable:
    counts = [max(1, *(len(row.cells[n].events) for row in rows)) for n in range(len(OFFSETS_DEG))]
    while sum(counts) > _MOST_RASHD_COLUMNS:
        counts.pop()
    lines = []
    for row in rows:
        cells = "".join(
            "".join(map(_moment, cell.events)) + _absent(cell.events, count)
            for cell, count in zip(row.cells, counts, strict=False)
        )
        label = f"{row.day.day:{PAD}>2}{_GAP}{pasaran(row.day)}\t"
        lines.append(Line(label, Markup(cells), row.day.weekday() == FRIDAY))
    offsets = [(round(offset_deg), count) for offset_deg, count in zip(OFFSETS_DEG, counts, strict=False)]
    return RashdTable(offsets, lines, len(counts) == len(OFFSETS_DEG))


def evening_lines(evenings: Sequence[EveningRow]) -> list[Line]:
    columns = (right_aligned(evening.cells[name] for evening in evenings) for name in _EVENING_COLUMNS)
    return [
        Line(f"{PAD * (evening.figures.date.day < 10)}{evening.day}\t", "\t".join(cells), False)
        for evening, *cells in zip(evenings, *columns, strict=True)
    ]


def weeks(grid: MonthGrid) -> list[Week]:
    """Days of note are bold."""
    return [
        Week(
            Markup().join(
                _cell(f"{each.day.day:{PAD}>2}", bold=bool(each.note)) if each else "\t" for each in week
            ),
            "\t".join(f"{each.hijri.day:{PAD}>2}" if each else "" for each in week),
        )
        for week in grid.weeks
    ]


def _times(cells: Sequence[str]) -> str:
    return "\t".join(cells).replace(NO_EVENT, PAD * 2 + NO_EVENT)


def _moment(event: Event) -> Markup:
    return _cell(f"{event.time}\N{THIN SPACE}{event.way}{POOR_MARK * event.poor}", bold=event.best)


def _absent(events: Sequence[Event], count: int) -> str:
    return ("" if events else PAD * 3 + NO_EVENT) + "\t" * (count - len(events))


def _cell(text: str, bold: bool) -> Markup:
    # WeasyPrint counts tab stops from the start of each run of text, so every run ends on a stop.
    return Markup("<b>{}\t</b>").format(text) if bold else escape(text + "\t")
