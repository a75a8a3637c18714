"""A book, typeset part by part, so that a part can be made to fit its pages and be used in many books."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import TYPE_CHECKING, NamedTuple

from almanak.publish.press import Press

if TYPE_CHECKING:
    from weasyprint import Document, Page

_TIGHTEST = 4
"""The stylesheets set a part ever closer under the classes `squeeze-1` to `squeeze-4`."""


class Entry(NamedTuple):
    """A line of the table of contents."""

    label: str
    page: int
    within: list["Entry"]


@dataclass
class Binder:
    press: Press
    edition: str
    """Names the stylesheet."""
    title: str
    year: int
    first_page: int = 1
    parts: list["Document"] = field(default_factory=list)

    @property
    def next_page(self) -> int:
        return self.first_page + sum(len(part.pages) for part in self.parts)

    def add(self, template: str, /, *, pages: int | None = None, **context: object) -> None:
        """A template under `print/books/`, from a new page. Given `pages`, it is set closer until it fits."""
        self.parts.append(self._typeset(template, self.next_page, pages, context))

    def add_shared(self, fill: Callable[["Binder"], None]) -> None:
        """The parts that `fill` adds, which are the same for every place, and so are laid out only once."""
        self.parts += _shared_parts(self.press, self.edition, self.title, self.year, self.next_page, fill)

    def reserve_contents(self) -> int:
        """Keeps a page for the contents, and returns what `finish` needs to find it."""
        self.add_shared(_blank)
        return len(self.parts) - 1

    def finish(self, contents: int | None = None) -> bytes:
        if contents is not None:
            number = self.first_page + sum(len(part.pages) for part in self.parts[:contents])
            self.parts[contents] = self._typeset("contents.html", number, 1, {"entries": self._entries()})
        return self.press.write_pdf(self.parts[0].copy(self._pages()))

    def _pages(self) -> list["Page"]:
        return [page for part in self.parts for page in part.pages]

    def _entries(self) -> list[Entry]:
        """From the bookmarks. Each page that is listed gets an anchor for the contents to link to."""
        entries: list[Entry] = []
        for number, page in enumerate(self._pages(), start=self.first_page):
            for level, label, *_ in page.bookmarks:
                page.anchors[f"page-{number}"] = (0, 0, 0, 0)
                (entries if level == 1 else entries[-1].within).append(Entry(label, number, []))
        return entries

    def _typeset(self, template: str, number: int, pages: int | None, context: dict[str, object]) -> "Document":
        for squeeze in range(_TIGHTEST + 1):
            part = self.press.typeset(
                f"print/books/{template}",
                stylesheets=("print/books/book.css", f"print/books/{self.edition}.css"),
                **{"title": self.title, "year": self.year, "first_page": number, "squeeze": squeeze} | context,
            )
            if pages is None or len(part.pages) <= pages:
                return part
        self.press.warn(
            f"{self.title}: templates/print/books/{template} runs over its room, from page {number}. "
            "Shorten the words or names on that page."
        )
        return part


@lru_cache(maxsize=64)
def _shared_parts(
    press: Press, edition: str, title: str, year: int, first_page: int, fill: Callable[[Binder], None]
) -> Sequence["Document"]:
    binder = Binder(press, edition, title, year, first_page)
    fill(binder)
    return binder.parts


def _blank(binder: Binder) -> None:
    binder.add("notes.html")
