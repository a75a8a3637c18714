"""The Almanac screen: who publishes it, for which years, by which methods, and in which books."""

from collections.abc import Iterable
from typing import NamedTuple

from flask import Blueprint, Response, abort, request
from flask.typing import ResponseReturnValue

from almanak.actions.editing import EditedFile
from almanak.actions.effects import Effect
from almanak.config.logo import LOGO_LIMIT_MB
from almanak.config.model import Publisher, Site
from almanak.config.sections.printing import BOOK_EDITIONS, PAPERS_MM, SIZES_MM, PrintSettings
from almanak.editor import margins
from almanak.editor.desk import project, save, show
from almanak.editor.forms import Form, Typed, text_at, texts_at
from almanak.editor.uploads import store
from almanak.editor.words import _, lang
from almanak.falak.hilal.criteria import GOVERNMENT, RULES
from almanak.falak.prayer.methods import METHODS
from almanak.falak.qibla import KAABAS, MODELS
from almanak.today import today

screen = Blueprint("almanac", __name__)

_USUAL = Site(())
# The fields of one line, each with what holds when the file does not have its key.
_TEXTS = {
    "title": Site.title,
    "publisher.name": "",
    "publisher.address": "",
    "base_url": "",
    "pages": Site.pages,
    "prayer.method": _USUAL.prayer.method,
    "calendar.criterion": GOVERNMENT.name,
    "qibla.model": _USUAL.qibla.model,
    "qibla.kaaba": _USUAL.qibla.kaaba.name,
    "print.size": PrintSettings.size,
    "print.paper": PrintSettings.paper,
}
FIELDS = (
    *_TEXTS,
    *margins.FIELDS,
    "publisher.logo",
    "publisher.colour",
    "years",
    "languages",
    "print.editions",
)
_LOGO_TYPES = {".png": "image/png", ".jpg": "image/jpeg", ".jpeg": "image/jpeg", ".svg": "image/svg+xml"}
_YEARS_OFFERED = 4


class Choice(NamedTuple):
    value: str
    label: str
    note: str = ""


@screen.route("/almanac", methods=["GET", "POST"])
def edit() -> ResponseReturnValue:
    here = project()
    form = Form(here, _shown(here.file()))
    if form.sent:
        logo = None
        with form.catching():
            file = here.edit(form.version)
            _apply(form, file)
            if upload := request.files.get("publisher.logo"):
                with form.catching(otherwise="publisher.logo"):
                    logo = store(upload, here.folder, _LOGO_TYPES, LOGO_LIMIT_MB)
                    file.set(("publisher", "logo"), logo.name)
            if not form.mistakes:
                return save(file, _("The settings are saved."), "almanac.edit", effect=_effect(form))
            file.check()
        if not form.values["years"]:
            # The loader's own words are about the file, which the owner does not see here.
            form.mistakes = [each for each in form.mistakes if each[0] != "years"]
            form.refuse("years", _("Tick at least one year."))
        if logo:
            logo.unlink()
            if not form.mistakes_of("publisher.logo"):
                form.refuse("publisher.logo", _("Choose the logo again, since nothing was saved."))
    reading = here.sound()
    usual = margins.margins_in_force((reading.config.site if reading else _USUAL).prayer)
    return show("almanac.html", form=form, choices=_choices(form), margins=usual, mistakes=here.mistakes())


@screen.get("/almanac/logo")
def logo() -> ResponseReturnValue:
    found = project().read().config.site.publisher.logo or abort(404)
    return Response(found.data, mimetype=_LOGO_TYPES[found.suffix])


def _shown(file: EditedFile) -> dict[str, Typed]:
    reading = project().sound()
    shown: dict[str, Typed] = {name: text_at(file, name.split("."), usual) for name, usual in _TEXTS.items()}
    if not isinstance(file.get(("qibla", "kaaba")), str | None):
        shown["qibla.kaaba"] = "custom"
    has_editions = file.get(("print", "editions")) is not None
    editions = texts_at(file, ("print", "editions")) if has_editions else PrintSettings.editions
    return shown | {
        **margins.margin_texts(file),
        "publisher.logo": "",
        "no_logo": [],
        "former_base_url": texts_at(file, ("former_base_url",)),
        "publisher.colour": reading.config.site.publisher.colour if reading else Publisher.colour,
        "years": [part.strip() for each in texts_at(file, ("years",)) for part in each.split(",")],
        "languages": ", ".join(texts_at(file, ("languages",)) or Site.languages),
        "print.editions": [each.lower() for each in editions if each.lower() != "none"],
    }


