"""The point in a link to a map, or in the WKT that mapping programs write. No link is ever followed."""

import re
from urllib.parse import unquote

from almanak.errors import InputError
from almanak.messages import _
from almanak.parsing.text import quoted

_LONGEST = 4000
_LINK = re.compile(
    r"(?i)\bhttps?://|\bgeo:-?\d|\b(?:www|maps)\.\w+\.[\w.]+/|\b(?:goo\.gl|google\.[\w.]+|bit\.ly|s\.id)/"
)
_SHORT_LINK = re.compile(
    r"(?i)\b(goo\.gl|g\.co|g\.page|share\.google|bit\.ly|s\.id|tinyurl\.com|osm\.org/go)/"
)
_SHAPE = re.compile(
    r"(?i)(?:SRID=\d+; ?)?((?:MULTI)?(?:POINT|POLYGON|LINESTRING)|GEOMETRYCOLLECTION) ?Z?M? ?(\(|$)"
)
_NUMBER = r"(-?\d+(?:\.\d+)?)"
_WKT_POINT = re.compile(rf"[^(]*\(+ ?{_NUMBER} {_NUMBER}(?: [-\d.]+){{0,2}} ?\)+")
_PAIR = rf"{_NUMBER} ?, *{_NUMBER}(?![\d.]| ?,? ?[A-Za-z])"
# From the surest. Google's @latitude,longitude and ll= are only the middle of the screen.
_PINS = (
    rf".*!8m2!3d{_NUMBER}!4d{_NUMBER}",
    rf"!3d{_NUMBER}!4d{_NUMBER}",
    rf"[?&](?:q|query|destination|daddr|coordinate)=(?:loc: ?)?{_PAIR}",
    rf"[?&]mlat={_NUMBER}&mlon={_NUMBER}",
    rf"/maps/(?:place|search)/{_PAIR}",
    r"""(?:/maps/(?:place|search)/|[?&]q=)(\d+°[\d.'"]+[NS]) (\d+°[\d.'"]+[EW])""",
    rf"(?:apple|waze)\.com/.*[?&](?:ll=|to=ll\.){_PAIR}",
    rf"geo:(?!0,0\?){_PAIR}",
)
_HOW = _(
    "press and hold on the building (on a computer, right-click it), and copy the coordinates that appear."
)


def is_pin(text: str) -> bool:
    """Tell whether the text is a link or a WKT shape, whether or not it has a point."""
    return bool(_LINK.search(text[:_LONGEST]) or _SHAPE.match(text))


def pin_texts(text: str) -> tuple[str, str]:
    """Return the latitude and the longitude in a link or in WKT, as they are written there."""
    if shape := _SHAPE.match(text):
        if "POINT" in shape[1].upper() and (point := _WKT_POINT.fullmatch(text)):
            return point[2], point[1]
        raise InputError(
            _(
                "{text} is not one point. Mark the place with a point; in QGIS, Centroids makes them.",
                text=quoted(text),
            )
        )
    link = unquote(unquote(text[:_LONGEST])).replace("+", " ").replace("&amp;", "&")
    for form in _PINS:
        if pin := (re.match if form.startswith(".*") else re.search)(form, link):
            return pin[1], pin[2]
    if _SHORT_LINK.search(link):
        raise InputError(
            _(
                "{text} is a shortened link, which holds no coordinates, and Almanak Falak never goes "
                "online. Open the link, {how}",
                text=quoted(text),
                how=_HOW,
            )
        )
    if re.search(r"[@=/]-?\d+\.\d+[,/~]-?\d+\.\d+", link):
        raise InputError(
            _(
                "{text} gives the middle of the map's view, and no pin. Open it, {how}",
                text=quoted(text),
                how=_HOW,
            )
        )
    raise InputError(_("{text} holds no coordinates. Open the link, {how}", text=quoted(text), how=_HOW))
