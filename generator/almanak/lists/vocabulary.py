"""This module finds the columns of a table that says more about each place than a list does."""

import re
from collections.abc import Collection, Mapping, Sequence

from almanak.errors import InputError
from almanak.lists.columns import POSITION_KEYS, Columns, SampleRows, add_likely
from almanak.lists.headings import HEADINGS, bare_heading, is_axis
from almanak.messages import _, all_of
from almanak.parsing.coordinates import parse_pair
from almanak.parsing.parts import part_named
from almanak.parsing.tables.cells import column_letter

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
        if "coordinates" not in indices and not indices.keys() >= {"latitude", "longitude"}:
            likely = dict(indices)
            add_likely(header, sample, likely, {"regency"}, infer=True)
            # The position is optional here, so a column such as "Peta" counts only if it holds one.
            columns = Columns(header, likely)
            if any(_has_position(columns, cells) for cells in sample):
                return columns
        return Columns(header, indices)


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


def _has_position(columns: Columns, cells: Sequence[str]) -> bool:
    try:
        texts = columns.by_key(cells)
        return bool(parse_pair(texts.get("coordinates") or f"{texts['latitude']}; {texts['longitude']}"))
    except (InputError, KeyError):
        return False
