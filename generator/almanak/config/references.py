"""Finds the one of the site's places that a certificate, a `print:` key or `--only` names."""

import re
from collections import defaultdict
from collections.abc import Mapping
from difflib import get_close_matches
from functools import cached_property

from almanak.config.model import Location
from almanak.config.published import PublishedPlace
from almanak.errors import InputError
from almanak.messages import _, any_of
from almanak.parsing.slugs import slugify
from almanak.parsing.text import quoted, words
from almanak.places.distance import point_of
from almanak.places.gazetteer import find_place, full_name, regencies_named

_CLOSE = 0.65
_FINGERPRINT = re.compile("-[0-9a-f]{8}$")


class LocationIndex:
    def __init__(
        self, locations: tuple[Location, ...], published: Mapping[str, PublishedPlace] | None = None
    ) -> None:
        self._locations, self._published = locations, published or {}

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
        if nearest := self._nearest(text):
            remedy = _('Did you mean "{name}"?', name=nearest.place.name)
        raise InputError(_("{text} is not among the locations. {remedy}", text=quoted(text), remedy=remedy))

    def building(self, text: str, remedy: str) -> Location:
        """Return the place that a certificate's record means, though it has been renamed or has a namesake.

        The building that was first published under a name has that name as its address, for good.
        """
        slug = slugify(text)
        first = self._pins.get(slug) if slug in self._published else None
        if first and not any(each.place.code or each.slug == text for each in self.named(text)):
            return first
        return self.find(text, remedy)

    def building_doubt(self, text: str) -> str | None:
        """Return a warning if another building than the one that `text` is taken for has or had that name."""
        if text in self._pins or not (self.named(text) or slugify(text) in self._pins):
            return None
        found = self.building(text, "")
        rivals = {each.slug for each in self.named(text)}
        if found.slug != slugify(text):
            earlier = self._addresses.get(slugify(text), ())
            rivals.update(slug for slug in earlier if self._published[slug].at != point_of(found.place))
        if found.place.code or rivals <= {found.slug}:
            return None
        return _(
            "another place has or had the name {text}. It is taken to be {name}, at {point}. Give the "
            'coordinates of the one that was measured or, as its place, its slug: this one is "{slug}".',
            text=quoted(text),
            name=quoted(found.place.name),
            point="{}, {}".format(*point_of(found.place)),
            slug=found.slug,
        )

    def _nearest(self, text: str) -> Location | None:
        """Return the place with the closest name. To share a first word, such as Masjid, is not enough."""
        wanted = " ".join(words(text))
        kind, _space, rest = wanted.partition(" ")
        for key in get_close_matches(wanted, self._by_key, cutoff=_CLOSE):
            its_kind, _space, its_rest = " ".join(words(key)).partition(" ")
            if its_kind != kind or not rest or get_close_matches(rest, [its_rest], cutoff=_CLOSE):
                return self._by_key[key][0]
        return None

    @cached_property
    def _pins(self) -> dict[str, Location]:
        return {each.slug: each for each in self._locations if not each.place.code}

    @cached_property
    def _addresses(self) -> dict[str, list[str]]:
        """Return the published slugs by the name that they were made from."""
        addresses = defaultdict(list)
        for slug in self._published:
            addresses[_FINGERPRINT.sub("", slug)].append(slug)
        return dict(addresses)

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
