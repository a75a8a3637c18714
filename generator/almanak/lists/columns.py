"""This module finds which column of a list holds what, from its headings or from `columns:`."""

import re
from collections.abc import Collection, Mapping, Sequence

from almanak.errors import InputError
from almanak.lists.headings import HEADINGS, LATITUDES, LONGITUDES, bare_heading, likely_key
from almanak.lists.naming import Kind, choose_name, rank_heading
from almanak.messages import _
from almanak.parsing.parts import AXIS_NAMES, find_spans, part_named
from almanak.parsing.pins import is_pin
from almanak.parsing.tables.cells import column_letter
from almanak.parsing.tables.delimited import SEPARATORS
from almanak.parsing.text import clean, quoted, words

COLUMN_KEYS = ("name", *HEADINGS, "address")
"""A column can hold these keys of a place. No heading means the address, since it may be a person's."""
NO_COLUMN = "none"
_AXES = ("latitude", "longitude")
POSITION_KEYS = (*_AXES, "coordinates")
_SIDES = {
    "latitude": ("LS", {"ls", "s", "selatan", "south"}, {"lu", "u", "n", "utara", "north"}),
    "longitude": ("BB", {"bb", "w", "barat", "west"}, {"bt", "e", "timur", "east"}),
}
TOO_WIDE = _("more cells than the header has. Put quotes around a name or number with a comma in it.")
SampleRows = Sequence[Sequence[str]]


class Columns:
    """This says in which column a table keeps each key, and which others hold parts of a coordinate.

    The columns of the `inferred` keys rest on a judgement, and not on `columns:` or the one usual heading.
    """

    def __init__(
        self, header: Sequence[str], indices: dict[str, int], inferred: Collection[str] = (), *doubts: str
    ) -> None:
        self.header, self.indices, self.inferred, self.doubts = header, indices, inferred, doubts
        self.spans = find_spans(header, indices)
        # A heading such as "Lintang (LS)" gives its hemisphere to the bare numbers below it.
        self._sides = {}
        for key, (side, negative, positive) in _SIDES.items():
            said = set(words(header[indices[key]])) if key in indices else set()
            if said & negative and not said & positive:
                self._sides[key] = side

    def by_key(self, cells: Sequence[str]) -> dict[str, str]:
        """Return the row's cells that are not empty, by key."""
        filled = ((key, cells[index].strip()) for key, index in self.indices.items() if index < len(cells))
        joined = dict(filled) | {axis: span.read(cells) for axis, span in self.spans.items()}
        texts = {key: text for key, text in joined.items() if text}
        for key, side in self._sides.items():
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
        pair = [self.indices["coordinates"]] if "coordinates" in self.indices else []
        return [index for span in self.spans.values() for index in span.own] + pair

    def zero_doubt(self, cells: Sequence[str], texts: Mapping[str, str]) -> str | None:
        """Return a warning if a latitude in several cells has 0 degrees and no hemisphere."""
        is_zero = re.fullmatch(r"0+° [^A-Z]*", texts.get("latitude", ""))
        if is_zero and not cells[self.indices["latitude"]].strip("0° "):
            return _(
                "the latitude's degrees are 0, and a spreadsheet drops the minus of -0. It is read as north. "
                "Add LU or LS after the seconds."
            )
        return None

    def refuse_swallowed_rows(self, cells: Sequence[str], separator: str) -> None:
        """Refuse a row if an open quote has taken later rows into its cell, where they would be lost."""
        for later_line in (line for cell in cells if separator for line in cell.split("\n")[1:]):
            fields = max((later_line.split(each) for each in SEPARATORS), key=len)
            if len(fields) >= len(self.header) and sum(bool(re.search(r"\d", text)) for text in fields) >= 2:
                raise InputError(
                    _('a cell that opens with " runs on into the next rows. Add the closing mark.')
                )

    def refuse_cut_numbers(self, cells: Sequence[str], separator: str) -> None:
        """Refuse a row in which a part of a coordinate may have fallen into the next cell."""
        starts = [span.own.start for span in self.spans.values()]
        # Coordinates with no decimals, each before a number that belongs to neither.
        cut = [
            (cells[index].strip(), cells[index + 1].strip())
            for span in self.spans.values()
            if len(span.own) == 1 and (index := span.own.start) + 1 < len(cells) and index + 1 not in starts
            if re.fullmatch(r"[^.,]*\d", cells[index].strip()) and re.match(r" *-?\d", cells[index + 1])
        ]
        if cut and separator == ",":
            raise InputError(
                _(
                    "{cut} may be one number, cut in two at its decimal comma. Write coordinates with a "
                    "decimal point (110.0 for a whole degree), or put quotes around them.",
                    cut=quoted(",".join(cut[0])),
                )
            )
        if len(cut) == 2 and all(re.fullmatch(r"\W?\d+", degrees) for degrees, _decimals in cut):
            raise InputError(
                _(
                    "the coordinates are whole degrees, and the next cells may be their minutes. Head those "
                    'columns "Menit" and "Detik", or write 110.0 for a whole degree.'
                )
            )


