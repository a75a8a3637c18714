"""Fields on a grid of latitudes and longitudes, as SVG paths in whole units."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import cast

import numpy as np
from contourpy import FillType, LineType, contour_generator
from numpy.typing import NDArray

from almanak.sky.angles import Floats, Numbers, floats


@dataclass(frozen=True)
class Chart:
    """A chart has evenly spaced meridians and parallels, and a grid whose rows run from south to north."""

    west_deg: int
    east_deg: int
    south_deg: int
    north_deg: int
    units_per_degree: int
    grid_deg: float

    @property
    def width(self) -> int:
        return (self.east_deg - self.west_deg) * self.units_per_degree

    @property
    def height(self) -> int:
        return (self.north_deg - self.south_deg) * self.units_per_degree

    @cached_property
    def longitudes_deg(self) -> Floats:
        return floats(np.arange(self.west_deg, self.east_deg + self.grid_deg / 2, self.grid_deg))

    @cached_property
    def latitudes_deg(self) -> Floats:
        return floats(np.arange(self.south_deg, self.north_deg + self.grid_deg / 2, self.grid_deg))

    def x(self, longitude_deg: Numbers) -> Floats:
        return (floats(longitude_deg) - self.west_deg) * self.units_per_degree

    def y(self, latitude_deg: Numbers) -> Floats:
        return (self.north_deg - floats(latitude_deg)) * self.units_per_degree

    def outline(self, rings: Iterable[Floats]) -> str:
        """Return a path of rings of (longitude, latitude), pressed against the edges where they run over."""
        corner = (self.width, self.height)
        pressed = (np.clip(np.column_stack((self.x(r[:, 0]), self.y(r[:, 1]))), 0, corner) for r in rings)
        return path(ring for ring in pressed if np.ptp(ring, axis=0).all())

    def lines(self, field: Floats, level: float) -> list[Floats]:
        generator = contour_generator(
            self.x(self.longitudes_deg), self.y(self.latitudes_deg), field, line_type=LineType.Separate
        )
        return cast(list[Floats], generator.lines(level))

    def region(self, field: Floats) -> str:
        """Return a path around where `field` is positive, to fill by the even-odd rule. NaN is outside."""
        generator = contour_generator(
            self.x(self.longitudes_deg), self.y(self.latitudes_deg), field, fill_type=FillType.OuterOffset
        )
        shapes, offsets = cast(tuple[list[Floats], list[NDArray[np.uint32]]], generator.filled(0, np.inf))
        return path(
            ring for shape, ends in zip(shapes, offsets, strict=True) for ring in np.split(shape, ends[1:-1])
        )

    def innermost(self, inside: NDArray[np.bool_], least_depth: int) -> tuple[int, int] | None:
        """Return a point for a region's label, or None if it is nowhere `least_depth` cells deep."""
        depth, inside = 0, np.pad(inside, 1)
        while True:
            core = inside.copy()
            core[1:-1, 1:-1] &= inside[:-2, 1:-1] & inside[2:, 1:-1] & inside[1:-1, :-2] & inside[1:-1, 2:]
            if not core.any():
                break
            inside, depth = core, depth + 1
        if depth < least_depth:
            return None
        row, column = np.argwhere(inside)[inside.sum() // 2] - 1
        return int(self.x(self.longitudes_deg[column])), int(self.y(self.latitudes_deg[row]))


def path(lines: Iterable[Floats]) -> str:
    """Return short SVG path data that keeps within half a unit of each line."""
    parts = []
    for line in lines:
        points = np.rint(_simplified(line)).astype(int)
        moves = np.diff(points, axis=0)
        if numbers := " ".join(map(str, moves[moves.any(axis=1)].ravel().tolist())):
            closing = "z" if (points[0] == points[-1]).all() else ""
            parts.append(f"M{points[0, 0]} {points[0, 1]}l{numbers.replace(' -', '-')}{closing}")
    return "".join(parts)


def _simplified(line: Floats) -> Floats:
    """Drop the points that move a line by half a unit or less, by Douglas and Peucker's method."""
    points = line[:, 0] + 1j * line[:, 1]
    keep = np.zeros(len(points), dtype=bool)
    keep[[0, -1]] = True
    spans = [(0, len(points) - 1)]
    while spans:
        first, last = spans.pop()
        if last - first > 1:
            offsets, chord = points[first:last] - points[first], points[last] - points[first]
            distances = np.abs((offsets / chord).imag * chord) if chord else np.abs(offsets)
            farthest = first + int(distances.argmax())
            if distances[farthest - first] > 0.5:
                keep[farthest] = True
                spans += [(first, farthest), (farthest, last)]
    return line[keep]
