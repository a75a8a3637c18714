"""A place's year for today's panel, the screen and the shared timetable, from the results of its tables."""

from collections.abc import Iterable
from datetime import date, timedelta
from functools import lru_cache

import numpy as np

from almanak.config.model import Location
from almanak.falak.clock import Clock, day_number
from almanak.falak.hijri.calendar import HijriCalendar
from almanak.falak.prayer.marks import Mark
from almanak.falak.prayer.night import NIGHT_TIMES
from almanak.falak.prayer.schedule import Schedule
from almanak.lookup.mosque import nights_of
from almanak.publish.browser.scripts import given
from almanak.render import urls
from almanak.render.inputs import Files
from almanak.render.press import Press
from almanak.sky.angles import Floats
from almanak.sky.units import DAY_S
from almanak.wording.prayer.description import describe, describe_iqamah
from almanak.wording.prayer.timetable import (
    announced_iqamah,
    fast_text,
    ramadan_dates,
    ramadans,
    schedule_between,
    year_schedule,
)
from almanak.wording.rashd.rows import best_times_s, best_ways, year_moments
from almanak.wording.where import region_text

# Clocks change on a quarter of an hour, and no zone is two days from UTC.
_ZONE_STEP_S, _ZONE_SPARE_S = 900, 2 * DAY_S


def days_file(press: Press, location: Location, year: int) -> Files:
    schedule = year_schedule(press, location, year)
    spans = (ramadan_dates(press, month) for month in ramadans(press, year))
    days = _run(press, location, schedule) | {
        "method": (schedule.rules.method.name, schedule.rules.changed, schedule.rules.followed_regency),
        "rashd": _best_moments(press, location, year),
        # An imsakiyah is whole even if the site lacks one of its two years.
        "ramadans": [
            _run(press, location, schedule_between(press, location, first, last))
            for first, last in spans
            if first.year != last.year
        ],
        "name": location.place.name,
        "address": location.address,
        "texts": {code: _texts(press.in_language(code), location, schedule) for code in press.site.languages},
    }
    return press.file(urls.days_data(location.slug, year), given(days))


def _run(press: Press, location: Location, schedule: Schedule) -> dict[str, object]:
    def minutes(rows_s: Iterable[Floats]) -> list[str]:
        return [_changes((row - schedule.midnight_s) / 60) for row in rows_s]

    run: dict[str, object] = {
        "firstDay": day_number(schedule.first),
        "zone": _offsets(schedule.clock, schedule.first, schedule.last),
        "months": _hijri_months(press.calendar, schedule.first, schedule.last),
        "times": minutes(schedule.time_s),
        "iqamah": minutes(
            announced_iqamah(press, location, schedule).time_s if location.prayer.iqamah else ()
        ),
        "marks": [
            {index: Mark(row[index]).word for index in np.flatnonzero(row).tolist()} for row in schedule.marks
        ],
    }
    if location.prayer.night:
        nights = nights_of(press.sky, location.place, schedule)
        substituted = np.flatnonzero(nights.substituted).tolist()
        run["night"] = {"names": NIGHT_TIMES, "times": minutes(nights.time_s), "substituted": substituted}
    return run


def _texts(press: Press, location: Location, schedule: Schedule) -> dict[str, str]:
    """Return what a timetable says of the place and its method, in the press's language."""
    lang, place = press.lang, location.place
    iqamah = describe_iqamah(lang, location.prayer.iqamah)
    if iqamah and announced_iqamah(press, location, schedule).held_back.any():
        iqamah += " " + lang.t("prayer.iqamah.held_back")
    return {
        "region": region_text(lang, place),
        "point": f"{lang.latitude(place.latitude_deg)}, {lang.longitude(place.longitude_deg)}",
        "method": describe(lang, schedule.rules).summary,
        "fast": fast_text(lang, schedule.rules),
        "iqamah": iqamah,
    }


def hijri_months(calendar: HijriCalendar, year: int) -> list[tuple[int, int, int, str]]:
    return _hijri_months(calendar, date(year, 1, 1), date(year, 12, 31))


@lru_cache(maxsize=16)
def _hijri_months(calendar: HijriCalendar, first: date, last: date) -> list[tuple[int, int, int, str]]:
    """List the Hijri months of some days and of the day after, whose Hijri date begins on its eve."""
    return [
        (day_number(calendar.start(month)), month.year, month.month, calendar.status(month))
        for month in calendar.months(first, last + timedelta(days=1))
    ]


@lru_cache(maxsize=64)
def _offsets(clock: Clock, first: date, last: date) -> list[tuple[int, int, str]]:
    start_s, stop_s = day_number(first) * DAY_S, (day_number(last) + 1) * DAY_S
    time_s = np.arange(start_s - _ZONE_SPARE_S, stop_s + _ZONE_SPARE_S, _ZONE_STEP_S, dtype=float)
    offset_s = clock.offset_s(time_s)
    changes = np.flatnonzero(np.diff(offset_s, prepend=np.inf))
    return [(int(time_s[at]), int(offset_s[at]), clock.abbreviation(int(time_s[at]))) for at in changes]


def _best_moments(press: Press, location: Location, year: int) -> dict[str, object] | None:
    moments = year_moments(press.sky, location, year)
    if moments is None:
        return None
    return {
        "time": _changes(best_times_s(moments, location.place.clock)),
        "ways": "".join(way or " " for way in best_ways(moments)),
        "poor": (moments.day[moments.best & moments.poor] - moments.days.start).tolist(),
    }


def _changes(values: Floats) -> str:
    """Write each value as its change from the last known one, in a fifth of the bytes: `1290,,,-1,x,1`."""
    known = ~np.isnan(values)
    if not known.any():
        return "x"
    changes = np.diff(np.rint(values[known]).astype(int), prepend=0)
    texts = np.full(len(values), "x", dtype=object)
    texts[known] = [str(change) if change else "" for change in changes.tolist()]
    return ",".join(texts.tolist())