def column_label(header: Sequence[str], index: int) -> str:
    """Return what to write under `columns:` for a column: its heading, or its letter if that is unclear."""
    return clean(header[index]) if chosen_index(header, header[index]) == index else column_letter(index)


def chosen_index(header: Sequence[str], label: str) -> int | None:
    """Return the index of the one column that has this heading or, failing that, this letter."""
    said = words(label[:300])
    found = [index for index, cell in enumerate(header) if said and words(cell[:300]) == said]
    found = [index for index in found if header[index] == label] or found
    found = found or [index for index in range(len(header)) if column_letter(index) == label.upper()]
    return found[0] if len(found) == 1 else None


def find_columns(
    header: Sequence[str], sample: SampleRows, chosen: Mapping[str, str], infer: bool
) -> Columns | None:
    """Return the columns that a header row names, or None if the row is not a header.

    A header has a latitude and a longitude, or a name and coordinates. `sample` is the first rows below it,
    and `chosen` is the owner's `columns:`. With `infer`, unusual headings may give the position.
    """
    indices = {}
    for key, label in chosen.items():
        if label.casefold() != NO_COLUMN:
            index = chosen_index(header, label)
            if index is None or (key in POSITION_KEYS and not _may_be_heading(header[index])):
                return None
            indices[key] = index
    settled = {*chosen, *(_AXES if "coordinates" in indices else ())}
    settled |= {"coordinates"} if indices.keys() & _AXES else set()
    clashes = _add_sure(header, indices, settled)
    sure = set(indices)
    doubts: list[str] = [
        _(
            "the {key} is read from {header}, but {other} may hold it too. Say which with {choice}.",
            key=field_name(key),
            header=quoted(header[indices[key]]),
            other=quoted(header[rival]),
            choice=column_choice(header, **{key: indices[key]}),
        ).coded("rival-columns")
        for key, rival in add_likely(header, sample, indices, settled, infer).items()
    ]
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
    return Columns(header, indices, indices.keys() - sure, *doubts)


def _may_be_heading(cell: str) -> bool:
    return any(map(str.isalpha, cell)) and not re.match(r"\W*\d+[.,°]\s?\d", cell) and not is_pin(cell)


def sure_columns(header: Sequence[str]) -> dict[str, list[int]]:
    """Return, for each key, the columns that have one of its usual headings."""
    headings = [bare_heading(cell) for cell in header]
    for index, cell in enumerate(header):
        # Beside "Lintang", a column "LU/LS" holds only the hemisphere.
        beside = LONGITUDES if headings[index] in HEADINGS["longitude"] else LATITUDES
        part = part_named(cell)
        if part in ("minutes", "seconds") or (part == "side" and set(beside) & set(headings)):
            headings[index] = ""
    return {key: [at for at, each in enumerate(headings) if each in known] for key, known in HEADINGS.items()}


