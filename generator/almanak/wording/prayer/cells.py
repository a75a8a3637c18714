"""A schedule's times as text, and the notes that explain its signs and its clocks."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from almanak.falak.prayer.marks import Mark
from almanak.falak.prayer.schedule import Schedule
from almanak.falak.prayer.times import DHUHR, TIMES
from almanak.sky.angles import Floats
from almanak.sky.units import DAY_S
from almanak.wording.clock_time import Shown, clock_texts
from almanak.wording.language import Language
from almanak.wording.notation import NO_EVENT, SHIFT_SIGNS

SUBSTITUTED = "*"
SHIFT_WORDS = {1: "next-day", -1: "previous-day"}

_DAY_MIN = 1440


@dataclass(frozen=True)
class Footnote:
    sign: str
    text: str


def clock_minutes(clock_s: Floats) -> list[list[int]]:
    """Return a row for each day, of minutes from 0 to 1439, with −1 for a missing time."""
    minutes: list[list[int]] = np.nan_to_num(np.rint(clock_s.T / 60) % _DAY_MIN, nan=-1).astype(int).tolist()
    return minutes


def minute_texts(clock_s: Floats, missing: str = NO_EVENT) -> list[list[str]]:
    """Return a row for each day, of times such as `04:32`. `clock_s` has a column for each day."""
    rows: list[list[str]] = clock_texts(clock_s.T, Shown.NEAREST_MINUTE, missing).tolist()
    return rows


def time_cells(schedule: Schedule) -> list[list[str]]:
    """Return a row for each day and a cell for each of `TIMES`, with signs: `04:32`, `01:42*⁺¹`, `–`."""
    return signed(minute_texts(schedule.printed_s), schedule, schedule.printed_s)


def exact_cells(lang: Language, schedule: Schedule) -> list[list[str]]:
    clock_s = schedule.clock_s(schedule.exact_s)
    return signed(exact_texts(lang, clock_s), schedule, clock_s)


def exact_texts(lang: Language, clock_s: Floats) -> list[list[str]]:
    """Return a row for each day, of times to a tenth of a second. `clock_s` has a column for each day."""
    return [[NO_EVENT if np.isnan(each) else lang.hms(each, 1) for each in row] for row in clock_s.T.tolist()]


def time_names(lang: Language) -> list[str]:
    return [lang.t(f"prayer.times.{name}") for name in TIMES]


def sign_notes(lang: Language, schedule: Schedule, exact: bool = False) -> list[Footnote]:
    """Return one note for each kind of sign that the schedule's cells have."""
    notes = []
    if schedule.marks.any():
        for mark in map(Mark, np.unique(schedule.marks[schedule.marks > 0]).tolist()):
            rows = np.flatnonzero((schedule.marks == mark).any(axis=1))
            names = ", ".join(time_names(lang)[row] for row in rows)
            text = f"{names}: {lang.t(f'prayer.marks.{mark.word}')}."
            notes.append(Footnote(SUBSTITUTED if mark.substituted else NO_EVENT, text))
    shifts = schedule.clock_s(schedule.exact_s) // DAY_S if exact else schedule.day_shift
    for shift, word in SHIFT_WORDS.items():
        if (shifts == shift).any():
            notes.append(Footnote(SHIFT_SIGNS[shift], lang.t(f"prayer.shifts.{word}")))
    return notes


@lru_cache(maxsize=4)
def zone_names(schedule: Schedule) -> list[str]:
    """Return the name of the time zone in force at each day's noon, such as `WIB`."""
    noon_s = schedule.exact_s[DHUHR]
    noon_s = np.where(np.isnan(noon_s), schedule.midnight_s, noon_s)
    offsets_s = schedule.clock.offset_s(noon_s).tolist()
    names = {each: schedule.clock.abbreviation(noon_s[offsets_s.index(each)]) for each in set(offsets_s)}
    return [names[each] for each in offsets_s]


def zone_label(lang: Language, schedule: Schedule) -> str:
    """Return the zone's name, such as `WIB`, or where the clocks change, `CET, from 29 March CEST`."""
    names = zone_names(schedule)
    changes = (
        lang.t("prayer.zone_from", date=lang.date(schedule.days[column], year=False), zone=names[column])
        for column in range(1, len(names))
        if names[column] != names[column - 1]
    )
    return ", ".join([names[0], *changes])


def signed(cells: list[list[str]], schedule: Schedule, clock_s: Floats) -> list[list[str]]:
    """Add the signs for a substituted time, and for a reading in `clock_s` that is off its own date."""
    for row, column in zip(*np.nonzero(schedule.marks), strict=True):
        if Mark(schedule.marks[row, column]).substituted:
            cells[column][row] += SUBSTITUTED
    for row, column in zip(*np.nonzero((clock_s < 0) | (clock_s >= DAY_S)), strict=True):
        cells[column][row] += SHIFT_SIGNS[1 if clock_s[row, column] > 0 else -1]
    return cells
