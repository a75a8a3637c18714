"""This module finds the columns of a table that says more about each place than a list does."""

import re
from collections.abc import Collection, Mapping, Sequence

from almanak.errors import InputError
from almanak.lists.columns import (
    POSITION_KEYS,
    TOO_WIDE,
    Columns,
    SampleRows,
    add_likely,
    field_name,
    sure_columns,
)
from almanak.lists.headings import HEADINGS, bare_heading, is_axis
from almanak.lists.swapped import right_way_round
from almanak.messages import _, all_of
from almanak.parsing.coordinates import parse_pair
from almanak.parsing.parts import part_named
from almanak.parsing.pins import is_pin
from almanak.parsing.tables.cells import column_letter, is_error
from almanak.parsing.text import clean, quoted

# The minutes and seconds that follow these headings belong to no coordinate.
_ANGLE_OR_TIME = re.compile(r"(?i)kiblat|qibl|azim|arah|sudut|deviasi|selisih|simpang|jam|pukul|waktu|time")


class Vocabulary:
    """This knows a table's own headings by key, and adds those that give a position in a list.

    Where two columns mean one key, the earlier spelling wins, but a key in `several` takes them all.
    """

    def __init__(self, own: Mapping[str, str], required: set[str], several: Collection[str]) -> None:
        spellings = {key: HEADINGS[key] for key in POSITION_KEYS} | {k: own[k].split() for k in own}
        self._meanings = {word: (key, at) for key in spellings for at, word in enumerate(spellings[key])}
        self._required, self._several = required, several

    def meaning(self, cell: str) -> tuple[str, int] | None:
        """Return a heading's key and rank. A note in brackets, and the 2 of "Saksi 2", are no part of it."""
        return self._meanings.get(re.sub(r"\d", "", bare_heading(cell.partition("(")[0])))

    def is_header(self, cells: Sequence[str]) -> bool:
        return self._required <= {meaning[0] for meaning in map(self.meaning, cells) if meaning}

    def fills(self, cells: Sequence[str]) -> bool:
        """Tell whether most of a row's texts, and at least two, are headings."""
        filled = [cell for cell in cells if cell.strip()]
        return sum(bool(self.meaning(cell)) for cell in filled) > max(1, len(filled) // 2)

    def indices(self, header: Sequence[str]) -> dict[str, list[int]]:
        """Return the indices of each key's columns."""
        ranked: dict[str, dict[int, tuple[int, bool]]] = {}
        for index, cell in enumerate(header):
            if (meaning := self.meaning(cell)) and (part := part_named(cell)) not in ("minutes", "seconds"):
                ranked.setdefault(meaning[0], {})[index] = meaning[1], part == "side"
        found = {}
        for key, ranks in ranked.items():
            found[key] = [at for at in ranks if key in self._several or ranks[at] == min(ranks.values())]
            if key not in self._several and len(found[key]) > 1:
                letters = all_of(map(column_letter, found[key]))
                raise InputError(
                    _("columns {letters} have the same heading. Rename one of them.", letters=letters)
                )
        return found

    def find_columns(self, header: Sequence[str], sample: SampleRows, *_how: bool) -> Columns | None:
        """Return the columns that a row of headings names, or None if it lacks a required one."""
        if not self.is_header(header):
            return None
        header = _without_other_angles(header)
        indices = {key: found[0] for key, found in self.indices(header).items()}
        sure, doubts = set(indices), list[str]()
        for key, found in sure_columns(header).items():
            # A list refuses such a pair, but release 1.1 opened a register that had one.
            if key in POSITION_KEYS and (others := [at for at in found if at != indices.get(key, at)]):
                doubts.append(_rivals(key, header[indices[key]], header[others[0]]))
        if "coordinates" not in indices and not indices.keys() >= {"latitude", "longitude"}:
            likely = dict(indices)
            rivals = add_likely(header, sample, likely, {"regency"}, infer=True)
            if likely.keys() >= {"latitude", "longitude"}:
                likely.pop("coordinates", None)
            elif "coordinates" in likely:
                likely = indices | {"coordinates": likely["coordinates"]}
            else:
                likely, rivals = indices, {}
            doubts += (_rivals(key, header[likely[key]], header[at]) for key, at in rivals.items())
            indices = likely
        return right_way_round(
            Columns(header, indices, indices.keys() - sure, *doubts), sample, can_choose=False
        )


def row_position(columns: Columns, cells: Sequence[str], separator: str) -> tuple[dict[str, str], str | None]:
    """Return the texts of a row's position by key, and a doubt about it. Here a row need not have one.

    Release 1.1 did not look at a column such as "Peta", so what cannot be read there is no mistake.
    """
    is_optional = bool(set(POSITION_KEYS) & set(columns.inferred))
    own = [cells[at].strip() for at in columns.positions() if at < len(cells)]
    try:
        if failed := next(filter(is_error, own), None):
            raise InputError(_("a cell shows {failed}. Mend its formula.", failed=failed))
        columns.refuse_cut_numbers(cells, separator)
        _refuse_overflow(own, cells[len(columns.header) :])
        whole = columns.by_key(cells)
        texts = {key: whole[key] for key in POSITION_KEYS if clean(whole.get(key, "")).strip("-–—")}
        if is_optional and texts:
            pair = texts.get("coordinates")
            parse_pair(pair or f"{texts.get('latitude', '')}; {texts.get('longitude', '')}")
    except InputError as error:
        if not is_optional:
            raise
        if not any("map" in text if is_pin(text) else re.search(r"\d[.,°]\s?\d|\d{5}", text) for text in own):
            return {}, None
        return {}, _("{error} Until then, the place is looked up by its name.", error=error)
    return texts, columns.zero_doubt(cells, whole)


def _refuse_overflow(position: Sequence[str], beyond: Sequence[str]) -> None:
    """Refuse cells after the last heading that may be parts of the position. A note there does no harm."""
    may_go_on = any(re.search(r"(^|[ ;-])\d+$", text) for text in position)
    for text in map(str.strip, beyond if any(position) else ()):
        if text.upper() in ("LS", "S", "BB") or (may_go_on and re.fullmatch(r"-?[\d.,]+", text)):
            raise InputError(TOO_WIDE)


def _rivals(key: str, heading: str, other: str) -> str:
    return _(
        "the {key} is read from {header}, but {other} may hold it too. Rename the one that is not meant.",
        key=field_name(key),
        header=quoted(heading),
        other=quoted(other),
    )


def _without_other_angles(header: Sequence[str]) -> list[str]:
    """Return the headings, with a dash for those that name a part of an azimuth or of a time."""
    kept: list[str] = []
    is_other = False
    for cell in header:
        heading, part = bare_heading(cell), part_named(cell)
        if any(heading.startswith(HEADINGS[key]) for key in POSITION_KEYS):
            is_other = False
        elif cell.strip() and not part:
            is_other = bool(_ANGLE_OR_TIME.search(cell[:100]))
        # "Arah" is a hemisphere beside a coordinate, and elsewhere it is the qibla.
        if heading == "arah" and not (kept and (is_axis(kept[-1]) or part_named(kept[-1]) or not kept[-1])):
            is_other = True
        kept.append("-" if part and is_other else cell)
    return kept
