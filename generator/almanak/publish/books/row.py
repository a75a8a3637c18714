from collections.abc import Sequence
from typing import NamedTuple


class BookRow(NamedTuple):
    label: str
    figures: Sequence[str]
    marked: bool = False
