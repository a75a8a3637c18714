"""A table with a line for each of the site's places."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import accumulate

from almanak.config.model import Location
from almanak.publish.books.ruler import flush_right, width_em
from almanak.wording.notation import NO_EVENT

_GAP_EM = 1.3
_LEAST_PLACES_TO_A_HEADING = 3


@dataclass(frozen=True)
class Register:
    heads: str
    provinces: dict[str, list[tuple[str, str]]]
    """Each place's name and line of figures. The only key is empty where provinces are not worth naming."""
    count: int
    width_em: float


def register(locations: Sequence[Location], heads: Sequence[str], rows: Iterable[Sequence[str]]) -> Register:
    cells = list(rows)
    widths_em = (
        _GAP_EM + max(width_em(head, bold=True), *map(width_em, column))
        for head, *column in zip(heads, *cells, strict=True)
    )
    edges_em = list(accumulate(widths_em))
    named = len({location.place.province for location in locations})
    grouped = 1 < named <= len(locations) / _LEAST_PLACES_TO_A_HEADING
    provinces = defaultdict(list)
    for location, row in zip(locations, cells, strict=True):
        heading = (location.place.province or NO_EVENT) if grouped else ""
        provinces[heading].append((location.place.name, flush_right(row, edges_em)))
    return Register(flush_right(heads, edges_em, bold=True), provinces, len(cells), round(edges_em[-1], 2))
