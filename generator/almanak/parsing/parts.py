"""A coordinate that a list spreads over cells: degrees, minutes, seconds and hemisphere."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass

from almanak.errors import InputError
from almanak.messages import _
from almanak.parsing.coordinates import hemispheres, plain_angle
from almanak.parsing.text import quoted, words

AXIS_NAMES = {"latitude": _("latitude"), "longitude": _("longitude")}
_AXIS_WORDS = {
    "latitude": {"lintang", "lat", "latitude"},
    "longitude": {"bujur", "lon", "long", "lng", "longitude"},
}
_LABELS = {
    "degrees": {"°", "o", "d", "der", "drj", "derajat", "deg", "degree", "degrees"},
    "minutes": {"'", "m", "mnt", "men", "menit", "min", "minute", "minutes"},
    "seconds": {'"', "s", "dt", "dtk", "det", "detik", "sec", "second", "seconds"},
    "side": {
        "arah", "belahan", "belahanbumi", "hemisphere", "hemisfer", "dir", "direction", "ref", "tanda",
        "sign", "luls", "lslu", "btbb", "bbbt", "ns", "sn", "us", "su", "ew", "we", "tb",
    },
}  # fmt: skip
# These mean a hemisphere under any heading. "B" or "Selatan" may be a grade or a quarter of the town.
_SURE_SIDES = {"ls", "lu", "bt", "bb", "n", "s", "e", "w"}
_WIDEST = 7
_NUMBER = re.compile(r"""([+-]?) ?(\d+(?:[.,]\d+)?) ?[°'"]?""")
_WHOLE = re.compile(r"\d+(?:[.,]0+)?")


def part_named(heading: str) -> str | None:
    """Return the part of a coordinate that a heading names: `degrees`, `minutes`, `seconds`, `side` or None.

    For example, "Menit", "′" and "Lintang (menit)" all name the minutes.
    """
    said = [word for word in words(heading[:100]) if not any(word in each for each in _AXIS_WORDS.values())]
    label = re.sub(r"""[^°'"]""", "", plain_angle(heading[:100]))
    if said and not set(heading) & set("º⁰ᵒʹʺ"):
        label = "".join(said)
    if label == "s" and said != words(heading):  # "Lintang (S)" is south.
        return None
    return next((part for part, labels in _LABELS.items() if label in labels), None)


@dataclass(frozen=True)
class ColumnSpan:
    axis: str
    own: range
    """These are the column with the coordinate's heading, and those after it unheaded or headed as parts."""
    labelled: bool
    """This says whether a heading says that minutes follow."""
    sides: tuple[tuple[int, bool], ...]
    """These other columns may hold the hemisphere. Each comes with whether its heading says so."""
    signed: bool
    """This says whether the column before the coordinate is headed as its sign."""

    def read(self, cells: Sequence[str]) -> str:
        """Join a row's cells for this coordinate into one text, which the parser of coordinates can read."""
        first, *rest = [cell.strip() for cell in cells[self.own.start : self.own.stop]] or [""]
        beside = [
            text
            for index, headed in self.sides
            if index < len(cells) and (text := cells[index].strip())
            if headed or _bare(text) in _SURE_SIDES
        ]
        if not beside and not any(rest):
            return first
        sides = [text for text in (first, *rest, *beside) if _bare(text) in hemispheres(self.axis)]
        parts = [plain_angle(text) for text in (first, *rest) if text not in sides]
        parts = [part for part in parts if part not in ("°", "'", '"')]
        sign = parts.pop(0) if parts[:1] in (["-"], ["+"]) else ""
        if self.signed and plain_angle("".join(cells[self.own.start - 1 : self.own.start])) == "-":
            sign = "-"
        while len(parts) > 1 and not re.match(r"[+-]? ?\d", parts[-1]):
            parts.pop()
        if len(parts) > 1 and not self.labelled and re.search(r"[.,]0*[1-9]|\d\D+\d+ ?\D +\d", parts[0]):
            del parts[1:]  # It is complete, so what follows under no heading is something else.
        angle = self._joined(parts) if len(parts) > 1 else "".join(parts)
        sides = [side for side in dict.fromkeys(map(_bare, sides)) if side not in words(angle)]
        return " ".join([sign + angle, *map(str.upper, sides)]) if angle else ""

    def _joined(self, parts: list[str]) -> str:
        shown = quoted(" | ".join(parts))
        numbers = [number for part in parts if (number := _NUMBER.fullmatch(part))]
        if side := re.fullmatch(r"(.*?) ?([a-z]+)", parts[-1]):
            return f"{self._joined([*parts[:-1], side[1]])} {side[2].upper()}"
        whole_before_last = all(_WHOLE.fullmatch(number[2]) for number in numbers[:-1])
        if len(parts) > 3 or len(numbers) != len(parts) or not whole_before_last:
            raise InputError(
                _(
                    "the {axis}'s cells {shown} are not degrees, minutes and seconds. Put one number in "
                    "each, with 0 for none, or the whole coordinate in the first.",
                    axis=AXIS_NAMES[self.axis],
                    shown=shown,
                )
            )
        if len(parts) == 2 and not self.labelled and not parts[1].endswith("'"):
            raise InputError(
                _(
                    "in the {axis}'s cells {shown}, the second may be minutes or decimals. Head its column "
                    '"Menit", or put the whole coordinate in one cell.',
                    axis=AXIS_NAMES[self.axis],
                    shown=shown,
                )
            )
        sizes = [*(re.split("[.,]", number[2])[0] for number in numbers[:-1]), numbers[-1][2]]
        # A spreadsheet has no -0, so the sign may stand on the first part that is not zero.
        leading = next((n for n in numbers if n[1] or n[2].strip("0.,")), numbers[0])
        if leading[1] != "-" and any(number[1] == "-" for number in numbers):
            raise InputError(
                _(
                    "in the {axis}'s cells {shown}, put the minus sign on the degrees.",
                    axis=AXIS_NAMES[self.axis],
                    shown=shown,
                )
            )
        return leading[1] + " ".join(size + mark for size, mark in zip(sizes, "°'\"", strict=False))


def find_spans(header: Sequence[str], indices: dict[str, int]) -> dict[str, ColumnSpan]:
    """Return the columns of the latitude and of the longitude. `indices` are the columns already known."""
    taken = set(indices.values())
    owns = {axis: _own(header, axis, indices[axis], taken) for axis in _AXIS_WORDS if axis in indices}
    free = [
        index for index in range(len(header)) if not any(index in each for each in (taken, *owns.values()))
    ]
    for index in free if owns else ():
        if part_named(header[index]) in ("minutes", "seconds") and len(header[index].strip()) > 1:
            raise InputError(
                _(
                    "the column {header} does not follow its degrees. Move it there.",
                    header=quoted(header[index]),
                )
            )
    spans = {}
    for axis, own in owns.items():
        parts = [part for index in own[1:] if (part := part_named(header[index])) in ("minutes", "seconds")]
        if parts not in ([], ["minutes"], ["minutes", "seconds"]):
            raise InputError(
                _(
                    "the {axis}'s columns are out of order. Use degrees, minutes, then seconds.",
                    axis=AXIS_NAMES[axis],
                )
            )
        near = {own.start - 1, own.stop}.union(*owns.values())
        sides = [
            (index, headed)
            for index, heading in enumerate(header)
            if index not in own and index not in taken and _may_be(heading, axis)
            if (headed := part_named(heading) == "side") or index in near
        ]
        signed = own.start > 0 and words(header[own.start - 1]) in (["tanda"], ["sign"])
        spans[axis] = ColumnSpan(axis, own, bool(parts), tuple(sides), signed)
    return spans


def _own(header: Sequence[str], axis: str, first: int, taken: Collection[int]) -> range:
    """Return the run of columns, starting at `first`, that belong to one coordinate."""
    stop = first + 1
    while stop < min(len(header), first + _WIDEST) and stop not in taken and _may_be(header[stop], axis):
        if header[stop].strip() and not part_named(header[stop]):
            break
        stop += 1
    return range(first, stop)


def _may_be(heading: str, axis: str) -> bool:
    """Tell whether a heading may belong to this axis, because it does not name the other one."""
    return not any(names & set(words(heading)) for other, names in _AXIS_WORDS.items() if other != axis)


def _bare(text: str) -> str:
    return text.casefold().replace(".", "").replace(" ", "")
