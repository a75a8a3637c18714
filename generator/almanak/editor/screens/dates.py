"""The publisher's own dates, which the calendars mark."""

from flask import Blueprint, request
from flask.typing import ResponseReturnValue

from almanak.actions.effects import Effect
from almanak.editor.desk import project, save, show
from almanak.editor.forms import Form, text_at
from almanak.editor.project import items
from almanak.editor.words import _

screen = Blueprint("dates", __name__)

_DATES = ("calendar", "dates")
_EFFECT = Effect(site=("own_dates",))
_BLANK = {"name": "", "date": "", "days": "1", "kind": "event"}


@screen.route("/almanac/dates", methods=["GET", "POST"])
def edit() -> ResponseReturnValue:
    here = project()
    file = here.file()
    count = len(items(file, _DATES))
    removed = request.form.get("remove", type=int)
    form = Form(here, _BLANK)
    if form.sent:
        with form.catching(f"calendar.dates[{count + 1}]"):
            edited = here.edit(form.version)
            if removed is not None and 0 <= removed < count:
                edited.remove((*_DATES, removed))
                return save(edited, _("The date is removed."), "dates.edit", effect=_EFFECT)
            keys = {key: form.text(key) for key in ("date", "name", "days", "kind")}
            edited.append(_DATES, {key: text for key, text in keys.items() if text != _BLANK[key]})
            return save(edited, _("The date is added."), "dates.edit", effect=_EFFECT)
    rows = [
        {key: text_at(file, (*_DATES, index, key), usual) for key, usual in _BLANK.items()}
        for index in range(count)
    ]
    kinds = {"event": _("Event"), "holiday": _("Day off"), "leave": _("Collective leave")}
    return show("dates.html", form=form, rows=rows, kinds=kinds)
