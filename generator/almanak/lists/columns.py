"""Which column of a list holds what: as its headings say, or as its owner says under `columns:`."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import zip_longest

from almanak.errors import InputError
from almanak.lists.headings import HEADINGS, LATITUDES, LONGITUDES, bare_heading, is_axis, likely_key
from almanak.lists.naming import Kind, choose_name, rank_heading
from almanak.messages import _
from almanak.parsing.parts import ColumnSpan, find_spans, part_named
from almanak.parsing.pins import is_pin
from almanak.parsing.tables.cells import column_letter
from almanak.parsing.text import clean, quoted, words

COLUMN_KEYS = ("name", *HEADINGS)
"""What a column can hold, under the keys that the configuration has for the same things."""
NO_COLUMN = "none"
_AXES = ("latitude", "longitude")
_SIDES = {
    "latitude": ("LS", {"ls", "s", "selatan", "south"}, {"lu", "u", "n", "utara", "north"}),
    "longitude": ("BB", {"bb", "w", "barat", "west"}, {"bt", "e", "timur", "east"}),
}
_Sample = Sequence[Sequence[str]]


@dataclass(frozen=True)
class Columns:
    """Where a list keeps each fact about a place."""

    header: Sequence[str]
    indices: dict[str, int]
    """The index of the column for each of `COLUMN_KEYS` that the list has."""
    sides: dict[str, str]
    """The hemisphere that a heading such as "Lintang (LS)" gives to the bare numbers below it."""
    spans: dict[str, ColumnSpan]
    inferred: frozenset[str]
    """The keys whose columns rest on a judgement, and not on `columns:` or the one usual heading."""
    doubts: tuple[str, ...]

    def by_key(self, cells: Sequence[str]) -> dict[str, str]:
        """Return the row's cells that are not empty, by key."""
        filled = ((key, cells[index].strip()) for key, index in self.indices.items() if index < len(cells))
        joined = dict(filled) | {axis: span.read(cells) for axis, span in self.spans.items()}
        texts = {key: text for key, text in joined.items() if text}
        for key, side in self.sides.items():
            if re.fullmatch(r"\d[^A-Za-z]*", texts.get(key, "")):
                texts[key] += f" {side}"
        return texts

    def spare_name(self, cells: Sequence[str]) -> int | None:
        """Return another column that names a row, if the names are under a heading such as "Surau"."""
        if "name" not in self.inferred or rank_heading(self.header[self.indices["name"]])[0] <= Kind.NAME:
            return None
        ranks = {
            at: rank_heading(cell) for at, cell in enumerate(self.header[: len(cells)]) if cells[at].strip()
        }
        return min((at for at in ranks if ranks[at][0] != Kind.UNKNOWN), key=ranks.__getitem__, default=None)

    def positions(self) -> list[int]:
        """Return the indices of all the columns that hold the position, or a part of it."""
        return [index for span in self.spans.values() for index in span.own] or [self.indices["coordinates"]]


def column_label(header: Sequence[str], index: int) -> str:
    """Return what to write under `columns:` for a column: its heading, or its letter if that is unclear."""
    return clean(header[index]) if chosen_index(header, header[index]) == index else column_letter(index)


def chosen_index(header: Sequence[str], label: str) -> int | None:
    """Return the index of the one column that has this heading or, failing that, this letter."""
    said = words(label[:300])
    found = [index for index, cell in enumerate(header) if said and words(cell[:300]) == said]
    found = found or [index for index in range(len(header)) if column_letter(index) == label.upper()]
    return found[0] if len(found) == 1 else None


def find_columns(
    header: Sequence[str], sample: _Sample, chosen: Mapping[str, str], infer: bool
) -> Columns | None:
    """Return the columns that a header row names, or None if the row is not a header.

    A header has a latitude and a longitude, or a name and coordinates. `sample` is the first rows below it,
    and `chosen` is the owner's `columns:`. With `infer`, unusual headings may give the position.
    """
    indices = {}
    for key, label in chosen.items():
        if label.casefold() != NO_COLUMN:
            index = chosen_index(header, label)
            if index is None or (key in (*_AXES, "coordinates") and not _may_be_heading(header[index])):
                return None
            indices[key] = index
    settled = {*chosen, *(_AXES if "coordinates" in indices else ())}
    settled |= {"coordinates"} if indices.keys() & _AXES else set()
    clashes = _add_sure(header, indices, settled)
    sure = set(indices)
    doubts = _add_likely(header, sample, indices, settled, infer)
    if all(axis in indices for axis in _AXES):
        indices.pop("coordinates", None)
    elif "coordinates" not in indices:
        return None
    if "name" not in indices:
        doubts += _add_name(header, sample, indices)
    if "name" not in indices and "coordinates" in indices and "coordinates" not in chosen:
        return None
    if clashes:
        raise InputError(clashes[0])
    if "name" not in indices:
        raise InputError(
            _(
                'no column holds the names. Head one "Nama" or "Name", or choose one with `columns: {{name: '
                "...}}`."
            ).coded("no-name-column")
        )
    if "elevation" in indices and {"ft", "feet", "kaki"} & set(words(header[indices["elevation"]])):
        raise InputError(_("the elevations are in feet. Convert them to metres."))
    if "coordinates" in indices:
        indices = {key: index for key, index in indices.items() if key not in _AXES}
    if indices.get("regency") == indices["name"] and "regency" not in chosen:
        sure.discard("regency")
    inferred = frozenset(indices.keys() - sure)
    return Columns(
        header, indices, _sides(header, indices), find_spans(header, indices), inferred, (*doubts,)
    )


def _may_be_heading(cell: str) -> bool:
    return any(map(str.isalpha, cell)) and not re.match(r"\W*\d+[.,°]\s?\d", cell) and not is_pin(cell)


