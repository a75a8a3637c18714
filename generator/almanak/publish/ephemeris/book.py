"""A year's ephemeris as an A4 book, a day to a page."""

from datetime import date

from almanak.render import urls
from almanak.render.inputs import Files
from almanak.render.press import Press
from almanak.wording.ephemeris import HourlyTable, days, meanings

_ROWS_IN_BLOCK = 5


def year_book(press: Press, year: int) -> Files:
    return press.file(urls.ephemeris_book(year), book(press, date(year, 1, 1), date(year, 12, 31)))


def book(press: Press, first: date, last: date) -> bytes:
    pages = [
        (day, [(table.title, _head(table), _blocks(table)) for table in day.tables])
        for day in days(press.lang, press.sky, first, last)
    ]
    return press.pdf(
        "print/ephemeris.html",
        stylesheets=("print/ephemeris.css",),
        title=press.lang.t("ephemeris.book_title", year=first.year),
        pages=pages,
        meanings=meanings(press.lang),
    )


def _head(table: HourlyTable) -> str:
    """Return the columns' names as two lines with tab stops. Each name breaks after its first word."""
    halves = ([*column.name.split(maxsplit=1), ""][:2] for column in table.columns)
    return "\n".join("\t".join(line) for line in zip(*halves, strict=True))


def _blocks(table: HourlyTable) -> list[str]:
    """Return the rows as lines with tab stops, which WeasyPrint sets many times faster than table cells."""
    columns = [_right_aligned(column) for column in zip(*table.rows, strict=True)]
    lines = ["\t".join(row) for row in zip(*columns, strict=True)]
    return [
        "\n".join(lines[first : first + _ROWS_IN_BLOCK]) for first in range(0, len(lines), _ROWS_IN_BLOCK)
    ]


def _right_aligned(cells: tuple[str, ...]) -> list[str]:
    """Pad cells with figure spaces. They differ only in digits and a sign, which all have that width."""
    width = max(map(len, cells))
    return [cell.rjust(width, "\N{FIGURE SPACE}") for cell in cells]
