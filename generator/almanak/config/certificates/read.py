"""The `certificates:` key: records, in the configuration in YAML files of their own, or in spreadsheets."""

import re
from collections import defaultdict
from collections.abc import Callable, Container, Iterator
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from almanak.config.certificates.misissued import renumbered_doubts, row_doubt, shared_pins_doubt
from almanak.config.certificates.points import note_points
from almanak.config.certificates.records import CertificateRecord, RowHome, certificate_slug
from almanak.config.certificates.registers import ISSUED_SUFFIX, is_register, issued_path, read_register
from almanak.config.checking.report import Report
from almanak.config.checking.section import FileName, Section, Text
from almanak.config.model import Certificate, RecordHome, Site
from almanak.config.references import LocationIndex
from almanak.errors import InputError
from almanak.messages import _
from almanak.parsing.coordinates import has_bare_latitude
from almanak.parsing.text import quoted
from almanak.places.plausibility import sign_doubt
from almanak.yamlfile.document import Spot

# What is left when a comma inside [ ] parts a name from its degree: S.Ag, M.Si., Lc, MA.
_DEGREE = re.compile(r"([SM]\. ?[A-Z][A-Za-z]{0,3}(\.[A-Z])?|Lc|Ph\.? ?D|MA|SH|MH|SE|ST|MM)\.?")


class _File(Section):
    file: FileName
    sheet: Text | None = None


class _Found(NamedTuple):
    spot: Spot
    home: RecordHome
    refusal: InputError | None = None
    """This says why a register's row, whose certificate is issued, cannot be read."""


def read_certificates(
    spot: Spot, site: Site, locations: LocationIndex | None, withdrawn: Container[str], report: Report
) -> tuple[Certificate, ...]:
    """Read every certificate's record, and note its mistakes in `report`.

    `locations` is None if they have mistakes: a record's place may then be among those not read.
    """
    if spot.value is None:
        return ()
    known = locations or LocationIndex(())
    certificates: dict[str, Certificate] = {}
    numbers: dict[str, Spot] = {}
    by_file: dict[Path, list[tuple[Spot, CertificateRecord, Certificate]]] = defaultdict(list)
    latitudes: set[tuple[str, int, object]] = set()

    def is_issued(number: str) -> bool:
        return (found := certificates.get(certificate_slug(number))) is not None and found.pinned

    for item, home, refusal in _records(spot, report, is_issued):
        if isinstance(home, RowHome) and is_issued(number := str(item["number"].value)):
            issued = certificates[slug := certificate_slug(number)]
            report.warn(item, row_doubt(item, refusal, issued, slug in withdrawn, site, known, report.folder))
            pins = issued.home or home
            certificates[slug] = replace(
                issued, home=RowHome(pins.path, pins.list_keys, pins.index, row=home.row)
            )
            continue
        _check_number(item["number"], numbers, report)
        record = report.read(CertificateRecord, item)
        if record is None or (locations is None and record.latitude is None):
            continue
        with report.at(item):
            certificate = record.resolve(site, known, report.folder)
            bare = record.latitude is not None and has_bare_latitude(str(item["latitude"].value))
            doubt = sign_doubt(certificate.place, record.timezone is not None, False) if bare else None
            if record.latitude is None and not certificate.place.code:
                report.warn(item, doubt := known.building_doubt(record.place))
            certificates[certificate.slug] = replace(certificate, home=replace(home, doubt=doubt))
            _note_doubts(record, certificate, item, report)
            latitude = (item.file, item["latitude"].line, item["latitude"].value)
            if certificate.slug not in withdrawn:
                by_file[home.path].append((item, record, certificate))
                if certificate.pinned and latitude in latitudes:
                    report.warn(item, shared_pins_doubt(record, certificate, site, known, report.folder))
            latitudes.add(latitude)
    for listed in by_file.values():
        note_points(listed, report)
    for row, doubt in renumbered_doubts(each for each in certificates.values() if each.slug not in withdrawn):
        report.warn(row, doubt)
    for folder in {path.parent for path in report.sources}:
        for path in set(folder.glob(f"*{ISSUED_SUFFIX}")) - set(report.sources):
            report.warn(
                Spot(str(path), 0),
                _(
                    "these issued certificates are not read. If their register was renamed, rename this "
                    "file to match. Otherwise list it under `certificates:`."
                ).coded("pins-not-read"),
            )
    return tuple(certificates.values())


