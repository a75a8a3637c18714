"""The hourly ephemeris as text, to the precision that Kemenag prints."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, fields
from datetime import date
from typing import NamedTuple

from almanak.falak.clock import days_from
from almanak.falak.hourly import hourly
from almanak.lookup.ephemeris import EphemerisMoon, EphemerisSun
from almanak.sky.angles import Floats
from almanak.sky.ephemeris import Sky
from almanak.wording.language import Language


class HourlyColumn(NamedTuple):
    name: str
    short: str


@dataclass(frozen=True)
class HourlyTable:
    title: str
    columns: tuple[HourlyColumn, ...]
    rows: list[tuple[str, ...]]
    """There is a row for each hour from 0 to 24, which starts with that hour."""


@dataclass(frozen=True)
class HourlyDay:
    day: date
    date: str
    tables: tuple[HourlyTable, ...]


def _direction(lang: Language, angle_deg: float) -> str:
    """Write an angle from 0° to 360°. One that rounds up to 360° is written as 0°."""
    return lang.dms(round(angle_deg * 3600) % (360 * 3600) / 3600)


def _semidiameter(lang: Language, arcsec: float) -> str:
    return lang.dms(arcsec / 3600, 2).removeprefix("0°")


_WRITERS: dict[str, Callable[[Language, float], str]] = {
    "ecliptic_longitude_deg": _direction,
    "ecliptic_latitude_arcsec": lambda lang, arcsec: lang.number(arcsec, 2) + "″",
    "longitude_deg": _direction,
    "latitude_deg": Language.dms,
    "right_ascension_deg": _direction,
    "declination_deg": Language.dms,
    "distance_au": lambda lang, au: lang.number(au, 7),
    "horizontal_parallax_deg": Language.dms,
    "semidiameter_arcsec": _semidiameter,
    "obliquity_deg": Language.dms,
    "equation_of_time_s": Language.span,
    "bright_limb_angle_deg": _direction,
    "illuminated_fraction": lambda lang, share: lang.number(share, 5),
}
_HOURS = [str(hour) for hour in range(25)]


def days(lang: Language, sky: Sky, first: date, last: date) -> Iterator[HourlyDay]:
    figures = hourly(sky, first, last)
    bodies = [
        (lang.t(f"ephemeris.{body}.title"), _columns(lang, body, values), _texts(lang, values))
        for body, values in (("sun", figures.sun), ("moon", figures.moon))
    ]
    for number, day in enumerate(days_from(first, last)):
        hours = slice(24 * number, 24 * number + 25)
        tables = (
            HourlyTable(title, columns, list(zip(_HOURS, *(text[hours] for text in texts), strict=True)))
            for title, columns, texts in bodies
        )
        yield HourlyDay(day, lang.date(day, weekday=True), tuple(tables))


def _columns(lang: Language, body: str, values: dict[str, Floats]) -> tuple[HourlyColumn, ...]:
    keys = ("ephemeris.hour", *(f"ephemeris.{body}.{key}" for key in values))
    return tuple(HourlyColumn(lang.t(f"{key}.name"), lang.t(f"{key}.short")) for key in keys)


def _texts(lang: Language, values: dict[str, Floats]) -> list[list[str]]:
    return [[_WRITERS[key](lang, value) for value in column.tolist()] for key, column in values.items()]


def meanings(lang: Language) -> list[tuple[str, list[tuple[str, str]]]]:
    """Return the title of the Sun's table and of the Moon's, each with its columns' names and meanings."""
    return [
        (
            lang.t(f"ephemeris.{body}.title"),
            [
                (lang.t(f"ephemeris.{body}.{key}.name"), lang.t(f"ephemeris.{body}.{key}.meaning"))
                for key in (field.name for field in fields(columns))
            ],
        )
        for body, columns in (("sun", EphemerisSun), ("moon", EphemerisMoon))
    ]
