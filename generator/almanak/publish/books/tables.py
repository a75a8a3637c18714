"""The pocket book's short tables, in which each row has a label and then figures."""

from collections.abc import Sequence
from dataclasses import dataclass

from almanak.places.place import Place
from almanak.publish.books.former import TableAsLines
from almanak.publish.books.row import BookRow
from almanak.wording.eclipses import ViewRow
from almanak.wording.hilal.rows import HilalRow
from almanak.wording.hilal.text import with_sea_level
from almanak.wording.language import Language
from almanak.wording.qibla import ModelRow
from almanak.wording.rashd.text import TransitRow

_EVENING_COLUMNS = {
    "sunset": "sunset",
    "lag": "lag_minutes",
    "altitude": "altitude_apparent_deg",
    "elongation": "elongation_geocentric_deg",
    "difference": "azimuth_difference_deg",
}
_QUANTITIES = (
    "sunset", "moonset", "age_hours", "altitude_geocentric_deg", "altitude_apparent_deg", "altitude_mari_deg",
    "elongation_geocentric_deg", "elongation_topocentric_deg", "moon_azimuth_deg",
)  # fmt: skip


@dataclass(frozen=True)
class BookTable(TableAsLines):
    head: BookRow
    rows: Sequence[BookRow]
    widths_percent: Sequence[float]
    """Each column of figures gets this share of the table's width. The labels get the rest."""


def evening_table(lang: Language, row: HilalRow) -> BookTable:
    head = BookRow(
        lang.t("calendar.columns.evening"), [lang.t(f"books.hilal.{key}") for key in _EVENING_COLUMNS]
    )
    rows = [
        BookRow(each.day, [each.cells[name] for name in _EVENING_COLUMNS.values()]) for each in row.evenings
    ]
    return BookTable(head, rows, (14.5, 17.5, 17.5, 18, 18.5))


def crescent_table(lang: Language, row: HilalRow, place: Place) -> BookTable:
    """Return all of one lunation's figures, with a row for each quantity and a column for each evening."""
    head = BookRow(lang.t("hilal.place.at_sunset"), [evening.day for evening in row.evenings])
    rows = [
        BookRow(lang.t(f"hilal.quantities.{name}"), [evening.cells[name] for evening in row.evenings])
        for name in with_sea_level(place, _QUANTITIES)
    ]
    return BookTable(head, rows, (22, 24))


def model_table(lang: Language, azimuth_head: str, models: Sequence[ModelRow]) -> BookTable:
    """Return the qibla by each model of the Earth, with the chosen model marked."""
    heads = [azimuth_head, lang.t("qibla.models.difference"), lang.t("qibla.models.miss")]
    rows = [
        BookRow(each.name.capitalize(), [each.angles[0], each.difference, each.miss], each.chosen)
        for each in models
    ]
    return BookTable(BookRow(lang.t("qibla.models.model"), heads), rows, (26, 24, 23))


def transit_table(lang: Language, transits: Sequence[TransitRow]) -> BookTable:
    """Return the Sun's passes over the Ka'bah and its antipode, with those that the place can use marked."""
    heads = [lang.t(f"rashd.{name}") for name in ("time", "over", "altitude", "error")]
    rows = [
        BookRow(each.date, [each.time, each.kind, each.altitude, each.error], each.usable)
        for each in transits
    ]
    return BookTable(BookRow(lang.t("rashd.dates"), heads), rows, (25, 16, 23, 12))


def contact_table(lang: Language, view: ViewRow) -> BookTable:
    """Return an eclipse's contacts, with the peak marked. A contact that cannot be seen says so."""
    heads = [view.zone, lang.t("eclipses.altitude"), lang.t("eclipses.azimuth")]
    rows = [
        BookRow(
            each.label if each.above_horizon else f"{each.label}, {lang.t('eclipses.below_horizon')}",
            [each.time, each.altitude, each.azimuth],
            each.peak,
        )
        for each in view.contacts
    ]
    return BookTable(BookRow(lang.t("eclipses.stage"), heads), rows, (16, 14, 14))
