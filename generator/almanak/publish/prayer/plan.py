"""A place's prayer pages, and its Ramadan posters."""

from collections.abc import Iterator

from almanak.config.model import Config, Location
from almanak.falak.prayer.times import TIMES
from almanak.lookup.prayer import rules_of
from almanak.messages import _
from almanak.publish.jobs import Job, job
from almanak.publish.prayer.mosque import istiwa_page, perpetual_page
from almanak.publish.prayer.pages import imsakiyah_page, month_page, overview_page, posters
from almanak.render.inputs import Files, Inputs
from almanak.render.press import Press
from almanak.wording.prayer.timetable import iqamah_of, ramadans, year_schedule


def jobs(config: Config, inputs: Inputs) -> Iterator[Job]:
    if inputs.pdf:
        for location in config.locations:
            if not location.brief:
                yield job(f"imsakiyah {location.slug}", posters, location)


def check_place(press: Press, location: Location) -> None:
    """Warn of prayer settings that cannot take effect at this place."""
    if location.prayer.dip and rules_of(location.place, location.prayer).elevation_m is None:
        press.warn_of(
            location,
            _(
                "`dip` needs the elevation, so none is applied. Add `elevation:`.",
            ).coded("dip-without-elevation"),
        )
    if not all(isinstance(rule.when, int) for rule in location.prayer.iqamah):
        for year in press.site.years:
            _check_iqamah(press, location, year)


def place_files(press: Press, location: Location) -> Files:
    check_place(press, location)
    files = overview_page(press, location) | perpetual_page(press, location)
    for month in ramadans(press):
        files |= imsakiyah_page(press, location, month)
    return files


def place_year_files(press: Press, location: Location, year: int) -> Files:
    files = istiwa_page(press, location, year)
    for month in range(1, 13):
        files |= month_page(press, location, year, month)
    return files


def held_year_files(press: Press, location: Location, year: int) -> Files:
    """Make the timetables of a year that was dropped before it was over."""
    files = place_year_files(press, location, year)
    for month in ramadans(press, year):
        files |= imsakiyah_page(press, location, month)
    return files


def _check_iqamah(press: Press, location: Location, year: int) -> None:
    schedule = year_schedule(press, location, year)
    for name, early in zip(TIMES, iqamah_of(press, location, schedule).held_back, strict=True):
        if early.any():
            press.warn_of(
                location,
                _(
                    "the fixed iqamah of {name} is before the adhan on {count} days of {year}, "
                    "first on {first}; the adhan is printed then. Give a later time, or minutes after the "
                    "adhan.",
                    name=name,
                    count=early.sum(),
                    year=year,
                    first=schedule.days[early.argmax()],
                ),
            )
