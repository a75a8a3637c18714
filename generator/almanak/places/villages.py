"""The village nearest to a point, with its district and regency. `data/README.md` credits the source."""

from dataclasses import dataclass
from functools import cache, lru_cache
from importlib.resources import files
from math import cos, radians

import numpy as np
from numpy.typing import NDArray

from almanak.places.distance import KM_PER_DEG, Point
from almanak.places.gazetteer import regencies
from almanak.places.place import Place

REACH_KM = 50
"""A point that is further than this from every village has no nearest one."""
_USUAL_REACH_KM = 10
_BEYOND_INDONESIA_DEG = 12


@dataclass(frozen=True)
class Village:
    district_code: str
    distance_km: float

    @property
    def regency(self) -> Place:
        return regencies()[self.district_code[:5]]


@lru_cache(maxsize=16)
def nearest_village(latitude_deg: float, longitude_deg: float) -> Village | None:
    """Return the nearest Indonesian village within `REACH_KM`, even from the sea or from another country."""
    for reach_km in (_USUAL_REACH_KM, REACH_KM):
        codes, distances_km = _within(latitude_deg, longitude_deg, reach_km)
        if codes.size:
            nearest = distances_km.argmin()
            return Village(dotted(codes[nearest]), float(distances_km[nearest]))
    return None


def regencies_within(latitude_deg: float, longitude_deg: float, reach_km: float) -> list[Place]:
    """Return the regencies that have a village within reach of a point, the nearest first."""
    codes, distances_km = _within(latitude_deg, longitude_deg, reach_km)
    nearest_first = dict.fromkeys((codes[distances_km.argsort(kind="stable")] // 100).tolist())
    return [regencies()[dotted(100 * code)[:5]] for code in nearest_first]


def villages_of(district_code: str) -> list[Point]:
    table = village_table()
    latitudes_deg, longitudes_deg = table[1:, table[0] == int(district_code.replace(".", ""))].tolist()
    return list(zip(latitudes_deg, longitudes_deg, strict=True))


def dotted(district: int) -> str:
    """Return a district's code as it is written: 110101 is `11.01.01`."""
    digits = str(district)
    return f"{digits[:2]}.{digits[2:4]}.{digits[4:]}"


@cache
def village_table() -> NDArray[np.float64]:
    """Return the villages from south to north, in three rows: district codes, latitudes and longitudes."""
    with (files("almanak.places") / "data" / "villages.npz").open("rb") as file:
        table = np.load(file)["steps"].cumsum(axis=1)
    scaled: NDArray[np.float64] = table.take(table[1].argsort(kind="stable"), axis=1) / [[1], [1000], [1000]]
    return scaled


def _within(
    latitude_deg: float, longitude_deg: float, reach_km: float
) -> tuple[NDArray[np.int64], NDArray[np.float64]]:
    """Return the district and the distance of each village within reach. A flat map serves at this scale."""
    if abs(latitude_deg) > _BEYOND_INDONESIA_DEG:
        return np.empty(0, np.int64), np.empty(0)
    table, reach_deg, shrink = village_table(), reach_km / KM_PER_DEG, cos(radians(latitude_deg))
    south, north = table[1].searchsorted((latitude_deg - reach_deg, latitude_deg + reach_deg))
    band = table[:, south:north]
    codes, latitudes_deg, longitudes_deg = band.compress(
        np.abs(band[2] - longitude_deg) <= reach_deg / shrink, axis=1
    )
    distances_km = KM_PER_DEG * np.hypot(
        latitudes_deg - latitude_deg, (longitudes_deg - longitude_deg) * shrink
    )
    near = distances_km <= reach_km
    return codes[near].astype(np.int64), distances_km[near]
