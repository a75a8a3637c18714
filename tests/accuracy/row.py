from typing import NamedTuple


class Row(NamedTuple):
    """One line of the table in docs/accuracy.md."""

    what: str
    against: str
    cases: int | str
    result: str
