"""Mistakes and warnings as data: a code, a severity, a spot and values.

They travel as messages, since exceptions, reports and the manifest hold text. Each function here wraps a
message with a code of its own, by which `findings_of` takes it apart again. Nothing reads the words.
"""

from dataclasses import dataclass, replace

from almanak.messages.message import LINES, Message, _


@dataclass(frozen=True)
class Finding:
    """A finding is one mistake or warning. What is not known of its spot is empty, or 0 for the line."""

    message: str
    """The message has the values but not the spot. `translate` puts it into the present language."""
    file: str = ""
    line: int = 0
    key: str = ""
    """The key is a path such as `locations[2].latitude`, in which items count from 1."""
    slug: str = ""
    """A build's warning about one place has that place's slug, in place of a file."""
    is_warning: bool = False

    @property
    def code(self) -> str:
        """Return the code, which outlasts rewording. A message has one only if a screen needs it."""
        return self.message.code if isinstance(self.message, Message) else ""


def located(file: object, line: int, message: object, key: str = "") -> Message:
    """Return "file:line: key: message", without those of the first three that are empty or 0."""
    spot = ["{file}:{line}" if line else "{file}"] if file else []
    template = ": ".join([*spot, *(["{key}"] if key else []), "{message}"])
    return Message(template, {"file": file, "line": line, "key": key, "message": message}, "located")


def about_place(name: str, slug: str, message: str) -> Message:
    """Return "name: message", which remembers the place by its slug, since names repeat."""
    return Message("{name}: {message}", {"name": name, "slug": slug, "message": message}, "about-place")


def as_warning(message: str) -> Message:
    return _("warning: {warning}", warning=message).coded("warning")


def findings_of(report: object) -> list[Finding]:
    """Return each mistake and warning in an exception or a message."""
    return [finding for line in lines_of(report) for finding in _unwrapped(line)]


def lines_of(report: object) -> list[str]:
    """Return the messages that were joined as the lines of an exception or a message, or else that alone."""
    text = str(report)
    if isinstance(text, Message) and text.code == LINES:
        return [line for part in text.values.values() for line in lines_of(part)]
    return [text]


def _unwrapped(text: str) -> list[Finding]:
    match text:
        case Message(code="located", values=at):
            return [Finding(str(at["message"]), str(at["file"]), int(at["line"]), str(at["key"]))]
        case Message(code="about-place", values=values):
            return [Finding(str(values["message"]), slug=str(values["slug"]))]
        case Message(code="warning", values=values):
            return [replace(each, is_warning=True) for each in findings_of(values["warning"])]
    return [Finding(text)]
