"""The way to the Ka'bah on a globe, seen from above its midpoint with north up."""

from collections.abc import Iterator
from functools import cache, lru_cache
from itertools import compress, pairwise
from typing import NamedTuple, TypeAlias

import numpy as np
from markupsafe import Markup
from numpy.typing import NDArray

from almanak.falak.qibla import Direction
from almanak.render.coastlines import coastlines
from almanak.render.drawing import xy
from almanak.render.press import Press
from almanak.sky.angles import Floats, Numbers, cos_deg, sin_deg

Points: TypeAlias = NDArray[np.complex128]

_RADIUS = 400
_MOST_ZOOM = 3.0
_ROUTE_POINTS = 33
_RIM_STEP = np.radians(5)
_RIM = f"M{_RADIUS} 0A{_RADIUS} {_RADIUS} 0 0 0-{_RADIUS} 0A{_RADIUS} {_RADIUS} 0 0 0 {_RADIUS} 0z"
_LONGEST_LABEL = 24
_LETTER_WIDTH = 15


class _Paths(NamedTuple):
    land: str
    graticule: str
    route: str
    start: complex
    end: complex


def route_map(press: Press, direction: Direction, name: str) -> Markup:
    """Draw the route from the place called `name` as a square SVG. The direction must be defined."""
    paths = _paths(direction)
    label = name if len(name) <= _LONGEST_LABEL else name[: _LONGEST_LABEL - 1].rstrip() + "…"
    kaaba = press.lang.t("qibla.map.kaaba")
    below = paths.start.imag >= paths.end.imag
    return press.render(
        "figures/route.svg",
        name=name,
        paths=paths,
        start=xy(paths.start),
        end=xy(paths.end),
        labels=[
            (label, _beside(paths.start, label, below)),
            (kaaba, _beside(paths.end, kaaba, not below)),
        ],
    )


def _beside(point: complex, text: str, below: bool) -> str:
    room = _RADIUS - len(text) * _LETTER_WIDTH / 2
    return xy(
        complex(np.clip(point.real, -room, room), np.clip(point.imag + (48 if below else -30), -375, 392))
    )


@lru_cache(maxsize=2)
def _paths(direction: Direction) -> _Paths:
    longitudes_deg, latitudes_deg = direction.path_deg(_ROUTE_POINTS)
    lon_deg, lat_deg = longitudes_deg[_ROUTE_POINTS // 2], latitudes_deg[_ROUTE_POINTS // 2]
    axes = np.array([_vectors(lon_deg + 90, 0), _vectors(lon_deg, lat_deg - 90), _vectors(lon_deg, lat_deg)])
    scale = _RADIUS * float(np.clip(0.72 / sin_deg(direction.arc_deg / 2), 1, _MOST_ZOOM))

    def project(vectors: Floats) -> tuple[Points, NDArray[np.bool_]]:
        right, down, front = np.einsum("ij,jn->in", axes, vectors)
        points = scale * (right + 1j * down)
        return points, (front > 0) & (np.abs(points) < _RADIUS)

    route, _ = project(_vectors(longitudes_deg, latitudes_deg))
    vectors, bounds, areas = _land_vectors()
    points, shown = project(vectors)
    in_sight = np.logical_or.reduceat(shown, [start for start, _ in bounds])
    rings = (
        _ring(points[start:stop], shown[start:stop], area)
        for (start, stop), area in compress(zip(bounds, areas, strict=True), in_sight.tolist())
    )
    grid = (_visible_parts(*project(line)) for line in _grid_vectors())
    return _Paths("".join(rings), "".join(grid), "M" + " ".join(map(xy, route.tolist())), route[0], route[-1])


def _vectors(longitude_deg: Numbers, latitude_deg: Numbers) -> Floats:
    across = cos_deg(latitude_deg)
    return np.array([across * cos_deg(longitude_deg), across * sin_deg(longitude_deg), sin_deg(latitude_deg)])


@cache
def _land_vectors() -> tuple[Floats, list[tuple[int, int]], list[float]]:
    """Return all coasts' points as unit vectors, each ring's range among them, and its signed area."""
    rings = coastlines("world")
    stops = np.cumsum([len(ring) for ring in rings]).tolist()
    areas = [_area(ring[:, 0] - 1j * ring[:, 1]) for ring in rings]
    return _vectors(*np.concatenate(rings).T), list(zip([0, *stops], stops, strict=False)), areas


@cache
def _grid_vectors() -> list[Floats]:
    """Return the meridians and parallels, 30° apart, as unit vectors."""
    along, around = np.arange(-90.0, 91, 5), np.arange(0.0, 361, 5)
    meridians = [_vectors(np.full_like(along, longitude_deg), along) for longitude_deg in range(0, 360, 30)]
    return meridians + [
        _vectors(around, np.full_like(around, latitude_deg)) for latitude_deg in range(-60, 61, 30)
    ]


def _area(points: NDArray[np.complexfloating]) -> float:
    return float((points[:-1].conj() * points[1:]).imag.sum())


def _ring(points: Points, shown: NDArray[np.bool_], area: float) -> str:
    """Return the path of one coast. What is out of sight is laid along the rim, so that it still closes."""
    if shown.all():
        return _relative_path(points) + "z"
    bearings = np.unwrap(np.angle(points))
    pieces = []
    for start, stop in _runs(shown):
        if shown[start]:
            pieces.append(points[start:stop])
        else:
            first, last = bearings[start], bearings[stop - 1]
            pieces.append(
                _RADIUS * np.exp(1j * np.linspace(first, last, 2 + int(abs(last - first) / _RIM_STEP)))
            )
    outline = np.concatenate(pieces)
    # A ring around the globe's far point comes out inside out; under the even-odd rule the rim turns it back.
    inside_out = _area(np.append(outline, outline[0])) * area < 0
    return _relative_path(outline) + "z" + (_RIM if inside_out else "")


def _runs(shown: NDArray[np.bool_]) -> Iterator[tuple[int, int]]:
    """Split the points into ranges wherever a line comes into sight or goes out of it."""
    return pairwise([0, *((shown[1:] != shown[:-1]).nonzero()[0] + 1).tolist(), len(shown)])


def _visible_parts(points: Points, shown: NDArray[np.bool_]) -> str:
    return "".join(
        _relative_path(points[start:stop])
        for start, stop in _runs(shown)
        if shown[start] and stop > start + 1
    )


def _relative_path(points: Points) -> str:
    """Return path data in whole units, with each point counted from the last."""
    whole = np.rint(points)
    steps = whole[1:] - whole[:-1]
    numbers = np.concatenate((whole[:1], steps[steps != 0])).view(np.float64).astype(int).tolist()
    start, rest = " ".join(map(str, numbers[:2])), " ".join(map(str, numbers[2:]))
    return (f"M{start}l{rest}" if rest else f"M{start}").replace(" -", "-")
