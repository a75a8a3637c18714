"""The full place to which a brief one leads, for all that it does not have itself."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from almanak.config.model import Location
from almanak.places.distance import point_of
from almanak.places.nearest import PointIndex

# This far east or west, the times differ by about two minutes in the tropics.
_REACH_KM = 50


class Nearby(NamedTuple):
    slug: str
    name: str
    distance_km: float


def brief_places(locations: Sequence[Location]) -> Iterator[tuple[Location, Nearby | None]]:
    """Yield each brief place with the nearest full one that has the same clocks, if any is in reach."""
    by_zone: defaultdict[str, list[Location]] = defaultdict(list)
    for location in locations:
        by_zone[location.place.timezone].append(location)
    for members in by_zone.values():
        index = PointIndex((point_of(each.place), each) for each in members if not each.brief)
        for location in (each for each in members if each.brief):
            found = index.nearest(point_of(location.place), _REACH_KM)
            yield location, found and Nearby(found[0].slug, found[0].place.name, round(found[1], 1))
