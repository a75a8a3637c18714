"""Finds the points that are near each other, in time that grows only with their number."""

from collections import defaultdict
from collections.abc import Hashable, Mapping
from itertools import product
from math import cos, floor, radians
from typing import TypeVar

from almanak.places.distance import KM_PER_DEG, Point, apart_km

_CROWD = 64

A = TypeVar("A", int, str)
B = TypeVar("B", int, str)


def near_pairs(
    firsts: Mapping[A, tuple[Hashable, Point]], seconds: Mapping[B, tuple[Hashable, Point]], reach_km: float
) -> list[tuple[float, A, B]]:
    """Return the distance and the keys of each pair of one group that is within reach, the nearest first.

    Each value is a group and a point. A point in a crowd pairs with nothing: there, being near says little,
    and the work would grow with the square of the number of points.
    """
    reach_deg = reach_km / KM_PER_DEG
    cell_deg = 2 * reach_deg

    def span(at_deg: float, within_deg: float) -> range:
        return range(floor((at_deg - within_deg) / cell_deg), floor((at_deg + within_deg) / cell_deg) + 1)

    cells = defaultdict(list)
    for other, (group, there) in seconds.items():
        cells[group, floor(there[0] / cell_deg), floor(there[1] / cell_deg)].append((other, there))
    pairs = []
    for key, (group, here) in firsts.items() if cells else ():
        east_deg = reach_deg / max(cos(radians(here[0])), 0.1)
        around = product((group,), span(here[0], reach_deg), span(here[1], east_deg))
        found = [cells[cell] for cell in around if cell in cells]
        for cell in found if sum(map(len, found)) <= _CROWD else ():
            pairs += [(km, key, other) for other, there in cell if (km := apart_km(here, there)) <= reach_km]
    return sorted(pairs)
