"""The regional volume: one year for all of the site's places."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace

from almanak.config.model import Location
from almanak.falak.hilal.conjunction import conjunction_s
from almanak.falak.hilal.criteria import MABIMS_ALTITUDE, MABIMS_ELONGATION
from almanak.falak.hilal.visibility import ODEH
from almanak.falak.prayer.corrections import correction
from almanak.lookup.qibla import direction_of
from almanak.publish.books import matter
from almanak.publish.books.binder import Binder
from almanak.publish.books.cover import add_cover
from almanak.publish.books.ruler import right_aligned
from almanak.publish.calendar.comparison import criterion_rows, nu_row
from almanak.publish.calendar.rows import StartRow, start_rows
from almanak.publish.eclipses.overview import shown
from almanak.publish.hilal.maps import indonesia_map, world_map
from almanak.publish.hilal.rows import WIB, mapped_evening, place_rows, range_cells
from almanak.publish.hilal.text import instant_text
from almanak.publish.notation import NO_EVENT
from almanak.publish.prayer.cells import time_names
from almanak.publish.prayer.timetable import year_schedule
from almanak.publish.press import Press
from almanak.publish.qibla.text import method_text, notations

ROUGH_MIN = 2
"""A correction that can be further off than this, the usual ihtiyat, is marked."""
_MOST_IN_A_HILAL_TABLE = 600
_HILAL_COLUMNS = (
    "lag_minutes", "altitude_geocentric_deg", "altitude_apparent_deg", "elongation_geocentric_deg",
    "elongation_topocentric_deg", "azimuth_difference_deg",
)  # fmt: skip

Register = dict[str, list[tuple[str, str]]]
"""By province: each place's name, and its figures with tabs between."""


def regional_volume(press: Press, locations: tuple[Location, ...], year: int) -> bytes:
    lang = press.lang
    main = next((each for each in locations if each.slug == press.site.print.main_town), locations[0])
    provinces = {each.place.province for each in locations}
    name = (len(provinces) == 1 and main.place.province) or lang.t("books.editions.regional")
    binder = Binder(press, "regional", f"{press.site.title} {year}", year)
    add_cover(binder, name, lang.t("books.regional.places", count=lang.number(len(locations))), main)
    matter.add_colophon(binder, name, main)
    contents = binder.reserve_contents()
    matter.add_foreword(binder)
    _add_qiblas(binder, locations)
    matter.add_months(binder, main, with_rashd=False, opens=True)
    matter.add_imsakiyahs(binder, main)
    if len(locations) > 1:
        _add_corrections(binder, main, [each for each in locations if each is not main])
    matter.add_hijri_dates(binder)
    for index, start in enumerate(start_rows(press, year)):
        _add_hilal(binder, start, locations, opens=index == 0)
    matter.add_ending(binder)
    return binder.finish(contents)


def _add_qiblas(binder: Binder, locations: Sequence[Location]) -> None:
    lang, usual = binder.press.lang, binder.press.site.qibla
    rows = []
    for location in locations:
        place, direction = location.place, direction_of(location.place, location.qibla)
        angles = [NO_EVENT, NO_EVENT, ""]
        if direction.defined:
            azimuth, _, bearing = notations(lang, direction.azimuth_deg, 0)
            angles = [azimuth.value, bearing.value, bearing.short]
        position = (lang.latitude(place.latitude_deg), lang.longitude(place.longitude_deg))
        rows.append(
            [*position, *angles, lang.number(direction.distance_m / 1000).replace(lang.group_mark, "")]
        )
    latitudes, longitudes, azimuths, bearings, letters, distances = map(
        right_aligned, zip(*rows, strict=True)
    )
    azimuths = [text + "*" * (each.qibla != usual) for text, each in zip(azimuths, locations, strict=True)]
    bearings = [f"{angle} {short}" for angle, short in zip(bearings, letters, strict=True)]
    binder.add(
        "regional/qibla.html",
        register=_register(locations, (latitudes, longitudes, azimuths, bearings, distances)),
        method=method_text(lang, usual),
        exceptions=any(each.qibla != usual for each in locations),
    )


def _add_corrections(binder: Binder, main: Location, others: Sequence[Location]) -> None:
    press, lang = binder.press, binder.press.lang
    schedule = year_schedule(press, main, binder.year)
    found = [correction(schedule, year_schedule(press, each, binder.year)) for each in others]
    columns = [
        right_aligned(NO_EVENT if minutes is None else lang.number(minutes, plus=True) for minutes in column)
        for column in zip(*(each.minutes for each in found), strict=True)
    ]
    errors_min = [each.largest_error_min for each in found]
    errors = [
        text + " !" * (minutes > ROUGH_MIN)
        for text, minutes in zip(right_aligned(map(str, errors_min)), errors_min, strict=True)
    ]
    binder.add(
        "regional/corrections.html",
        main=main.place,
        names=time_names(lang),
        register=_register(others, (*columns, errors)),
        largest_min=max(errors_min),
        rough_min=ROUGH_MIN,
        missing=any(None in each.minutes for each in found),
    )


def _add_hilal(binder: Binder, start: StartRow, locations: Sequence[Location], opens: bool) -> None:
    press, month = binder.press, start.month
    evening = mapped_evening(press.sky, month)
    binder.add(
        "regional/hilal.html",
        pages=1,
        opens=opens,
        start=start,
        conjunction=instant_text(press.lang, WIB, conjunction_s(press.sky, month)),
        criteria=[*criterion_rows(press, month), nu_row(press, month)],
        maps=[indonesia_map(press, month, evening, limit) for limit in (MABIMS_ALTITUDE, MABIMS_ELONGATION)],
    )
    some = len(locations) > _MOST_IN_A_HILAL_TABLE
    if some:
        locations = [Location(slug, replace(place, province=None)) for slug, place in shown(locations).places]
    rows = place_rows(press, locations, month, evening)
    sunsets = [f"{row.cells['sunset']} {row.zone}" for row in rows]
    columns = (right_aligned(row.cells[name] for row in rows) for name in _HILAL_COLUMNS)
    binder.add(
        "regional/evening.html",
        start=start,
        evening=evening,
        ranges=range_cells(press, month, evening),
        world=world_map(press, month, evening, ODEH),
        register=_register(locations, ([f"{row}\t" for row in sunsets], *columns)),
        count=len(locations),
        some=some,
    )


def _register(locations: Sequence[Location], columns: Iterable[Sequence[str]]) -> Register:
    """Provinces are named only where they gather several places each."""
    provinces = {location.place.province for location in locations}
    grouped = 1 < len(provinces) <= len(locations) / 3
    register: Register = defaultdict(list)
    for location, *cells in zip(locations, *columns, strict=True):
        heading = (location.place.province or NO_EVENT) if grouped else ""
        register[heading].append((location.place.name, "\t".join(cells)))
    return register
