"""Values as YAML text that the loader reads back exactly, whatever they hold."""

import re
from collections.abc import Mapping
from typing import TypeAlias

from almanak.parsing.text import clean

Value: TypeAlias = str | list["Value"] | dict[str, "Value"]
"""A value is as the loader reads it: every scalar is text."""

_PLAIN = re.compile(r"""[-+]?\w(?:[\w ./'"°()+,-]|:(?=[\w/]))*""")
_ESCAPES = {'"': '\\"', "\\": "\\\\", "\n": "\\n"}
_LONGEST_INLINE = 90
_MOST_INLINE_KEYS = 3


def as_read(value: object) -> Value | None:
    """Return a value as the loader would read it. Blank text is None, and is left out of lists and keys."""
    if isinstance(value, Mapping):
        return {clean(str(key)): read for key, item in value.items() if (read := as_read(item)) is not None}
    if isinstance(value, list | tuple):
        return [read for item in value if (read := as_read(item)) is not None]
    if isinstance(value, bool):
        return "true" if value else "false"
    return str(value).strip() if value is not None and clean(str(value)) else None


def inline(value: Value, unicode: bool = True, in_brackets: bool = False) -> str:
    """Write a value on one line. Without `unicode`, what a code page may lack is written as an escape."""
    if isinstance(value, list):
        return "[" + ", ".join(inline(item, unicode, True) for item in value) + "]"
    if isinstance(value, dict):
        pairs = (
            f"{inline(key, unicode, True)}: {inline(item, unicode, True)}" for key, item in value.items()
        )
        return "{" + ", ".join(pairs) + "}"
    plain = _PLAIN.fullmatch(value) and value != "null" and not (in_brackets and "," in value)
    if plain and all(_is_writable(letter, unicode) for letter in value):
        return value
    return '"' + "".join(_escaped(letter, unicode) for letter in value) + '"'


def is_short(value: Value) -> bool:
    """Tell whether a value reads well on its key's line."""
    if isinstance(value, str):
        return True
    items = value.values() if isinstance(value, dict) else value
    few = isinstance(value, list) or len(value) <= _MOST_INLINE_KEYS
    return few and all(isinstance(item, str) for item in items) and len(inline(value)) <= _LONGEST_INLINE


def block(value: Value, unicode: bool = True) -> list[str]:
    """Write a value with a line for each key or item. What is nested in those stays on one line if short."""
    if isinstance(value, str) or not value:
        return [inline(value, unicode)]
    lines = []
    if isinstance(value, list):
        for item in value:
            first, *rest = block(item, unicode)
            lines += [f"- {first}", *(f"  {line}" for line in rest)]
        return lines
    for key, item in value.items():
        if is_short(item):
            lines.append(f"{inline(key, unicode)}: {inline(item, unicode)}")
        else:
            lines += [f"{inline(key, unicode)}:", *(f"  {line}" for line in block(item, unicode))]
    return lines


def _is_writable(letter: str, unicode: bool) -> bool:
    return letter.isprintable() and (unicode or letter.isascii() or letter in "°‘’")


def _escaped(letter: str, unicode: bool) -> str:
    if letter in _ESCAPES or _is_writable(letter, unicode):
        return _ESCAPES.get(letter, letter)
    return f"\\u{ord(letter):04X}" if ord(letter) < 0x10000 else f"\\U{ord(letter):08X}"
