"""`calendar.dates`: the publisher's own dates, which the calendars mark beside the national holidays."""

import re
from contextlib import suppress
from dataclasses import dataclass
from typing import Annotated, Literal

from almanak.config.checking.section import Integer, Section, one_of, parsed, within
from almanak.errors import InputError
from almanak.messages import _
from almanak.parsing.dates import parse_date
from almanak.parsing.hijri_dates import parse_hijri_date
from almanak.parsing.text import clean, quoted

LONGEST_NAME = 60
_HIJRI_YEARS = range(1300, 1600)
_LEAP_YEAR, _HIJRI_YEAR = 2000, 1448

DateKind = Literal["holiday", "leave", "event"]
"""A date is a day off, a day of collective leave, or a day that is only marked."""


@dataclass(frozen=True)
class DateRule:
    """A rule names a Gregorian or a Hijri day. Without a year, the day comes round every year."""

    hijri: bool
    year: int | None
    month: int
    day: int


@dataclass(frozen=True)
class OwnDate:
    name: str
    first: DateRule
    days: int = 1
    kind: DateKind = "event"


def parse_date_rule(text: str) -> DateRule:
    """Read `3 Januari`, `12 Rabiulawal`, `2027-07-12` or `17 Ramadan 1448`."""
    text = clean(text)
    if year := re.search(r"\d{4}", text):
        if int(year[0]) not in _HIJRI_YEARS:
            day = parse_date(text)
            return DateRule(False, day.year, day.month, day.day)
        month, number = parse_hijri_date(text)
        return _hijri_rule(text, month.year, month.month, number)
    # Only a month's name tells the two calendars apart.
    if any(character.isalpha() for character in text):
        with suppress(InputError):
            day = parse_date(f"{text} {_LEAP_YEAR}")
            return DateRule(False, None, day.month, day.day)
        try:
            month, number = parse_hijri_date(f"{text} {_HIJRI_YEAR}")
        except InputError:
            pass
        else:
            return _hijri_rule(text, None, month.month, number)
    raise InputError(
        _(
            "{text} is not a date. For every year, write 3 Januari or 12 Rabiulawal. For one year, write "
            "2027-07-12 or 17 Ramadan 1448.",
            text=quoted(text),
        )
    )


def _hijri_rule(text: str, year: int | None, month: int, day: int) -> DateRule:
    if not 1 <= day <= 30:
        raise InputError(
            _("there is no such date as {text}. A Hijri month has 29 or 30 days.", text=quoted(text))
        )
    return DateRule(True, year, month, day)


def _parse_name(text: str) -> str:
    name = clean(text)
    if not 0 < len(name) <= LONGEST_NAME:
        raise InputError(
            _(
                "{text} does not fit a calendar. Give 1 to {longest_name} characters.",
                text=quoted(name),
                longest_name=LONGEST_NAME,
            )
        )
    return name


class OwnDateSection(Section):
    date: Annotated[DateRule, parsed(parse_date_rule)]
    name: Annotated[str, parsed(_parse_name)]
    days: Annotated[Integer, within(1, 60)] = 1
    kind: Annotated[DateKind, one_of(_("kind"), ("event", "holiday", "leave"))] = "event"

    def resolve(self) -> OwnDate:
        return OwnDate(self.name, self.date, self.days, self.kind)
