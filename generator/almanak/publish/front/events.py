"""The year's events in one list: month starts, yearly rashd and eclipses."""

from collections.abc import Iterator
from datetime import date
from typing import NamedTuple

from almanak.falak.clock import Clock
from almanak.falak.rashd.yearly import yearly_transits
from almanak.render import urls
from almanak.render.press import Press
from almanak.wording.clock_time import Shown, clock_text
from almanak.wording.eclipses import eclipse_rows


class DatedEvent(NamedTuple):
    day: date
    name: str
    detail: str
    path: str


def events(press: Press, clock: Clock) -> list[DatedEvent]:
    """Return the events of all the site's years in order, with their dates and times by `clock`."""
    return sorted(event for year in press.site.years for event in _of_year(press, clock, year))


def _of_year(press: Press, clock: Clock, year: int) -> Iterator[DatedEvent]:
    lang, calendar, qibla = press.lang, press.calendar, press.site.qibla
    for month in calendar.months_starting_in(year):
        name, status = lang.hijri(month.year, month.month, 1), lang.t(f"front.{calendar.status(month)}")
        yield DatedEvent(calendar.start(month), name, status, urls.lunation(month.year, month.month))
    for transit in yearly_transits(press.sky, year, qibla.kaaba, qibla.ellipsoid):
        moment = clock.datetime(round(transit.time_s))
        time = f"{clock_text(moment, Shown.NEAREST_SECOND)} {clock.abbreviation(transit.time_s)}"
        detail = lang.t(f"front.transit.{transit.kind}", time=time)
        yield DatedEvent(moment.date(), lang.t("front.transit.name"), detail, urls.guide_page("rashdul"))
    for row in eclipse_rows(lang, press.sky, year, clock):
        detail = lang.t("front.eclipse", time=row.greatest)
        yield DatedEvent(row.day, row.name, detail, f"{urls.eclipse_year(year)}#{row.anchor}")