def _records(spot: Spot, report: Report, is_issued: Callable[[str], bool]) -> Iterator[_Found]:
    for index, item in enumerate(spot.items()):
        if isinstance(item.value, str):
            item = replace(item, value={"file": item.value})
        if not (isinstance(item.value, dict) and "file" in item.value):
            yield _Found(item, RecordHome(report.sources[0], ("certificates",), index))
        elif section := report.read(_File, item):
            path = report.source(section.file)
            if is_register(path):
                yield from _register(path, section.sheet, item["file"], report, is_issued)
            else:
                yield from _yaml_file(path, item["file"], report)


def _yaml_file(path: Path, named_at: Spot, report: Report) -> Iterator[_Found]:
    root = None
    with report.at(named_at, str(path)):
        root = report.read_yaml(path)
    if root is not None:
        wrapped = isinstance(root.value, dict) and list(root.value) == ["certificates"]
        for index, record in enumerate((root["certificates"] if wrapped else root).items()):
            yield _Found(record, RecordHome(path, ("certificates",) if wrapped else (), index))


def _register(
    path: Path, sheet: str | None, named_at: Spot, report: Report, is_issued: Callable[[str], bool]
) -> Iterator[_Found]:
    """Yield the records that were issued from a register, and then its rows."""
    issued, rows = issued_path(path), []
    if issued not in report.sources and (issued in report.unsaved or issued.exists()):
        report.sources.append(issued)
        yield from _yaml_file(issued, named_at, report)
    with report.at(named_at, str(path)):
        rows = list(read_register(path, sheet, report, is_issued))
    for row, refusal in rows:
        yield _Found(row, RowHome(issued, (), None, row=Spot(row.file, row.line)), refusal)


def _check_number(spot: Spot, numbers: dict[str, Spot], report: Report) -> None:
    """Refuse a number that differs from another only in case or punctuation: they would share a file."""
    if isinstance(spot.value, str):
        first = numbers.setdefault(certificate_slug(spot.value), spot)
        if first is not spot:
            where = _(
                "{value} is at {file}:{line}",
                value=quoted(str(first.value)),
                file=first.file,
                line=first.line,
            )
            report.mistake(spot, _("duplicate number: {where}. Give each certificate its own.", where=where))


def _note_blanks(record: CertificateRecord, spot: Spot, report: Report) -> None:
    """Warn of keys that were left empty, as in a draft. Keys that are left out altogether are fine."""
    blank = {
        "team": spot["team"].value == [],
        "signatory": record.signatory is not None and not record.signatory.name,
    }
    if any(blank.values()):
        keys = ", ".join(key for key, empty in ({"address": not record.address} | blank).items() if empty)
        report.warn(
            spot,
            _("still empty: {keys}. Fill them in, or remove the keys to leave them off.", keys=keys).coded(
                "certificate-blanks"
            ),
        )


def _is_several(text: str) -> bool:
    """Tell whether the text seems to list several names: more than an academic degree follows a comma."""
    parts = [part.strip() for part in re.split("[,;]", text)[1:]]
    return any(part and not _DEGREE.fullmatch(part) and not re.fullmatch(r"\w+\.\S*", part) for part in parts)


def _note_doubts(record: CertificateRecord, certificate: Certificate, spot: Spot, report: Report) -> None:
    if not certificate.issuer_name:
        report.warn(
            spot,
            _("the certificate has no issuer. Add `publisher: {{name: ...}}` to the configuration.").coded(
                "no-issuer"
            ),
        )
    _note_blanks(record, spot, report)
    for key in ("instruments", "team", "witnesses"):
        if isinstance(text := spot[key].value, str) and _is_several(text):
            remedy = _(
                "For several, write [{names}]; for one, [{text}].",
                names=text.replace(";", ","),
                text=quoted(text),
            ).coded("names-in-one")
            report.warn(
                spot[key], _("{text} is read as one name. {remedy}", text=quoted(text), remedy=remedy)
            )
    for key, names in (("team", record.team), ("witnesses", record.witnesses)):
        for degree in filter(_DEGREE.fullmatch, names):
            report.warn(
                spot[key],
                _(
                    '{text} is listed as a person. Put "Name, {degree}" in quotes.',
                    text=quoted(degree),
                    degree=degree,
                ),
            )
