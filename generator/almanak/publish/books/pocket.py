"""The pocket book of one place and year."""

from dataclasses import replace

from almanak.config.model import Location
from almanak.falak.hijri_month import RAMADAN
from almanak.falak.quarters import PHASES
from almanak.lookup.qibla import compare_models
from almanak.lookup.rashd import list_transits
from almanak.publish.books import former, matter, tables
from almanak.publish.books.binder import Binder, collecting_afterwards
from almanak.publish.books.cover import add_cover
from almanak.publish.books.lines import weeks
from almanak.publish.eclipses import figure
from almanak.publish.guide.book import short_guide
from almanak.publish.hilal.horizon import horizon_diagram
from almanak.publish.qibla.diagram import qibla_diagram
from almanak.publish.rashd.diagram import construction_diagram
from almanak.render.press import Press
from almanak.wording import qibla as qibla_text
from almanak.wording.calendar.comparison import camps
from almanak.wording.calendar.occasions import holiday_remarks, marks_holidays, month_list, occasions
from almanak.wording.calendar.rows import month_grid, note_rows, start_rows
from almanak.wording.calendar.sky_events import PhaseRow, phase_rows, shadowless_days
from almanak.wording.calendar.text import calendar_method_text
from almanak.wording.eclipses import place_eclipse_rows
from almanak.wording.hilal.plain import local_remarks
from almanak.wording.hilal.rows import hilal_rows
from almanak.wording.prayer.description import Description, describe, describe_iqamah
from almanak.wording.prayer.timetable import year_schedule
from almanak.wording.rashd.rows import WAYS, year_moments, year_rows
from almanak.wording.rashd.text import instruction, season_rows, transit_rows

_WATCHED_MONTHS = (RAMADAN, RAMADAN + 1, RAMADAN + 3)
"""The crescents of Ramadan, Syawal and Zulhijah get a page each."""
_CRESCENTS_ON_A_PAGE = 7
_CRESCENTS_ON_A_CROWDED_PAGE = 5
_MOST_REMARKS = 4
_ECLIPSES_ON_A_PAGE = 2
_ECLIPSE_ROWS_ON_A_PAGE = 15
_GRIDS_ON_A_PAGE = 4
_OCCASIONS_ON_A_PAGE = 28
_WAYS_ON_A_PAGE = 4


@collecting_afterwards()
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
    binder.add_shared(_add_calendar, marks_holidays(press.site, [place]))
    _add_phases(binder, location)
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
        "method": qibla_text.qibla_method_text(lang, location.qibla),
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
        models=tables.model_table(lang, notations[0].short, qibla_text.model_rows(lang, qibla)),
        transits=tables.transit_table(lang, transit_rows(lang, transits, zones)),
    )
    binder.add(
        "pocket/rashd.html",
        pages=1,
        place=place,
        seasons=season_rows(lang, moments.seasons(0)),
        example=next((row for row in year_rows(press, location, binder.year) if row.best), None),
    )
    # A degree is too little to see in these diagrams, and a country has only a few.
    binder.add_shared(_add_ways, round(azimuth_deg))


def _add_ways(binder: Binder, azimuth_deg: int) -> None:
    press = binder.press
    ways = [
        (letter, construction_diagram(press, azimuth_deg, way), instruction(press.lang, way))
        for letter, way in WAYS.items()
    ]
    groups = matter.evenly(ways, _WAYS_ON_A_PAGE)
    binder.add("pocket/ways.html", pages=len(groups), groups=groups)


def _add_months(binder: Binder, location: Location) -> None:
    """Add the months, each from a left-hand page. The page on the method goes before or after to suit."""
    press = binder.press
    # The months and the colophon name the markaz. Without it, places can share this page.
    method = describe(press.lang, replace(year_schedule(press, location, binder.year).rules, markaz=None))
    iqamah = describe_iqamah(press.lang, location.prayer.iqamah)
    method_first = binder.next_page % 2 == 1
    if method_first:
        binder.add_shared(_add_method, method, iqamah, method_first)
    matter.add_months(binder, location, with_rashd=True, opens=not method_first)
    if not method_first:
        binder.add_shared(_add_method, method, iqamah, method_first)


def _add_method(binder: Binder, method: Description, iqamah: str, opens: bool) -> None:
    binder.add("pocket/method.html", pages=1, method=method, iqamah=iqamah, opens=opens)


