"""On these screens the owner sends a list of places, sees how its columns were read, and corrects that.

A new list waits in a hidden folder, and joins the almanac only once the owner has seen it and accepted it.
"""

from contextlib import suppress
from dataclasses import dataclass, field
from io import BytesIO
from pathlib import Path
from urllib.parse import urlencode

from flask import Blueprint, abort, redirect, request, send_file, url_for
from flask.typing import ResponseReturnValue

from almanak.actions.editing import EditedFile
from almanak.actions.effects import Effect
from almanak.actions.place_edits import follow_rows
from almanak.config.checking.report import Report
from almanak.config.list_reading import ListReading
from almanak.config.locations.lists import read_places
from almanak.editor.bad_rows import bad_rows_workbook
from almanak.editor.desk import project, save, show
from almanak.editor.forms import Form, text_at
from almanak.editor.notes import Note, read_notes
from almanak.editor.project import items
from almanak.editor.uploads import free_name, store
from almanak.editor.words import _
from almanak.errors import InputError
from almanak.lists.columns import COLUMN_KEYS, NO_COLUMN, column_label
from almanak.lists.read import likely_header
from almanak.messages import prefixed, translate
from almanak.parsing.tables.cells import FILE_LIMIT_MB
from almanak.parsing.tables.read import TABLE_SUFFIXES, sheet_names

screen = Blueprint("lists", __name__)

_WAITING = ".uploads"
_WORKBOOK = "to-mend"
MOST_FULL_PLACES = 50
"""A list of more places than this is offered as brief."""
_FIELDS = ("sheet", "pages", *(f"columns.{key}" for key in COLUMN_KEYS))


@dataclass
class Trial:
    """This is what comes of reading a list with the columns that the form has now."""

    reading: ListReading | None = None
    headings: tuple[str, ...] = ()
    sheets: list[str] = field(default_factory=list)
    mistakes: list[Note] = field(default_factory=list)
    warnings: list[Note] = field(default_factory=list)


@screen.route("/places/upload", methods=["GET", "POST"])
def upload() -> ResponseReturnValue:
    """Take a new list or, with `replace`, a newer version of the list of that name."""
    here = project()
    form, replaced = Form(here, {"file": ""}), request.args.get("replace")
    if form.sent:
        with form.catching(otherwise="file"):
            for abandoned in here.inside(_WAITING).glob("*"):
                abandoned.unlink()
            path = store(request.files.get("file"), here.inside(_WAITING), TABLE_SUFFIXES, FILE_LIMIT_MB)
            return redirect(url_for("lists.waiting", name=path.name, replace=replaced), 303)
    return show("upload.html", form=form, replaced=replaced, suffixes=TABLE_SUFFIXES)


@screen.route("/places/upload/<name>", methods=["GET", "POST"])
def waiting(name: str) -> ResponseReturnValue:
    here = project()
    path = next((each for each in here.inside(_WAITING).glob("*") if each.name == name), None) or abort(404)
    if request.form.get("action") == "discard":
        _discard(path)
        return redirect(url_for("places.overview"), 303)
    file, replaced = here.file(), request.args.get("replace")
    count = len(items(file, ("locations",)))
    same = (at for at in range(count) if text_at(file, ("locations", at, "file")) == replaced)
    return _review(here.inside(path), next(same, count) if replaced else count, is_new=True)


@screen.route("/places/list/<int:index>", methods=["GET", "POST"])
def columns(index: int) -> ResponseReturnValue:
    name = text_at(project().file(), ("locations", index, "file")) or abort(404)
    return _review(project().inside(name), index, is_new=False)


def _review(path: Path, index: int, is_new: bool) -> ResponseReturnValue:
    here, entry = project(), ("locations", index)
    file = here.file()
    form = Form(here, {name: text_at(file, (*entry, *name.split("."))) for name in _FIELDS})
    defaults = {key: text for key in ("timezone", "regency") if (text := text_at(file, (*entry, key)))}
    if wants_workbook := _WORKBOOK in request.args:
        form.values |= {name: request.args.get(name, "") for name in _FIELDS}
    trial = _try(path, form, defaults)
    listed, reading = text_at(file, (*entry, "file")), trial.reading
    if reading and wants_workbook:
        name = _("{list}-to-mend.xlsx", list=path.stem)
        return send_file(BytesIO(bad_rows_workbook(reading)), as_attachment=True, download_name=name)
    if reading and reading.count > MOST_FULL_PLACES and not listed and "pages" not in request.form:
        form.values["pages"] = form.changed["pages"] = "brief"
    if reading and reading.bad_rows:  # The button then says that only the good rows are taken.
        form.values["skip_bad_rows"] = form.changed["skip_bad_rows"] = "true"
    if request.form.get("action") == "save":
        if trial.mistakes:
            form.refuse("", _("The list still has mistakes, which are shown below."))
        else:
            with form.catching(f"locations[{index + 1}]"):
                edited = here.edit(form.version)
                return _accept(edited, form, index, path) if is_new else _correct(edited, form, index)
    if not trial.mistakes:
        trial.warnings = _doubts(path, form, index) or trial.warnings
    others = [text_at(file, ("locations", at, "file")) for at in range(index) if is_new and not listed]
    return show(
        "lists.html",
        form=form,
        name=path.name,
        trial=trial,
        is_new=is_new,
        listed=listed,
        others=list(filter(None, others)),
        choices=_choices(form, trial),
        workbook_query=urlencode({_WORKBOOK: 1} | {name: form.text(name) for name in _FIELDS}),
        left_out=[
            Note(translate(prefixed(row.name, row.reason) if row.name else row.reason), line=row.line)
            for row in (reading.bad_rows if reading and not trial.mistakes else ())
        ],
    )


