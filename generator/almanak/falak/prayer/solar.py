"""When the Sun reaches each of a method's altitudes, for a run of days at one place.

A day here is a solar day: number n has its mean noon at 12:00 UT of day n, less the longitude.
"""

from dataclasses import dataclass
from math import cos, radians, sin, tau

import numpy as np
from numpy.typing import NDArray

from almanak.falak.clock import Clock
from almanak.falak.prayer.daily_sun import SIDES, DailySun, daily_sun
from almanak.falak.prayer.methods import ASR, DHUHR, DUHA, FAJR, IMSAK, ISHA, MAGHRIB, SUNRISE, TIMES, Method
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
    latitude_deg: float
    longitude_deg: float
    clock: Clock

    def mean_noon_s(self, days: Numbers) -> Floats:
        return floats(days) * DAY_S + (DAY_S / 2 - self.longitude_deg * SECONDS_PER_DEGREE)

    def clock_noon_s(self, days: Numbers) -> Floats:
        """The 12:00 by the clock that is nearest each solar day's noon."""
        noon_s = self.mean_noon_s(days)
        return noon_s + (DAY_S / 2 - self.clock.wall_s(noon_s) % DAY_S)


def asr_altitude_deg(latitude_deg: Numbers, declination_deg: Numbers, shadow_ratio: float) -> Floats:
    """The Sun's altitude when a shadow has grown by `shadow_ratio` heights since noon."""
    zenith_distance_deg = np.abs(floats(latitude_deg) - declination_deg)
    return arctan_deg(1 / (shadow_ratio + tan_deg(np.minimum(zenith_distance_deg, 90))))


def hour_angle_deg(altitude_deg: Numbers, latitude_deg: Numbers, declination_deg: Numbers) -> Floats:
    """NaN where the Sun never has that altitude."""
    return arccos_deg(
        (sin_deg(altitude_deg) - sin_deg(latitude_deg) * sin_deg(declination_deg))
        / (cos_deg(latitude_deg) * cos_deg(declination_deg))
    )


def altitudes_deg(method: Method) -> dict[int, float]:
    """The fixed altitudes, by row. Isha's is NaN where it follows Maghrib by a fixed time."""
    return {
        FAJR: method.fajr_altitude_deg,
        SUNRISE: method.horizon_deg,
        DUHA: method.duha_altitude_deg,
        MAGHRIB: method.horizon_deg,
        ISHA: np.nan if method.isha_altitude_deg is None else method.isha_altitude_deg,
    }


def solar_times(sky: Sky, station: Station, method: Method, days: range) -> Floats:
    """A row for each of `TIMES` and a column for each day; NaN for Imsak and for what does not happen."""
    if method.sun_at == "noon":
        return _with_sun_at_noon(sky, station, method, days)
    with np.errstate(invalid="ignore", divide="ignore"):
        return _with_sun_at_event(sky, station, method, daily_sun(sky, days))


def _altitude_column_deg(method: Method) -> Floats:
    fixed = altitudes_deg(method)
    return np.array([fixed.get(row, np.nan) for row in range(len(TIMES))])[:, None]


def _with_sun_at_noon(sky: Sky, station: Station, method: Method, days: range) -> Floats:
    numbers = np.arange(days.start, days.stop, dtype=np.float64)
    sun = sky.sun(station.clock_noon_s(numbers))
    altitude_deg = _altitude_column_deg(method).repeat(len(days), axis=1)
    altitude_deg[ASR] = asr_altitude_deg(station.latitude_deg, sun.declination_deg, method.asr_shadow_ratio)
    angle_deg = hour_angle_deg(altitude_deg, station.latitude_deg, sun.declination_deg)
    angle_deg[DHUHR] = 0
    return station.mean_noon_s(numbers) - sun.equation_of_time_s + SIDES * angle_deg * SECONDS_PER_DEGREE


def _with_sun_at_event(sky: Sky, station: Station, method: Method, sun: DailySun) -> Floats:
    """The books' formula, repeated with δ and e at the time found.

    Both time and hour angle are in days here, and time counts from 12:00 UT.
    """
    sin_latitude, cos_latitude = sin(radians(station.latitude_deg)), cos(radians(station.latitude_deg))
    mean_noon = -station.longitude_deg / 360
    kemenag = method.sun_at == "kemenag"

    def sin_asr_altitude(sin_declination: Floats, cos_declination: Floats) -> Floats:
        across = np.abs(sin_latitude * cos_declination - cos_latitude * sin_declination)
        upward = np.maximum(cos_latitude * cos_declination + sin_latitude * sin_declination, 0)
        shadow = method.asr_shadow_ratio + across / upward
        return 1 / np.sqrt(1 + shadow * shadow)

    sin_altitude = sin_deg(_altitude_column_deg(method)).repeat(sun.noon_s.shape[1], axis=1)
    if kemenag:
        sin_altitude[ASR] = sin_asr_altitude(sun.sine_at_0h, sun.cosine_at_0h)
    time = sun.first_guess + mean_noon
    # A step gains a factor of a thousand in the tropics, and less toward the poles.
    for _ in range(2 if abs(station.latitude_deg) < _TROPICS_DEG else 3):
        sine = sun.sine(time)
        cosine = np.sqrt(1 - sine * sine)
        if not kemenag:
            sin_altitude[ASR] = sin_asr_altitude(sine[ASR], cosine[ASR])
        cos_hour_angle = (sin_altitude - sin_latitude * sine) / (cos_latitude * cosine)
        cos_hour_angle[IMSAK] = cos_hour_angle[DHUHR] = 0  # Neither has an altitude, and NaN slows arccos.
        before, time = time, np.arccos(cos_hour_angle) * sun.days_per_radian + mean_noon - sun.gain(time)

    times_s = sun.noon_s + time * DAY_S
    times_s[IMSAK] = np.nan
    if sun.has_leap_second:
        times_s -= sky.tt_minus_utc_s(times_s) - sky.tt_minus_utc_s(sun.noon_s)
    settled = np.abs(time - before) < _SETTLED_DAYS * cos_latitude
    settled &= np.abs(cos_hour_angle) < _GRAZING_COSINE
    settled[IMSAK] = settled[DHUHR] = True
    if method.isha_altitude_deg is None:
        settled[ISHA] = True
    if not settled.all():
        rows, columns = np.nonzero(~settled)
        asr_deg = arcsin_deg(sin_altitude[ASR, columns]) if kemenag else None
        times_s[rows, columns] = _grazing(sky, station, method, times_s[DHUHR, columns], rows, asr_deg)
    if kemenag:
        duha = (sin_altitude[DUHA] - sin_latitude * sun.sine_at_0h) / (cos_latitude * sun.cosine_at_0h)
        times_s[DUHA] = sun.transit_by_0h_s + (mean_noon * DAY_S - np.arccos(duha) * (DAY_S / tau))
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
