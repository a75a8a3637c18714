"""A language's words, read from `content/<language>/words/<topic>.yaml`."""

import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

import yaml

from almanak.errors import InputError, unknown
from almanak.messages import _, located, prefixed, yaml_problem
from almanak.overrides.sources import Sources

PLACEHOLDER = re.compile(r"\{(\w+)\}")
FALLBACK = "en"
_Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


class Word(NamedTuple):
    text: str
    where: str


def load_words(sources: Sources, code: str) -> dict[str, str]:
    """Return a language's texts by dotted key: the file's name, then the keys within it.

    A list's items are numbered from 1. A maintainer's file changes only the keys that it has, so it still
    works when a release adds words.
    """
    ours = _packaged(FALLBACK) | _packaged(code)
    theirs = _read(sources, code) if sources.overrides else {}
    for key, word in theirs.items():
        topic, _dot, name = key.partition(".")
        if key not in ours:
            # A file of another name holds words for the maintainer's own templates.
            if known := [each.removeprefix(f"{topic}.") for each in ours if each.startswith(f"{topic}.")]:
                raise InputError(prefixed(word.where, unknown(_("word"), name, known)))
        else:
            allowed = PLACEHOLDER.findall(ours[key].text)
            if strange := [each for each in PLACEHOLDER.findall(word.text) if each not in allowed]:
                remedy = (
                    _("Use only {names}.", names=", ".join(f"{{{each}}}" for each in allowed))
                    if allowed
                    else _("Remove it.")
                )
                raise InputError(
                    _(
                        "{where}: {key}: there is no value for {name}. {remedy}",
                        where=word.where,
                        key=key,
                        name=f"{{{strange[0]}}}",
                        remedy=remedy,
                    )
                )
    for key, word in theirs.items():
        # A list of months with one left out would give each later month the next one's name.
        stem, _dot, number = key.rpartition(".")
        following = f"{stem}.{int(number) + 1}" if number.isdecimal() else None
        if stem.startswith("common.") and following in ours and following not in theirs:
            wanted = sum(each.startswith(f"{stem}.") for each in ours)
            raise InputError(
                _(
                    "{where}: {stem} has {number} names. Give all {wanted}, in order.",
                    where=word.where,
                    stem=stem,
                    number=number,
                    wanted=wanted,
                )
            )
    return {key: word.text for key, word in (ours | theirs).items()}


def untranslated(sources: Sources, code: str) -> list[str]:
    """Return the keys that a language lacks, for which English stands in."""
    return sorted(_packaged(FALLBACK).keys() - _packaged(code).keys() - _read(sources, code).keys())


@cache
def _packaged(code: str) -> dict[str, Word]:
    return _read(Sources(), code)


def _read(sources: Sources, code: str) -> dict[str, Word]:
    words: dict[str, Word] = {}
    for name in sources.names(f"content/{code}/words", ".yaml"):
        try:
            node = yaml.compose(sources.text(name), _Loader)
        except yaml.YAMLError as error:
            mark = getattr(error, "problem_mark", None)
            raise InputError(
                located(
                    name,
                    mark.line + 1 if mark else 1,
                    _(
                        "{problem}. Put the text in double quotes, and indent with spaces.",
                        problem=yaml_problem(getattr(error, "problem", None)),
                    ),
                )
            ) from None
        if node is not None:
            words.update(_flatten(node, name.rpartition("/")[2].removesuffix(".yaml"), name))
    return words


def _flatten(node: yaml.Node, key: str, name: str) -> Iterator[tuple[str, Word]]:
    where = f"{name}:{node.start_mark.line + 1}"
    if isinstance(node, yaml.ScalarNode):
        yield key, Word(node.value, where)
    elif key.count(".") > 6:
        raise InputError(
            _("{where}: the keys are nested too deeply. Follow the layout of the English file.", where=where)
        )
    elif isinstance(node, yaml.SequenceNode):
        for number, item in enumerate(node.value, start=1):
            yield from _flatten(item, f"{key}.{number}", name)
    else:
        for child, item in node.value:
            yield from _flatten(item, f"{key}.{child.value}", name)
