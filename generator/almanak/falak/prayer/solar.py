"""When the Sun reaches each of a method's altitudes, for a run of days at one place.

A day here is a solar day: number n has its mean noon at 12:00 UT of day n, less the longitude.
"""

from dataclasses import dataclass
from functools import lru_cache
from math import cos, radians, sin, tau

import numpy as np
from numpy.typing import NDArray

from almanak.falak.clock import Clock
from almanak.falak.prayer.daily_sun import SIDES, HeldSun, daily_sun
from almanak.falak.prayer.methods import Method
from almanak.falak.prayer.times import ASR, DAY_TIMES, DHUHR, ROWS, TIMES
from almanak.sky.angles import (
    Floats,
    Numbers,
    arccos_deg,
    arcsin_deg,
    arctan_deg,
    cos_deg,
    floats,
    sin_deg,
    tan_deg,
)
from almanak.sky.ephemeris import Sky
from almanak.sky.events import meridian_time, root_between
from almanak.sky.position import Observer
from almanak.sky.units import DAY_S, SECONDS_PER_DEGREE

_TROPICS_DEG = 15
# A last step shorter than this, away from grazing, leaves an error under 0.04 s.
_SETTLED_DAYS = 5 / DAY_S
_GRAZING_COSINE = 0.97


@dataclass(frozen=True)
class Station:
    """A station is the point that times are worked out for, with the clock that is kept there."""

    latitude_deg: float
    longitude_deg: float
    clock: Clock

    def mean_noon_s(self, days: Numbers) -> Floats:
        return np.array(days, dtype=np.float64) * DAY_S + (
            DAY_S / 2 - self.longitude_deg * SECONDS_PER_DEGREE
        )

    def clock_noon_s(self, days: Numbers) -> Floats:
        """Return the 12:00 by the clock that is nearest each solar day's noon."""
        noon_s = self.mean_noon_s(days)
        return noon_s + (DAY_S / 2 - self.clock.wall_s(noon_s) % DAY_S)


def asr_altitude_deg(latitude_deg: Numbers, declination_deg: Numbers, shadow_ratio: float) -> Floats:
    """Return the Sun's altitude when a shadow has grown by `shadow_ratio` heights since noon."""
    zenith_distance_deg = np.abs(floats(latitude_deg) - declination_deg)
    return arctan_deg(1 / (shadow_ratio + tan_deg(np.minimum(zenith_distance_deg, 90))))


def hour_angle_deg(altitude_deg: Numbers, latitude_deg: Numbers, declination_deg: Numbers) -> Floats:
    """Return the hour angle at which the Sun has an altitude, or NaN if it never has."""
    return arccos_deg(
        (sin_deg(altitude_deg) - sin_deg(latitude_deg) * sin_deg(declination_deg))
        / (cos_deg(latitude_deg) * cos_deg(declination_deg))
    )


def altitudes_deg(method: Method) -> dict[int, float]:
    """Return the fixed altitudes by row, with NaN where the method has none, as for a fixed Isha."""
    figures = {row: method.figure(row) for row, time in enumerate(DAY_TIMES) if time.rule == "altitude"}
    return {row: np.nan if figure is None else figure for row, figure in figures.items()}


def solar_times(sky: Sky, station: Station, method: Method, days: range) -> Floats:
    """Return a row for each of `TIMES` and a column for each day.

    A time is NaN if it does not happen, or if it is counted from another time and not from the Sun.
    """
    sun_at = method.sun
    if sun_at.held_at == "noon":
        held = HeldSun.read(sky, days, station.clock_noon_s(np.array(days, dtype=np.float64)))
    else:
        held = daily_sun(sky, days).at_0h
    sin_altitude = sin_deg(_altitude_column_deg(method)).repeat(len(days), axis=1)
    with np.errstate(invalid="ignore", divide="ignore"):
        if sun_at.held_shadow:
            sin_altitude[ASR] = _sin_asr_altitude(station, method, held.sin_declination, held.cos_declination)
        if len(sun_at.held_times) == len(TIMES):
            times_s = np.empty_like(sin_altitude)
        else:
            times_s = _with_moving_sun(sky, station, method, days, sin_altitude)
        for name in sun_at.held_times:
            times_s[ROWS[name]] = _with_held_sun(station, held, ROWS[name], sin_altitude[ROWS[name]])
    return times_s


@lru_cache(maxsize=64)
def _altitude_column_deg(method: Method) -> Floats:
    fixed = altitudes_deg(method)
    return np.array([fixed.get(row, np.nan) for row in range(len(TIMES))])[:, None]


@lru_cache(maxsize=64)
def _rows_without_altitude(method: Method) -> list[int]:
    """Return the rows of the transit, and of the times that are counted from another time."""
    return [row for row in np.flatnonzero(np.isnan(_altitude_column_deg(method))).tolist() if row != ASR]


