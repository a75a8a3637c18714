"""Finding the entry under `locations:` that a place came from, and giving a place an entry of its own."""

import re

from almanak.config.document import Spot
from almanak.config.editing import EditedFile
from almanak.config.model import Config, Location
from almanak.places.gazetteer import full_name
from almanak.places.points import place_at

GROUP_KEYS = ("province", "districts", "file")


def entry_index(config: Config, origin: Spot) -> int:
    """Return the position under `locations:` of the entry that a place's origin is in, or names its list."""
    lists = {str(config.path.parent / each.file.replace("\\", "/")): each.key for each in config.lists}
    number = re.match(r"locations\[(\d+)]", lists.get(origin.file, origin.key))
    return int(number[1]) - 1 if number else 0


def own_entry(file: EditedFile, config: Config, location: Location) -> int:
    """Return the position of a place's own entry. One that came in a group is first named by itself.

    The new entry has the group's settings, so the place stays exactly as it was. `file` is not saved.
    """
    index, place = entry_index(config, location.origin), location.place
    group = file.get(("locations", index))
    if not (isinstance(group, dict) and group.keys() & GROUP_KEYS):
        return index
    keys: dict[str, object] = {"name": full_name(place) if place.code else place.name}
    if not place.code:
        usual_zone = place_at(place.latitude_deg, place.longitude_deg, None, place.name).timezone
        keys |= {
            "latitude": f"{place.latitude_deg:+.9f}".rstrip("0").rstrip("."),
            "longitude": f"{place.longitude_deg:.9f}".rstrip("0").rstrip("."),
            "elevation": None if place.elevation_m is None else f"{place.elevation_m:g}",
            "timezone": None if place.timezone == usual_zone else place.timezone,
            "regency": None if place.near_district else place.regency,
        }
    file.append(("locations",), keys | {key: group.get(key) for key in ("qibla", "prayer")})
    entries = file.get(("locations",))
    index = len(entries) - 1 if isinstance(entries, list) else 0
    # A row that has a slug of its own is the same place only under that slug.
    if not place.code and len(file.check().locations) > len(config.locations):
        file.set(("locations", index, "slug"), location.slug)
    return index
