"""Warnings about issued certificates whose source now says something else. They stay as they were pinned."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import astuple, replace
from datetime import datetime
from pathlib import Path

from almanak.config.certificates.records import CertificateRecord, row_of
from almanak.config.checking.report import Report
from almanak.config.model import Certificate, Site
from almanak.config.references import LocationIndex
from almanak.errors import InputError
from almanak.messages import Message, _, findings_of
from almanak.parsing.text import quoted
from almanak.yamlfile.document import Spot


def row_doubt(
    row: Spot, refusal: InputError | None, issued: Certificate, withdrawn: bool, site: Site,
    known: LocationIndex, folder: Path,
) -> str | None:  # fmt: skip
    """Return a warning if a register's row no longer gives the certificate that was issued from it."""
    try:
        if refusal:
            raise refusal
        now = _as_read_now(row, issued, site, known, folder)
    except InputError as error:
        return None if withdrawn else _unreadable(issued, findings_of(error)[0].message)
    keys = list(_contradicted(issued, now))
    if withdrawn:
        # Its row may well have been corrected, but another measurement needs a number of its own.
        return _differs(issued, keys) if {"place", "measured"} <= set(keys) else None
    if _is_moved(issued, now):
        return _reads_elsewhere(issued, now)
    return _differs(issued, keys) if keys else None


def renumbered_doubts(valid: Iterable[Certificate]) -> Iterator[tuple[Spot, str]]:
    """Yield a warning for each certificate whose row has been given a new number and another point."""
    alike = defaultdict(list)
    for each in valid:
        if each.home:
            alike[each.home.path, each.place.name, each.address, each.measured_day].append(each)
    for group in alike.values():
        rows = [(row, each) for each in group if (row := row_of(each))]
        for issued in (each for each in group if each.pinned and not row_of(each)):
            if len(rows) == 1 and _is_moved(issued, rows[0][1]):
                yield rows[0][0], _reads_elsewhere(issued, rows[0][1])


def shared_pins_doubt(
    record: CertificateRecord, issued: Certificate, site: Site, known: LocationIndex, folder: Path
) -> str | None:
    """Return a warning if the pins that a record takes from another, by `<<`, are not of its own place.

    Release 1.1 wrote a certificate's pins into its anchor, and so issued every record that shared it.
    """
    own = record.model_copy(update=dict.fromkeys(("latitude", "longitude", "timezone", "azimuth")))
    with suppress(InputError):
        if _is_moved(issued, now := own.resolve(site, known, folder)):
            return _(
                "certificate {number} shares the point of another record, so it states {was}. But {place} "
                "gives {now}. It stays as it is. To replace it, issue a new one with `almanak issue --place "
                '{place} --measured {day}`, and run `almanak withdraw "{number}" --replaced-by NEW`.',
                number=issued.number,
                was=_qibla(issued),
                now=_qibla(now),
                place=quoted(record.place),
                day=issued.measured_day,
            ).coded("pins-shared")
    return None


def _as_read_now(
    spot: Spot, issued: Certificate, site: Site, known: LocationIndex, folder: Path
) -> Certificate:
    """Return what a row would give today, under the settings that its certificate was issued with."""
    report = Report(folder)
    row = report.read(CertificateRecord, spot)
    report.conclude(strict=False)
    assert row
    if row.latitude is None:
        # The site's place may have been moved or renamed since, which is no change to the row.
        names = [each.place.name for each in known.named(row.place)] or [issued.place.name]
        point = {"latitude": issued.place.latitude_deg, "longitude": issued.place.longitude_deg}
        row = row.model_copy(
            update=point | {"place": issued.place.name if issued.place.name in names else names[0]}
        )
    row = row.model_copy(update={"timezone": row.timezone or issued.place.timezone})
    return row.resolve(replace(site, qibla=issued.qibla), LocationIndex(()), folder)


def _is_moved(issued: Certificate, now: Certificate) -> bool:
    was, place = issued.place, now.place
    return (
        max(abs(was.latitude_deg - place.latitude_deg), abs(was.longitude_deg - place.longitude_deg)) > 1e-8
    )


def _contradicted(issued: Certificate, now: Certificate) -> Iterator[str]:
    """Yield the keys of what the certificate states and its row does not.

    What the row says besides is no fault, and may be a column that an earlier release did not find.
    """
    timed = isinstance(issued.measured, datetime)
    signatory = zip(astuple(issued.signatory), astuple(now.signatory), strict=True)
    holds = {
        "place": issued.place.name == now.place.name,
        "measured": issued.measured == (now.measured if timed else now.measured_day),
        "address": issued.address in ("", now.address),
        "method": issued.method in ("", now.method),
        "instruments": set(issued.instruments) <= set(now.instruments),
        "team": set(issued.team) <= set(now.team),
        "witnesses": set(issued.witnesses) <= set(now.witnesses),
        "signatory": all(was in ("", text) for was, text in signatory),
    }
    return (key for key, same in holds.items() if not same)


def _qibla(certificate: Certificate) -> str:
    minutes, hundredths = divmod(round(certificate.azimuth_deg * 360_000), 6000)
    parts = {"degrees": minutes // 60, "minutes": minutes % 60, "seconds": hundredths / 100}
    return _(
        "a qibla of {azimuth} at {north}, {east}",
        azimuth=Message("{degrees}°{minutes:02}′{seconds:05.2f}″", parts),
        north=f"{certificate.place.latitude_deg:.6f}",
        east=f"{certificate.place.longitude_deg:.6f}",
    )


def _reads_elsewhere(issued: Certificate, now: Certificate) -> str:
    return _(
        "this row differs from certificate {number} as it was issued. The row gives {now}, but the "
        "certificate states {was}, and stays as it is. If the row is right, replace the certificate: give "
        'the row a new number, run `almanak issue NEW`, and then `almanak withdraw "{number}" --replaced-by '
        "NEW`. Otherwise put the row back.",
        number=issued.number,
        now=_qibla(now),
        was=_qibla(issued),
    ).coded("row-moved")


def _unreadable(issued: Certificate, reason: str) -> str:
    return _(
        "certificate {number} may be wrong: it states {was}, but its row is now refused. {reason} Once the "
        "row is mended, you are told if its qibla is another, and how to replace the certificate.",
        number=issued.number,
        was=_qibla(issued),
        reason=reason,
    )


def _differs(issued: Certificate, keys: list[str]) -> str:
    return _(
        "this row differs from certificate {number} as it was issued, in: {keys}. The certificate stays as "
        "it is. Put the row back, or give it a new number and withdraw the old one. Correct a misspelt "
        "person or address in {name} too.",
        number=issued.number,
        keys=", ".join(keys),
        name=issued.home.path.name if issued.home else "",
    )
