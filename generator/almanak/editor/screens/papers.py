"""Downloading one place's imsakiyah, book, wall calendar or field sheet, with no build."""

from io import BytesIO

from flask import Blueprint, abort, request, send_file
from flask.typing import ResponseReturnValue

from almanak.editor import work
from almanak.editor.desk import project
from almanak.editor.papers import Paper, book_papers, field_paper, ramadan_papers
from almanak.editor.tasks import made_at_once
from almanak.editor.words import lang
from almanak.parsing.dates import parse_date
from almanak.wording.context import Context

screen = Blueprint("papers", __name__)


@screen.get("/<name>")
def named(slug: str, name: str) -> ResponseReturnValue:
    context = Context(project().read().config.site, lang())
    offered = [paper for each in ramadan_papers(context) for paper in (each.poster, each.workbook)]
    offered += [paper for each in book_papers(context).values() for paper in each]
    return _send(slug, next((each for each in offered if each.name == name), None) or abort(404))


@screen.get("/field-sheet")
def field_sheet(slug: str) -> ResponseReturnValue:
    return _send(slug, field_paper(parse_date(request.args.get("day", ""))))


def _send(slug: str, paper: Paper) -> ResponseReturnValue:
    here = project()
    reading = here.read()
    location = reading.by_slug.get(slug) or abort(404)
    data = made_at_once(work.paper, here.folder, reading.config.site, location, paper)
    return send_file(BytesIO(data), as_attachment=True, download_name=paper.download_name(slug))
