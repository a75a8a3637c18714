"""The cells of the monthly pages' tables, as HTML.

A year has some 1,500 moments, and to pass each through a template would take a tenth of a place's time.
"""

import html
from calendar import monthrange
from collections.abc import Iterator
from itertools import accumulate, pairwise, repeat
from typing import NamedTuple

from markupsafe import escape

from almanak.falak.clock import Clock
from almanak.falak.rashd.daily import DayKind, Moments
from almanak.wording.language import Language
from almanak.wording.rashd.rows import BEST_MARK, POOR_MARK, cell_indices, cell_kinds, moment_columns

_ROOM_FOR_DOUBLE_ROWS = 4
_EMPTY: tuple[DayKind, ...] = ("never", "night")


class MonthTable(NamedTuple):
    days: list[tuple[int, str]]
    """Each day has its number, and the HTML of its cells."""
    crowded: bool
    """With many days of two moments, a month needs smaller type to print on one sheet."""
    reasons: list[DayKind]
    """These are the kinds of its empty cells."""
    letters: list[str]


def absent_texts(lang: Language) -> dict[DayKind, str]:
    return {kind: lang.t(f"rashd.none.{kind}") for kind in _EMPTY}


def month_tables(lang: Language, moments: Moments, clock: Clock, year: int) -> Iterator[MonthTable]:
    """Yield the twelve tables of a year's moments."""
    width, kinds = len(moments.offsets_deg), cell_kinds(moments)
    starts = {kind: f"<td><i>{escape(text)}</i>" for kind, text in absent_texts(lang).items()}
    cells = list(map(starts.get, kinds, repeat("<td>")))
    times, ways, altitudes, shadows, *rest = moment_columns(lang, moments, clock)
    shadows = html.escape("\0".join(shadows)).split("\0")  # The other texts are only digits and our signs.
    for index, time, way, altitude, shadow, window, poor, best in zip(
        cell_indices(moments), times, ways, altitudes, shadows, *rest, strict=False
    ):
        moment = f"<b>{time} {way}{BEST_MARK}</b>" if best else f"{time} {way}"
        cells[index] += f"{moment}{POOR_MARK if poor else ''} <small>{altitude} {shadow} {window}</small>"
    rows = list(map("".join, zip(*[iter(cells)] * width, strict=True)))
    doubled = [("two" in day) for day in zip(*[iter(kinds)] * width, strict=True)]
    for start, stop in pairwise(
        accumulate((monthrange(year, month)[1] for month in range(1, 13)), initial=0)
    ):
        first, last = moments.day.searchsorted([moments.days.start + start, moments.days.start + stop])
        yield MonthTable(
            list(enumerate(rows[start:stop], start=1)),
            sum(doubled[start:stop]) > _ROOM_FOR_DOUBLE_ROWS,
            sorted(starts.keys() & kinds[start * width : stop * width]),
            sorted(set(ways[first:last])),
        )
