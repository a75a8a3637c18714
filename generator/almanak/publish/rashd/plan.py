"""A place's rashd overview, and its monthly tables."""

from collections.abc import Iterable
from datetime import time

from almanak.config.model import Location
from almanak.lookup.qibla import direction_of
from almanak.lookup.rashd import list_transits
from almanak.publish.qibla.plan import no_qibla_page
from almanak.publish.rashd.diagram import construction_diagram
from almanak.render import urls
from almanak.render.inputs import Files
from almanak.render.press import Press
from almanak.wording.calendar.sky_events import shadowless_days
from almanak.wording.qibla import notations, qibla_method_text, zones_text
from almanak.wording.rashd.rows import BEST_MARK, POOR_MARK, WAYS, DayRow, month_rows, year_moments, year_rows
from almanak.wording.rashd.text import instruction, season_rows, transit_rows

_ROOM_FOR_DOUBLE_ROWS = 4  # With more days of two moments, a month needs smaller type to print on one sheet.


def place_files(press: Press, location: Location) -> Files:
    lang, place, path = press.lang, location.place, urls.rashd(location.slug)
    direction = direction_of(place, location.qibla)
    if not direction.defined:
        return no_qibla_page(press, location, path, "rashd")
    seasons, transits, letters = {}, [], {"A", "B"}
    for year in press.site.years:
        if moments := year_moments(press.sky, location, year):
            seasons[year] = season_rows(lang, moments.seasons(0))
        transits += list_transits(press.sky, year, place, location.qibla)
        letters |= _ways_used(year_rows(press, location, year))
    diagrams = {
        each: construction_diagram(press, direction.azimuth_deg, WAYS[each]) for each in sorted(letters)
    }
    files = press.place_page(
        location,
        path,
        "site/rashd/overview.html",
        title=lang.t("rashd.title"),
        description=lang.t("rashd.description", place=place.name),
        method=qibla_method_text(lang, location.qibla),
        ways=[(letter, diagram, instruction(lang, WAYS[letter])) for letter, diagram in diagrams.items()],
        seasons=seasons,
        shadowless=[each for year in press.site.years for each in shadowless_days(press, place, year)],
        transits=transit_rows(
            lang, transits, (place.clock.abbreviation(each.time.timestamp()) for each in transits)
        ),
    )
    # The monthly pages share the diagrams as files.
    for letter, diagram in diagrams.items():
        files |= press.file(urls.rashd_construction(location.slug, letter), diagram)
    return files


def place_year_files(press: Press, location: Location, year: int) -> Files:
    lang, place, slug = press.lang, location.place, location.slug
    direction = direction_of(place, location.qibla)
    files: Files = {}
    if not direction.defined:
        return files
    ways = {
        letter: (letter, urls.rashd_construction(slug, letter), instruction(lang, way))
        for letter, way in WAYS.items()
    }
    shared = {
        "method": qibla_method_text(lang, location.qibla),
        "azimuth": notations(lang, direction.azimuth_deg, 0)[0].value,
        "absent": {kind: lang.t(f"rashd.none.{kind}") for kind in ("never", "night")},
        "best_mark": BEST_MARK,
        "poor_mark": POOR_MARK,
    }
    for month in range(1, 13):
        rows = month_rows(press, location, year, month)
        named = {"month": lang.month(month), "year": year, "place": place.name}
        files |= press.place_page(
            location,
            urls.rashd_month(slug, year, month),
            "site/rashd/month.html",
            title=lang.t("rashd.month_title", **named),
            description=lang.t("rashd.month_description", **named),
            year=year,
            month=month,
            rows=rows,
            crowded=sum(any(cell.kind == "two" for cell in row.cells) for row in rows)
            > _ROOM_FOR_DOUBLE_ROWS,
            zone=zones_text(
                place.clock, (place.clock.instant_s(row.day, time(12)) for row in (rows[0], rows[-1]))
            ),
            reasons=sorted({cell.kind for row in rows for cell in row.cells if not cell.events}),
            ways=[ways[letter] for letter in sorted(_ways_used(rows))],
            previous=_neighbour(press, slug, 12 * year + month - 2),
            next=_neighbour(press, slug, 12 * year + month),
            **shared,
        )
    return files


def _ways_used(rows: Iterable[DayRow]) -> set[str]:
    return {event.way for row in rows for cell in row.cells for event in cell.events}


def _neighbour(press: Press, slug: str, months: int) -> tuple[str, str] | None:
    """Return the path and name of the page `months` after January of the year 0, if the site has it."""
    year, month = months // 12, months % 12 + 1
    if year not in press.site.years:
        return None
    return urls.rashd_month(slug, year, month), f"{press.lang.month(month)} {year}"
