"""This module reads a map as a table, with a column for each attribute and one of WKT.

The header has the number 0, so that a row's number counts the points.
"""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress

from almanak.errors import InputError
from almanak.messages import _
from almanak.parsing.tables.cells import WIDEST_ROW, Rows, cell_text
from almanak.parsing.tables.markup import elements

GEOMETRY = "geometry"
"""This is the heading of the column of points."""
Feature = tuple[str, dict[str, str]]
"""A feature is a geometry in WKT and its attributes."""


def xml_rows(text: str, root: str, most_rows: int) -> Rows:
    """Return the rows of a file whose root element is `kml` or `gpx`."""
    refuse_many_points(text.count("<Placemark") + text.count("<wpt"), most_rows)
    return feature_rows(_placemarks(text) if root == "kml" else _waypoints(text), most_rows)


def _placemarks(text: str) -> Iterator[Feature]:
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
        if points := mark.findall(".//Point"):
            yield (
                wkt("MULTIPOINT", [at.findtext("coordinates", "").split(",")[:2] for at in points]),
                attributes,
            )
        else:
            shapes = [each for each in mark.iter() if each.tag in ("Polygon", "LineString")]
            corners = " ".join(each.findtext(".//coordinates", "") for each in shapes).replace(", ", ",")
            kind = shapes[0].tag.upper() if shapes else ""
            yield wkt(kind, [corner.split(",")[:2] for corner in corners.split()]), attributes


def _waypoints(text: str) -> Iterator[Feature]:
    for point in elements(text, ("wpt", "trkpt", "rtept")):
        if point.tag == "wpt":
            elevation = point.findtext("ele", "")
            with suppress(ValueError):
                elevation = cell_text(float(elevation))
            attributes = {"name": point.findtext("name", ""), "elevation": elevation}
            yield wkt("POINT", [(point.get("lon", ""), point.get("lat", ""))]), attributes


def wkt(kind: str, points: Sequence[Sequence[str]]) -> str:
    """Return a shape as its kind and all its points, each a longitude and a latitude."""
    listed = ", ".join(" ".join(map(str.strip, point)) for point in points)
    kind = "POINT" if kind == "MULTIPOINT" and len(points) == 1 else kind
    return f"{kind} ({listed})" if points else kind


def refuse_many_points(count: int, most_rows: int) -> None:
    if count > most_rows:
        raise InputError(
            _("the file has over {most_rows:,} points. Split them between almanacs.", most_rows=most_rows)
        )


def feature_rows(features: Iterable[Feature], most_rows: int) -> Rows:
    found = []
    for geometry, attributes in features:
        found.append(attributes | {GEOMETRY: geometry})
        refuse_many_points(len(found), most_rows)
    if not found:
        raise InputError(
            _("the file has no points. Mark each place as a point or waypoint, and export again.")
        )
    return attribute_rows(found, last=(GEOMETRY,))


def attribute_rows(records: Sequence[dict[str, str]], last: tuple[str, ...] = ()) -> Rows:
    """Yield a header and each record's row. Of too many attributes, the rarest are left out."""
    counts = Counter(
        key for each in records for key, text in each.items() if text.strip() and key not in last
    )
    usual = dict(counts.most_common(WIDEST_ROW - len(last)))
    headings = [*(key for key in counts if key in usual), *last]
    yield 0, headings
    for number, record in enumerate(records, 1):
        yield number, [record.get(key, "") for key in headings]
