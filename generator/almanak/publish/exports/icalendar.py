"""One calendar of the years' prayers, and of Imsak in Ramadan, as RFC 5545 has it."""

import re
from datetime import date, datetime, timedelta
from functools import lru_cache, partial
from hashlib import sha256

import numpy as np
from numpy.typing import NDArray

from almanak.config.model import Location
from almanak.falak.clock import days_from
from almanak.falak.hijri.calendar import HijriCalendar
from almanak.falak.hijri_month import RAMADAN
from almanak.falak.prayer.marks import Mark
from almanak.falak.prayer.times import IMSAK, PRAYERS, TIMES
from almanak.render.press import Press
from almanak.wording.clock_time import Shown, clock_texts, iso_lines
from almanak.wording.language import Language
from almanak.wording.prayer.cells import SUBSTITUTED
from almanak.wording.prayer.description import describe
from almanak.wording.prayer.timetable import announced_iqamah, year_schedule

_LONGEST_LINE_BYTES = 75
_NO_SEPARATORS = str.maketrans("", "", "-:")
MOST_BYTES = 1_000_000
"""Google Calendar refuses a file that is larger than this."""
_ROWS = [IMSAK, *(TIMES.index(name) for name in PRAYERS)]


def icalendar_file(press: Press, location: Location) -> bytes:
    lang = press.lang
    name = f"{lang.t('prayer.overview.title')} · {location.place.name}"
    summary = describe(lang, year_schedule(press, location, press.site.years[0]).rules).summary
    head = "".join(
        [
            "BEGIN:VCALENDAR\r\nVERSION:2.0\r\nPRODID:-//Almanak Falak//Prayer times//EN\r\n",
            *(_property(key, name) for key in ("NAME", "X-WR-CALNAME")),
            *(_property(key, summary) for key in ("DESCRIPTION", "X-WR-CALDESC")),
            "REFRESH-INTERVAL;VALUE=DURATION:P1W\r\n",
        ]
    ).encode()
    end = b"END:VCALENDAR\r\n"
    return head + _years_that_fit(press, location, MOST_BYTES - len(head + end)) + end


def _years_that_fit(press: Press, location: Location, room_bytes: int) -> bytes:
    """Return the events of as many years as fit: the coming years first, then the latest past ones."""
    site = press.site
    # A place that never had a held year has no subscribers who could lose it.
    held = [year for year in site.held_years if year in location.dropped_years]
    coming = sorted(held + [year for year in site.years if year >= site.present_year])
    past = [year for year in reversed(site.years) if year < site.present_year]
    kept: dict[int, bytes] = {}
    for year in coming + past:
        events = _events(press, location, year).encode()
        room_bytes -= len(events)
        if room_bytes < 0 and kept:
            break
        kept[year] = events
    return b"".join(kept[year] for year in sorted(kept))


def _events(press: Press, location: Location, year: int) -> str:
    """Return events in UTC, which all calendars read alike. A UID depends only on place, date and prayer."""
    lang, schedule = press.lang, year_schedule(press, location, year)
    heads, in_ramadan = _days(press.calendar, year)
    wanted = np.zeros(schedule.time_s.shape, dtype=bool)
    wanted[_ROWS] = ~np.isnan(schedule.time_s[_ROWS])
    wanted[IMSAK] &= in_ramadan
    columns, rows = np.nonzero(wanted.T)
    starts = iso_lines(schedule.time_s[rows, columns]).translate(_NO_SEPARATORS).split()
    place = sha256((location.first_slug or location.slug).encode()).hexdigest()[:10]
    # The stamp must grow with each revision, and must not be the time of the build. It starts a second after
    # that of release 1.0, whose subscribers may have other times and whose revisions nobody counted.
    stamp = datetime(year, 1, 1) + timedelta(seconds=location.revision + 1)
    sequence = f"SEQUENCE:{location.revision}\r\n" if location.revision else ""
    middles = [f"-{name}@{place}\r\nDTSTAMP:{stamp:%Y%m%dT%H%M%S}Z\r\n{sequence}DTSTART:" for name in TIMES]
    plain = [_ending(lang, row, 0, "") for row in range(len(TIMES))]
    events = np.empty((len(rows), 4), dtype=object)
    events[:, 0], events[:, 1] = heads[columns], np.array(middles, dtype=object)[rows]
    events[:, 2], events[:, 3] = starts, np.array(plain, dtype=object)[rows]
    if location.prayer.iqamah or schedule.marks.any():
        iqamah_s = schedule.clock_s(announced_iqamah(press, location, schedule).time_s)
        iqamahs = clock_texts(iqamah_s[rows, columns], Shown.NEAREST_MINUTE).tolist()
        marks = schedule.marks[rows, columns].tolist()
        events[:, 3] = list(map(partial(_ending, lang), rows.tolist(), marks, iqamahs))
    return "".join(events.ravel().tolist())


@lru_cache(maxsize=16)
def _days(calendar: HijriCalendar, year: int) -> tuple[NDArray[np.object_], NDArray[np.bool_]]:
    """Return how the events of each day of a year begin, and whether the day is in Ramadan."""
    first, last = date(year, 1, 1), date(year, 12, 31)
    heads = [f"BEGIN:VEVENT\r\nUID:{day:%Y%m%d}" for day in days_from(first, last)]
    in_ramadan = [day.month == RAMADAN for day in calendar.hijri_dates(first, last)]
    return np.array(heads, dtype=object), np.array(in_ramadan)


@lru_cache(maxsize=1024)
def _ending(lang: Language, row: int, mark: int, iqamah: str) -> str:
    """Return all that follows the digits of an event's start."""
    summary, notes = lang.t(f"prayer.times.{TIMES[row]}"), []
    if mark:
        summary += SUBSTITUTED
        notes.append(f"{SUBSTITUTED} {lang.t(f'prayer.marks.{Mark(mark).word}')}")
    if iqamah:
        notes.append(f"{lang.t('prayer.iqamah.name')} {iqamah}")
    description = _property("DESCRIPTION", "\n".join(notes)) if notes else ""
    return f"Z\r\nDURATION:PT5M\r\n{_property('SUMMARY', summary)}{description}END:VEVENT\r\n"


def _property(name: str, text: str) -> str:
    """Return a line of text, escaped, and folded between characters."""
    text = re.sub(r"[\\;,]", r"\\\g<0>", text)
    text = re.sub(r"[\x00-\x1f\x7f]", " ", re.sub(r"\r\n|[\r\n]", r"\\n", text))
    rest, lines = f"{name}:{text}", []
    while len(encoded := rest.encode()) > _LONGEST_LINE_BYTES:
        lines.append(encoded[:_LONGEST_LINE_BYTES].decode(errors="ignore"))
        rest = " " + rest[len(lines[-1]) :]
    return "\r\n".join([*lines, rest, ""])
