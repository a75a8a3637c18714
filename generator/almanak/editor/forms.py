"""A form that keeps what was typed, knows which fields were changed, and puts each mistake by its field."""

import json
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import replace

from flask import request

from almanak.actions.guarded import ChangedOnDisk
from almanak.editor.notes import Note, read_notes
from almanak.editor.project import Project
from almanak.editor.words import _
from almanak.errors import AlmanakError
from almanak.parsing.text import clean
from almanak.yamlfile.text import KeyPath, YamlText

Typed = str | list[str]
"""This is a field's text, or the values of the boxes that are ticked."""


def text_at(file: YamlText, path: KeyPath, default: str = "") -> str:
    """Return the text that a file has at `path`, for a field of one line."""
    value = file.get(path)
    return clean(value) if isinstance(value, str) else default


def texts_at(file: YamlText, path: KeyPath) -> list[str]:
    value = file.get(path)
    return [clean(each) for each in (value if isinstance(value, list) else [value]) if isinstance(each, str)]


class Form:
    """A field is named after its key, as `publisher.name` is. `shown` is what the files say now.

    The page carries what it showed, so that a field which the owner left alone is never written.
    """

    def __init__(self, project: Project, shown: Mapping[str, Typed], sent: bool | None = None) -> None:
        self._project = project
        self.shown = dict(shown)
        self.sent = request.method == "POST" if sent is None else sent
        self.version = request.form.get("version", "")
        self.changed = self._changes() if self.sent else {}
        self.values = self.shown | self.changed
        self.mistakes: list[tuple[str, Note]] = []
        """Each mistake has its field's name, which is empty if it is about no field of this form."""

    def text(self, name: str) -> str:
        value = self.values[name]
        return value.strip() if isinstance(value, str) else ""

    def mistakes_of(self, name: str) -> list[Note]:
        return [note for field, note in self.mistakes if field == name]

    def refuse(self, name: str, text: str) -> None:
        self.mistakes.append((name, Note(text)))

    @contextmanager
    def catching(
        self, base: str = "", fields: Mapping[str, str] | None = None, otherwise: str = ""
    ) -> Iterator[None]:
        """Note an error's mistakes, and carry on after the block.

        `base` is the key under which the form's own keys are, and `fields` gives the field for a key of
        another name. A mistake that names no key or file goes to the field `otherwise`.
        """
        try:
            yield
        except ChangedOnDisk:
            self.refuse(
                "",
                _(
                    "The almanac was changed elsewhere while this page was open. The page now shows that "
                    "change, together with what you typed. Check it, and try again."
                ),
            )
        except AlmanakError as error:
            for note in read_notes(error, self._project.folder):
                name = self._field(note, base, fields or {}) if note.key or note.file else otherwise
                self.mistakes.append((name, replace(note, file="", key="", line=0) if name else note))

    def _field(self, note: Note, base: str, fields: Mapping[str, str]) -> str:
        key = note.key_within(base) if note.key else None
        while key and key not in fields and key not in self.shown:
            key = key.rpartition(".")[0]
        return "" if key is None else fields.get(key, key)

    def _changes(self) -> dict[str, Typed]:
        before = self.shown
        with suppress(ValueError, TypeError):
            before = self.shown | json.loads(request.form.get("shown", "{}"))
        changes: dict[str, Typed] = {}
        for name, value in self.shown.items():
            if isinstance(value, list):
                if set(ticked := request.form.getlist(name)) != set(before[name]):
                    changes[name] = ticked
            elif name in request.form and (text := request.form[name].replace("\r\n", "\n")) != before[name]:
                changes[name] = text
        return changes
