"""The pocket book's short tables, as lines whose figures are spaced flush right."""

from collections.abc import Iterable, Sequence

from almanak.publish.books.lines import Line, Lines
from almanak.publish.books.ruler import PAD, flush_right
from almanak.wording.eclipses import ViewRow
from almanak.wording.hilal.rows import EveningRow, HilalRow
from almanak.wording.language import Language
from almanak.wording.qibla import ModelRow
from almanak.wording.rashd.text import TransitRow

# The right edges of the columns of figures.
_EVENING_EDGES_EM = (9.6, 15.6, 21.3, 27.0, 32.7)
_CRESCENT_EDGES_EM = (24.5, 32.7)
_MODEL_EDGES_EM = (17.5, 25.5, 32.7)
_TRANSIT_EDGES_EM = (15.6, 21.7, 27.9, 32.7)
_CONTACT_EDGES_EM = (23.7, 28.2, 32.7)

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


def evening_heads(lang: Language) -> str:
    names = (lang.t(f"books.hilal.{name}") for name in _EVENING_COLUMNS)
    return flush_right(names, _EVENING_EDGES_EM, lang.t("calendar.columns.evening"), bold=True)


def evening_lines(evenings: Sequence[EveningRow]) -> str:
    return "\n".join(
        flush_right(
            (evening.cells[name] for name in _EVENING_COLUMNS.values()),
            _EVENING_EDGES_EM,
            PAD * (evening.figures.date.day < 10) + evening.day,
        )
        for evening in evenings
    )


def crescent_lines(lang: Language, row: HilalRow) -> Lines:
    """A line for each quantity, and a column for each evening."""
    heads = [lang.t("hilal.place.at_sunset"), *(evening.day for evening in row.evenings)]
    cells = (
        ([lang.t(f"hilal.quantities.{name}"), *(evening.cells[name] for evening in row.evenings)], False)
        for name in _QUANTITIES
    )
    return _figures(heads, cells, _CRESCENT_EDGES_EM)


def model_lines(lang: Language, azimuth_head: str, rows: Sequence[ModelRow]) -> Lines:
    heads = [
        lang.t("qibla.models.model"),
        azimuth_head,
        lang.t("qibla.models.difference"),
        lang.t("qibla.models.miss"),
    ]
    cells = (([row.name.capitalize(), row.angles[0], row.difference, row.miss], row.chosen) for row in rows)
    return _figures(heads, cells, _MODEL_EDGES_EM)


def transit_lines(lang: Language, rows: Sequence[TransitRow]) -> Lines:
    heads = [lang.t(f"rashd.{name}") for name in ("dates", "time", "over", "altitude", "error")]
    cells = (([row.date, row.time, row.kind, row.altitude, row.error], row.usable) for row in rows)
    return _figures(heads, cells, _TRANSIT_EDGES_EM)


def contact_lines(lang: Language, view: ViewRow) -> Lines:
    """The peak is picked out, and a contact that cannot be seen says so."""
    heads = [lang.t("eclipses.stage"), view.zone, lang.t("eclipses.altitude"), lang.t("eclipses.azimuth")]
    below = f", {lang.t('eclipses.below_horizon')}"
    cells = (
        ([each.label + below * (not each.above_horizon), each.time, each.altitude, each.azimuth], each.peak)
        for each in view.contacts
    )
    return _figures(heads, cells, _CONTACT_EDGES_EM)


def _figures(heads: list[str], rows: Iterable[tuple[list[str], bool]], edges_em: Sequence[float]) -> Lines:
    """Each row is a label and its figures, and whether it is marked."""
    lines = [
        Line(flush_right(cells, edges_em, label, bold=marked), marked) for (label, *cells), marked in rows
    ]
    return Lines(flush_right(heads[1:], edges_em, heads[0], bold=True), lines)
