"""Hijri months and dates as people write them."""

import re

from almanak.errors import InputError
from almanak.falak.hijri_month import HijriMonth
from almanak.messages import _
from almanak.parsing.numbers import plain_signs
from almanak.parsing.text import quoted

# Matched against a name's letters alone.
_SPELLINGS = (
    "muh[ao]rr?[ao]m",
    "sh?[ao][fp]ar",
    "r[ao]bi[aiu]?l?aww?al|r[ao]bii",
    "r[ao]bi[aiu]?(l|t[hs]?)?(akhir|t[hs]ani)|r[ao]biii",
    "jumad[aiu]*l?(ula|aww?al)|jumadai",
    "jumad[aiu]*(l|t[hs]?)?(akhir(ah?)?|t[hs]ani(yah?)?)|jumadaii",
    "r[aeo]j[ae]b",
    "s[hy]ak?a?ban",
    "r[ao]m[ao]d[hl]?[ao]n",
    "s[hy]aww?al",
    "(dh|dz|z)ua?l(qa?[ai]|ka[ei]|qo)dah?",
    "(dh|dz|z)ua?lhijj?ah?",
)
_MONTH_FORMS = (r"(?P<year>\d{1,4})[-/.](?P<month>\d\d?)", r"(?P<month>\d\d?|\D+?)[-/., ]+(?P<year>\d{3,4})")
_DATE_FORMS = (
    r"(?P<year>\d{3,4})[-/.](?P<month>\d\d?)[-/.](?P<day>\d\d?)",
    r"(?P<day>\d\d?)[-/. ]+(?P<month>\d\d?|\D+?)[-/., ]+(?P<year>\d{3,4})",
)


def parse_hijri_month(text: str) -> HijriMonth:
    """Read a Hijri month such as `1448-09`, `9/1448` or `Ramadan 1448`."""
    return _read(
        text,
        _MONTH_FORMS,
        _("{text} is not a Hijri month. Write 1448-09 or Ramadan 1448.", text=quoted(text)),
    )[0]


def parse_hijri_date(text: str) -> tuple[HijriMonth, int]:
    """Return the month and its day, from `1448-09-17`, `17/9/1448` or `17 Ramadan 1448 H`."""
    month, found = _read(
        text,
        _DATE_FORMS,
        _("{text} is not a Hijri date. Write 1448-09-17 or 17 Ramadan 1448.", text=quoted(text)),
    )
    return month, int(found["day"])


def _read(text: str, forms: tuple[str, ...], refusal: str) -> tuple[HijriMonth, re.Match[str]]:
    plain = plain_signs(text[:100]).lower()
    for form in forms:
        if found := re.fullmatch(form + r"(?: ?a?h\.?)?", plain):
            number = int(found["month"]) if found["month"].isdecimal() else _named_month(found["month"])
            if 1 <= number <= 12 and int(found["year"]) > 0:
                return HijriMonth(int(found["year"]), number), found
    raise InputError(refusal)


def _named_month(name: str) -> int:
    """Return the number of the month with this name, or 0 if there is none."""
    letters = re.sub("[^a-z]", "", name)
    return next((number for number, form in enumerate(_SPELLINGS, 1) if re.fullmatch(form, letters)), 0)
