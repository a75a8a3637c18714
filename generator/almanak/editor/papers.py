"""What the editor makes for one place when it is asked, with no build, and for a brief place too."""

from collections.abc import Callable
from datetime import date, time, timedelta
from pathlib import PurePath
from typing import Any, NamedTuple

from almanak.config.model import Location
from almanak.lookup.survey import Equipment, field_sheet
from almanak.publish.books.pocket import pocket_book
from almanak.publish.books.wall import wall_calendar
from almanak.publish.exports.imsakiyah import imsakiyah_workbook
from almanak.publish.prayer.pages import poster
from almanak.publish.qibla.sheet import sheet_pdf
from almanak.render import urls
from almanak.render.press import Press
from almanak.today import today
from almanak.wording.context import Context
from almanak.wording.prayer.timetable import ramadan_dates, ramadans


class Paper(NamedTuple):
    """A paper is `make(press, location, period)`, where the period is a Ramadan, a year or a day."""

    name: str
    """The name is the paper's own among a place's, such as `imsakiyah-1448.pdf`."""
    make: Callable[[Press, Location, Any], bytes]
    period: object

    def download_name(self, slug: str) -> str:
        """Return a name that tells the saved file from those of other places, as a built book's does."""
        kind, _dash, ending = self.name.rpartition("-")
        return f"{kind}-{slug}-{ending}"


class RamadanPapers(NamedTuple):
    year: int
    poster: Paper
    workbook: Paper


def ramadan_papers(context: Context) -> list[RamadanPapers]:
    """Return the imsakiyahs of the site's years. The present or coming one is first, and past ones last."""
    months = sorted(ramadans(context), key=lambda month: ramadan_dates(context, month)[1] < today())
    return [
        RamadanPapers(
            month.year,
            Paper(f"imsakiyah-{month.year}.pdf", poster, month),
            Paper(f"imsakiyah-{month.year}.xlsx", imsakiyah_workbook, month),
        )
        for month in months
    ]


def book_papers(context: Context) -> dict[str, list[Paper]]:
    """Return each year's book by its edition, whether or not the site's builds make that edition."""
    return {
        edition: [
            Paper(f"{PurePath(urls.place_book(edition, '', year)).stem}-{year}.pdf", make, year)
            for year in context.site.years
        ]
        for edition, make in (("pocket", pocket_book), ("wall", wall_calendar))
    }


def field_paper(day: date) -> Paper:
    return Paper(f"lembar-ukur-{day:%Y%m%d}.pdf", _field_sheet, day)


def _field_sheet(press: Press, location: Location, day: date) -> bytes:
    place, qibla = location.place, location.qibla
    sheet = field_sheet(place, day, time(7), time(17), timedelta(minutes=10), qibla, Equipment())
    return sheet_pdf(place, qibla, sheet, press.lang.code, press.site.print.engine)[0]
