"""What each instrument needs, at one moment or over a span of time; and a position from the noon Sun."""

import math
from dataclasses import dataclass, field, replace
from datetime import date, datetime, time, timedelta

import numpy as np

from almanak.errors import InputError, unknown
from almanak.falak.qibla import QiblaSettings
from almanak.falak.rashd.daily import excess_deg
from almanak.falak.survey.compass import Compass, compass_on, compass_with
from almanak.falak.survey.gnomon import noon_position_deg
from almanak.falak.survey.sighting import sight_sun
from almanak.falak.survey.tape import (
    BASELINE_CM,
    ROW_LENGTH_M,
    RowCorrection,
    ShadowTriangle,
    Triangle,
    correct_rows,
    shadow_triangle,
    triangles,
)
from almanak.lookup.qibla import required_azimuth_deg
from almanak.lookup.qibla_settings import NameOrPair, qibla_settings
from almanak.messages import _
from almanak.parsing.dates import localize
from almanak.places.place import Place
from almanak.places.points import as_place
from almanak.sky.angles import Floats, arctan2_deg
from almanak.sky.ephemeris import open_sky


@dataclass(frozen=True)
class Equipment:
    magnetic_declination_deg: float | None = None
    baseline_cm: float = BASELINE_CM
    rows_azimuth_deg: float | None = None
    row_length_m: float = ROW_LENGTH_M

    def __post_init__(self) -> None:
        _require_length(_("the baseline"), self.baseline_cm)
        _require_length(_("a row's length"), self.row_length_m)
        if not -180 <= (declination_deg := self.magnetic_declination_deg or 0) <= 180:
            raise InputError(
                _(
                    "the magnetic declination {declination_deg} is outside -180..180. East is positive.",
                    declination_deg=f"{declination_deg:g}",
                )
            )
        if not 0 <= (rows_deg := self.rows_azimuth_deg or 0) <= 360:
            raise InputError(
                _(
                    "the rows' azimuth {rows_deg} is outside 0..360. Count clockwise from north.",
                    rows_deg=f"{rows_deg:g}",
                )
            )


@dataclass(frozen=True)
class Sighting:
    """A sighting is of the Sun's centre, without refraction. Turns are clockwise from the Sun."""

    time: datetime
    azimuth_deg: float
    altitude_deg: float
    shadow_azimuth_deg: float
    """This is the azimuth of an upright stick's shadow, which the mizwala calls the *mizwah*."""
    turn_to_north_deg: float
    turn_to_qibla_deg: float
    """This is the turn from the Sun to the qibla, for the theodolite and the istiwa'aini."""
    sun_up: bool
    poor: bool
    """A sighting is poor if the Sun is above 75° or below 5°."""
    shadow_triangle: ShadowTriangle | None = field(default=None, kw_only=True)
    """The triangle is None if the Sun is down, or the shadow is within 5° of square to the qibla."""


@dataclass(frozen=True)
class Layout:
    """These figures for a compass and a tape do not depend on the Sun."""

    qibla_azimuth_deg: float
    compass: Compass | None
    """The compass is None outside the years of the World Magnetic Model, unless a declination is given."""
    triangles: tuple[Triangle, ...]
    rows: RowCorrection | None
    """The rows' correction is None unless their azimuth is given."""


@dataclass(frozen=True)
class SunReading(Layout, Sighting):
    """A reading is the Sun at one moment, together with the figures for a compass and a tape."""


@dataclass(frozen=True)
class Survey(Layout):
    """A survey gives the Sun through a span of time, with the figures for a compass and a tape."""

    sightings: tuple[Sighting, ...]


@dataclass(frozen=True)
class NoonFix:
    latitude_deg: float
    longitude_deg: float
    sun_declination_deg: float
    equation_of_time_s: float


def sun(
    place: Place | str,
    at: datetime,
    *,
    magnetic_declination_deg: float | None = None,
    baseline_cm: float = BASELINE_CM,
    rows_azimuth_deg: float | None = None,
    row_length_m: float = ROW_LENGTH_M,
    model: str = "ellipsoid",
    kaaba: NameOrPair = "hambali",
    ellipsoid: NameOrPair = "wgs84",
) -> SunReading:
    """Return the Sun at one moment, and what each instrument needs. A naive `at` is by the place's clocks."""
    place = as_place(place)
    equipment = Equipment(magnetic_declination_deg, baseline_cm, rows_azimuth_deg, row_length_m)
    return read_sun(place, at, qibla_settings(model, kaaba, ellipsoid), equipment)


def survey(
    place: Place | str,
    day: date,
    start: time = time(7),
    end: time = time(17),
    step: timedelta = timedelta(minutes=10),
    *,
    magnetic_declination_deg: float | None = None,
    baseline_cm: float = BASELINE_CM,
    rows_azimuth_deg: float | None = None,
    row_length_m: float = ROW_LENGTH_M,
    model: str = "ellipsoid",
    kaaba: NameOrPair = "hambali",
    ellipsoid: NameOrPair = "wgs84",
) -> Survey:
    """Return the figures of `sun` at every `step` from `start` to `end`, by the place's clocks."""
    place = as_place(place)
    equipment = Equipment(magnetic_declination_deg, baseline_cm, rows_azimuth_deg, row_length_m)
    return field_sheet(place, day, start, end, step, qibla_settings(model, kaaba, ellipsoid), equipment)


