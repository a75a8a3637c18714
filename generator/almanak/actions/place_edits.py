"""Giving a place of a group an entry of its own under `locations:`, and keeping that entry with its row."""

from dataclasses import replace

from almanak.actions.editing import EditedFile
from almanak.actions.effects import published_places
from almanak.config.load import load_config
from almanak.config.locations.matching import match_places
from almanak.config.locations.origins import entry_of, identity_of
from almanak.config.model import Config, Location
from almanak.config.published import PublishedPlace
from almanak.places.distance import point_of
from almanak.places.gazetteer import full_name
from almanak.places.place import Place
from almanak.places.points import place_at
from almanak.yamlfile.text import KeyPath, YamlText

GROUP_KEYS = ("province", "districts", "file")


def own_entry(file: EditedFile, config: Config, location: Location) -> int:
    """Return the position of a place's own entry. One that came in a group is first named by itself.

    The new entry has the group's settings, so the place stays exactly as it was. `file` is not saved.
    """
    index, place = entry_of(location.origin), location.place
    group = file.get(("locations", index))
    if not (isinstance(group, dict) and group.keys() & GROUP_KEYS):
        if location.group_origin and identity_of(location.origin) != identity_of(location.group_origin):
            _rename(file, index, place)  # Its row has been changed in the list's own file.
        return index
    file.append(
        ("locations",), _naming(place) | {key: group.get(key) for key in ("pages", "qibla", "prayer")}
    )
    entries = file.get(("locations",))
    index = len(entries) - 1 if isinstance(entries, list) else 0
    # A row that has a slug of its own is the same place only under that slug.
    if not place.code and len(file.check().locations) > len(config.locations):
        file.set(("locations", index, "slug"), location.slug)
    return index


def follow_rows(file: EditedFile, before: Config) -> None:
    """Once a list has been changed in `file`, give each row's own entry that row's new name and point.

    Rows are recognised as published places are. An entry whose row has gone stays. `file` is not saved.
    """
    old = {each.slug: each for each in _rows(before)}
    own = {slug: entry_of(each.origin) for slug, each in old.items() if each.group_origin}
    if not own:
        return
    # Without those entries, every row is read as its list now has it. Drafts may name the former places.
    bare = YamlText(file.name, file.data)
    for index in sorted(own.values(), reverse=True):
        bare.remove(("locations", index))
    bare.remove(("certificates",))
    bare.remove(("withdrawn",))
    rows = _rows(load_config(file.path, unsaved={file.path: bare.data}))
    known = {slug: PublishedPlace(each.place.name, at=point_of(each.place)) for slug, each in old.items()}
    matched = match_places([replace(each, slug="") for each in rows], [""] * len(rows), known)
    followed = {}
    for at, slug in matched.items():
        if slug in own:
            followed[own[slug]] = row = rows[at]
            if _naming(row.place) != _naming(old[slug].place):
                _rename(file, own[slug], row.place)
                file.remove(("locations", own[slug], "slug"))
    after = file.check()
    joined = {entry_of(each.origin) for each in after.locations if each.group_origin}
    for index in followed.keys() - joined:
        file.set(("locations", index, "slug"), followed[index].slug)


def rename_in_drafts(file: EditedFile, before: Config, location: Location, name: str) -> None:
    """Give a place's new name to the drafts in `file` that name it. A published one is known by its past."""
    if location.slug in published_places(before):
        return
    for draft in before.certificates:
        home = draft.home
        if home and home.path == file.path and home.index is not None and not draft.pinned:
            record: KeyPath = (*home.list_keys, home.index)
            is_there = point_of(draft.place) == point_of(location.place)
            if is_there and draft.place.name == location.place.name and not file.get((*record, "latitude")):
                file.set((*record, "place"), name)


def _rename(file: EditedFile, index: int, place: Place) -> None:
    for key, text in (_naming(place) | {"coordinates": None}).items():
        file.set(("locations", index, key), text)


def _rows(config: Config) -> list[Location]:
    return [each for each in config.locations if (each.group_origin or each.origin).file != str(config.path)]


def _naming(place: Place) -> dict[str, object]:
    """Return the keys of an entry that is read as this very place."""
    if place.code:
        return {"name": full_name(place)}
    usual_zone = place_at(place.latitude_deg, place.longitude_deg, None, place.name).timezone
    return {
        "name": place.name,
        "latitude": f"{place.latitude_deg:+.9f}".rstrip("0").rstrip("."),
        "longitude": f"{place.longitude_deg:.9f}".rstrip("0").rstrip("."),
        "elevation": None if place.elevation_m is None else f"{place.elevation_m:.12g}",
        "timezone": None if place.timezone == usual_zone else place.timezone,
        "regency": None if place.near_district else place.regency,
    }
