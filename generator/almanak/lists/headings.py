"""This module says what the Indonesian and English headings of a table mean."""

import re

from almanak.parsing.text import words

LATITUDES = ("lintang", "lintangtempat", "latitude", "lat", "garislintang", "koordinatlintang")
LONGITUDES = ("bujur", "bujurtempat", "longitude", "long", "lon", "lng", "garisbujur", "koordinatbujur")
REGENCIES = ("regency", "kabupatenkota", "kabkota", "kotakabupaten", "kotakab", "kabupaten")

HEADINGS = {
    "latitude": (*LATITUDES, "lintangselatan", "lintangutara", "ls", "lu", "luls", "lslu"),
    "longitude": (*LONGITUDES, "bujurtimur", "bujurbarat", "bt", "bb", "btbb"),
    "coordinates": (
        "koordinat", "titikkoordinat", "coordinates", "latlon", "latlong", "latlng", "lintangbujur",
    ),
    "elevation": (
        "elevation", "elev", "altitude", "ketinggian", "elevasi", "tinggitempat", "ketinggiantempat",
    ),
    "timezone": ("timezone", "tz", "zonawaktu"),
    "regency": REGENCIES,
    "slug": ("slug",),
}  # fmt: skip
"""These headings surely mean each key, the most usual first. `naming.py` has those of the name."""

_UNITS = {"m", "meter", "metres", "meters", "mdpl", "dpl", "deg", "degrees", "derajat", "ft", "feet"}
_AXES = {
    "latitude": ({"latitude", "lat", "lintang", "latitud", "lattitude", "latitute", "ycoord"}, "y"),
    "longitude": ({"longitude", "lon", "long", "lng", "bujur", "longitud", "longtitude", "xcoord"}, "x"),
}
_POINT_WORDS = {"koordinat", "kordinat", "coordinates", "coordinate", "coord", "koord", "point", "titik"}
_PAIR_WORDS = {
    "wkt", "geometry", "geom", "gps", "maps", "map", "gmaps", "gmap", "googlemaps", "peta", "shareloc",
    "sharelok", *_POINT_WORDS,
}  # fmt: skip
_REGENCY_WORDS = {"kabupaten", "kab", "kota", "regency", "city", "wadmkk", "nmkab", *REGENCIES}
_FILLERS = {"nama", "name", "nm", "bps", "kemendagri", "dan", "atau", "or", "asal"}


def bare_heading(cell: str) -> str:
    """Return a heading's bare letters, without its unit or remark: "Ketinggian (m)" is `ketinggian`."""
    said = [word for word in words(re.sub(r"\(.*?\)|\[.*?\]", " ", cell[:100])) if word not in _UNITS]
    known = any("".join(said) in headings for headings in HEADINGS.values())
    if not known and said and said[-1] in ("ls", "lu", "bt", "bb"):
        said = [word for word in said if word not in ("ls", "lu", "bt", "bb")]
    return "".join(said)


def likely_key(cell: str) -> str | None:
    """Return the key that an unusual heading probably means, such as `latitude` for "Y" or "latitude_fu"."""
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z\d])", " ", cell[:100])
    said = {*words(cell[:100]), *words(spaced)}
    rest = set(words(re.sub(r"\(.*?\)", " ", spaced))) - _POINT_WORDS - _UNITS
    axes = [axis for axis, (names, letter) in _AXES.items() if names & said or rest == {letter}]
    if len(axes) == 1:
        return axes[0]
    if axes or said & _PAIR_WORDS:
        return "coordinates"
    return "regency" if rest & _REGENCY_WORDS and rest <= _REGENCY_WORDS | _FILLERS else None


def is_axis(cell: str) -> bool:
    """Tell whether a heading surely means the latitude or the longitude."""
    return bare_heading(cell) in HEADINGS["latitude"] + HEADINGS["longitude"]
