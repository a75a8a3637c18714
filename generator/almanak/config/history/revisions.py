"""Counts the revisions of each place's times, which calendars need in order to replace an event.

A revision is a change in anything that the times depend on. That is known without computing them, and at
worst makes a calendar take an event again that has not moved.
"""

from collections.abc import Iterable
from contextlib import suppress
from functools import cache
from hashlib import sha256
from importlib import metadata
from importlib.resources import files

from almanak.config.model import Location, Site
from almanak.version import __version__

_LIBRARIES = ("skyfield", "skyfield-data")


def site_basis(site: Site) -> str:
    kernel = site.ephemeris.name if site.ephemeris else ""
    return _digest(repr((__version__, [_version(name) for name in _LIBRARIES], kernel, site.calendar)))


def place_bases(locations: Iterable[Location]) -> list[str]:
    """Return for each location a digest of its point, its zone's rules and its method."""
    spell, zone_rules = cache(repr), cache(_zone_rules)
    return [
        _digest(f"{vars(each.place) | {'name': ''}}{zone_rules(each.place.timezone)}{spell(each.prayer)}")
        for each in locations
    ]


def next_revision(revision: int, earlier_basis: str, basis: str) -> int:
    """Return the revision that goes with `basis`. What has not been published has no earlier basis."""
    return revision + 1 if earlier_basis not in ("", basis) else revision


def _zone_rules(zone: str) -> str:
    with suppress(OSError):  # A fixed offset has no file.
        return sha256((files("tzdata") / "zoneinfo" / zone).read_bytes()).hexdigest()
    return ""


def _version(library: str) -> str:
    with suppress(metadata.PackageNotFoundError):
        return metadata.version(library)
    return ""


def _digest(text: str) -> str:
    return sha256(text.encode()).hexdigest()[:8]
