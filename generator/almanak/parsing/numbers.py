"""Numbers as people type them, with a decimal point or a decimal comma."""

import re
import unicodedata

from almanak.errors import InputError
from almanak.messages import _
from almanak.parsing.text import clean, quoted

ELEVATION_RANGE_M = (-500, 9000)

_MINUS = str.maketrans(dict.fromkeys("−–—‐‑‒", "-"))
_NUMBER = re.compile(r"[+-]?(\d{1,15}([.,]\d{1,30})?|[.,]\d{1,30})")
GROUPED = re.compile(r"\d[.,]\d+[.,]\d")
_THOUSANDS = re.compile(r"[1-9][.,]\d{3}")
_WITH_UNIT = re.compile(
    r"([+-]?\d+(?:[.,]\d+)?) ?(menit|mnt|min(ute)?s?|m|mm|['′’°]|derajat|deg(rees?)?)\.?", re.IGNORECASE
)
_METRES = re.compile(r" ?(m|met(er|re)s?) ?(dpl|asl)?\.?$", re.IGNORECASE)


def plain_signs(text: str) -> str:
    """Return the text with the typographic and full-width forms of digits and signs made plain."""
    return unicodedata.normalize("NFKC", clean(text)).translate(_MINUS)


def refuse_unit(text: str) -> None:
    """Refuse a number that is followed by a unit, where the setting already implies one."""
    if number := _WITH_UNIT.fullmatch(plain_signs(text)):
        raise InputError(_("{text} has a unit. Write `{number}` alone.", text=quoted(text), number=number[1]))


def parse_number(text: str) -> float:
    plain = plain_signs(text)
    if _NUMBER.fullmatch(plain):
        return float(plain.replace(",", ".")) + 0.0  # Adding 0.0 turns −0.0 into 0.0.
    refuse_unit(text)
    if GROUPED.search(plain):
        raise InputError(
            _("{text} has grouped digits. Write it with one decimal mark at most.", text=quoted(text))
        )
    raise InputError(_("{text} is not a number. Write one such as 12 or 1.5.", text=quoted(text)))


def parse_integer(text: str) -> int:
    plain = plain_signs(text)
    if not re.fullmatch(r"[+-]?\d{1,15}", plain):
        refuse_unit(text)
        raise InputError(_("{text} is not a whole number. Write one such as 2.", text=quoted(text)))
    return int(plain)


def parse_elevation(text: str) -> float:
    """Read a height above the sea in metres, such as `514`, `514 m` or `514 mdpl`."""
    plain = _METRES.sub("", plain_signs(text))
    if _THOUSANDS.fullmatch(plain):
        thousands = plain[0] + plain[2:]
        raise InputError(
            _(
                "{text} may be {thousands} metres or about {plain}. Write {thousands}, or use fewer "
                "decimals.",
                text=quoted(text),
                thousands=thousands,
                plain=plain[0],
            )
        )
    metres = parse_number(plain)
    lowest, highest = ELEVATION_RANGE_M
    if not lowest <= metres <= highest:
        raise InputError(
            _(
                "{text} is outside {lowest}..{highest}. Give metres above sea level.",
                text=quoted(text),
                lowest=lowest,
                highest=highest,
            )
        )
    return metres


def require_within(lowest: float, highest: float, number: float) -> float:
    if not lowest <= number <= highest:
        raise InputError(
            _(
                "{number} is outside {lowest}..{highest}.",
                number=f"{number:.10g}",
                lowest=f"{lowest:.10g}",
                highest=f"{highest:.10g}",
            )
        )
    return number
