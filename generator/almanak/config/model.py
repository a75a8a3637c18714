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
    """The suffix is `.png`, `.jpg` or `.svg`."""
    data: bytes


@dataclass(frozen=True)
class Publisher:
    name: str = ""
    address: str = ""
    logo: Logo | None = None
    colour: str = "#0f5c4d"
    """The colour is always written as `#rrggbb`."""


@dataclass(frozen=True)
class Site:
    """These settings are not about one place or one certificate. Every job depends on all of them."""

    years: tuple[int, ...]
    title: str = "Almanak Falak"
    publisher: Publisher = field(default_factory=Publisher)
    base_url: str = ""
    """The address is empty, or ends in a slash."""
    languages: tuple[str, ...] = ("id",)
    ephemeris: Path | None = None
    gazetteer: str = "kemendagri"
    """The regencies take their coordinates from this gazetteer: `kemendagri` or `big-2013`."""
    qibla: QiblaSettings = field(default_factory=QiblaSettings)
    prayer: PrayerSettings = field(default_factory=PrayerSettings)
    calendar: CalendarSettings = field(default_factory=CalendarSettings)
    pages: str = "full"
    """A place is `full` or `brief` unless its own entry says otherwise."""
    exports: tuple[str, ...] = DEFAULT_EXPORTS
    print: PrintSettings = field(default_factory=PrintSettings)
    holidays: bool | None = None
    """This says whether calendars mark national holidays. None marks them for places in Indonesia."""
    own_dates: tuple[OwnDate, ...] = ()
    dropped_years: tuple[int, ...] = ()
    """These years were once published and are no longer among `years`."""
    held_years: tuple[int, ...] = ()
    """These dropped years keep their prayer times, because they are not over."""
    present_year: int = 0
    """This is the first of `years` that is not past, or else the last."""

    @property
    def prayer_years(self) -> tuple[int, ...]:
        return tuple(sorted((*self.years, *self.held_years)))


@dataclass(frozen=True)
class Location:
    slug: str
    """The slug names the place's folder. It is safe on every file system, and stays from year to year."""
    place: Place
    qibla: QiblaSettings = field(default_factory=QiblaSettings)
    prayer: PrayerSettings = field(default_factory=PrayerSettings)
    brief: bool = False
    """A brief place has only its front page, its screen and each year's data."""
    address: str = ""
    """The street address is shown to readers, and is there only if the owner gave it."""
    full_years: tuple[int, ...] = ()
    """A brief place was published in full for these years, so their addresses must still lead to it."""
    first_slug: str = ""
    """If the slug has changed, this is the first one published. Calendar events' UIDs still use it."""
    former_slugs: tuple[str, ...] = ()
    """These are the place's earlier folders, which still lead to it."""
    dropped_years: tuple[int, ...] = ()
    """The place had pages in these of the site's dropped years."""
    revision: int = 0
    """This counts how often the place's times may have changed since they were first published."""
    origin: Spot = field(default=Spot("", 0), repr=False, compare=False)
    """Warnings use this text to name the entry or the list's row that gave the place."""
    group_origin: Spot | None = field(default=None, repr=False, compare=False)
    """If the place's own entry replaces it in a group or a list, this names that group or row."""

    def __hash__(self) -> int:
        return hash(self.slug)  # Many caches look a place up, and to hash all its settings is slow.


@dataclass(frozen=True)
class Signatory:
    name: str = ""
    title: str = ""
    id: str = ""
    """This identifies the signatory, as a civil servant's number does."""


@dataclass(frozen=True)
class Issue:
    """This says where and when a certificate was issued. What is unknown is left blank, to write by hand."""

    town: str = ""
    day: date | None = None


@dataclass(frozen=True)
class RecordHome:
    """This is the YAML list that holds a certificate's record, or will hold it once it is issued."""

    path: Path
    list_keys: tuple[str, ...]
    index: int | None
    """The index is None if the record is a spreadsheet's row."""
    doubt: str | None = None
    """This says why the record's latitude, as written, may have lost its sign."""


@dataclass(frozen=True)
class Certificate:
    """This holds all that a certificate states, whether its record pinned it or took it from the site."""

    number: str
    slug: str
    place: Place
    measured: datetime | date
    """The moment is in the place's zone. It is a date alone if the time was not recorded."""
    hijri: tuple[HijriMonth, int]
    qibla: QiblaSettings
    azimuth_deg: float
    language: str
    issuer_name: str
    issuer_address: str
    decimals: int = 2
    """The azimuth's seconds were issued with this many decimals."""
    address: str = ""
    method: str = ""
    instruments: tuple[str, ...] = ()
    team: tuple[str, ...] = ()
    witnesses: tuple[str, ...] = ()
    signatory: Signatory = field(default_factory=Signatory)
    sample: bool = False
    pinned: bool = False
    """A pinned certificate states nothing that comes from outside its record."""
    held: bool = False
    """A held certificate's record has gone or changed. It is remembered as issued, and names nobody."""
    issued: Issue | None = None
    """This is None for a record pinned by release 1.0, whose sheet has no issue date or closing sentence."""
    home: RecordHome | None = field(default=None, repr=False, compare=False)

    @property
    def measured_day(self) -> date:
        return date(self.measured.year, self.measured.month, self.measured.day)


@dataclass(frozen=True)
class Withdrawal:
    """A withdrawal is the owner's word that a certificate no longer holds."""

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
    """These are all the files that were read to make the configuration."""
    published_bytes: bytes | None = None
    """These are the bytes of the file that says what has been published, as it was found."""
    published: Published = field(default_factory=Published)
    """This is what will be remembered as published once this configuration has been built."""
    lists: tuple[ListReading, ...] = ()
    withdrawals: tuple[Withdrawal, ...] = ()
