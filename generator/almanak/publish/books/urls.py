"""The books' addresses, beside `urls.BOOKS`."""

from almanak.publish.urls import place_year

_NAMES = {"pocket": "buku-saku", "booklet": "buklet", "wall": "kalender-dinding"}
PLACE_EDITIONS = tuple(_NAMES)


def place_book(edition: str, slug: str, year: int) -> str:
    return place_year(slug, year, f"{_NAMES[edition]}.pdf")


def regional(year: int) -> str:
    return f"buku/almanak-wilayah-{year}.pdf"


def for_print_shop(path: str) -> str:
    """A book's copy with bleed and crop marks."""
    return f"{path.removesuffix('.pdf')}-percetakan.pdf"


def group_page(slug: str) -> str:
    return f"buku/provinsi/{slug}.html"
