"""The qibla on a magnetic compass."""

from calendar import isleap
from dataclasses import dataclass
from datetime import date
from functools import cache
from importlib import import_module

from pygeomag import GeoMag

from almanak.sky.angles import wrap_360
from almanak.sky.position import Observer

_EDITIONS = {2010: "2010", 2015: "2015v2", 2020: "2020", 2025: "2025"}
_EDITION_YEARS = 5
MODEL_YEARS = range(min(_EDITIONS), max(_EDITIONS) + _EDITION_YEARS)
GIVEN = "given"


@dataclass(frozen=True)
class Compass:
    declination_deg: float
    """The needle points this far east of true north."""
    source: str
    """The source is the World Magnetic Model's edition, such as `WMM2025`, or `given`."""
    bearing_deg: float
    """The qibla lies this far clockwise from the needle."""
    needle_400: float
    """On a prayer-mat compass of 400 units, this number is under the needle when 0 points to the qibla."""
    weak_field: bool
    """This says whether the place is so near a magnetic pole that no compass can be trusted."""


def compass_with(
    qibla_deg: float, declination_deg: float, source: str = GIVEN, weak: bool = False
) -> Compass:
    """Return the compass's readings for a magnetic declination that is already known."""
    bearing_deg = float(wrap_360(qibla_deg - declination_deg))
    return Compass(declination_deg, source, bearing_deg, float(wrap_360(-bearing_deg)) * 400 / 360, weak)


def compass_on(qibla_deg: float, observer: Observer, day: date) -> Compass | None:
    """Return the compass's readings on a day, by the World Magnetic Model.

    Outside the model's years this is None, since the field's drift cannot be foretold.
    """
    if day.year not in MODEL_YEARS:
        return None
    edition = _EDITIONS[day.year - day.year % _EDITION_YEARS]
    field = _model(edition).calculate(
        glat=float(observer.latitude_deg),
        glon=float(observer.longitude_deg),
        alt=float(observer.elevation_m) / 1000,
        time=day.year + (day.timetuple().tm_yday - 1) / (365 + isleap(day.year)),
    )
    return compass_with(qibla_deg, field.d, f"WMM{edition}", field.in_caution_zone or field.in_blackout_zone)


@cache
def _model(edition: str) -> GeoMag:
    return GeoMag(coefficients_data=getattr(import_module(f"pygeomag.wmm.wmm_{edition}"), f"WMM_{edition}"))
