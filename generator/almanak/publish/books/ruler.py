"""The width of text in the tables' font, for lines with tab stops. Widths are in em, without kerning."""

from collections.abc import Iterable
from functools import cache
from io import BytesIO

from almanak.publish.sources import Sources

PAD = "\N{FIGURE SPACE}"
"""As wide as a digit."""
THIN = "\N{THIN SPACE}"


def width_em(text: str, *, bold: bool = False) -> float:
    advances = _advances_em("bold" if bold else "regular")
    return sum(advances.get(letter, 1.0) for letter in text)


def space(room_em: float) -> str:
    digits, rest_em = divmod(max(0.0, room_em), width_em(PAD))
    return PAD * int(digits) + THIN * round(rest_em / width_em(THIN))


def shortened(text: str, room_em: float) -> str:
    """A word that passed its tab stop would push the rest of its line under the wrong heads."""
    if width_em(text, bold=True) <= room_em:
        return text
    while width_em(text + ".", bold=True) > room_em:
        text = text[:-1]
    return text + "."


def centred(text: str, room_em: float) -> str:
    text = shortened(text, room_em)
    return space((room_em - width_em(text, bold=True)) / 2 - width_em(THIN) / 2) + text


def right_aligned(cells: Iterable[str], room_em: float | None = None) -> list[str]:
    """In `room_em`, or else to the widest of them."""
    widths_em = [(text, width_em(text)) for text in cells]
    room_em = room_em or max(each_em for _, each_em in widths_em)
    return [space(room_em - each_em) + text for text, each_em in widths_em]


@cache
def _advances_em(face: str) -> dict[str, float]:
    from fontTools.ttLib import TTFont

    font = TTFont(BytesIO(Sources().read(f"templates/fonts/sans-{face}.woff2")))
    units, metrics = font["head"].unitsPerEm, font["hmtx"]
    return {chr(code): metrics[glyph][0] / units for code, glyph in font.getBestCmap().items()}
