"""A table with a row for each of the site's places."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from almanak.config.model import Location
from almanak.publish.books.former import RegisterAsLines
from almanak.publish.books.row import BookRow
from almanak.publish.books.ruler import width_em
from almanak.wording.notation import NO_EVENT

_GAP_EM = 1.3
_LEAST_PLACES_TO_A_HEADING = 3


@dataclass(frozen=True)
class Register(RegisterAsLines):
    columns: Sequence[str]
    widths_em: Sequence[float]
    groups: dict[str, list[BookRow]]
    """The rows are grouped by province. The only key is empty where provinces are not worth naming."""
    count: int


def register(locations: Sequence[Location], heads: Sequence[str], rows: Iterable[Sequence[str]]) -> Register:
    """Return the table that has `rows` of figures, one for each place, under `heads`."""
    figures = list(rows)
    # The columns are straight at any width. An estimate spares the PDF engine measuring thousands of cells.
    widths_em = [
        round(_GAP_EM + max(map(width_em, column)), 2) for column in zip(heads, *figures, strict=True)
    ]
    provinces = {location.place.province for location in locations}
    grouped = 1 < len(provinces) <= len(locations) / _LEAST_PLACES_TO_A_HEADING
    groups = defaultdict(list)
    for location, row in zip(locations, figures, strict=True):
        heading = (location.place.province or NO_EVENT) if grouped else ""
        groups[heading].append(BookRow(location.place.name, row))
    return Register(heads, widths_em, groups, len(figures))
