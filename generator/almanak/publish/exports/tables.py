"""A year's times as CSV, JSON and a workbook."""

import json
from dataclasses import asdict
from datetime import date, datetime, timedelta, timezone
from functools import lru_cache

import numpy as np

from almanak.config.model import Location
from almanak.falak.clock import days_from
from almanak.falak.hijri.calendar import HijriCalendar
from almanak.falak.prayer.night import NIGHT_TIMES
from almanak.falak.prayer.schedule import Schedule
from almanak.falak.prayer.times import PRAYERS, TIMES
from almanak.lookup.mosque import nights_of
from almanak.lookup.prayer import named_marks, public_method
from almanak.publish.exports import workbook
from almanak.publish.exports.remarks import day_remarks
from almanak.render.press import Press
from almanak.sky.angles import Floats
from almanak.wording.clock_time import iso_lines
from almanak.wording.language import Language
from almanak.wording.prayer.cells import clock_minutes, minute_texts, time_names, zone_names
from almanak.wording.prayer.description import describe, describe_iqamah, method_caution
from almanak.wording.prayer.mosque import night_names
from almanak.wording.prayer.timetable import iqamah_of, labelled_days, year_schedule

_PRAYER_ROWS = [TIMES.index(name) for name in PRAYERS]


def csv_file(press: Press, location: Location, year: int) -> str:
    """Return a year's times as CSV. Nothing in it is a user's text, so no cell needs quoting."""
    schedule = year_schedule(press, location, year)
    method = schedule.rules.method.name + (" (modified)" if schedule.rules.changed else "")
    if regency := schedule.rules.followed_regency:
        method += f" ({regency})"
    remarks = day_remarks(schedule)
    iqamah = [f"iqamah_{name}" for name in PRAYERS] if location.prayer.iqamah else []
    night = NIGHT_TIMES if location.prayer.night else ()
    lines = [",".join(["date", *TIMES, *iqamah, *night, "zone", "hijri_date", "method", "notes"])]
    times = minute_texts(schedule.clock_s(_all_times_s(press, location, schedule)), missing="")
    dates, hijri_dates = _iso_dates(press.calendar, year)
    rows = zip(dates, map(",".join, times), zone_names(schedule), hijri_dates, strict=True)
    for column, (day, cells, zone, hijri) in enumerate(rows):
        lines.append(f"{day},{cells},{zone},{hijri},{method},{remarks.get(column, '')}")
    return "\r\n".join(lines) + "\r\n"


def json_file(press: Press, location: Location, year: int) -> str:
    """Return a year's times as JSON, a day to a line, with the keys of `almanak prayer`."""
    schedule, place = year_schedule(press, location, year), location.place
    rules = schedule.rules
    head = {
        "place": {
            key: getattr(place, key)
            for key in ("name", "latitude_deg", "longitude_deg", "elevation_m", "timezone")
        },
        "method": asdict(public_method(rules.method))
        | {
            "modified": rules.changed,
            "adjustments_min": rules.adjustments_min.by_name(),
            "high_latitude": rules.high_latitude,
            "polar": rules.polar,
            "caution": method_caution(press.lang, rules.method) or None,
        },
        "markaz": rules.markaz and rules.markaz._asdict(),
        "followed_regency": rules.followed_regency,
    }
    line = '{"date":"%s",' + "".join(f'"{name}":%s,' for name in TIMES)
    if location.prayer.iqamah:
        line += '"iqamah":{' + ",".join(f'"{name}":%s' for name in PRAYERS) + "},"
    if location.prayer.night:
        line += "".join(f'"{name}":%s,' for name in NIGHT_TIMES)
    line += '"marks":%s}'
    dates = _iso_dates(press.calendar, year)[0]
    marks = ["{}"] * len(dates)
    for column in np.flatnonzero(schedule.marks.any(axis=0)):
        marks[column] = _compact(named_marks(schedule.marks[:, column].tolist()))
    instants = _json_instants(schedule, _all_times_s(press, location, schedule))
    days = ",\n".join(line % day for day in zip(dates, *instants, marks, strict=True))
    return f'{_compact(head)[:-1]},"days":[\n{days}\n]}}\n'


