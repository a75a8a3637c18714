"""Makes one place of each building, however often it is listed, and joins a row to its own entry."""

from collections.abc import Hashable, Mapping
from dataclasses import dataclass, replace

from almanak.config.checking.report import Report
from almanak.config.locations.matching import NEAR_KM, UNMOVED_KM, YARD_KM, match_places
from almanak.config.locations.origins import Origin
from almanak.config.model import Location
from almanak.config.published import PublishedPlace
from almanak.messages import _
from almanak.parsing.text import quoted
from almanak.places.distance import Point, apart_km, point_of
from almanak.places.neighbours import near_pairs
from almanak.yamlfile.document import Spot

_MOVED_KM = 5.0
"""A row of the same name within this distance may be an entry's own row, with its point corrected."""


@dataclass(frozen=True, slots=True)
class Candidate:
    location: Location
    """The location's slug is empty unless the maintainer chose one."""
    spot: Spot
    in_group: bool = False
    """This is true if the place came with its province, its regency or a list."""
    entry: int = 0
    """This is the position under `locations:` of the entry that gave the place."""

    @property
    def identity(self) -> str:
        # To about a metre, so that the same point in another notation is the same place.
        place = self.location.place
        return place.code or f"{place.name}|{place.latitude_deg:.5f}|{place.longitude_deg:.5f}"

    @property
    def origin(self) -> Spot:
        if self.location.group_origin:
            return self.location.origin  # The entry's own name and point may no longer be the place's.
        return Origin(self.spot.file, self.spot.line, self.spot.key, None, self.entry, self.identity)

    @property
    def line(self) -> str:
        return f"{self.spot.file}:{self.spot.line}"


def distinct_places(
    candidates: list[Candidate], published: Mapping[str, PublishedPlace], report: Report
) -> list[Candidate]:
    """Drop the places that are listed twice. One named by itself replaces one that came in a group.

    Two places that have both been published stay two, so that neither loses its address.
    """
    standing = {(each.name, each.at) for each in published.values() if not each.removed}
    kept = dict(enumerate(_without_repeats(_without_twins(candidates, standing, report), report)))
    if not all(each.in_group for each in kept.values()):
        _follow_as_published(kept, published)
        _follow_nearby(kept, standing, report)
    return list(kept.values())


_Standing = set[tuple[str, Point | None]]


def _without_twins(candidates: list[Candidate], standing: _Standing, report: Report) -> list[Candidate]:
    """Drop each place that repeats an earlier one's name and settings, a few steps away."""
    namesakes: dict[Hashable, list[int]] = {}
    for index, each in enumerate(candidates):
        if not each.location.place.code:
            namesakes.setdefault((_name(each), each.location.slug, each.in_group), []).append(index)
    points = {
        index: (key, _point(candidates[index]))
        for key, indices in namesakes.items()
        if len(indices) > 1
        for index in indices
    }
    dropped: set[int] = set()
    for earlier, later in sorted((a, b) for _km, a, b in near_pairs(points, points, YARD_KM) if a < b):
        first, second = candidates[earlier], candidates[later]
        are_two = first.identity != second.identity and _stand(standing, first, second)
        if dropped.isdisjoint((earlier, later)) and _is_alike(first, second) and not are_two:
            dropped.add(later)
            _warn_of_repeat(first, second, report)
    return [each for index, each in enumerate(candidates) if index not in dropped]


def _without_repeats(candidates: list[Candidate], report: Report) -> list[Candidate]:
    kept: dict[tuple[str, str], Candidate] = {}
    for candidate in candidates:
        key = (candidate.identity, candidate.location.slug)
        first = kept.setdefault(key, candidate)
        if first is candidate:
            continue
        if first.in_group != candidate.in_group:
            kept[key] = _joined(candidate, first) if first.in_group else _joined(first, candidate)
        elif first.in_group and candidate.location.place.code:
            kept[key] = candidate
        elif _is_alike(first, candidate):
            _warn_of_repeat(first, candidate, report)
        else:
            message = _(
                "{name} is already listed with other settings at {line}. Remove one, or give one a `slug:` "
                "to keep both.",
                name=quoted(candidate.location.place.name),
                line=first.line,
            ).coded("listed-twice")
            report.mistake(candidate.spot, message)
    return list(kept.values())


def _follow_as_published(kept: dict[int, Candidate], published: Mapping[str, PublishedPlace]) -> None:
    """Join each entry that was published as a row's own to the row that now has that address."""
    slugs = {each.entry: slug for slug, each in published.items() if each.entry and not each.removed}
    entries = {slugs[kept[at].identity]: at for at in _lone_pins(kept) if kept[at].identity in slugs}
    others = sorted(kept.keys() - entries.values()) if entries else []
    matched = match_places([kept[at].location for at in others], [""] * len(others), published)
    for index, slug in matched.items():
        row = kept[others[index]]
        if slug in entries and row.in_group and kept[entries[slug]].location.slug in ("", row.location.slug):
            _join(kept, entries[slug], others[index])


