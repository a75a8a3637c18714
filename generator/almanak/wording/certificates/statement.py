"""What a certificate states about the measurement, as text. It names no person, so it may be published."""

from dataclasses import dataclass, replace
from datetime import datetime

from almanak.config.model import Certificate, Withdrawal
from almanak.falak.qibla import CUSTOM
from almanak.lookup.qibla import direction_of
from almanak.messages import _
from almanak.places.regency import with_regency
from almanak.wording.clock_time import Shown, clock_text
from almanak.wording.language import Language
from almanak.wording.qibla import Quoted, length_text, notations, qibla_method_text

_BLANK = "." * 28


@dataclass(frozen=True)
class Statement:
    number: str
    issuer: str
    place: str
    date: str
    hijri: str
    time: str
    """The time is empty if it was not recorded."""
    latitude: str
    longitude: str
    qibla: list[Quoted]
    distance: str
    basis: str
    sample: bool


def statement(lang: Language, certificate: Certificate) -> Statement:
    place, measured = certificate.place, certificate.measured
    month, day = certificate.hijri
    time = ""
    if isinstance(measured, datetime):
        shown = Shown.NEAREST_SECOND if measured.second else Shown.CUT_TO_MINUTE
        reading = clock_text(measured.replace(microsecond=0), shown)
        time = f"{reading} {place.clock.abbreviation(measured.timestamp())}"
    return Statement(
        number=certificate.number,
        issuer=certificate.issuer_name,
        place=place.name,
        date=lang.date(measured, weekday=True),
        hijri=lang.hijri(month.year, month.month, day),
        time=time,
        latitude=lang.latitude(place.latitude_deg, 2),
        longitude=lang.longitude(place.longitude_deg, 2),
        qibla=notations(lang, certificate.azimuth_deg, certificate.decimals),
        distance=length_text(lang, direction_of(place, certificate.qibla).distance_m),
        basis=qibla_method_text(lang, certificate.qibla),
        sample=certificate.sample,
    )


def sheet_statement(lang: Language, certificate: Certificate) -> Statement:
    """Return what the sheet states. One pinned by release 1.0 keeps its short name for the Ka'bah point."""
    stated, name = statement(lang, certificate), certificate.qibla.kaaba.name
    if certificate.issued:
        return stated
    short = lang.t("certificates.own_kaaba") if name == CUSTOM else name.title()
    return replace(stated, basis=stated.basis.replace(f"({lang.t(f'qibla.kaaba.{name}')})", f"({short})"))


def whereabouts(certificate: Certificate) -> str:
    """Return the regency that a certificate's point lies in, by which its owner can tell a wrong point."""
    given = certificate.place
    place = with_regency(given if given.code else replace(given, regency_code=None, regency=None))
    if not place.regency:
        return _("No regency of Indonesia: abroad, or at sea")
    return ", ".join(filter(None, (place.near_district, place.regency, place.province)))


def dateline(lang: Language, certificate: Certificate) -> str:
    """Return the town and date above the signature, with dots for what is to be written by hand."""
    if (issued := certificate.issued) is None:
        return ""
    return f"{issued.town or _BLANK}, {lang.date(issued.day) if issued.day else _BLANK}"


def withdrawal_text(lang: Language, withdrawal: Withdrawal) -> str:
    stated = {"number": withdrawal.number, "date": lang.date(withdrawal.day)}
    if withdrawal.replaced_by:
        return lang.t("certificates.withdrawn.replaced", successor=withdrawal.replaced_by, **stated)
    return lang.t("certificates.withdrawn.notice", **stated)
