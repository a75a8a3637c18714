"""The `--language` option, and help in that language, click's own words included."""

import inspect
import os
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from copy import copy
from typing import Any, TypeVar

import click
import click.parser

from almanak.messages import LANGUAGES, Message, _, as_warning, present_language, set_language, translate
from almanak.messages.catalogue import catalogue
from almanak.messages.language import language_named

C = TypeVar("C", bound=click.Command)

LANGUAGE_HELP = _("English or Indonesian.  [default: the system's]")
# The words that stand for a value in help. They are looked up by their text, and listed to be catalogued.
PLACEHOLDERS = (
    _("ADDRESS"), _("ANGLE"), _("ARGS"), _("AZIMUTH"), _("COMMAND"), _("DATE"), _("DATETIME"), _("DAY"),
    _("DEGREES"), _("DIR"), _("ELLIPSOID"), _("FILE"), _("HOURS"), _("INTEGER"), _("KAABA"), _("LATITUDE"),
    _("LENGTH"), _("LONGITUDE"), _("METRES"), _("MINUTES"), _("MONTH"), _("NAME"), _("NUMBER"), _("OPTIONS"),
    _("PLACE"), _("POINT"), _("SPAN"), _("TEXT"), _("TIME"), _("YEAR"), _("ZONE"),
)  # fmt: skip
_OWN_MEANING = ("survey",)
"""In these commands, `--language` chooses the language of the file that they write."""


class FilledOption(click.Option):
    """This option's help has values filled in. click keeps only the text, which no catalogue has."""

    def __init__(self, *arguments: Any, **keywords: Any) -> None:
        super().__init__(*arguments, **keywords)
        self.help = keywords["help"]


@contextmanager
def choosing_language(arguments: Sequence[str]) -> Iterator[None]:
    """Use the language that a command line asks for, from before click reads it and may find a mistake."""
    for module in (
        click.core,
        click.decorators,
        click.exceptions,
        click.formatting,
        click.parser,
        click.types,
    ):
        # click asks Python's gettext, which knows only the environment's language and compiled catalogues.
        vars(module).update(_=_translated, ngettext=lambda one, many, n: _translated(one if n == 1 else many))
    set_language(_language_in(arguments))
    try:
        if (named := os.environ.get("ALMANAK_LANGUAGE")) and not language_named(named):
            doubt = _('ALMANAK_LANGUAGE: there are no messages in "{name}". Use id or en.', name=named)
            click.secho(translate(as_warning(doubt)), err=True, fg="yellow")
        yield
    finally:
        set_language(None)


def in_present_language(original: C) -> C:
    """Return a copy of a command that takes `--language`, and has its help in the present language."""
    command = copy(original)
    vars(command)["_help_option"] = None  # click keeps this option, in the language in which it was made.
    command.params = [copy(parameter) for parameter in original.params]
    if not any("--language" in parameter.opts for parameter in command.params):
        choice = click.Choice(LANGUAGES, case_sensitive=False)
        command.params.append(
            click.Option(["--language"], type=choice, expose_value=False, help=LANGUAGE_HELP)
        )
    if isinstance(command, click.Group):
        command.commands = {name: in_present_language(each) for name, each in command.commands.items()}
    if present_language() != "en":
        _translate_help(command)
    return command


def _translate_help(command: click.Command) -> None:
    command.help = _translated(inspect.cleandoc(command.help or ""))
    command.options_metavar = _placeholders(command.options_metavar or "")
    if isinstance(command, click.Group):
        command.subcommand_metavar = _placeholders(command.subcommand_metavar)
    for parameter in command.params:
        parameter.metavar = _placeholders(parameter.make_metavar(click.Context(command)))
        if isinstance(parameter, click.Option) and parameter.help:
            parameter.help = _translated(parameter.help)


def _language_in(arguments: Sequence[str]) -> str | None:
    """Return the value of the last `--language`, before or after the command's name."""
    words = iter(arguments)
    language = command = None
    for word in words:
        option, equals, value = word.partition("=")
        if word == "--" or command in _OWN_MEANING:
            break
        if option == "--language":
            language = language_named(value if equals else next(words, "")) or language
        elif command is None and not word.startswith("-"):
            command = word
    return language


def _translated(text: str) -> str:
    return translate(text) if isinstance(text, Message) else catalogue(present_language()).get(text, text)


def _placeholders(usage: str) -> str:
    return re.sub("[A-Z]+", lambda word: _translated(word[0]), usage)
