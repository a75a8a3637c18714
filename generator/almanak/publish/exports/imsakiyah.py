"""The imsakiyah as a workbook, with empty columns for a mosque's committee to fill in."""

from functools import lru_cache

from almanak.config.model import Location
from almanak.falak.hijri_month import HijriMonth
from almanak.falak.prayer.times import DAY_TIMES
from almanak.publish.exports.form import PrintedSheet
from almanak.publish.exports.workbook import Style, date_cell, number_cell, text_cell
from almanak.render.palette import WHITE, mix
from almanak.render.press import Press
from almanak.version import __version__
from almanak.wording.notation import NO_EVENT
from almanak.wording.prayer.districts import DistrictTable, district_table
from almanak.wording.prayer.timetable import Imsakiyah, Timetable, imsakiyah

_BLANKS = ("imam", "speaker", "takjil")
_DATE_WIDTHS, _BLANK_WIDTH = (9, 11, 8), 15
_ROW_PT, _ROW_WITH_DISTRICTS_PT = 28, 22
_TEXT = Style(align="left", wrap=True, vertical="center")
_CENTRED = _TEXT._replace(align="center")


def imsakiyah_workbook(press: Press, location: Location, month: HijriMonth) -> bytes:
    """Return a Ramadan's workbook for any place, whether or not the site publishes one for it."""
    ramadan = imsakiyah(press, location, month)
    # A time that is wider than its column would be shown as ###.
    time_widths = (max(7, 2 + max(map(len, texts))) for texts in zip(*ramadan.table.times, strict=True))
    form = PrintedSheet([*_DATE_WIDTHS, *time_widths, *[_BLANK_WIDTH] * len(_BLANKS)])
    _add_heading(form, press, location, ramadan)
    corrections = district_table(press, location, month)
    _add_days(form, press, ramadan.table, _ROW_WITH_DISTRICTS_PT if corrections else _ROW_PT)
    _add_notes(form, press, ramadan)
    if corrections:
        _add_districts(form, press, corrections)
    colophon = press.lang.t("nav.colophon", version=__version__, ephemeris=press.sky.name)
    footer = _CENTRED._replace(size_pt=9, colour=press.colours["muted"])
    form.add_text(" · ".join(filter(None, (press.site.base_url, colophon))), footer)
    return form.write(ramadan.title)


def _add_heading(form: PrintedSheet, press: Press, location: Location, ramadan: Imsakiyah) -> None:
    lang, place, publisher = press.lang, location.place, press.site.publisher
    band = _CENTRED._replace(colour=WHITE, fill=press.colours["band"])
    form.add_text(publisher.name or press.site.title, band._replace(size_pt=14, bold=True))
    if publisher.address:
        form.add_text(publisher.address, band)
    title = f"{lang.t('prayer.imsakiyah.heading')} · {ramadan.title}"
    form.add_row(6)
    form.add_text(title, _CENTRED._replace(size_pt=22, bold=True, colour=press.colours["accent"]))
    form.add_text(place.name, _CENTRED._replace(size_pt=17, bold=True))
    region = ", ".join(name for name in (place.regency, place.province) if name and name != place.name)
    point = f"{lang.latitude(place.latitude_deg)}, {lang.longitude(place.longitude_deg)}"
    form.add_text(" · ".join(filter(None, (ramadan.dates, region, point, ramadan.table.zone))), _CENTRED)
    form.add_row(6)


def _add_days(form: PrintedSheet, press: Press, table: Timetable, row_pt: float) -> None:
    t, colours, cell = press.lang.t, press.colours, _ruled(press)
    heads = [t("prayer.imsakiyah.day"), t("prayer.weekday"), t("prayer.date"), *table.names]
    heads += [t(f"prayer.imsakiyah.blanks.{name}") for name in _BLANKS]
    head = form.style(_head(press))
    form.add_row(22, [text_cell(text, head) for text in heads])

    strong = cell._replace(bold=True, colour=colours["accent"])
    fasting = strong._replace(fill=colours["soft"])
    plain, marked = form.style(cell), form.style(strong)
    dated = form.style(cell._replace(number_format=r"dd\/mm"))
    blanks = text_cell("", form.style(cell._replace(align="left", size_pt=10, wrap=True))) * len(_BLANKS)
    columns = [
        _time_cells(form, texts, (fasting if time.fast else cell)._replace(size_pt=12))
        for time, texts in zip(DAY_TIMES, zip(*table.times, strict=True), strict=True)
    ]
    for day, times in zip(table.days, zip(*columns, strict=True), strict=True):
        weekday = text_cell(day.weekday, marked if day.friday else plain)
        form.add_row(
            row_pt, [number_cell(day.hijri.day, marked), weekday, date_cell(day.date, dated), *times, blanks]
        )


def _time_cells(form: PrintedSheet, texts: tuple[str, ...], style: Style) -> list[str]:
    """Return real times from texts such as `04:32*`. A sign goes into its cell's number format."""
    styles = {
        signs: form.style(style._replace(number_format=f'hh:mm"{signs}"' if signs else "hh:mm"))
        for signs in sorted({text[5:] for text in texts})
    }
    return [_time_cell(text, styles[text[5:]]) for text in texts]


@lru_cache(maxsize=2048)
def _time_cell(text: str, style: int) -> str:
    if text == NO_EVENT:
        return text_cell(text, style)
    return number_cell((60 * int(text[:2]) + int(text[3:5])) / 1440, style)


def _add_notes(form: PrintedSheet, press: Press, ramadan: Imsakiyah) -> None:
    table, small = ramadan.table, _TEXT._replace(size_pt=10)
    form.add_row(6)
    form.add_text(ramadan.fast, _TEXT._replace(bold=True, colour=press.colours["accent"]))
    form.add_text(ramadan.status, small._replace(bold=True))
    for note in table.notes:
        form.add_text(f"{note.sign} {note.text}", small)
    form.add_text(f"{table.method.summary} {table.iqamah_rules}".strip(), small)


def _add_districts(form: PrintedSheet, press: Press, corrections: DistrictTable) -> None:
    """Add a row for each set of figures, with all the districts that share it, so that one page holds all."""
    t, head, cell = press.lang.t, _head(press), _ruled(press)
    form.add_row(6)
    form.add_text(
        t("prayer.districts.heading"), _TEXT._replace(size_pt=12, bold=True, colour=press.colours["accent"])
    )
    heads = [text_cell(name, form.style(head)) for name in corrections.fast_names]
    form.add_text(t("prayer.districts.district"), head._replace(align="left"), after=heads)
    signed = form.style(cell._replace(number_format='+0;"−"0;0', bold=True))
    for minutes, names in corrections.by_fast_minutes():
        cells = [
            text_cell(NO_EVENT, signed) if each is None else number_cell(each, signed) for each in minutes
        ]
        form.add_text(", ".join(names), cell._replace(align="left", wrap=True), after=cells)
    form.add_text(" ".join(corrections.notes), _TEXT._replace(size_pt=10))


def _ruled(press: Press) -> Style:
    return Style(align="center", vertical="center", border=mix(WHITE, press.colours["muted"], 0.5))


def _head(press: Press) -> Style:
    return _ruled(press)._replace(size_pt=10, bold=True, colour=WHITE, fill=press.colours["band"])
