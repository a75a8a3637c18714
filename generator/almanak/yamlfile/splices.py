"""The smallest changes to a YAML text that replace, add or remove one entry."""

import re
from typing import NamedTuple

from almanak.yamlfile.outline import Entry, Node, Outline
from almanak.yamlfile.writing import Value, block, inline, is_short


class Splice(NamedTuple):
    """A splice puts `text` in place of the span from `start` to `end`."""

    start: int
    end: int
    text: str = ""


class Splicer(Outline):
    """Each method returns splices that do not overlap, in the order of the text."""

    def __init__(self, text: str, unicode: bool) -> None:
        super().__init__(text)
        self._unicode = unicode

    def replace(self, holder: Node, entry: Entry, value: Value) -> list[Splice]:
        """Give an entry of `holder` a new value. Its anchor, and the comment on its line, stay."""
        old, column = entry.value, self.column(entry.start)
        space = " " if old.start == old.end else ""
        is_block = bool(old.entries) and not old.flow
        one_line = isinstance(value, str) or not value or (isinstance(value, list) and is_short(value))
        if holder.flow or (one_line and not is_block):
            return [Splice(old.start, old.end, space + inline(value, self._unicode, holder.flow))]
        lines = [inline(value, self._unicode)] if one_line else block(value, self._unicode)
        if entry.key is None and entry.head == entry.start + 1:
            indent = "\n" + " " * (self.column(old.start) + len(space))
            return [Splice(old.start, old.end, space + indent.join(lines))]
        first = old.entries[0].start if is_block else old.start
        below = self.line_start(first) > entry.head
        gone = (
            Splice(self.line_start(first), self.next_line(old.end)) if below else Splice(entry.head, old.end)
        )
        if one_line:
            return [Splice(entry.head, entry.head, f" {lines[0]}"), gone]
        return [gone, self._lines(self.next_line(old.end), column + 2, lines)]

    def add(self, holder: Node, key: str | None, value: Value) -> list[Splice]:
        """Add a key, or an item if `key` is None, after the last entry of `holder`."""
        new: Value = [value] if key is None else {key: value}
        if holder.flow:
            return self._add_in_brackets(holder, inline(new, self._unicode)[1:-1])
        column = self.column(holder.entries[0].start) if holder.entries else 0
        lines = block(new, self._unicode)
        # A section, or keys that have only just begun, will grow: give each key its line.
        if key is not None and isinstance(value, dict) and value and (holder is self.root or len(value) == 1):
            lines = [f"{inline(key, self._unicode)}:", *(f"  {line}" for line in block(value, self._unicode))]
        if holder is self.root:
            return [self._lines(self.end, column, lines)]
        # A comment that is indented further belongs to the last entry, and may be an example to switch on.
        at = self.next_line(holder.end)
        deeper = re.compile(rf"(?:(?: *\n)* {{{column + 1},}}#.*\n?)*").match(self.text, at)
        return [self._lines(deeper.end() if deeper else at, column, lines)]

    def remove(self, holder: Node, entry: Entry) -> list[Splice]:
        """Remove an entry, with its lines if it has them to itself. A block must have another entry."""
        index, end = holder.entries.index(entry), entry.value.end
        following = holder.entries[index + 1].start if entry is not holder.entries[-1] else None
        if not holder.flow:
            if self.starts_line(entry.start) or following is None:
                return [Splice(self.line_start(entry.start), self.next_line(end))]
            # It shares its line with a dash, which the next entry takes over unless a comment lies between.
            return [Splice(entry.start, end if self.text[end:following].strip() else following)]
        if (comma := self.sign(",", end, following or holder.end)) is not None:
            if "\n" in self.text[end:comma]:
                return [self._cut(entry.start, end), Splice(comma, comma + 1)]
            return [self._cut(entry.start, comma + 1)]
        comma = self.sign(",", holder.entries[index - 1].value.end, entry.start) if index else None
        if comma is None:
            return [self._cut(entry.start, end)]
        if "\n" in self.text[comma : entry.start]:
            return [Splice(comma, comma + 1), self._cut(entry.start, end)]
        return [Splice(comma, end)]

    def make_list(self, holder: Node, entry: Entry) -> list[Splice]:
        """Turn a value that stands for a list of one into that list."""
        old = entry.value
        if holder.flow:
            return [Splice(old.start, old.start, "["), Splice(old.end, old.end, "]")]
        if old.entries and not old.flow:
            first = old.entries[0].start
            later = re.compile("\n(?=.)").finditer(self.text, first, old.end)
            return [Splice(first, first, "- "), *(Splice(each.end(), each.end(), "  ") for each in later)]
        indent = " " * (self.column(entry.start) + 2)
        if self.starts_line(old.start):
            return [Splice(old.start, old.start, "- ")]
        return [Splice(entry.head, old.start, f"\n{indent}- ")]

    def _add_in_brackets(self, holder: Node, written: str) -> list[Splice]:
        if not holder.entries:
            return [Splice(holder.end - 1, holder.end - 1, written)]
        last = holder.entries[-1]
        end = last.value.end
        comma = self.sign(",", end, holder.end)
        if not (self.starts_line(last.start) and self.ends_line(end if comma is None else comma + 1)):
            return [Splice(end, end, f"{' ' if last.head == end else ''}, {written}")]
        column = self.column(last.start)
        if comma is None:
            return [Splice(end, end, ","), self._lines(self.next_line(end), column, [written])]
        return [self._lines(self.next_line(comma), column, [f"{written},"])]

    def _cut(self, start: int, end: int) -> Splice:
        """Remove a span inside brackets with the spaces after it, or its lines if it is alone there."""
        if not self.ends_line(end):
            return Splice(start, len(self.text) - len(self.text[end:].lstrip(" ")))
        if self.starts_line(start):
            return Splice(self.line_start(start), self.next_line(end))
        return Splice(start, end)

    def _lines(self, at: int, column: int, lines: list[str]) -> Splice:
        written = "\n".join(" " * column + line for line in lines)
        return Splice(at, at, f"{written}\n" if self.column(at) == 0 else f"\n{written}")
