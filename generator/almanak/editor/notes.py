"""Mistakes and warnings as the editor shows them: translated, and with paths from the project's folder."""

import os
import re
from dataclasses import dataclass
from pathlib import Path

from almanak.editor.advice import for_the_page
from almanak.messages import findings_of, system_failure, translate


@dataclass(frozen=True)
class Note:
    """A note is a finding in the page's own words, ready to be shown."""

    text: str
    file: str = ""
    """The file's path is relative to the project, with forward slashes."""
    line: int = 0
    key: str = ""
    """The key is a path such as `locations[2].latitude`."""
    slug: str = ""
    """A build's warning has the slug of the place that it is about."""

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
    for finding in findings_of(system_failure(report) if isinstance(report, OSError) else report):
        file, key = finding.file.removeprefix(prefix).replace("\\", "/"), finding.key
        text = translate(for_the_page(finding.message)).replace(prefix, "")
        if key and file and not file.endswith((".yaml", ".yml")):
            key, text = "", f"{key}: {text}"  # It is a column's heading.
        if not re.match(r"\S+\.\w+:", text):  # A file's name keeps its case.
            text = text[:1].upper() + text[1:]
        if not finding.is_warning:
            notes.append(Note(text, file, finding.line, key, finding.slug))
    return notes
