"""The way to the Ka'bah on a globe, seen from above its midpoint with north up."""

from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from itertools import accumulate, pairwise
from typing import NamedTuple, TypeAlias

import numpy as np
from markupsafe import Markup
from numpy.typing import NDArray

from almanak.falak.qibla import Direction
from almanak.render.coastlines import coastlines
from almanak.render.drawing import line, xy
from almanak.render.press import Press
from almanak.sky.angles import Floats, Numbers, cos_deg, sin_deg

Points: TypeAlias = NDArray[np.complex128]
_Piece: TypeAlias = tuple[Points, str]
"""A piece of a path has its points, and the path data that ends it."""

_RADIUS = 400
_MOST_ZOOM = 3.0
_ROUTE_POINTS = 33
_RIM_STEP = np.radians(5)
_RIM = f"M{_RADIUS} 0A{_RADIUS} {_RADIUS} 0 0 0-{_RADIUS} 0A{_RADIUS} {_RADIUS} 0 0 0 {_RADIUS} 0z"
_LONGEST_LABEL = 24
_LETTER_WIDTH = 15
_STEPS = np.array([f"{n: }" for n in (*range(2 * _RADIUS + 1), *range(-2 * _RADIUS, 0))], dtype=object)
"""Any step within the globe is an index of its own text here, which starts with a space or a minus."""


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
    in_sight = np.add.reduceat(shown, [start for start, _ in bounds]).tolist()
    rings = [
        (points[start:stop], "z")
        if count == stop - start
        else _ring(points[start:stop], shown[start:stop], area)
        for (start, stop), area, count in zip(bounds, areas, in_sight, strict=True)
        if count
    ]
    points, shown = project(_grid_vectors())
    grid = [(points[start:stop], "") for start, stop in _runs(shown) if shown[start] and stop > start + 1]
    return _Paths(_path_data(rings), _path_data(grid), line(*route.tolist()), route[0], route[-1])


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
def _grid_vectors() -> Floats:
    """Return the meridians and parallels, 30° apart, as unit vectors. A zero, never in sight, ends each."""
    along, around = np.arange(-90.0, 91, 5), np.arange(0.0, 361, 5)
    meridians = [_vectors(np.full_like(along, longitude_deg), along) for longitude_deg in range(0, 360, 30)]
    parallels = [_vectors(around, np.full_like(around, latitude_deg)) for latitude_deg in range(-60, 61, 30)]
    return np.hstack([np.pad(each, ((0, 0), (0, 1))) for each in meridians + parallels])


def _area(points: NDArray[np.complexfloating]) -> float:
    return float((points[:-1].conj() * points[1:]).imag.sum())


def _ring(points: Points, shown: NDArray[np.bool_], area: float) -> _Piece:
    """Return a coast with what is out of sight laid along the rim, so that it still closes."""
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
    return outline, "z" + (_RIM if inside_out else "")


def _runs(shown: NDArray[np.bool_]) -> Iterator[tuple[int, int]]:
    """Split the points into ranges wherever a line comes into sight or goes out of it."""
    return pairwise([0, *((shown[1:] != shown[:-1]).nonzero()[0] + 1).tolist(), len(shown)])


def _path_data(pieces: Sequence[_Piece]) -> str:
    """Return path data in whole units, with each point of a piece counted from the last."""
    if not pieces:
        return ""
    lines, endings = zip(*pieces, strict=True)
    whole = np.rint(np.concatenate(lines))
    starts = list(accumulate(map(len, lines[:-1]), initial=0))
    steps = whole - np.roll(whole, 1)
    kept = steps != 0
    steps[starts], kept[starts] = whole[starts], True
    texts = _STEPS[steps[kept].view(np.float64).astype(int)].tolist()
    data = ""
    firsts = (2 * kept.cumsum()[starts] - 2).tolist()
    for (first, end), ending in zip(pairwise([*firsts, len(texts)]), endings, strict=True):
        start, rest = "".join(texts[first : first + 2]).lstrip(), "".join(texts[first + 2 : end]).lstrip()
        data += f"M{start}l{rest}{ending}" if rest else f"M{start}{ending}"
    return data
