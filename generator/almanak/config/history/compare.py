"""Sets a configuration against what its project has published, and says what will then have been."""

from collections.abc import Mapping
from dataclasses import replace

from almanak.config.checking.report import Report
from almanak.config.history.issued import hold_issued, warn_of_moved_codes
from almanak.config.history.revisions import next_revision, place_bases, site_basis
from almanak.config.history.years import with_earlier_years
from almanak.config.locations.origins import identity_of
from almanak.config.model import Config, Location, Site
from almanak.config.published import Published, PublishedPlace, published_path
from almanak.messages import _, ngettext
from almanak.parsing.text import quoted
from almanak.places.distance import point_of
from almanak.yamlfile.document import Spot

_MOST_NAMED = 10


def with_history(
    config: Config,
    before: Published,
    earlier: Mapping[str, str],
    former_base_urls: tuple[str, ...],
    root: Spot,
    report: Report,
) -> Config:
    """Return the configuration with what it must keep of the past, and warn of what it would lose.

    `earlier` gives, by a location's slug, the slug under which it was last published.
    """
    site = with_earlier_years(config.site, before.years, root["years"], report)
    basis = site_basis(site)
    revision = next_revision(before.revision, before.basis, basis)
    locations, places = _continue_places(
        config.locations, earlier, before, site, revision, root["locations"], report
    )
    withdrawn = {each.slug for each in config.withdrawals}
    certificates, issued = hold_issued(
        config.certificates,
        before.certificates,
        withdrawn,
        site,
        published_path(config.path),
        root["certificates"],
        report,
    )
    warn_of_moved_codes(issued.values(), (site.base_url, *former_base_urls), root["base_url"], report)
    published = Published(tuple(sorted({*before.years, *site.years})), basis, revision, places, issued)
    return replace(config, site=site, locations=locations, certificates=certificates, published=published)


def _continue_places(
    locations: tuple[Location, ...],
    earlier: Mapping[str, str],
    before: Published,
    site: Site,
    site_revision: int,
    spot: Spot,
    report: Report,
) -> tuple[tuple[Location, ...], dict[str, PublishedPlace]]:
    """Return the locations with their past, and the places that will then have been published."""
    continued = set(earlier.values())
    gone = {slug: place for slug, place in before.places.items() if slug not in continued}
    _warn_of_removal({slug: place for slug, place in gone.items() if not place.removed}, spot, report)
    after = {slug: replace(place, removed=True) for slug, place in gone.items()}
    made_brief = []
    for location, basis in zip(locations, place_bases(locations), strict=True):
        slug, place = location.slug, location.place
        was = before.places[earlier[slug]] if slug in earlier else PublishedPlace()
        moved_from = () if earlier.get(slug, slug) == slug else (earlier[slug],)
        after[slug] = PublishedPlace(
            name=place.name,
            code=place.code or "",
            at=None if place.code else point_of(place),
            since=min(site.years[0], was.since or site.years[0]),
            basis=basis,
            revision=next_revision(was.revision, was.basis, basis),
            former=tuple(dict.fromkeys((*was.former, *moved_from))),
            brief=location.brief,
            full_years=_full_years(was, before) if location.brief and slug in earlier else (),
            entry=identity_of(location.origin) if location.group_origin and not place.code else "",
        )
        if location.brief and slug in earlier and not was.brief:
            made_brief.append(place.name)
    if made_brief:
        report.warn(spot, _made_brief(made_brief))
    claimed = set(after)
    with_past = []
    for location in locations:
        known = after[location.slug]
        # An address that another place has since been given is that place's.
        former = tuple(slug for slug in known.former if slug not in claimed)
        claimed.update(former)
        with_past.append(
            replace(
                location,
                first_slug=known.former[0] if known.former else "",
                full_years=known.full_years,
                former_slugs=former,
                dropped_years=tuple(year for year in site.dropped_years if year >= known.since),
                revision=site_revision + known.revision,
            )
        )
    return tuple(with_past), after


def _full_years(place: PublishedPlace, before: Published) -> tuple[int, ...]:
    return place.full_years if place.brief else tuple(year for year in before.years if year >= place.since)


def _made_brief(names: list[str]) -> str:
    return ngettext(
        "{name} was published in full, and is now brief. Building removes its books and exports. Its other "
        "pages will lead to its front page, and a subscribed calendar goes on updating.",
        "{count:,} places, such as {name}, were published in full, and are now brief. Building removes their "
        "books and exports. Their other pages will lead to their front pages, and subscribed calendars go on "
        "updating.",
        len(names),
        name=quoted(names[0]),
    )


def _warn_of_removal(gone: Mapping[str, PublishedPlace], spot: Spot, report: Report) -> None:
    for slug, place in list(gone.items())[:_MOST_NAMED]:
        report.warn(
            spot,
            _(
                "{name} is no longer listed, so tempat/{slug}/ will be removed, and its subscribed calendar "
                "with it. If it was renamed and moved, give it `slug: {slug}`. If you mean to remove it, "
                "build once without --strict.",
                name=quoted(place.name or slug),
                slug=slug,
            ).coded("place-gone"),
        )
    if len(gone) > _MOST_NAMED:
        report.warn(
            spot,
            _(
                "{count:,} more places are no longer listed, and will be removed.",
                count=len(gone) - _MOST_NAMED,
            ),
        )
