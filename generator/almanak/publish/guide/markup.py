"""A page's Markdown as HTML. It is never run as a template, and HTML typed into it stays text."""

import html
import posixpath
import re
import textwrap
import unicodedata
from collections.abc import Collection
from dataclasses import dataclass
from urllib.parse import quote, unquote, urlsplit
from xml.etree.ElementTree import Element, SubElement

from markdown import Markdown
from markdown.treeprocessors import Treeprocessor
from markdown.util import AMP_SUBSTITUTE
from markupsafe import Markup

from almanak.errors import unknown
from almanak.messages import _
from almanak.overrides.folders import PICTURES
from almanak.publish.guide.breaks import keep_breaks
from almanak.publish.guide.figures import figure, figure_names
from almanak.publish.guide.pages import FOREWORD, GuidePage, page_name
from almanak.render import urls
from almanak.render.press import Press

_MORE = re.compile(r"^<!--\s*more\s*-->[ \t]*$", re.MULTILINE)
_TITLE = re.compile(r"\A\s*#(?!#)[ \t]*(\S.*)")
_LINK_SCHEMES = ("http", "https", "mailto", "tel")
_DESCRIPTION_LETTERS = 160


@dataclass(frozen=True)
class Chapter:
    name: str
    title: str
    description: str
    language: str
    """The text's language differs from the site's if the page has not been translated."""
    html: Markup
    pictures: tuple[str, ...]


def picture_path(source: str) -> str:
    return f"panduan/gambar/{source.removeprefix('content/')}"


def chapter(press: Press, page: GuidePage, names: Collection[str], *, for_book: bool = False) -> Chapter:
    """Convert a page, which may link to the pages in `names`. A book's copy stops at `<!-- more -->`."""
    text = _MORE.split(page.text)[0] if for_book else _MORE.sub("", page.text)
    text = keep_breaks(text) if page.source in press.sources.overrides else text
    heading = _TITLE.match(text)
    markdown = _markdown()
    finisher = _Finisher(markdown, press, page, names, for_book)
    markdown.treeprocessors.register(finisher, "finish", priority=-1)
    try:
        body = markdown.convert(text[heading.end() :] if heading else text)
    except RecursionError:
        raise page.error("", _("lists or quotations are nested too deeply. Use fewer levels.")) from None
    untitled = (
        press.lang.t("guide.foreword")
        if page.name == FOREWORD
        else posixpath.splitext(posixpath.basename(page.source))[0]
    )
    title = page.title or (Markup(_markdown().convert(heading[0])).striptags() if heading else untitled)
    opening = re.search(r"<p>(.*?)</p>", body, re.DOTALL)
    description = page.description or textwrap.shorten(
        Markup(opening[1]).striptags() if opening else title, _DESCRIPTION_LETTERS, placeholder=" …"
    )
    return Chapter(page.name, title, description, page.language, Markup(body), tuple(finisher.pictures))


def _markdown() -> Markdown:
    markdown = Markdown(extensions=["tables", "def_list", "sane_lists", "toc"], output_format="html")
    markdown.preprocessors.deregister("html_block")
    markdown.inlinePatterns.deregister("html")
    return markdown


class _Finisher(Treeprocessor):
    """This resolves links and pictures, and fits headings and tables to where they will stand."""

    def __init__(
        self, md: Markdown, press: Press, page: GuidePage, names: Collection[str], for_book: bool
    ) -> None:
        super().__init__(md)
        self.press, self.page, self.names, self.for_book = press, page, names, for_book
        self.pictures: list[str] = []

    def run(self, root: Element) -> None:
        self._rank_headings(root)
        for element in list(root.iter()):
            if element.tag == "p" and len(element) == 1 and _is_lone_picture(element):
                element.tag = "figure"
                if caption := element[0].get("alt"):
                    SubElement(element, "figcaption").text = caption
                    element[0].set("alt", "")
                    element[0].set("aria-label", caption)
            elif element.tag == "p" and _is_arabic("".join(element.itertext())):
                element.attrib.update(lang="ar", dir="rtl")
            elif element.tag == "a":
                self._link(element)
            elif element.tag == "img":
                self._picture(element)
            elif element.tag == "table" and not self.for_book:
                self._let_scroll(element)

    def _rank_headings(self, root: Element) -> None:
        """Put the highest headings just below the page's title, however many # they were typed with."""
        headings = [element for element in root.iter() if re.fullmatch(r"h[1-6]", element.tag)]
        ranks = sorted({heading.tag for heading in headings})
        for heading in headings:
            heading.tag = f"h{min(ranks.index(heading.tag) + (3 if self.for_book else 2), 6)}"
            if self.for_book:
                del heading.attrib["id"]

    def _link(self, link: Element) -> None:
        written = link.get("href", "")
        address = html.unescape(written.replace(AMP_SUBSTITUTE, "&")).strip()
        try:
            parts = urlsplit(address)
        except ValueError:
            raise self.page.error(
                written, _('"{address}" is not an address. Copy it from the browser.', address=address)
            ) from None
        if parts.scheme in _LINK_SCHEMES:
            return
        if parts.scheme or parts.netloc or parts.path.startswith("www."):
            raise self.page.error(
                written, _('the link "{address}" must start with https://, mailto: or tel:.', address=address)
            )
        if parts.path.lower().endswith(".md"):
            if (name := page_name(unquote(parts.path))) not in self.names:
                raise self.page.error(
                    written, str(unknown(_("page"), f"{name}.md", [f"{n}.md" for n in self.names]))
                )
            fragment = f"#{parts.fragment}" if parts.fragment else ""
            link.set("href", posixpath.basename(urls.guide_page(name)) + fragment)
        if self.for_book:
            link.tag, link.attrib = "span", {}

    def _picture(self, image: Element) -> None:
        written = image.get("src", "")
        label = image.attrib.pop("aria-label", "") or image.get("alt", "")
        if written.startswith("figure:"):
            name = written.removeprefix("figure:")
            if name not in figure_names(self.press):
                raise self.page.error(written, str(unknown(_("figure"), name, figure_names(self.press))))
            image.tag, image.attrib = "div", {"class": "diagram"}
            image.text = self.md.htmlStash.store(str(figure(self.press, name, label)))
            return
        folder = posixpath.dirname(self.page.source)
        source = posixpath.normpath(posixpath.join(folder, unquote(written).replace("\\", "/")))
        if not (source.startswith("content/") and source in self.press.sources):
            raise self.page.error(
                written,
                _(
                    'there is no picture "{written}". Copy it into {folder}/ and give its file name.',
                    written=written,
                    folder=folder,
                ),
            )
        if not source.lower().endswith(PICTURES):
            raise self.page.error(
                written,
                _(
                    '"{written}" is not a picture. Use one of: {pictures}.',
                    written=written,
                    pictures=", ".join(PICTURES),
                ),
            )
        self.pictures.append(source)
        image.set("src", quote(source if self.for_book else picture_path(source).partition("/")[2]))

    def _let_scroll(self, element: Element) -> None:
        table = Element("table")
        table.extend(element)
        element[:] = [table]
        element.tag = "div"
        label = ", ".join("".join(cell.itertext()) for cell in table.iter("th"))
        element.attrib = {"class": "scroll", "role": "group", "aria-label": label, "tabindex": "0"}


def _is_lone_picture(paragraph: Element) -> bool:
    return paragraph[0].tag == "img" and not f"{paragraph.text or ''}{paragraph[0].tail or ''}".strip()


def _is_arabic(text: str) -> bool:
    directions = [unicodedata.bidirectional(letter) for letter in text]
    return directions.count("AL") > directions.count("L")
