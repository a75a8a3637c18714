"""The base of every section of the configuration, and the types of its fields.

Every scalar arrives as the text that was typed, and a key with no value is left out. A validator raises
`InputError` with what is wrong and how to mend it; the loader adds the file, the line and the key.
"""

from collections.abc import Callable, Collection, Iterator, Mapping
from contextlib import contextmanager
from datetime import date
from typing import Annotated, TypeVar

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, model_validator

from almanak.config.checking.hints import unknown_key
from almanak.errors import InputError
from almanak.messages import _
from almanak.parsing.coordinates import parse_latitude, parse_longitude
from almanak.parsing.dates import parse_date
from almanak.parsing.names import parse_name
from almanak.parsing.numbers import parse_integer, parse_number, require_within
from almanak.parsing.text import clean, quoted
from almanak.parsing.zones import parse_zone

T = TypeVar("T")

LONGEST_TEXT = 300
_FLAGS = dict.fromkeys(("true", "yes", "on", "ya"), True) | dict.fromkeys(
    ("false", "no", "off", "tidak"), False
)


class KeyedError(InputError):
    """This error names a key of the value being read, so that its message can give that key's line."""

    def __init__(self, message: str, *keys: str | int) -> None:
        super().__init__(message)
        self.keys = keys


@contextmanager
def keyed(key: str) -> Iterator[None]:
    """Attach `key` to any `InputError` raised inside, unless the error already names a key."""
    try:
        yield
    except KeyedError:
        raise
    except InputError as error:
        raise KeyedError(str(error), key) from None


class Section(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    @classmethod
    def inner_keys(cls) -> Mapping[str, Collection[str]]:
        """Return the keys of each section inside this one, to advise on a key written a level too high."""
        return {}

    @model_validator(mode="before")
    @classmethod
    def _mark_unknown_keys(cls, value: object) -> object:
        if not isinstance(value, Mapping):
            return value
        known = [field.alias or name for name, field in cls.model_fields.items()]
        return {
            key: item if key in known else unknown_key(key, known, cls.inner_keys())
            for key, item in value.items()
        }


def parsed(parse: Callable[[str], object]) -> BeforeValidator:
    """Return the validator, for `Annotated[T, ...]`, of a field whose one value `parse` reads from text."""

    def validate(value: object) -> object:
        if isinstance(value, list):
            raise InputError(_("expected one value, not a list. Put text with [ ] in quotes."))
        if isinstance(value, Mapping):
            raise InputError(_("expected one value, not keys. Put text with a colon or {{ }} in quotes."))
        return parse(str(value))

    return BeforeValidator(validate)


def one_of(kind: str, names: Collection[str]) -> BeforeValidator:
    """Return the validator, for `Annotated[str, ...]`, of a field that holds one of `names`."""
    return parsed(lambda text: parse_name(kind, text, names))


def within(lowest: float, highest: float) -> AfterValidator:
    """Return the validator, for `Annotated[Number, ...]`, of a number from `lowest` to `highest`."""
    return AfterValidator(lambda number: require_within(lowest, highest, number))


def parse_text(text: str) -> str:
    text = clean(text)
    if len(text) > LONGEST_TEXT:
        raise InputError(
            _(
                "{text} is longer than {longest_text} characters. Shorten it.",
                text=quoted(text),
                longest_text=LONGEST_TEXT,
            )
        )
    return text


def _parse_file_name(text: str) -> str:
    if not text.replace("\xa0", " ").isprintable():
        raise InputError(_("{text} is not a file's name. Write / in place of \\.", text=quoted(text)))
    return text


def _parse_flag(text: str) -> bool:
    if text.casefold() not in _FLAGS:
        raise InputError(_("{text} is neither true nor false. Write one of those.", text=quoted(text)))
    return _FLAGS[text.casefold()]


def _as_list(value: object) -> object:
    return [value] if isinstance(value, str | Mapping) else value


Text = Annotated[str, parsed(parse_text)]
FileName = Annotated[str, parsed(_parse_file_name)]
Flag = Annotated[bool, parsed(_parse_flag)]
Number = Annotated[float, parsed(parse_number)]
Integer = Annotated[int, parsed(parse_integer)]
Latitude = Annotated[float, parsed(parse_latitude)]
Longitude = Annotated[float, parsed(parse_longitude)]
Zone = Annotated[str, parsed(parse_zone)]
Date = Annotated[date, parsed(parse_date)]
Many = Annotated[tuple[T, ...], BeforeValidator(_as_list)]
"""`Many[Text]` is a list, whose brackets may be left out around one item."""
