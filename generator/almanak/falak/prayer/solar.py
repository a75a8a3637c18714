"""When the Sun reaches each of a method's altitudes, for a run of days at one place.

A day here is a solar day: number n has its mean noon at 12:00 UT of day n, less the longitude.
"""

from dataclasses import dataclass
from math import cos, radians, sin, tau

import numpy as np
from numpy.typing import NDArray

from almanak.falak.clock import Clock
from almanak.falak.prayer.methods import ASR, DHUHR, DUHA, FAJR, IMSAK, ISHA, MAGHRIB, SUNRISE, TIMES, Method
from almanak.sky.angles import Floats, Numbers, arccos_deg, arctan_deg, cos_deg, floats, sin_deg, tan_deg
from almanak.sky.ephemeris import Sky
from almanak.sky.events import meridian_time, root_between
from almanak.sky.position import Observer
from almanak.sky.units import DAY_S, SECONDS_PER_DEGREE

# Asr comes last, since its altitude alone differs from day to day.
_ROWS = [FAJR, SUNRISE, DUHA, MAGHRIB, ISHA, ASR]
_SIDES = np.array([[-1.0], [-1.0], [-1.0], [1.0], [1.0], [1.0]])
_STEPS = 3
_SETTLED_DAYS = 0.3 / DAY_S
_GRAZING_COSINE = 0.99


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
    numbers = np.arange(days.start, days.stop, dtype=np.float64)
    if method.sun_at == "noon":
        return _with_sun_at_noon(sky, station, method, numbers)
    asr_deg = None
    if method.sun_at == "kemenag":
        sun = sky.sun(numbers * DAY_S)
        asr_deg = asr_altitude_deg(station.latitude_deg, sun.declination_deg, method.asr_shadow_ratio)
    times_s = _with_sun_at_event(sky, station, method, days, asr_deg)
    if method.sun_at == "kemenag":
        duha_deg = hour_angle_deg(method.duha_altitude_deg, station.latitude_deg, sun.declination_deg)
        times_s[DUHA] = station.mean_noon_s(numbers) - sun.equation_of_time_s - duha_deg * SECONDS_PER_DEGREE
    return times_s


def _with_sun_at_noon(sky: Sky, station: Station, method: Method, days: Floats) -> Floats:
    sun = sky.sun(station.clock_noon_s(days))
    altitude_deg = np.empty((len(_ROWS), len(days)))
    altitude_deg[:-1] = np.array([*altitudes_deg(method).values()])[:, None]
    asr_deg = asr_altitude_deg(station.latitude_deg, sun.declination_deg, method.asr_shadow_ratio)
    altitude_deg[-1] = asr_deg
    angle_deg = hour_angle_deg(altitude_deg, station.latitude_deg, sun.declination_deg)
    times_s = np.full((len(TIMES), len(days)), np.nan)
    times_s[DHUHR] = station.mean_noon_s(days) - sun.equation_of_time_s
    times_s[_ROWS] = times_s[DHUHR] + _SIDES * angle_deg * SECONDS_PER_DEGREE
    return times_s


def _with_sun_at_event(sky: Sky, station: Station, method: Method, days: range, asr_deg: Floats | None) -> Floats:
    """The books' formula, repeated with δ and e at the time found.

    The Sun is read once a day; within half a day of noon, a parabola through three noons holds it to 0.03″.
    """
    noon_s = station.mean_noon_s(np.arange(days.start - 1, days.stop + 1, dtype=np.float64))
    sun = sky.sun(noon_s)
    sine, sine_rate, sine_bend = _parabola(sin_deg(sun.declination_deg))
    _, gain_rate, gain_bend = _parabola(sun.equation_of_time_s / DAY_S)
    # Here both time and hour angle are in days, and time counts from mean noon.
    at_noon = sun.hour_angle_deg(station.longitude_deg)[1:-1] / 360
    noon_s = noon_s[1:-1]
    sin_latitude, cos_latitude = sin(radians(station.latitude_deg)), cos(radians(station.latitude_deg))

    sin_altitude = np.empty((len(_ROWS), len(days)))
    sin_altitude[:-1] = [[sin(radians(altitude))] for altitude in altitudes_deg(method).values()]
    if asr_deg is not None:
        sin_altitude[-1] = sin_deg(asr_deg)
    time = _SIDES / 4
    with np.errstate(invalid="ignore", divide="ignore"):
        for _ in range(_STEPS):
            sin_declination = sine + time * (sine_rate + time * sine_bend)
            if asr_deg is None:
                declination_deg = np.degrees(np.arcsin(sin_declination[-1]))
                sin_altitude[-1] = sin_deg(
                    asr_altitude_deg(station.latitude_deg, declination_deg, method.asr_shadow_ratio)
                )
            cosine = (sin_altitude - sin_latitude * sin_declination) / (
                cos_latitude * np.sqrt(1 - sin_declination * sin_declination)
            )
            before = time
            time = np.arccos(cosine) * (_SIDES / tau) - at_noon - time * (gain_rate + time * gain_bend)

    times_s = np.empty((len(TIMES), len(days)))
    times_s[IMSAK] = np.nan
    times_s[_ROWS] = noon_s + time * DAY_S
    times_s[DHUHR] = noon_s - at_noon / (1 + gain_rate) * DAY_S
    first_leap_s, last_leap_s = sky.tt_minus_utc_s(np.array([noon_s[0] - DAY_S, noon_s[-1] + DAY_S]))
    if first_leap_s != last_leap_s:
        times_s -= sky.tt_minus_utc_s(times_s) - sky.tt_minus_utc_s(noon_s)

    settled = (np.abs(time - before) < _SETTLED_DAYS) & (np.abs(cosine) < _GRAZING_COSINE)
    settled[_ROWS.index(ISHA)] |= method.isha_altitude_deg is None
    if not settled.all():
        rows, columns = np.nonzero(~settled)
        times_s[np.take(_ROWS, rows), columns] = _grazing(
            sky, station, method, times_s[DHUHR, columns], rows, None if asr_deg is None else asr_deg[columns]
        )
    return times_s


def _parabola(values: Floats) -> tuple[Floats, Floats, Floats]:
    before, now, after = values[:-2], values[1:-1], values[2:]
    return now, (after - before) / 2, (after + before) / 2 - now


def _grazing(
    sky: Sky, station: Station, method: Method, transit_s: Floats, rows: NDArray[np.intp], asr_deg: Floats | None
) -> Floats:
    """Where the Sun barely reaches an altitude, or never does, search between its two meridian passages."""
    observer = Observer(station.latitude_deg, station.longitude_deg)
    fixed_deg = np.array([*altitudes_deg(method).values(), np.nan])[rows]
    is_asr = rows == _ROWS.index(ASR)

    def excess_deg(time_s: Floats) -> Floats:
        sun = sky.sun(time_s)
        shadow_deg = asr_altitude_deg(station.latitude_deg, sun.declination_deg, method.asr_shadow_ratio)
        wanted_deg = np.where(is_asr, shadow_deg if asr_deg is None else asr_deg, fixed_deg)
        return sun.geocentric(observer).altitude_deg - wanted_deg

    midnight_s = meridian_time(sky.sun, station.longitude_deg, transit_s + _SIDES[rows, 0] * DAY_S / 2, 180)
    times_s = root_between(excess_deg, transit_s, midnight_s)
    # At the very pole the Sun rises or sets with the season, and may do so on the wrong side of noon.
    return np.where(excess_deg(transit_s) >= 0, times_s, np.nan)
