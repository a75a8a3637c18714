"""The configuration as the rest of the program sees it: checked, resolved, frozen and picklable.

A job is rebuilt when the `repr` of its inputs changes, so nothing here holds a set or an array.
"""

from dataclasses import dataclass, field
from datetime import date, datetime
from pathlib import Path

from almanak.config.list_reading import ListReading
from almanak.config.published import Published
from almanak.config.sections.exports import DEFAULT_EXPORTS
from almanak.config.sections.own_dates import OwnDate
from almanak.config.sections.printing import PrintSettings
from almanak.falak.hijri.calendar import CalendarSettings
from almanak.falak.hijri_month import HijriMonth
from almanak.falak.prayer.settings import PrayerSettings
from almanak.falak.qibla import QiblaSettings
from almanak.places.place import Place
from almanak.yamlfile.document import Spot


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
    """The settings that are not about one place or one certificate. Every job depends on all of them."""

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
    print: PrintSettings = field(default_factory=PrintSettings)
    holidays: bool | None = None
    """Whether calendars mark Indonesia's national holidays. None marks them for places in Indonesia."""
    own_dates: tuple[OwnDate, ...] = ()
    dropped_years: tuple[int, ...] = ()
    """The years that were once published and are no longer among `years`."""
    held_years: tuple[int, ...] = ()
    """Those of the dropped years whose prayer times stay, because they are not over."""
    present_year: int = 0
    """The first of `years` that is not past, or else the last."""

    @property
    def prayer_years(self) -> tuple[int, ...]:
        """The years for which a place has its prayer times."""
        return tuple(sorted((*self.years, *self.held_years)))


@dataclass(frozen=True)
class Location:
    """A place with the methods that apply there."""

    slug: str
    """Its folder's name: safe on every file system, and the same from year to year."""
    place: Place
    qibla: QiblaSettings = field(default_factory=QiblaSettings)
    prayer: PrayerSettings = field(default_factory=PrayerSettings)
    first_slug: str = ""
    """Its first published slug, if it has had another since. Its events' UIDs keep to it."""
    former_slugs: tuple[str, ...] = ()
    """Its earlier folders, which still lead to it."""
    dropped_years: tuple[int, ...] = ()
    """Those of the site's dropped years in which it had pages."""
    revision: int = 0
    """How often its times may have changed since they were first published."""
    origin: Spot = field(default=Spot("", 0), repr=False, compare=False)
    """The entry or the list's row that gave it, as warnings name that."""
    group_origin: Spot | None = field(default=None, repr=False, compare=False)
    """The group or the row that has it too, if it is named by itself and so replaces that."""


@dataclass(frozen=True)
class Signatory:
    name: str = ""
    title: str = ""
    id: str = ""
    """Such as a civil servant's number."""


@dataclass(frozen=True)
class Issue:
    """Where and when a certificate was issued. What is not known is left blank on it, to write by hand."""

    town: str = ""
    day: date | None = None


@dataclass(frozen=True)
class RecordHome:
    """The YAML list that holds a certificate's record, or that will hold it once it is issued."""

    path: Path
    list_keys: tuple[str, ...]
    index: int | None
    """None for a spreadsheet's row."""
    doubt: str | None = None
    """Why its latitude, as written there, may have lost its sign."""


@dataclass(frozen=True)
class Certificate:
    """All that a certificate states, whether its record pinned it or took it from the site."""

    number: str
    slug: str
    place: Place
    measured: datetime | date
    """In the place's zone; a date alone if the time was not recorded."""
    hijri: tuple[HijriMonth, int]
    qibla: QiblaSettings
    azimuth_deg: float
    language: str
    issuer_name: str
    issuer_address: str
    decimals: int = 2
    """Of the azimuth's seconds, as issued."""
    address: str = ""
    method: str = ""
    instruments: tuple[str, ...] = ()
    team: tuple[str, ...] = ()
    witnesses: tuple[str, ...] = ()
    signatory: Signatory = field(default_factory=Signatory)
    sample: bool = False
    pinned: bool = False
    """Whether nothing that it states comes from outside its record."""
    held: bool = False
    """Whether it is remembered as it was issued, its record having gone or changed. It then names nobody."""
    issued: Issue | None = None
    """None for a record pinned by release 1.0, whose sheet has no date of issue and no closing sentence."""
    home: RecordHome | None = field(default=None, repr=False, compare=False)

    @property
    def measured_day(self) -> date:
        return date(self.measured.year, self.measured.month, self.measured.day)


@dataclass(frozen=True)
class Withdrawal:
    """The owner's word that a certificate no longer holds."""

    number: str
    slug: str
    day: date
    replaced_by: str = ""


@dataclass(frozen=True)
class Config:
    path: Path
    site: Site
    locations: tuple[Location, ...]
    certificates: tuple[Certificate, ...] = ()
    warnings: tuple[str, ...] = ()
    sources: tuple[Path, ...] = ()
    """Every file that was read to make it."""
    published_bytes: bytes | None = None
    """The file that says what has been published, as it was found."""
    published: Published = field(default_factory=Published)
    """What that file is to say once this configuration has been published."""
    lists: tuple[ListReading, ...] = ()
    withdrawals: tuple[Withdrawal, ...] = ()
