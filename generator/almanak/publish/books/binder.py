"""A book, typeset part by part, so that a part can be made to fit its pages and be used in many books."""

import gc
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple, TypeVarTuple

from almanak.messages import _
from almanak.render.pdf.interface import Document
from almanak.render.press import Press

Arguments = TypeVarTuple("Arguments")

_SHARED_STYLESHEETS = ("print/books/book.css", "print/books/tables.css")
_TIGHTEST = 4
"""The stylesheets set a part ever closer under the classes `squeeze-1` to `squeeze-4`."""


class ContentsEntry(NamedTuple):
    level: int
    label: str
    page: int


@dataclass
class Binder:
    press: Press
    edition: str
    """The edition is the kind of book, such as `pocket`, and is also the name of its stylesheet."""
    title: str
    year: int
    first_page: int = 1
    parts: list[Document] = field(default_factory=list)

    @property
    def next_page(self) -> int:
        return self.first_page + sum(len(part.pages) for part in self.parts)

    def add(self, template: str, /, *, pages: int | None = None, **context: object) -> None:
        """Add a template of `print/books/` on a new page. Given `pages`, it is set closer until it fits."""
        for squeeze in range(_TIGHTEST + 1):
            part = self.press.typeset(
                f"print/books/{template}",
                stylesheets=(*_SHARED_STYLESHEETS, f"print/books/{self.edition}.css"),
                title=self.title,
                year=self.year,
                first_page=self.next_page,
                squeeze=squeeze,
                **context,
            )
            if pages is None or len(part.pages) <= pages:
                break
        else:
            self.press.warn(
                _(
                    "{title}: templates/print/books/{template} runs over its room, from page {next_page}. "
                    "Shorten the words or names on that page.",
                    title=self.title,
                    template=template,
                    next_page=self.next_page,
                )
            )
        self.parts.append(part)

    def add_shared(self, fill: Callable[["Binder", *Arguments], None], *arguments: *Arguments) -> None:
        """Add the parts that `fill` adds, laying them out once for all books with equal arguments."""
        self.parts += _shared_parts(self._settings_from(self.next_page), fill, arguments)

    def reserve_contents(self) -> int:
        """Keep a page for the contents, and return what `finish` needs to find it."""
        self.add_shared(_add_contents, ())
        return len(self.parts) - 1

    def finish(self, contents: int | None = None) -> bytes:
        if contents is not None:
            number = self.first_page + sum(len(part.pages) for part in self.parts[:contents])
            self.parts[contents] = _shared_parts(
                self._settings_from(number), _add_contents, (self._entries(),)
            )[0]
        return self.press.write_pdf(*self.parts)

    def _settings_from(self, page: int) -> tuple[Press, str, str, int, int]:
        """Return the arguments for a binder like this one that starts at `page`, as a key for the cache."""
        return self.press, self.edition, self.title, self.year, page

    def _entries(self) -> tuple[ContentsEntry, ...]:
        pages = enumerate((page for part in self.parts for page in part.pages), start=self.first_page)
        return tuple(ContentsEntry(*mark, number) for number, page in pages for mark in page.bookmarks)


@contextmanager
def collecting_afterwards() -> Iterator[None]:
    """Put off garbage collection, which would find nothing: a book's boxes live until it is written."""
    collecting = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if collecting:
            gc.enable()
            gc.collect(0)


@lru_cache(maxsize=64)
def _shared_parts(
    book: tuple[Press, str, str, int, int], fill: Callable[..., None], arguments: tuple[object, ...]
) -> Sequence[Document]:
    binder = Binder(*book)
    fill(binder, *arguments)
    return binder.parts


def _add_contents(binder: Binder, entries: tuple[ContentsEntry, ...]) -> None:
    chapters: list[tuple[ContentsEntry, list[ContentsEntry]]] = []
    for entry in entries:
        if entry.level == 1:
            chapters.append((entry, []))
        else:
            chapters[-1][1].append(entry)
    binder.add("contents.html", pages=1, chapters=chapters)
