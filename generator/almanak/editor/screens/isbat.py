"""The Isbat screen: the coming months' predictions, and recording the date that was decided."""

from dataclasses import replace
from datetime import date, timedelta
from typing import NamedTuple

from flask import Blueprint, request
from flask.typing import ResponseReturnValue

from almanak.actions.announcing import Move, announce, possible_starts
from almanak.config.model import Config
from almanak.editor.desk import after, project, show
from almanak.editor.forms import Form
from almanak.editor.words import _, lang
from almanak.falak.hijri_month import HijriMonth
from almanak.parsing.dates import parse_date
from almanak.parsing.hijri_dates import parse_hijri_month
from almanak.today import today
from almanak.wording.calendar.rows import StartRow, start_row
from almanak.wording.calendar.text import day_text
from almanak.wording.context import Context
from almanak.wording.hilal.plain import why_text

screen = Blueprint("isbat", __name__)

_MONTHS_SHOWN = 13
# A month stays the one to decide until it is this old.
_LATE = timedelta(days=5)


class IsbatMonth(NamedTuple):
    start: StartRow
    evening: str
    why: str
    days: list[tuple[date, str]]
    """The month can start on either of these two days. Each is also given in words."""


@screen.route("/isbat", methods=["GET", "POST"])
def months() -> ResponseReturnValue:
    here = project()
    form, chosen = Form(here, {"day": ""}), request.values.get("month", "")
    if form.sent:
        with form.catching(otherwise="day"):
            day = None if "forget" in request.form else parse_date(form.text("day"))
            return _record(parse_hijri_month(chosen), day, here.edit(form.version).version)
    context = Context(here.read().config.site, lang())
    first = context.calendar.month_of(today() - _LATE)
    shown = [_month(context, first + ahead) for ahead in range(_MONTHS_SHOWN)]
    opened = next((each for each in shown if str(each.start.month) == chosen), shown[1])
    return show("isbat.html", form=form, months=shown, opened=opened)


def _month(context: Context, month: HijriMonth) -> IsbatMonth:
    start = start_row(context, month)
    evening = context.lang.date(context.calendar.deciding_evening(month), weekday=True)
    days = [(day, day_text(context.lang, day)) for day in possible_starts(context.site, month)]
    return IsbatMonth(start, evening, why_text(context, start), days)


def _record(month: HijriMonth, day: date | None, version: str) -> ResponseReturnValue:
    here, moves = project(), list[Move]()

    def write() -> Config:
        config, moved = announce(here.path, month, day, version)
        moves.extend(moved)
        return config

    first = lang().hijri(month.year, month.month, 1)
    if day:
        message = _("Recorded: {first} is {date}.", first=first, date=lang().date(day, weekday=True))
    else:
        message = _("{first} follows the prediction again.", first=first)
    change = here.commit(here.path, write, message)
    moved = [_moved(each) for each in moves if each.day_of_note or each.month != month]
    here.change = replace(change, lines=(message, *moved))
    return after(change, "isbat.months", month=str(month))


def _moved(move: Move) -> str:
    words = lang()
    hijri = words.hijri(move.month.year, move.month.month, move.day)
    name = words.t(f"calendar.days.{move.day_of_note}") if move.day_of_note else hijri
    before, now = words.date(move.before), words.date(move.after)
    return _("{name} moves from {before} to {now}.", name=name, before=before, now=now)
