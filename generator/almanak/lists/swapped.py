"""This module sees that a table has its longitudes under Lintang, and its latitudes under Bujur."""

from collections.abc import Sequence
from contextlib import suppress

from almanak.errors import InputError
from almanak.lists.columns import Columns, SampleRows, column_choice
from almanak.messages import _
from almanak.parsing.coordinates import parse_latitude, parse_longitude
from almanak.parsing.text import quoted


def right_way_round(columns: Columns, sample: SampleRows, can_choose: bool) -> Columns:
    """Return the columns, exchanged and with a doubt if most of the first rows can be read only that way.

    `can_choose` says that the table's owner can settle the doubt with `columns:`.
    """
    indices, header = columns.indices, columns.header
    if not indices.keys() >= {"latitude", "longitude"}:
        return columns
    pairs = [(cells, pair) for cells in sample if all(pair := _pair(columns, cells))]
    turned = [(cells, pair) for cells, pair in pairs if _is_point(pair[1], pair[0])]
    if 2 * len(turned) <= len(pairs) or any(_is_point(*pair) for _cells, pair in turned):
        return columns
    exchanged = {"latitude": indices["longitude"], "longitude": indices["latitude"]}
    remedy = _("Exchange the two headings.")
    if can_choose:
        choice = column_choice(header, **exchanged)
        remedy = _("Exchange the two headings, or confirm it with {choice}.", choice=choice).coded(
            "columns-swapped"
        )
    doubt = _(
        "{header} holds longitudes and {other} latitudes, so they are read the other way round. {remedy}",
        header=quoted(header[indices["latitude"]]),
        other=quoted(header[indices["longitude"]]),
        remedy=remedy,
    )
    with suppress(InputError):
        other = Columns(header, indices | exchanged, columns.inferred, *columns.doubts, doubt)
        # Minutes or a hemisphere whose heading names its axis would be left behind.
        if all(_pair(other, cells) == pair[::-1] for cells, pair in pairs):
            return other
    return columns


def _pair(columns: Columns, cells: Sequence[str]) -> tuple[str, str]:
    try:
        texts = columns.by_key(cells)
    except InputError:
        return "", ""
    return texts.get("latitude", ""), texts.get("longitude", "")


def _is_point(latitude: str, longitude: str) -> bool:
    try:
        parse_latitude(latitude)
        parse_longitude(longitude)
    except InputError:
        return False
    return True
