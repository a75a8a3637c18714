"""A YAML file as dictionaries, lists and text, remembering the line of each."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import yaml

from almanak.messages import Message, _, located, yaml_problem
from almanak.parsing.files import LineError
from almanak.parsing.text import clean, quoted

YAML_LIMIT_MB = 5
DEEPEST_NESTING = 20
MOST_VALUES = 500_000
"""A file may hold this many values, where each use of an alias counts in full."""

Key = str | int
LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_APOSTROPHE = re.compile(r"(?:: |- |[\[,]) *'(?:[^']|'')*+' *[^\s,\]}#:]")
_CURLY = re.compile(r"[“”„][^“”„\n]{0,1000}[“”]|‘(?:[^‘’\n]|’(?=\w)){0,1000}’")
_UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u2028\u2029\ufffe\uffff]")


class _Keys(dict[str, object]):
    lines: dict[Key, int]


class _Items(list[object]):
    lines: dict[Key, int]


@dataclass(frozen=True, slots=True)
class Spot:
    """A spot is a value and where it was written. `spot["a"][0]` goes deeper; an absent value is None."""

    file: str
    line: int
    """The line is 0 if the spot is the whole file."""
    key: str = ""
    value: object = None

    def __getitem__(self, key: Key) -> "Spot":
        path = f"{self.key}[{key + 1}]" if isinstance(key, int) else f"{self.key}.{key}".lstrip(".")
        holder: Any = self.value
        if isinstance(holder, _Keys | _Items) and key in holder.lines:
            return Spot(self.file, holder.lines[key], path, holder[key])  # type: ignore[index]
        # One item may stand for a list of one.
        return self if key == 0 else Spot(self.file, self.line, path)

    def items(self) -> list["Spot"]:
        count = len(self.value) if isinstance(self.value, list) else int(self.value is not None)
        return [self[index] for index in range(count)]

    def says(self, message: object) -> Message:
        """Return a message with this file, line and key before it."""
        return located(self.file, self.line, message, self.key)

    def __str__(self) -> str:
        where = f"{self.file}:{self.line}" if self.line else self.file
        return f"{where}: {self.key}" if self.key else where


def row_spot(file: str, line: int, values: dict[str, object]) -> Spot:
    """Return keys that were all written on one line, as the cells of a spreadsheet's row are."""
    keys = _Keys(values)
    keys.lines = dict.fromkeys(values, line)
    return Spot(file, line, "", keys)


@dataclass(frozen=True)
class ParsedYaml:
    root: Spot
    mistakes: list[LineError]
    doubts: list[LineError]


def parse_document(file: str, text: str) -> ParsedYaml:
    """Parse YAML text. Raise `LineError` if the rest cannot be read, and return the lesser mistakes."""
    if odd := _UNPRINTABLE.search(text):
        line = text.count("\n", 0, odd.start()) + 1
        raise LineError(
            line,
            _(
                "an invisible character, U+{code}, is in this line. Retype the line.",
                code=f"{ord(odd[0]):04X}",
            ),
        )
    # Text pasted from a web page or a chat has no-break spaces, which look like plain ones.
    builder = _Builder(straighten_quotes(text.replace("\xa0", " ")))
    try:
        value = builder.document()
    except yaml.MarkedYAMLError as error:
        raise _syntax_error(error, builder.lines) from None
    return ParsedYaml(Spot(file, 1, "", value), builder.mistakes, builder.doubts)


def straighten_quotes(text: str) -> str:
    """Make plain the curly quotes that Word and phones type round a whole value. No character moves."""
    if not _CURLY.search(text):
        return text
    letters, depth = list(text), 0
    with suppress(yaml.YAMLError):  # The parser reports it, with its line.
        for token in yaml.scan(text, LOADER):
            depth += isinstance(token, yaml.FlowSequenceStartToken | yaml.FlowMappingStartToken)
            depth -= isinstance(token, yaml.FlowSequenceEndToken | yaml.FlowMappingEndToken)
            if depth > DEEPEST_NESTING:
                break
            is_plain = isinstance(token, yaml.ScalarToken) and token.plain
            if is_plain and (pair := _CURLY.match(text, token.start_mark.index)):
                mark = "'" if set(pair[0]) & set('"\\') else '"'
                # A comma, colon or # inside the quotes may have cut the token short.
                is_whole = token.end_mark.index <= pair.end() and re.match(
                    r" *[,\]}\n]| +#" if depth else r" *(\n|$)| +#", text[pair.end() : pair.end() + 200]
                )
                if is_whole and mark not in pair[0]:
                    letters[pair.start()] = letters[pair.end() - 1] = mark
    return "".join(letters)


