"""The wall calendar of one place and year: a sheet for each month."""

from math import ceil

from almanak.config.model import Location
from almanak.lookup.qibla import direction_of
from almanak.publish.books import matter
from almanak.publish.books.binder import Binder, collecting_afterwards
from almanak.publish.books.cover import cover_variables
from almanak.publish.books.lines import Lines, month_lines
from almanak.publish.books.ruler import shortened, width_em
from almanak.render.press import Press
from almanak.wording.calendar.agenda import month_agendas
from almanak.wording.calendar.occasions import marks_holidays
from almanak.wording.calendar.rows import month_grid
from almanak.wording.calendar.sky_events import place_events
from almanak.wording.calendar.text import criterion_name
from almanak.wording.prayer.timetable import month_timetable
from almanak.wording.qibla import model_text, notations

_MOST_DAYS_IN_A_COLUMN = 16
_CELL_LABEL_EM = 10.3


@collecting_afterwards()
def wall_calendar(press: Press, location: Location, year: int) -> bytes:
    lang, place = press.lang, location.place
    direction = direction_of(place, location.qibla)
    binder = Binder(press, "wall", f"{press.site.title} {year}", year)
    national = marks_holidays(press.site, [place])
    agendas = month_agendas(press, year, place.clock, national, place_events(press, location, year))
    for month, agenda in enumerate(agendas, start=1):
        rows = ceil(len(agenda.lines) / 2)
        table = month_timetable(press, location, year, month)
        whole = month_lines(lang, table, hijri=False)
        binder.add(
            "wall.html",
            pages=1,
            place=place,
            grid=month_grid(press, year, month),
            agenda=agenda,
            labels={day: _label(each.name) for day, each in agenda.marked.items()},
            rows=rows,
            table=table,
            halves=[Lines(whole.heads, half) for half in matter.evenly(whole.lines, _MOST_DAYS_IN_A_COLUMN)],
            qibla=notations(lang, direction.azimuth_deg, 0)[0] if direction.defined else None,
            model=model_text(lang, location.qibla),
            criterion=criterion_name(lang, press.site.calendar.criterion),
            **cover_variables(binder),
        )
    return binder.finish()


def _label(name: str) -> str:
    """Return as many whole words of a name as fit a day's cell. The list below the grid has all of it."""
    words, label = name.split(), name
    while len(words) > 1 and width_em(label) > _CELL_LABEL_EM:
        words.pop()
        label = " ".join(words) + "…"
    return shortened(label, _CELL_LABEL_EM)
