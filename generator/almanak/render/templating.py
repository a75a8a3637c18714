"""Jinja2, set up strictly, with an owner's mistakes reported by file and line."""

import re
import traceback
from collections.abc import Callable, Hashable, Mapping, MutableMapping
from functools import cache, lru_cache
from typing import Any

from jinja2 import (
    Environment,
    FunctionLoader,
    StrictUndefined,
    TemplateNotFound,
    TemplateSyntaxError,
    UndefinedError,
    select_autoescape,
)

from almanak.errors import AlmanakError, InputError
from almanak.messages import _, located, passed_on
from almanak.overrides.sources import Sources
from almanak.render.compiling import QuickCode

_MOST_PARTS = 512
_MOST_REMEMBERED = 2048  # This holds the days of five years.


class _Environment(Environment):
    code_generator_class = QuickCode

    def make_globals(self, d: MutableMapping[str, Any] | None) -> MutableMapping[str, Any]:
        """Return a plain dictionary. Jinja's own chain is slow to copy, and every include copies it."""
        return {**self.globals, **(d or {})}


class Templates:
    def __init__(self, sources: Sources, **shared: object) -> None:
        self._sources = sources
        self._environment = _Environment(
            loader=FunctionLoader(self._load),
            autoescape=cache(select_autoescape(disabled_extensions=("css", "js"), default=True)),
            undefined=StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            auto_reload=False,
            cache_size=-1,  # A plain dictionary of all the templates, which is the quickest to look in.
        )
        self._environment.globals.update(
            shared,
            template_names=self._template_names,
            same_for=self._same_for,
            # This wraps a macro whose text depends on its arguments alone.
            remembered=lru_cache(maxsize=_MOST_REMEMBERED, typed=True),
        )
        self.all_ours = not any(name.startswith("templates/") for name in sources.overrides)
        self._parts: dict[tuple[Hashable, ...], str] = {}

    def render(self, name: str, context: Mapping[str, object]) -> str:
        try:
            return self._environment.get_template(name).render(context)
        except Exception as error:
            self._locate_mistake(error)
            raise

    def compile(self, name: str) -> None:
        """Raise an error for a mistake of syntax in a template, without making a page."""
        try:
            self._environment.get_template(name)
        except Exception as error:
            self._locate_mistake(error)
            raise

    def _locate_mistake(self, error: Exception) -> None:
        """If an error arose in one of the owner's templates, raise a message with its file and line."""
        frames = reversed(traceback.extract_tb(error.__traceback__))
        owners = next((frame for frame in frames if frame.filename in self._sources.overrides), None)
        if owners and not isinstance(error, AlmanakError):
            problem = _(
                "{problem}. Mend that line, or delete the file to use the built-in template.",
                problem=_problem(error),
            )
            raise InputError(located(owners.filename, owners.lineno or 0, problem)) from None

    def _same_for(self, *key: Hashable, caller: Callable[[], str]) -> str:
        """Make the body of `{% call same_for("name", value, ...) %}` once for all pages with those values.

        An owner's templates may print anything there, so with any of theirs it is made for every page.
        """
        if not self.all_ours:
            return caller()
        if (part := self._parts.get(key)) is None:
            if len(self._parts) >= _MOST_PARTS:
                self._parts.clear()
            part = self._parts[key] = caller()
        return part

    def _template_names(self, folder: str, suffix: str) -> list[str]:
        return [
            name.removeprefix("templates/") for name in self._sources.names(f"templates/{folder}", suffix)
        ]

    def _load(self, name: str) -> tuple[str, str, None] | None:
        path = f"templates/{name}"
        if path not in self._sources:
            return None
        text = self._sources.text(path)
        if path not in self._sources.overrides:
            # Indentation is for whoever edits our templates; readers on slow lines need not fetch it.
            text = re.sub(r"(?m)^ +", "", text)
        return text, path, None


def _problem(error: Exception) -> str:
    """Return what went wrong in a template. Jinja's English stays as a detail, for the names in it."""
    detail = f"{type(error).__name__}: {error}".rstrip(".")
    if isinstance(error, TemplateSyntaxError):
        detail = str(error.message).rstrip(".")
        return passed_on(detail, _("a tag is misspelt or not closed ({detail})", detail=detail))
    if isinstance(error, UndefinedError):
        return passed_on(detail, _("it uses a name that does not exist ({detail})", detail=error))
    if isinstance(error, TemplateNotFound):
        return passed_on(detail, _("there is no template {name}", name=error.name))
    return passed_on(detail, _("this line could not be run ({detail})", detail=detail))
