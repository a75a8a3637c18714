"""Adding places by name: a regency or a district, or all those of a province or a regency."""

from typing import NamedTuple

from flask import Blueprint, abort, request
from flask.typing import ResponseReturnValue

from almanak.actions.effects import Effect
from almanak.editor.desk import Paged, project, save, show
from almanak.editor.forms import Form
from almanak.editor.project import items
from almanak.editor.words import _, ngettext
from almanak.places.gazetteer import districts, full_name, regencies, search_gazetteer
from almanak.places.place import Place

screen = Blueprint("gazetteer", __name__)


class Offer(NamedTuple):
    key: str
    """The key is `name`, `province` or `districts`, as under `locations:`."""
    value: str
    label: str
    present: bool
    """This says whether the almanac already has all the places that are offered."""


class Match(NamedTuple):
    name: str
    within: str
    offers: list[Offer]


@screen.route("/places/search", methods=["GET", "POST"])
def search() -> ResponseReturnValue:
    here = project()
    form, query = Form(here, {}), request.args.get("q", "")
    if form.sent:
        key, _colon, value = request.form.get("add", "").partition(":")
        if key not in ("name", "province", "districts"):
            abort(404)
        with form.catching():
            file = here.edit(form.version)
            effect = Effect(entry=len(items(file, ("locations",))))
            file.append(("locations",), value if key == "name" else {key: value})
            messages = {
                "name": _("{name} is added.", name=value),
                "province": _("The regencies and cities of {name} are added.", name=value),
                "districts": _("The districts of {name} are added.", name=value),
            }
            return save(file, messages[key], "gazetteer.search", effect=effect, q=query)
    codes = {each.place.code for each in here.read().config.locations}
    provinces, found = search_gazetteer(query)
    paged = Paged[str | Place]([*provinces, *found])
    matches = [
        _province(each, codes) if isinstance(each, str) else _place(each, codes) for each in paged.rows
    ]
    return show("gazetteer.html", form=form, query=query, paged=paged, matches=matches)


def _province(name: str, codes: set[str | None]) -> Match:
    inside = {code for code, each in regencies().items() if each.province == name}
    label = ngettext("Add its {count:,} regency", "Add its {count:,} regencies and cities", len(inside))
    return Match(name, _("Province"), [Offer("province", name, label, inside <= codes)])


def _place(place: Place, codes: set[str | None]) -> Match:
    offers = [Offer("name", full_name(place), _("Add"), place.code in codes)]
    if place.code != place.regency_code:
        return Match(place.name, f"{place.regency}, {place.province}", offers)
    inside = {code for code, each in districts().items() if each.regency_code == place.code}
    label = ngettext("Add its {count:,} district", "Add its {count:,} districts", len(inside))
    return Match(
        place.name, place.province or "", [*offers, Offer("districts", place.name, label, inside <= codes)]
    )
