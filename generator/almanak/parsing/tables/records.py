"""This module reads JSON as a table: GeoJSON, OpenStreetMap's elements, or any list of records.

A web map's layer is JSON that a script gives a name to. The name is passed over, and nothing is run.
"""

import json
import re
from collections.abc import Iterator
from typing import Any

from almanak.errors import InputError
from almanak.messages import _
from almanak.parsing.files import LineError
from almanak.parsing.tables.cells import WIDEST_ROW, Rows, cell_text
from almanak.parsing.tables.maps import Feature, attribute_rows, feature_rows, refuse_many_points, wkt
from almanak.parsing.tables.markup import TOO_DEEP

START = re.compile(
    r'\s*+(?://.*+\s*+){0,20}(?:(?:var |let |const )?[\w$. ]{1,200}=\s*+)?(?=(?:\[\s*+)?\{\s*+"|\[\s*+\[)'
)
"""This matches what may come before the data."""
_WRAPPERS = ("attributes", "properties", "fields", "tags", "geometry")
_DAMAGED = _("the JSON is damaged here. Export the file again.")


def json_rows(text: str, most_rows: int) -> tuple[Rows, bool]:
    """Return the rows, and whether they are those of a map."""
    refuse_many_points(text.count('"Feature"'), most_rows)
    start = START.match(text)
    try:
        root, end = json.JSONDecoder(parse_int=str).raw_decode(text, start.end() if start else 0)
        if rest := re.compile(r"[^\s;]").search(text, end):
            raise LineError(text.count("\n", 0, rest.start()) + 1, _DAMAGED)
        items = [root] if _kind(root) == "Feature" else max(_lists(root), key=len, default=[])
        if items and _kind(items[0]) == "Feature":
            return feature_rows(map(_geojson_feature, items), most_rows), True
        if items and _kind(items[0]) in ("node", "way", "relation"):
            return feature_rows(_osm_features(items), most_rows), True
        refuse_many_points(len(items), most_rows)
        if items and isinstance(items[0], list):
            return enumerate(([*map(cell_text, row[:WIDEST_ROW])] for row in items), 1), False
        if items:
            return attribute_rows([dict(_fields(item)) for item in items]), False
    except json.JSONDecodeError as error:
        raise LineError(error.lineno, _DAMAGED) from None
    except RecursionError:
        raise InputError(TOO_DEEP) from None
    except (AttributeError, LookupError, TypeError):
        pass
    raise InputError(_("this JSON holds no list of places. Export the places as GeoJSON or CSV."))


def _kind(item: Any) -> object:
    return item.get("type") if isinstance(item, dict) else None


def _lists(value: Any) -> Iterator[list[Any]]:
    """Yield the lists that may be the table, since a service wraps its records in keys of its own."""
    if isinstance(value, list) and value and isinstance(value[0], dict | list):
        yield value
    elif isinstance(value, dict):
        usual = [value[key] for key in ("features", "elements", "records") if key in value]
        for inner in usual or value.values():
            yield from _lists(inner)


def _fields(record: Any, prefix: str = "") -> Iterator[tuple[str, str]]:
    """Yield a record's values by heading, such as `lokasi.lat` for one in an inner record."""
    for key, value in record.items():
        if isinstance(value, dict):
            yield from _fields(value, prefix if key in _WRAPPERS else f"{prefix}{key}.")
        elif not isinstance(value, list):
            yield prefix + key, cell_text(value)
        elif len(value) == 2 and all(isinstance(each, str | float) for each in value):
            yield prefix + key, ", ".join(map(cell_text, value))


def _geojson_feature(feature: Any) -> Feature:
    properties = (feature.get("properties") or {}).items()
    attributes = {key: cell_text(value) for key, value in properties if not isinstance(value, dict | list)}
    geometry = feature.get("geometry") or {"type": ""}
    kind = geometry["type"].upper()
    points: list[Any] = [geometry.get("coordinates")]
    while points and isinstance(points[0], list) and points[0] and isinstance(points[0][0], list):
        points = [inner for outer in points for inner in outer]
    return wkt(kind, [[*map(cell_text, point[:2])] for point in points if point]), attributes


def _osm_features(elements: list[Any]) -> Iterator[Feature]:
    """Yield what Overpass has found. An element without tags is only a corner of an outline."""
    nodes = {each["id"]: each for each in elements if each["type"] == "node"}
    for each in elements:
        if "tags" in each:
            if "lat" in (centre := each.get("center", each)):
                kind, points = "POINT", [centre]
            else:
                kind, points = "LINESTRING", each.get("geometry") or [*map(nodes.get, each.get("nodes", ()))]
            known = [[cell_text(at["lon"]), cell_text(at["lat"])] for at in points] if all(points) else []
            yield wkt(kind, known), dict(_fields(each["tags"]))