def _sin_and_cos_latitude(station: Station) -> tuple[float, float]:
    return sin(radians(station.latitude_deg)), cos(radians(station.latitude_deg))


def _sin_asr_altitude(
    station: Station, method: Method, sin_declination: Floats, cos_declination: Floats
) -> Floats:
    """Return the sine of `asr_altitude_deg`, without the cost of any trigonometry on arrays."""
    sin_latitude, cos_latitude = _sin_and_cos_latitude(station)
    across = np.abs(sin_latitude * cos_declination - cos_latitude * sin_declination)
    upward = np.maximum(cos_latitude * cos_declination + sin_latitude * sin_declination, 0)
    shadow = method.asr_shadow_ratio + across / upward
    return 1 / np.sqrt(1 + shadow * shadow)


def _with_held_sun(station: Station, sun: HeldSun, row: int, sin_altitude: Floats) -> Floats:
    """Return one time of each day by the books' formula, with δ and e read once."""
    transit_s = sun.transit_s - station.longitude_deg * SECONDS_PER_DEGREE
    if row == DHUHR:
        return transit_s
    sin_latitude, cos_latitude = _sin_and_cos_latitude(station)
    cos_hour_angle = (sin_altitude - sin_latitude * sun.sin_declination) / (
        cos_latitude * sun.cos_declination
    )
    return transit_s + np.arccos(cos_hour_angle) * (float(SIDES[row, 0]) * DAY_S / tau)


def _with_moving_sun(sky: Sky, station: Station, method: Method, days: range, sin_altitude: Floats) -> Floats:
    """Return all the times by the books' formula, repeated with δ and e at the time found.

    Both time and hour angle are in days here, and time counts from 12:00 UT. Unless the method holds Asr's
    altitude, its row of `sin_altitude` is filled in.
    """
    sun, held_shadow, unsolved = daily_sun(sky, days), method.sun.held_shadow, _rows_without_altitude(method)
    sin_latitude, cos_latitude = _sin_and_cos_latitude(station)
    mean_noon = -station.longitude_deg / 360
    time = sun.first_guess + mean_noon
    # A step gains a factor of a thousand in the tropics, and less toward the poles.
    for _ in range(2 if abs(station.latitude_deg) < _TROPICS_DEG else 3):
        sine = sun.sin_declination(time)
        cosine = np.sqrt(1 - sine * sine)
        if not held_shadow:
            sin_altitude[ASR] = _sin_asr_altitude(station, method, sine[ASR], cosine[ASR])
        cos_hour_angle = (sin_altitude - sin_latitude * sine) / (cos_latitude * cosine)
        for row in unsolved:
            cos_hour_angle[row] = 0  # NaN would slow arccos.
        before, time = time, np.arccos(cos_hour_angle) * sun.days_per_radian + mean_noon - sun.gain(time)

    times_s = sun.noon_s + time * DAY_S
    if sun.has_leap_second:
        times_s -= sky.tt_minus_utc_s(times_s) - sky.tt_minus_utc_s(sun.noon_s)
    settled = np.abs(time - before) < _SETTLED_DAYS * cos_latitude
    settled &= np.abs(cos_hour_angle) < _GRAZING_COSINE
    for row in unsolved:
        settled[row] = True
        if row != DHUHR:
            times_s[row] = np.nan
    if not settled.all():
        rows, columns = np.nonzero(~settled)
        asr_deg = arcsin_deg(sin_altitude[ASR, columns]) if held_shadow else None
        times_s[rows, columns] = _grazing(sky, station, method, times_s[DHUHR, columns], rows, asr_deg)
    return times_s


def _grazing(
    sky: Sky,
    station: Station,
    method: Method,
    transit_s: Floats,
    rows: NDArray[np.intp],
    asr_deg: Floats | None,
) -> Floats:
    """Where the Sun barely reaches an altitude, or never does, search between its two meridian passages."""
    observer = Observer(station.latitude_deg, station.longitude_deg)
    fixed_deg = _altitude_column_deg(method)[rows, 0]
    is_asr = rows == ASR

    def excess_deg(time_s: Floats) -> Floats:
        sun = sky.sun(time_s)
        shadow_deg = asr_altitude_deg(station.latitude_deg, sun.declination_deg, method.asr_shadow_ratio)
        wanted_deg = np.where(is_asr, shadow_deg if asr_deg is None else asr_deg, fixed_deg)
        return sun.geocentric(observer).altitude_deg - wanted_deg

    midnight_s = meridian_time(sky.sun, station.longitude_deg, transit_s + SIDES[rows, 0] * DAY_S / 2, 180)
    times_s = root_between(excess_deg, transit_s, midnight_s)
    # At the very pole the Sun rises or sets with the season, and may do so on the wrong side of noon.
    return np.where(excess_deg(transit_s) >= 0, times_s, np.nan)
