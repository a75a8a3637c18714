"""Rough distances between points, for telling near from far. The qibla's distance is in `falak/`."""

from math import cos, hypot, radians

from almanak.places.place import Place

KM_PER_DEG = 111.2

Point = tuple[float, float]
"""A point is a latitude and a longitude, in degrees."""


def point_of(place: Place) -> Point:
    """Return a place's point to about a metre, so that another notation gives the same point."""
    return round(place.latitude_deg, 5), round(place.longitude_deg, 5)


def apart_km(first: Point, second: Point) -> float:
    """Return the distance between two points, as on a flat map."""
    east_deg = (first[1] - second[1] + 180) % 360 - 180
    return KM_PER_DEG * hypot(first[0] - second[0], east_deg * cos(radians((first[0] + second[0]) / 2)))