def _follow_nearby(kept: dict[int, Candidate], standing: _Standing, report: Report) -> None:
    """Join an entry to a row that has been renamed or moved a little, or ask if it may have been both."""
    entries = {at: (kept[at].location.slug, _point(kept[at])) for at in _lone_pins(kept)}
    rows = {
        at: (each.location.slug, _point(each))
        for at, each in (kept.items() if entries else ())
        if each.in_group and not each.location.place.code
    }
    near = near_pairs(entries, rows, NEAR_KM)
    pairs = [(km, at, row_at, _name(kept[at]) != _name(kept[row_at])) for km, at, row_at in near]
    doubtful: dict[int, int] = {}
    for km, at, row_at, renamed in sorted(pairs, key=lambda each: (each[0] > UNMOVED_KM, each[3])):
        if at not in entries or row_at not in rows:
            continue
        entry, row = kept[at], kept[row_at]
        own, listed = entry.location, row.location
        is_twin = not renamed and km <= YARD_KM and not _stand(standing, entry, row)
        has_own_times = _has_own_times(entry, row)
        is_sure = bool(own.slug) or not renamed or km <= UNMOVED_KM
        is_new = not _stand(standing, row)
        if is_twin or (is_sure and is_new and (has_own_times or own.brief != listed.brief or own.slug)):
            _join(kept, at, row_at)
            del entries[at], rows[row_at]
        elif has_own_times and (is_sure or is_new):
            doubtful.setdefault(at, row_at)
    # Until an entry is published, nothing but its name can tell of a row that has moved further.
    unpublished = {at: each for at, each in entries.items() if not _stand(standing, kept[at])}
    named_entries, named_rows = (
        {at: (_name(kept[at]), point) for at, (slug, point) in each.items() if not slug}
        for each in (unpublished, rows if unpublished else {})
    )
    for _km, at, row_at in near_pairs(named_entries, named_rows, _MOVED_KM):
        if _has_own_times(kept[at], kept[row_at]) and not _stand(standing, kept[row_at]):
            doubtful.setdefault(at, row_at)
    for at, row_at in doubtful.items():
        if at in entries and row_at in rows:
            message = _(
                "{name} seems to be {other} of {line}, but they count as two places. Give it that row's "
                "name and coordinates or, to keep both, a slug of its own.",
                name=quoted(kept[at].location.place.name),
                other=quoted(kept[row_at].location.place.name),
                line=kept[row_at].line,
            )
            report.warn(kept[at].spot, message)


def _has_own_times(entry: Candidate, row: Candidate) -> bool:
    return any(
        getattr(entry.location.prayer, name) not in (None, (), getattr(row.location.prayer, name))
        for name in ("iqamah", "margins_min")
    )


def _lone_pins(kept: Mapping[int, Candidate]) -> list[int]:
    return [
        at
        for at, each in kept.items()
        if not (each.in_group or each.location.group_origin or each.location.place.code)
    ]


def _join(kept: dict[int, Candidate], entry_at: int, row_at: int) -> None:
    """Put an entry in its row's position, with the row's name and point."""
    entry, row = kept[entry_at], kept[row_at]
    place = row.location.place
    if apart_km(_point(entry), _point(row)) <= NEAR_KM:
        place = replace(
            entry.location.place,
            name=place.name,
            latitude_deg=place.latitude_deg,
            longitude_deg=place.longitude_deg,
        )
    joined = _joined(entry, row)
    kept[min(entry_at, row_at)] = replace(
        joined, location=replace(joined.location, place=place, slug=row.location.slug)
    )
    del kept[max(entry_at, row_at)]


def _joined(entry: Candidate, row: Candidate) -> Candidate:
    address = entry.location.address or row.location.address
    return replace(
        entry, location=replace(entry.location, address=address, origin=entry.origin, group_origin=row.origin)
    )


def _is_alike(first: Candidate, second: Candidate) -> bool:
    """Tell whether two listings of a place give it the same settings."""

    def settings(each: Location) -> tuple[object, ...]:
        place = each.place
        return each.qibla, each.prayer, each.brief, place.timezone, place.elevation_m, place.regency_code

    return settings(first.location) == settings(second.location)


def _warn_of_repeat(first: Candidate, second: Candidate, report: Report) -> None:
    message = _(
        "{name} is already listed at {line}. Remove one of them.",
        name=quoted(second.location.place.name),
        line=first.line,
    )
    report.warn(second.spot, message.coded("listed-twice"))


def _stand(standing: _Standing, *candidates: Candidate) -> bool:
    """Tell whether each of these is published with this very name and point."""
    return all((each.location.place.name, _point(each)) in standing for each in candidates)


def _name(candidate: Candidate) -> str:
    return candidate.location.place.name.casefold()


def _point(candidate: Candidate) -> Point:
    return point_of(candidate.location.place)
