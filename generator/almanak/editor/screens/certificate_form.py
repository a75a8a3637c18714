"""A certificate's form, for a new draft and for correcting one."""

from contextlib import suppress
from datetime import datetime

from flask import Blueprint, abort
from flask.typing import ResponseReturnValue

from almanak.actions.editing import EditedFile
from almanak.actions.effects import Effect
from almanak.actions.issuing import draft_home, is_issued, new_draft
from almanak.actions.numbering import next_number
from almanak.config.certificates.records import MEASURING_METHODS, certificate_slug
from almanak.config.model import Certificate, Config
from almanak.editor.desk import project, save, show
from almanak.editor.forms import Form, Typed, text_at, texts_at
from almanak.editor.project import items
from almanak.editor.words import _, lang
from almanak.errors import InputError
from almanak.parsing.coordinates import has_bare_latitude, looks_like_coordinates, parse_latitude, parse_pair
from almanak.parsing.dates import parse_date, parse_time
from almanak.parsing.pins import is_pin
from almanak.today import today
from almanak.yamlfile.text import KeyPath

screen = Blueprint("certificate_form", __name__)

_SIGNATORY = ("signatory.name", "signatory.title", "signatory.id")
_TEXTS = ("number", "place", "address", "regency", "latitude", "longitude", "measured", "method", *_SIGNATORY)
_NAMES = ("instruments", "team", "witnesses")
"""These fields take one name on each line."""


@screen.route("/certificates/new", methods=["GET", "POST"])
def add() -> ResponseReturnValue:
    here = project()
    config = here.read().config
    form = Form(here, _blank(config))
    if form.sent:
        home = draft_home(config)
        index = len(items(EditedFile(here.inside(home.path), config.path), home.list_keys))
        keys = _keys(form)
        with form.catching(_base(home.list_keys, index), otherwise="number"):
            signatory = {name.partition(".")[2]: keys.pop(name) for name in _SIGNATORY}
            keys |= {"signatory": signatory if any(signatory.values()) else None}
            if not form.mistakes:
                return _save(new_draft(config, str(keys.pop("number")), keys), form)
    return _show(form, config, None)


@screen.route("/certificates/at/<slug>/edit", methods=["GET", "POST"])
def edit(slug: str) -> ResponseReturnValue:
    here = project()
    config = here.read().config
    draft = next((each for each in config.certificates if each.slug == slug and not is_issued(each)), None)
    if not (draft and draft.home and draft.home.index is not None):
        abort(404)
    file = EditedFile(here.inside(draft.home.path), config.path)
    record: KeyPath = (*draft.home.list_keys, draft.home.index)
    form = Form(here, _written(file, record, draft))
    if form.sent:
        keys = _keys(form)
        together = {"time": "measured", "latitude": "longitude"}
        with form.catching(_base(draft.home.list_keys, draft.home.index)):
            here.edit(form.version)
            changed = {*form.changed, *(together.get(name, name) for name in form.changed)}
            for name in filter(changed.__contains__, keys):
                file.set((*record, *name.split(".")), keys[name])
            if changed & set(_SIGNATORY) and not any(keys[name] for name in _SIGNATORY):
                file.remove((*record, "signatory"))
            if not form.mistakes:
                return _save(file, form, draft.slug)
    return _show(form, config, draft)


def _blank(config: Config) -> dict[str, Typed]:
    """Return an empty form, with the next number and with the last certificate's signatory."""
    shown: dict[str, Typed] = {**dict.fromkeys((*_TEXTS, *_NAMES, "time"), ""), "sample": []}
    if signed := [each.signatory for each in config.certificates if each.signatory.name and not each.sample]:
        shown |= dict(zip(_SIGNATORY, (signed[-1].name, signed[-1].title, signed[-1].id), strict=True))
    return shown | {"number": next_number(config, today()), "measured": lang().date(today())}


def _written(file: EditedFile, record: KeyPath, draft: Certificate) -> dict[str, Typed]:
    shown: dict[str, Typed] = {name: text_at(file, (*record, *name.split("."))) for name in _TEXTS}
    shown |= {name: "\n".join(texts_at(file, (*record, name))) for name in _NAMES}
    time = f"{draft.measured:%H:%M:%S}".removesuffix(":00") if isinstance(draft.measured, datetime) else ""
    return shown | {
        "measured": lang().date(draft.measured_day),
        "time": time,
        "method": draft.method,
        "sample": ["true"] if draft.sample else [],
    }


def _keys(form: Form) -> dict[str, object]:
    """Return the record's keys as the form has them. An empty one is None, so that it is left out."""
    keys: dict[str, object] = {name: form.text(name) for name in _TEXTS}
    keys |= {name: [line for line in form.text(name).splitlines() if line.strip()] for name in _NAMES}
    keys["sample"] = bool(form.values["sample"])
    # The record has these two as one key, so each is read by itself to tell which has a mistake.
    with form.catching(otherwise="measured"):
        keys["measured"] = f"{parse_date(form.text('measured'))} {form.text('time')}"
    if form.text("time"):
        with form.catching(otherwise="time"):
            parse_time(form.text("time"))
    pasted = form.text("latitude")
    if is_pin(pasted) or (
        looks_like_coordinates(pasted) and not (form.text("longitude") and _is_latitude(pasted))
    ):
        with form.catching(otherwise="latitude"):
            latitude_deg, longitude_deg = parse_pair(pasted)
            # A latitude without a sign stays so, for the loader to doubt.
            sign = "" if has_bare_latitude(pasted) else "+"
            keys |= {"latitude": f"{latitude_deg:{sign}.8f}", "longitude": f"{longitude_deg:.8f}"}
    return {name: value or None for name, value in keys.items()}


def _is_latitude(text: str) -> bool:
    with suppress(InputError):
        parse_latitude(text)
        return True
    return False


def _base(list_keys: KeyPath, index: int) -> str:
    return f"{'.'.join(map(str, list_keys))}[{index + 1}]"


def _save(file: EditedFile, form: Form, former_slug: str = "") -> ResponseReturnValue:
    message = _("The draft is saved. Read it through before you issue it.")
    slug = certificate_slug(form.text("number"))
    effect = Effect(certificate=slug, former_certificate=former_slug)
    return save(file, message, "certificates.one", effect=effect, slug=slug)


def _show(form: Form, config: Config, draft: Certificate | None) -> ResponseReturnValue:
    methods = [(name, lang().t(f"certificates.methods.{name}"), "") for name in MEASURING_METHODS]
    mosques = sorted({each.place.name for each in config.locations if not each.place.code})
    return show("certificate_form.html", form=form, draft=draft, methods=methods, mosques=mosques)
