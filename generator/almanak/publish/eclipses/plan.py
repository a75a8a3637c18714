from collections.abc import Iterator
from dataclasses import replace

from almanak.config.model import Config, Location
from almanak.publish.eclipses.figure import diagram
from almanak.publish.eclipses.overview import Selection, overviews, select_places
from almanak.publish.featured import featured
from almanak.publish.jobs import Job, job
from almanak.render import urls
from almanak.render.inputs import Files, Inputs
from almanak.render.press import Press
from almanak.wording.eclipses import place_eclipse_rows


def jobs(config: Config, inputs: Inputs) -> Iterator[Job]:
    listed = featured(config)
    selection = select_places(listed)
    if any(each.brief for each in config.locations):
        brief = tuple(each.slug for each in listed if each.brief)
        selection = replace(selection, every_place=False, abridged=True, brief=brief)
    yield job("eclipses", _site_pages, selection)


def place_year_files(press: Press, location: Location, year: int) -> Files:
    rows = place_eclipse_rows(press.lang, press.sky, location.place, year)
    return press.place_page(
        location,
        urls.place_eclipses(location.slug, year),
        "site/eclipses/place.html",
        title=press.lang.t("eclipses.year_title", year=year),
        description=press.lang.t("eclipses.place_description", year=year, place=location.place.name),
        year=year,
        seen=[(row, diagram(press, row)) for row in rows if row.view],
        unseen=[row for row in rows if not row.view],
    )


def _site_pages(press: Press, selection: Selection) -> Files:
    t = press.lang.t
    years = {year: overviews(press, year, selection) for year in press.site.years}
    files = press.page(
        urls.ECLIPSES,
        "site/eclipses/index.html",
        title=t("eclipses.title"),
        description=t("eclipses.lead"),
        years=years,
        shown=selection,
    )
    for year, eclipses in years.items():
        files |= press.page(
            urls.eclipse_year(year),
            "site/eclipses/year.html",
            title=t("eclipses.year_title", year=year),
            description=t("eclipses.year_description", year=year),
            year=year,
            eclipses=eclipses,
            shown=selection,
        )
    return files
