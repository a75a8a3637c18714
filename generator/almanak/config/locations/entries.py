"""This module makes one place from the keys of a YAML entry or the cells of a list's row."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any

from almanak.config.checking.report import Report
from almanak.config.checking.section import parse_text
from almanak.errors import InputError
from almanak.lists.columns import POSITION_KEYS
from almanak.messages import _
from almanak.parsing.coordinates import (
    has_bare_latitude,
    looks_like_coordinates,
    parse_latitude,
    parse_longitude,
    parse_pair,
)
from almanak.parsing.numbers import parse_elevation
from almanak.parsing.parts import AXIS_NAMES
from almanak.parsing.pins import is_pin
from almanak.parsing.slugs import parse_slug
from almanak.parsing.tables.read import TABLE_SUFFIXES
from almanak.parsing.text import quoted
from almanak.parsing.zones import parse_zone
from almanak.places.gazetteer import (
    find_place,
    find_regency,
    in_gazetteer,
    is_all_jakarta,
    province_named,
    regencies_named,
)
from almanak.places.place import Place
from almanak.places.plausibility import in_southern_indonesia, regency_doubt, sign_doubt, zone_doubt
from almanak.places.points import place_at
from almanak.places.regency import in_regency, other_regency_doubt, with_code_hint
from almanak.places.slips import Region, region_of, slip_doubt
from almanak.places.zones import HOME_ZONES
from almanak.yamlfile.document import Spot


def _parse_name(text: str) -> str:
    if name := parse_text(text):
        return name
    raise InputError(_("the name is empty. Give the place one."))


PARSERS: dict[str, Callable[[str], Any]] = {
    "name": _parse_name,
    "latitude": parse_latitude,
    "longitude": parse_longitude,
    "coordinates": parse_pair,
    "elevation": parse_elevation,
    "timezone": parse_zone,
    "regency": lru_cache(maxsize=2048)(find_regency),
    "slug": parse_slug,
    "address": lambda text: parse_text(text) if text.strip("-–— ") else "",
}


@dataclass(frozen=True, slots=True)
class PlaceEntry:
    """This is a place as the owner entered it, with what is needed to judge whether it is plausible."""

    place: Place
    slug: str | None
    bare_latitude: bool = False
    zone_stated: bool = False
    regency_by_code: bool = False
    address: str = ""

    def doubt(self, among_southern: bool = False, region: Region | None = None) -> str | None:
        """Return a warning if the position or the zone looks wrong.

        `among_southern` says that most of the place's list lies in Indonesia south of the equator, and
        `region` is where most of that list lies.
        """
        place = self.place
        position = None if place.code else self._position_doubt(among_southern, region)
        if place.latitude_deg == place.longitude_deg == 0:
            position = _("0, 0 is in the Atlantic, and often stands for unknown coordinates. Fill them in.")
        # A wrong position would explain a wrong zone too.
        return position or (zone_doubt(place) if self.zone_stated else None)

    def _position_doubt(self, among_southern: bool, region: Region | None) -> str | None:
        place = self.place
        far = regency_doubt(place) if place.regency_code else None
        if self.bare_latitude and not far and (lost := sign_doubt(place, self.zone_stated, among_southern)):
            return lost
        # A zone that Indonesia does not keep confirms a place abroad or at sea.
        if not self.zone_stated or place.timezone in HOME_ZONES:
            north_confirmed = place.latitude_deg > 0 and not self.bare_latitude
            if slip := slip_doubt(place, None if place.regency_code else region, north_confirmed):
                return slip
        if self.regency_by_code and (elsewhere := other_regency_doubt(place)):
            return with_code_hint(elsewhere, place)
        return far


def list_context(places: Sequence[Place]) -> tuple[bool, Region | None]:
    """Return what `PlaceEntry.doubt` needs to know of the list that a place is in."""
    southern = sum(in_southern_indonesia(place.latitude_deg, place.longitude_deg) for place in places)
    return 2 * southern > len(places), region_of(places)


def read_entry(
    texts: Mapping[str, str], spot_of: Callable[[str], Spot], report: Report, gazetteer: str | None
) -> PlaceEntry | None:
    """Return the place that the texts describe, or None after noting its mistakes in `report`.

    A name without coordinates is looked up in `gazetteer`, and is a mistake if that is None.
    """
    texts = with_pasted_pair(texts)
    before = report.mistake_count
    # A link that was pasted as the whole entry is no name, so the place is named by its coordinates.
    is_link = texts.get("name") == texts.get("coordinates") and is_pin(texts.get("name", ""))
    values: dict[str, Any] = {}
    for key, text in texts.items():
        try:
            values[key] = "" if key == "name" and is_link else PARSERS[key](text)
        except InputError as error:
            report.mistake(spot_of(key), str(error))
    by_name = gazetteer is not None and not any(key in texts for key in POSITION_KEYS)
    for key, message in _gaps(texts, by_name):
        report.mistake(spot_of(key), message)
    if report.mistake_count > before:
        return None
    try:
        if gazetteer and by_name:
            _refuse_group(values["name"])
            place, doubt = in_gazetteer(find_place(values["name"]), gazetteer)
            report.warn(spot_of("name"), doubt)
        else:
            point = values.get("coordinates") or (values["latitude"], values["longitude"])
            place = place_at(point[0], point[1], values.get("timezone"), values["name"])
    except InputError as error:
        report.mistake(spot_of("name"), str(error))
        return None
    changes: dict[str, Any] = {"timezone": values.get("timezone", place.timezone)}
    if "elevation" in values:
        changes |= {"elevation_m": values["elevation"], "gazetteer_elevation_m": None}
    if regency := values.get("regency"):
        place = in_regency(place, regency)
    bare = place.latitude_deg > 0 and has_bare_latitude(texts.get("latitude") or texts.get("coordinates", ""))
    by_code = texts.get("regency", "").strip()[:1].isdecimal()
    place, address = replace(place, **changes), values.get("address", "")
    return PlaceEntry(place, values.get("slug"), bare, "timezone" in values, by_code, address)


def _refuse_group(name: str) -> None:
    if name.casefold().endswith(TABLE_SUFFIXES):
        raise InputError(_("{text} is a file's name. Write `- file: {name}`.", text=quoted(name), name=name))
    if (province := province_named(name)) and not regencies_named(name) and not is_all_jakarta(name):
        raise InputError(
            _(
                "{text} is a province. Write `- province: {province}`, or name one of its regencies.",
                text=quoted(name),
                province=province,
            ).coded("province-as-place")
        )


def with_pasted_pair(texts: Mapping[str, str]) -> Mapping[str, str]:
    """Move a pair of coordinates to `coordinates` if it was pasted as the latitude or as the name."""
    given = [key for key in POSITION_KEYS if key in texts]
    if not given and looks_like_coordinates(texts.get("name", "")):
        return {**texts, "coordinates": texts["name"]}
    if given == ["latitude"]:
        try:
            parse_latitude(texts["latitude"])
        except InputError:
            if looks_like_coordinates(texts["latitude"]):
                return {"coordinates" if key == "latitude" else key: text for key, text in texts.items()}
    return texts


def _gaps(texts: Mapping[str, str], by_name: bool) -> list[tuple[str, str]]:
    gaps: list[tuple[str, str]] = (
        [] if "name" in texts else [("name", _("the name is missing. Give the place one."))]
    )
    axes = ("latitude", "longitude")
    if by_name:
        if "regency" in texts:
            gaps.append(("regency", _("this is for a place with coordinates. Add those, or remove it.")))
    elif "coordinates" not in texts:
        gaps += [
            (key, _("the {key} is missing. Fill it in, or remove the place.", key=AXIS_NAMES[key]))
            for key in axes
            if key not in texts
        ]
    elif any(key in texts for key in axes):
        gaps.append(("coordinates", _("give either `coordinates`, or `latitude` and `longitude`, not both.")))
    return gaps
