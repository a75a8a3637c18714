"""Estimates how wide a text is, to size columns and to fit labels between the daily tables' tab stops.

Widths are in em, of the packaged bold font, without kerning.
"""

from functools import cache
from io import BytesIO

from almanak.overrides.sources import Sources

PAD = "\N{FIGURE SPACE}"
"""This is a space as wide as a digit."""
THIN = "\N{THIN SPACE}"


def width_em(text: str) -> float:
    advances = _advances_em()
    return sum(advances.get(letter, 1.0) for letter in text)


def shortened(text: str, room_em: float) -> str:
    """Cut `text` to fit, since a word that passed its tab stop would push its line under the wrong heads."""
    if width_em(text) <= room_em:
        return text
    while width_em(text + ".") > room_em:
        text = text[:-1]
    return text + "."


def centred(text: str, room_em: float) -> str:
    """Return `text` after the spaces that put it in the middle of its column."""
    text = shortened(text, room_em)
    indent_em = max(0.0, room_em - width_em(text) - width_em(THIN)) / 2
    digits, rest_em = divmod(indent_em, width_em(PAD))
    return PAD * int(digits) + THIN * round(rest_em / width_em(THIN)) + text


@cache
def _advances_em() -> dict[str, float]:
    from fontTools.ttLib import TTFont

    font = TTFont(BytesIO(Sources().read("templates/fonts/sans-bold.woff2")))
    units, metrics = font["head"].unitsPerEm, font["hmtx"]
    return {chr(code): metrics[glyph][0] / units for code, glyph in font.getBestCmap().items()}
