"""Where a body is: on the celestial sphere, and in an observer's sky."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from almanak.sky.angles import (
    Floats,
    Numbers,
    arcsin_deg,
    arctan2_deg,
    cos_deg,
    floats,
    separation_deg,
    sin_deg,
    wrap_180,
    wrap_360,
)
from almanak.sky.table import Cursor, InterpolationTable
from almanak.sky.units import SECONDS_PER_DEGREE

# WGS 84.
EARTH_RADIUS_KM = 6378.137
EARTH_FLATTENING = 1 / 298.257223563
_SPIN_RAD_PER_S = 7.292115e-5
_LIGHT_KM_PER_S = 299_792.458


@dataclass(frozen=True)
class Observer:
    """An observer is a point on WGS 84, or arrays of points that broadcast against the instants."""

    latitude_deg: Numbers
    longitude_deg: Numbers
    elevation_m: Numbers = 0.0

    @cached_property
    def sine_and_cosine(self) -> tuple[Floats, Floats]:
        """Return those of the latitude."""
        return sin_deg(self.latitude_deg), cos_deg(self.latitude_deg)

    @cached_property
    def from_axis_and_equator_km(self) -> tuple[Floats, Floats]:
        sine, cosine = self.sine_and_cosine
        axis_ratio_squared = (1 - EARTH_FLATTENING) ** 2
        normal_km = EARTH_RADIUS_KM / np.sqrt(cosine**2 + axis_ratio_squared * sine**2)
        height_km = floats(self.elevation_m) / 1000
        return (normal_km + height_km) * cosine, (normal_km * axis_ratio_squared + height_km) * sine


@dataclass(frozen=True)
class Horizontal:
    """This vector to a body runs along the observer's east, north and up, without refraction."""

    east_km: Floats
    north_km: Floats
    up_km: Floats
    radius_km: float

    @cached_property
    def altitude_deg(self) -> Floats:
        return arctan2_deg(self.up_km, np.hypot(self.east_km, self.north_km))

    @cached_property
    def azimuth_deg(self) -> Floats:
        return wrap_360(arctan2_deg(self.east_km, self.north_km))

    @property
    def distance_km(self) -> Floats:
        return np.sqrt(self.east_km**2 + self.north_km**2 + self.up_km**2)

    @cached_property
    def semidiameter_deg(self) -> Floats:
        return arcsin_deg(self.radius_km / self.distance_km)

    def separation_deg(self, other: "Horizontal") -> Floats:
        return separation_deg(self.azimuth_deg, self.altitude_deg, other.azimuth_deg, other.altitude_deg)


class Position:
    """This is a body's apparent geocentric place, on the true equator and equinox of date, at some instants.

    Each quantity is interpolated when it is first read.
    """

    seconds_per_degree = 248.4
    """On average the Moon's hour angle takes this long to grow by a degree."""

    def __init__(self, table: InterpolationTable, tt_day: Floats, cursor: Cursor, radius_km: float) -> None:
        self._table = table
        self._tt_day = tt_day
        self._cursor = cursor
        self.radius_km = radius_km

    def _read(self, column: str) -> Floats:
        return self._table.read(column, self._cursor)

    @cached_property
    def declination_deg(self) -> Floats:
        return self._read("declination")

    @cached_property
    def right_ascension_deg(self) -> Floats:
        return wrap_360(self._read("right_ascension"))

    @cached_property
    def longitude_deg(self) -> Floats:
        return wrap_360(self._read("longitude"))

    @cached_property
    def latitude_deg(self) -> Floats:
        return self._read("latitude")

    @cached_property
    def distance_km(self) -> Floats:
        """Return the true distance between the centres."""
        return self._read("distance")

    @cached_property
    def _greenwich_hour_angle_deg(self) -> Floats:
        return self._read("hour_angle_less_turns") + 360 * (self._tt_day - np.floor(self._tt_day))

    @property
    def semidiameter_deg(self) -> Floats:
        return arcsin_deg(self.radius_km / self.distance_km)

    @property
    def parallax_deg(self) -> Floats:
        """Return the equatorial horizontal parallax."""
        return arcsin_deg(EARTH_RADIUS_KM / self.distance_km)

    def hour_angle_deg(self, longitude_deg: Numbers = 0.0) -> Floats:
        """Return the hour angle at a longitude (by default Greenwich's), within -180..180."""
        return wrap_180(self._greenwich_hour_angle_deg + longitude_deg)

    def separation_deg(self, other: "Position") -> Floats:
        return separation_deg(
            self.right_ascension_deg, self.declination_deg, other.right_ascension_deg, other.declination_deg
        )

    def geocentric(self, observer: Observer) -> Horizontal:
        """Return the direction from the Earth's centre against the observer's horizon (*hakiki*)."""
        return self._horizontal(observer, *self._meridian_frame_km(observer))

    def topocentric(self, observer: Observer) -> Horizontal:
        """Return the direction from the observer, with parallax and diurnal aberration, without air."""
        outward, east, polar = self._meridian_frame_km(observer)
        from_axis_km, from_equator_km = observer.from_axis_and_equator_km
        return self._horizontal(
            observer,
            outward - from_axis_km,
            east + self.distance_km * from_axis_km * _SPIN_RAD_PER_S / _LIGHT_KM_PER_S,
            polar - from_equator_km,
        )

    def _meridian_frame_km(self, observer: Observer) -> tuple[Floats, Floats, Floats]:
        """Return the vector to the body on three axes.

        They point along the equator to the observer's meridian, to the east, and to the north pole.
        """
        hour_angle_deg = self.hour_angle_deg(observer.longitude_deg)
        equatorial_km, polar_km = self._equatorial_and_polar_km
        return equatorial_km * cos_deg(hour_angle_deg), -equatorial_km * sin_deg(hour_angle_deg), polar_km

    @cached_property
    def _equatorial_and_polar_km(self) -> tuple[Floats, Floats]:
        distance_km, declination_deg = self.distance_km, self.declination_deg
        return distance_km * cos_deg(declination_deg), distance_km * sin_deg(declination_deg)

    def _horizontal(self, observer: Observer, outward: Floats, east: Floats, polar: Floats) -> Horizontal:
        sine, cosine = observer.sine_and_cosine
        return Horizontal(
            east, polar * cosine - outward * sine, polar * sine + outward * cosine, self.radius_km
        )


class SunPosition(Position):
    seconds_per_degree = SECONDS_PER_DEGREE

    @cached_property
    def equation_of_time_s(self) -> Floats:
        """Return apparent minus mean solar time."""
        return self._read("equation_of_time")
