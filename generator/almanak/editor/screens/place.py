"""One place: adding it by its pin, its times and qibla, correcting it, and its own settings."""

from time import time

from flask import Blueprint, abort
from flask.typing import ResponseReturnValue

from almanak.actions.editing import EditedFile
from almanak.actions.effects import Effect
from almanak.actions.place_edits import GROUP_KEYS, own_entry, rename_in_drafts
from almanak.config.locations.origins import entry_of
from almanak.config.model import Config, Location, Site
from almanak.editor import margins
from almanak.editor.desk import after, project, save, show
from almanak.editor.forms import Form, text_at, texts_at
from almanak.editor.looks import plain_press
from almanak.editor.outline_map import outline_map
from almanak.editor.papers import book_papers, ramadan_papers
from almanak.editor.project import items
from almanak.editor.screens import papers
from almanak.editor.words import _, lang
from almanak.falak.prayer.times import PRAYERS, TIMES
from almanak.lists.columns import POSITION_KEYS
from almanak.places.gazetteer import regencies
from almanak.publish.front.pages import qibla_card
from almanak.today import today
from almanak.wording.context import Context
from almanak.wording.prayer.timetable import timetable
from almanak.yamlfile.text import KeyPath

screen = Blueprint("place", __name__)
screen.register_blueprint(papers.screen, url_prefix="/places/at/<slug>")

_KEYS = ("name", "coordinates", "elevation", "regency", "timezone", "slug")
_IQAMAH = ("prayer", "iqamah")
_IQAMAH_FIELDS = [
    f"prayer.iqamah.{days}{prayer}" for days in ("", "ramadan.", "friday.") for prayer in PRAYERS
]
_SETTINGS = ("prayer.iqamah", "prayer.margins_min", "brief")
_POSITION = dict.fromkeys(POSITION_KEYS, "coordinates")


@screen.route("/places/new", methods=["GET", "POST"])
def add() -> ResponseReturnValue:
    here = project()
    form = Form(here, dict.fromkeys(_KEYS, ""))
    if form.sent:
        index = len(items(here.file(), ("locations",)))
        with form.catching(f"locations[{index + 1}]", _POSITION):
            file = here.edit(form.version)
            file.append(("locations",), {key: form.text(key) for key in _KEYS})
            if slug := _slug_of(file.check(), index):
                message = _("{name} is added.", name=form.text("name"))
                return save(file, message, "place.edit", effect=Effect(entry=index), slug=slug)
            form.refuse("name", _("The almanac has this place already, with the same coordinates."))
    return show("place_new.html", form=form, regencies=_regency_names())


@screen.route("/places/at/<slug>", methods=["GET", "POST"])
def edit(slug: str) -> ResponseReturnValue:
    here = project()
    reading = here.read()
    location = reading.by_slug.get(slug) or abort(404)
    file, index = here.file(), entry_of(location.origin)
    entry = ("locations", index)
    # A place of a list stays the list's once it has its own iqamah: another name here would make it two.
    origin = location.group_origin or location.origin
    source = entry_of(origin)
    group = next((key for key in GROUP_KEYS if file.get(("locations", source, key))), "")
    is_pin = not group and not location.place.code
    # A place's own iqamah replaces the site's as a whole, so the form starts from the one that holds.
    iqamah = next((path for path in ((*entry, *_IQAMAH), _IQAMAH) if file.get(path) is not None), _IQAMAH)
    shown = {name: text_at(file, (*iqamah, *name.split(".")[2:])) for name in _IQAMAH_FIELDS}
    shown |= margins.margin_texts(file, entry) | {"pages": "brief" if location.brief else "full"}
    shown |= _pin_texts(file, entry) if is_pin else {}
    form = Form(here, shown)
    if form.sent:
        own = len(items(file, ("locations",))) if group and source == index else index
        with form.catching(f"locations[{own + 1}]", _POSITION):
            edited = here.edit(form.version)
            if not form.changed:
                return save(edited, _("The place is saved."), "place.edit", effect=Effect(), slug=slug)
            _apply(form, edited, own_entry(edited, reading.config, location), iqamah)
            if form.changed.keys() & {"name", "slug"} and form.text("name"):
                rename_in_drafts(edited, reading.config, location, form.text("name"))
            is_moved = form.changed.keys() & _KEYS
            effect = Effect(entry=own) if is_moved else Effect(place=slug, only=_SETTINGS)
            change = here.commit(edited.path, lambda: edited.save(effect), _("The place is saved."))
            return after(change, "place.edit", slug=_slug_of(here.read().config, own) or slug)
    doubts = reading.doubts.get(slug, [])
    return show(
        "place.html",
        form=form,
        location=location,
        index=source,
        row=origin.line,
        group=group,
        group_name=", ".join(texts_at(file, ("locations", source, group))) if group else "",
        is_pin=is_pin,
        zone=location.place.clock.abbreviation(time()),
        doubts=doubts,
        outline=outline_map([location.place], [location.place] if doubts else []),
        prayers=PRAYERS,
        regencies=_regency_names(),
        margins=margins.margins_in_force(location.prayer),
        **_answers(reading.config.site, location),
    )


def _answers(site: Site, location: Location) -> dict[str, object]:
    """Return the variables of `place_today.html`."""
    context, day = Context(site, lang()), today(location.place.clock.tzinfo)
    return {
        "times": timetable(context, location, day, day),
        "time_keys": TIMES,
        "qibla": qibla_card(plain_press(site.publisher.colour, lang().code), location),
        "ramadans": ramadan_papers(context),
        "books": book_papers(context),
    }


def _pin_texts(file: EditedFile, entry: KeyPath) -> dict[str, str]:
    texts = {key: text_at(file, (*entry, key)) for key in _KEYS}
    position = filter(None, (text_at(file, (*entry, key)) for key in POSITION_KEYS))
    # An entry may be nothing but a pair of coordinates, which is then its name too.
    return texts | {"coordinates": "; ".join(position) or texts["name"]}


def _apply(form: Form, file: EditedFile, index: int, iqamah: KeyPath) -> None:
    entry = ("locations", index)
    if form.changed.keys() & _IQAMAH_FIELDS and file.get((*entry, *_IQAMAH)) is None:
        file.set((*entry, *_IQAMAH), file.get(iqamah))
    if "name" in form.changed and not any(file.get((*entry, key)) for key in POSITION_KEYS):
        file.set((*entry, "coordinates"), form.text("coordinates"))
    for name in form.changed:
        if name not in margins.FIELDS:
            file.set((*entry, *name.split(".")), form.text(name))
    margins.write_margins(form, file, entry)
    if "coordinates" in form.changed:
        file.remove((*entry, "latitude"))
        file.remove((*entry, "longitude"))


def _slug_of(config: Config, index: int) -> str | None:
    return next((each.slug for each in config.locations if entry_of(each.origin) == index), None)


def _regency_names() -> list[str]:
    return sorted(each.name for each in regencies().values())
