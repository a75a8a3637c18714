"""This module tells places from an office's other rows: units, sub-headings, totals and signatures."""

import re
from enum import Enum, auto

from almanak.lists.columns import Columns
from almanak.lists.naming import Kind, is_building, rank_heading
from almanak.parsing.coordinates import hemispheres, looks_like_coordinates
from almanak.parsing.tables.cells import is_error, unmerged
from almanak.parsing.text import words

_TOTALS = {"jumlah", "total", "subtotal", "jml"}
_CLOSINGS = {
    "mengetahui", "menyetujui", "kepala", "ketua", "nip", "catatan", "keterangan", "sumber", "ttd", "note",
    "notes", "source",
}  # fmt: skip
_AREAS = {"kecamatan", "kec", "kapanewon", "kabupaten", "kab", "kota", "provinsi", "desa", "wilayah"}
_SIDES = {*hemispheres("latitude"), *hemispheres("longitude"), "o", "l", "lintang", "bujur"}
_NUMBERED = re.compile(r"\d+([.)]|(\.\d+)+)?")
_LETTERED = re.compile(r"([A-Za-z]|[IVX]+)([.)]( .*)?)?")
_DATED = re.compile(r"[^\d,]+, ?\d{0,2}[ .]*[^\W\d]+ \d{4}")


class RowKind(Enum):
    PLACE = auto()
    """The row is a place, or a row that must be reported as a faulty one."""
    OTHER = auto()
    DOUBTFUL = auto()
    """The row is probably no place, but the owner should look."""
    BELOW_END = auto()
    """A name below a total or a signature is no place unless the list goes on after it."""


class RowJudge:
    """This tells places from other rows. It must be shown a list's rows in order."""

    def __init__(self, columns: Columns) -> None:
        self._name = columns.indices["name"]
        self._positions = columns.positions()
        self._numbers = next(
            (at for at, cell in enumerate(columns.header) if words(cell[:20]) in (["no"], ["nomor"])), -1
        )
        self._lists_areas = rank_heading(columns.header[self._name])[0] == Kind.AREA
        self._closed = False
        """This says whether a total or the start of a signature block has come since the last place."""

    def judge(self, cells: list[str]) -> RowKind:
        own = {at: text for at, cell in enumerate(unmerged(cells)) if (text := cell.strip())}
        name, label, filled = own.get(self._name, ""), own.get(self._numbers, ""), list(own.values())
        positions = [own[at] for at in self._positions if at in own]
        numbered = _NUMBERED.fullmatch(label)
        placed = any(map(_is_position, positions))
        if name and placed and name.casefold().strip(" :") not in _TOTALS and len(positions) > 1:
            return self._place()
        starts = {word for text in filled for word in words(text[:30])[:1]}
        if any(text.casefold().strip(" :") in _TOTALS for text in (name, *filled[:1])):
            self._closed = True
            return RowKind.OTHER
        if (
            (numbered and (name or positions))
            or is_building(name)
            or (placed and (name or not starts & _TOTALS))
        ):
            return self._place()
        if not name:
            self._closed |= bool(starts & (_TOTALS | _CLOSINGS)) or any(map(_DATED.fullmatch, filled))
            # A line with another separator than the header's has all its text in the first cell.
            return RowKind.DOUBTFUL if any(map(is_building, filled)) else RowKind.OTHER
        first = set(words(name[:30])[:1])
        if first & (_TOTALS | _CLOSINGS) or _DATED.fullmatch(name):
            self._closed = True
            return RowKind.OTHER
        if _LETTERED.fullmatch(label) and not positions:
            return RowKind.OTHER
        if first & _AREAS and not positions and not self._lists_areas:
            return RowKind.DOUBTFUL if self._numbers < 0 else RowKind.OTHER
        if re.match(r"([A-Z]|[IVX]+)\. ", name) and not positions:
            return RowKind.DOUBTFUL
        return RowKind.BELOW_END if self._closed else self._place()

    def _place(self) -> RowKind:
        self._closed = False
        return RowKind.PLACE


def _is_position(text: str) -> bool:
    """Tell whether a cell is an attempt at a coordinate, unlike "(derajat)" or "Bantul, 5 Januari 2027"."""
    if re.match(r"\W*\d+[.,°]\d", text) or looks_like_coordinates(text) or is_error(text):
        return True
    return any(map(str.isdecimal, text)) and set(re.findall(r"[^\W\d]+", text.casefold())) <= _SIDES
