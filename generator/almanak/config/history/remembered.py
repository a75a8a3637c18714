"""Gathers what a project has published from all that knows of it, so that no one loss makes it forget.

Besides the record, those are its spare copies, the issued certificates' PDFs, and the output folder.
"""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from almanak.config.checking.report import Report
from almanak.config.history.adoption import PUBLISHED_MARKER, certificates_copied, published_in
from almanak.config.published import (
    SUFFIX,
    IssuedCertificate,
    Published,
    copies_folder,
    parse_published,
    published_path,
    spare_paths,
    whole_lines,
)
from almanak.errors import InputError
from almanak.messages import _
from almanak.yamlfile.document import Spot


def published_before(config_path: Path, stored: bytes | None, output: Path, report: Report) -> Published:
    """Return what the record says, with every certificate that it lacks and that is known elsewhere."""
    path, spares = published_path(config_path), spare_records(config_path, output)
    if stored is not None:
        base = parse_published(stored, path)
    elif spares:
        base = spares[0]
        report.warn(
            Spot(str(path), 0),
            _(
                "this record of what was published has gone, so the last build's spare copy is used. The "
                "next build writes the record again. If you have a newer one, put that back first."
            ),
        )
    else:
        base = _adopted(path, output, report)
    known = _certificates_of(spares if stored is None else [base, *spares])
    copied = certificates_copied(copies_folder(config_path), output, known)
    return replace(base, certificates=base.certificates | copied | known)


def spare_records(config_path: Path, output: Path) -> list[Published]:
    """Return the spare copies of the record that can be read, the latest first."""
    spares = []
    for path in spare_paths(config_path, output):
        with suppress(OSError, InputError):
            spares.append(parse_published(path.read_bytes(), path))
    return sorted(spares, key=_progress, reverse=True)


def last_good(damaged: bytes, spares: list[Published], output: Path) -> Published:
    """Return the last good record, with whatever more the whole lines of a damaged one say.

    After a merge conflict, those lines hold what was published from another computer.
    """
    lines = list(whole_lines(damaged))
    records = [*spares, *lines]
    # Of two lines about one place, the one that has been through more changes is the later.
    places = {} if spares else published_in(output).places
    pairs = [pair for each in reversed(records) for pair in each.places.items()]
    places |= dict(sorted(pairs, key=lambda pair: (pair[1].revision, len(pair[1].former))))
    return Published(
        years=tuple(sorted({year for each in records for year in each.years})),
        basis=next((each.basis for each in records if each.basis), ""),
        revision=max((each.revision for each in records), default=0),
        places=places,
        certificates=_certificates_of(records),
    )


def _progress(record: Published) -> tuple[int, ...]:
    """Return counts that only grow from build to build. A file's date says nothing once it is restored."""
    revisions = record.revision + sum(place.revision for place in record.places.values())
    return len(record.certificates), len(record.places), len(record.years), revisions


def _certificates_of(records: Iterable[Published]) -> dict[str, IssuedCertificate]:
    """Return every certificate of these records, as the first of those that know most about it has it."""
    known: dict[str, IssuedCertificate] = {}
    for record in records:
        for slug, other in record.certificates.items():
            first = known.get(slug, other)
            known[slug] = replace(
                max(first, other, key=lambda each: (each.stated is not None, not each.unpinned)),
                printed_for=tuple(dict.fromkeys((*first.printed_for, *other.printed_for))),
                withdrawn=first.withdrawn or other.withdrawn,
            )
    return known


def _adopted(path: Path, output: Path, report: Report) -> Published:
    """Return what the output folder shows of a project that has no record and no spare copy of one."""
    try:
        written = (output / PUBLISHED_MARKER).read_text(encoding="utf-8", errors="replace")
    except OSError:
        return published_in(output)
    if written == path.name:
        report.warn(
            Spot(str(path), 0),
            _(
                "this record of what was published has gone. Restore it from a backup. Otherwise the next "
                "build starts a new one, from the pages of the last build."
            ),
        )
        return published_in(output)
    with suppress(OSError):
        if written and (other := path.with_name(Path(written).name)).exists() and _is_orphan(other):
            report.warn(
                Spot(str(other), 0),
                _(
                    "no configuration has this name. If the record is this one's, rename it to {name}.",
                    name=path.name,
                ),
            )
    return Published()


def _is_orphan(path: Path) -> bool:
    stem = path.name.removesuffix(SUFFIX)
    return not any(each.stem == stem and each.is_file() for each in path.parent.iterdir())