def _add_hilal(binder: Binder, location: Location) -> None:
    press, lang, place = binder.press, binder.press.lang, location.place
    rows = hilal_rows(press, location, binder.year)
    lunations = [(row, tables.evening_table(lang, row)) for row in rows]
    remarks = {row.start.month: local_remarks(press, place, row) for row in rows}
    # A remark takes a line, and so do the figures for sea level.
    crowded = place.hilal_observer.elevation_m or sum(map(bool, remarks.values())) > _MOST_REMARKS
    groups = matter.evenly(lunations, _CRESCENTS_ON_A_CROWDED_PAGE if crowded else _CRESCENTS_ON_A_PAGE)
    former_heads = lunations[0][1].heads
    binder.add(
        "pocket/hilal.html",
        pages=len(groups),
        place=place,
        groups=groups,
        heads=former_heads,
        remarks=remarks,
    )
    crescents = [
        (
            row,
            tables.crescent_table(lang, row, place),
            horizon_diagram(press, row.evenings),
            camps(press, row.start.month),
        )
        for row in rows
        if row.start.month.month in _WATCHED_MONTHS and any(each.figures.sunset for each in row.evenings)
    ]
    if crescents:
        binder.add(
            "pocket/crescent.html", pages=len(crescents), place=place, crescents=crescents, remarks=remarks
        )


def _add_calendar(binder: Binder, national: bool) -> None:
    press, year = binder.press, binder.year
    grids = [month_grid(press, year, month) for month in range(1, 13)]
    marked = occasions(press, year, national, of_note=False)
    holidays = {each.day for each in marked if each.kind == "holiday"}
    groups = matter.evenly([(grid, weeks(grid, holidays)) for grid in grids], _GRIDS_ON_A_PAGE)
    former_heads = former.weekday_heads(grids[0])
    binder.add("pocket/calendar.html", pages=len(groups), groups=groups, weekdays=former_heads)
    method = calendar_method_text(press.lang, press.site.calendar.criterion)
    binder.add("pocket/month_starts.html", pages=1, rows=start_rows(press, year), method=method)
    binder.add("pocket/days_of_note.html", pages=1, rows=note_rows(press, year))
    if lines := [line for month in range(1, 13) for line in month_list(marked, month)]:
        lists = matter.evenly(lines, _OCCASIONS_ON_A_PAGE)
        remarks = holiday_remarks(press, year) if national else ""
        binder.add("pocket/holidays.html", pages=len(lists), groups=lists, remarks=remarks)


def _add_phases(binder: Binder, location: Location) -> None:
    press, place = binder.press, location.place
    rows = phase_rows(press, binder.year, place.clock)
    # Each line of the table begins with a new Moon.
    cells: list[PhaseRow | None] = [*[None] * PHASES.index(rows[0].phase), *rows]
    binder.add(
        "pocket/phases.html",
        pages=1,
        place=place,
        lunations=[cells[start : start + len(PHASES)] for start in range(0, len(cells), len(PHASES))],
        zone="/".join(dict.fromkeys(row.at.zone for row in rows)),
        shadowless=shadowless_days(press, place, binder.year),
    )


def _add_eclipses(binder: Binder, location: Location) -> None:
    press = binder.press
    rows = place_eclipse_rows(press.lang, press.sky, location.place, binder.year)
    seen = [
        (row, figure.diagram(press, row), tables.contact_table(press.lang, row.view))
        for row in rows
        if row.view
    ]
    unseen = [row for row in rows if not row.view]
    pages = matter.evenly(seen, _ECLIPSES_ON_A_PAGE) or [[]]
    if len(unseen) + sum(len(contacts.rows) for *_, contacts in pages[-1]) > _ECLIPSE_ROWS_ON_A_PAGE:
        pages[-1:] = [[each] for each in pages[-1]]
    for index, some in enumerate(pages, start=1):
        binder.add(
            "pocket/eclipses.html",
            pages=1,
            place=location.place,
            seen=some,
            unseen=unseen,
            opens=index == 1,
            closes=index == len(pages),
        )


def _add_guide(binder: Binder) -> None:
    if chapters := short_guide(binder.press):
        binder.add("pocket/guide.html", chapters=chapters)
