"""Indonesia's regencies and districts, by name or code. `data/README.md` credits the sources."""

import csv
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace
from difflib import get_close_matches
from functools import cache
from importlib.resources import files

from almanak.errors import InputError
from almanak.messages import _, any_of
from almanak.parsing.text import clean, quoted, words
from almanak.places.other_names import PROVINCE_NAMES, REGENCY_NAMES
from almanak.places.place import Place

GAZETTEER_EDITIONS = ("kemendagri", "big-2013")
"""One edition has the seats of government, and the other Badan Informasi Geospasial's area centres."""

_KINDS = {
    "kab": "kabupaten",
    "kabupaten": "kabupaten",
    "kota": "kota",
    "kodya": "kota",
    "kotamadya": "kota",
    "kec": "kecamatan",
    "kecamatan": "kecamatan",
    "distrik": "kecamatan",
    "kapanewon": "kecamatan",
    "kemantren": "kecamatan",
}
_SHORT_FORMS = {"kep": "kepulauan", "adm": "", "administrasi": ""}
# Everyday names, and seats that are better known than their regencies. They are suggested, never assumed.
_ALSO_CALLED = {
    "Kota Surakarta": "solo sala",
    "Kota Yogyakarta": "jogja jogjakarta yogya jogya jogyakarta djogja",
    "Kota Bandar Lampung": "tanjungkarang",
    "Kota Surabaya": "suroboyo",
    "Kabupaten Banyumas": "purwokerto",
    "Kabupaten Semarang": "ungaran",
    "Kabupaten Grobogan": "purwodadi",
    "Kabupaten Gunungkidul": "wonosari",
    "Kabupaten Kulon Progo": "wates",
    "Kabupaten Bogor": "cibinong",
    "Kabupaten Bekasi": "cikarang",
    "Kabupaten Banjar": "martapura",
    "Kabupaten Buleleng": "singaraja",
    "Kabupaten Mimika": "timika",
}
_MOST_LISTED = 8
_LONGEST_ABBREVIATION = 8
_JAKARTA_PUSAT = "31.71"


def find_place(name_or_code: str) -> Place:
    """Find a regency (`Kota Semarang`, `Bantul`, `33.74`) or a district (`Kecamatan Tugu, Kota Semarang`)."""
    text = clean(name_or_code)
    if re.fullmatch(r"[\d.]+", text):
        return _by_code(text)
    name, comma, within = text.rpartition(",")
    if comma:
        return _find_within(name, within)
    if is_all_jakarta(text):
        return regencies()[_JAKARTA_PUSAT]
    is_district = _key(text).startswith("kecamatan")
    return _only(text, _district_index().get(_key(text), []) if is_district else regencies_named(text))


def search_gazetteer(text: str) -> tuple[list[str], list[Place]]:
    """Return the provinces, and the regencies and districts, that someone who types this may mean."""
    wanted = words(text[:100])
    if not wanted:
        return [], []

    def fits(name: str) -> bool:
        spoken = " " + " ".join(words(name))
        return all(f" {word}" in spoken for word in wanted)

    provinces = [name for name in _province_index().values() if fits(name) or name == province_named(text)]
    everyday = [name for name, others in _ALSO_CALLED.items() if "".join(wanted) in others.split()]
    found = [each for name in (text, *everyday) for each in regencies_named(name)]
    found += [each for each in regencies().values() if fits(each.name)]
    # A regency's own name does not list all of its districts.
    codes = {each.code for each in found}
    inside = [
        each
        for each in districts().values()
        if fits(each.name if each.regency_code in codes else full_name(each))
    ]
    found += _similar(text) if not (found or inside or provinces) else []
    return list(dict.fromkeys(provinces)), list(dict.fromkeys([*found, *inside]))


def is_all_jakarta(name: str) -> bool:
    """Tell whether a name means Jakarta as one place. Kemenag has one schedule for its five cities."""
    return _province_key(name) in ("jakarta", "kotajakarta")


def regencies_named(name_or_code: str) -> list[Place]:
    """Return the regencies with this name or code: none, one, or a kota and a kabupaten that share it."""
    regency = regencies().get(name_or_code)
    key = _key(name_or_code)
    if official := [regency] if regency else _regency_index().get(key):
        return official
    others = _other_name_index().get(key, [])
    codes = {other.code for other in others}
    # "Palas" is short for one regency, and also a district of another.
    if others and any(district.regency_code not in codes for district in _district_index().get(key, [])):
        return []
    return others


