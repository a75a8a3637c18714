"""The configuration as the rest of the program sees it: checked, resolved, frozen and picklable.

A job is rebuilt when the `repr` of its inputs changes, so nothing here holds a set or an array.
"""

from dataclasses import dataclass, field
from pathlib import Path

from almanak.config.exports import DEFAULT_EXPORTS
from almanak.falak.hijri.calendar import CalendarSettings
from almanak.falak.prayer.settings import PrayerSettings
from almanak.falak.qibla import QiblaSettings
from almanak.places.place import Place


@dataclass(frozen=True)
class Logo:
    suffix: str
    """`.png`, `.jpg` or `.svg`."""
    data: bytes


@dataclass(frozen=True)
class Publisher:
    name: str = ""
    address: str = ""
    logo: Logo | None = None
    colour: str = "#0f5c4d"
    """Always `#rrggbb`."""


@dataclass(frozen=True)
class Site:
    """All that is not about one place or one certificate. Every job depends on all of it."""

    years: tuple[int, ...]
    title: str = "Almanak Falak"
    publisher: Publisher = field(default_factory=Publisher)
    base_url: str = ""
    """Empty, or ending in a slash."""
    languages: tuple[str, ...] = ("id",)
    ephemeris: Path | None = None
    gazetteer: str = "kemendagri"
    """Whose coordinates the regencies have: `kemendagri` or `big-2013`."""
    qibla: QiblaSettings = field(default_factory=QiblaSettings)
    prayer: PrayerSettings = field(default_factory=PrayerSettings)
    calendar: CalendarSettings = field(default_factory=CalendarSettings)
    exports: tuple[str, ...] = DEFAULT_EXPORTS


@dataclass(frozen=True)
class Location:
    """A place with the methods that apply there."""

    slug: str
    """Its folder's name: safe on every file system, and the same from year to year."""
    place: Place
    qibla: QiblaSettings = field(default_factory=QiblaSettings)
    prayer: PrayerSettings = field(default_factory=PrayerSettings)


@dataclass(frozen=True)
class Config:
    path: Path
    site: Site
    locations: tuple[Location, ...]
    warnings: tuple[str, ...] = ()
    sources: tuple[Path, ...] = ()
    """Every file that was read to make it."""
