"""The Publish screen: building, its progress and warnings, and what there is to preview and download."""

from pathlib import Path

from flask import Blueprint, abort, redirect, request, send_file, url_for
from flask.typing import ResponseReturnValue
from werkzeug.utils import secure_filename

from almanak.editor import work
from almanak.editor.desk import desk, project, show
from almanak.editor.last_build import LastBuild, read_last_build
from almanak.editor.notes import Note, read_notes
from almanak.editor.pdf_check import forget_failure, pdf_check
from almanak.editor.project import Reading
from almanak.editor.screens.certificates import statuses_of
from almanak.editor.screens.lists import MOST_FULL_PLACES
from almanak.editor.shelf import shelf
from almanak.editor.tasks import Task
from almanak.editor.words import _, lang
from almanak.engine.estimate import estimate
from almanak.engine.target import output_folder
from almanak.messages import translate

screen = Blueprint("publish", __name__)


@screen.get("/publish")
def overview() -> ResponseReturnValue:
    here, build = project(), desk().build
    if build and build.running:
        return show("building.html", progress=_progress(build))
    reading, last, archive = here.read(), read_last_build(_built(work.LAST_BUILD)), _built(work.ZIP)
    failure = read_notes(build.failure, here.folder) if build and build.failure else []
    check = None if failure else pdf_check(reading.config.site.print.engine)
    pdf = not (check and check.failure)
    state = {
        **shelf(reading, lambda path: _built(f"site/{path}").is_file(), pdf),
        "cost": _cost(reading, pdf),
        "seeking_engine": bool(check and check.running),
        "no_pdf_reasons": read_notes(check.failure, here.folder) if check and check.failure else [],
        "left_out": [
            Note(translate(each.left_out_notice), each.file.replace("\\", "/"))
            for each in reading.config.lists
            if each.bad_rows
        ],
        "cancelled": bool(build and build.cancelled),
        "drafts": list(statuses_of(reading.config).values()).count("draft"),
    }
    if failure or not (last and archive.is_file()):
        return show("publish.html", reading=reading, failure=failure, **state)
    stale = last.edition != here.edition()
    built_with = [note for each in last.warnings for note in read_notes(each, here.folder)]
    return show(
        "published.html",
        **state,
        report=last,
        stale=stale,
        # What the next build would remove is said before it does.
        warnings=reading.warnings if stale else built_with,
        preview_url=desk().preview_url,
        zip_mb=archive.stat().st_size / 1e6,
    )


@screen.post("/publish")
def start() -> ResponseReturnValue:
    here, at = project(), desk()
    if not (at.build and at.build.running):
        pdf, site = "no_pdf" not in request.form, here.read().config.site
        if pdf:
            forget_failure(site.print.engine)
        for name in ("site", "certificates", work.ZIP, work.LAST_BUILD):
            _built(name)
        here.inside(f"{here.path.stem}.issued")
        # What has been published is remembered, so an undo from before it would no longer be harmless.
        here.change = None
        at.build = Task(work.build_and_pack, here.path, pdf, here.edition())
    return redirect(url_for("publish.overview"), 303)


@screen.post("/publish/cancel")
def cancel() -> ResponseReturnValue:
    desk().cancel_build()
    return redirect(url_for("publish.overview"), 303)


@screen.get("/publish/progress")
def progress() -> ResponseReturnValue:
    build = desk().build
    return _progress(build) if build and build.running else {"running": False}


@screen.get("/publish/site.zip")
def site_zip() -> ResponseReturnValue:
    return _download(_built(work.ZIP), "application/zip", work.ZIP)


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


def _progress(task: Task[LastBuild]) -> dict[str, object]:
    number = lang().number
    if task.notice:
        text = task.notice
    elif task.total:
        text = _("{done} of {total} parts are ready.", done=number(task.done), total=number(task.total))
    else:
        text = _("Finding out what has to be made…")
    return {"running": True, "done": task.done, "total": task.total, "text": text}


def _cost(reading: Reading, pdf: bool) -> dict[str, object]:
    """Return the estimate and the offer. That is for the long lists or, without any, for all places."""
    found, counts = estimate(reading.config, pdf), reading.full_counts
    long = {entry: count for entry, count in counts.items() if count > MOST_FULL_PLACES}
    return {
        "files": translate(found.files_text),
        "size": translate(found.size_text),
        "time": translate(found.time_text),
        "to_make_brief": sum((long or counts).values()) if found.wants_brief else 0,
        "published": reading.config.published_bytes is not None,
        "entries": list(long) or ["all"],
    }