def _add_sure(header: Sequence[str], indices: dict[str, int], settled: set[str]) -> list[str]:
    """Add the columns whose headings are the usual ones. Return a mistake for each key that has two."""
    clashes: list[str] = []
    taken = {index for key, index in indices.items() if key != "name"}
    for key, sure in sure_columns(header).items():
        found = [index for index in sure if index not in taken]
        if found and key not in settled:
            indices[key] = found[0]
            if len(found) > 1:
                clashes.append(
                    _(
                        "the columns {header} and {other} both give the {key}. Choose one with {choice}.",
                        header=quoted(header[found[0]]),
                        other=quoted(header[found[1]]),
                        key=field_name(key),
                        choice=column_choice(header, **{key: found[0]}),
                    ).coded("rival-columns")
                )
    return clashes


def add_likely(
    header: Sequence[str], sample: SampleRows, indices: dict[str, int], settled: set[str], infer: bool
) -> dict[str, int]:
    """Add columns with unusual headings for the keys that still have none. Return any rivals, by key."""
    rivals = {}
    for key in (*POSITION_KEYS, "regency") if infer else ("regency",):
        if key in settled or key in indices or (key == "coordinates" and indices.keys() >= set(_AXES)):
            continue
        found = [
            index
            for index, cell in enumerate(header)
            if index not in (taken for other, taken in indices.items() if other != "name")
            if (likely_key(cell) == key and _may_be_heading(cell) and part_named(cell) in (None, "degrees"))
            or (key == "coordinates" and _holds_pins(cell, index, sample))
        ]
        if key == "coordinates" and not found:
            found = [index for index, cell in enumerate(header) if _awaits_pins(cell, index, sample)]
        if found:
            indices[key] = found[0]
        if len(found) > 1 and key != "regency":
            rivals[key] = found[1]
    return rivals


def _holds_pins(heading: str, index: int, sample: SampleRows) -> bool:
    """Tell whether a column such as "Link" or "Lokasi" has a map's links in it."""
    texts = [row[index] for row in sample if index < len(row)]
    return _may_be_heading(heading) and any(is_pin(text) and "map" in text for text in texts)


def _awaits_pins(heading: str, index: int, sample: SampleRows) -> bool:
    """Tell whether this is a column of links whose first rows have none yet."""
    is_link = bare_heading(heading) in ("link", "tautan", "url", "linklokasi", "tautanlokasi")
    return is_link and not any(is_pin(row[index]) for row in sample if index < len(row))


def _add_name(header: Sequence[str], sample: SampleRows, indices: dict[str, int]) -> list[str]:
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
                choice=column_choice(header, name=name),
            ).coded("names-of-people")
        ]
    if rival is not None:
        return [
            _(
                "the places are named from {header}, but {other} may hold their names. Say which with "
                "{choice} or {other_choice}.",
                header=quoted(header[name]),
                other=quoted(header[rival]),
                choice=column_choice(header, name=name),
                other_choice=column_choice(header, name=rival),
            ).coded("rival-columns")
        ]
    return []


def column_choice(header: Sequence[str], **indices: int) -> str:
    """Return the line of the configuration that chooses these columns."""
    pairs = []
    for key, index in indices.items():
        label = column_label(header, index)
        is_awkward = len(label) > 60 or set(label) & set('"\\')
        pairs.append(f'{key}: "{column_letter(index) if is_awkward else label}"')
    return f"`columns: {{{', '.join(pairs)}}}`"


def field_name(key: str) -> str:
    """Return what a message calls one of a place's keys. English uses the key itself."""
    names = (_("name"), *AXIS_NAMES.values(), _("coordinates"), _("elevation"), _("timezone"), _("regency"))
    return next((name for name in names if name == key), key)