def locate(
    at: datetime,
    stick: float | None = None,
    shadow: float | None = None,
    points: str = "",
    *,
    altitude_deg: float | None = None,
) -> NoonFix:
    """Find where a stick stands from the length of its shortest shadow, at `at`, to `north` or `south`.

    `at` needs a time zone. `stick` and `shadow` are in any one unit. In their place, give `altitude_deg`:
    the altitude of the Sun's centre at its transit, as a theodolite reads it.
    """
    if at.tzinfo is None:
        raise InputError(
            _('the time needs its zone, since the longitude depends on it: "2027-01-15 11:48 WIB".')
        )
    if points not in ("north", "south"):
        raise unknown(_("side"), points, ("north", "south"))
    seen_deg = _noon_altitude_deg(stick, shadow, altitude_deg)
    sky = open_sky()
    sky.require_year(at.year)
    position_deg = noon_position_deg(sky, at.timestamp(), seen_deg, "north" if points == "north" else "south")
    overhead = sky.sun(at.timestamp())
    return NoonFix(*position_deg, float(overhead.declination_deg), float(overhead.equation_of_time_s))


def read_sun(place: Place, at: datetime, settings: QiblaSettings, equipment: Equipment) -> SunReading:
    open_sky().require_year(at.year)
    at = localize(at, place.clock)
    layout = lay_out(place, at.date(), settings, equipment)
    (sighting,) = _sightings(place, np.array([at.timestamp()]), layout.qibla_azimuth_deg)
    return SunReading(**vars(sighting), **vars(layout))


def field_sheet(
    place: Place,
    day: date,
    start: time,
    end: time,
    step: timedelta,
    settings: QiblaSettings,
    equipment: Equipment,
) -> Survey:
    open_sky().require_year(day.year)
    if end < start:
        raise InputError(
            _(
                "the end, {end}, is before the start, {start}. Give two times of one day.",
                end=f"{end:%H:%M}",
                start=f"{start:%H:%M}",
            )
        )
    if step < timedelta(seconds=1):
        raise InputError(_("the step is under a second. Give a longer one, such as 10 minutes."))
    layout = lay_out(place, day, settings, equipment)
    start_s, end_s = (localize(datetime.combine(day, at), place.clock).timestamp() for at in (start, end))
    time_s = start_s + step.total_seconds() * np.arange((end_s - start_s) // step.total_seconds() + 1)
    return Survey(**vars(layout), sightings=_sightings(place, time_s, layout.qibla_azimuth_deg))


def lay_out(place: Place, day: date, settings: QiblaSettings, equipment: Equipment) -> Layout:
    qibla_deg, rows_deg = required_azimuth_deg(place, settings), equipment.rows_azimuth_deg
    if equipment.magnetic_declination_deg is None:
        compass = compass_on(qibla_deg, place.observer, day)
    else:
        compass = compass_with(qibla_deg, equipment.magnetic_declination_deg)
    magnetic = triangles(compass.bearing_deg, "magnetic", equipment.baseline_cm) if compass else []
    return Layout(
        qibla_deg,
        compass,
        (*triangles(qibla_deg, "true", equipment.baseline_cm), *magnetic),
        None if rows_deg is None else correct_rows(qibla_deg, rows_deg, equipment.row_length_m),
    )


def _noon_altitude_deg(stick: float | None, shadow: float | None, altitude_deg: float | None) -> float:
    if altitude_deg is not None and stick is None and shadow is None:
        if not 0 < altitude_deg <= 90:
            raise InputError(
                _(
                    "the altitude {altitude_deg} is outside 0..90. Count up from the horizon: if the "
                    "theodolite reads from the zenith, take its reading from 90°.",
                    altitude_deg=f"{altitude_deg:g}",
                )
            )
        return altitude_deg
    if altitude_deg is not None or stick is None or shadow is None:
        raise InputError(
            _("give either the stick's height and the shadow's length, or the Sun's altitude alone.")
        )
    _require_length(_("the stick's height"), stick)
    if not 0 <= shadow < math.inf:
        raise InputError(
            _(
                "the shadow's length is {shadow}. Give 0 or more; its side is given apart.",
                shadow=f"{shadow:g}",
            )
        )
    return float(arctan2_deg(stick, shadow))


def _require_length(what: str, length: float) -> None:
    if not 0 < length < math.inf:
        raise InputError(_("{what} is {length}. Give a length above 0.", what=what, length=f"{length:g}"))


def _sightings(place: Place, time_s: Floats, qibla_deg: float) -> tuple[Sighting, ...]:
    seen = sight_sun(open_sky(), place.observer, time_s, qibla_deg)
    columns = (
        seen.azimuth_deg,
        seen.altitude_deg,
        seen.shadow_azimuth_deg,
        seen.turn_to_north_deg,
        seen.turn_to_qibla_deg,
        seen.altitude_deg > 0,
        excess_deg(seen.altitude_deg) > 0,
    )
    times = map(place.clock.datetime, time_s.tolist())
    return tuple(
        replace(each, shadow_triangle=shadow_triangle(qibla_deg, each.shadow_azimuth_deg))
        if each.sun_up
        else each
        for each in map(Sighting, times, *(column.tolist() for column in columns))
    )
