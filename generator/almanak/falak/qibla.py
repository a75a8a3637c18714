"""The direction of the Ka'bah, on three models of the Earth."""

import math
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, Literal, NamedTuple, get_args

import numpy as np
from geographiclib.geodesic import Geodesic

from almanak.errors import InputError
from almanak.messages import _
from almanak.sky.angles import Floats, arctan2_deg, cos_deg, separation_deg, sin_deg, wrap_360
from almanak.sky.position import EARTH_FLATTENING, EARTH_RADIUS_KM

Model = Literal["ellipsoid", "sphere", "geocentric"]
MODELS: tuple[Model, ...] = get_args(Model)
Cardinal = Literal["north", "east", "south", "west"]
CARDINALS_DEG: dict[Cardinal, float] = {"north": 0.0, "east": 90.0, "south": 180.0, "west": 270.0}

CUSTOM = "custom"
"""This is the name of a Ka'bah point or an ellipsoid that the user gives in figures."""
SPHERE_RADIUS_M = EARTH_RADIUS_KM * 1000
UNDEFINED_WITHIN_M = 1.0
# Here 15 m of error in the position turns the qibla by an arc-minute or more.
NEAR_KAABA_M = 50_000.0
# Here the models can differ by a degree or more.
NEAR_ANTIPODE_M = 2_000_000.0


@dataclass(frozen=True)
class Kaaba:
    name: str
    latitude_deg: float
    longitude_deg: float

    def __post_init__(self) -> None:
        if not (20.4 <= self.latitude_deg <= 22.4 and 38.8 <= self.longitude_deg <= 40.8):
            raise InputError(
                _(
                    "{latitude_deg}, {longitude_deg} is far from Mecca. The Ka'bah is near 21.4225, "
                    "39.8262: give the latitude first, north and east positive.",
                    latitude_deg=f"{self.latitude_deg:g}",
                    longitude_deg=f"{self.longitude_deg:g}",
                )
            )


@dataclass(frozen=True)
class Ellipsoid:
    name: str
    radius_m: float
    """This is the radius at the equator, which is the semi-major axis a."""
    inverse_flattening: float

    def __post_init__(self) -> None:
        if not (6_300_000 <= self.radius_m <= 6_450_000 and self.inverse_flattening >= 150):
            raise InputError(
                _(
                    "a = {radius_m} and 1/f = {inverse_flattening} do not describe the Earth. Give a in "
                    "metres, near 6378137, and 1/f near 298.257.",
                    radius_m=f"{self.radius_m:.10g}",
                    inverse_flattening=f"{self.inverse_flattening:.10g}",
                )
            )

    @property
    def axis_ratio(self) -> float:
        """Return the polar radius divided by the equatorial one, b/a."""
        return 1 - 1 / self.inverse_flattening

    def geocentric_deg(self, latitude_deg: float) -> float:
        return _scaled_latitude_deg(latitude_deg, self.axis_ratio**2)

    def reduced_deg(self, latitude_deg: float) -> float:
        return _scaled_latitude_deg(latitude_deg, self.axis_ratio)


def _scaled_latitude_deg(latitude_deg: float, factor: float) -> float:
    return float(arctan2_deg(factor * sin_deg(latitude_deg), cos_deg(latitude_deg)))


def _published(name: str, north_arcsec: float, east_arcsec: float) -> Kaaba:
    """Return a point that lies a few arc-seconds beyond 21°25′ N, 39°49′ E, as every published one does."""
    return Kaaba(name, 21 + 25 / 60 + north_arcsec / 3600, 39 + 49 / 60 + east_arcsec / 3600)


KAABAS = {
    kaaba.name: kaaba
    for kaaba in (
        _published("hambali", 21.04, 34.33),
        _published("izzuddin", 21.17, 34.56),
        _published("ghozali", 18.89, 46.27),
        _published("djambek", 0, 60),
        _published("khazin", 25, 39),
        _published("nabhan", 14.7, 40),
        _published("odeh", 22, 31),
    )
}
ELLIPSOIDS = {
    ellipsoid.name: ellipsoid
    for ellipsoid in (
        Ellipsoid("wgs84", SPHERE_RADIUS_M, 1 / EARTH_FLATTENING),
        Ellipsoid("grs80", 6_378_137.0, 298.257222101),
        Ellipsoid("international-1924", 6_378_388.0, 297.0),
    )
}


@dataclass(frozen=True)
class QiblaSettings:
    model: Model = "ellipsoid"
    kaaba: Kaaba = KAABAS["hambali"]
    ellipsoid: Ellipsoid = ELLIPSOIDS["wgs84"]