def _apply(form: Form, file: EditedFile) -> None:
    for name, typed in form.changed.items():
        if name == "no_logo":
            file.remove(("publisher", "logo"))
        elif name == "languages":
            file.set((name,), form.text(name).split(","))
        elif name == "former_base_url":
            file.set((name,), typed or None)
        elif name == "print.editions":
            file.set(name.split("."), typed or ["none"])
        elif name not in ("publisher.logo", *margins.FIELDS):
            file.set(name.split("."), typed)
    margins.write_margins(form, file)


def _effect(form: Form) -> Effect:
    # The logo is an upload, and so is never among the fields that were typed in.
    return Effect(site=("publisher.logo", *(name.partition(".")[0] for name in form.changed)))


def _earlier_addresses(form: Form) -> list[str]:
    """Return the addresses in printed QR codes that are not the site's now, nor written as former ones."""
    if not (reading := project().sound()):
        return []
    printed = {url for each in reading.config.published.certificates.values() for url in each.printed_for}
    written = {each.rstrip("/") + "/" for each in form.shown["former_base_url"]}
    return sorted(printed - written - {reading.config.site.base_url})


def _choices(form: Form) -> dict[str, list[Choice]]:
    t, year = lang().t, today().year

    def named(topic: str, names: Iterable[str], note: str) -> list[Choice]:
        return [Choice(name, t(f"{topic}.{name}.name"), t(f"{topic}.{name}.{note}")) for name in names]

    def sentence(text: str) -> str:
        return text[:1].upper() + text[1:]

    books = {
        "pocket": _("One for each place and year, to read on a phone or send to a print shop."),
        "booklet": _("The same book, laid out to print on both sides, fold and staple."),
        "wall": _("Twelve sheets for each place and year."),
        "regional": _("One volume for all the places."),
        "ephemeris": _("The Sun and the Moon, hour by hour."),
    }
    offered = {
        "former_base_url": [Choice(each, each) for each in _earlier_addresses(form)],
        "years": [
            Choice("this", _("This year ({year})", year=year)),
            Choice("next", _("Next year ({year})", year=year + 1)),
            *(Choice(str(each), str(each)) for each in range(year, year + _YEARS_OFFERED)),
        ],
        "languages": [
            Choice("id", _("Indonesian")),
            Choice("id, en", _("Indonesian, and also English")),
            Choice("en, id", _("English, and also Indonesian")),
            Choice("en", _("English")),
        ],
        "prayer.method": named("prayer.methods", METHODS, "note"),
        "calendar.criterion": named("calendar.criteria", RULES, "use"),
        "qibla.model": [
            Choice(name, sentence(t(f"qibla.model.{name}")), sentence(t(f"qibla.models.{name}")))
            for name in MODELS
        ],
        "qibla.kaaba": [
            Choice(name, sentence(t(f"qibla.kaaba.{name}")))
            for name in (*KAABAS, *(["custom"] if form.shown["qibla.kaaba"] == "custom" else []))
        ],
        "print.editions": [Choice(name, t(f"books.editions.{name}"), books[name]) for name in BOOK_EDITIONS],
        "print.size": [Choice(name, f"{name.upper()} ({w} × {h} mm)") for name, (w, h) in SIZES_MM.items()],
        "print.paper": [Choice(name, f"{name.upper()} ({w} × {h} mm)") for name, (w, h) in PAPERS_MM.items()],
    }
    # What the file has in some other way, such as 2027-2030, stays on offer as it is written.
    for name, choices in offered.items():
        shown = form.shown[name]
        known = {each.value for each in choices}
        choices += [
            Choice(each, each) for each in ([shown] if isinstance(shown, str) else shown) if each not in known
        ]
    return offered
