"""The foreword and the short guide, for the books. Their headings start at `h3`."""

from functools import lru_cache

from almanak.publish.guide.markup import Chapter, chapter
from almanak.publish.guide.pages import FOREWORD, read_pages
from almanak.render.press import Press


def foreword(press: Press) -> Chapter | None:
    return next((each for each in _chapters(press) if each.name == FOREWORD), None)


def short_guide(press: Press) -> list[Chapter]:
    """Return the pages of the guide whose header says `book: yes`."""
    return [each for each in _chapters(press) if each.name != FOREWORD]


@lru_cache(maxsize=8)
def _chapters(press: Press) -> tuple[Chapter, ...]:
    pages = read_pages(press.sources, press.lang.code, press.site.languages)
    names = [page.name for page in pages]
    return tuple(
        chapter(press, page, names, for_book=True) for page in pages if page.book or page.name == FOREWORD
    )
