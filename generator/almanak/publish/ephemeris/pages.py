"""The ephemeris on the site: an index, a page for each day, and a CSV file for each year."""

import calendar
from datetime import date, timedelta

import numpy as np
from markupsafe import Markup, escape

from almanak.falak.hourly import hourly
from almanak.render import urls
from almanak.render.inputs import Files
from almanak.render.press import Press
from almanak.wording.ephemeris import HourlyTable, days, meanings


def index(press: Press, with_books: bool) -> Files:
    return press.page(
        urls.EPHEMERIS,
        "site/ephemeris/index.html",
        title=press.lang.t("ephemeris.title"),
        description=press.lang.t("ephemeris.lead"),
        month_page=_month_page,
        with_books=with_books,
        meanings=meanings(press.lang),
    )


def day_pages(press: Press, year: int) -> Files:
    lang = press.lang
    files: Files = {}
    for day in days(lang, press.sky, date(year, 1, 1), date(year, 12, 31)):
        neighbours = (day.day + timedelta(days=step) for step in (-1, 1))
        previous, following = (
            (urls.ephemeris_day(other), lang.date(other, short=True))
            if other.year in press.site.years
            else None
            for other in neighbours
        )
        files |= press.page(
            urls.ephemeris_day(day.day),
            "site/ephemeris/day.html",
            title=lang.t("ephemeris.day_title", date=lang.date(day.day)),
            description=lang.t("ephemeris.day_description", date=day.date),
            day=day,
            table_body=_table_body,
            month_page=_month_page,
            month_days=[
                urls.ephemeris_day(day.day.replace(day=number + 1)).rpartition("/")[2]
                for number in range(calendar.monthrange(year, day.day.month)[1])
            ],
            previous=previous,
            next=following,
        )
    return files


def year_csv(press: Press, year: int) -> Files:
    """Write the columns of `almanak ephemeris --format csv`, with more decimals than are accurate."""
    figures = hourly(press.sky, date(year, 1, 1), date(year, 12, 31))
    columns = {
        f"{body}_{key}": column
        for body, values in (("sun", figures.sun), ("moon", figures.moon))
        for key, column in values.items()
    }
    decimals = {"deg": 6, "arcsec": 3, "au": 8, "s": 2, "fraction": 6}
    line = ",".join(["{}+00:00", *(f"{{:z.{decimals[key.rpartition('_')[2]]}f}}" for key in columns)])
    times = np.datetime_as_string(figures.time_s.astype("datetime64[s]")).tolist()
    rows = map(line.format, times, *(column.tolist() for column in columns.values()))
    return press.file(urls.ephemeris_csv(year), "\n".join([",".join(["time", *columns]), *rows, ""]))


def _table_body(table: HourlyTable) -> Markup:
    """Return a table's rows as HTML. It is escaped as one text, since a year has 150,000 cells."""
    text = str(escape("".join("\n" + "\t".join(row) for row in table.rows)))
    return Markup(text.replace("\n", "\n<tr><th>").replace("\t", "<td>"))


def _month_page(_slug: str, year: int, month: int) -> str:
    return urls.ephemeris_day(date(year, month, 1))
