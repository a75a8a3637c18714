"""A certificate's own point is doubted just as a place's is."""

from collections.abc import Sequence
from dataclasses import replace

from almanak.config.certificates.records import CertificateRecord
from almanak.config.checking.report import Report
from almanak.config.locations.entries import PlaceEntry, list_context
from almanak.config.model import Certificate
from almanak.messages import _
from almanak.parsing.coordinates import has_bare_latitude
from almanak.parsing.text import quoted
from almanak.places.gazetteer import regencies_named
from almanak.places.place import Place
from almanak.places.regency import in_regency, other_regency, with_code_hint
from almanak.yamlfile.document import Spot


def note_points(listed: Sequence[tuple[Spot, CertificateRecord, Certificate]], report: Report) -> None:
    """Warn of the doubtful points among the certificates of one register or file."""
    own = [each for each in listed if each[1].latitude is not None]
    drafts = {(each.place.name, each.measured_day) for _spot, _record, each in own if not each.pinned}
    # A wrong certificate is no evidence against the draft that corrects it.
    places = [
        each.place
        for _spot, _record, each in own
        if not (each.pinned and (each.place.name, each.measured_day) in drafts)
    ]
    context = list_context(places) if drafts else (False, None)
    for spot, record, certificate in own:
        bare = has_bare_latitude(str(spot["latitude"].value))
        entry = PlaceEntry(certificate.place, None, bare, record.timezone is not None)
        if certificate.pinned:
            # It was judged against its list before it was issued, and can no longer be confirmed.
            report.warn(spot, entry.doubt())
            continue
        if len(named := regencies_named(record.regency) if record.regency else []) == 1:
            entry = replace(entry, place=in_regency(entry.place, named[0]))
        elif record.regency:
            report.warn(
                spot["regency"],
                _(
                    "{text} is not exactly one regency, so the point is not checked against it. Write the "
                    'full name, such as "Kota Semarang".',
                    text=quoted(record.regency),
                ),
            )
        doubt, elsewhere = entry.doubt(*context), _elsewhere(entry.place)
        if elsewhere and record.regency[:1].isdecimal():
            doubt = with_code_hint(doubt or elsewhere, entry.place)
        report.warn(spot, doubt or elsewhere)


def _elsewhere(place: Place) -> str | None:
    """Return a warning if a point is not in its stated regency, which a certificate uses for nothing else."""
    if (other := other_regency(place)) is None:
        return None
    return _(
        "these coordinates are in {name}, but {regency} is stated. The qibla comes from the coordinates "
        "alone, so check them.",
        name=other.name,
        regency=place.regency,
    )