def _doubts(path: Path, form: Form, index: int) -> list[Note]:
    """Return the warnings that a list's rows would bring into the almanac, such as of a point in the sea."""
    here = project()
    name = path.relative_to(here.folder).as_posix()
    with suppress(InputError):
        file = EditedFile(here.path)
        for key, text in {"file": name, **{each: form.text(each) for each in form.changed}}.items():
            file.set(("locations", index, *key.split(".")), text)
        notes = (note for each in file.check().warnings for note in read_notes(each, here.folder))
        return [note for note in notes if note.file == name]
    return []


def _choices(form: Form, trial: Trial) -> dict[str, list[tuple[str, str, str]]]:
    """Return what each field offers. Its first choice leaves it to the loader, and names what that took."""
    taken = dict(trial.reading.columns) if trial.reading else {}
    offered = {"sheet": {"": _("Automatic")} | {name: name for name in trial.sheets}}
    for key in COLUMN_KEYS:
        automatic = _("Automatic") if trial.reading else _("Choose a column…")
        if trial.reading and not form.text(f"columns.{key}"):
            automatic = _("{heading} (automatic)", heading=taken[key]) if key in taken else _("None found")
        headings = {heading: heading for heading in trial.headings}
        offered[f"columns.{key}"] = {"": automatic} | headings | {NO_COLUMN: _("Do not use any column")}
    offered["columns.address"] = {"": _("Do not use any column")} | headings
    offered["pages"] = {"": _("As the other places"), "brief": _("Brief"), "full": _("Full")}
    for name, labels in offered.items():
        labels.setdefault(form.text(name), form.text(name))
    return {name: [(value, label, "") for value, label in labels.items()] for name, labels in offered.items()}


def _correct(file: EditedFile, form: Form, index: int, message: str = "") -> ResponseReturnValue:
    for name in form.changed:
        file.set(("locations", index, *name.split(".")), form.text(name))
    if before := project().sound():
        follow_rows(file, before.config)
    message = message or _("The list’s columns are saved.")
    return save(file, message, "places.overview", effect=Effect(entry=index))


def _accept(file: EditedFile, form: Form, index: int, path: Path) -> ResponseReturnValue:
    """Move a waiting list beside the configuration. The one that it replaces stays, so this can be undone."""
    folder = project().folder
    target = folder / free_name(folder, path.name)
    older = text_at(file, ("locations", index, "file"))
    file.set(("locations", index, "file"), target.name)
    message = (
        _("{file} takes the place of {older}.", file=target.name, older=older)
        if older
        else _("The places of {file} are added.", file=target.name)
    )
    path.rename(target)
    try:
        answer = _correct(file, form, index, message)
    except BaseException:
        target.rename(path)
        raise
    _discard(path)
    return answer


def _discard(path: Path) -> None:
    path.unlink(missing_ok=True)
    with suppress(OSError):
        path.parent.rmdir()


def _try(path: Path, form: Form, defaults: dict[str, str]) -> Trial:
    folder, trial, sheet = project().folder, Trial(), form.text("sheet") or None
    chosen = {key: label for key in COLUMN_KEYS if (label := form.text(f"columns.{key}"))}
    report = Report(folder)
    try:
        trial.sheets = sheet_names(path)
        listed = read_places(path, sheet, chosen, defaults, skip_bad_rows=True)
        trial.reading, trial.headings = listed.reading, listed.reading.headings
        listed.tell(path, report)
        trial.warnings = [note for each in report.conclude(strict=False) for note in read_notes(each, folder)]
    except InputError as error:
        trial.mistakes = read_notes(error, folder)
    if not trial.headings:
        with suppress(InputError):
            header = likely_header(path, sheet)
            trial.headings = tuple(column_label(header, at) for at, cell in enumerate(header) if cell.strip())
    return trial
