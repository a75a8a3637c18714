"""Which column of a list holds what, from its Indonesian or English heading."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import zip_longest

from almanak.errors import InputError
from almanak.parsing.parts import ColumnSpan, find_spans, part_named
from almanak.parsing.text import quoted, words

_THINGS = (
    "masjid", "mesjid", "mosque", "musala", "musalla", "mushala", "mushola", "musholla", "masjidmusala",
    "masjidmushola", "masjidmusholla", "tempatibadah", "rumahibadah",
    "tempat", "place", "lokasi", "location", "markaz",
)  # fmt: skip
_REGENCIES = ("regency", "kabupatenkota", "kabkota", "kotakabupaten", "kotakab", "kabupaten")
_AREAS = ("desa", "kecamatan", "district", "kota", "city", "town", "daerah", *_REGENCIES)
# "Nama Takmir" and "Nama Jalan" are not the place's name.
_NOT_THINGS = {
    "takmir", "ketua", "pengurus", "imam", "khatib", "petugas", "pengukur", "kontak", "contact", "nazir",
    "nadzir", "wakif", "pemohon", "jalan", "street", "dusun", "kelurahan", "provinsi", "province", "kab",
    "kec", *_AREAS,
}  # fmt: skip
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
    """Where a list keeps each fact about a place, as its header says."""

    header: Sequence[str]
    indices: dict[str, int]
    """The index of each column, under the key that the configuration has for the same thing."""
    sides: dict[str, str]
    """The hemisphere that a heading such as "Lintang (LS)" gives to the bare numbers below it."""
    spans: dict[str, ColumnSpan]

    def record(self, cells: Sequence[str]) -> dict[str, str]:
        """The row's cells that are not empty, by key."""
        filled = ((key, cells[index].strip()) for key, index in self.indices.items() if index < len(cells))
        joined = dict(filled) | {axis: span.read(cells) for axis, span in self.spans.items()}
        record = {key: text for key, text in joined.items() if text}
        for key, side in self.sides.items():
            if re.fullmatch(r"\d[^A-Za-z]*", record.get(key, "")):
                record[key] += f" {side}"
        return record


def find_columns(header: Sequence[str]) -> Columns | None:
    """Return the columns that a header row names, or None if the row is not a header.

    A header has a latitude and a longitude, or a name and coordinates.
    """
    headings = [_heading(cell) for cell in header]
    for index, cell in enumerate(header):
        # Beside "Lintang", a column "LU/LS" holds only the hemisphere.
        beside = _LONGITUDES if headings[index] in _HEADINGS["longitude"] else _LATITUDES
        part = part_named(cell)
        if part in ("minutes", "seconds") or (part == "side" and set(beside) & set(headings)):
            headings[index] = ""
    indices: dict[str, int] = {}
    clashes = []
    for key in _HEADINGS:
        found = sorted(
            (rank, index)
            for index, heading in enumerate(headings)
            if heading and index not in indices.values()
            if (rank := _rank(key, heading, header[index])) is not None
        )
        if found:
            indices[key] = found[0][1]
        if len(found) > 1 and (key != "name" or found[0][0] == found[1][0]):
            first, second = (quoted(header[index]) for _, index in found[:2])
            clashes.append(f"{first} and {second} both give the {key}")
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
    return Columns(header, indices, sides, find_spans(header, indices))


def with_subheadings(upper: Sequence[str], lower: Sequence[str]) -> list[str] | None:
    """Merge two rows of a header, as when Lintang and Bujur stand under Koordinat.

    Return None if `lower` does not continue the header.
    """
    if any(re.search(r"\d", cell) for cell in lower if _is_axis(cell) or not part_named(cell)):
        return None
    if sum(_is_axis(cell) or part_named(cell.strip("() ")) is not None for cell in lower) < 2:
        return None
    filled = [cell for cell in upper if cell.strip()]
    if len(filled) < 2 or all(_rank("name", _heading(cell), cell) is None for cell in filled):
        return None
    merged = []
    for above, below in zip_longest(upper, lower, fillvalue=""):
        if not above.strip() or (_heading(below) in _KNOWN and not _is_axis(above)):
            merged.append(below)
        else:
            merged.append(f"{above} ({below})" if below.strip() and below != above else above)
    return merged


def _is_axis(cell: str) -> bool:
    return _heading(cell) in _HEADINGS["latitude"] + _HEADINGS["longitude"]


def _rank(key: str, heading: str, cell: str) -> float | None:
    """Rank a heading as the column for a key: the lower, the surer. None means that it is not that column."""
    known = _HEADINGS[key]
    if heading in known:
        return known.index(heading)
    said = words(cell[:100])
    if key != "name" or said[:1] not in (["nama"], ["name"]) or _NOT_THINGS & set(said):
        return None
    return known.index("name" if set(_THINGS) & set(said) else "rumahibadah") + 0.5


def _heading(cell: str) -> str:
    """Return a heading's bare letters, without its unit or remark: "Ketinggian (m)" is `ketinggian`."""
    said = [word for word in words(re.sub(r"\(.*?\)|\[.*?\]", " ", cell[:100])) if word not in _UNITS]
    if "".join(said) not in _KNOWN and said and said[-1] in ("ls", "lu", "bt", "bb"):
        said = [word for word in said if word not in ("ls", "lu", "bt", "bb")]
    return "".join(said)
