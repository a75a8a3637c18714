"""Recognises the configured places among those that were published, though renamed or moved."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Mapping, Sequence
from itertools import product

from almanak.config.model import Location
from almanak.config.published import PublishedPlace
from almanak.places.distance import KM_PER_DEG, apart_km, point_of
from almanak.places.place import Place

MOVED_KM = 5.0
"""A place that keeps its name is taken, without a doubt, to be the same within this distance."""
RENAMED_KM = 0.2
"""A place under a new name is taken to be the same within this distance."""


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
    pairs.nearby(MOVED_KM, str.casefold)
    pairs.nearby(RENAMED_KM, lambda _: "")
    # Only the name is left to go by, as when a wrong coordinate is corrected.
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

    def nearby(self, reach_km: float, group: Callable[[str], str]) -> None:
        """Pair the points within reach whose names are of one group, the nearest first."""
        cell_deg = 4 * reach_km / KM_PER_DEG  # Wide enough for meridians that close in, up to 75°.
        cells = defaultdict(list)
        for slug, old in self._old.items():
            if old.at:
                cells[group(old.name), old.at[0] // cell_deg, old.at[1] // cell_deg].append((slug, old.at))
        near = []
        for index, location in self._new.items() if cells else ():
            if not location.place.code:
                at, name = point_of(location.place), group(location.place.name)
                for north, east in product((-1, 0, 1), repeat=2):
                    cell = name, at[0] // cell_deg + north, at[1] // cell_deg + east
                    near += [
                        (self._old[slug].removed, km, slug, index)
                        for slug, then in cells.get(cell, ())
                        if (km := apart_km(at, then)) <= reach_km
                    ]
        for _, _, slug, index in sorted(near):
            if index in self._new and slug in self._old:
                self._pair(index, slug)

    def _pair(self, index: int, slug: str) -> None:
        self.found[index] = slug
        del self._new[index], self._old[slug]


def _identity(place: Place) -> Hashable:
    return place.code or (place.name, point_of(place))


def _known(place: PublishedPlace) -> Hashable:
    return place.code or (place.name, place.at)
