"""The `certificates:` key: records, in the configuration or in YAML files of their own."""

import re
from collections.abc import Iterator
from dataclasses import replace

from almanak.config.document import Spot
from almanak.config.entries import PlaceEntry
from almanak.config.model import Certificate, Location, RecordHome, Site
from almanak.config.records import CertificateRecord, certificate_slug
from almanak.config.references import LocationIndex
from almanak.config.report import Report
from almanak.config.section import FileName, Section
from almanak.parsing.coordinates import has_bare_latitude
from almanak.parsing.text import quoted
from almanak.places.plausibility import sign_doubt

# What is left when a comma inside [ ] parts a name from its degree: S.Ag, M.Si., Lc, MA.
_DEGREE = re.compile(r"([SM]\. ?[A-Z][A-Za-z]{0,3}(\.[A-Z])?|Lc|Ph\.? ?D|MA|SH|MH|SE|ST|MM)\.?")


class _File(Section):
    file: FileName


def read_certificates(
    spot: Spot, site: Site, locations: tuple[Location, ...] | None, report: Report
) -> tuple[Certificate, ...]:
    """Read every certificate's record, and note its mistakes in `report`.

    `locations` is None if they have mistakes: a record's place may then be among those not read.
    """
    if spot.value is None:
        return ()
    known = LocationIndex(locations or ())
    certificates = []
    numbers: dict[str, Spot] = {}
    for item, home in _records(spot, report):
        _check_number(item["number"], numbers, report)
        record = report.read(CertificateRecord, item)
        if record is None or (locations is None and record.latitude is None):
            continue
        with report.at(item):
            certificate = record.resolve(site, known, report.folder)
            bare = record.latitude is not None and has_bare_latitude(str(item["latitude"].value))
            doubt = sign_doubt(certificate.place, record.timezone is not None, False) if bare else None
            certificates.append(replace(certificate, home=replace(home, doubt=doubt)))
            _note_doubts(record, certificates[-1], item, report)
    return tuple(certificates)


def _records(spot: Spot, report: Report) -> Iterator[tuple[Spot, RecordHome]]:
    for index, item in enumerate(spot.items()):
        if isinstance(item.value, str):
            item = replace(item, value={"file": item.value})
        if not (isinstance(item.value, dict) and "file" in item.value):
            yield item, RecordHome(report.sources[0], ("certificates",), index)
        elif section := report.read(_File, item):
            path, root = report.source(section.file), None
            with report.at(item["file"], str(path)):
                root = report.read_yaml(path)
            if root is not None:
                wrapped = isinstance(root.value, dict) and list(root.value) == ["certificates"]
                for position, record in enumerate((root["certificates"] if wrapped else root).items()):
                    yield record, RecordHome(path, ("certificates",) if wrapped else (), position)


def _check_number(spot: Spot, numbers: dict[str, Spot], report: Report) -> None:
    """Refuse a number that differs from another only in case or punctuation: they would share a file."""
    if isinstance(spot.value, str):
        first = numbers.setdefault(certificate_slug(spot.value), spot)
        if first is not spot:
            where = f"{quoted(str(first.value))} is at {first.file}:{first.line}"
            report.mistake(spot, f"duplicate number: {where}. Give each certificate its own.")


def _note_blanks(record: CertificateRecord, spot: Spot, report: Report) -> None:
    """Warn of keys that were left empty, as in a draft. Keys that are left out altogether are fine."""
    blank = {
        "team": spot["team"].value == [],
        "signatory": record.signatory is not None and not record.signatory.name,
    }
    if any(blank.values()):
        keys = ", ".join(key for key, empty in ({"address": not record.address} | blank).items() if empty)
        report.warn(spot, f"still empty: {keys}. Fill them in, or remove the keys to leave them off.")


def _is_several(text: str) -> bool:
    """Tell whether the text seems to list several names: more than an academic degree follows a comma."""
    parts = [part.strip() for part in re.split("[,;]", text)[1:]]
    return any(part and not _DEGREE.fullmatch(part) and not re.fullmatch(r"\w+\.\S*", part) for part in parts)


def _note_doubts(record: CertificateRecord, certificate: Certificate, spot: Spot, report: Report) -> None:
    if not certificate.issuer_name:
        report.warn(spot, "the certificate has no issuer. Add `publisher: {name: ...}` to the configuration.")
    if record.latitude is not None:
        bare = has_bare_latitude(str(spot["latitude"].value))
        report.warn(spot, PlaceEntry(certificate.place, None, bare, record.timezone is not None).doubt())
    _note_blanks(record, spot, report)
    for key in ("instruments", "team", "witnesses"):
        if isinstance(text := spot[key].value, str) and _is_several(text):
            remedy = f"For several, write [{text.replace(';', ',')}]; for one, [{quoted(text)}]."
            report.warn(spot[key], f"{quoted(text)} is read as one name. {remedy}")
    for key, names in (("team", record.team), ("witnesses", record.witnesses)):
        for degree in filter(_DEGREE.fullmatch, names):
            report.warn(spot[key], f'{quoted(degree)} is listed as a person. Put "Name, {degree}" in quotes.')
