"""The twelve monthly files that Mawaqit's mosque screens import."""

from datetime import datetime, time, timedelta

import numpy as np

from almanak.config.model import Location
from almanak.falak.prayer.schedule import Schedule
from almanak.falak.prayer.times import ASR, DHUHR, FAJR, ISHA, MAGHRIB, SUNRISE
from almanak.messages import _
from almanak.publish.exports.remarks import day_remarks
from almanak.render import urls
from almanak.render.inputs import Files
from almanak.render.press import Press
from almanak.sky.angles import Floats
from almanak.wording.prayer.cells import minute_texts
from almanak.wording.prayer.description import describe
from almanak.wording.prayer.timetable import year_schedule

MAWAQIT_EXPORTS = ("mawaqit", "mawaqit-standard")
_HEADER = "Day,Fajr,Shuruk,Duhr,Asr,Maghrib,Isha"
_TROPIC_DEG = 23.4
_ROWS = [FAJR, SUNRISE, DHUHR, ASR, MAGHRIB, ISHA]


def mawaqit_files(press: Press, location: Location, year: int, export: str) -> Files:
    """Make Mawaqit's files, and a text file with the marks and the method, for which they have no room."""
    lang, schedule = press.lang, year_schedule(press, location, year)
    notes = [
        f"{location.place.name}, {year}",
        lang.t(f"exports.{export}.note"),
        describe(lang, schedule.rules).summary,
        *(f"{schedule.days[column]}  {text}" for column, text in day_remarks(schedule, lang).items()),
    ]
    # Browsers take a text file for UTF-8 only by its byte-order mark.
    files = press.file(urls.mawaqit_notes(location.slug, year, export), "\ufeff" + "\r\n".join([*notes, ""]))
    if press.prefix:
        return files
    time_s = schedule.time_s[_ROWS]
    check_mawaqit(press, location, year)
    clock_s = schedule.clock_s(time_s) if export == "mawaqit" else _standard_s(schedule, time_s)
    months = {month: [_HEADER] for month in range(1, 13)}
    for day, cells in zip(schedule.days, minute_texts(clock_s, missing=""), strict=True):
        months[day.month].append(",".join([str(day.day), *cells]))
    for month, lines in months.items():
        files |= press.file(urls.mawaqit_month(location.slug, year, export, month), "\r\n".join([*lines, ""]))
    return files


def check_mawaqit(press: Press, location: Location, year: int) -> None:
    """Warn if the site exports Mawaqit's files, and this place's would be incomplete or an hour late."""
    exports = set(MAWAQIT_EXPORTS) & set(press.site.exports)
    if not exports or abs(location.place.latitude_deg) < _TROPIC_DEG:
        return
    schedule = year_schedule(press, location, year)
    time_s = schedule.time_s[_ROWS]
    if missing := int(np.isnan(time_s).any(axis=0).sum()):
        press.warn_of(
            location,
            _(
                "Mawaqit's files have empty times on {missing} days of {year}. Choose `polar` and "
                "`high_latitude` rules under `prayer:` to fill them.",
                missing=missing,
                year=year,
            ).coded("mawaqit-gaps"),
        )
    if (
        location.place.timezone.startswith("Europe/")
        and "mawaqit-standard" not in exports
        and not np.array_equal(schedule.clock_s(time_s), _standard_s(schedule, time_s), equal_nan=True)
    ):
        press.warn_of(
            location,
            _(
                "in Europe Mawaqit always adds summer time itself, so the `mawaqit` files would be "
                "an hour late. Add `mawaqit-standard` to `exports:`.",
            ).coded("mawaqit-summer-time"),
        )


def _standard_s(schedule: Schedule, time_s: Floats) -> Floats:
    """Return readings by winter's clock all year. That is the lowest offset, even in Ireland's odd rules."""
    noons = [datetime.combine(day, time(12), schedule.clock.tzinfo) for day in schedule.days]
    if not any(noon.dst() for noon in noons):
        return schedule.clock_s(time_s)
    return time_s + min(noon.utcoffset() or timedelta() for noon in noons).total_seconds()
