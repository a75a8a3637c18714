"""Which column of a list holds what, from its Indonesian or English heading."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from almanak.errors import InputError
from almanak.places.text import quoted, words

_THINGS = (
    "masjid", "mesjid", "mosque", "musala", "musalla", "mushala", "mushola", "musholla", "masjidmusala",
    "masjidmushola", "masjidmusholla", "tempat", "place", "lokasi", "location", "markaz",
)  # fmt: skip
_REGENCIES = ("regency", "kabupatenkota", "kabkota", "kotakabupaten", "kotakab", "kabupaten")
_AREAS = ("desa", "kecamatan", "district", "kota", "city", "town", "daerah", *_REGENCIES)
_LATITUDES = ("latitude", "lat", "lintang", "garislintang", "lintangtempat", "koordinatlintang")
_LONGITUDES = ("longitude", "lon", "long", "lng", "bujur", "garisbujur", "bujurtempat", "koordinatbujur")

# The headings of each key. For a name the earlier heading wins, since a list may have "Masjid" and "Kota".
_HEADINGS = {
    "name": (
        *(f"nama{thing}" for thing in _THINGS),
        *(f"{thing}name" for thing in _THINGS),
        "nama",
        "name",
        *_THINGS,
        *(heading for area in _AREAS for heading in (f"nama{area}", area)),
    ),
    "latitude": (*_LATITUDES, "lintangselatan", "lintangutara", "ls", "lu", "luls", "lslu"),
    "longitude": (*_LONGITUDES, "bujurtimur", "bujurbarat", "bt", "bb", "btbb"),
    "coordinates": (
        "coordinates",
        "koordinat",
        "titikkoordinat",
        "latlon",
        "latlong",
        "latlng",
        "lintangbujur",
    ),
    "elevation": (
        "elevation",
        "elev",
        "altitude",
        "ketinggian",
        "elevasi",
        "tinggitempat",
        "ketinggiantempat",
    ),
    "timezone": ("timezone", "tz", "zonawaktu"),
    "regency": _REGENCIES,
    "slug": ("slug",),
}
_UNITS = {"m", "meter", "metres", "meters", "mdpl", "dpl", "deg", "degrees", "derajat", "ft", "feet"}
_SIDES = {
    "latitude": ("LS", {"ls", "s", "selatan", "south"}, {"lu", "u", "n", "utara", "north"}),
    "longitude": ("BB", {"bb", "w", "barat", "west"}, {"bt", "e", "timur", "east"}),
}
_KNOWN = {heading for headings in _HEADINGS.values() for heading in headings}


@dataclass(frozen=True)
class Columns:
    header: Sequence[str]
    indices: dict[str, int]
    """By the key that the configuration has for the same thing."""
    sides: dict[str, str]
    """The hemisphere that a heading such as "Lintang (LS)" gives to the bare numbers below it."""

    def record(self, cells: Sequence[str]) -> dict[str, str]:
        """The row's cells that are not empty, by key."""
        filled = ((key, cells[index].strip()) for key, index in self.indices.items() if index < len(cells))
        record = {key: text for key, text in filled if text}
        for key, side in self.sides.items():
            if re.fullmatch(r"\d[^A-Za-z]*", record.get(key, "")):
                record[key] += f" {side}"
        return record


def find_columns(header: Sequence[str]) -> Columns | None:
    """None unless the row is a header: one with a latitude and a longitude, or with coordinates."""
    headings = [_heading(cell) for cell in header]
    indices: dict[str, int] = {}
    clashes = []
    for key, known in _HEADINGS.items():
        found = [index for index, heading in enumerate(headings) if heading in known]
        found = sorted(set(found) - set(indices.values()), key=lambda index: known.index(headings[index]))
        if found:
            indices[key] = found[0]
        if len(found) > 1 and (key != "name" or headings[found[0]] == headings[found[1]]):
            clashes.append(f"{quoted(header[found[0]])} and {quoted(header[found[1]])} both give the {key}")
    if "latitude" in indices and "longitude" in indices:
        indices.pop("coordinates", None)
    elif "coordinates" not in indices or "name" not in indices:
        return None
    if clashes:
        raise InputError(f"the columns {clashes[0]}. Rename or remove one.")
    if "name" not in indices:
        raise InputError('no column holds the names. Head one "Nama" or "Name".')
    if "elevation" in indices and {"ft", "feet", "kaki"} & set(words(header[indices["elevation"]])):
        raise InputError("the elevations are in feet. Convert them to metres.")
    sides = {}
    for key, (side, negative, positive) in _SIDES.items():
        said = set(words(header[indices[key]])) if key in indices else set()
        if said & negative and not said & positive:
            sides[key] = side
    return Columns(header, indices, sides)


def _heading(cell: str) -> str:
    """Without its unit or remark: "Ketinggian (m)" is `ketinggian`."""
    said = [word for word in words(re.sub(r"\(.*?\)|\[.*?\]", " ", cell[:100])) if word not in _UNITS]
    if "".join(said) not in _KNOWN and said and said[-1] in ("ls", "lu", "bt", "bb"):
        said = [word for word in said if word not in ("ls", "lu", "bt", "bb")]
    return "".join(said)
