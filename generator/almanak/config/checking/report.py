"""Gathers every mistake and warning, each with its file and line, to be shown together."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import cache, reduce
from operator import getitem
from pathlib import Path
from typing import Any, TypeVar

from pydantic import TypeAdapter, ValidationError
from pydantic_core import ErrorDetails

from almanak.config.checking.hints import UnknownKey
from almanak.config.checking.letter_case import wrong_cases
from almanak.config.checking.section import KeyedError, Section
from almanak.errors import InputError
from almanak.messages import _, as_warning, join, passed_on
from almanak.parsing.files import LineError, decode, read_bytes
from almanak.yamlfile.document import YAML_LIMIT_MB, Spot, parse_document

S = TypeVar("S", bound=Section)

MOST_MISTAKES = 500


class Refusal(InputError):
    """This error's message is a whole report, so no file or line is put before it."""

    def __init__(self, message: str, sources: Sequence[Path] = ()) -> None:
        super().__init__(message)
        self.sources = tuple(sources)


class Report:
    def __init__(self, folder: Path, unsaved: Mapping[Path, bytes] | None = None) -> None:
        self.folder = folder
        self.unsaved = unsaved or {}
        self.sources: list[Path] = []
        self.mistakes: list[tuple[Spot, str]] = []
        self._warnings: list[tuple[Spot, str]] = []
        self._misspelt: set[str | None] = set()

    @property
    def mistake_count(self) -> int:
        return len(self.mistakes)

    def mistake(self, spot: Spot, message: str) -> None:
        self.mistakes.append((spot, message))
        if len(self.mistakes) == MOST_MISTAKES:
            stopped = _("Stopped at {count} mistakes.", count=MOST_MISTAKES)
            raise Refusal(join("\n", [*self._lines(self.mistakes), stopped]), self.sources)

    def suggests(self, key: str) -> bool:
        """Tell whether a noted mistake suggests this key, which means that the key is there but misspelt."""
        return key in self._misspelt

    def warn(self, spot: Spot, message: str | None) -> None:
        if message:
            self._warnings.append((spot, message))

    def add_lines(self, file: str, mistakes: list[LineError], doubts: list[LineError]) -> None:
        for mistake in mistakes:
            self.mistake(Spot(file, mistake.line), str(mistake))
        for doubt in doubts:
            self.warn(Spot(file, doubt.line), str(doubt))

    @contextmanager
    def at(self, spot: Spot, file: str = "") -> Iterator[None]:
        """Note an `InputError` as a mistake at `spot`, or at its own line of `file`, and carry on."""
        try:
            yield
        except Refusal:
            raise
        except LineError as error:
            self.mistake(Spot(file, error.line), str(error))
        except InputError as error:
            self.mistake(_deeper(spot, error), str(error))

    def source(self, name: str) -> Path:
        """Return the path of a file that the configuration names, and note that the almanac depends on it."""
        path = self.folder / name.replace("\\", "/")
        self.sources.append(path)
        return path

    def read_yaml(self, path: Path) -> Spot:
        text, doubt = decode(self.unsaved[path] if path in self.unsaved else read_bytes(path, YAML_LIMIT_MB))
        document = parse_document(str(path), text)
        self.add_lines(str(path), document.mistakes, document.doubts + ([doubt] if doubt else []))
        return document.root

    def read(self, schema: type[S], spot: Spot) -> S | None:
        """Return the section at `spot`, or None after noting its mistakes."""
        try:
            return schema.model_validate(spot.value)
        except ValidationError as invalid:
            errors = invalid.errors()
        misspelt = {error["input"].meant for error in errors if isinstance(error["input"], UnknownKey)}
        self._misspelt |= misspelt
        for error in errors:
            # A misspelt key is one mistake, not an unknown key and a missing one.
            if error["type"] != "missing" or error["loc"][-1] not in misspelt:
                cause = error.get("ctx", {}).get("error")
                self.mistake(_deeper(reduce(getitem, error["loc"], spot), cause), _message(error))
        return None

    def read_sound(self, schema: type[S], spot: Spot) -> S:
        """Return the section with only its keys that have no mistake, so that later checks can still run.

        Every key of `schema` must have a default.
        """
        if section := self.read(schema, spot):
            return section
        sound = {}
        for key, value in spot.value.items() if isinstance(spot.value, dict) else ():
            try:
                sound[key] = _adapter(schema, key).validate_python(value)
            except (KeyError, ValidationError):
                continue
        return schema.model_construct(**sound)

    def conclude(self, strict: bool) -> tuple[str, ...]:
        """Return the warnings. Raise `Refusal` if there is a mistake or, when `strict`, a warning."""
        for path, warning in wrong_cases(self.folder, self.sources):
            self.warn(Spot(str(path), 0), warning)
        warnings = self._lines(self._warnings)
        if self.mistakes or (strict and warnings):
            lines = [*map(as_warning, warnings), *self._lines(self.mistakes)]
            lines += [] if self.mistakes else [_("--strict allows no warning.")]
            raise Refusal(join("\n", lines), self.sources)
        return tuple(warnings)

    def _lines(self, notes: list[tuple[Spot, str]]) -> list[str]:
        order = {str(path): index for index, path in enumerate(self.sources)}
        ordered = sorted(notes, key=lambda note: (order.get(note[0].file, 0), note[0].line))
        return list(dict.fromkeys(spot.says(message) for spot, message in ordered))


@cache
def _adapter(schema: type[Section], key: str) -> TypeAdapter[Any]:
    return TypeAdapter(schema.model_fields[key].rebuild_annotation())


def _deeper(spot: Spot, error: object) -> Spot:
    return reduce(getitem, error.keys, spot) if isinstance(error, KeyedError) else spot


def _message(error: ErrorDetails) -> str:
    given, kind = error["input"], error["type"]
    if isinstance(given, UnknownKey):
        return given.advice
    if kind == "value_error":
        return str(error["ctx"]["error"])
    if kind == "missing":
        return _("this key is missing. Add `{key}:` with a value.", key=error["loc"][-1])
    if kind in ("model_type", "dict_type"):
        return _("expected keys below it, each indented and written as `key: value`.")
    if kind in ("tuple_type", "list_type"):
        return _("expected a list. Write it as [a, b], or with a dash before each line.")
    return passed_on(
        f"{error['msg'][0].lower()}{error['msg'][1:]}.", _("this kind of value does not belong here.")
    )
