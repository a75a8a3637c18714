"""Messages about a place in a file, which can be taken apart again to be shown beside a field."""

from dataclasses import dataclass, replace

from almanak.messages.message import Message, _, join


@dataclass(frozen=True)
class Note:
    """One mistake or warning. What is not known of its place is empty, or 0 for the line."""

    message: str
    """It does not repeat the place. `translate` puts it into the present language."""
    file: str = ""
    line: int = 0
    key: str = ""
    """A path such as `locations[2].latitude`, in which items count from 1."""
    is_warning: bool = False


def located(file: object, line: int, message: object, key: str = "") -> Message:
    """Return "file:line: key: message", without the line if it is 0 and without the key if it is empty."""
    template = "{file}" + (":{line}" if line else "") + (": {key}" if key else "") + ": {message}"
    return Message(template, {"file": file, "line": line, "key": key, "message": message})


def as_warning(message: str) -> Message:
    return _("warning: {warning}", warning=message)


def notes_of(report: object) -> list[Note]:
    """Return each mistake and warning in an exception or a message."""
    text = str(report)
    if not isinstance(text, Message):
        return [Note(text)]
    values = text.values
    if values.keys() == {"file", "line", "key", "message"}:
        return [Note(str(values["message"]), str(values["file"]), int(values["line"]), str(values["key"]))]
    if text.template == as_warning("").template:
        return [replace(note, is_warning=True) for note in notes_of(values["warning"])]
    lines = lines_of(text)
    return [Note(text)] if lines[0] is text else [note for line in lines for note in notes_of(line)]


def lines_of(report: object) -> list[str]:
    """Return the messages that were joined as the lines of an exception or a message, or else that alone."""
    text = str(report)
    if isinstance(text, Message) and text.values and text.template == join("\n", text.values).template:
        return [line for part in text.values.values() for line in lines_of(part)]
    return [text]
