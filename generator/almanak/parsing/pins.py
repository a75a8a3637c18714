"""The point in a link to a map, or in the WKT that mapping programs write. No link is ever followed."""

import re
from math import cos, radians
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
# A spreadsheet that joins its numbers into a link writes their decimal commas too.
_DECIMAL_COMMAS = re.compile(r"(?<=[=/:])(-?\d\d?),(\d+), ?(-?\d{1,3}),(\d+)(?![\d.,])")
_CORNER = re.compile(rf"[(,] ?{_NUMBER} {_NUMBER}")
_WIDEST_OUTLINE_M = 500
_M_PER_DEG = 111_200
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
        if "POINT" not in shape[1].upper() and (
            centre := _outline_centre(text, "POLYGON" in shape[1].upper())
        ):
            return centre
        raise InputError(
            _(
                "{text} is not one point. Mark the place with a point; in QGIS, Centroids makes them.",
                text=quoted(text),
            )
        )
    link = unquote(unquote(text[:_LONGEST])).replace("+", " ").replace("&amp;", "&")
    link = _DECIMAL_COMMAS.sub(r"\1.\2,\3.\4", link)
    for form in _PINS:
        if pin := (re.match if form.startswith(".*") else re.search)(form, link):
            if "." not in pin[2] and re.match(r"[,; ]+-?\d", link[pin.end() :]):
                raise InputError(
                    _(
                        "the commas in {text} may be decimal commas. Write its numbers with decimal points.",
                        text=quoted(text),
                    )
                )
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


def _outline_centre(text: str, is_area: bool) -> tuple[str, str] | None:
    """Return the middle of the box round a building's outline, or None if the shape is no outline."""
    corners = [(float(north), float(east)) for east, north in _CORNER.findall(text)]
    if len(corners) < 3 or not (is_area or corners[0] == corners[-1]):
        return None
    (south, north), (west, east) = ((min(each), max(each)) for each in zip(*corners, strict=True))
    # A shape that is not in degrees is refused for that, once its centre is read.
    if -90 <= south <= north <= 90:
        width_m = _M_PER_DEG * max(north - south, (east - west) * cos(radians(south)))
        if width_m > _WIDEST_OUTLINE_M:
            raise InputError(
                _(
                    "this outline is {width_m:,.0f} m across, and a building with its yard may be {most_m} "
                    "m. Mark the building with a point.",
                    width_m=width_m,
                    most_m=_WIDEST_OUTLINE_M,
                )
            )
    return f"{(south + north) / 2:.8f}", f"{(west + east) / 2:.8f}"
