"""Dates and times as people write them. Unless the year comes first, the day does."""

import re
from datetime import date, datetime, time

from almanak.errors import InputError
from almanak.falak.clock import EPOCH, Clock
from almanak.messages import _
from almanak.parsing.numbers import plain_signs
from almanak.parsing.text import quoted
from almanak.parsing.zones import parse_zone

_MONTH_NAMES = (
    "januari january jan",
    "februari february pebruari feb peb",
    "maret march mar mrt",
    "april apr",
    "mei may",
    "juni june jun",
    "juli july jul",
    "agustus august agu ags agt agst aug",
    "september sept sep",
    "oktober october okt oct",
    "november nopember nov nop",
    "desember december des dec",
)
_WEEKDAY_NAMES = (
    "senin monday mon",
    "selasa tuesday tue",
    "rabu wednesday wed",
    "kamis thursday thu",
    "jumat jum'at jum’at friday fri",
    "sabtu saturday sat",
    "ahad minggu sunday sun",
)
_MONTHS = {name: number for number, names in enumerate(_MONTH_NAMES, 1) for name in names.split()}
_WEEKDAYS = {name: number for number, names in enumerate(_WEEKDAY_NAMES) for name in names.split()}

_DATE_FORMS = (
    r"(?P<year>\d{4})[-/.](?P<month>\d\d?)[-/.](?P<day>\d\d?)",
    r"(?P<day>\d\d?)[-/. ]+(?P<month>\d\d?|[a-z]+)[-/., ]+(?P<year>\d{4})",
    r"(?P<month>[a-z]+)\.? (?P<day>\d\d?),? (?P<year>\d{4})",
)
_TIME = r"(\d\d?)[:.](\d\d)(?:[:.](\d\d)(?:[.,](\d{1,6}))?)?(?: ?([ap])m)?"
_DATE_AND_TIME = re.compile(
    rf"(?P<date>.*?\d)(?:t|,? (?:pukul |pkl\.? |jam |at )?)(?P<time>{_TIME}) ?(?P<zone>[a-z+-].*)?"
)


def parse_date(text: str) -> date:
    """Read a date such as `2027-01-15`, `15/01/2027`, `15 Januari 2027` or `Jumat, 15 Jan 2027`."""
    plain = plain_signs(text).lower()
    first, _space, rest = plain.partition(" ")
    weekday = _WEEKDAYS.get(first.rstrip(","))
    forms = (re.fullmatch(form, plain if weekday is None else rest) for form in _DATE_FORMS)
    found = next(filter(None, forms), None)
    if not found or not (found["month"].isdecimal() or found["month"] in _MONTHS):
        raise InputError(
            _("{text} is not a date. Write 2027-01-15, 15/01/2027 or 15 Januari 2027.", text=quoted(text))
        )
    month = _MONTHS.get(found["month"]) or int(found["month"])
    try:
        day = date(int(found["year"]), month, int(found["day"]))
    except ValueError:
        remedy = (
            _("Write year-month-day or day/month/year.") if month > 12 else _("Check the day and the month.")
        )
        raise InputError(
            _("there is no such date as {text}. {remedy}", text=quoted(text), remedy=remedy)
        ) from None
    if weekday not in (None, day.weekday()):
        actual = _WEEKDAY_NAMES[day.weekday()].split()[0].title()
        raise InputError(
            _(
                "{text} has the wrong weekday: {day} is {actual}. Mend one or the other.",
                text=quoted(text),
                day=day,
                actual=actual,
            )
        )
    return day


def parse_time(text: str) -> time:
    """Read a time of day such as `10:00`, `10.00` or `14:39:24.9`."""
    if found := re.fullmatch(_TIME, plain_signs(text).lower()):
        hour, minute, second = int(found[1]), int(found[2]), int(found[3] or 0)
        if (1 <= hour <= 12 if found[5] else hour < 24) and minute < 60 and second < 60:
            if found[5]:
                hour = hour % 12 + (12 if found[5] == "p" else 0)
            return time(hour, minute, second, int((found[4] or "").ljust(6, "0")))
    raise InputError(_("{text} is not a time of day. Write it as 09:30 or 14:05:30.", text=quoted(text)))


def parse_datetime(text: str) -> datetime:
    """Read a date and a time. The result is naive unless a zone follows, such as `WIB`, `Z` or `+07:00`."""
    found = _DATE_AND_TIME.fullmatch(plain_signs(text[:200]).lower())
    if not found:
        raise InputError(
            _("{text} is not a date with a time. Write it as 2027-01-15 10:00.", text=quoted(text))
        )
    zone = found["zone"] and Clock("UTC" if found["zone"] == "z" else parse_zone(found["zone"])).tzinfo
    return datetime.combine(parse_date(found["date"]), parse_time(found["time"]), zone or None)


def parse_date_or_datetime(text: str) -> date | datetime:
    return (
        parse_datetime(text)
        if _DATE_AND_TIME.fullmatch(plain_signs(text[:200]).lower())
        else parse_date(text)
    )


def localize(moment: datetime, clock: Clock) -> datetime:
    """Return the moment as `clock` shows it. A naive one is that clock's reading, and must occur once."""
    if moment.tzinfo is None:
        moment = moment.replace(tzinfo=clock.tzinfo)
    if moment.replace(fold=0).utcoffset() != moment.replace(fold=1).utcoffset():
        raise InputError(
            _(
                "the clocks of {zone} skip or repeat {moment}. Add the UTC offset, as in 02:30+01:00.",
                zone=clock.zone,
                moment=f"{moment:%Y-%m-%d %H:%M}",
            )
        )
    return clock.datetime((moment - EPOCH).total_seconds())
