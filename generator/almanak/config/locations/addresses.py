"""Gives each place the slug that its pages are published under, and drops places that are listed twice.

A place that has been published keeps its slug. A new one's depends on the place alone, with one exception:
if its name is shared, or has been another's, it gets a fingerprint of its coordinates. So an old link never
leads to the wrong mosque.
"""

from collections import Counter, defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, replace

from almanak.config.checking.report import Report
from almanak.config.locations.matching import MOVED_KM, RENAMED_KM, match_places
from almanak.config.locations.origins import Origin
from almanak.config.model import Location
from almanak.config.published import PublishedPlace
from almanak.messages import _
from almanak.parsing.slugs import slugify, with_fingerprint
from almanak.parsing.text import quoted
from almanak.places.distance import apart_km, point_of
from almanak.places.gazetteer import full_name
from almanak.places.place import Place
from almanak.yamlfile.document import Spot


@dataclass(frozen=True, slots=True)
class Candidate:
    location: Location
    """The location's slug is empty unless the maintainer chose one."""
    spot: Spot
    in_group: bool = False
    """This is true if the place came with its province, its regency or a list."""
    entry: int = 0
    """This is the position under `locations:` of the entry that gave the place."""


def assign_slugs(
    candidates: list[Candidate], published: Mapping[str, PublishedPlace], report: Report
) -> tuple[tuple[Location, ...], dict[str, str]]:
    """Return the locations with their slugs, and by slug the one that each was last published under."""
    distinct = _distinct(candidates, report)
    _warn_of_parted_rows(distinct, report)
    fresh = _fresh_slugs([each.location for each in distinct])
    matched = match_places([each.location for each in distinct], fresh, published)
    used = {*published, *(slug for place in published.values() for slug in place.former)}
    taken: dict[str, Candidate] = {}
    earlier = {}
    for index, candidate in enumerate(distinct):
        place, chosen = candidate.location.place, candidate.location.slug
        slug = chosen or matched.get(index) or fresh[index]
        if index in matched:
            earlier[slug] = matched[index]
            report.warn(candidate.spot, None if chosen else _doubt(place, slug, published[slug]))
        elif slug in used and not chosen:
            slug = with_fingerprint(_plain_slug(place), _identity(place))
        if (first := taken.setdefault(slug, candidate)) is not candidate:
            message = _(
                'the address "{slug}" is already taken at {line}. Give one another `slug:`.',
                slug=slug,
                line=_line(first),
            ).coded("slug-taken")
            report.mistake(candidate.spot, message)
    return tuple(
        replace(each.location, slug=slug, origin=_origin(each)) for slug, each in taken.items()
    ), earlier


def _fresh_slugs(locations: list[Location]) -> list[str]:
    """Return the slugs that the locations would get if nothing had been published."""
    wanted = [each.slug or _plain_slug(each.place) for each in locations]
    claims = Counter(wanted)
    return [
        with_fingerprint(slug, _identity(each.place))
        if claims[slug] > 1 and not each.slug and not each.place.code
        else slug
        for each, slug in zip(locations, wanted, strict=True)
    ]


def _doubt(place: Place, slug: str, before: PublishedPlace) -> str | None:
    """Return a warning if only its name says that the place is the one that was published."""
    if place.code or not before.at or (km := apart_km(point_of(place), before.at)) <= MOVED_KM:
        return None
    return _(
        "{name} lies {km:,.0f} km from where it was published, and takes over tempat/{slug}/ and its "
        "subscribers. If it is the same place, give it `slug: {slug}`; if not, another `slug:`.",
        name=quoted(place.name),
        km=km,
        slug=slug,
    ).coded("place-moved")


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
            alone, grouped = (candidate, first) if first.in_group else (first, candidate)
            kept[key] = replace(alone, location=replace(alone.location, group_origin=_origin(grouped)))
        elif first.in_group and candidate.location.place.code:
            kept[key] = candidate
        elif first.location == candidate.location:
            report.warn(
                candidate.spot,
                _(
                    "{name} is already listed at {line}. Remove one of them.", name=name, line=_line(first)
                ).coded("listed-twice"),
            )
        else:
            message = _(
                "{name} is already listed with other settings at {line}. Remove one, or give one a `slug:` "
                "to keep both.",
                name=name,
                line=_line(first),
            ).coded("listed-twice")
            report.mistake(candidate.spot, message)
    return list(kept.values())


def _warn_of_parted_rows(distinct: list[Candidate], report: Report) -> None:
    """Warn of an entry that gives a row its iqamah, if that row has since been renamed or moved a little."""
    pins = [each for each in distinct if not each.location.place.code]
    rows: dict[object, list[Candidate]] = defaultdict(list)
    for each in pins:
        for key in (each.location.place.name, point_of(each.location.place)) if each.in_group else ():
            rows[key].append(each)
    for entry in pins:
        own = entry.location
        if entry.in_group or own.group_origin or own.slug or not own.prayer.iqamah:
            continue
        for row in (*rows[point_of(own.place)], *rows[own.place.name]):
            listed = row.location.place
            if (
                row.location.prayer.iqamah != own.prayer.iqamah
                and apart_km(point_of(listed), point_of(own.place)) <= RENAMED_KM
            ):
                message = _(
                    "{name} seems to be {other} of {line}, but they count as two places. Give it that row's "
                    "name and coordinates or, to keep both, a slug of its own.",
                    name=quoted(own.place.name),
                    other=quoted(listed.name),
                    line=_line(row),
                )
                report.warn(entry.spot, message)


def _origin(candidate: Candidate) -> Spot:
    spot = candidate.spot
    return Origin(spot.file, spot.line, spot.key, None, candidate.entry, _identity(candidate.location.place))


def _plain_slug(place: Place) -> str:
    return slugify(full_name(place) if place.code else place.name)


def _identity(place: Place) -> str:
    # To about a metre, so that the same point in another notation is the same place.
    return place.code or f"{place.name}|{place.latitude_deg:.5f}|{place.longitude_deg:.5f}"


def _line(candidate: Candidate) -> str:
    return f"{candidate.spot.file}:{candidate.spot.line}"
