"""Where each key and value of a YAML text starts and ends, as offsets into the text."""

import re
from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, Literal

import yaml

from almanak.parsing.text import clean
from almanak.yamlfile.document import LOADER, straighten_quotes

_ANCHOR_OR_TAG = re.compile(r"(?:[&!][^\s,\]}]*(?:[ \t]+(?=[&!]))?)*")


@dataclass
class Node:
    kind: Literal["blank", "text", "alias", "list", "keys"]
    start: int
    end: int
    """A node ends just after its last character, so no later comment or empty line is part of it."""
    flow: bool = False
    """This says whether the node is a list or keys in brackets."""
    entries: list["Entry"] = field(default_factory=list)
    anchor: str | None = None
    """This is the node's anchor or, if the node is an alias, the anchor that it refers to."""


@dataclass
class Entry:
    """An entry is a key with its value, or an item of a list."""

    key: str | None
    start: int
    """An entry starts at its key or its dash."""
    head: int
    """The head ends just after the colon or the dash, and after the value's anchor if it has one."""
    value: Node


class Outline:
    """An outline holds the nodes of a text that `parse_document` has accepted."""

    def __init__(self, text: str) -> None:
        self.text = straighten_quotes(text.replace("\xa0", " "))
        self._line_starts = [0, *(found.end() for found in re.finditer("\n", text))]
        self._signs: dict[str, list[int]] = {"-": [], ":": [], ",": []}
        for token in yaml.scan(self.text, LOADER):
            if isinstance(token, yaml.BlockEntryToken | yaml.ValueToken | yaml.FlowEntryToken):
                offset = self._offset(token.start_mark)
                self._signs[self.text[offset]].append(offset)
        self.root = Node("blank", len(text), len(text))
        self.end = len(text)
        """The document ends here, after its last comment."""
        self._events: Iterator[Any] = yaml.parse(self.text, LOADER)
        for event in self._events:
            if isinstance(event, yaml.DocumentStartEvent):
                root, closing = self._node(next(self._events)), next(self._events)
                if root.kind != "blank":
                    self.root, self.end = root, self._offset(closing.start_mark)

    def sign(self, sign: str, start: int, end: int) -> int | None:
        """Return the offset of the first comma or colon in a span that is not part of a text or comment."""
        offsets = self._signs[sign]
        index = bisect_left(offsets, start)
        return offsets[index] if index < len(offsets) and offsets[index] < end else None

    def line_start(self, offset: int) -> int:
        return self.text.rfind("\n", 0, offset) + 1

    def next_line(self, offset: int) -> int:
        """Return where the next line starts, or the end of the text."""
        return self.text.find("\n", offset) + 1 or len(self.text)

    def column(self, offset: int) -> int:
        return offset - self.line_start(offset)

    def starts_line(self, offset: int) -> bool:
        return not self.text[self.line_start(offset) : offset].strip()

    def ends_line(self, offset: int) -> bool:
        """Tell whether at most a comment follows on the same line."""
        return self.text[offset : self.next_line(offset)].strip()[:1] in ("", "#")

    def _offset(self, mark: Any) -> int:
        if mark.line >= len(self._line_starts):
            return len(self.text)
        return int(self._line_starts[mark.line] + mark.column)

    def _node(self, event: Any) -> Node:
        start, end = self._offset(event.start_mark), self._offset(event.end_mark)
        if isinstance(event, yaml.AliasEvent):
            return Node("alias", start, end)
        if isinstance(event, yaml.ScalarEvent):
            blank = not clean(event.value) or (not event.style and event.value in ("~", "null"))
            return Node("blank" if blank else "text", start, start + len(self.text[start:end].rstrip()))
        is_list = isinstance(event, yaml.SequenceStartEvent)
        node = Node("list" if is_list else "keys", start, end, bool(event.flow_style))
        while not isinstance(event := next(self._events), yaml.CollectionEndEvent):
            node.entries.append(self._item(event, node.flow) if is_list else self._pair(event))
        node.end = self._offset(event.end_mark) if node.flow else node.entries[-1].value.end
        return node

    def _item(self, event: Any, flow: bool) -> Entry:
        value, dashes = self._node(event), self._signs["-"]
        if flow:
            return self._entry(None, value.start, value.start, value, event)
        dash = dashes[bisect_left(dashes, value.start) - 1]
        return self._entry(None, dash, dash + 1, value, event)

    def _pair(self, key_event: Any) -> Entry:
        key = self._node(key_event)
        value = self._node(event := next(self._events))
        colon = self.sign(":", key.end, value.start + 1)
        name = clean(getattr(key_event, "value", ""))
        return self._entry(name, key.start, key.end if colon is None else colon + 1, value, event)

    def _entry(self, key: str | None, start: int, head: int, value: Node, event: Any) -> Entry:
        value.anchor = event.anchor
        if value.kind != "alias" and (event.anchor or event.tag):
            marks = _ANCHOR_OR_TAG.match(self.text, value.start)
            head = marks.end() if marks else head
            value.start = value.end - len(self.text[head : value.end].lstrip())
        if value.start == value.end:
            value.start = value.end = head
        return Entry(key, start, head, value)
