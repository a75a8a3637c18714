"""Where a mistake or a warning can be mended."""

import re

from flask import url_for

from almanak.config.published import published_path
from almanak.editor.desk import project
from almanak.editor.notes import Note
from almanak.editor.project import Reading, items
from almanak.editor.screens.almanac import FIELDS
from almanak.editor.screens.certificates import is_about
from almanak.editor.words import _
from almanak.errors import AlmanakError
from almanak.publish.guide.pages import FOREWORD, page_name


def link_of(note: Note, reading: Reading | None) -> tuple[str, str] | None:
    """Return the name and the address of what a note is about, or None if no screen has that."""
    key = re.sub(r"\[\d+]", "", note.key)
    top = key.partition(".")[0]
    if not reading and note.file == published_path(project().path).name:
        # Every screen that needs the record offers to recover it.
        return _("Recover the record"), url_for("certificates.overview")
    if reading and (location := reading.place_of(note)):
        field = key.partition(".")[2]
        return location.place.name, url_for("place.edit", slug=location.slug, _anchor=field or None)
    if (index := _list_index(note)) is not None:
        row = note.line if top != "locations" else 0
        name = _("{file}, row {row}", file=note.file, row=row) if row else _("List of places")
        return name, url_for("lists.columns", index=index)
    for certificate in reading.config.certificates if reading else ():
        if is_about(note, certificate):
            return certificate.number, url_for("certificates.one", slug=certificate.slug)
    if note.file.startswith("content/") and page_name(note.file) == FOREWORD:
        return _("Foreword"), url_for("foreword.edit", code=note.file.split("/")[1])
    screens = {
        "calendar.announced": (_("Isbat"), "isbat.months"),
        "calendar.dates": (_("Own dates"), "dates.edit"),
        "locations": (_("Places"), "places.overview"),
        "certificates": (_("Certificates"), "certificates.overview"),
        "withdrawn": (_("Certificates"), "certificates.overview"),
    }
    for start, (name, endpoint) in screens.items():
        if key.startswith(start):
            return name, url_for(endpoint)
    if field := next((each for each in (key, top) if each in FIELDS), ""):
        return _("Almanac"), url_for("almanac.edit", _anchor=field)
    return None


def _list_index(note: Note) -> int | None:
    try:
        entries = items(project().file(), ("locations",))
    except AlmanakError:
        return None
    for index, entry in enumerate(entries):
        if isinstance(entry, dict) and (name := entry.get("file")):
            own_key = note.key_within(f"locations[{index + 1}]") if note.key else None
            if str(name).replace("\\", "/") == note.file or own_key:
                return index
    return None
