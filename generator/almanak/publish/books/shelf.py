"""Which books a build makes, for the pages that link to them."""

from collections.abc import Iterator
from typing import NamedTuple

from almanak.config.model import Location
from almanak.render import urls
from almanak.render.press import Press


class Book(NamedTuple):
    label: str
    path: str
    year: int
    edition: str
    download: str
    """The saved file gets this name, which tells it from those of other places and years."""


def editions(press: Press) -> tuple[str, ...]:
    return press.site.print.editions if press.inputs.pdf else ()


def place_books(press: Press, location: Location) -> list[Book]:
    return [
        book
        for year in press.site.years
        for edition in editions(press)
        if edition in urls.PLACE_EDITIONS
        for book in _copies(
            press, edition, urls.place_book(edition, location.slug, year), year, f"-{location.slug}-{year}"
        )
    ]


def site_books(press: Press) -> list[Book]:
    """Return the books that cover the whole site: the regional volumes and the ephemerides."""
    books: list[Book] = []
    for year in press.site.years:
        if "regional" in editions(press):
            books += _copies(press, "regional", urls.regional_volume(year), year)
        if "ephemeris" in editions(press):
            books.append(
                _book(press.lang.t("books.editions.ephemeris"), urls.ephemeris_book(year), year, "ephemeris")
            )
    return books


def _copies(press: Press, edition: str, path: str, year: int, suffix: str = "") -> Iterator[Book]:
    label = press.lang.t(f"books.editions.{edition}")
    yield _book(label, path, year, edition, suffix)
    if press.site.print.for_print_shop:
        label = press.lang.t("books.for_print_shop", edition=label)
        yield _book(label, urls.for_print_shop(path), year, edition, suffix)


def _book(label: str, path: str, year: int, edition: str, suffix: str = "") -> Book:
    return Book(label, path, year, edition, f"{path.rpartition('/')[2].removesuffix('.pdf')}{suffix}.pdf")
