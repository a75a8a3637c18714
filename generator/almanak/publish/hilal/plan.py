"""The hilal pages. Only the tables of places depend on the places, so that the maps are drawn once."""

from collections.abc import Iterator
from dataclasses import replace

from almanak.config.model import Config, Location
from almanak.falak.hijri.calendar import open_calendar
from almanak.falak.hilal.conjunction import conjunction_s
from almanak.publish.featured import featured
from almanak.publish.hilal.groups import MOST_ON_A_PAGE, group_places
from almanak.publish.hilal.horizon import horizon_diagram
from almanak.publish.hilal.observer import rukyat_pages, steps_page, worked_row
from almanak.publish.hilal.report import map_files, places_pages, report_page
from almanak.publish.jobs import Job, job
from almanak.render import urls
from almanak.render.inputs import Files, Inputs
from almanak.render.press import Press
from almanak.sky.ephemeris import open_sky
from almanak.wording.calendar.comparison import finding
from almanak.wording.calendar.rows import StartRow, start_rows
from almanak.wording.calendar.text import calendar_method_text
from almanak.wording.hilal.rows import WIB, hilal_rows, mapped_criterion, mapped_evening, range_cells
from almanak.wording.hilal.text import instant_text, with_sea_level


def jobs(config: Config, inputs: Inputs) -> Iterator[Job]:
    site = config.site
    calendar = open_calendar(open_sky(site.ephemeris), site.calendar)
    listed = featured(config)
    groups = group_places(listed) if len(listed) > MOST_ON_A_PAGE else {}
    yield job("hilal", overview)
    for year in site.years:
        for month in calendar.months_starting_in(year):
            yield job(f"hilal maps {month}", map_files, month)
            yield job(f"hilal {month}", report_page, month, () if groups else listed, tuple(groups))
        for group, locations in groups.items():
            yield job(f"hilal {year} {group.slug}", places_pages, year, group, locations)


def overview(press: Press) -> Files:
    return press.page(
        urls.HILAL,
        "site/hilal/index.html",
        title=press.lang.t("hilal.title"),
        description=press.lang.t("hilal.description"),
        years=[
            (year, [_summary(press, start) for start in start_rows(press, year)]) for year in press.site.years
        ],
        method=calendar_method_text(press.lang, press.site.calendar.criterion),
        comparison=urls.CRITERIA,
    )


def place_year_files(press: Press, location: Location, year: int) -> Files:
    lang, rows = press.lang, hilal_rows(press, location, year)
    files = rukyat_pages(press, location, year, rows)
    if worked := worked_row(rows):
        files |= steps_page(press, location, year, worked)
    # An owner's copy of the template may print the place's elevation as the height that the figures are for.
    as_computed = replace(location.place, elevation_m=float(location.place.hilal_observer.elevation_m))
    return files | press.place_page(
        replace(location, place=as_computed),
        urls.place_hilal(location.slug, year),
        "site/hilal/place.html",
        title=lang.t("hilal.place.title", year=year),
        description=lang.t("hilal.place.description", place=location.place.name, year=year),
        year=year,
        months=[(row, horizon_diagram(press, row.evenings)) for row in rows],
        worked=worked,
        labels=[(name, lang.t(f"hilal.quantities.{name}")) for name in with_sea_level(location.place)],
        method=calendar_method_text(lang, press.site.calendar.criterion),
    )


def _summary(press: Press, start: StartRow) -> dict[str, object]:
    evening = mapped_evening(press, start.month)
    return {
        "start": start,
        "conjunction": instant_text(press.lang, WIB, conjunction_s(press.sky, start.month), short=True),
        "ranges": range_cells(press, start.month, evening),
        "finding": finding(press, mapped_criterion(press, start.month), start.month),
    }
