"""Finding the nearest of many points, without measuring the distance to each."""

from collections.abc import Iterable
from math import asin, cos, degrees, dist, radians, sin
from typing import Generic, TypeVar

from almanak.places.distance import KM_PER_DEG, Point

T = TypeVar("T")
_Vector = tuple[float, float, float]


class PointIndex(Generic[T]):
    """This is a k-d tree of points on the globe, each with a value."""

    def __init__(self, entries: Iterable[tuple[Point, T]]) -> None:
        self._nodes = [(_vector(point), value) for point, value in entries]
        self._arrange(0, len(self._nodes), 0)

    def nearest(self, point: Point, reach_km: float) -> tuple[T, float] | None:
        """Return the nearest point's value and its distance in kilometres, or None if none is in reach."""
        target, found = _vector(point), None
        chord = 2 * sin(radians(reach_km / KM_PER_DEG) / 2)
        waiting = [(0, len(self._nodes), 0, 0.0)]
        while waiting:
            start, stop, axis, at_least = waiting.pop()
            if start == stop or at_least >= chord:
                continue
            middle, following = (start + stop) // 2, (axis + 1) % 3
            vector = self._nodes[middle][0]
            if (apart := dist(vector, target)) < chord:
                chord, found = apart, middle
            beyond = target[axis] - vector[axis]
            below, above = (start, middle), (middle + 1, stop)
            near, far = (above, below) if beyond > 0 else (below, above)
            waiting += [(*far, following, max(at_least, abs(beyond))), (*near, following, at_least)]
        if found is None:
            return None
        return self._nodes[found][1], KM_PER_DEG * degrees(2 * asin(chord / 2))

    def _arrange(self, start: int, stop: int, axis: int) -> None:
        """Order a run of nodes so that its middle one splits it along `axis`, and each half likewise."""
        if stop - start > 1:
            self._nodes[start:stop] = sorted(self._nodes[start:stop], key=lambda node: node[0][axis])
            middle = (start + stop) // 2
            self._arrange(start, middle, (axis + 1) % 3)
            self._arrange(middle + 1, stop, (axis + 1) % 3)


def _vector(point: Point) -> _Vector:
    latitude, longitude = map(radians, point)
    return cos(latitude) * cos(longitude), cos(latitude) * sin(longitude), sin(latitude)