def xlsx_file(press: Press, location: Location, year: int) -> bytes:
    lang, place, schedule = press.lang, location.place, year_schedule(press, location, year)
    names = time_names(lang)
    if location.prayer.iqamah:
        names += [f"{lang.t('prayer.iqamah.name')} {names[row]}" for row in _PRAYER_ROWS]
    if location.prayer.night:
        names += night_names(lang)
    remarks = day_remarks(schedule, lang)
    minutes = clock_minutes(schedule.clock_s(_all_times_s(press, location, schedule)))
    times = [
        *_date_columns(lang, press.calendar, year),
        *(workbook.time_column(*each) for each in zip(names, zip(*minutes, strict=True), strict=True)),
        workbook.text_column(lang.t("common.time_zone"), zone_names(schedule), 12),
    ]
    if remarks:
        times.append(
            workbook.text_column(
                lang.t("exports.notes"), [remarks.get(n, "") for n in range(len(minutes))], 90
            )
        )
    method = describe(lang, schedule.rules)
    about = {
        lang.t("exports.place"): place.name,
        lang.t("common.latitude"): lang.latitude(place.latitude_deg),
        lang.t("common.longitude"): lang.longitude(place.longitude_deg),
        lang.t("common.time_zone"): place.timezone,
        lang.t("prayer.overview.method"): f"{method.summary} {method.notes[0]}",
        lang.t("prayer.iqamah.name"): describe_iqamah(lang, location.prayer.iqamah),
        lang.t("exports.hijri"): lang.t("nav.caveat"),
        lang.t("exports.publisher"): press.site.publisher.name,
    }
    about = {label: text for label, text in about.items() if text}
    return workbook.write(
        {
            f"{lang.t('prayer.overview.title')} {year}": times,
            lang.t("exports.about"): [
                workbook.text_column(lang.t("exports.about"), list(about), 18),
                workbook.text_column(press.site.title, list(about.values()), 90, wrap=True),
            ],
        }
    )


@lru_cache(maxsize=16)
def _date_columns(lang: Language, calendar: HijriCalendar, year: int) -> list[workbook.Column]:
    days = labelled_days(lang, calendar, date(year, 1, 1), date(year, 12, 31))
    hijri = [lang.hijri(day.hijri.year, day.hijri.month, day.hijri.day) for day in days]
    return [
        workbook.date_column(lang.t("prayer.date"), [day.date for day in days]),
        workbook.text_column(lang.t("prayer.weekday"), [day.weekday for day in days], 12),
        workbook.text_column(lang.t("exports.hijri"), hijri, 26),
    ]


@lru_cache(maxsize=16)
def _iso_dates(calendar: HijriCalendar, year: int) -> tuple[list[str], list[str]]:
    """Return a year's Gregorian dates and its Hijri ones, each written as in `2027-01-31`."""
    first, last = date(year, 1, 1), date(year, 12, 31)
    hijri = [f"{day.year}-{day.month:02}-{day.day:02}" for day in calendar.hijri_dates(first, last)]
    return list(map(str, days_from(first, last))), hijri


def _all_times_s(press: Press, location: Location, schedule: Schedule) -> Floats:
    """Return the schedule's rows, then the five iqamahs and the night's times if the place has them."""
    rows_s = [schedule.time_s]
    if location.prayer.iqamah:
        rows_s.append(iqamah_of(press, location, schedule).time_s[_PRAYER_ROWS])
    if location.prayer.night:
        rows_s.append(nights_of(press.sky, location.place, schedule).time_s)
    return np.vstack(rows_s)


def _json_instants(schedule: Schedule, time_s: Floats) -> list[list[str]]:
    offset_s, known = schedule.clock.offset_s(time_s), ~np.isnan(time_s)
    texts = np.full(time_s.shape, "null", dtype=object)
    for offset in set(offset_s[known].tolist()):
        zone = datetime(2000, 1, 1, tzinfo=timezone(timedelta(seconds=offset))).isoformat()[19:]
        chosen = (offset_s == offset) & known
        texts[chosen] = (
            ('"' + iso_lines(time_s[chosen] + offset)).replace("\n", f'{zone}"\n"').split("\n")[:-1]
        )
    rows: list[list[str]] = texts.tolist()
    return rows


def _compact(value: object) -> str:
    return json.dumps(value, ensure_ascii=False, separators=(",", ":"))