class _Builder:
    """This builds from the parser's events, so that limits stop it early and no scalar is interpreted."""

    def __init__(self, text: str) -> None:
        self.lines = text.split("\n")
        self.mistakes: list[LineError] = []
        self.doubts: list[LineError] = []
        self._events: Iterator[Any] = yaml.parse(text, LOADER)
        self._anchors: dict[str, tuple[object, int]] = {}
        self._count = 0

    def document(self) -> object:
        value = None
        for event in self._events:
            if isinstance(event, yaml.DocumentStartEvent):
                found = self._value(next(self._events), 0)
                if found is not None and value is not None:
                    raise LineError(_line(event), _('"---" starts a second document here. Remove this line.'))
                value = value if found is None else found
        return value

    def _value(self, event: Any, depth: int) -> object:
        before = self._count
        value: object
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self._anchors:
                raise LineError(
                    _line(event), _("no &{anchor} is above. Put text with * in quotes.", anchor=event.anchor)
                )
            value, size = self._anchors[event.anchor]
            self._spend(size, event)
            return value
        self._spend(1, event)
        if depth > DEEPEST_NESTING:
            raise LineError(
                _line(event),
                _(
                    "nested over {deepest_nesting} deep. Check the brackets and indents.",
                    deepest_nesting=DEEPEST_NESTING,
                ),
            )
        if event.tag not in (None, "tag:yaml.org,2002:str"):
            self.mistakes.append(
                LineError(_line(event), _("YAML tags are not read. Put text with ! in quotes."))
            )
        if isinstance(event, yaml.ScalarEvent):
            value = self._scalar(event)
        elif isinstance(event, yaml.SequenceStartEvent):
            value = self._sequence(depth + 1)
        else:
            value = self._mapping(depth + 1, event.flow_style)
        if event.anchor:
            self._anchors[event.anchor] = value, self._count - before
        return value

    def _spend(self, values: int, event: Any) -> None:
        self._count += values
        if self._count > MOST_VALUES:
            message = _(
                "over {most_values:,} values, counting aliases. Put long lists of places in a CSV file.",
                most_values=MOST_VALUES,
            )
            raise LineError(_line(event), message)

    def _scalar(self, event: Any) -> str | None:
        text: str = event.value.strip() if clean(event.value) else ""
        if event.style:
            return text or None
        end = event.end_mark
        after = self.lines[end.line][end.column : end.column + 40] if end.line < len(self.lines) else ""
        if cut := re.match(r" +(#\d\S*)" if text else r" *(#[0-9a-fA-F]{3,6})\b", after):
            rest = self.lines[end.line][end.column :].strip() if text else cut[1]
            # Inside brackets, or before a real comment, the value ends sooner than the line.
            rest = re.split(r" +# |, *[\w-]+: | *[\]}]", rest[:1000])[0]
            whole = f"{text} {rest}".strip()
            message = _(
                '# starts a comment, so {rest} is not read. Write it in quotes: "{whole}".',
                rest=quoted(rest),
                whole=clean(whole),
            )
            (self.doubts if text else self.mistakes).append(LineError(end.line + 1, message))
        return None if text in ("", "~", "null") else text

    def _sequence(self, depth: int) -> _Items:
        items = _Items()
        items.lines = {}
        while not isinstance(event := next(self._events), yaml.SequenceEndEvent):
            if (value := self._value(event, depth)) is not None:
                items.lines[len(items)] = _line(event)
                items.append(value)
        return items

    def _mapping(self, depth: int, in_braces: bool) -> _Keys:
        keys = _Keys()
        keys.lines = {}
        seen: dict[str, int] = {}
        while not isinstance(event := next(self._events), yaml.MappingEndEvent):
            line, key = _line(event), self._value(event, depth)
            value = self._value(following := next(self._events), depth)
            if not isinstance(key, str):
                self.mistakes.append(
                    LineError(line, _("expected a key. Put text with {{ }} or : in quotes."))
                )
            elif (key := clean(key)) in seen:
                message = _(
                    "duplicate key {key}, first on line {line}. Keep one of them.",
                    key=quoted(key),
                    line=seen[key],
                )
                self.mistakes.append(LineError(line, message))
            elif in_braces and value is None and not getattr(following, "style", None):
                message = _(
                    "{key} has no value. Inside {{ }}, put a value with a comma in quotes.", key=quoted(key)
                )
                self.mistakes.append(LineError(line, message))
            else:
                seen[key] = line
                if key == "<<":
                    self._merge(keys, value, line)
                elif value is not None:
                    keys[key], keys.lines[key] = value, line
        return keys

    def _merge(self, keys: _Keys, value: object, line: int) -> None:
        for shared in value if isinstance(value, list) else [value]:
            if not isinstance(shared, _Keys):
                raise LineError(line, _("<< takes an alias of keys, such as <<: *shared."))
            for key in shared:
                keys.setdefault(key, shared[key])
                keys.lines.setdefault(key, shared.lines[key])


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1


def _syntax_error(error: yaml.MarkedYAMLError, lines: list[str]) -> LineError:
    context = error.context or ""
    opened = any(word in context for word in ("quoted", "flow", "simple key"))
    mark = (error.context_mark if opened else None) or error.problem_mark
    index = min(mark.line if mark else 0, len(lines) - 1)
    stopped = min(error.problem_mark.line if error.problem_mark else index, len(lines) - 1)
    if (
        at := next((each for each in (stopped, index) if _APOSTROPHE.search(lines[each][:1000])), None)
    ) is not None:
        index, remedy = at, _('An apostrophe ends text in single quotes. Put it in double quotes: "Ma\'ruf".')
    elif re.match(r" *\t", lines[index]):
        remedy = _("Indent with plain spaces, not tabs.")
    elif "escape" in (error.problem or "") or "hexdecimal" in (error.problem or ""):
        remedy = _("Write / in place of \\, or use 'single quotes'.")
    elif "quoted" in context:
        remedy = _("Close the quote that opens here.")
    elif "flow" in context:
        remedy = _("Close the bracket that opens here, and put commas between its items.")
    elif "simple key" in context:
        remedy = _("Write `key: value`, with a space after the colon.")
    elif re.match(r"\s*(- )?([\w-]+: +)?[\"'@`%*&|>]", lines[index]):
        remedy = _("Put the whole value in 'single quotes', and double any ' inside it.")
    else:
        remedy = _(
            "Check that this line is indented like its neighbours, that each key's colon has a space after "
            "it, and that text with a colon is in quotes."
        )
    return LineError(
        index + 1,
        _("not valid YAML ({problem}). {remedy}", problem=yaml_problem(error.problem), remedy=remedy),
    )
