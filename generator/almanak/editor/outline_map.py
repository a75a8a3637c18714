"""An outline map that is just large enough for some places."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from math import cos, radians

import numpy as np
from numpy.typing import NDArray

from almanak.places.place import Place
from almanak.render.coastlines import Layer, coastlines
from almanak.sky.angles import Floats

WIDTH, HEIGHT = 900, 380
# The coastlines are too coarse for a closer view.
_LEAST_HEIGHT_DEG = 2.6
_MARGIN = 1.25
_COAST_POINTS = 15
_CROWD = 200
_INDONESIA_DEG = (93, -13, 143, 9)


@dataclass(frozen=True)
class OutlineMap:
    """This holds paths for an SVG of `WIDTH` × `HEIGHT`. A place is a line of no length, drawn as a dot."""

    land: str
    places: str
    doubtful: str
    crowded: bool


def outline_map(places: Sequence[Place], doubtful: Iterable[Place] = ()) -> OutlineMap:
    points = np.array([(each.longitude_deg, each.latitude_deg) for each in places])
    low, high = points.min(axis=0), points.max(axis=0)
    middle = (low + high) / 2
    stretch = np.array([max(cos(radians(middle[1])), 0.3), -1])
    at_home = (low >= _INDONESIA_DEG[:2]).all() and (high <= _INDONESIA_DEG[2:]).all()
    layers: tuple[Layer, ...] = ("indonesia", "neighbours") if at_home else ("world",)
    coasts = [ring for layer in layers for ring in coastlines(layer)]

    def height_for(offsets_deg: Floats) -> Floats:
        """Return how tall the map must be to show each point at these offsets from its middle."""
        height_deg: Floats = 2 * _MARGIN * (np.abs(offsets_deg * stretch) * (HEIGHT / WIDTH, 1)).max(axis=1)
        return height_deg

    # Far out at sea or far inland, some coast is brought into view, so that the map is not blank.
    to_coast_deg = np.sort(height_for(np.concatenate(coasts) - middle))[_COAST_POINTS]
    scale = stretch * HEIGHT / max(height_for(points - middle).max(), to_coast_deg, _LEAST_HEIGHT_DEG)

    def projected(degrees: Floats) -> NDArray[np.int64]:
        return np.asarray(np.rint((degrees - middle) * scale + np.divide((WIDTH, HEIGHT), 2)), np.int64)

    def dots(chosen: Iterable[Place]) -> str:
        degrees = np.array([(each.longitude_deg, each.latitude_deg) for each in chosen]).reshape(-1, 2)
        return "".join(f"M{x} {y}h0" for x, y in np.unique(projected(degrees), axis=0).tolist())

    land = "".join(
        "M" + " ".join(map(str, ring.ravel().tolist())) + "Z"
        for ring in map(projected, coasts)
        if (ring.max(axis=0) >= 0).all() and (ring.min(axis=0) <= (WIDTH, HEIGHT)).all()
    )
    return OutlineMap(land, dots(places), dots(doubtful), len(places) > _CROWD)
