"""This module chooses the column that names a list's places, among buildings, people and villages."""

from collections.abc import Collection, Sequence
from enum import IntEnum

from almanak.lists.headings import REGENCIES, bare_heading
from almanak.parsing.text import words

_MOSQUES = (
    "masjid", "mesjid", "mosque", "musala", "musalla", "mushala", "mushola", "musholla", "masjidmusala",
    "masjidmushola", "masjidmusholla", "tempatibadah", "rumahibadah", "mushalla", "musola", "musolla",
    "masjidmushalla", "surau", "langgar", "meunasah", "tajug",
)  # fmt: skip
_OTHER_BUILDINGS = ("kua", "pesantren", "ponpes", "pondok", "madrasah", "sekolah", "kantor", "gedung")
_BUILDINGS = (*_MOSQUES, *_OTHER_BUILDINGS, "bangunan")
_SITES = ("tempat", "place", "lokasi", "location", "markaz")
_NAMES = ("nama", "name", "namobj")
_AREAS = ("desa", "kecamatan", "district", "kota", "city", "town", "daerah", *REGENCIES, "kelurahan")
# "Nama Takmir" and "Nama Jalan" are never the place's name.
_NEVER = {
    "takmir", "ketua", "pengurus", "imam", "khatib", "petugas", "pengukur", "kontak", "contact", "nazir",
    "nadzir", "wakif", "pemohon", "jalan", "street", "dusun", "provinsi", "province", "kab", "kec", *_AREAS,
}  # fmt: skip
_PEOPLE = {
    "kepala", "pimpinan", "pengasuh", "pengisi", "responden", "penyuluh", "penghulu", "operator", "pemilik",
    "pendiri", "sekretaris", "bendahara", "marbot", "muazin", "muadzin", "dkm", "pic", "penanggung", "anda",
    "surveyor", "pegawai", "pelapor", "pengelola", "nazhir", "nadzhir", "user", "pengguna", "your",
}  # fmt: skip
# "Jenis Masjid" holds "Masjid Jami", which is no name.
_SORTS = {"jenis", "tipe", "tipologi", "type", "kategori", "status", "id", "kode", "foto", "slug"}
_ABOUT = {"alamat", "address", "remark", "ket", "keterangan", "catatan", "description", "deskripsi", *_SORTS}
_GRADES = {"jami", "jamik", "besar", "agung", "raya", "negara", "nasional", "bersejarah", "umum"}


class Kind(IntEnum):
    """A heading says that its column names one of these. The likeliest to be the place comes first."""

    NAMED_BUILDING = 0  # "Nama Masjid"
    NAME = 1  # "Nama" or "Nama Tempat", which may be a building's, or that of whoever filled in a form
    BUILDING = 2  # "Masjid" or "KUA"
    SITE = 3  # "Lokasi"
    OTHER_NAME = 4  # "Nama Lengkap"
    AREA = 5
    PERSON = 6
    UNKNOWN = 7


def rank_heading(cell: str) -> tuple[Kind, int]:
    """Return the kind of name that a heading announces, and its rank within that kind, the lowest first."""
    heading, said = bare_heading(cell), words(cell[:100])
    thing = heading.removeprefix("nama") if heading.startswith("nama") else heading.removesuffix("name")
    for things, named, alone in (
        (_MOSQUES, Kind.NAMED_BUILDING, Kind.BUILDING),
        (_SITES, Kind.NAME, Kind.SITE),
        (_AREAS, Kind.AREA, Kind.AREA),
    ):
        if thing in things:
            return named if thing != heading else alone, 2 * things.index(thing) + (thing == heading)
    if heading in _NAMES:
        return Kind.NAME, 100 + _NAMES.index(heading)
    if thing in _BUILDINGS:
        return Kind.BUILDING, 100 + (thing == heading)
    if said[:1] in (["nama"], ["name"], ["nm"]):
        if set(said[1:2]) & set(_BUILDINGS) and not _PEOPLE & set(said) and not _NEVER & set(said[2:3]):
            return Kind.BUILDING, -1
        if not _NEVER & set(said):
            is_site = any(word in _MOSQUES + _SITES for word in said)
            return (
                (Kind.PERSON, 0) if _PEOPLE & set(said) else (Kind.SITE if is_site else Kind.OTHER_NAME, -1)
            )
    return Kind.UNKNOWN, 0


def is_building(text: str) -> bool:
    """Tell whether a cell reads as a building's name, such as "Masjid Al-Falah"."""
    said = words(text[:100])
    return len(said) > 1 and said[0] in _BUILDINGS


def _names_one_building(text: str) -> bool:
    return is_building(text) and not set(words(text[:100])[1:]) <= _GRADES


def choose_name(
    header: Sequence[str], sample: Sequence[Sequence[str]], taken: Collection[int]
) -> tuple[int | None, int | None]:
    """Return the index of the column of names, and that of a rival if there is real doubt.

    `sample` is the first rows below the header. Where the choice is a person's name, it is its own rival.
    """
    filled = {
        index: [row[index] for row in sample if index < len(row) and row[index].strip()]
        for index in range(len(header))
        if index not in taken
    }
    kinds = {index: rank_heading(header[index]) for index in filled}
    ranked = sorted(filled, key=lambda index: (kinds[index][0], not filled[index], kinds[index]))
    headed = [index for index in ranked if kinds[index][0] != Kind.UNKNOWN]
    buildings = [
        index
        for index in ranked
        if 2 * sum(map(is_building, filled[index])) > len(filled[index])
        if header[index].strip() and not _ABOUT & set(words(header[index][:100]))
    ]
    if not headed or kinds[headed[0]][0] in (Kind.AREA, Kind.PERSON):
        # With no better heading than a district's or a person's, the cells decide.
        named = [
            index
            for index in ranked
            if 2 * sum(map(_names_one_building, filled[index])) > len(filled[headed[0] if headed else index])
            if header[index].strip() and not _SORTS & set(words(header[index][:100]))
        ]
        if named := [index for index in named if index in buildings] or named:
            return named[0], next(iter(named[1:]), None)
    if not headed:
        return (buildings[0], next(iter(buildings[1:]), None)) if buildings else (None, None)
    best, kind = headed[0], kinds[headed[0]][0]
    others = [index for index in headed[1:] if filled[index]]
    if kind in (Kind.NAMED_BUILDING, Kind.BUILDING):
        # "Nama Masjid" beside "Nama Musala" is a doubt, and beside the "KUA" that it belongs to it is none.
        alike = [index for index in others if kinds[index][0] == kind]
        return best, next((i for i in alike if (kinds[i][1] < 100) == (kinds[best][1] < 100)), None)
    if best in buildings:
        return best, next((index for index in others if kinds[index] == kinds[best]), None)
    for index in buildings:
        if kinds[index][0] == Kind.BUILDING or set(words(header[index][:100])) & set(_MOSQUES):
            # "Nama" may hold "Al-Falah" beside the office that looks after it.
            is_mosque = any(words(text[:100])[0] in _MOSQUES for text in filled[index] if is_building(text))
            is_sure = kind != Kind.NAME or (is_mosque and bare_heading(header[best]) in _NAMES)
            return (index, None) if is_sure else (best, index)
    rivals = [*buildings, *(i for i in others if kinds[i][0] == Kind.BUILDING or kinds[i] == kinds[best])]
    if kind == Kind.AREA:
        rivals += [index for index in others if kinds[index][0] == Kind.PERSON]
    return best, next(iter(rivals), best if kind == Kind.PERSON else None)
