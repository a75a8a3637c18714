"""The `locations:` key: places one by one, by province or regency, and from lists."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace
from functools import partial
from typing import Annotated

from almanak.config.addresses import Candidate, assign_slugs
from almanak.config.document import Spot
from almanak.config.entries import PARSERS, PlaceEntry, read_entry
from almanak.config.model import Location, Site
from almanak.config.prayer import PrayerSection
from almanak.config.qibla import QiblaSection
from almanak.config.report import Report
from almanak.config.section import FileName, Many, Section, Text, parsed
from almanak.errors import InputError
from almanak.lookup.prayer import regency_warning
from almanak.parsing.text import clean, quoted
from almanak.places.gazetteer import (
    districts,
    find_province,
    find_regency,
    in_gazetteer,
    province_named,
    regencies,
    regencies_named,
)
from almanak.places.lists import MOST_PLACES, TOO_MANY_PLACES, PlaceList, read_list
from almanak.places.place import Place
from almanak.places.plausibility import in_southern_indonesia
from almanak.places.regency import with_regency

_Typed = Annotated[str, parsed(str)]
# The keys that go with each kind of entry, besides `qibla` and `prayer`.
_GROUP_KEYS = {"province": (), "districts": (), "file": ("sheet", "timezone", "regency")}


class _EntrySection(Section):
    name: _Typed | None = None
    latitude: _Typed | None = None
    longitude: _Typed | None = None
    coordinates: _Typed | None = None
    elevation: _Typed | None = None
    timezone: _Typed | None = None
    regency: _Typed | None = None
    slug: _Typed | None = None
    province: Many[Text] = ()
    districts: Many[Text] = ()
    file: FileName | None = None
    sheet: Text | None = None
    qibla: QiblaSection | None = None
    prayer: PrayerSection | None = None

    @classmethod
    def inner_keys(cls) -> dict[str, Collection[str]]:
        return {"qibla": QiblaSection.model_fields, "prayer": PrayerSection.model_fields}


def read_locations(spot: Spot, site: Site, report: Report) -> tuple[Location, ...]:
    candidates: list[Candidate] = []
    for item in spot.items():
        candidates += _Reader(item, site, report).candidates()
        if len(candidates) > MOST_PLACES:
            report.mistake(item, TOO_MANY_PLACES)
            return ()
    return assign_slugs(candidates, report)


class _Reader:
    """Reads one item under `locations:`, which may stand for one place or for many."""

    def __init__(self, spot: Spot, site: Site, report: Report) -> None:
        self.spot, self.site, self.report = spot, site, report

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
        with report.at(spot["qibla"]):
            qibla = section.qibla.resolve(self.site.qibla) if section.qibla else self.site.qibla
            self.site = replace(self.site, qibla=qibla)
        with report.at(spot["prayer"]):
            prayer = section.prayer.resolve(self.site.prayer) if section.prayer else self.site.prayer
            self.site = replace(self.site, prayer=prayer)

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
            if getattr(section, key) and key not in ("qibla", "prayer")
        ]
        group = next((key for key in given if key in _GROUP_KEYS), None)
        if group is None and section.sheet:
            self.report.mistake(self.spot["sheet"], "this goes with `file:`. Add that, or remove it.")
        if group == "province" and section.name:
            message = "this lists a whole province. To say where one place lies, use `regency:`."
            self.report.mistake(self.spot["province"], message)
        elif group:
            for key in given:
                if key not in (group, *_GROUP_KEYS[group]):
                    message = (
                        f"this does not go with `{group}:`. To start another entry, put a dash before it."
                    )
                    self.report.mistake(self.spot[key], message)
        return group

    def _are_sound(self, texts: Mapping[str, str]) -> bool:
        before = self.report.mistake_count
        for key, text in texts.items():
            with self.report.at(self.spot[key]):
                PARSERS[key](text)
        return self.report.mistake_count == before

    def _candidate(self, entry: PlaceEntry, spot: Spot, among_southern: bool = False) -> Candidate:
        place = with_regency(entry.place)
        self.report.warn(spot, entry.doubt(among_southern) or regency_warning(place, self.site.prayer))
        return Candidate(Location(entry.slug or "", place, self.site.qibla, self.site.prayer), spot)

    def _from_gazetteer(self, key: str, names: tuple[str, ...]) -> list[Candidate]:
        found = []
        for name, spot in dict(zip(names, self.spot[key].items(), strict=True)).items():
            with self.report.at(spot):
                for place in _regencies_in(name) if key == "province" else _districts_in(name):
                    place, doubt = in_gazetteer(place, self.site.gazetteer)
                    self.report.warn(spot, doubt)
                    found.append(
                        Candidate(Location("", place, self.site.qibla, self.site.prayer), spot, in_group=True)
                    )
            if len(found) > MOST_PLACES:
                break
        return found

    def _listed(self, section: _EntrySection, texts: Mapping[str, str]) -> Iterator[Candidate]:
        defaults = {key: text for key, text in texts.items() if key in _GROUP_KEYS["file"]}
        defaults = defaults if self._are_sound(defaults) else {}
        path = self.report.source(section.file or "")
        places = None
        with self.report.at(self.spot["file"], str(path)):
            places = read_list(path, section.sheet)
        if places is None:
            return
        self.report.add_lines(str(path), places.mistakes, places.doubts)
        entries = []
        for line, record in self._with_known_regencies(places, str(path)):
            spot = Spot(str(path), line)
            if entry := read_entry(defaults | record, partial(_cell, spot, places), self.report, None):
                entries.append((entry, spot))
        southern = sum(in_southern_indonesia(e.place.latitude_deg, e.place.longitude_deg) for e, _ in entries)
        for entry, spot in entries:
            yield replace(self._candidate(entry, spot, 2 * southern > len(entries)), in_group=True)

    def _with_known_regencies(self, places: PlaceList, file: str) -> Iterator[tuple[int, dict[str, str]]]:
        """Yield a list's rows, leaving out any regency whose name is unclear.

        The column may be there for the list's own purposes, so such a name is a warning and not a mistake.
        """
        known: dict[str, bool] = {}
        for line, record in places.records:
            if name := record.get("regency"):
                if name not in known:
                    known[name] = len(regencies_named(name)) == 1
                    doubt = (
                        f"{quoted(name)} is not exactly one regency, so it is left out of every such row. "
                        'Write the full name, such as "Kota Semarang".'
                    )
                    self.report.warn(
                        _cell(Spot(file, line), places, "regency"), None if known[name] else doubt
                    )
                if not known[name]:
                    del record["regency"]
            yield line, record


def _cell(row: Spot, places: PlaceList, key: str) -> Spot:
    indices = places.columns.indices
    index = indices.get(key, indices.get("coordinates", indices.get("latitude", 0)))
    return Spot(row.file, row.line, clean(places.columns.header[index]))


def _regencies_in(name: str) -> list[Place]:
    province = None if name.casefold() == "all" else find_province(name)
    return [regency for regency in regencies().values() if province in (None, regency.province)]


def _districts_in(name: str) -> list[Place]:
    if name.casefold() == "all":
        return list(districts().values())
    province, alike = province_named(name), regencies_named(name)
    if province and alike:
        choices = " or ".join(f'"{choice}"' for choice in (f"Provinsi {province}", *(r.name for r in alike)))
        raise InputError(f"{quoted(name)} is both a province and a regency. Write {choices}.")
    if province:
        return [district for district in districts().values() if district.province == province]
    code = find_regency(name).code
    return [district for district in districts().values() if district.regency_code == code]
