"""A place's perpetual timetable, and its pages of istiwa time."""

from dataclasses import replace
from datetime import date
from itertools import zip_longest

from almanak.config.model import Location
from almanak.falak.prayer.perpetual import perpetual
from almanak.lookup.mosque import istiwa_of
from almanak.lookup.prayer import rules_of, station_of
from almanak.render import urls
from almanak.render.inputs import Files
from almanak.render.press import Press
from almanak.sky.angles import Floats
from almanak.wording.clock_time import Shown, clock_text
from almanak.wording.prayer.cells import zone_label
from almanak.wording.prayer.description import describe
from almanak.wording.prayer.mosque import difference_texts, istiwa_cells, perpetual_table
from almanak.wording.prayer.timetable import Timetable, month_dates, month_timetable, year_schedule


def perpetual_page(press: Press, location: Location) -> Files:
    lang, place = press.lang, location.place
    rules = rules_of(place, location.prayer)
    table = perpetual(press.sky, station_of(place, rules), rules, press.site.years[-1])
    return press.place_page(
        location,
        urls.perpetual(location.slug),
        "site/prayer/perpetual.html",
        title=lang.t("mosque.perpetual.title"),
        description=lang.t("mosque.perpetual.description", place=place.name),
        table=perpetual_table(lang, table),
        method=describe(lang, rules),
    )


def istiwa_page(press: Press, location: Location, year: int) -> Files:
    lang, times = press.lang, year_schedule(press, location, year)
    ahead_s = istiwa_of(press.sky, location.place, times)
    texts, months = difference_texts(ahead_s), range(1, 13)
    return press.place_page(
        location,
        urls.istiwa(location.slug, year),
        "site/prayer/istiwa.html",
        title=lang.t("mosque.istiwa.title", year=year),
        description=lang.t("mosque.istiwa.description", place=location.place.name, year=year),
        year=year,
        zone=zone_label(lang, times),
        example=lang.t(
            "mosque.istiwa.example",
            date=lang.date(times.first, year=False),
            difference=texts[0],
            time=clock_text(12 * 3600 + round(ahead_s[0]), Shown.NEAREST_SECOND),
        ),
        rows=list(zip_longest(*(texts[_columns(year, month)] for month in months), fillvalue="")),
        timetables=[
            (lang.month(month), _in_istiwa(press, location, year, month, ahead_s))
            for month in months
            if location.prayer.istiwa
        ],
    )


def _in_istiwa(press: Press, location: Location, year: int, month: int, ahead_s: Floats) -> Timetable:
    times = year_schedule(press, location, year).between(*month_dates(year, month))
    cells = istiwa_cells(press.lang, times, ahead_s[_columns(year, month)])
    table = month_timetable(press, location, year, month)
    return replace(table, times=cells, iqamah=[], night_names=[], night=[])


def _columns(year: int, month: int) -> slice:
    """Return where a month's days are among its year's."""
    first, last = ((day - date(year, 1, 1)).days for day in month_dates(year, month))
    return slice(first, last + 1)
