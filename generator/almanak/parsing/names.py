"""One of a fixed set of names, such as a prayer method or a paper size, as people type it."""

from collections.abc import Collection, Mapping
from typing import TypeVar

from almanak.errors import unknown
from almanak.parsing.text import clean, words

Name = TypeVar("Name", bound=str)


def parse_name(
    kind: str, text: str, names: Collection[Name], aliases: Mapping[str, Name] | None = None
) -> Name:
    """Return the one of `names` that `text` spells, or raise an error that calls it an unknown `kind`.

    Only letters and digits count, in any case, so `WGS 84` is `wgs-84`. `aliases` gives other words for the
    names, which are accepted but never suggested.
    """
    typed = _letters_and_digits(text)
    spellings: dict[str, Name] = {name: name for name in names}
    spellings.update(aliases or {})
    for spelling, name in spellings.items():
        if _letters_and_digits(spelling) == typed:
            return name
    raise unknown(kind, clean(text), names)


def _letters_and_digits(text: str) -> str:
    return "".join(words(text))
