"""An outline map that is just large enough for some places."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache
from math import cos, radians
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from almanak.places.distance import KM_PER_DEG
from almanak.places.gazetteer import districts
from almanak.places.place import Place
from almanak.render.coastlines import Layer, coastlines
from almanak.sky.angles import Floats

HEIGHT = 380
_WIDTHS = (500, 900)
# The coastlines are too coarse for a closer view than this, so such a view names the districts instead.
_LEAST_WITH_COAST_DEG = 1.2
_LEAST_HEIGHT_DEG = 0.1
_UNNAMED_HEIGHT_DEG = 2.6
_MARGIN = 1.15
_COAST_POINTS = 15
_CROWD = 200
_INDONESIA_DEG = (93, -13, 143, 9)
_LABEL_ROOM = (150, 62)
_RULER_KM = (1, 2, 5, 10, 20)


class Label(NamedTuple):
    x: int
    y: int
    text: str


@dataclass(frozen=True)
class OutlineMap:
    """This holds paths for an SVG of `width` × `HEIGHT`. A place is a line of no length, drawn as a dot."""

    width: int
    places: str
    doubtful: str
    crowded: bool
    beyond: int
    """This many places lie far from the rest, and are left off."""
    land: str = ""
    labels: tuple[Label, ...] = ()
    ruler: tuple[int, int] | None = None
    """A close view has labels and a ruler in place of land. The ruler is its kilometres and its length."""


@dataclass(frozen=True)
class _View:
    middle: Floats
    width: int
    height_deg: float

    @property
    def stretch(self) -> Floats:
        return np.array([max(cos(radians(self.middle[1])), 0.3), -1])

    def height_for(self, degrees: Floats) -> Floats:
        """Return how tall the map must be, in degrees, to show each of these points."""
        offsets_deg = np.abs((degrees - self.middle) * self.stretch) * (HEIGHT / self.width, 1)
        height_deg: Floats = 2 * _MARGIN * offsets_deg.max(axis=1)
        return height_deg

    def at_least(self, height_deg: float) -> "_View":
        return _View(self.middle, self.width, max(self.height_deg, height_deg))

    def projected(self, degrees: Floats) -> NDArray[np.int64]:
        offsets = (degrees - self.middle) * self.stretch * HEIGHT / self.height_deg
        return np.asarray(np.rint(offsets + np.divide((self.width, HEIGHT), 2)), np.int64)

    def dots(self, degrees: Floats) -> str:
        return "".join(f"M{x} {y}h0" for x, y in np.unique(self.projected(degrees), axis=0).tolist())


def outline_map(places: Sequence[Place], doubtful: Iterable[Place] = ()) -> OutlineMap:
    points, marked = _degrees(places), _degrees(doubtful)
    # A few rows with a lost minus sign must not shrink all the others to a blot.
    centre = np.median(points, axis=0)
    reach_deg = max(
        4 * np.quantile(np.hypot(*(points - centre).T), 0.9, method="higher"), _LEAST_WITH_COAST_DEG
    )
    points, marked = (each[np.hypot(*(each - centre).T) <= reach_deg] for each in (points, marked))
    low, high = points.min(axis=0), points.max(axis=0)
    across, up = np.maximum(high - low, _LEAST_HEIGHT_DEG)
    view = _View((low + high) / 2, round(np.clip(HEIGHT * across / up, *_WIDTHS)), _LEAST_HEIGHT_DEG)
    view = view.at_least(view.height_for(points).max())
    land, ruler = "", None
    labels = _labels(view) if view.height_deg < _LEAST_WITH_COAST_DEG else ()
    if len(labels) > 1:
        per_km = HEIGHT / view.height_deg / KM_PER_DEG
        km = max(each for each in _RULER_KM if each * per_km < HEIGHT / 4)
        ruler = km, round(km * per_km)
    else:
        at_home = (low >= _INDONESIA_DEG[:2]).all() and (high <= _INDONESIA_DEG[2:]).all()
        layers: tuple[Layer, ...] = ("indonesia", "neighbours") if at_home else ("world",)
        coasts = [ring for layer in layers for ring in coastlines(layer)]
        # Far out at sea or far inland, some coast is brought into view, so that the map is not blank.
        to_coast_deg = np.sort(view.height_for(np.concatenate(coasts)))[_COAST_POINTS]
        view = view.at_least(max(to_coast_deg, _LEAST_WITH_COAST_DEG if at_home else _UNNAMED_HEIGHT_DEG))
        land, labels = _land(view, coasts), ()
    crowded, beyond = len(points) > _CROWD, len(places) - len(points)
    return OutlineMap(view.width, view.dots(points), view.dots(marked), crowded, beyond, land, labels, ruler)


def _degrees(places: Iterable[Place]) -> Floats:
    return np.array([(each.longitude_deg, each.latitude_deg) for each in places]).reshape(-1, 2)


def _land(view: _View, coasts: list[Floats]) -> str:
    """Return the coasts in view, and those beside it, which a wide window shows too."""
    return "".join(
        "M" + " ".join(map(str, ring.ravel().tolist())) + "Z"
        for ring in map(view.projected, coasts)
        if (ring.max(axis=0) >= (-HEIGHT, 0)).all()
        and (ring.min(axis=0) <= (view.width + HEIGHT, HEIGHT)).all()
    )


def _labels(view: _View) -> tuple[Label, ...]:
    """Return as many of the districts in view as have room, from the middle outwards."""
    names, degrees = _districts()
    needed_deg, spots, (across, up) = view.height_for(degrees), view.projected(degrees), _LABEL_ROOM
    labels: list[Label] = []
    for index in np.argsort(needed_deg)[: np.count_nonzero(needed_deg <= view.height_deg)]:
        x, y = spots[index].tolist()
        if all(abs(x - each.x) > across or abs(y - each.y) > up for each in labels):
            labels.append(Label(x, y, names[index]))
    return tuple(labels)


@cache
def _districts() -> tuple[list[str], Floats]:
    found = districts().values()
    return [each.name.removeprefix("Kecamatan ") for each in found], _degrees(found)