def province_named(name_or_code: str) -> str | None:
    return _province_index().get(_province_key(name_or_code))


def find_regency(name_or_code: str) -> Place:
    place = find_place(name_or_code)
    if place.code != place.regency_code:
        raise InputError(
            _(
                '{text} is a district. Did you mean "{regency}"?',
                text=quoted(name_or_code),
                regency=place.regency,
            )
        )
    return place


def find_province(name_or_code: str) -> str:
    if province := province_named(name_or_code):
        return province
    index = _province_index()
    nearest = get_close_matches(_province_key(name_or_code), index, n=1)
    remedy = _("Use all, or one of: {names}.", names=", ".join(dict.fromkeys(index.values())))
    if nearest:
        remedy = _('Did you mean "{name}"?', name=index[nearest[0]])
    raise InputError(_("unknown province {text}. {remedy}", text=quoted(name_or_code), remedy=remedy))


@cache
def regencies() -> dict[str, Place]:
    """Return each kabupaten and kota at its seat of government, by code."""
    return {
        row["code"]: Place(
            name=row["name"],
            latitude_deg=float(row["latitude"]),
            longitude_deg=float(row["longitude"]),
            timezone=row["timezone"],
            elevation_m=float(row["elevation_m"]) if row["elevation_m"] else None,
            code=row["code"],
            regency_code=row["code"],
            regency=row["name"],
            province=row["province"],
            gazetteer_elevation_m=float(row["elevation_m"]) if row["elevation_m"] else None,
        )
        for row in data_rows("regencies.csv")
    }


@cache
def districts() -> dict[str, Place]:
    """Return each kecamatan at its centre, by code."""
    return {
        row["code"]: replace(
            regencies()[row["regency_code"]],
            name=f"Kecamatan {row['name']}",
            latitude_deg=float(row["latitude"]),
            longitude_deg=float(row["longitude"]),
            timezone=row["timezone"],
            elevation_m=None,
            gazetteer_elevation_m=None,
            code=row["code"],
        )
        for row in data_rows("districts.csv")
    }


def in_gazetteer(regency: Place, edition: str) -> tuple[Place, str | None]:
    """Return the place at the point that one of `GAZETTEER_EDITIONS` gives it, and any doubt about that.

    A district has the same point in every edition.
    """
    if edition != "big-2013" or regency.code != regency.regency_code:
        return regency, None
    row = _big_rows().get(regency.code or "")
    if row is None:
        return regency, _(
            "BIG's 2013 list has no {name}, so its seat of government is used.", name=regency.name
        )
    # The seat's elevation says nothing of a centre that may lie in the mountains.
    centre = replace(
        regency, latitude_deg=float(row["latitude"]), longitude_deg=float(row["longitude"]), elevation_m=None
    )
    doubt = _(
        "BIG's 2013 point for {name} is doubtful. Check it, or give coordinates of your own.",
        name=regency.name,
    )
    return centre, doubt if row["doubtful"] else None


@cache
def _big_rows() -> dict[str, dict[str, str]]:
    return {row["code"]: row for row in data_rows("big_2013.csv")}


def data_rows(name: str) -> Iterator[dict[str, str]]:
    return csv.DictReader((files("almanak.places") / "data" / name).read_text(encoding="utf-8").splitlines())


def full_name(place: Place) -> str:
    """Return the name by which `find_place` knows a place. A district's includes its regency."""
    return place.name if place.code == place.regency_code else f"{place.name}, {place.regency}"


def _by_code(text: str) -> Place:
    code = ".".join(re.findall(r"\d\d", text)) if text.isdecimal() and len(text) % 2 == 0 else text
    if place := regencies().get(code) or districts().get(code):
        return place
    remedy = _("A regency's code is like 33.74, and a district's like 33.74.01.")
    if shortened := regencies().get(f"{code}0"):
        remedy = _(
            'Did you mean "{code}0", {name}? Spreadsheets drop a last zero.', code=code, name=shortened.name
        )
    raise InputError(_("no place has the code {text}. {remedy}", text=quoted(text), remedy=remedy))