def _add_sure(header: Sequence[str], indices: dict[str, int], settled: set[str]) -> list[str]:
    """Add the columns whose headings are the usual ones. Return a mistake for each key that has two."""
    headings = [bare_heading(cell) for cell in header]
    for index, cell in enumerate(header):
        # Beside "Lintang", a column "LU/LS" holds only the hemisphere.
        beside = LONGITUDES if headings[index] in HEADINGS["longitude"] else LATITUDES
        part = part_named(cell)
        if part in ("minutes", "seconds") or (part == "side" and set(beside) & set(headings)):
            headings[index] = ""
    clashes: list[str] = []
    taken = {index for key, index in indices.items() if key != "name"}
    for key, known in HEADINGS.items():
        found = [index for index, heading in enumerate(headings) if heading in known and index not in taken]
        if found and key not in settled:
            indices[key] = found[0]
            if len(found) > 1:
                clashes.append(
                    _(
                        "the columns {header} and {other} both give the {key}. Choose one with {choice}.",
                        header=quoted(header[found[0]]),
                        other=quoted(header[found[1]]),
                        key=field_name(key),
                        choice=_choice(key, header, found[0]),
                    ).coded("rival-columns")
                )
    return clashes


def _add_likely(
    header: Sequence[str], sample: _Sample, indices: dict[str, int], settled: set[str], infer: bool
) -> list[str]:
    """Add columns with unusual headings for the keys that still have none. Return the doubts."""
    doubts: list[str] = []
    for key in (*_AXES, "coordinates", "regency") if infer else ("regency",):
        if key in settled or key in indices or (key == "coordinates" and indices.keys() >= set(_AXES)):
            continue
        found = [
            index
            for index, cell in enumerate(header)
            if index not in (taken for other, taken in indices.items() if other != "name")
            if (likely_key(cell) == key and _may_be_heading(cell) and part_named(cell) in (None, "degrees"))
            or (key == "coordinates" and _holds_pins(cell, index, sample))
        ]
        if found:
            indices[key] = found[0]
        if len(found) > 1 and key != "regency":
            doubts.append(
                _(
                    "the {key} is read from {header}, but {other} may hold it too. Say which with {choice}.",
                    key=field_name(key),
                    header=quoted(header[found[0]]),
                    other=quoted(header[found[1]]),
                    choice=_choice(key, header, found[0]),
                ).coded("rival-columns")
            )
    return doubts


def _holds_pins(heading: str, index: int, sample: _Sample) -> bool:
    """Tell whether a column such as "Link" or "Lokasi" has a map's links in it."""
    texts = [row[index] for row in sample if index < len(row)]
    return _may_be_heading(heading) and any(is_pin(text) and "map" in text for text in texts)


def _add_name(header: Sequence[str], sample: _Sample, indices: dict[str, int]) -> list[str]:
    """Add the column of names, if there is one. Return the doubts."""
    name, rival = choose_name(header, sample, {index for key, index in indices.items() if key != "regency"})
    if name is None:
        return []
    indices["name"] = name
    if rival == name:
        return [
            _(
                "the places are named from {header}, which may hold people's names. Add a column \"Nama "
                'Tempat", or confirm this one with {choice}.',
                header=quoted(header[name]),
                choice=_choice("name", header, name),
            ).coded("names-of-people")
        ]
    if rival is not None:
        return [
            _(
                "the places are named from {header}, but {other} may hold their names. Say which with "
                "{choice} or {other_choice}.",
                header=quoted(header[name]),
                other=quoted(header[rival]),
                choice=_choice("name", header, name),
                other_choice=_choice("name", header, rival),
            ).coded("rival-columns")
        ]
    return []


def _choice(key: str, header: Sequence[str], index: int) -> str:
    label = column_label(header, index)
    if len(label) > 60 or set(label) & set('"\\'):
        label = column_letter(index)
    return f'`columns: {{{key}: "{label}"}}`'


def _sides(header: Sequence[str], indices: Mapping[str, int]) -> dict[str, str]:
    sides = {}
    for key, (side, negative, positive) in _SIDES.items():
        said = set(words(header[indices[key]])) if key in indices else set()
        if said & negative and not said & positive:
            sides[key] = side
    return sides


def with_subheadings(upper: Sequence[str], lower: Sequence[str]) -> list[str] | None:
    """Merge two rows of a header, as when Lintang and Bujur stand under Koordinat.

    Return None if `lower` does not continue the header.
    """
    if any(re.search(r"\d", cell) for cell in lower if is_axis(cell) or not part_named(cell)):
        return None
    parts = (is_axis(cell) or part_named(cell.strip("() ")) or cell.strip() in ("X", "Y") for cell in lower)
    filled = [cell for cell in upper if cell.strip()]
    if sum(map(bool, parts)) < 2 or len(filled) < 2 or not any(map(_is_name, filled)):
        return None
    merged = []
    for above, below in zip_longest(upper, lower, fillvalue=""):
        if not above.strip() or (_is_known(below) and not is_axis(above)):
            merged.append(below)
        else:
            remark = below.strip("() ")
            merged.append(f"{above} ({remark})" if remark and below != above else above)
    return merged


def _is_name(cell: str) -> bool:
    return rank_heading(cell)[0] != Kind.UNKNOWN


def _is_known(cell: str) -> bool:
    heading = bare_heading(cell)
    return _is_name(cell) or heading in ("x", "y") or any(heading in known for known in HEADINGS.values())


def field_name(key: str) -> str:
    """Return what a message calls one of a place's keys. English uses the key itself."""
    names = (
        _("name"),
        _("latitude"),
        _("longitude"),
        _("coordinates"),
        _("elevation"),
        _("timezone"),
        _("regency"),
    )
    return next((name for name in names if name == key), key)
