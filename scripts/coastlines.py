# /// script
# dependencies = ["numpy", "shapely"]
# ///
"""Derive the package's coast data from Natural Earth (public domain), as npm's world-atlas (ISC) packs it.

npm pack world-atlas@2.0.2
python scripts/coastlines.py world-atlas-2.0.2.tgz
"""

import json
import sys
import tarfile
from pathlib import Path
from typing import Any

import numpy as np
import shapely
from numpy.typing import NDArray
from shapely.affinity import translate

PACKAGE = Path(__file__).parent.parent / "generator" / "almanak"
CREDIT = "Natural Earth (public domain), from world-atlas 2.0.2 (ISC, Copyright 2013-2019 Michael Bostock)"
WORLD = shapely.box(-180, -90, 180, 90)
AROUND_INDONESIA = shapely.box(92, -14, 144, 10)
KANSAS = shapely.Point(-98, 38)


def read_polygons(archive: Path, file: str, layer: str, country: str | None = None) -> list[shapely.Polygon]:
    """The outer rings of a TopoJSON layer, or of one country in it, cut at the date line."""
    with tarfile.open(archive) as tar:
        topology: dict[str, Any] = json.load(tar.extractfile(f"package/{file}") or sys.exit(f"no {file}"))
    scale, shift = topology["transform"]["scale"], topology["transform"]["translate"]
    arcs = [np.cumsum(arc, axis=0) * scale + shift for arc in topology["arcs"]]
    polygons = []
    for shape in topology["objects"][layer]["geometries"]:
        if country is None or shape["properties"]["name"] == country:
            for outer, *_ in shape["arcs"] if shape["type"] == "MultiPolygon" else [shape["arcs"]]:
                polygons += _flatten(np.concatenate([arcs[i] if i >= 0 else arcs[~i][::-1] for i in outer]))
    return polygons


def _flatten(ring: NDArray[np.float64]) -> list[shapely.Polygon]:
    ring[:, 0] = np.unwrap(ring[:, 0], period=360)
    if abs(ring[-1, 0] - ring[0, 0]) > 180:  # Antarctica goes round the pole.
        ring = np.vstack([ring, [ring[-1, 0], -90], [ring[0, 0], -90]])
    whole = shapely.Polygon(ring).buffer(0)
    return _polygons([translate(whole, turn) & WORLD for turn in (-360, 0, 360)])


def _polygons(shapes: list[Any]) -> list[shapely.Polygon]:
    return [part for part in shapely.get_parts(shapes) if part.geom_type == "Polygon" and not part.is_empty]


def edge(polygons: list[shapely.Polygon], band_deg: float, toward: int) -> list[list[float]]:
    """The westernmost (-1) or easternmost (+1) point in each band of latitude, and the hull's corners."""
    points = shapely.get_coordinates(shapely.segmentize(polygons, band_deg))
    points = points[np.argsort(-toward * points[:, 0], kind="stable")]
    _, outermost = np.unique(np.floor(points[:, 1] / band_deg), return_index=True)
    corners = shapely.get_coordinates(shapely.MultiPolygon(polygons).convex_hull)
    return sorted(np.unique(np.vstack([points[outermost], corners]).round(4), axis=0).tolist())


def outlines(
    polygons: list[shapely.Polygon], within_deg: float, least_area: float
) -> list[list[list[float]]]:
    kept = [polygon.simplify(within_deg) for polygon in polygons if polygon.area >= least_area]
    return [shapely.get_coordinates(polygon.exterior).round(2).tolist() for polygon in kept]


def write(path: Path, layers: dict[str, Any]) -> None:
    path.write_text(json.dumps({"source": CREDIT, **layers}, separators=(",", ":")) + "\n", encoding="utf-8")


def main(archive: Path) -> None:
    indonesia = read_polygons(archive, "countries-10m.json", "countries", "Indonesia")
    land = read_polygons(archive, "land-10m.json", "land")
    america = [polygon for polygon in land if polygon.contains(KANSAS)]
    write(
        PACKAGE / "falak" / "hilal" / "territories.json",
        {
            "indonesia-west": edge(indonesia, 0.02, -1),
            "indonesia-east": edge(indonesia, 0.1, +1),
            "america-west": edge(america, 0.2, -1),
        },
    )
    nearby = _polygons([polygon & AROUND_INDONESIA for polygon in land])
    neighbours = _polygons([shapely.union_all(nearby) - shapely.union_all(indonesia).buffer(0.02)])
    write(
        PACKAGE / "render" / "coastlines.json",
        {
            "world": outlines(read_polygons(archive, "land-110m.json", "land"), 0.3, 0.8),
            "indonesia": outlines(indonesia, 0.05, 0.008),
            "neighbours": outlines(neighbours, 0.08, 0.05),
        },
    )


if __name__ == "__main__":
    main(Path(sys.argv[1]))
