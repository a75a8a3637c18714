"""Spaces that line up text in the tables' font. Widths are in em, without kerning."""

from collections.abc import Iterable
from functools import cache
from io import BytesIO

from almanak.config.sources import Sources

PAD = "\N{FIGURE SPACE}"
"""As wide as a digit."""
THIN = "\N{THIN SPACE}"


def width_em(text: str, *, bold: bool = False) -> float:
    advances = _advances_em("bold" if bold else "regular")
    return sum(advances.get(letter, 1.0) for letter in text)


def space(room_em: float, *, bold: bool = False) -> str:
    digits, rest_em = divmod(max(0.0, room_em), width_em(PAD, bold=bold))
    return PAD * int(digits) + THIN * round(rest_em / width_em(THIN, bold=bold))


def shortened(text: str, room_em: float) -> str:
    """A word that passed its tab stop would push the rest of its line under the wrong heads."""
    if width_em(text, bold=True) <= room_em:
        return text
    while width_em(text + ".", bold=True) > room_em:
        text = text[:-1]
    return text + "."


def centred(text: str, room_em: float) -> str:
    text = shortened(text, room_em)
    return space((room_em - width_em(text, bold=True) - width_em(THIN)) / 2, bold=True) + text


def flush_right(
    cells: Iterable[str], edges_em: Iterable[float], start: str = "", *, bold: bool = False
) -> str:
    """After `start`, each cell is spaced to end at its edge. One that is too wide nudges the next aside."""
    line, at_em = start, width_em(start, bold=bold)
    for cell, edge_em in zip(cells, edges_em, strict=True):
        spaced = (space(edge_em - at_em - width_em(cell, bold=bold), bold=bold) or THIN) + cell
        line, at_em = line + spaced, at_em + width_em(spaced, bold=bold)
    return line


@cache
def _advances_em(face: str) -> dict[str, float]:
    from fontTools.ttLib import TTFont

    font = TTFont(BytesIO(Sources().read(f"templates/fonts/sans-{face}.woff2")))
    units, metrics = font["head"].unitsPerEm, font["hmtx"]
    return {chr(code): metrics[glyph][0] / units for code, glyph in font.getBestCmap().items()}
