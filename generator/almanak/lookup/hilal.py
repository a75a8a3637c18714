from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from math import isnan

import numpy as np

from almanak.errors import InputError
from almanak.falak.hijri_month import HijriMonth
from almanak.falak.hilal.conjunction import conjunction_s, require_month
from almanak.falak.hilal.evening import Sunset
from almanak.falak.hilal.visibility import ODEH, YALLOP, visibility
from almanak.messages import _
from almanak.places.place import Place
from almanak.places.points import as_place
from almanak.sky.ephemeris import Sky, open_sky
from almanak.sky.position import Observer


@dataclass(frozen=True)
class HilalEvening:
    """This is the crescent at sunset. Azimuths, illumination, width and tilt are topocentric."""

    date: date
    sunset: datetime | None
    moonset: datetime | None
    lag_minutes: float | None
    age_hours: float | None
    altitude_geocentric_deg: float | None
    altitude_topocentric_deg: float | None
    altitude_apparent_deg: float | None
    altitude_mari_deg: float | None
    elongation_geocentric_deg: float | None
    elongation_topocentric_deg: float | None
    sun_azimuth_deg: float | None
    moon_azimuth_deg: float | None
    azimuth_difference_deg: float | None
    illumination_percent: float | None
    width_arcmin: float | None
    tilt_deg: float | None
    yallop_q: float | None
    yallop_zone: str | None
    odeh_v: float | None
    odeh_zone: str | None
    altitude_sea_level_deg: float | None = None
    """MABIMS tests this apparent altitude at the sunset of sea level, whatever the place's elevation."""
    elongation_sea_level_deg: float | None = None
    """This is the geocentric elongation at the sunset of sea level."""


@dataclass(frozen=True)
class Hilal:
    year: int
    month: int
    conjunction: datetime
    evenings: tuple[HilalEvening, ...]
    """These are the local evening of conjunction, and the next."""


SEA_LEVEL_QUANTITIES = ("altitude_sea_level_deg", "elongation_sea_level_deg")
_MEASURES = [
    name
    for name in HilalEvening.__annotations__
    if name.endswith(("deg", "minutes", "hours", "percent", "arcmin")) and "sea_level" not in name
]


def hilal(place: Place | str, year: int, month: int) -> Hilal:
    """Return the crescent that opens a month of a Hijri year."""
    if not 1 <= month <= 12:
        raise InputError(_("there is no month {month}. Months run from 1 to 12.", month=month))
    sky, opened = open_sky(), HijriMonth(year, month)
    require_month(sky, opened)
    place = as_place(place)
    born = place.clock.datetime(conjunction_s(sky, opened))
    occasions = [(place, opened, born.date() + timedelta(days)) for days in (0, 1)]
    return Hilal(year, month, born, tuple(hilal_evenings(sky, occasions)))


def hilal_evenings(sky: Sky, occasions: Sequence[tuple[Place, HijriMonth, date]]) -> list[HilalEvening]:
    """Return the crescent for each place, month and local date, all computed in one pass."""
    latitude_deg, longitude_deg, elevation_m, noon_s, born_s = np.array([
        (place.latitude_deg, place.longitude_deg, place.hilal_observer.elevation_m,
         place.clock.instant_s(day, time(12)), conjunction_s(sky, month))
        for place, month, day in occasions
    ]).T  # fmt: skip
    sunset = Sunset(sky, Observer(latitude_deg, longitude_deg, elevation_m), noon_s, born_s)
    level = (
        Sunset(sky, Observer(latitude_deg, longitude_deg), noon_s, born_s) if elevation_m.any() else sunset
    )
    seen = visibility(sunset)
    table = np.array([
        sunset.sunset_s, sunset.moonset_s, seen.score(YALLOP), seen.score(ODEH),
        *(getattr(sunset, name) for name in _MEASURES),
        level.altitude_apparent_deg, level.elongation_geocentric_deg,
    ]).T.tolist()  # fmt: skip
    return [
        HilalEvening(
            date=day,
            sunset=None if isnan(sunset_s) else place.clock.datetime(sunset_s),
            moonset=None if isnan(moonset_s) else place.clock.datetime(moonset_s),
            yallop_q=_known(q),
            yallop_zone=YALLOP.zone(q),
            odeh_v=_known(v),
            odeh_zone=ODEH.zone(v),
            **dict(zip((*_MEASURES, *SEA_LEVEL_QUANTITIES), map(_known, measures), strict=True)),
        )
        for (place, _, day), (sunset_s, moonset_s, q, v, *measures) in zip(occasions, table, strict=True)
    ]


def _known(value: float) -> float | None:
    return None if isnan(value) else value
