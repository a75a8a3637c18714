"""The Places screen: all places on a map and in a table, and the groups and lists that they come from."""

from collections import Counter
from functools import lru_cache
from typing import NamedTuple

from flask import Blueprint, abort, request
from flask.typing import ResponseReturnValue

from almanak.actions.editing import EditedFile
from almanak.actions.effects import Effect
from almanak.actions.place_edits import GROUP_KEYS
from almanak.config.locations.origins import entry_of
from almanak.editor.desk import Paged, project, save, show
from almanak.editor.forms import Form, text_at, texts_at
from almanak.editor.outline_map import OutlineMap, outline_map
from almanak.editor.project import Reading, items
from almanak.editor.words import _

screen = Blueprint("places", __name__)


class Source(NamedTuple):
    position: int
    kind: str
    """The kind is one of `GROUP_KEYS`, or empty for a single place."""
    name: str
    places: int | None
    full: bool
    """This is true if the entry itself gives any full place."""


@screen.route("/places", methods=["GET", "POST"])
def overview() -> ResponseReturnValue:
    here = project()
    form = Form(here, {})
    if form.sent:
        with form.catching():
            file = here.edit(form.version)
            index, count = request.form.get("remove", -1, int), len(items(file, ("locations",)))
            if not 0 <= index < count:
                abort(404)
            if count > 1:
                name = _source(file, index, None).name
                file.remove(("locations", index))
                message = _("{name} is removed.", name=name)
                return save(file, message, "places.overview", effect=Effect(removed_entry=index))
            form.refuse("", _("An almanac needs at least one place. Add another before you remove this one."))
    file, reading = here.file(), here.sound()
    sources = [_source(file, index, reading) for index in range(len(items(file, ("locations",))))]
    if reading is None:
        return show("places.html", form=form, reading=None, sources=sources, mistakes=here.mistakes())
    query, only_doubtful = request.args.get("q", ""), "doubtful" in request.args
    found = [each for each in reading.search(query) if not only_doubtful or each.slug in reading.doubts]
    return show(
        "places.html",
        form=form,
        reading=reading,
        sources=[each for each in sources if each.kind],
        mistakes=[],
        outline=_map(reading),
        query=query,
        only_doubtful=only_doubtful,
        paged=Paged(found),
    )


@screen.post("/places/pages")
def pages() -> ResponseReturnValue:
    """Make the places of some entries brief or full. The entry `all` stands for the whole almanac."""
    file = project().edit(request.form.get("version", ""))
    entries = items(file, ("locations",))
    kind = "brief" if "brief" in request.form else "full"
    chosen = request.form.getlist(kind)
    if "all" in chosen:
        file.set(("pages",), kind)
    for index, entry in enumerate(entries):
        if str(index) in chosen or ("all" in chosen and isinstance(entry, dict) and "pages" in entry):
            file.set(("locations", index, "pages"), kind)
    message = _("The places are now brief.") if kind == "brief" else _("The places are now full.")
    back = "publish.overview" if "publishing" in request.form else "places.overview"
    return save(file, message, back, effect=Effect(site=("pages",)))


def _source(file: EditedFile, index: int, reading: Reading | None) -> Source:
    kind = next((key for key in GROUP_KEYS if file.get(("locations", index, key))), "")
    name = ", ".join(texts_at(file, ("locations", index, kind))) if kind else ""
    if kind == "province":
        name = _("Regencies and cities of {name}", name=name)
    elif kind == "districts":
        name = _("Districts of {name}", name=name)
    name = name or text_at(file, ("locations", index, "name"), "?")
    if reading is None:
        return Source(index, kind, name, None, False)
    return Source(index, kind, name, _counts(reading)[index], index in reading.full_counts)


@lru_cache(maxsize=1)
def _counts(reading: Reading) -> Counter[int]:
    return Counter(entry_of(each.group_origin or each.origin) for each in reading.config.locations)


@lru_cache(maxsize=1)
def _map(reading: Reading) -> OutlineMap:
    doubtful = (reading.by_slug[slug].place for slug in reading.doubts)
    return outline_map([each.place for each in reading.config.locations], doubtful)
