"""The qibla's model, Ka'bah point and ellipsoid, from what a user types."""

import re

from almanak.errors import InputError
from almanak.falak.qibla import CUSTOM, ELLIPSOIDS, KAABAS, MODELS, Ellipsoid, Kaaba, Model, QiblaSettings
from almanak.messages import _
from almanak.parsing.coordinates import looks_like_coordinates, parse_pair
from almanak.parsing.names import parse_name
from almanak.parsing.numbers import parse_number
from almanak.parsing.text import clean, quoted

NameOrPair = str | tuple[float, float]


def parse_model(text: str) -> Model:
    return parse_name(_("model"), text, MODELS)


def parse_kaaba(given: NameOrPair) -> Kaaba:
    """Return the Ka'bah point for an author's name, or for a latitude and a longitude."""
    if not isinstance(given, str):
        return Kaaba(CUSTOM, *given)
    if looks_like_coordinates(given):
        return Kaaba(CUSTOM, *parse_pair(given))
    return KAABAS[parse_name(_("Ka'bah point"), given, KAABAS)]


def parse_ellipsoid(given: NameOrPair) -> Ellipsoid:
    """Return the ellipsoid for a name, or for its radius a in metres and its inverse flattening 1/f."""
    if not isinstance(given, str):
        return Ellipsoid(CUSTOM, *given)
    text = clean(given)
    if not text[:1].isdigit():
        return ELLIPSOIDS[parse_name(_("ellipsoid"), text, ELLIPSOIDS)]
    numbers = re.split(r"[,;]? |;", text) if re.search(r"[ ;]", text) else text.split(",")
    if len(numbers) != 2:
        raise InputError(
            _('{text} is not two numbers. Give a and 1/f, as "6378137, 298.257223563".', text=quoted(text))
        )
    return Ellipsoid(CUSTOM, *map(parse_number, numbers))


def qibla_settings(model: str, kaaba: NameOrPair, ellipsoid: NameOrPair) -> QiblaSettings:
    return QiblaSettings(parse_model(model), parse_kaaba(kaaba), parse_ellipsoid(ellipsoid))
