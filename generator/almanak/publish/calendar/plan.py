"""The calendar's pages: an overview, each year, and the comparison of criteria."""

from collections import Counter
from collections.abc import Iterator

from almanak.config.model import Config
from almanak.falak.clock import Clock
from almanak.falak.hijri_month import RAMADAN
from almanak.falak.hilal.criteria import KHGT, MABIMS, NU_CERTAINTY
from almanak.places.place import Place
from almanak.publish.eclipses.overview import select_places
from almanak.publish.jobs import Job, job
from almanak.render import urls
from almanak.render.inputs import Files, Inputs
from almanak.render.press import Press
from almanak.wording.calendar.agenda import month_agendas
from almanak.wording.calendar.comparison import camps, compared_rules, computed, criterion_rows, nu_row
from almanak.wording.calendar.occasions import holiday_remarks, marks_holidays, missed_dates
from almanak.wording.calendar.rows import month_grid, note_rows, start_rows
from almanak.wording.calendar.sky_events import world_events
from almanak.wording.calendar.text import calendar_method_text, criterion_name, criterion_text

_GREAT_DAYS = ("ramadan", "eid_al_fitr", "eid_al_adha")
_GREAT_MONTHS = (RAMADAN, 10, 12)


def jobs(config: Config, inputs: Inputs) -> Iterator[Job]:
    yield job("calendar", overview)
    yield job("calendar criteria", comparison)
    places = [location.place for location in config.locations]
    [(clock, _)] = Counter(place.clock for place in places).most_common(1)
    national = marks_holidays(config.site, places)
    watching = tuple(place for _, place in select_places(config.locations).places)
    for year in config.site.years:
        yield job(f"calendar {year}", year_page, year, clock, national, watching)


def overview(press: Press) -> Files:
    return press.page(
        urls.CALENDAR,
        "site/calendar/index.html",
        title=press.lang.t("calendar.title"),
        description=press.lang.t("calendar.description"),
        years=[
            (year, [row for row in note_rows(press, year) if row.key in _GREAT_DAYS])
            for year in press.site.years
        ],
        method=calendar_method_text(press.lang, press.site.calendar.criterion),
        comparison=urls.CRITERIA,
    )


def year_page(press: Press, year: int, clock: Clock, national: bool, watching: tuple[Place, ...]) -> Files:
    for warning in missed_dates(press, year):
        press.warn(warning)
    agendas = month_agendas(press, year, clock, national, world_events(press, year, clock, watching))
    return press.page(
        urls.calendar_year(year),
        "site/calendar/year.html",
        title=press.lang.t("calendar.year_title", year=year),
        description=press.lang.t("calendar.year_description", year=year),
        year=year,
        grids=[month_grid(press, year, month) for month in range(1, 13)],
        agendas=agendas,
        zone="/".join(dict.fromkeys(row.at.zone for each in agendas for row in each.phases.values())),
        remarks=holiday_remarks(press, year) if national else "",
        starts=start_rows(press, year),
        notes=note_rows(press, year),
        method=calendar_method_text(press.lang, press.site.calendar.criterion),
        comparison=urls.CRITERIA,
    )


def comparison(press: Press) -> Files:
    lang, rules = press.lang, compared_rules(press)
    return press.page(
        urls.CRITERIA,
        "site/calendar/comparison.html",
        title=lang.t("calendar.comparison.title"),
        description=lang.t("calendar.comparison.description"),
        names=[criterion_name(lang, rule) for rule in rules],
        years=[_compared_year(press, year) for year in press.site.years],
        definitions=[
            (
                criterion_name(lang, rule),
                "" if rule.adjusted else lang.t(f"calendar.criteria.{rule.name}.use"),
                criterion_text(lang, rule),
            )
            for rule in (*rules, NU_CERTAINTY)
        ],
    )


def _compared_year(press: Press, year: int) -> dict[str, object]:
    months = [(start, criterion_rows(press, start.month)) for start in start_rows(press, year)]
    mabims, khgt = computed(press.sky, MABIMS), computed(press.sky, KHGT)
    return {
        "year": year,
        "months": months,
        "nu": {start.month: nu_row(press, start.month) for start, _ in months},
        "great": [
            (start, camps(press, start.month)) for start, _ in months if start.month.month in _GREAT_MONTHS
        ],
        "parted": [start.name for start, _ in months if mabims.start(start.month) != khgt.start(start.month)],
    }
