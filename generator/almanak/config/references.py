"""Finds the location that another key refers to, such as a certificate's place."""

from collections import defaultdict
from difflib import get_close_matches
from functools import cached_property

from almanak.config.model import Location
from almanak.errors import InputError
from almanak.parsing.text import quoted, words
from almanak.places.gazetteer import full_name, regencies_named


class References:
    def __init__(self, locations: tuple[Location, ...]) -> None:
        self._locations = locations

    def matches(self, text: str) -> list[Location]:
        """By slug, code or name."""
        found = self._index.get(text.casefold()) or self._index.get(" ".join(words(text)))
        return found or [
            each for regency in regencies_named(text) for each in self._index.get(regency.code or "", [])
        ]

    def only(self, text: str, remedy: str = "List it there first.") -> Location:
        matches = self.matches(text)
        if len(matches) > 1:
            slugs = " or ".join(f'"{location.slug}"' for location in matches[:8])
            raise InputError(f"{quoted(text)} is more than one of the locations. Write its slug: {slugs}.")
        if matches:
            return matches[0]
        if nearest := get_close_matches(" ".join(words(text)), self._index, n=1, cutoff=0.75):
            remedy = f'Did you mean "{self._index[nearest[0]][0].place.name}"?'
        raise InputError(f"{quoted(text)} is not among the locations. {remedy}")

    @cached_property
    def _index(self) -> dict[str, list[Location]]:
        index = defaultdict(list)
        for location in self._locations:
            place = location.place
            names = (place.name, full_name(place)) if place.code else (place.name,)
            keys = (location.slug, place.code, *(" ".join(words(name)) for name in names))
            for key in dict.fromkeys(filter(None, keys)):
                index[key].append(location)
        return dict(index)
