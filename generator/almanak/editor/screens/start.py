"""The first page: a new almanac in a folder that has none."""

from flask import Blueprint, redirect, url_for
from flask.typing import ResponseReturnValue

from almanak.actions.editing import EditedFile
from almanak.actions.starting import start_project, starter_config
from almanak.config.model import Site
from almanak.editor.desk import after, project, show
from almanak.editor.forms import Form
from almanak.editor.words import _
from almanak.places.gazetteer import regencies

screen = Blueprint("start", __name__)


@screen.route("/", methods=["GET", "POST"])
def begin() -> ResponseReturnValue:
    here = project()
    if here.path.exists():
        return redirect(url_for("almanac.edit"), 303)
    form = Form(here, {"title": Site.title, "publisher.name": "", "locations": ""})
    if form.sent:
        with form.catching():
            file = EditedFile(here.inside(here.path), new=starter_config())
            file.set(("title",), form.text("title"))
            file.set(("publisher", "name"), form.text("publisher.name"))
            file.set(("locations", 0), form.text("locations"))
            file.check()
            here.inside(".github/workflows")

            def write() -> None:
                start_project(here.path, file.data)

            welcome = _("Your almanac is started. Complete it here, add your places, and then publish it.")
            return after(here.commit(here.path, write, welcome, can_undo=False), "almanac.edit")
    return show("start.html", form=form, regencies=sorted(each.name for each in regencies().values()))
