"""The Flask application: its screens, and what every page and every request has in common."""

import re
import secrets
import threading
from contextlib import suppress
from functools import cache, partial
from pathlib import Path

from flask import Flask, Response, abort, g, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from jinja2 import StrictUndefined
from markupsafe import Markup, escape
from werkzeug.exceptions import HTTPException

from almanak.actions.guarded import GuardedFile
from almanak.actions.recovering import recover
from almanak.config.model import Site
from almanak.config.published import DamagedRecord, published_path
from almanak.editor import outline_map
from almanak.editor.desk import Desk, after, desk, project
from almanak.editor.guards import Gate, is_same
from almanak.editor.language import choose_language
from almanak.editor.links import link_of
from almanak.editor.looks import TYPES, asset_files, plain_press
from almanak.editor.notes import Note, read_notes
from almanak.editor.screens import (
    almanac,
    certificate_form,
    certificates,
    dates,
    foreword,
    gazetteer,
    isbat,
    lists,
    place,
    places,
    publish,
    start,
)
from almanak.editor.words import _, lang, ngettext
from almanak.engine.target import output_folder
from almanak.errors import AlmanakError
from almanak.messages import LANGUAGES, translate
from almanak.parsing.tables.cells import FILE_LIMIT_MB
from almanak.version import __version__

_SCREENS = (
    start, almanac, foreword, dates, places, gazetteer, place, lists, isbat, certificates, certificate_form,
    publish,
)  # fmt: skip
# These read nothing of the project's state, so they need not wait for their turn.
_UNLOCKED = ("asset", "publish.progress")
# The page of a place or a certificate may be gone once a change is undone, so its list comes next.
_AFTER_UNDO = {
    "foreword": "foreword.edit",
    "dates": "dates.edit",
    "isbat": "isbat.months",
    "certificates": "certificates.overview",
} | dict.fromkeys(("places", "place", "gazetteer"), "places.overview")


def create_app(at: Desk, host: str, key: str) -> Flask:
    """Return the editor of one project, which answers only at `http://HOST/KEY/`."""
    app = Flask(__name__, static_folder=None)
    app.extensions["desk"] = at
    app.config["MAX_CONTENT_LENGTH"] = (FILE_LIMIT_MB + 1) * 1_000_000
    app.jinja_options = {"undefined": StrictUndefined, "trim_blocks": True, "lstrip_blocks": True}
    token, turn = secrets.token_urlsafe(24), threading.Lock()
    app.jinja_env.globals |= {
        "_": _,
        "ngettext": ngettext,
        "token": token,
        "project": at.project,
        "release": __version__,
        "map_height": outline_map.HEIGHT,
    }
    app.jinja_env.filters["with_code"] = _with_code

    @app.before_request
    def admit() -> ResponseReturnValue | None:
        if request.method == "POST" and not is_same(request.form.get("token", ""), token):
            abort(403)
        if request.endpoint in _UNLOCKED:
            return None
        g.has_turn = turn.acquire()
        if not at.project.path.exists() and request.endpoint not in ("start.begin", "close", "language"):
            return redirect(url_for("start.begin"), 303)
        return None

    @app.teardown_request
    def leave(error: BaseException | None) -> None:
        if g.pop("has_turn", False):
            turn.release()

    @app.after_request
    def keep_nothing(response: Response) -> Response:
        response.headers["Cache-Control"] = "max-age=86400" if request.endpoint == "asset" else "no-store"
        return response

    for screen in _SCREENS:
        app.register_blueprint(screen.screen)
    app.add_url_rule("/assets/<colour>/<path:name>", "asset", _asset)
    app.add_url_rule("/undo", "undo", _undo, methods=["POST"])
    app.add_url_rule("/restore", "restore", _restore, methods=["POST"])
    app.add_url_rule("/recover", "recover", _recover, methods=["POST"])
    app.add_url_rule("/close", "close", _close, methods=["POST"])
    app.add_url_rule("/language", "language", _language, methods=["POST"])
    app.context_processor(_frame)
    for kind in (AlmanakError, OSError, HTTPException):
        app.register_error_handler(kind, _problem)
    app.wsgi_app = Gate(app.wsgi_app, host, key)  # type: ignore[method-assign]
    return app


