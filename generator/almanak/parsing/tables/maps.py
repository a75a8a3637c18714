"""This module reads a GeoJSON, KML or GPX file as a table, with a column for each attribute and one of WKT.

The header has the number 0, so that a row's number counts the points.
"""

import json
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from typing import Any

from almanak.errors import InputError
from almanak.messages import _
from almanak.parsing.files import LineError
from almanak.parsing.tables.cells import DEEPEST_NESTING, WIDEST_ROW, Rows, cell_text
from almanak.parsing.tables.markup import TOO_DEEP, elements

GEOMETRY = "geometry"
"""This is the heading of the column of points."""
_Feature = tuple[str, dict[str, str]]
"""A feature is a geometry in WKT and its attributes."""
_JSON_TOKEN = re.compile(r'"(?:[^"\\]|\\.)*+"?|[\[\]{}]')


def geojson_rows(text: str, most_rows: int) -> Rows:
    depth = 0
    for token in _JSON_TOKEN.finditer(text):
        depth += (token[0] in "[{") - (token[0] in "]}")
        if depth > DEEPEST_NESTING:
            raise InputError(TOO_DEEP)
    try:
        root = json.loads(text, parse_int=str)
        features = [root] if root["type"] == "Feature" else root["features"]
        return _table(map(_geojson_feature, features), most_rows)
    except json.JSONDecodeError as error:
        raise LineError(error.lineno, _("the JSON is damaged here. Export the file again.")) from None
    except (AttributeError, KeyError, TypeError):
        raise InputError(_("this is JSON, but not GeoJSON. Export the places as GeoJSON or CSV.")) from None


def xml_rows(text: str, root: str, most_rows: int) -> Rows:
    """Return the rows of a file whose root element is `kml` or `gpx`."""
    return _table(_placemarks(text) if root == "kml" else _waypoints(text), most_rows)


def _geojson_feature(feature: Any) -> _Feature:
    properties = (feature.get("properties") or {}).items()
    attributes = {key: cell_text(value) for key, value in properties if not isinstance(value, dict | list)}
    geometry = feature.get("geometry") or {"type": ""}
    kind = geometry["type"]
    point: Any = geometry.get("coordinates")
    if kind == "MultiPoint" and len(point) == 1:
        kind, point = "Point", point[0]
    return _point(map(cell_text, point[:2])) if kind == "Point" else kind.upper(), attributes


def _placemarks(text: str) -> Iterator[_Feature]:
    for mark in elements(text, ("Placemark", "NetworkLink")):
        if mark.tag == "NetworkLink":
            raise InputError(
                _(
                    "this file links to a map on the web, which a build never fetches. Export the map "
                    'again, without "Keep data up to date".'
                )
            )
        attributes = {"name": mark.findtext("name", "")}
        attributes |= {data.get("name", ""): data.findtext("value", "") for data in mark.iter("Data")}
        attributes |= {data.get("name", ""): data.text or "" for data in mark.iter("SimpleData")}
        points = mark.findall(".//Point")
        if len(points) == 1:
            yield _point(points[0].findtext("coordinates", "").split(",")[:2]), attributes
        else:
            shapes = (each.tag.upper() for each in mark.iter() if each.tag in ("Polygon", "LineString"))
            yield "MULTIPOINT" if points else next(shapes, ""), attributes


def _waypoints(text: str) -> Iterator[_Feature]:
    for point in elements(text, ("wpt", "trkpt", "rtept")):
        if point.tag == "wpt":
            elevation = point.findtext("ele", "")
            with suppress(ValueError):
                elevation = cell_text(float(elevation))
            attributes = {"name": point.findtext("name", ""), "elevation": elevation}
            yield _point((point.get("lon", ""), point.get("lat", ""))), attributes


def _point(longitude_and_latitude: Iterable[str]) -> str:
    return f"POINT ({' '.join(map(str.strip, longitude_and_latitude))})"


def _table(features: Iterable[_Feature], most_rows: int) -> Rows:
    found: list[_Feature] = []
    keys: dict[str, None] = {}
    for geometry, attributes in features:
        found.append((geometry, attributes))
        keys |= dict.fromkeys(key for key, text in attributes.items() if text.strip() and key != GEOMETRY)
        if len(found) > most_rows:
            raise InputError(
                _("the file has over {most_rows:,} points. Split them between almanacs.", most_rows=most_rows)
            )
    if not found:
        raise InputError(
            _("the file has no points. Mark each place as a point or waypoint, and export again.")
        )
    headings = list(keys)[: WIDEST_ROW - 1]
    rows = [[*(attributes.get(key, "") for key in headings), geometry] for geometry, attributes in found]
    return enumerate([[*headings, GEOMETRY], *rows])
