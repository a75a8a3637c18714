"""The regional volume: one year for all of the site's places."""

from collections.abc import Sequence
from dataclasses import replace

from almanak.config.model import Location
from almanak.falak.hilal.conjunction import conjunction_s
from almanak.falak.hilal.criteria import MABIMS_ALTITUDE
from almanak.falak.hilal.visibility import ODEH
from almanak.falak.prayer.corrections import correction
from almanak.lookup.qibla import direction_of
from almanak.publish.books import matter
from almanak.publish.books.binder import Binder
from almanak.publish.books.cover import add_cover
from almanak.publish.books.register import register
from almanak.publish.eclipses.overview import select_places
from almanak.publish.hilal.maps import indonesia_map, world_map
from almanak.publish.qibla.diagram import qibla_diagram
from almanak.render.press import Press
from almanak.wording.calendar.comparison import criterion_rows, nu_row
from almanak.wording.calendar.rows import StartRow, note_rows, start_rows
from almanak.wording.calendar.text import calendar_method_text
from almanak.wording.hilal.rows import WIB, evening_rows, mapped_evening, range_cells
from almanak.wording.hilal.text import instant_text
from almanak.wording.notation import NO_EVENT
from almanak.wording.prayer.cells import time_names
from almanak.wording.prayer.description import describe
from almanak.wording.prayer.timetable import year_schedule
from almanak.wording.qibla import notations, qibla_method_text

ROUGH_MIN = 2
"""A correction that can be further off than this, the usual ihtiyat, is marked."""
_MOST_IN_A_HILAL_TABLE = 600
_CROWD_OUT_THE_WORLD_MAP = range(30, 49)
"""These numbers of places fit on one page only if the world map is left out."""
_HILAL_COLUMNS = {
    "lag_minutes": "books.hilal.lag",
    "altitude_geocentric_deg": "books.regional.hakiki",
    "altitude_apparent_deg": "hilal.columns.apparent",
    "elongation_geocentric_deg": "books.regional.elongation_geocentric",
    "elongation_topocentric_deg": "books.regional.elongation_topocentric",
    "azimuth_difference_deg": "books.regional.difference",
}


def regional_volume(press: Press, locations: tuple[Location, ...], year: int) -> bytes:
    lang = press.lang
    main = next((each for each in locations if each.slug == press.site.print.main_town), locations[0])
    provinces = {each.place.province for each in locations}
    only_province = main.place.province if len(provinces) == 1 else None
    name = only_province or lang.t("books.editions.regional")
    binder = Binder(press, "regional", f"{press.site.title} {year}", year)
    detail = lang.t("books.regional.places", count=lang.number(len(locations)))
    add_cover(binder, name, detail if len(locations) > 1 else main.place.name, main)
    matter.add_colophon(binder, name, main)
    contents = binder.reserve_contents()
    matter.add_foreword(binder)
    _add_qiblas(binder, main, locations)
    matter.add_months(binder, main, with_rashd=False, opens=True)
    matter.add_imsakiyahs(binder, main)
    if len(locations) > 1:
        _add_corrections(binder, main, [each for each in locations if each is not main])
    binder.add(
        "regional/calendar.html",
        pages=1,
        starts=start_rows(press, year),
        occasions=note_rows(press, year),
        method=calendar_method_text(lang, press.site.calendar.criterion),
    )
    for index, start in enumerate(start_rows(press, year)):
        _add_hilal(binder, start, locations, opens=index == 0)
    matter.add_ending(binder)
    return binder.finish(contents)


def _add_qiblas(binder: Binder, main: Location, locations: Sequence[Location]) -> None:
    press, lang = binder.press, binder.press.lang
    rows = []
    for location in locations:
        place, direction = location.place, direction_of(location.place, location.qibla)
        angles = [NO_EVENT, NO_EVENT]
        if direction.defined:
            azimuth, _, bearing = notations(lang, direction.azimuth_deg, 0)
            own = "* " if location.qibla != press.site.qibla else ""
            angles = [own + azimuth.value, f"{bearing.value} {bearing.short}"]
        position = (lang.latitude(place.latitude_deg), lang.longitude(place.longitude_deg))
        rows.append([*position, *angles, lang.number(direction.distance_m / 1000)])
    heads = (
        "common.latitude",
        "common.longitude",
        "qibla.azimuth_short",
        "books.regional.angle",
        "books.regional.distance",
    )
    direction = direction_of(main.place, main.qibla)
    binder.add(
        "regional/qibla.html",
        main=main.place,
        diagram=qibla_diagram(press, direction.azimuth_deg) if direction.defined else "",
        register=register(locations, [lang.t(key) for key in heads], rows),
        method=qibla_method_text(lang, press.site.qibla),
        exceptions=any(each.qibla != press.site.qibla for each in locations),
    )


def _add_corrections(binder: Binder, main: Location, others: Sequence[Location]) -> None:
    press, lang = binder.press, binder.press.lang
    schedule = year_schedule(press, main, binder.year)
    found = [correction(schedule, year_schedule(press, each, binder.year)) for each in others]
    rows = (
        [
            *(NO_EVENT if minutes is None else lang.number(minutes, plus=True) for minutes in each.minutes),
            f"! {each.largest_error_min}"
            if each.largest_error_min > ROUGH_MIN
            else str(each.largest_error_min),
        ]
        for each in found
    )
    binder.add(
        "regional/corrections.html",
        main=main.place,
        method=describe(lang, schedule.rules),
        register=register(others, [*time_names(lang), lang.t("books.regional.error")], rows),
        largest_min=max(each.largest_error_min for each in found),
        rough_min=ROUGH_MIN,
        missing=any(None in each.minutes for each in found),
    )


def _add_hilal(binder: Binder, start: StartRow, locations: Sequence[Location], opens: bool) -> None:
    press, month = binder.press, start.month
    evening = mapped_evening(press, month)
    binder.add(
        "regional/hilal.html",
        pages=1,
        opens=opens,
        start=start,
        conjunction=instant_text(press.lang, WIB, conjunction_s(press.sky, month)),
        criteria=[*criterion_rows(press, month), nu_row(press, month)],
        evening=evening,
        ranges=range_cells(press, month, evening),
        map=indonesia_map(press, month, evening, MABIMS_ALTITUDE.measure),
    )
    abridged = len(locations) > _MOST_IN_A_HILAL_TABLE
    if abridged:
        locations = [
            Location(slug, replace(place, province=None)) for slug, place in select_places(locations).places
        ]
    heads = [press.lang.t(key) for key in ("books.hilal.sunset", *_HILAL_COLUMNS.values())]
    names = list(_HILAL_COLUMNS)
    if raised := any(each.place.hilal_observer.elevation_m for each in locations):
        after = names.index("altitude_apparent_deg") + 1
        names.insert(after, "altitude_sea_level_deg")
        heads.insert(after + 1, press.lang.t("hilal.columns.sea_level").capitalize())
    rows = (
        [f"{row.cells['sunset']} {row.zone}", *(row.cells[name] for name in names)]
        for row in evening_rows(press, locations, month, evening)
    )
    binder.add(
        "regional/evening.html",
        start=start,
        evening=evening,
        world="" if len(locations) in _CROWD_OUT_THE_WORLD_MAP else world_map(press, month, evening, ODEH),
        register=register(locations, heads, rows),
        some=abridged,
        raised=raised,
    )
