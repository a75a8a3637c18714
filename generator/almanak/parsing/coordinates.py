"""Latitudes and longitudes as books, maps and spreadsheets write them."""

import re
from dataclasses import dataclass
from decimal import Decimal

from almanak.errors import InputError
from almanak.messages import _
from almanak.parsing.numbers import GROUPED, plain_signs
from almanak.parsing.pins import is_pin, pin_texts
from almanak.parsing.text import clean, quoted


@dataclass(frozen=True)
class _Axis:
    name: str
    limit_deg: int
    positive: tuple[str, ...]
    negative: tuple[str, ...]
    examples: str


_LATITUDE = _Axis(
    _("latitude"),
    90,
    ("n", "u", "lu", "north", "utara", "lintangutara"),
    ("s", "ls", "south", "selatan", "lintangselatan"),
    _("-6.9175 or 6° 55' 3\" LS"),
)
_LONGITUDE = _Axis(
    _("longitude"),
    180,
    ("e", "t", "bt", "east", "timur", "bujurtimur"),
    ("w", "b", "bb", "west", "barat", "bujurbarat"),
    _("110.4 or 110° 24' BT"),
)
_ANGLE = _Axis(_("number of degrees"), 360, (), (), _("294.5089 or 294° 30' 32\""))

_LONGEST = 100
_MARKS = str.maketrans(
    dict.fromkeys("º˚⁰ᵒ", "°") | dict.fromkeys("′’‘´`ʹʼ", "'") | dict.fromkeys("″”“ʺ", '"')
)
_PART = r"\d+(?:[.,]\d+)?"
_PLAIN_DECIMAL = re.compile(r"-?[0-9]{1,3}\.[0-9]{1,20}")
_FORM = re.compile(
    rf"""(?P<before>[a-z][a-z. ]*?)?\ ?(?P<sign>[+-])?\ ?
    (?P<degrees>{_PART})(?![\d.,])\ ?[°:]?\ ?
    (?:(?P<minutes>{_PART})(?![\d.,]|\ ?")\ ?[':]?\ ?)?
    (?:(?P<seconds>{_PART})(?![\d.,])\ ?"?\ ?)?
    (?P<after>[a-z][a-z. ]*)?""",
    re.VERBOSE,
)
# From the surest separator to the least sure. A comma between two whole numbers is a decimal comma.
_SEPARATORS = (r" ?[;/|] ?", r" ?, | ,", " ", r"(?<=\D),|,(?=\D|\d+[.,°])")


def parse_latitude(text: str) -> float:
    """Read a latitude in degrees, north positive."""
    return _parse(text, _LATITUDE, _LONGITUDE)


def parse_longitude(text: str) -> float:
    """Read a longitude in degrees, east positive."""
    return _parse(text, _LONGITUDE, _LATITUDE)


def parse_angle(text: str) -> float:
    """Read a signed angle in degrees, written like a coordinate but with no hemisphere."""
    return _parse(text, _ANGLE, _ANGLE)


def parse_azimuth(text: str) -> float:
    """Read an azimuth in degrees, clockwise from north."""
    azimuth_deg = parse_angle(text)
    if azimuth_deg < 0:
        raise InputError(_("{text} is negative. Count clockwise from north, 0 to 360.", text=quoted(text)))
    return azimuth_deg % 360


def last_digit_arcsec(text: str) -> float:
    """Return how finely a well-formed angle is written: 0.01 for 7° 1′ 19.32″, and 360 for 7.1."""
    form = _FORM.fullmatch(plain_angle(text))
    parts = {1: form["seconds"], 60: form["minutes"], 3600: form["degrees"]} if form else {}
    unit, digits = next((unit, digits) for unit, digits in parts.items() if digits)
    return float(unit / 10 ** len(digits.replace(",", ".").partition(".")[2]))


def parse_pair(text: str) -> tuple[float, float]:
    """Read a latitude and a longitude from one text, as a map copies them: a pair, a link or WKT."""
    if is_pin(pin := clean(text)):
        latitude, longitude = pin_texts(pin)
        return parse_latitude(latitude), parse_longitude(longitude)
    plain = plain_angle(text).strip("()[] ")
    mistake = None
    for separator in _SEPARATORS if len(plain) <= _LONGEST else ():
        halves = [(plain[: gap.start()], plain[gap.end() :]) for gap in re.finditer(separator, plain)]
        readings = set()
        for first, second in halves:
            try:
                readings.add((parse_latitude(first), parse_longitude(second)))
            except InputError as error:
                mistake = mistake or (error if len(halves) == 1 else None)
        if len(readings) == 1:
            return readings.pop()
        if readings or mistake:
            break
    raise mistake or InputError(
        _(
            "{text} is not clearly a latitude and a longitude. Write a pair such as -6.9175, 110.4.",
            text=quoted(text),
        )
    )


