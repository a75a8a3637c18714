"""A place's pages for those who look for the crescent, or work it out: field sheets and worked steps."""

from collections.abc import Sequence
from math import ceil

from almanak.config.model import Location
from almanak.falak.hand.hilal import hilal_steps
from almanak.falak.hijri_month import RAMADAN
from almanak.falak.hilal.conjunction import conjunction_s
from almanak.publish.hilal.horizon import horizon_diagram
from almanak.render import urls
from almanak.render.inputs import Files
from almanak.render.press import Press
from almanak.wording.calendar.text import day_text
from almanak.wording.hilal.rows import HilalRow
from almanak.wording.hilal.rukyat import field_sheets
from almanak.wording.steps import write_steps

_FORM = ("site", "sun", "sky", "watch", "result", "when", "means", "observers", "witnesses")
_CHOICES = {"result": "seen", "means": "aids"}
_SHORT_PATH = 20
"""Up to this many minutes stand in two tables side by side, and more in four."""


def rukyat_pages(press: Press, location: Location, year: int, rows: Sequence[HilalRow]) -> Files:
    lang, place = press.lang, location.place
    metres = float(place.hilal_observer.elevation_m)
    basis = lang.t("hilal.rukyat.at_sea_level")
    if metres:
        basis = f"{lang.t('hilal.rukyat.height', metres=lang.number(metres))} {lang.t('hilal.place.tested')}"
    shared = {
        "year": year,
        "basis": basis,
        "form": [
            (lang.t(f"hilal.rukyat.form.{name}"), lang.t(f"hilal.rukyat.form.{choice}") if choice else "")
            for name in _FORM
            for choice in [_CHOICES.get(name)]
        ],
    }
    files: Files = {}
    for row, sheet in zip(rows, field_sheets(press, place, rows), strict=True):
        month, before = row.start.month, row.start.month - 1
        files |= press.place_page(
            location,
            urls.rukyat(location.slug, year, month),
            "site/hilal/rukyat.html",
            title=lang.t("hilal.rukyat.title", month=row.start.name),
            description=lang.t("hilal.rukyat.description", place=place.name),
            row=row,
            evening=day_text(lang, sheet.evenings[0].figures.date),
            hijri=lang.hijri(before.year, before.month, 29),
            sheet=sheet,
            figure=horizon_diagram(press, sheet.evenings),
            rows_in_a_table=ceil(len(sheet.minutes) / (2 if len(sheet.minutes) <= _SHORT_PATH else 4)),
            **shared,
        )
    return files


def worked_row(rows: Sequence[HilalRow]) -> HilalRow | None:
    """Return the month whose crescent is worked step by step: Ramadan, or else the first with a sunset."""
    workable = [row for row in rows if row.deciding.figures.sunset]
    return min(workable, key=lambda row: row.start.month.month != RAMADAN, default=None)


def steps_page(press: Press, location: Location, year: int, row: HilalRow) -> Files:
    lang, place, evening = press.lang, location.place, row.deciding.figures.date
    born_s = conjunction_s(press.sky, row.start.month)
    return press.place_page(
        location,
        urls.hilal_steps(location.slug, year),
        "site/hilal/steps.html",
        title=lang.t("hilal.worked.title", month=row.start.name),
        description=lang.t("hilal.worked.description", month=row.start.name, place=place.name),
        year=year,
        evening=evening,
        passages=write_steps(
            lang, hilal_steps(press.sky, place.hilal_observer, place.clock, born_s, evening) or ()
        ),
    )
