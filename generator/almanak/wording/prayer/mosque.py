"""The night's times, istiwa time and the perpetual timetable, as text."""

from calendar import monthrange
from dataclasses import dataclass
from datetime import timedelta, timezone
from functools import cache, lru_cache

import numpy as np

from almanak.falak.prayer.istiwa import istiwa_readings_s
from almanak.falak.prayer.night import NIGHT_TIMES, Nights
from almanak.falak.prayer.perpetual import DAYS_IN_A_LINE, LINES_IN_A_MONTH, Perpetual
from almanak.falak.prayer.schedule import Schedule
from almanak.sky.angles import Floats
from almanak.sky.units import DAY_S
from almanak.wording.language import Language
from almanak.wording.notation import SHIFT_SIGNS
from almanak.wording.prayer.cells import (
    SUBSTITUTED,
    Footnote,
    exact_texts,
    minute_texts,
    sign_notes,
    signed,
    time_names,
    zone_names,
)

_LEAP_YEAR = 2000


@dataclass(frozen=True)
class PerpetualTable:
    names: list[str]
    months: list[tuple[str, list[tuple[str, list[str]]]]]
    """Each month has a name and lines. A line has its days, such as `4–6`, and a cell for each time."""
    zone: str
    notes: list[Footnote]
    remarks: str
    """The remarks say how the table was made, its largest error, and what it leaves out."""


def night_names(lang: Language) -> list[str]:
    return [lang.t(f"mosque.night.{name}") for name in NIGHT_TIMES]


def night_cells(lang: Language, times: Schedule, nights: Nights, exact: bool = False) -> list[list[str]]:
    """Return a row for each date, with the times of the night that begins on it."""
    clock_s = times.clock_s(nights.exact_s if exact else nights.time_s)
    cells = exact_texts(lang, clock_s) if exact else minute_texts(clock_s)
    for column in np.flatnonzero(nights.substituted):
        cells[column] = [cell + SUBSTITUTED for cell in cells[column]]
    return cells


def istiwa_cells(lang: Language, times: Schedule, ahead_s: Floats, exact: bool = False) -> list[list[str]]:
    clock_s = istiwa_readings_s(times, ahead_s, exact)
    return signed(exact_texts(lang, clock_s) if exact else minute_texts(clock_s), times, clock_s)


def difference_texts(ahead_s: Floats) -> list[str]:
    """Write each difference from the clocks in minutes and seconds, as `+3:10` or `−72:05`."""
    return list(map(_difference_text, np.rint(ahead_s).astype(int).tolist()))


@lru_cache(maxsize=16_384)
def _difference_text(ahead_s: int) -> str:
    return f"{'−' if ahead_s < 0 else '+'}{abs(ahead_s) // 60}:{abs(ahead_s) % 60:02}"


def perpetual_table(lang: Language, table: Perpetual) -> PerpetualTable:
    cycle, cells, names = table.cycle, minute_texts(table.clock_s), time_names(lang)
    for row, column in zip(*np.nonzero(table.substituted), strict=True):
        cells[column][row] += SUBSTITUTED
    shifted = (table.clock_s < 0) | (table.clock_s >= DAY_S)
    for row, column in zip(*np.nonzero(shifted), strict=True):
        cells[column][row] += SHIFT_SIGNS[1 if table.clock_s[row, column] > 0 else -1]
    remarks = [
        lang.t("mosque.perpetual.how", first=cycle.first.year, last=cycle.last.year),
        lang.t("mosque.perpetual.error", minutes=round(table.error_s / 60)),
        lang.t("mosque.perpetual.fast"),
        *(
            lang.t("mosque.perpetual.ramadan", prayer=name, minutes=minutes)
            for name, minutes in zip(names, table.ramadan_min, strict=True)
            if minutes
        ),
    ]
    zone = str(timezone(timedelta(seconds=table.offset_s)))
    if table.summer_time:
        remarks.append(lang.t("mosque.perpetual.summer_time", zone=zone))
    elif (last_day := cycle.between(cycle.last, cycle.last)).clock.offset_s(last_day.midnight_s)[
        0
    ] == table.offset_s:
        zone = zone_names(last_day)[0]
    lines = iter(cells)
    months = [(lang.month(month), [(days, next(lines)) for days in _spans(month)]) for month in range(1, 13)]
    notes = sign_notes(lang, cycle) if shifted.any() or cycle.marks.any() else []
    return PerpetualTable(names, months, zone, notes, " ".join(remarks))


@cache
def _spans(month: int) -> list[str]:
    firsts = range(1, DAYS_IN_A_LINE * LINES_IN_A_MONTH, DAYS_IN_A_LINE)
    lasts = [*(first - 1 for first in firsts[1:]), monthrange(_LEAP_YEAR, month)[1]]
    return [f"{first}–{last}" for first, last in zip(firsts, lasts, strict=True)]
