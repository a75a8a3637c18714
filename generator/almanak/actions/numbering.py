"""The next certificate's number, in the pattern that the office already uses."""

import re
from datetime import date
from itertools import count

from almanak.config.certificates.records import certificate_slug
from almanak.config.model import Config

_ROMAN_MONTHS = ("I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII")
_YEAR = re.compile(r"(?<!\d)(?:19|20)\d\d(?!\d)")
_MONTH_AT_END = re.compile(rf"(?<=/)(?:{'|'.join(_ROMAN_MONTHS)}|0[1-9]|1[0-2])(?=/$)")


def next_number(config: Config, today: date) -> str:
    """Return a number that no certificate has had, to follow that of the latest one measured.

    Its first run of digits, apart from the year, is the count. A year, and a month just before the year,
    become today's, and the count starts again each year: `017/AK/XII/2026` leads to `001/AK/I/2027`.
    """
    real = sorted(
        (each for each in config.certificates if not each.sample), key=lambda each: str(each.measured)
    )
    before, digits, after = _parts(real[-1].number if real else f"000/AK/{today.year}", today)
    numbers = [*(each.number for each in real), *(each.number for each in config.withdrawals)]
    counts = [
        int(parts[1])
        for number in numbers
        if (parts := _parts(number, today))[::2] == (before, after) and _year(number) in (None, today.year)
    ]
    taken = taken_slugs(config)
    candidates = (f"{before}{each:0{len(digits)}}{after}" for each in count(max(counts, default=0) + 1))
    return next(number for number in candidates if certificate_slug(number) not in taken)


def taken_slugs(config: Config) -> set[str]:
    """Return the slug of every number that is in use or has ever been issued."""
    in_use = {each.slug for each in config.certificates} | {each.slug for each in config.withdrawals}
    return in_use | config.published.certificates.keys()


def _find_year(number: str) -> re.Match[str] | None:
    """Return the last thing that looks like a year, unless the number has no other digits to count with."""
    years = list(_YEAR.finditer(number))
    return years[-1] if years and len(re.findall(r"\d+", number)) > 1 else None


def _year(number: str) -> int | None:
    return int(found[0]) if (found := _find_year(number)) else None


def _parts(number: str, today: date) -> tuple[str, str, str]:
    """Return what stands before the count, the count, and what stands after it, all dated `today`."""
    year_at = None
    if year := _find_year(number):
        head = number[: year.start()]
        month = _MONTH_AT_END.search(head)
        if month and re.search(r"\d", head[: month.start()]):
            written = f"{today.month:02}" if month[0].isdecimal() else _ROMAN_MONTHS[today.month - 1]
            head = f"{head[: month.start()]}{written}/"
        number, year_at = f"{head}{today.year}{number[year.end() :]}", len(head)
    found = next((run for run in re.finditer(r"\d+", number) if run.start() != year_at), None)
    return (number[: found.start()], found[0], number[found.end() :]) if found else (f"{number}-", "0", "")
