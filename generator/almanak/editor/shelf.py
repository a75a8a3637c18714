"""What the Publish screen offers besides the site: each place's imsakiyahs, and the built books."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from flask import request, url_for

from almanak.config.model import Location
from almanak.editor.desk import Paged
from almanak.editor.papers import RamadanPapers, ramadan_papers
from almanak.editor.project import Reading
from almanak.editor.words import _
from almanak.publish.books.shelf import place_books, site_books
from almanak.render.inputs import Inputs
from almanak.render.press import Press
from almanak.wording.where import region_text


class ShelfLink(NamedTuple):
    label: str
    address: str
    slow: bool = False
    """A slow download is made only when it is asked for."""


def shelf(reading: Reading, is_built: Callable[[str], bool], can_make_pdf: bool) -> dict[str, object]:
    """Return the variables of `shelf.html`. `is_built` tells whether the built site has a path."""
    press, query = Press(Inputs(reading.config.site, pdf=True)), request.args.get("q", "")
    paged, ramadans = Paged(reading.search(query)), ramadan_papers(press)
    return {
        "site_books": list(_books(press, None, is_built)),
        "shelves": [
            (each, [*_imsakiyahs(ramadans, each, can_make_pdf), *_books(press, each, is_built)])
            for each in paged.rows
        ],
        "paged": paged,
        "query": query,
        "region_text": region_text,
    }


def _imsakiyahs(ramadans: list[RamadanPapers], location: Location, as_pdf: bool) -> Iterator[ShelfLink]:
    """Yield each Ramadan's, made afresh: after an isbat, the one that was built may be a day out."""
    for each in ramadans:
        paper, label = each.poster if as_pdf else each.workbook, _("Imsakiyah {year} H", year=each.year)
        address = url_for("place.papers.named", slug=location.slug, name=paper.name)
        yield ShelfLink(label if as_pdf else f"{label} (Excel)", address, slow=True)


def _books(press: Press, location: Location | None, is_built: Callable[[str], bool]) -> Iterator[ShelfLink]:
    """Yield the built books of a place or, without one, of the whole site, in every language."""
    for code in press.site.languages:
        own = press.in_language(code)
        for each in place_books(own, location) if location else site_books(own):
            if is_built(path := own.prefix + each.path):
                name = f"{code}-{each.download}" if own.prefix else each.download
                label = f"{each.label} ({code})" if own.prefix else each.label
                yield ShelfLink(f"{label} {each.year}", url_for("publish.book", path=path, name=name))
