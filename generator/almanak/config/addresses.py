"""Gives each place the slug that its pages are published under, and drops places that are listed twice.

A slug depends on the place alone, with one exception: where places share a name, each of them gets a
fingerprint of its coordinates. None keeps the plain name, so an old link never leads to the wrong mosque.
"""

from collections import Counter
from dataclasses import dataclass, replace

from almanak.config.document import Spot
from almanak.config.model import Location
from almanak.config.report import Report
from almanak.parsing.slugs import slugify, with_fingerprint
from almanak.parsing.text import quoted
from almanak.places.gazetteer import full_name
from almanak.places.place import Place

_PUBLISHED = "build/site/tempat"
"""Where an earlier build, if it went to the usual folder, shows which addresses are in use."""


@dataclass(frozen=True, slots=True)
class Candidate:
    location: Location
    """Its slug is empty unless the maintainer chose one."""
    spot: Spot
    in_group: bool = False
    """It came with its province, its regency or a list."""


def assign_slugs(candidates: list[Candidate], report: Report) -> tuple[Location, ...]:
    distinct = _distinct(candidates, report)
    wanted = [each.location.slug or _plain_slug(each.location.place) for each in distinct]
    claims = Counter(wanted)
    kept = {
        slug
        for each, slug in zip(distinct, wanted, strict=True)
        if each.location.slug or each.location.place.code
    }
    taken: dict[str, Candidate] = {}
    for candidate, slug in zip(distinct, wanted, strict=True):
        place = candidate.location.place
        if claims[slug] > 1 and not candidate.location.slug and not place.code:
            if (report.folder / _PUBLISHED / slug).is_dir() and slug not in kept:
                report.warn(
                    candidate.spot,
                    f"{quoted(place.name)} now has a namesake, so its address tempat/{slug}/ will change. "
                    f"To keep it, give the earlier place `slug: {slug}` (in a list, in a column Slug).",
                )
            slug = with_fingerprint(slug, _identity(place))
        if (first := taken.setdefault(slug, candidate)) is not candidate:
            message = f'the address "{slug}" is already taken at {_line(first)}. Give one another `slug:`.'
            report.mistake(candidate.spot, message)
    return tuple(replace(candidate.location, slug=slug) for slug, candidate in taken.items())


def _distinct(candidates: list[Candidate], report: Report) -> list[Candidate]:
    """Drop the places that are listed twice. One named by itself replaces one that came in a group."""
    kept: dict[tuple[str, str], Candidate] = {}
    for candidate in candidates:
        key = (_identity(candidate.location.place), candidate.location.slug)
        first = kept.setdefault(key, candidate)
        if first is candidate:
            continue
        name = quoted(candidate.location.place.name)
        if first.in_group != candidate.in_group:
            kept[key] = candidate if first.in_group else first
        elif first.in_group and candidate.location.place.code:
            kept[key] = candidate
        elif first.location == candidate.location:
            report.warn(candidate.spot, f"{name} is already listed at {_line(first)}. Remove one of them.")
        else:
            message = f"{name} is already listed with other settings at {_line(first)}."
            report.mistake(candidate.spot, f"{message} Remove one, or give one a `slug:` to keep both.")
    return list(kept.values())


def _plain_slug(place: Place) -> str:
    return slugify(full_name(place) if place.code else place.name)


def _identity(place: Place) -> str:
    # To about a metre, so that the same point in another notation is the same place.
    return place.code or f"{place.name}|{place.latitude_deg:.5f}|{place.longitude_deg:.5f}"


def _line(candidate: Candidate) -> str:
    return f"{candidate.spot.file}:{candidate.spot.line}"
