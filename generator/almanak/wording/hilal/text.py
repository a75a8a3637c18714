"""The crescent's quantities as text, for pages, books and commands."""

from collections.abc import Callable, Sequence
from datetime import datetime

from almanak.falak.clock import Clock
from almanak.lookup.hilal import SEA_LEVEL_QUANTITIES, HilalEvening
from almanak.places.place import Place
from almanak.wording.language import Language
from almanak.wording.notation import NO_EVENT, SHIFT_SIGNS

QUANTITIES = (
    "sunset", "moonset", "lag_minutes", "age_hours",
    "altitude_geocentric_deg", "altitude_topocentric_deg", "altitude_apparent_deg", "altitude_mari_deg",
    "elongation_geocentric_deg", "elongation_topocentric_deg",
    "sun_azimuth_deg", "moon_azimuth_deg", "azimuth_difference_deg",
    "illumination_percent", "width_arcmin", "tilt_deg", "yallop_zone", "odeh_zone",
)  # fmt: skip
"""These are fields of `HilalEvening`. Each has a label under `hilal.quantities`."""
_AT_SEA_LEVEL = dict(
    zip(("altitude_apparent_deg", "elongation_geocentric_deg"), SEA_LEVEL_QUANTITIES, strict=True)
)


def with_sea_level(place: Place, names: Sequence[str] = QUANTITIES) -> list[str]:
    """Return the quantities to show for a place.

    Where a height delays its sunset, each quantity that MABIMS tests is followed by its value at sea level.
    """
    beside = _AT_SEA_LEVEL if place.hilal_observer.elevation_m else {}
    return [each for name in names for each in (name, beside.get(name)) if each]


def evening_cells(lang: Language, evening: HilalEvening, *, decimal: bool = False) -> dict[str, str]:
    """Write every quantity of an evening. Angles are to the arc-second, or with `decimal` to 0.01°."""
    cells = {name: quantity_text(lang, name, getattr(evening, name), decimal=decimal) for name in QUANTITIES}
    for name, level in _AT_SEA_LEVEL.items():
        same = (value := getattr(evening, level)) == getattr(evening, name)
        cells[level] = cells[name] if same else quantity_text(lang, level, value, decimal=decimal)
    for name, at in (("sunset", evening.sunset), ("moonset", evening.moonset)):
        if at:
            cells[name] += SHIFT_SIGNS.get((at.date() - evening.date).days, "")
    return cells


def quantity_text(
    lang: Language, name: str, value: float | datetime | str | None, *, decimal: bool = False
) -> str:
    if value is None or isinstance(value, str):
        return value or NO_EVENT
    if isinstance(value, datetime):
        return lang.hms(value)
    if name in _WRITERS:
        return _WRITERS[name](lang, value)
    plus = name == "azimuth_difference_deg"
    return lang.degrees(value, plus=plus) if decimal else lang.dms(value, plus=plus)


def instant_text(lang: Language, clock: Clock, time_s: float, *, short: bool = False) -> str:
    """Write an instant as Sabtu, 6 Februari 2027, 22:56:08 WIB."""
    at = clock.datetime(round(time_s))
    day = lang.date(at.date(), weekday=not short, short=short, year=not short)
    return f"{day}, {lang.hms(at)} {clock.abbreviation(time_s)}"


_WRITERS: dict[str, Callable[[Language, float], str]] = {
    "lag_minutes": lambda lang, minutes: lang.span(minutes * 60),
    "age_hours": lambda lang, hours: lang.span(hours * 3600),
    "illumination_percent": lambda lang, percent: lang.number(percent, 2) + "%",
    "width_arcmin": lambda lang, arcmin: lang.number(arcmin, 2) + "′",
    "tilt_deg": lambda lang, degrees: lang.degrees(degrees, 0, plus=True),
}
