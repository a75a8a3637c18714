"""What an edit means to change, and what else it would change."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, fields, is_dataclass, replace
from math import isclose

from almanak.config.locations.matching import NEAR_KM, match_places
from almanak.config.locations.origins import entry_of
from almanak.config.model import Certificate, Config, Location
from almanak.config.published import PublishedPlace, parse_published, published_path
from almanak.messages import _
from almanak.parsing.text import quoted
from almanak.places.distance import apart_km, point_of
from almanak.places.place import Place

# A setting of the site is also in these fields of the site, of its places and of its drafts.
_IN_SITE = {"years": ("dropped_years", "held_years", "present_year", "calendar")}
_IN_PLACES = {"qibla": ("qibla",), "prayer": ("prayer",), "pages": ("brief",)}
_IN_DRAFTS = {
    "qibla": ("qibla", "azimuth_deg"),
    "calendar": ("hijri",),
    "languages": ("language",),
    "publisher": ("issuer_name", "issuer_address"),
}
# These come of comparing a place with what was published, and no edit sets them.
_HISTORY = ("revision", "first_slug", "former_slugs", "dropped_years", "full_years")

_Pair = tuple[Location | None, Location | None]


@dataclass(frozen=True)
class Effect:
    """An effect is all that an edit may change. Fields are named as in `config/model.py`, with dots."""

    site: tuple[str, ...] = ()
    """These fields of the site may change, also in the places and drafts that take them from it."""
    entry: int | None = None
    """The entry at this position under `locations:` is added or changed, and its places with it."""
    removed_entry: int | None = None
    place: str = ""
    """The place with this slug may change in the fields that `only` names."""
    certificate: str = ""
    """The certificate with this slug may come, change or go."""
    former_certificate: str = ""
    """The certificate had this slug before the edit gave it another number."""
    only: tuple[str, ...] = ()
    """If any are named, only these fields of that place or certificate may change."""
    withdrawal: str = ""
    """The certificate with this slug may be withdrawn."""


def side_effects(before: Config, after: Config, effect: Effect) -> Iterator[str]:
    """Name each thing that differs between two configurations, and that `effect` does not cover."""
    pairs = _changed_places(before, after, effect)
    readdressed = {(old.slug, new.slug if new else "") for old, new in pairs if old}
    allowed = (*effect.site, *_following(effect, _IN_SITE))
    if (before.site.print.main_town, after.site.print.main_town) in readdressed:
        allowed += ("print.main_town",)
    if _differs(before.site, after.site, allowed):
        yield _("other settings of the almanac")
    yield from _other_places(before, pairs, effect)
    yield from _other_certificates(before, after, pairs, effect)


def _changed_places(before: Config, after: Config, effect: Effect) -> list[_Pair]:
    """Return each place that differs, as it was and as it is. A slug alone does not say which it is."""
    was, now = ({each.slug: each for each in config.locations} for config in (before, after))
    old = {slug: each for slug, each in was.items() if each != now.get(slug)}
    new = [each for slug, each in now.items() if each != was.get(slug)]
    known = {
        slug: PublishedPlace(each.place.name, each.place.code or "", point_of(each.place))
        for slug, each in old.items()
    }
    # The same point may be listed twice, and then only the slugs tell the two apart.
    slugs = [each.slug if each.slug in old and old[each.slug].place == each.place else "" for each in new]
    matched = match_places([replace(each, slug=slugs[at]) for at, each in enumerate(new)], slugs, known)
    edited = [slug for slug, each in old.items() if _is_own(each, effect.entry)]
    for index, each in enumerate(new):
        if edited and _is_own(each, effect.entry) and edited[0] not in matched.values():
            matched.setdefault(index, edited[0])
    pairs: list[_Pair] = [(old.pop(matched.get(at, ""), None), each) for at, each in enumerate(new)]
    return pairs + [(each, None) for each in old.values()]


def _other_places(before: Config, pairs: list[_Pair], effect: Effect) -> Iterator[str]:
    allowed = (*_HISTORY, *_following(effect, _IN_PLACES))
    published: Mapping[str, PublishedPlace] | None = None
    for old, new in pairs:
        if _comes_from(old or new, effect.entry) or _comes_from(old, effect.removed_entry):
            continue
        if old and new:
            if old.slug != new.slug:
                # Until it is published, a place's slug depends on whether its name is shared.
                published = published_places(before) if published is None else published
                new = new if old.slug in published else replace(new, slug=old.slug)
            if not _differs(old, new, allowed + (effect.only if old.slug == effect.place else ())):
                continue
        location = old or new
        assert location
        yield quoted(location.place.name)


def _other_certificates(before: Config, after: Config, pairs: list[_Pair], effect: Effect) -> Iterator[str]:
    was, now = ({each.slug: each for each in config.certificates} for config in (before, after))
    buildings = {(old.place, new.place) for old, new in pairs if old and new and _is_same(old, new, effect)}
    for slug, certificate in (was | now).items():
        old, new = was.get(slug), now.get(slug)
        if slug in (effect.certificate, effect.former_certificate) and not (effect.only and old and new):
            continue
        if old and new and old.held and new.held:
            continue  # It stays as it was published, whatever the settings say.
        allowed = effect.only if slug == effect.certificate else ()
        if old and new and not old.pinned:
            allowed += _following(effect, _IN_DRAFTS)
            if _follows_building(old, new, buildings):
                allowed += ("place", "azimuth_deg", "measured")
        if _differs(old, new, allowed) and slug != effect.withdrawal:
            yield _("certificate {number}", number=certificate.number)
    for withdrawal in {*before.withdrawals} ^ {*after.withdrawals}:
        if withdrawal.slug != effect.withdrawal:
            yield _("certificate {number}", number=withdrawal.number)


def _follows_building(old: Certificate, new: Certificate, buildings: set[tuple[Place, Place]]) -> bool:
    # A record may state a zone of its own.
    return any(
        replace(old.place, timezone=was.timezone) == was and replace(new.place, timezone=now.timezone) == now
        for was, now in (buildings if old.place != new.place else ())
    )


def _is_same(old: Location, new: Location, effect: Effect) -> bool:
    """Tell whether two places are surely one building: they are near, or the owner moved that very pin."""
    return _is_own(old, effect.entry) or apart_km(point_of(old.place), point_of(new.place)) <= NEAR_KM


def _is_own(location: Location, entry: int | None) -> bool:
    origin = location.origin
    return entry_of(origin) == entry and origin.key == f"locations[{entry_of(origin) + 1}]"


def _comes_from(location: Location | None, entry: int | None) -> bool:
    origins = (location.origin, location.group_origin) if location else ()
    return any(each and entry_of(each) == entry for each in origins)


def published_places(config: Config) -> Mapping[str, PublishedPlace]:
    """Return the places that the record has now, by their slugs."""
    stored = config.published_bytes
    return parse_published(stored, published_path(config.path)).places if stored else {}


def _following(effect: Effect, table: Mapping[str, tuple[str, ...]]) -> tuple[str, ...]:
    return tuple(name for each in effect.site for name in table.get(each.partition(".")[0], ()))


def _differs(old: object, new: object, allowed: tuple[str, ...], name: str = "") -> bool:
    """Tell whether two values differ outside the allowed fields."""
    if name in allowed or old == new:
        return False
    if isinstance(old, float) and isinstance(new, float):
        return not isclose(old, new, rel_tol=0, abs_tol=1e-7)  # A point is written to a millimetre.
    if not is_dataclass(old) or type(old) is not type(new):
        return True
    return any(
        _differs(getattr(old, each.name), getattr(new, each.name), allowed, f"{name}.{each.name}".lstrip("."))
        for each in fields(old)
        if each.compare
    )
