"""Gives each place the slug that its pages are published under.

A place that has been published keeps its slug. A new one's depends on the place alone, with one exception:
if its name is shared, or has been another's, it gets a fingerprint of its coordinates. So an old link never
leads to the wrong mosque.
"""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import replace

from almanak.config.checking.report import Report
from almanak.config.locations.distinct import Candidate, distinct_places
from almanak.config.locations.matching import NEAR_KM, UNMOVED_KM, YARD_KM, match_places
from almanak.config.model import Location
from almanak.config.published import PublishedPlace
from almanak.messages import _
from almanak.parsing.slugs import slugify, with_fingerprint
from almanak.parsing.text import quoted
from almanak.places.distance import apart_km, point_of
from almanak.places.gazetteer import full_name
from almanak.places.neighbours import near_pairs
from almanak.places.place import Place

__all__ = ["Candidate", "assign_slugs"]


def assign_slugs(
    candidates: list[Candidate], published: Mapping[str, PublishedPlace], report: Report
) -> tuple[tuple[Location, ...], dict[str, str]]:
    """Return the locations with their slugs, and by slug the one that each was last published under."""
    distinct = distinct_places(candidates, published, report)
    locations, fresh = [each.location for each in distinct], _fresh_slugs(distinct)
    matched = match_places(locations, fresh, published)
    for index, doubt in _doubts(locations, matched, published):
        report.warn(distinct[index].spot, doubt)
    used = {*published, *(slug for place in published.values() for slug in place.former)}
    taken: dict[str, Candidate] = {}
    earlier = {}
    for index, candidate in enumerate(distinct):
        place, chosen = candidate.location.place, candidate.location.slug
        slug = chosen or matched.get(index) or fresh[index]
        if index in matched:
            earlier[slug] = matched[index]
        elif not chosen:
            # Even its fingerprint may be taken, by a place that once had this name and point.
            marked = candidate.identity
            while slug in used:
                slug, marked = with_fingerprint(_plain_slug(place), marked), f"{marked}+"
        if (first := taken.setdefault(slug, candidate)) is not candidate:
            message = _(
                'the address "{slug}" is already taken at {line}. Give one another `slug:`.',
                slug=slug,
                line=first.line,
            ).coded("slug-taken")
            report.mistake(candidate.spot, message)
    return tuple(
        replace(each.location, slug=slug, origin=each.origin) for slug, each in taken.items()
    ), earlier


def _fresh_slugs(candidates: list[Candidate]) -> list[str]:
    """Return the slugs that the places would get if nothing had been published."""
    wanted = [each.location.slug or _plain_slug(each.location.place) for each in candidates]
    claims = Counter(wanted)
    return [
        with_fingerprint(slug, each.identity)
        if claims[slug] > 1 and not each.location.slug and not each.location.place.code
        else slug
        for each, slug in zip(candidates, wanted, strict=True)
    ]


def _doubts(
    locations: list[Location], matched: Mapping[int, str], published: Mapping[str, PublishedPlace]
) -> Iterator[tuple[int, str]]:
    """Yield the index of each place that takes over an address on split evidence, with a warning."""
    continued = set(matched.values())
    listed = {slug: each for slug, each in published.items() if not each.removed}
    gone = {each.name.casefold() for slug, each in listed.items() if slug not in continued}
    come = {each.place.name.casefold() for index, each in enumerate(locations) if index not in matched}
    sharing = Counter(each.at for each in listed.values())
    contested = _among_namesakes(locations, matched, listed)
    for index, slug in matched.items():
        place, before = locations[index].place, published[slug]
        if locations[index].slug or place.code or not before.at:
            continue
        km, name, was = apart_km(point_of(place), before.at), place.name.casefold(), before.name.casefold()
        if km > NEAR_KM:
            yield index, _moved(place, slug, km)
        elif name == was:
            if index in contested or (before.removed and km > YARD_KM):
                yield index, _taken_over(place, slug, before)
        # A point that several places shared, such as their village's, is no one building.
        elif sharing[before.at] > 1 or (km > UNMOVED_KM and (was in come or name in gone)):
            yield index, _taken_over(place, slug, before)


def _among_namesakes(
    locations: list[Location], matched: Mapping[int, str], listed: Mapping[str, PublishedPlace]
) -> set[int]:
    """Return the index of each place that has moved to near where another of its name has left."""
    moved = {
        index: (locations[index].place.name.casefold(), at)
        for index, slug in matched.items()
        if slug in listed
        and (was := listed[slug].at)
        and apart_km(at := point_of(locations[index].place), was) > UNMOVED_KM
    }
    stayed = {slug for index, slug in matched.items() if index not in moved}
    left = {
        slug: (each.name.casefold(), each.at)
        for slug, each in listed.items()
        if each.at and slug not in stayed
    }
    return {index for _km, index, slug in near_pairs(moved, left, NEAR_KM) if slug != matched[index]}


def _moved(place: Place, slug: str, km: float) -> str:
    return _(
        "{name} lies {km:,} km from where it was published, and takes over tempat/{slug}/ and its "
        "subscribers. If it is the same place, give it `slug: {slug}`; if not, another `slug:`.",
        name=quoted(place.name),
        km=round(km, 1) if km < 10 else round(km),
        slug=slug,
    ).coded("place-moved")


def _taken_over(place: Place, slug: str, before: PublishedPlace) -> str:
    return _(
        "{name} lies close to where {former} was published, and takes over tempat/{slug}/ and its "
        "subscribers. If it is another place, give it a slug of its own.",
        name=quoted(place.name),
        former=quoted(before.name),
        slug=slug,
    )


def _plain_slug(place: Place) -> str:
    return slugify(full_name(place) if place.code else place.name)
