"""What both PDF engines offer, and what they may read."""

import html
import mimetypes
import posixpath
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple, Protocol
from urllib.parse import unquote

from almanak.messages import _

ROOT = "https://almanak.invalid/"
"""No such host exists. Addresses under it are answered from memory, and all others are refused."""
REFUSAL = _("a PDF can use only the logo and files under templates/ and content/")
_TYPES = mimetypes.MimeTypes()
_LONGEST_QUOTE = 80


class Bookmark(NamedTuple):
    level: int
    label: str


@dataclass(frozen=True)
class Page:
    bookmarks: Sequence[Bookmark]
    anchors: Mapping[str, tuple[float, float]]
    """This says where each element with an `id` starts, in CSS pixels from the page's upper left corner."""


@dataclass(frozen=True)
class Document:
    """A document holds one template's pages, laid out and not yet written."""

    html: str
    pages: Sequence[Page]
    layout: object
    """This is what the engine that made the document needs in order to write it."""


class Typesetter(Protocol):
    def typeset(self, html: str, stylesheets: tuple[str, ...]) -> Document:
        """Break a web page into pages, with the named templates as its stylesheets."""

    def write(self, documents: Sequence[Document]) -> bytes:
        """Return one PDF of documents that have the same stylesheets, under the first one's title.

        A link to `#page-7` leads to the seventh page, if that page has a bookmark.
        """


@dataclass(frozen=True)
class Supplies:
    """The supplies are all that an engine is given. It reaches no disk and no network for itself."""

    render: Callable[[str], str]
    """This function returns the text of the stylesheet whose template has the given name."""
    read: Callable[[str], bytes | None]
    warn: Callable[[str], None]

    def fetch(self, url: str) -> tuple[bytes, str] | None:
        """Return the content and media type at an address, or None if a PDF may not use it."""
        path = posixpath.normpath(unquote(url.removeprefix(ROOT)))
        data = self.read(path) if url.startswith(ROOT) else None
        return None if data is None else (data, _TYPES.guess_type(path)[0] or "application/octet-stream")

    def warn_of_letter(self, letter: str, documents: Sequence[Document]) -> None:
        """Report a letter that no font has. The shortest text that holds it is as a rule a name."""
        texts = (html.unescape(text) for each in documents for text in re.split(r"<[^>]*>", each.html))
        text = min((" ".join(text.split()) for text in texts if letter in text), key=len, default=letter)
        start = max(0, text.find(letter) - _LONGEST_QUOTE // 2) if len(text) > _LONGEST_QUOTE else 0
        self.warn(
            _(
                'No font has the letter {letter} (U+{code}) of "{text}", so PDFs show a box in its place. '
                "Write it without that letter, or put a font that has it in templates/fonts/ and name that "
                "font in templates/print/base.css.",
                letter=letter,
                code=f"{ord(letter):04X}",
                text=text[start:][:_LONGEST_QUOTE],
            )
        )
