"""Recognises the configured places among those that were published, though renamed or moved."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Mapping, Sequence

from almanak.config.model import Location
from almanak.config.published import PublishedPlace
from almanak.places.distance import point_of
from almanak.places.neighbours import near_pairs
from almanak.places.place import Place

UNMOVED_KM = 0.01
"""A point has not moved within this distance, which allows for its being rounded to four decimals."""
YARD_KM = 0.03
"""Two points with one name are one building within this distance, as its door and its roof are."""
NEAR_KM = 0.2
"""A place has only moved a little within this distance."""
# Among namesakes that have moved further, the nearest is the likeliest.
_FURTHER_KM = (1.0, 5.0)


def match_places(
    locations: Sequence[Location], fresh_slugs: Sequence[str], published: Mapping[str, PublishedPlace]
) -> dict[int, str]:
    """Return, by a location's index, the slug under which it was last published. The surest signs go first.

    A location's own slug is empty unless the owner chose one. `fresh_slugs` are those that the locations
    would get in a project that had published nothing.
    """
    pairs = _Pairs(locations, published)
    # The same place, under the slug that the owner chose or with none chosen.
    pairs.by_key(lambda i: (_identity(locations[i].place), locations[i].slug), lambda s, p: (_known(p), s))
    pairs.by_key(lambda i: not locations[i].slug and _identity(locations[i].place), lambda _, p: _known(p))
    # The owner says which address it has, or gives the same place a new one.
    pairs.by_key(lambda i: locations[i].slug, lambda slug, _: slug)
    pairs.by_key(lambda i: _identity(locations[i].place), lambda _, p: _known(p))
    # The name of a regency or district says which it is, even where no code was recorded.
    pairs.by_key(lambda i: locations[i].place.code and fresh_slugs[i], lambda slug, _: slug)
    # Names repeat, so an unmoved point outweighs a name.
    pairs.nearby(UNMOVED_KM, same_name=True)
    pairs.nearby(UNMOVED_KM)
    pairs.nearby(NEAR_KM, same_name=True)
    pairs.nearby(UNMOVED_KM, removed=True)
    pairs.nearby(NEAR_KM)
    pairs.nearby(NEAR_KM, same_name=True, removed=True)
    # Only the name is left to go by, as when a wrong coordinate is corrected.
    for reach_km in _FURTHER_KM:
        pairs.nearby(reach_km, same_name=True)
    pairs.by_key(lambda i: fresh_slugs[i], lambda slug, p: not p.removed and slug)
    pairs.by_key(
        lambda i: not (locations[i].slug or locations[i].place.code) and locations[i].place.name,
        lambda _, p: not (p.removed or p.code) and p.name,
        only_if_alone=True,
    )
    return pairs.found


class _Pairs:
    def __init__(self, locations: Sequence[Location], published: Mapping[str, PublishedPlace]) -> None:
        self.found: dict[int, str] = {}
        self._new = dict(enumerate(locations))
        self._old = dict(published)

    def by_key(
        self,
        of_new: Callable[[int], Hashable],
        of_old: Callable[[str, PublishedPlace], Hashable],
        only_if_alone: bool = False,
    ) -> None:
        """Pair those whose keys are equal. A false key pairs with nothing."""
        if not (self._new and self._old):
            return
        slugs, indices = defaultdict(list), defaultdict(list)
        for slug, place in sorted(self._old.items(), key=lambda item: (item[1].removed, item[0])):
            slugs[of_old(slug, place)].append(slug)
        for index in self._new:
            indices[of_new(index)].append(index)
        for key, alike in indices.items():
            if key and (not only_if_alone or len(alike) == len(slugs[key]) == 1):
                for index, slug in zip(alike, slugs[key], strict=False):
                    self._pair(index, slug)

    def nearby(self, reach_km: float, same_name: bool = False, removed: bool = False) -> None:
        """Pair the points within reach, the nearest first. Those of removed places are taken apart."""
        old = {
            slug: (same_name and each.name.casefold(), each.at)
            for slug, each in self._old.items()
            if each.at and each.removed == removed
        }
        new = {
            index: (same_name and each.place.name.casefold(), point_of(each.place))
            for index, each in (self._new.items() if old else ())
            if not each.place.code
        }
        for _, index, slug in near_pairs(new, old, reach_km):
            if index in self._new and slug in self._old:
                self._pair(index, slug)

    def _pair(self, index: int, slug: str) -> None:
        self.found[index] = slug
        del self._new[index], self._old[slug]


def _identity(place: Place) -> Hashable:
    return place.code or (place.name, point_of(place))


def _known(place: PublishedPlace) -> Hashable:
    return place.code or (place.name, place.at)
