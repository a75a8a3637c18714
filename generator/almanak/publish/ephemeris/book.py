"""A year's ephemeris as an A4 book, a day to a page."""

from datetime import date

from almanak.publish.ephemeris import urls
from almanak.publish.ephemeris.rows import Table, days, meanings
from almanak.publish.jobs import Files
from almanak.publish.press import Press

_ROWS_IN_BLOCK = 5


def year_book(press: Press, year: int) -> Files:
    lang = press.lang
    pages = [
        (day, [(table, _blocks(table)) for table in day.tables])
        for day in days(lang, press.sky, date(year, 1, 1), date(year, 12, 31))
    ]
    book = press.pdf(
        "print/ephemeris.html",
        stylesheets=("print/ephemeris.css",),
        title=lang.t("ephemeris.book_title", year=year),
        year=year,
        pages=pages,
        meanings=meanings(lang),
    )
    return press.file(urls.year_book(year), book)


def _blocks(table: Table) -> list[str]:
    """Lines of text with tab stops, which WeasyPrint sets many times faster than table cells."""
    columns = [_right_aligned(column) for column in zip(*table.rows, strict=True)]
    lines = ["\t".join(row) for row in zip(*columns, strict=True)]
    return [
        "\n".join(lines[first : first + _ROWS_IN_BLOCK]) for first in range(0, len(lines), _ROWS_IN_BLOCK)
    ]


def _right_aligned(cells: tuple[str, ...]) -> list[str]:
    """A column's cells differ only in digits and a sign, and each of those is as wide as a figure space."""
    width = max(map(len, cells))
    return [cell.rjust(width, "\N{FIGURE SPACE}") for cell in cells]
