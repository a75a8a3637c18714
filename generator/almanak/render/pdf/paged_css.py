"""Print stylesheets, rewritten for a browser, which lacks running heads, bookmarks and bleed.

`@page` rules are taken out, since `sheets.py` draws the pages. The properties that a browser would drop
become custom properties, which `layout.js` reads.
"""

import json
import re
from base64 import b64encode
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any
from urllib.parse import quote, urljoin

import tinycss2

from almanak.messages import _, passed_on, prefixed
from almanak.render.pdf.interface import REFUSAL, ROOT

Declarations = list[tuple[str, str]]
Fetch = Callable[[str], tuple[bytes, str] | None]

MARKS = ("page", "string-set", "bookmark-level", "bookmark-label", "bookmark-state")
_FORCED_BREAKS = {"page", "always", "left", "right", "recto", "verso"}
_SCREEN = re.compile(r"(only )?screen\b[^,]*|not print")
_DEEPEST_IMPORT = 8
# A line of dots that is cut off at the left, where the label of a line of contents ends.
_LEADER = "flex: 1 1 0; min-width: 0; display: flex; justify-content: end; overflow: clip; white-space: pre;"
_DOTS = json.dumps("." * 200)


@dataclass(frozen=True)
class PageRule:
    name: str
    states: frozenset[str]
    """The states are the rule's pseudo-classes, such as `left` and `first`."""
    boxes: dict[str, Declarations]
    """Each margin box, such as `top-left`, has its declarations. Those of the page itself are under ""."""

    @property
    def specificity(self) -> tuple[bool, bool, bool]:
        return bool(self.name), "first" in self.states, bool(self.states & {"left", "right"})


@dataclass
class Stylesheet:
    css: str = ""
    page_rules: list[PageRule] = field(default_factory=list)
    marked: list[str] = field(default_factory=list)
    """These selectors belong to the rules that set one of `MARKS`."""
    complaints: list[str] = field(default_factory=list)


def for_browser(css: str, url: str, fetch: Fetch) -> Stylesheet:
    """Return a stylesheet as a browser needs it, with the fonts and pictures that it names inside it."""
    translator = _Translator(fetch)
    translator.result.css = translator.stylesheet(css, (url,))
    return translator.result


def content_terms(tokens: Sequence[Any]) -> list[list[str]]:
    """Return a value such as `"p. " counter(page)` as `[["text", "p. "], ["counter", "page"]]`."""
    terms = []
    for token in tokens:
        if token.type == "function":
            terms.append(
                [token.lower_name, *(each.value for each in token.arguments if each.type == "ident")]
            )
        elif token.type in ("string", "ident", "literal"):
            terms.append(["text" if token.type == "string" else token.type, token.value])
    return terms


