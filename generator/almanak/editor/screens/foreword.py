"""The foreword, in each of the almanac's languages."""

from pathlib import Path

from flask import Blueprint, abort
from flask.typing import ResponseReturnValue

from almanak.actions.guarded import GuardedFile
from almanak.config.model import Site
from almanak.editor.desk import after, project, show
from almanak.editor.forms import Form
from almanak.editor.words import _
from almanak.overrides.folders import own_files
from almanak.overrides.sources import Sources, read_overrides
from almanak.parsing.files import encoding_of
from almanak.publish.guide.pages import FOREWORD, page_name
from almanak.publish.guide.plan import site_chapters
from almanak.render.inputs import Inputs
from almanak.render.press import Press

screen = Blueprint("foreword", __name__)


@screen.route("/almanac/foreword", methods=["GET", "POST"])
@screen.route("/almanac/foreword/<code>", methods=["GET", "POST"])
def edit(code: str = "") -> ResponseReturnValue:
    here = project()
    site = here.read().config.site
    code = code or site.languages[0]
    if code not in site.languages:
        abort(404)
    name = _file_name(here.folder, code)
    file = GuardedFile(here.inside(name))
    old = Sources([(name, file.saved or b"")]).text(name)
    form = Form(here, {"text": old})
    if form.sent:
        with form.catching():
            here.edit(form.version)
            data = _encoded(str(form.values["text"]), file.saved) if form.changed else file.saved
            _check(site, code, name, data)
            if data:
                file.path.parent.mkdir(parents=True, exist_ok=True)
            change = here.commit(file.path, lambda: file.write(data), _("The foreword is saved."))
            return after(change, "foreword.edit", code=code)
        form.mistakes = [("text" if note.file == name else field, note) for field, note in form.mistakes]
    names = {"id": _("Indonesian"), "en": _("English")}
    return show(
        "foreword.html", form=form, code=code, names={each: names.get(each, each) for each in site.languages}
    )


def _file_name(folder: Path, code: str) -> str:
    pages = (name for name, _path in own_files(folder) if name.startswith(f"content/{code}/"))
    forewords = (name for name in pages if name.lower().endswith(".md") and page_name(name) == FOREWORD)
    return next(forewords, f"content/{code}/{FOREWORD}.md")


def _encoded(text: str, old: bytes | None) -> bytes | None:
    """Return the text in the old file's encoding and line endings, or None if there is no text."""
    if not text.strip():
        return None
    encoding = encoding_of(old or b"")
    before = (old or b"").decode(encoding)
    mark = "\ufeff" if before.startswith("\ufeff") else ""
    return (mark + text.replace("\n", "\r\n" if "\r\n" in before else "\n")).encode(encoding)


def _check(site: Site, code: str, name: str, data: bytes | None) -> None:
    if data:
        overrides = dict(read_overrides(project().folder)) | {name: data}
        site_chapters(Press(Inputs(site, tuple(sorted(overrides.items())))).in_language(code))
