"""All that a calendar marks in each month, for the wall sheets and the site's calendar."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date

from almanak.falak.clock import Clock
from almanak.wording.calendar.occasions import (
    Listed,
    Occasion,
    by_day,
    holiday_remarks,
    month_list,
    occasions,
)
from almanak.wording.calendar.sky_events import PhaseRow, phase_rows
from almanak.wording.context import Context


@dataclass(frozen=True)
class MonthAgenda:
    marked: dict[date, Occasion]
    """This holds the occasion that each marked day's cell shows."""
    phases: dict[date, PhaseRow]
    lines: list[Listed]
    remarks: str
    """The remarks say what a reader must know of the national holidays, if those are shown."""


def month_agendas(
    context: Context, year: int, clock: Clock, national: bool, events: Iterable[Listed]
) -> list[MonthAgenda]:
    """Return an agenda for each month of a year, with `events` among its lines."""
    found, phases, in_sky = occasions(context, year, national), phase_rows(context, year, clock), list(events)
    remarks = holiday_remarks(context, year) if national else ""
    return [
        MonthAgenda(
            by_day([each for each in found if each.day.month == month]),
            {row.at.day: row for row in phases if row.at.day.month == month},
            sorted(
                month_list(found, month) + [each for each in in_sky if each.first.month == month],
                key=lambda line: line.first,
            ),
            remarks,
        )
        for month in range(1, 13)
    ]
