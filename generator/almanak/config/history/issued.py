"""Holds each issued certificate as it was published, whatever becomes of its record."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from datetime import date, datetime
from pathlib import Path

from almanak.config.checking.report import Report
from almanak.config.model import Certificate, Site
from almanak.config.published import IssuedCertificate, Stated
from almanak.errors import InputError
from almanak.falak.hijri_month import HijriMonth
from almanak.falak.qibla import Ellipsoid, Kaaba, QiblaSettings
from almanak.lookup.qibla_settings import parse_model
from almanak.messages import _
from almanak.parsing.text import quoted
from almanak.places.place import Place
from almanak.yamlfile.document import Spot

# What may not change once it is issued, with the key that the owner knows it by. The azimuth follows from it.
_FIXED = {
    "place": "place",
    "at": "latitude, longitude",
    "timezone": "timezone",
    "measured": "measured",
    "hijri": "hijri",
    "issuer": "issuer",
    "model": "qibla",
    "kaaba": "qibla",
    "ellipsoid": "qibla",
}


def hold_issued(
    certificates: tuple[Certificate, ...],
    issued: Mapping[str, IssuedCertificate],
    withdrawn: Collection[str],
    site: Site,
    record: Path,
    spot: Spot,
    report: Report,
) -> tuple[tuple[Certificate, ...], dict[str, IssuedCertificate]]:
    """Return the certificates to publish, and all that will then have been issued.

    Where an issued certificate's record has gone, has lost its pins or now states something else, the one
    that was published takes its place, marked as held.
    """
    current = {each.slug: each for each in certificates}
    after = dict(issued)
    for slug, before in issued.items():
        now = current.get(slug)
        changed = _changed_keys(before, now) if now else []
        if now and before.unpinned and now.sample and not before.stated:
            del after[slug]
        elif now and not changed and (now.pinned or before.unpinned):
            after[slug] = _as_issued(now, before.printed_for, unpinned=not now.pinned)
        elif now and not changed and before.stated:
            if slug not in withdrawn:
                report.warn(spot, _unpinned(before, now))
            current[slug] = replace(now, pinned=True, held=True, decimals=before.stated.decimals)
        else:
            if slug not in withdrawn:
                report.warn(spot, _changed(before, changed) if changed else _gone(before))
            if before.stated:
                with report.at(Spot(str(record), 0, slug)):
                    current[slug] = _as_published(slug, before.number, before.stated, site)
            else:
                current.pop(slug, None)  # Nothing shows that a draft of this number is what was issued.
        if before.withdrawn and slug not in withdrawn:
            report.warn(spot, _valid_again(before))
    for slug, each in current.items():
        if slug not in after and each.pinned and not each.sample:
            after[slug] = _as_issued(each, (), unpinned=False)
        if slug in after and site.base_url and not each.held and slug not in withdrawn:
            printed_for = tuple(dict.fromkeys((*after[slug].printed_for, site.base_url)))
            after[slug] = replace(after[slug], printed_for=printed_for)
    after = {slug: replace(each, withdrawn=slug in withdrawn) for slug, each in after.items()}
    return tuple(current.values()), after


def warn_of_moved_codes(
    issued: Collection[IssuedCertificate], reachable: Collection[str], spot: Spot, report: Report
) -> None:
    """Warn of each address in printed QR codes that is not among those at which the site can be reached."""
    for address in sorted({url for each in issued for url in each.printed_for}.difference(reachable)):
        numbers = [each.number for each in issued if address in each.printed_for]
        report.warn(
            spot,
            _(
                "the QR codes of issued certificates lead to {address} ({count:,} in all, such as "
                "{number}). Write `base_url: {address}` again. Or have that address forward to the new one, "
                "or print them again, and then add `former_base_url: {address}`.",
                address=address,
                count=len(numbers),
                number=quoted(numbers[0]),
            ).coded("qr-address-changed"),
        )


def _changed_keys(before: IssuedCertificate, now: Certificate) -> list[str]:
    if before.stated is None:
        return []
    stated = _stated(now)
    changed = [key for name, key in _FIXED.items() if getattr(stated, name) != getattr(before.stated, name)]
    if before.unpinned:
        # Its other figures follow the settings, as they always have.
        changed = changed if {"place", "measured"} <= set(changed) else []
    return list(dict.fromkeys([*changed, *(["sample"] if now.sample else [])]))


def _gone(before: IssuedCertificate) -> str:
    what_stays = (
        _("Its public page and its PDF stay.")
        if before.stated
        else _("Its public page stays in the output folder that has it, but cannot be made again.")
    )
    return _(
        "certificate {quoted_number} was issued, but its record has gone. {what_stays} Restore the record, "
        'or run `almanak withdraw "{number}"`, with `--replaced-by` if another takes its place.',
        quoted_number=quoted(before.number),
        what_stays=what_stays,
        number=before.number,
    ).coded("certificate-gone")


def _changed(before: IssuedCertificate, keys: list[str]) -> str:
    return _(
        "certificate {quoted_number} has changed since it was issued, in: {keys}. Its public page and its "
        "PDF stay as issued. Restore the record, or give the new one its own number and run `almanak "
        'withdraw "{number}" --replaced-by NUMBER`.',
        quoted_number=quoted(before.number),
        keys=", ".join(keys),
        number=before.number,
    ).coded("certificate-changed")


def _unpinned(before: IssuedCertificate, now: Certificate) -> str:
    assert now.home
    return _(
        "certificate {quoted_number} was issued, but its pins have gone from {name}. Its public page and its "
        'PDF stay as issued. Restore that file, or pin it again with `almanak issue "{number}" --on DATE '
        "--in TOWN`, as they stand on its sheet.",
        quoted_number=quoted(before.number),
        number=before.number,
        name=now.home.path.name,
    ).coded("certificate-unpinned")


def _valid_again(before: IssuedCertificate) -> str:
    return _(
        "certificate {quoted_number} was withdrawn, but the configuration no longer says so. The next build "
        "makes it valid again. If you do not mean that, withdraw it once more.",
        quoted_number=quoted(before.number),
    )


def _as_issued(certificate: Certificate, printed_for: tuple[str, ...], unpinned: bool) -> IssuedCertificate:
    return IssuedCertificate(certificate.number, _stated(certificate), printed_for, unpinned)


def _stated(certificate: Certificate) -> Stated:
    place, (month, day) = certificate.place, certificate.hijri
    kaaba, ellipsoid = certificate.qibla.kaaba, certificate.qibla.ellipsoid
    return Stated(
        place=place.name,
        at=(round(place.latitude_deg, 9), round(place.longitude_deg, 9)),
        timezone=place.timezone,
        measured=certificate.measured.isoformat(),
        hijri=(month.year, month.month, day),
        issuer=certificate.issuer_name,
        model=certificate.qibla.model,
        kaaba=(kaaba.name, round(kaaba.latitude_deg, 9), round(kaaba.longitude_deg, 9)),
        ellipsoid=(ellipsoid.name, ellipsoid.radius_m, ellipsoid.inverse_flattening),
        azimuth=round(certificate.azimuth_deg, 10),
        decimals=certificate.decimals,
    )


def _as_published(slug: str, number: str, stated: Stated, site: Site) -> Certificate:
    try:
        measured = (datetime if "T" in stated.measured else date).fromisoformat(stated.measured)
    except ValueError:
        raise InputError(
            _("`measured` is not a date. Mend it, or restore this file from a backup.")
        ) from None
    year, month, day = stated.hijri
    return Certificate(
        number=number,
        slug=slug,
        place=Place(stated.place, *stated.at, stated.timezone),
        measured=measured,
        hijri=(HijriMonth(year, month), day),
        qibla=QiblaSettings(parse_model(stated.model), Kaaba(*stated.kaaba), Ellipsoid(*stated.ellipsoid)),
        azimuth_deg=stated.azimuth,
        language=site.languages[0],
        issuer_name=stated.issuer,
        issuer_address="",
        decimals=stated.decimals,
        pinned=True,
        held=True,
    )
