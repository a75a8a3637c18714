"""Recording the official first day of a Hijri month, and finding which dates that moves."""

from dataclasses import dataclass, replace
from datetime import date, timedelta
from pathlib import Path

from almanak.actions.editing import EditedFile
from almanak.actions.effects import Effect
from almanak.config.load import load_config
from almanak.config.model import Config, Site
from almanak.falak.hijri.calendar import HijriCalendar, open_calendar
from almanak.falak.hijri.days import DAYS_OF_NOTE
from almanak.falak.hijri_month import HijriMonth
from almanak.parsing.hijri_dates import parse_hijri_month
from almanak.sky.ephemeris import open_sky

_ANNOUNCED = ("calendar", "announced")


@dataclass(frozen=True)
class Move:
    """A move is a month's first day, or a day of note, that now falls on another date."""

    month: HijriMonth
    day: int
    day_of_note: str | None
    before: date
    after: date


def possible_starts(site: Site, month: HijriMonth) -> tuple[date, date]:
    """Return the two days on which a month can start: after 29 days of the month before, or after 30."""
    calendar = _calendar(site)
    calendar.require_month(month)
    evening = calendar.deciding_evening(month)
    return evening + timedelta(days=1), evening + timedelta(days=2)


def announce(
    config_path: Path, month: HijriMonth, day: date | None, version: str | None = None
) -> tuple[Config, list[Move]]:
    """Write a month's first day into the configuration, or take it out if `day` is None.

    Returns the new configuration, and the dates that have moved.
    """
    file = EditedFile(config_path, version=version)
    file.before = load_config(config_path)
    site = file.before.site
    before = _calendar(site)
    if day:
        # Refused here, the date is not blamed on a line that was never written.
        announced = dict(site.calendar.announced) | {month: day}
        settings = replace(site.calendar, announced=tuple(sorted(announced.items())))
        open_calendar(before.sky, settings).check_announcement(month)
    written = file.get(_ANNOUNCED)
    keys = [key for key in written if parse_hijri_month(key) == month] if isinstance(written, dict) else []
    file.set((*_ANNOUNCED, keys[0] if keys else str(month)), day)
    config = file.save(Effect(site=("calendar.announced",)))
    return config, _moves(before, _calendar(config.site), month)


def _calendar(site: Site) -> HijriCalendar:
    return open_calendar(open_sky(site.ephemeris), site.calendar)


def _moves(before: HijriCalendar, after: HijriCalendar, month: HijriMonth) -> list[Move]:
    moves = []
    # Each month is counted from the one before, so once a month stays, all that follow stay too.
    while (old := before.start(month)) != (new := after.start(month)):
        for day in sorted({1, *(day for number, day in DAYS_OF_NOTE if number == month.month)}):
            later = timedelta(days=day - 1)
            moves.append(Move(month, day, DAYS_OF_NOTE.get((month.month, day)), old + later, new + later))
        month += 1
    return moves
