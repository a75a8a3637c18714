"""How a list of places was understood, so that its owner can check that, and correct it with `columns:`."""

from dataclasses import dataclass

from almanak.places.place import Place


@dataclass(frozen=True)
class ListReading:
    key: str
    """The key says where the configuration names the file, such as `locations[2]`."""
    file: str
    sheet: str
    headings: tuple[str, ...]
    """Each column's heading is given as it would be written under `columns:`."""
    columns: tuple[tuple[str, str], ...]
    """This maps each key, such as `name`, to the heading that was taken for it."""
    count: int
    first_rows: tuple[tuple[int, Place], ...]
    """This holds the first places, each with the number of its row."""
    passed_over: tuple[tuple[int, str], ...]
    """This holds the number and the text of each row below the header that is not a place."""
