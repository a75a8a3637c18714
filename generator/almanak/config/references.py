"""Finds the one of the site's places that a certificate, a `print:` key or `--only` names."""

from collections import defaultdict
from difflib import get_close_matches
from functools import cached_property

from almanak.config.model import Location
from almanak.errors import InputError
from almanak.messages import _, any_of
from almanak.parsing.text import quoted, words
from almanak.places.gazetteer import find_place, full_name, regencies_named


class LocationIndex:
    def __init__(self, locations: tuple[Location, ...]) -> None:
        self._locations = locations

    def named(self, text: str) -> list[Location]:
        """Return the locations that have `text` as slug, code or name. A regency's name may lack its kind."""
        found = self._by_key.get(text.casefold()) or self._by_key.get(" ".join(words(text)))
        return found or [
            each for regency in regencies_named(text) for each in self._by_key.get(regency.code or "", [])
        ]

    def find(self, text: str, remedy: str = _("List it there first.")) -> Location:
        """Return the one location that `text` means. `remedy` ends the error if no name is even close."""
        found = self.named(text) or self._loosely_named(text)
        # One place's slug can be another's name, so the more exact match wins.
        found = (
            [each for each in found if text in (each.slug, each.place.code)]
            or [each for each in found if words(text) == words(each.place.name)]
            or found
        )
        if len(found) > 1:
            slugs = any_of(f'"{location.slug}"' for location in found[:8])
            raise InputError(
                _(
                    "{text} is more than one of the locations. Write its slug: {slugs}.",
                    text=quoted(text),
                    slugs=slugs,
                )
            )
        if found:
            return found[0]
        if nearest := get_close_matches(" ".join(words(text)), self._by_key, n=1, cutoff=0.65):
            remedy = _('Did you mean "{name}"?', name=self._by_key[nearest[0]][0].place.name)
        raise InputError(_("{text} is not among the locations. {remedy}", text=quoted(text), remedy=remedy))

    def _loosely_named(self, text: str) -> list[Location]:
        """Match an official name without its first word (`Tugu`), or any spelling the gazetteer knows."""
        official = [each for each in self._locations if each.place.code]
        if found := [each for each in official if words(text) == words(each.place.name)[1:]]:
            return found
        try:
            code = find_place(text).code
        except InputError:
            return []
        return [each for each in official if each.place.code == code]

    @cached_property
    def _by_key(self) -> dict[str, list[Location]]:
        index = defaultdict(list)
        for location in self._locations:
            place = location.place
            names = (place.name, full_name(place)) if place.code else (place.name,)
            keys = (location.slug, place.code, *(" ".join(words(name)) for name in names))
            for key in dict.fromkeys(filter(None, keys)):
                index[key].append(location)
        return dict(index)
