"""A message is English text that remembers how it was made, so that it can be shown in any language."""

from collections.abc import Iterable, Mapping
from functools import reduce
from numbers import Integral
from string import Formatter
from typing import Any, Self

from almanak.messages.catalogue import catalogue
from almanak.messages.language import present_language

LINES = "lines"
"""This is the code of a message that is several messages, one to a line."""
_PASSED_ON = "passed-on"
_NUMBER_MARKS = {"id": str.maketrans(",.", ".,")}


class Message(str):
    """A message is English text that keeps the template and the values that it was made from.

    Exceptions, reports and the manifest hold messages, and so are the same in every language; `translate` is
    called only where one is shown. `str(error)` keeps a message whole, but an f-string or `+` leaves only its
    English: combine messages with `_`, `join` or `prefixed`.
    """

    template: str
    values: dict[str, str | int | float]
    code: str

    def __new__(cls, template: str, values: Mapping[str, object], code: str = "") -> Self:
        kept = {name: _kept(value) for name, value in values.items()}
        message = super().__new__(cls, _fill(template, kept, "en"))
        message.template, message.values, message.code = template, kept, code
        return message

    def coded(self, code: str) -> "Message":
        """Return this message with a code, by which the editor knows it however it is worded."""
        return Message(self.template, self.values, code)

    def __str__(self) -> str:
        return self

    def __reduce__(self) -> tuple[Any, ...]:
        return Message, (self.template, self.values, self.code)


def _(template: str, /, **values: object) -> Message:
    """Return a message, with each `{name}` filled in. The template must be a literal, to be catalogued.

    A value may be another message, or an exception. A number with a format, such as `{count:,}`, takes the
    language's decimal and group marks.
    """
    return Message(template, values)


def unfilled(template: str, /) -> str:
    """Mark a template for the catalogue, to be filled in later with another message's values."""
    return template


def ngettext(singular: str, plural: str, count: int, /, **values: object) -> Message:
    """Return the message that suits `count`, which is also the value of `{count}`."""
    return Message(singular if count == 1 else plural, {"count": count, **values})


def join(separator: str, parts: Iterable[object]) -> Message:
    """Join messages as `str.join` does, so that each can still be translated."""
    values = {str(index): part for index, part in enumerate(parts)}
    template = separator.join(f"{{{index}}}" for index in values)
    return Message(template, values, LINES if separator == "\n" and values else "")


def prefixed(subject: object, message: object) -> Message:
    """Return "subject: message", where the subject is such as an option, a key or a place's name."""
    return join(": ", (subject, message))


def any_of(parts: Iterable[str]) -> str:
    return reduce(lambda first, second: _("{first} or {second}", first=first, second=second), parts)


def all_of(parts: Iterable[str]) -> str:
    return reduce(lambda first, second: _("{first} and {second}", first=first, second=second), parts)


def passed_on(original: object, explanation: Message) -> Message:
    """Return a library's or the system's own English, with what other languages show in its place."""
    return Message("{original}", {"original": original, "explanation": explanation}, _PASSED_ON)


def translate(message: object) -> str:
    """Return a message, or an exception's, in the present language. Other text comes back as it is."""
    return _in_language(str(message), present_language())


def say(template: str, /, **values: object) -> str:
    """Return a message in the present language, to be shown at once."""
    return translate(Message(template, values))


def to_json(message: Any) -> Any:
    """Return a message as lists and dictionaries, which `from_json` turns back into it."""
    if not isinstance(message, Message):
        return message
    return [message.template, {name: to_json(value) for name, value in message.values.items()}, message.code]


def from_json(stored: Any) -> Any:
    if not isinstance(stored, list):
        return stored
    return Message(stored[0], {name: from_json(value) for name, value in stored[1].items()}, *stored[2:])


def _kept(value: object) -> str | int | float:
    if isinstance(value, Integral):  # NumPy's integers too.
        return int(value)
    return value if isinstance(value, str | float) else str(value)


def _in_language(text: str, code: str) -> str:
    if not isinstance(text, Message):
        return text
    if text.code == _PASSED_ON:
        return _in_language(str(text.values["explanation"]), code)
    return _fill(catalogue(code).get(text.template, text.template), text.values, code)


def _fill(template: str, values: Mapping[str, str | int | float], code: str) -> str:
    pieces = []
    for literal, name, number_format, _conversion in Formatter().parse(template):
        pieces.append(literal)
        if name is None:
            continue
        value = values[name]
        if isinstance(value, str):
            pieces.append(value if code == "en" else _in_language(value, code))
        elif number_format:
            pieces.append(format(value, number_format).translate(_NUMBER_MARKS.get(code, {})))
        else:
            pieces.append(str(value))
    return "".join(pieces)
