"""The books' tables as the templates of release 1.0 read them, so that an owner's copy still renders.

Those templates print each row as one line. The packaged templates use nothing of this.
"""

from collections.abc import Sequence

from markupsafe import Markup

from almanak.publish.books.lines import Line
from almanak.publish.books.row import BookRow
from almanak.publish.books.ruler import centred
from almanak.wording.calendar.rows import MonthGrid

_CELL = Markup('<span style="display: inline-block; width: {:g}{}; text-align: {}">{}</span>')
_WEEKDAY_EM = 2.3


class TableAsLines:
    """This gives a `Table` its former attributes. In each line, every cell is a box of a fixed width."""

    head: BookRow
    rows: Sequence[BookRow]
    widths_percent: Sequence[float]

    @property
    def heads(self) -> Markup:
        return self._line(self.head)

    @property
    def lines(self) -> list[Line]:
        return [Line(self._line(row), row.marked) for row in self.rows]

    blocks = lines

    def __html__(self) -> Markup:
        return Markup("\n").join(map(self._line, self.rows))

    def _line(self, row: BookRow) -> Markup:
        label = _CELL.format(99.5 - sum(self.widths_percent), "%", "left", row.label)
        return label + _cells(row.figures, self.widths_percent, "%")


class RegisterAsLines:
    """This gives a `Register` its former attributes."""

    columns: Sequence[str]
    widths_em: Sequence[float]
    groups: dict[str, list[BookRow]]

    @property
    def heads(self) -> Markup:
        return _cells(self.columns, self.widths_em, "em")

    @property
    def provinces(self) -> dict[str, list[tuple[str, Markup]]]:
        return {
            province: [(row.label, _cells(row.figures, self.widths_em, "em")) for row in rows]
            for province, rows in self.groups.items()
        }

    @property
    def width_em(self) -> float:
        return round(sum(self.widths_em), 2)


def weekday_heads(grid: MonthGrid) -> str:
    return "\t".join(centred(name, _WEEKDAY_EM) for name in grid.weekdays)


def _cells(figures: Sequence[str], widths: Sequence[float], unit: str) -> Markup:
    return Markup().join(
        _CELL.format(width, unit, "right", figure) for figure, width in zip(figures, widths, strict=True)
    )