class _Translator:
    """In these methods, `urls` are the stylesheet's address and then those of the ones that import it."""

    def __init__(self, fetch: Fetch) -> None:
        self._fetch = fetch
        self.result = Stylesheet()

    def stylesheet(self, css: str, urls: tuple[str, ...]) -> str:
        return self._block(tinycss2.parse_stylesheet(css, True, True), urls)

    def _block(self, nodes: Sequence[Any], urls: tuple[str, ...], selector: str = "") -> str:
        return "".join(self._node(node, urls, selector) for node in nodes)

    def _node(self, node: Any, urls: tuple[str, ...], selector: str) -> str:
        if node.type == "error":
            self.result.complaints.append(
                prefixed(
                    "PDF",
                    passed_on(
                        f"{node.message} at {node.source_line}:{node.source_column}",
                        _(
                            "the CSS cannot be read at line {line}, column {column}",
                            line=node.source_line,
                            column=node.source_column,
                        ),
                    ),
                )
            )
            return ""
        if node.type == "declaration":
            return self._declaration(node, urls, selector)
        prelude = tinycss2.serialize(node.prelude).strip()
        if node.type == "qualified-rule":
            block = self._block(_contents(node), urls, prelude)
            row = f"{re.sub('::?after', '', prelude)}{{display:flex}}" if _LEADER in block else ""
            return f"{prelude}{{{block}}}{row}"
        if node.lower_at_keyword == "import":
            return self._imported(node, urls)
        if node.content is None or (node.lower_at_keyword == "media" and _SCREEN.fullmatch(prelude)):
            return ""
        if node.lower_at_keyword == "page":
            self.result.page_rules += self._page_rules(node, prelude, urls)
            return ""
        if node.lower_at_keyword == "media" and re.search(r"\bprint\b", prelude):
            prelude = "all"  # A document is measured on the screen.
        return f"@{node.at_keyword} {prelude}{{{self._block(_contents(node), urls, selector)}}}"

    def _declaration(self, node: Any, urls: tuple[str, ...], selector: str) -> str:
        name, value = node.lower_name.replace("page-break-", "break-"), self._value(node.value, urls)
        if name in MARKS:
            self.result.marked += [selector] if selector else []
            if name in ("string-set", "bookmark-label"):
                value = f'"{quote(json.dumps(content_terms(node.value)))}"'
            name = f"--paged-{name}"
        elif name.startswith("break-"):
            value = "var(--paged-break)" if value in _FORCED_BREAKS else value.replace("avoid-page", "avoid")
        elif name == "content" and re.search(r"\b(leader|target-counter)\(", value):
            value = re.sub(r"target-counter\(attr\(href[^)]*\),\s*page\)", "attr(data-target-page)", value)
            value, leaders = re.subn(r"leader\([^)]*\)", _DOTS, value)
            return f"content:{value};{_LEADER if leaders else ''}"
        elif name.startswith("--"):
            name = node.name
        return f"{name}:{value}{' !important' if node.important else ''};"

    def _value(self, tokens: Sequence[Any], urls: tuple[str, ...]) -> str:
        def spelt(token: Any) -> str:
            address = _address(token)
            if address is None or address.startswith(("#", "data:")):
                return str(token.serialize())
            data, kind = self._load(address, urls) or (b"", "")
            return f"url(data:{kind};base64,{b64encode(data).decode()})"

        return "".join(map(spelt, tokens)).strip()

    def _imported(self, node: Any, urls: tuple[str, ...]) -> str:
        addresses = (each.value if each.type == "string" else _address(each) for each in node.prelude)
        address = next(filter(None, addresses), "")
        found = self._load(address, urls) if len(urls) < _DEEPEST_IMPORT else None
        if found is None:
            return ""
        return self.stylesheet(found[0].decode("utf-8-sig", "replace"), (urljoin(urls[0], address), *urls))

    def _load(self, address: str, urls: tuple[str, ...]) -> tuple[bytes, str] | None:
        url = urljoin(urls[0], address)
        if (found := self._fetch(url)) is None:
            self.result.complaints.append(refused(url))
        return found

    def _page_rules(self, node: Any, prelude: str, urls: tuple[str, ...]) -> Iterator[PageRule]:
        def declarations(rule: Any) -> Declarations:
            found = (each for each in _contents(rule) if each.type == "declaration")
            return [(each.lower_name, self._value(each.value, urls)) for each in found]

        margins = (each for each in _contents(node) if each.type == "at-rule" and each.content is not None)
        boxes = {"": declarations(node)} | {each.lower_at_keyword: declarations(each) for each in margins}
        for selector in prelude.split(","):
            name, *states = (word.strip() for word in selector.split(":"))
            yield PageRule(name, frozenset(states), boxes)


def refused(url: str) -> str:
    return _(
        "PDF: could not load {address}: {refusal}.", address=url.removeprefix(ROOT)[:200], refusal=REFUSAL
    )


def _contents(rule: Any) -> Any:
    return tinycss2.parse_blocks_contents(rule.content, True, True)


def _address(token: Any) -> str | None:
    if token.type == "function" and token.lower_name == "url":
        return next((each.value for each in token.arguments if each.type == "string"), None)
    return token.value if token.type == "url" else None
