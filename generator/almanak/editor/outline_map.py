"""An outline map that is just large enough for some places."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from math import cos, radians

import numpy as np

from almanak.places.place import Place
from almanak.render.coastlines import Layer, coastlines

WIDTH, HEIGHT = 900, 380
# The coastlines are too coarse for a closer view.
_LEAST_HEIGHT_DEG = 2.6
_MARGIN = 1.25
_INDONESIA_DEG = (93, -13, 143, 9)


@dataclass(frozen=True)
class OutlineMap:
    """Paths for an SVG of `WIDTH` × `HEIGHT`. A place is a line of no length, for a round pen to draw."""

    land: str
    places: str
    doubtful: str
    crowded: bool


def outline_map(places: Sequence[Place], doubtful: Iterable[Place] = ()) -> OutlineMap:
    points = np.array([(each.longitude_deg, each.latitude_deg) for each in places])
    low, high = points.min(axis=0), points.max(axis=0)
    middle = (low + high) / 2
    stretch = np.array([max(cos(radians(middle[1])), 0.3), -1])
    width_deg, height_deg = np.abs((high - low) * stretch) * _MARGIN
    scale = stretch * HEIGHT / max(height_deg, width_deg * HEIGHT / WIDTH, _LEAST_HEIGHT_DEG)
    centre = np.array([WIDTH, HEIGHT]) / 2

    def dots(chosen: Iterable[Place]) -> list[str]:
        degrees = np.array([(each.longitude_deg, each.latitude_deg) for each in chosen]).reshape(-1, 2)
        spots = np.unique(np.rint((degrees - middle) * scale + centre).astype(int), axis=0)
        return [f"M{x} {y}h0" for x, y in spots.tolist()]

    at_home = (low >= _INDONESIA_DEG[:2]).all() and (high <= _INDONESIA_DEG[2:]).all()
    layers: tuple[Layer, ...] = ("indonesia", "neighbours") if at_home else ("world",)
    rings = (
        np.rint((ring - middle) * scale + centre).astype(int) for each in layers for ring in coastlines(each)
    )
    seen = (
        ring for ring in rings if (ring.max(axis=0) >= 0).all() and (ring.min(axis=0) <= 2 * centre).all()
    )
    land = "".join("M" + " ".join(map(str, ring.ravel().tolist())) + "Z" for ring in seen)
    return OutlineMap(land, "".join(dots(places)), "".join(dots(doubtful)), len(places) > 200)
