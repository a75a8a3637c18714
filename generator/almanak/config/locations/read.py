"""The `locations:` key: places one by one, by province or regency, and from lists."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace
from typing import Annotated, Any

from pydantic import create_model

from almanak.config.checking.report import Report
from almanak.config.checking.section import FileName, Flag, Many, Section, Text, parsed
from almanak.config.list_reading import ListReading
from almanak.config.locations.addresses import Candidate, assign_slugs
from almanak.config.locations.entries import PARSERS, PlaceEntry, read_entry
from almanak.config.locations.lapsed import lapsed_places
from almanak.config.locations.lists import read_places
from almanak.config.model import Location, Site
from almanak.config.published import PublishedPlace
from almanak.config.schema import PagesKind
from almanak.config.sections.iqamah_doubts import iqamah_doubts
from almanak.config.sections.prayer import PrayerSection
from almanak.config.sections.qibla import QiblaSection
from almanak.errors import InputError
from almanak.lists.columns import COLUMN_KEYS
from almanak.lists.read import MOST_PLACES, TOO_MANY_PLACES
from almanak.lookup.prayer import followed_regency, regency_warning
from almanak.messages import _, any_of
from almanak.parsing.text import quoted
from almanak.places.gazetteer import (
    districts,
    find_province,
    find_regency,
    in_gazetteer,
    province_named,
    regencies,
    regencies_named,
)
from almanak.places.place import Place
from almanak.places.regency import with_regency
from almanak.yamlfile.document import Spot

_MOST_ROWS_NAMED = 10
_AsWritten = Annotated[str, parsed(str)]
# The keys that go with each kind of entry, besides `pages`, `qibla` and `prayer`.
_GROUP_KEYS = {
    "province": (),
    "districts": (),
    "file": ("sheet", "columns", "timezone", "regency", "skip_bad_rows"),
}
_COLUMN_FIELDS: dict[str, Any] = dict.fromkeys(COLUMN_KEYS, (Text | None, None))
_ColumnsSection = create_model("Columns", __base__=Section, **_COLUMN_FIELDS)


class _EntrySection(Section):
    name: _AsWritten | None = None
    latitude: _AsWritten | None = None
    longitude: _AsWritten | None = None
    coordinates: _AsWritten | None = None
    elevation: _AsWritten | None = None
    timezone: _AsWritten | None = None
    regency: _AsWritten | None = None
    slug: _AsWritten | None = None
    address: _AsWritten | None = None
    province: Many[Text] = ()
    districts: Many[Text] = ()
    file: FileName | None = None
    sheet: Text | None = None
    columns: _ColumnsSection | None = None  # type: ignore[valid-type]
    skip_bad_rows: Flag = False
    pages: PagesKind | None = None
    qibla: QiblaSection | None = None
    prayer: PrayerSection | None = None

    @classmethod
    def inner_keys(cls) -> dict[str, Collection[str]]:
        return {"qibla": QiblaSection.model_fields, "prayer": PrayerSection.model_fields}


def read_locations(
    spot: Spot, site: Site, published: Mapping[str, PublishedPlace], report: Report
) -> tuple[tuple[Location, ...], dict[str, str], tuple[ListReading, ...]]:
    """Return the places, the slugs that they were last published under, and how each list was understood."""
    readers = [_Reader(index, item, site, report) for index, item in enumerate(spot.items())]
    candidates: list[Candidate] = []
    before = report.mistake_count
    for reader in readers:
        candidates += reader.candidates()
        if len(candidates) > MOST_PLACES:
            report.mistake(reader.spot, TOO_MANY_PLACES)
            return (), {}, ()
    readings = tuple(reader.reading for reader in readers if reader.reading)
    if published and report.mistake_count == before and any(each.bad_rows for each in readings):
        locations, earlier = assign_slugs(candidates, published, Report(report.folder))
        # A row is missing even if the entry that gave it its iqamah is left to stand in for it.
        alone = {each.slug for each in locations if each.origin.file == spot.file and not each.group_origin}
        found = {was for slug, was in earlier.items() if not (slug in alone and published[was].entry)}
        missing = {slug: each for slug, each in published.items() if slug not in found and not each.removed}
        candidates += (each for reader in readers for each in reader.lapsed(missing))
    return *assign_slugs(candidates, published, report), readings


class _Reader:
    """This reads one item under `locations:`, which may stand for one place or for many."""

    def __init__(self, index: int, spot: Spot, site: Site, report: Report) -> None:
        self.index, self.spot, self.site, self.report = index, spot, site, report
        self.reading: ListReading | None = None
        self._path, self._defaults = "", dict[str, str]()

    def candidates(self) -> Iterator[Candidate]:
        spot, report = self.spot, self.report
        if isinstance(spot.value, str):
            entry = read_entry({"name": spot.value}, lambda _: spot, report, self.site.gazetteer)
            if entry:
                yield self._candidate(entry, spot)
            return
        before = report.mistake_count
        section = report.read_sound(_EntrySection, spot)
        whole = report.mistake_count == before
        self.site = replace(self.site, pages=section.pages or self.site.pages)
        with report.at(spot["qibla"]):
            qibla = section.qibla.resolve(self.site.qibla) if section.qibla else self.site.qibla
            self.site = replace(self.site, qibla=qibla)
        with report.at(spot["prayer"]):
            prayer = section.prayer.resolve(self.site.prayer) if section.prayer else self.site.prayer
            self.site = replace(self.site, prayer=prayer)
        for at, doubt in iqamah_doubts(spot["prayer"]):
            report.warn(at, doubt)

        texts = {key: text for key in PARSERS if (text := getattr(section, key)) is not None}
        group = self._group(section)
        if group == "file":
            yield from self._listed(section, texts)
        elif group:
            yield from self._from_gazetteer(group, getattr(section, group))
        elif not whole:
            # What seems to be missing may be a misspelt key, which is already noted.
            self._are_sound(texts)
        elif entry := read_entry(texts, spot.__getitem__, report, self.site.gazetteer):
            yield self._candidate(entry, spot)

    def _group(self, section: _EntrySection) -> str | None:
        given = [
            key
            for key in _EntrySection.model_fields
            if getattr(section, key) and key not in ("pages", "qibla", "prayer")
        ]
        group = next((key for key in given if key in _GROUP_KEYS), None)
        for key in ("sheet", "columns", "skip_bad_rows"):
            if group is None and key in given:
                self.report.mistake(self.spot[key], _("this goes with `file:`. Add that, or remove it."))
        if group == "province" and section.name:
            message = _("this lists a whole province. To say where one place lies, use `regency:`.")
            self.report.mistake(self.spot["province"], message)
        elif group:
            for key in given:
                if key not in (group, *_GROUP_KEYS[group]):
                    message = _(
                        "this does not go with `{group}:`. To start another entry, put a dash before it.",
                        group=group,
                    )
                    self.report.mistake(self.spot[key], message)
        return group

    def _are_sound(self, texts: Mapping[str, str]) -> bool:
        before = self.report.mistake_count
        for key, text in texts.items():
            with self.report.at(self.spot[key]):
                PARSERS[key](text)
        return self.report.mistake_count == before

    def _candidate(self, entry: PlaceEntry, spot: Spot) -> Candidate:
        place = with_regency(entry.place)
        self.report.warn(spot, entry.doubt() or regency_warning(place, self.site.prayer))
        return self._entered(entry, place, spot, in_group=False)

    def _entered(self, entry: PlaceEntry, place: Place, spot: Spot, in_group: bool = True) -> Candidate:
        """Return an entry as a candidate. `place` is the entry's own, with its regency."""
        if not place.regency_code:
            with self.report.at(spot):
                followed_regency(place, self.site.prayer)
        return Candidate(self._location(place, entry.slug or "", entry.address), spot, in_group, self.index)

    def _location(self, place: Place, slug: str = "", address: str = "") -> Location:
        return Location(slug, place, self.site.qibla, self.site.prayer, self.site.pages == "brief", address)

    def _from_gazetteer(self, key: str, names: tuple[str, ...]) -> list[Candidate]:
        found = []
        for name, spot in dict(zip(names, self.spot[key].items(), strict=True)).items():
            with self.report.at(spot):
                for place in _regencies_in(name) if key == "province" else _districts_in(name):
                    place, doubt = in_gazetteer(place, self.site.gazetteer)
                    self.report.warn(spot, doubt)
                    found.append(Candidate(self._location(place), spot, in_group=True, entry=self.index))
            if len(found) > MOST_PLACES:
                break
        return found

    def _listed(self, section: _EntrySection, texts: Mapping[str, str]) -> Iterator[Candidate]:
        defaults = {key: text for key, text in texts.items() if key in _GROUP_KEYS["file"]}
        self._defaults = defaults if self._are_sound(defaults) else {}
        path = self.report.source(section.file or "")
        self._path, listed = str(path), None
        with self.report.at(self.spot["file"], self._path):
            labels: dict[str, str | None] = dict(section.columns or ())
            chosen = {key: label for key, label in labels.items() if label}
            listed = read_places(path, section.sheet, chosen, self._defaults, section.skip_bad_rows)
        if listed is None:
            return
        listed.tell(path, self.report)
        self.reading = replace(listed.reading, key=self.spot.key, file=section.file or "")
        for row, doubt in zip(listed.rows, listed.doubts(self.site.prayer), strict=True):
            spot = Spot(self._path, row.line)
            self.report.warn(spot, doubt)
            yield self._entered(row.entry, row.place, spot)

    def lapsed(self, missing: dict[str, PublishedPlace]) -> Iterator[Candidate]:
        """Yield those of the `missing` places whose rows this list leaves out, and take them from it."""
        for slug, lines, texts in list(lapsed_places(self.reading.bad_rows if self.reading else (), missing)):
            spot = Spot(self._path, lines[0])
            if entry := read_entry(self._defaults | texts, lambda _: self.spot, self.report, None):
                del missing[slug]
                doubt = _(
                    "{name} is published, but its row ({rows}) now has a mistake. It stays at the point "
                    "where it was published. Mend the row, or delete it to remove the place.",
                    name=quoted(entry.place.name),
                    rows=any_of(map(str, lines[:_MOST_ROWS_NAMED])),
                )
                self.report.warn(spot, doubt)
                yield self._entered(entry, with_regency(entry.place), spot)


def _regencies_in(name: str) -> list[Place]:
    province = None if name.casefold() == "all" else find_province(name)
    return [regency for regency in regencies().values() if province in (None, regency.province)]


def _districts_in(name: str) -> list[Place]:
    if name.casefold() == "all":
        return list(districts().values())
    province, alike = province_named(name), regencies_named(name)
    if province and alike:
        choices = any_of(f'"{choice}"' for choice in (f"Provinsi {province}", *(r.name for r in alike)))
        raise InputError(
            _("{text} is both a province and a regency. Write {choices}.", text=quoted(name), choices=choices)
        )
    if province:
        return [district for district in districts().values() if district.province == province]
    code = find_regency(name).code
    return [district for district in districts().values() if district.regency_code == code]
