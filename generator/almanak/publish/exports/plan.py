"""The files that `exports:` asks for. Those with no words are written once, under the first language."""

from almanak.config.model import Location
from almanak.publish.exports.icalendar import icalendar_file
from almanak.publish.exports.imsakiyah import imsakiyah_workbook
from almanak.publish.exports.mawaqit import MAWAQIT_EXPORTS, mawaqit_files
from almanak.publish.exports.tables import csv_file, json_file, xlsx_file
from almanak.render import urls
from almanak.render.inputs import Files
from almanak.render.press import Press
from almanak.wording.prayer.timetable import ramadans


def place_files(press: Press, location: Location) -> Files:
    files: Files = {}
    if "ics" in press.site.exports:
        files |= press.file(urls.icalendar(location.slug), icalendar_file(press, location))
    if "xlsx" in press.site.exports and not location.brief:
        for month in ramadans(press):
            path = urls.imsakiyah(location.slug, month.year, "xlsx")
            files |= press.file(path, imsakiyah_workbook(press, location, month))
    return files


def place_year_files(press: Press, location: Location, year: int) -> Files:
    files: Files = {}
    for export in press.site.exports:
        if export == "xlsx":
            files |= press.file(
                urls.prayer_export(location.slug, year, export), xlsx_file(press, location, year)
            )
        elif export in MAWAQIT_EXPORTS:
            files |= mawaqit_files(press, location, year, export)
        elif export in ("csv", "json") and not press.prefix:
            write = csv_file if export == "csv" else json_file
            text = write(press, location, year)
            files |= press.file(urls.prayer_export(location.slug, year, export), text.encode())
    return files