def _frame() -> dict[str, object]:
    """Return what the frame of every page shows, even when the configuration cannot be read."""
    here = project()
    reading, version = here.sound(), ""
    with suppress(AlmanakError):
        version = here.version()
    site = reading.config.site if reading else Site(())
    change = here.change if here.change and here.change.id == request.args.get("saved") else None
    colour = site.publisher.colour
    return {
        "site": site,
        "lang": lang(),
        "version": version,
        "change": change,
        "asset": lambda name: url_for("asset", colour=colour[1:], name=name),
        "emblem": plain_press(colour, lang().code).render("figures/emblem.svg", colour="#fff"),
        "link_of": cache(partial(link_of, reading=reading)),
    }


def _with_code(text: str) -> Markup:
    """Set in another type what a message has between backticks."""
    return Markup(re.sub("`([^`]+)`", r"<code>\1</code>", str(escape(text))))


def _asset(colour: str, name: str) -> ResponseReturnValue:
    known = asset_files(f"#{colour}") if re.fullmatch("[0-9a-f]{6}", colour) else {}
    if name not in known:
        abort(404)
    return Response(known[name], mimetype=TYPES.get(name.rpartition(".")[2], "text/plain"))


def _undo() -> ResponseReturnValue:
    change = project().undo(request.form.get("change", ""))
    return after(change, _AFTER_UNDO.get(request.form.get("screen", ""), "almanac.edit"))


def _previous_config() -> Path:
    return project().inside(project().path.name + ".bak")


def _restore() -> ResponseReturnValue:
    """Put back the configuration's previous version, for when the present one cannot be read."""
    here = project()
    file, previous = GuardedFile(here.inside(here.path), request.form.get("digest", "")), _previous_config()
    if (data := GuardedFile(previous).saved) is None:
        abort(404)
    return after(
        here.commit(here.path, lambda: file.write(data), _("The previous version is back.")), "almanac.edit"
    )


def _recover() -> ResponseReturnValue:
    here = project()
    here.inside(published_path(here.path))
    lines = map(translate, recover(here.path, output_folder(here.path, None)))
    return after(here.commit(here.path, lambda: None, *lines), "almanac.edit")


def _language() -> ResponseReturnValue:
    if (code := request.form.get("code", "")) not in LANGUAGES:
        abort(404)
    choose_language(project(), code)
    return redirect(request.script_root + "/" + request.form.get("back", "").lstrip("/"), 303)


def _close() -> ResponseReturnValue:
    response = Response(render_template("closed.html", refused=None))
    response.call_on_close(desk().close)
    return response


def _problem(error: Exception) -> ResponseReturnValue:
    here, digest = project(), ""
    if isinstance(error, HTTPException):
        texts = {
            403: _("This form did not come from the editor, so nothing was saved."),
            404: _("There is no such page. What it showed may have been removed."),
            413: _("The file is over the limit of {limit} MB. Make it smaller.", limit=FILE_LIMIT_MB),
        }
        unexpected = _("Something unexpected went wrong. The window that started the editor has the details.")
        status = error.code or 500
        notes = [Note(texts.get(404 if status == 405 else status, unexpected))]
    else:
        status, notes = 422, read_notes(error, here.folder)
        with suppress(AlmanakError):
            if {each.file for each in notes} == {here.path.name} and _previous_config().is_file():
                digest = GuardedFile(here.inside(here.path)).version
    broken = not isinstance(error, HTTPException) and here.sound() is None
    damaged = isinstance(error, DamagedRecord)
    return render_template(
        "problem.html", notes=notes, damaged=damaged, digest=digest, broken=broken, refused=None
    ), status
