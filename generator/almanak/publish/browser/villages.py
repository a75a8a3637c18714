"""The villages and the national border in square tiles, so that the calculator loads only those nearby."""

import json
from functools import cache
from itertools import pairwise, product

import numpy as np
from numpy.typing import NDArray

from almanak.places.distance import KM_PER_DEG
from almanak.places.gazetteer import regencies
from almanak.places.place import Place
from almanak.places.regency import BORDER_KM, district_names
from almanak.places.villages import REACH_KM, dotted, village_table
from almanak.places.zones import HOME_ZONES, in_indonesia, zone_at
from almanak.publish.browser.scripts import given
from almanak.render import urls
from almanak.render.inputs import Files
from almanak.render.press import Press

_TILE_DEG = 2
_AROUND_DEG = 0.25
_VILLAGE_STEPS_PER_DEG = 1000
_BORDER_STEPS_PER_DEG = 100_000


def village_constants() -> dict[str, object]:
    return {
        "tileDegrees": _TILE_DEG,
        "tiles": [_name(*corner) for corner in _corners()],
        "villageSteps": _VILLAGE_STEPS_PER_DEG,
        "borderSteps": _BORDER_STEPS_PER_DEG,
        "kmPerDegree": KM_PER_DEG,
        "reachKm": REACH_KM,
        "borderKm": BORDER_KM,
    }


def tiles_around(place: Place) -> list[str]:
    """Return the addresses of the tiles that the calculator needs in and around a place."""
    if not in_indonesia(place):
        return []
    near = {
        (
            (place.latitude_deg + north_deg) // _TILE_DEG * _TILE_DEG,
            (place.longitude_deg + east_deg) // _TILE_DEG * _TILE_DEG,
        )
        for north_deg, east_deg in product((-_AROUND_DEG, _AROUND_DEG), repeat=2)
    }
    return [urls.village_data(_name(*corner)) for corner in _corners() if corner in near]


def village_files(press: Press) -> Files:
    table, edges = village_table(), _border_edges()
    files: Files = {}
    corners = table[1:] // _TILE_DEG * _TILE_DEG
    for south, west in _corners():
        districts = _districts(table[:, (corners[0] == south) & (corners[1] == west)])
        in_tile = (regencies()[code[:5]] for code in districts)
        tile = {
            "regencies": {each.code: f"{each.name}, {each.province}" for each in in_tile},
            "districts": districts,
            "cornerAtHome": zone_at(south, west) in HOME_ZONES,
            "border": _lines(edges, south, west),
        }
        files |= press.file(urls.village_data(_name(south, west)), given(tile))
    return files


def _name(south: int, west: int) -> str:
    return f"{south}_{west}"


@cache
def _corners() -> list[tuple[int, int]]:
    """Return the south-western corner of each tile that has a village within reach."""
    spare_deg = 1.05 * REACH_KM / KM_PER_DEG
    rough = np.array(list(set(zip(*village_table()[1:].round(1).tolist(), strict=True))))
    corners: set[tuple[int, int]] = set()
    for shift in product((-spare_deg - 0.05, spare_deg + 0.05), repeat=2):
        shifted = (rough + shift) // _TILE_DEG * _TILE_DEG
        corners.update(map(tuple, shifted.astype(int).tolist()))
    return sorted(corners)


def _districts(villages: NDArray[np.float64]) -> dict[str, tuple[str, list[int]]]:
    """Return each district's name, and its villages' coordinates as steps from the village before."""
    villages = villages[:, villages[0].argsort(kind="stable")]
    steps = np.diff(np.rint(villages[1:] * _VILLAGE_STEPS_PER_DEG).astype(int), prepend=0).T.ravel().tolist()
    numbers, starts = np.unique(villages[0].astype(int), return_index=True)
    spans = pairwise([*(2 * starts).tolist(), len(steps)])
    return {
        code: (district_names()[code].partition(" ")[2], steps[start:stop])
        for code, (start, stop) in zip(map(dotted, numbers.tolist()), spans, strict=True)
    }


def _border_edges() -> NDArray[np.int64]:
    """Return the straight pieces of Indonesia's outline: for each, two ends of a latitude and a longitude."""
    from tzfpy import get_tz_polygon_geojson  # Imported late, as in `zone_at`.

    pieces = []
    for zone in HOME_ZONES:
        for feature in json.loads(get_tz_polygon_geojson(zone))["features"]:
            for polygon in feature["geometry"]["coordinates"]:
                for ring in polygon:
                    points = np.rint(np.array(ring)[:, ::-1] * _BORDER_STEPS_PER_DEG).astype(np.int64)
                    pieces.append(np.stack((points, np.roll(points, -1, axis=0)), axis=1))
    edges = np.concatenate(pieces)
    # An edge that two zones share is inside the country. With its ends in order, it is the same in both.
    ends = np.sort(edges[..., 0] * 2**32 + edges[..., 1], axis=1)
    _, which, uses = np.unique(ends.view("V16").ravel(), return_inverse=True, return_counts=True)
    outline: NDArray[np.int64] = edges[(uses[which] % 2 == 1) & (ends[:, 0] != ends[:, 1])]
    return outline


def _lines(edges: NDArray[np.int64], south: int, west: int) -> list[list[int]]:
    """Join the edges that touch a tile into lines, each as its first point and the steps from there."""
    low = np.array([south, west]) * _BORDER_STEPS_PER_DEG
    high = low + _TILE_DEG * _BORDER_STEPS_PER_DEG
    starts, ends = edges[:, 0], edges[:, 1]
    touching = ((np.maximum(starts, ends) >= low) & (np.minimum(starts, ends) <= high)).all(axis=1)
    lines: list[list[int]] = []
    reached = None
    for start, end in edges[touching].tolist():
        if start != reached:
            lines.append(start.copy())
        lines[-1] += (end[0] - start[0], end[1] - start[1])
        reached = end
    return lines