def has_bare_latitude(text: str) -> bool:
    """Tell whether a latitude or a pair leaves north unsaid, so that a minus sign may have been lost."""
    plain = plain_angle(text).lstrip("([ ")
    said = re.findall("[a-z]+", plain.replace(".", ""))
    return plain[:1].isdecimal() and not any(word in _LATITUDE.positive + _LATITUDE.negative for word in said)


def looks_like_coordinates(text: str) -> bool:
    """Tell whether the text is meant as a pair of coordinates, not as a name or a code of the gazetteer."""
    if is_pin(text):
        return True
    plain = plain_angle(text)
    known = _LATITUDE.positive + _LATITUDE.negative + _LONGITUDE.positive + _LONGITUDE.negative
    return (
        len(re.findall(r"\d+", plain)) >= 2
        and not re.fullmatch(r"\d\d([.,]\d+)+", plain)
        and all(word in known for word in re.findall(r"[^\W\d]+", plain))
    )


def hemispheres(axis: str) -> tuple[str, ...]:
    """Return the hemisphere words of the `latitude` or the `longitude`, in lower case, without spaces."""
    named = _LATITUDE if axis == _LATITUDE.name else _LONGITUDE
    return named.positive + named.negative


def plain_angle(text: str) -> str:
    """Return an angle's text in lower case, with plain °, ' and " for its marks."""
    plain = plain_signs(text.translate(_MARKS)).lower().replace("''", '"')
    if re.fullmatch(r"[+-]?\d([.,]\d+)?e[+-]\d\d?", plain):  # A spreadsheet's scientific format.
        return format(Decimal(plain.replace(",", ".")), "f")
    plain = re.sub(r"(?<=\d) ?o(?![a-z])", "°", plain)
    # Astronomers put the unit's mark before the decimals: 19".32.
    return re.sub(r"""(?<=\d)([°'"])([.,]\d+)(?![\d.,°'"]| \d)""", r"\2\1", plain)


def _parse(text: str, axis: _Axis, other: _Axis) -> float:
    if _PLAIN_DECIMAL.fullmatch(text) and abs(float(text)) <= axis.limit_deg:  # Most of a long list is so.
        return float(text) + 0.0
    plain = plain_angle(text)
    form = _FORM.fullmatch(plain) if len(plain) <= _LONGEST else None
    unreadable = _(
        "{text} is not a {name}. Write it as {examples}.",
        text=quoted(text),
        name=axis.name,
        examples=axis.examples,
    )
    if form is None:
        if GROUPED.search(plain):
            raise InputError(
                _(
                    "{text} has grouped digits, as a spreadsheet writes them when it misreads a decimal "
                    "mark. Retype it as {examples}, in a column formatted as text.",
                    text=quoted(text),
                    examples=axis.examples,
                )
            )
        raise InputError(unreadable)

    side = re.sub("[. ]", "", form["before"] or form["after"] or "")
    if side in other.positive + other.negative:
        raise InputError(
            _("{text} is a {name}. Are latitude and longitude swapped?", text=quoted(text), name=other.name)
        )
    if (form["before"] and form["after"]) or side not in ("", *axis.positive, *axis.negative):
        raise InputError(unreadable)
    if (form["sign"] == "-" and side in axis.positive) or (form["sign"] == "+" and side in axis.negative):
        raise InputError(
            _("in {text} the sign and the hemisphere disagree. Keep the right one.", text=quoted(text))
        )

    parts = [form["degrees"], form["minutes"], form["seconds"]]
    if not all(part.isdecimal() for part in [part for part in parts if part][:-1]):
        raise InputError(unreadable)
    degrees, minutes, seconds = (float((part or "0").replace(",", ".")) for part in parts)
    # Printed tables round 59.6′ to 60′ without carrying it, so exactly 60 is allowed.
    for unit, amount in ((_("minutes"), minutes), (_("seconds"), seconds)):
        if amount > 60:
            raise InputError(
                _("{text} has {unit} above 60. Check it against its source.", text=quoted(text), unit=unit)
            )

    size_deg = degrees + minutes / 60 + seconds / 3600
    if size_deg > axis.limit_deg:
        swapped = size_deg <= other.limit_deg
        remedy = _("Are latitude and longitude swapped?") if swapped else _("Was a decimal mark lost?")
        if axis is _ANGLE:
            raise InputError(_("{text} is over 360. {remedy}", text=quoted(text), remedy=remedy))
        if size_deg <= 360 and axis is _LONGITUDE:
            remedy = _("Write a western longitude with a minus sign.")
        if 100_000 <= size_deg <= 10_000_000:
            remedy = _("Was a decimal mark lost? If these are metres, as in UTM, export degrees of WGS 84.")
        raise InputError(
            _(
                "{text} is outside -{limit_deg}..{limit_deg}. {remedy}",
                text=quoted(text),
                limit_deg=axis.limit_deg,
                remedy=remedy,
            )
        )
    # Adding 0.0 turns −0.0 into 0.0, which prints without a sign.
    return (-size_deg if form["sign"] == "-" or side in axis.negative else size_deg) + 0.0