class Bearing(NamedTuple):
    """A bearing is at most 90°, from one cardinal point toward the next: the books' U-B and B-U."""

    start: Cardinal
    toward: Cardinal
    angle_deg: float


def bearings(azimuth_deg: float) -> tuple[Bearing, Bearing]:
    """Return an azimuth as counted from north or south, and as counted from east or west."""
    meridian: Cardinal = "south" if 90 < azimuth_deg < 270 else "north"
    side: Cardinal = "west" if azimuth_deg > 180 else "east"
    from_side_deg = abs(azimuth_deg % 180 - 90)
    return Bearing(meridian, side, 90 - from_side_deg), Bearing(side, meridian, from_side_deg)


@dataclass(frozen=True)
class Direction:
    """This is the qibla of one point. Get it from `qibla_direction`."""

    latitude_deg: float
    longitude_deg: float
    settings: QiblaSettings
    azimuth_deg: float
    """The azimuth is NaN at the Ka'bah and at its antipode.

    At a pole it is that of a point just off the pole, on the given meridian.
    """
    distance_m: float
    arc_deg: float
    """The arc is the distance as an angle. For the ellipsoid, it lies on the auxiliary sphere."""
    near: Literal["kaaba", "antipode"] | None
    """This is set near the Ka'bah or its antipode, where a small change of place or model turns the qibla."""

    @property
    def defined(self) -> bool:
        return not math.isnan(self.azimuth_deg)

    def miss_m(self, azimuth_deg: float) -> float:
        """Return how far from the Ka'bah one lands by going the qibla's distance on this azimuth."""
        earth, latitude_deg, kaaba_latitude_deg = _geometry(self.latitude_deg, self.settings)
        end = earth.Direct(latitude_deg, self.longitude_deg, azimuth_deg, self.distance_m)
        kaaba_longitude_deg = self.settings.kaaba.longitude_deg
        return float(earth.Inverse(end["lat2"], end["lon2"], kaaba_latitude_deg, kaaba_longitude_deg)["s12"])

    def path_deg(self, points: int) -> tuple[Floats, Floats]:
        """Return longitudes and latitudes, evenly spaced along the way to the Ka'bah."""
        earth, latitude_deg, _ = _geometry(self.latitude_deg, self.settings)
        line = earth.Line(latitude_deg, self.longitude_deg, self.azimuth_deg)
        stops = [line.Position(self.distance_m * index / (points - 1)) for index in range(points)]
        return np.array([stop["lon2"] for stop in stops]), np.array([stop["lat2"] for stop in stops])


@lru_cache(maxsize=256)
def qibla_direction(latitude_deg: float, longitude_deg: float, settings: QiblaSettings) -> Direction:
    kaaba = settings.kaaba
    earth, start_deg, end_deg = _geometry(latitude_deg, settings)
    geodesic = earth.Inverse(start_deg, longitude_deg, end_deg, kaaba.longitude_deg)
    arc_deg = float(separation_deg(longitude_deg, latitude_deg, kaaba.longitude_deg, kaaba.latitude_deg))
    to_kaaba_m, to_antipode_m = (math.radians(arc) * SPHERE_RADIUS_M for arc in (arc_deg, 180 - arc_deg))
    undefined = min(to_kaaba_m, to_antipode_m) < UNDEFINED_WITHIN_M
    return Direction(
        latitude_deg,
        longitude_deg,
        settings,
        math.nan if undefined else float(wrap_360(geodesic["azi1"])),
        float(geodesic["s12"]),
        float(geodesic["a12"]),
        "kaaba" if to_kaaba_m < NEAR_KAABA_M else "antipode" if to_antipode_m < NEAR_ANTIPODE_M else None,
    )


def _geometry(latitude_deg: float, settings: QiblaSettings) -> tuple[Any, float, float]:
    """Return the model's Earth, and the latitudes that the place and the Ka'bah have on it."""
    ellipsoid, latitudes_deg = settings.ellipsoid, (latitude_deg, settings.kaaba.latitude_deg)
    if settings.model == "ellipsoid":
        return _earth(ellipsoid.radius_m, 1 / ellipsoid.inverse_flattening), *latitudes_deg
    if settings.model == "geocentric":
        latitudes_deg = ellipsoid.geocentric_deg(latitudes_deg[0]), ellipsoid.geocentric_deg(latitudes_deg[1])
    return _earth(SPHERE_RADIUS_M, 0.0), *latitudes_deg


_earth = lru_cache(maxsize=16)(Geodesic)
