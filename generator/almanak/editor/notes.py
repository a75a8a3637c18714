"""Mistakes and warnings as the editor shows them: translated, and with paths from the project's folder."""

import os
import re
from dataclasses import dataclass
from pathlib import Path

from almanak.config.schema import Root
from almanak.editor.advice import for_the_page
from almanak.messages import notes_of, translate

# A build's warning may only begin with its subject, which is the same in every language.
_SUBJECT = re.compile(r"(?:((?:content|templates)/[^:]+)(?::(\d+))?|([a-z_]+)(\.[\w.]+)?): (.*)")


@dataclass(frozen=True)
class Note:
    text: str
    file: str = ""
    """Its path within the project, with forward slashes."""
    line: int = 0
    key: str = ""
    """Such as `locations[2].latitude`."""

    def key_within(self, base: str) -> str | None:
        """Return the key below `base` without any item's number, or None if the note is about another."""
        # One item may stand for a list of one, so the first goes by two names.
        key, base = self.key.replace("[1]", ""), base.replace("[1]", "")
        rest = key.removeprefix(base)
        if not key.startswith(base) or rest.startswith("[") or (base and rest[:1] not in ("", ".")):
            return None
        return re.sub(r"\[\d+]", "", rest).lstrip(".")


def read_notes(report: object, folder: Path) -> list[Note]:
    """Return the notes of a warning or an error, without the warnings that an error lists beside its own."""
    notes, prefix = [], f"{folder}{os.sep}"
    for note in notes_of(report):
        file, line, key = note.file.removeprefix(prefix).replace("\\", "/"), note.line, note.key
        text = translate(for_the_page(note.message)).replace(prefix, "")
        if key and not file.endswith((".yaml", ".yml")):
            key, text = "", f"{key}: {text}"  # It is a column's heading.
        elif not file and (found := _SUBJECT.fullmatch(text)):
            if found[1]:
                file, line, text = found[1], int(found[2] or 0), found[5]
            elif found[3] in Root.model_fields:
                key, text = found[3] + (found[4] or ""), found[5]
        if not note.is_warning:
            starts_with_name = re.match(r"\S+\.\w+:", text)
            notes.append(Note(text if starts_with_name else text[:1].upper() + text[1:], file, line, key))
    return notes