def _find_within(name: str, within: str) -> Place:
    """Find a regency in a province, or a district in a regency or province."""
    province = province_named(within)
    codes = {regency.code for regency in regencies_named(within)}
    named = [place for place in regencies_named(name) if place.province == province]
    inside = [
        place
        for place in _district_index().get(_key(name), [])
        if place.regency_code in codes or (not codes and place.province == province)
    ]
    is_official = _key(name) not in _other_name_index() or _key(name) in _regency_index()
    return _only(f"{name},{within}", (named or inside) if is_official else (inside or named))


def _only(text: str, matches: list[Place]) -> Place:
    """Return the one match, or raise an error that lists the several matches or some similar names."""
    if len(matches) > 1:
        raise InputError(
            _("{text} is more than one place. Write {listed}.", text=quoted(text), listed=_listed(matches))
        )
    if matches:
        return matches[0]
    if similar := _similar(text.partition(",")[0]):
        raise InputError(
            _("unknown place {text}. Did you mean {listed}?", text=quoted(text), listed=_listed(similar))
        )
    raise InputError(
        _("unknown place {text}. Name a kabupaten or kota, or give the coordinates.", text=quoted(text))
    )


def _similar(name: str) -> list[Place]:
    key = _key(name[:100])
    for official, others in _ALSO_CALLED.items():
        if key.removeprefix("kota").removeprefix("kabupaten") in others.split():
            return regencies_named(official)
    named = set(words(name))
    found = [place for place in regencies().values() if named and named <= set(words(place.name))]
    found = [*_other_name_index().get(key, []), *found, *_district_index().get(key, [])]
    index = _other_name_index() | _regency_index()
    keys = [other for other in index if len(other) > _LONGEST_ABBREVIATION or other in _regency_index()]
    if key.startswith("kecamatan"):
        # Only names with the same initial, since comparing with them all would take a tenth of a second.
        index, key = _district_index(), key.removeprefix("kecamatan")
        keys = [other for other in index if other[:1] == key[:1] and not other.startswith("kecamatan")]
    close = get_close_matches(key, keys, n=1, cutoff=0.85 if found else 0.7)
    return list(dict.fromkeys([*(index[close[0]] if close else []), *found]))


def _listed(places: list[Place]) -> str:
    names = [f'"{full_name(place)}" ({place.code}, {place.province})' for place in places[:_MOST_LISTED]]
    if len(places) > _MOST_LISTED:
        names.append(_("one of {count} more", count=len(places) - _MOST_LISTED))
    return any_of(names)


def _key(name: str) -> str:
    """Return the form in which names are compared: in lower case, with short forms spelt out.

    Spaces do not count, since the official list has both `Gunungkidul` and `Gunung Mas`.
    """
    first, *rest = words(name) or [""]
    return "".join(_SHORT_FORMS.get(word, word) for word in (_KINDS.get(first, first), *rest))


def _index(places: Iterable[Place]) -> dict[str, list[Place]]:
    index = defaultdict(list)
    for place in places:
        for name in (place.name, place.name.partition(" ")[2]):
            index[_key(name)].append(place)
    return dict(index)


@cache
def _regency_index() -> dict[str, list[Place]]:
    return _index(regencies().values())


@cache
def _other_name_index() -> dict[str, list[Place]]:
    """Return the regencies by their former and short names, which include `Aru` for `Kepulauan Aru`."""
    index = defaultdict(list)
    for code, regency in regencies().items():
        kind = regency.name.partition(" ")[0]
        names = REGENCY_NAMES[code].split(", ") if code in REGENCY_NAMES else []
        names += re.findall(r"^Kabupaten (?:Kepulauan|Kep\.|Pulau) (.+)", regency.name)
        for name in names:
            for spelling in [name] if name.startswith(kind) else [name, f"{kind} {name}"]:
                index[_key(spelling)].append(regency)
    return dict(index)


@cache
def _district_index() -> dict[str, list[Place]]:
    return _index(districts().values())


def _province_key(name: str) -> str:
    titles = {"provinsi", "propinsi", "prov", "daerah", "khusus", "ibukota", "istimewa", "dki", "dk", "di"}
    said = words(name[:100])
    return "".join(_SHORT_FORMS.get(word, word) for word in said if word not in titles) or "".join(said[-1:])


@cache
def _province_index() -> dict[str, str]:
    provinces = {code[:2]: place.province or "" for code, place in regencies().items()}
    others = {name: provinces[code] for code, names in PROVINCE_NAMES.items() for name in names.split(", ")}
    spellings = {name: name for name in provinces.values()} | others
    return {_province_key(spelling): name for spelling, name in spellings.items()} | provinces
