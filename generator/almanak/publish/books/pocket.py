"""The pocket book of one place and year."""

from almanak.config.model import Location
from almanak.falak.hijri.month import RAMADAN
from almanak.lookup.qibla import compare_models
from almanak.lookup.rashd import list_transits
from almanak.publish.books import matter
from almanak.publish.books.binder import Binder
from almanak.publish.books.cover import add_cover
from almanak.publish.books.lines import evening_lines, month_lines, rashd_table, weeks
from almanak.publish.calendar.comparison import camps, criterion_rows
from almanak.publish.calendar.rows import month_grid
from almanak.publish.eclipses import figure
from almanak.publish.eclipses.rows import place_rows
from almanak.publish.guide.book import short_guide
from almanak.publish.hilal.horizon import horizon_diagram
from almanak.publish.hilal.rows import hilal_rows
from almanak.publish.prayer.timetable import month_timetable
from almanak.publish.press import Press
from almanak.publish.qibla import text as qibla_text
from almanak.publish.qibla.diagram import qibla_diagram
from almanak.publish.rashd.diagram import construction_diagram
from almanak.publish.rashd.rows import WAYS, month_rows, year_moments
from almanak.publish.rashd.text import instruction, season_rows, transit_rows

_WATCHED_MONTHS = (RAMADAN, RAMADAN + 1, RAMADAN + 3)
"""Ramadan, Syawal and Zulhijah, whose crescents get a page each."""
_CRESCENTS_ON_A_PAGE = 7
_GRIDS_ON_A_PAGE = 4
_WAYS_ON_A_PAGE = 4


def pocket_book(press: Press, location: Location, year: int) -> bytes:
    place = location.place
    binder = Binder(press, "pocket", f"{press.site.title} {year}", year)
    add_cover(binder, place.name, place.province or "", location)
    matter.add_colophon(binder, place.name, location)
    contents = binder.reserve_contents()
    binder.add_shared(matter.add_foreword)
    _add_qibla(binder, location)
    _add_months(binder, location)
    matter.add_imsakiyahs(binder, location)
    _add_hilal(binder, location)
    binder.add_shared(_add_calendar)
    _add_eclipses(binder, location)
    binder.add_shared(_add_guide)
    binder.add_shared(matter.add_ending)
    return binder.finish(contents)


def _add_qibla(binder: Binder, location: Location) -> None:
    press, lang, place = binder.press, binder.press.lang, location.place
    qibla = compare_models(place, location.qibla)
    azimuth_deg, moments = qibla.azimuth_deg, year_moments(press.sky, location, binder.year)
    facts = {
        "place": place,
        "caution": qibla_text.caution_text(lang, qibla),
        "distance": qibla_text.length_text(lang, qibla.distance_m),
        "method": qibla_text.method_text(lang, location.qibla),
    }
    if azimuth_deg is None or moments is None:
        binder.add("pocket/qibla.html", pages=1, diagram="", notations=[], **facts)
        return
    notations = qibla_text.notations(lang, azimuth_deg)
    diagram = qibla_diagram(press, azimuth_deg, legend=False)
    binder.add("pocket/qibla.html", pages=1, diagram=diagram, notations=notations, **facts)

    transits = list_transits(press.sky, binder.year, place, location.qibla)
    zones = [place.clock.abbreviation(transit.time.timestamp()) for transit in transits]
    binder.add(
        "pocket/models.html",
        pages=1,
        place=place,
        notations=notations,
        models=qibla_text.model_rows(lang, qibla),
        transits=transit_rows(lang, transits, zones),
    )
    binder.add("pocket/rashd.html", pages=1, place=place, seasons=season_rows(lang, moments.seasons(0)))
    ways = [
        (letter, construction_diagram(press, azimuth_deg, way), instruction(lang, way))
        for letter, way in WAYS.items()
    ]
    for some in matter.evenly(ways, _WAYS_ON_A_PAGE):
        binder.add("pocket/ways.html", pages=1, place=place, ways=some)


def _add_months(binder: Binder, location: Location) -> None:
    """Each month starts on a left-hand page. The page on the method goes before or after them to suit."""
    press, place, year = binder.press, location.place, binder.year
    tables = [month_timetable(press, location, year, month) for month in range(1, 13)]
    method_first = binder.next_page % 2 == 1
    if method_first:
        binder.add("prayer_method.html", pages=1, place=place, table=tables[0], opens=True)
    for month, table in enumerate(tables, start=1):
        rows = month_rows(press, location, year, month)
        binder.add(
            "month.html",
            pages=2 if rows else 1,
            place=place,
            month=month,
            table=table,
            lines=month_lines(table),
            rashd=rashd_table(rows) if rows else None,
            opens=month == 1 and not method_first,
        )
    if not method_first:
        binder.add("prayer_method.html", pages=1, place=place, table=tables[0], opens=False)


def _add_hilal(binder: Binder, location: Location) -> None:
    press, place = binder.press, location.place
    rows = hilal_rows(press, location, binder.year)
    for index, some in enumerate(matter.evenly(rows, _CRESCENTS_ON_A_PAGE)):
        months = [(row, evening_lines(row.evenings)) for row in some]
        binder.add("pocket/hilal.html", pages=1, place=place, rows=months, opens=index == 0)
    for row in rows:
        if row.start.month.month in _WATCHED_MONTHS:
            binder.add(
                "pocket/crescent.html",
                pages=1,
                place=place,
                row=row,
                diagram=horizon_diagram(press, row.evenings),
                camps=camps(press.lang, criterion_rows(press, row.start.month)),
            )


def _add_calendar(binder: Binder) -> None:
    grids = [month_grid(binder.press, binder.year, month) for month in range(1, 13)]
    for index, some in enumerate(matter.evenly(grids, _GRIDS_ON_A_PAGE)):
        binder.add("pocket/calendar.html", pages=1, grids=[(grid, weeks(grid)) for grid in some], opens=index == 0)
    matter.add_hijri_dates(binder, opens=False)


def _add_eclipses(binder: Binder, location: Location) -> None:
    press = binder.press
    rows = place_rows(press.lang, press.sky, location.place, binder.year)
    binder.add(
        "pocket/eclipses.html",
        place=location.place,
        seen=[(row, figure.diagram(press, row)) for row in rows if row.view],
        unseen=[row for row in rows if not row.view],
    )


def _add_guide(binder: Binder) -> None:
    if chapters := short_guide(binder.press):
        binder.add("pocket/guide.html", chapters=chapters)
