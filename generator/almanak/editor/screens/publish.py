"""The Publish screen: building, its progress and warnings, and what there is to preview and download."""

from pathlib import Path

from flask import Blueprint, abort, redirect, request, send_file, url_for
from flask.typing import ResponseReturnValue
from werkzeug.utils import secure_filename

from almanak.config.model import Location
from almanak.editor import work
from almanak.editor.desk import Build, Paged, desk, project, show
from almanak.editor.notes import read_notes
from almanak.editor.screens.certificates import statuses_of
from almanak.editor.tasks import Task
from almanak.editor.words import _, lang
from almanak.engine.target import output_folder
from almanak.publish.books.shelf import Book, place_books, site_books
from almanak.render.inputs import Inputs
from almanak.render.press import Press

screen = Blueprint("publish", __name__)

_ZIP = "situs.zip"


@screen.get("/publish")
def overview() -> ResponseReturnValue:
    here, build = project(), desk().build
    if build and build.task.running:
        return show("building.html", progress=_progress(build))
    reading, report = here.read(), build and build.task.result
    if not (build and report):
        failure = read_notes(build.task.failure, here.folder) if build and build.task.failure else []
        cancelled = bool(build and build.task.cancelled)
        drafts = list(statuses_of(reading.config).values()).count("draft")
        return show("publish.html", reading=reading, failure=failure, cancelled=cancelled, drafts=drafts)
    press, query = Press(Inputs(build.reading.config.site, pdf=build.pdf)), request.args.get("q", "")
    has_books = bool(_books(press, build.reading.config.locations[0]))
    paged = Paged(build.reading.search(query) if has_books else [])
    return show(
        "published.html",
        report=report,
        stale=build.version != here.version(),
        warnings=[note for each in report.warnings for note in read_notes(each, here.folder)],
        preview_url=desk().preview_url,
        zip_mb=_built(_ZIP).stat().st_size / 1e6 if _built(_ZIP).is_file() else None,
        site_books=_books(press, None),
        shelves=[(each.place, _books(press, each)) for each in paged.rows],
        has_books=has_books,
        paged=paged,
        query=query,
    )


@screen.post("/publish")
def start() -> ResponseReturnValue:
    here, at = project(), desk()
    if not (at.build and at.build.task.running):
        reading, pdf = here.read(), "no_pdf" not in request.form
        for name in ("site", "certificates"):
            _built(name)
        here.inside(f"{here.path.stem}.issued")
        # What has been published is remembered, so an undo from before it would no longer be harmless.
        here.change = None
        at.build = Build(
            Task(work.build_and_pack, here.path, pdf, _built(_ZIP)), reading, here.version(), pdf
        )
    return redirect(url_for("publish.overview"), 303)


@screen.post("/publish/cancel")
def cancel() -> ResponseReturnValue:
    desk().cancel_build()
    return redirect(url_for("publish.overview"), 303)


@screen.get("/publish/progress")
def progress() -> ResponseReturnValue:
    build = desk().build
    return _progress(build) if build and build.task.running else {"running": False}


@screen.get("/publish/site.zip")
def site_zip() -> ResponseReturnValue:
    return _download(_built(_ZIP), "application/zip", _ZIP)


@screen.get("/publish/books/<path:path>")
def book(path: str) -> ResponseReturnValue:
    if not path.endswith(".pdf") or ".." in path:
        abort(404)
    name = secure_filename(request.args.get("name", "")) or path.rpartition("/")[2]
    return _download(_built(f"site/{path}"), "application/pdf", name)


def _built(name: str) -> Path:
    return project().inside(output_folder(project().path, None) / name)


def _download(path: Path, kind: str, name: str) -> ResponseReturnValue:
    return send_file(path, kind, as_attachment=True, download_name=name) if path.is_file() else abort(404)


def _progress(build: Build) -> dict[str, object]:
    task, number = build.task, lang().number
    if task.notice:
        text = task.notice
    elif task.total:
        text = _("{done} of {total} parts are ready.", done=number(task.done), total=number(task.total))
    else:
        text = _("Finding out what has to be made…")
    return {"running": True, "done": task.done, "total": task.total, "text": text}


def _books(press: Press, location: Location | None) -> list[Book]:
    """Return a place's books or, without one, the whole site's, in every language of the almanac."""
    found = []
    for code in press.site.languages:
        own = press.in_language(code)
        for each in place_books(own, location) if location else site_books(own):
            name = f"{code}-{each.download}" if own.prefix else each.download
            label = f"{each.label} ({code})" if own.prefix else each.label
            found.append(each._replace(label=label, path=own.prefix + each.path, download=name))
    return found
