"""The overview, a month's table, and the imsakiyah as a page and a poster."""

from datetime import date

from almanak.config.model import Location
from almanak.falak.hand.prayer import prayer_steps
from almanak.falak.hijri_month import RAMADAN, HijriMonth
from almanak.lookup.prayer import station_of
from almanak.publish.books.logo import reduced_logo
from almanak.publish.exports.links import downloads
from almanak.render import urls
from almanak.render.inputs import Files
from almanak.render.press import Press
from almanak.wording.prayer.description import describe, describe_iqamah
from almanak.wording.prayer.districts import district_table
from almanak.wording.prayer.timetable import (
    date_span,
    imsakiyah,
    month_timetable,
    ramadan_dates,
    ramadans,
    schedule_between,
)
from almanak.wording.steps import write_steps

# The poster's type sizes for the place's name, by the longest name that each holds in two lines.
_NAME_SIZES_PT = ((32, 22), (100, 16), (160, 11))
_SMALLEST_NAME_PT = 8
_TABLE_HEIGHTS_MM = (172, 156, 135)
"""These heights are tried in turn for all the days' rows. The first fits with the usual notes."""
_DISTRICT_COLUMNS = 4
_DISTRICT_ROW_MM = 3.3
_DISTRICT_SPARE_ROWS = 3
"""These rows and a lower header make room for the districts' heading, their note, and long names."""


def overview_page(press: Press, location: Location) -> Files:
    lang, place = press.lang, location.place
    example = date(press.site.years[0], 1, 1)
    day = schedule_between(press, location, example, example)
    return press.place_page(
        location,
        urls.prayer(location.slug),
        "site/prayer/overview.html",
        title=lang.t("prayer.overview.title"),
        description=lang.t("prayer.overview.description", place=place.name),
        method=describe(lang, day.rules),
        followed_regency=day.rules.followed_regency,
        adjusted=any(day.rules.adjustments_min),
        iqamah_rules=describe_iqamah(lang, location.prayer.iqamah),
        ramadans=[(month, date_span(lang, *ramadan_dates(press, month))) for month in ramadans(press)],
        downloads=downloads(press, location),
        example=lang.date(example, weekday=True),
        passages=write_steps(lang, prayer_steps(press.sky, station_of(place, day.rules), day)),
    )


def month_page(press: Press, location: Location, year: int, month: int) -> Files:
    def neighbour(step: int) -> tuple[str, str] | None:
        its_year, index = divmod(12 * year + month - 1 + step, 12)
        if its_year not in press.site.years:
            return None
        return urls.prayer_month(
            location.slug, its_year, index + 1
        ), f"{press.lang.month(index + 1)} {its_year}"

    name, table = f"{press.lang.month(month)} {year}", month_timetable(press, location, year, month)
    return press.place_page(
        location,
        urls.prayer_month(location.slug, year, month),
        "site/prayer/month.html",
        title=press.lang.t("prayer.month.title", month=name),
        description=press.lang.t("prayer.month.description", place=location.place.name, month=name),
        year=year,
        month=month,
        table=table,
        ramadans={day.hijri.hijri_month for day in table.days if day.hijri.month == RAMADAN},
        previous=neighbour(-1),
        next=neighbour(1),
    )


def imsakiyah_page(press: Press, location: Location, month: HijriMonth) -> Files:
    ramadan = imsakiyah(press, location, month)
    # A year that was dropped before it was over keeps this page, but not the poster or the workbook.
    has_files = month in ramadans(press)
    return press.place_page(
        location,
        urls.imsakiyah(location.slug, month.year),
        "site/prayer/imsakiyah.html",
        title=press.lang.t("prayer.imsakiyah.title", month=ramadan.title),
        description=press.lang.t(
            "prayer.imsakiyah.description",
            place=location.place.name,
            month=ramadan.title,
            dates=ramadan.dates,
        ),
        ramadan=ramadan,
        corrections=district_table(press, location, month),
        has_pdf=has_files and press.inputs.pdf,
        has_workbook=has_files and "xlsx" in press.site.exports,
    )


def posters(press: Press, location: Location) -> Files:
    files: Files = {}
    for month in ramadans(press):
        files |= press.file(urls.imsakiyah(location.slug, month.year, "pdf"), poster(press, location, month))
    return files


def poster(press: Press, location: Location, month: HijriMonth) -> bytes:
    """Return a Ramadan's poster. Long names and notes take room from the rows, so it is always one page."""
    ramadan, name = imsakiyah(press, location, month), location.place.name
    corrections = district_table(press, location, month)
    columns = corrections.in_columns(_DISTRICT_COLUMNS) if corrections else []
    districts_mm = _DISTRICT_ROW_MM * (len(columns[0]) + _DISTRICT_SPARE_ROWS) if columns else 0
    for table_mm in _TABLE_HEIGHTS_MM:
        document = press.typeset(
            "print/prayer/poster.html",
            stylesheets=("print/prayer/poster.css",),
            title=f"{press.lang.t('prayer.imsakiyah.title', month=ramadan.title)} · {name}",
            place=location.place,
            reduced_logo=reduced_logo(press.site.publisher.logo),
            ramadan=ramadan,
            name_pt=next((pt for longest, pt in _NAME_SIZES_PT if len(name) <= longest), _SMALLEST_NAME_PT),
            row_mm=round((table_mm - districts_mm) / len(ramadan.table.days), 2),
            corrections=corrections,
            district_columns=columns,
            district_row_mm=_DISTRICT_ROW_MM,
        )
        if len(document.pages) == 1:
            break
    return press.write_pdf(document)
