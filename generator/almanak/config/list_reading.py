"""How a list of places was understood, so that its owner can check that, and correct it with `columns:`."""

from dataclasses import dataclass

from almanak.messages import join, ngettext, prefixed
from almanak.parsing.text import clean
from almanak.places.place import Place


@dataclass(frozen=True, slots=True)
class BadRow:
    """A bad row stands for a place, but has a mistake."""

    line: int
    cells: tuple[str, ...]
    texts: tuple[tuple[str, str], ...]
    """These are the cells by key, as far as they could be told apart."""
    faults: tuple[tuple[str, str], ...]
    """Each mistake comes after its column's heading, which may be empty."""

    @property
    def name(self) -> str:
        return clean(dict(self.texts).get("name", ""))

    @property
    def reason(self) -> str:
        return join(" ", (prefixed(heading, fault) if heading else fault for heading, fault in self.faults))


@dataclass(frozen=True)
class ListReading:
    sheet: str
    header: tuple[str, ...]
    headings: tuple[str, ...]
    """Each column's heading is given as it would be written under `columns:`."""
    columns: tuple[tuple[str, str], ...]
    """This maps each key, such as `name`, to the heading that was taken for it."""
    count: int
    first_rows: tuple[tuple[int, Place], ...]
    """This holds the first places, each with the number of its row."""
    passed_over: tuple[tuple[int, str], ...]
    """This holds the number and the text of each row below the header that is not a place."""
    bad_rows: tuple[BadRow, ...]
    """In a configuration that has loaded, these are the rows that `skip_bad_rows` left out."""
    key: str = ""
    """The key says where the configuration names the file, such as `locations[2]`."""
    file: str = ""

    @property
    def left_out_notice(self) -> str:
        return ngettext(
            "{count:,} row of {file} has a mistake, and is left out.",
            "{count:,} rows of {file} have mistakes, and are left out.",
            len(self.bad_rows),
            file=self.file,
        )
