"""A place that is given in one line: by the gazetteer, or by its coordinates."""

from almanak.parsing.coordinates import looks_like_coordinates, parse_pair
from almanak.places.gazetteer import find_place
from almanak.places.place import Place
from almanak.places.zones import zone_at


def as_place(place: Place | str) -> Place:
    return parse_place(place) if isinstance(place, str) else place


def parse_place(text: str) -> Place:
    """Return the place for a name, a code, or "latitude, longitude"."""
    return place_at(*parse_pair(text)) if looks_like_coordinates(text) else find_place(text)


def place_at(latitude_deg: float, longitude_deg: float, zone: str | None = None, name: str = "") -> Place:
    name = name or f"{latitude_deg:.5f}, {longitude_deg:.5f}"
    return Place(name, latitude_deg, longitude_deg, zone or zone_at(latitude_deg, longitude_deg))
