"""A place's rashd overview, and its monthly tables."""

from datetime import date, time

from almanak.config.model import Location
from almanak.lookup.qibla import direction_of
from almanak.lookup.rashd import list_transits
from almanak.publish.qibla.plan import no_qibla_page
from almanak.publish.rashd.diagram import construction_diagram
from almanak.publish.rashd.table import absent_texts, month_tables
from almanak.render import urls
from almanak.render.inputs import Files
from almanak.render.press import Press
from almanak.wording.calendar.sky_events import shadowless_days
from almanak.wording.qibla import notations, qibla_method_text, zones_text
from almanak.wording.rashd.rows import BEST_MARK, POOR_MARK, WAYS, month_rows, ways_used, year_moments
from almanak.wording.rashd.text import instruction, season_rows, transit_rows


def place_files(press: Press, location: Location) -> Files:
    lang, place, path = press.lang, location.place, urls.rashd(location.slug)
    direction = direction_of(place, location.qibla)
    if not direction.defined:
        return no_qibla_page(press, location, path, "rashd")
    seasons, transits, letters = {}, [], {"A", "B"}
    for year in press.site.years:
        if moments := year_moments(press.sky, location, year):
            seasons[year] = season_rows(lang, moments.seasons(0))
            letters |= ways_used(moments)
        transits += list_transits(press.sky, year, place, location.qibla)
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
    if not (moments := year_moments(press.sky, location, year)):
        return files
    ways = {
        letter: (letter, urls.rashd_construction(slug, letter), instruction(lang, way))
        for letter, way in WAYS.items()
    }
    shared = {
        "method": qibla_method_text(lang, location.qibla),
        "azimuth": notations(lang, direction.azimuth_deg, 0)[0].value,
        "absent": absent_texts(lang),
        "best_mark": BEST_MARK,
        "poor_mark": POOR_MARK,
    }
    for month, table in enumerate(month_tables(lang, moments, place.clock, year), start=1):
        noons_s = (place.clock.instant_s(date(year, month, day), time(12)) for day in (1, len(table.days)))
        named = {"month": lang.month(month), "year": year, "place": place.name}
        files |= press.place_page(
            location,
            urls.rashd_month(slug, year, month),
            "site/rashd/month.html",
            title=lang.t("rashd.month_title", **named),
            description=lang.t("rashd.month_description", **named),
            year=year,
            month=month,
            days=table.days,
            # Only an owner's template lays out the cells for itself.
            rows=month_rows(press, location, year, month) if press.has_owners_templates else [],
            crowded=table.crowded,
            zone=zones_text(place.clock, noons_s),
            reasons=table.reasons,
            ways=[ways[letter] for letter in table.letters],
            previous=_neighbour(press, slug, 12 * year + month - 2),
            next=_neighbour(press, slug, 12 * year + month),
            **shared,
        )
    return files


def _neighbour(press: Press, slug: str, months: int) -> tuple[str, str] | None:
    """Return the path and name of the page `months` after January of the year 0, if the site has it."""
    year, month = months // 12, months % 12 + 1
    if year not in press.site.years:
        return None
    return urls.rashd_month(slug, year, month), f"{press.lang.month(month)} {year}"
