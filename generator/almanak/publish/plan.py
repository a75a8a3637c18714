"""From a configuration to the list of jobs that make its almanac.

A topic takes part only through the lists below, and through `_brief_place`.
"""

from collections.abc import Callable, Iterable

from almanak.config.model import Config, Location
from almanak.publish.books import plan as books
from almanak.publish.brief import plan as brief
from almanak.publish.brief.nearby import Nearby, brief_places
from almanak.publish.browser import plan as browser
from almanak.publish.calendar import plan as calendar
from almanak.publish.certificates import plan as certificates
from almanak.publish.eclipses import plan as eclipses
from almanak.publish.ephemeris import plan as ephemeris
from almanak.publish.exports import plan as exports
from almanak.publish.forwarding import plan as forwarding
from almanak.publish.front import plan as front
from almanak.publish.guide import plan as guide
from almanak.publish.hilal import plan as hilal
from almanak.publish.jobs import Job, job
from almanak.publish.prayer import plan as prayer
from almanak.publish.qibla import plan as qibla
from almanak.publish.rashd import plan as rashd
from almanak.render.inputs import Files, Inputs
from almanak.render.press import Press

SITE_JOBS: tuple[Callable[[Config, Inputs], Iterable[Job]], ...] = (
    ephemeris.jobs,
    books.jobs,
    certificates.jobs,
    hilal.jobs,
    calendar.jobs,
    eclipses.jobs,
    guide.jobs,
    prayer.jobs,
    browser.jobs,
    brief.jobs,
    front.jobs,
    forwarding.jobs,
)
"""These make the site-wide pages and all PDFs. They start in this order, so the long ones come first."""

PLACE_FILES: tuple[Callable[[Press, Location], Files], ...] = (
    qibla.place_files,
    rashd.place_files,
    prayer.place_files,
    exports.place_files,
    browser.place_files,
    front.place_files,
)

PLACE_YEAR_FILES: tuple[Callable[[Press, Location, int], Files], ...] = (
    hilal.place_year_files,
    eclipses.place_year_files,
    rashd.place_year_files,
    prayer.place_year_files,
    exports.place_year_files,
    browser.place_year_files,
)

HELD_YEAR_FILES: tuple[Callable[[Press, Location, int], Files], ...] = (
    prayer.held_year_files,
    browser.place_year_files,
)
"""These make what a place keeps of a year that was dropped before it was over."""


def plan(config: Config, inputs: Inputs) -> list[Job]:
    jobs = [each for jobs_of in SITE_JOBS for each in jobs_of(config, inputs)]
    jobs += [job(f"place {each.slug}", _place, each) for each in config.locations if not each.brief]
    return jobs + [
        job(f"place {each.slug}", _brief_place, each, nearby)
        for each, nearby in brief_places(config.locations)
    ]


def _brief_place(press: Press, location: Location, nearby: Nearby | None) -> Files:
    """Make a brief place's page, its screen and its data. If it was once full, its calendar goes on too."""
    prayer.check_place(press, location)
    files = brief.front_page(press, location, nearby) | browser.place_files(press, location)
    for year in press.site.prayer_years:
        files |= browser.place_year_files(press, location, year)
    if location.full_years:
        files |= exports.place_files(press, location)
    return files | forwarding.at_former_slugs(press, location, files)


def _place(press: Press, location: Location) -> Files:
    """Make all of a place's pages in one job, because its overviews and exports need every year's figures."""
    files: Files = {}
    for make in PLACE_FILES:
        files |= make(press, location)
    for year in press.site.years:
        for make_year in PLACE_YEAR_FILES:
            files |= make_year(press, location, year)
    for year in press.site.held_years:
        for make_year in HELD_YEAR_FILES:
            files |= make_year(press, location, year)
    return files | forwarding.at_former_slugs(press, location, files)
