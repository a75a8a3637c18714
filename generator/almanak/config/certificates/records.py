"""One certificate's record, and the certificate that it gives under the site's settings."""

from contextlib import suppress
from dataclasses import dataclass, field, replace
from datetime import date, datetime, timedelta
from math import log10
from pathlib import Path
from typing import Annotated, Any, NamedTuple

from pydantic import AfterValidator, BeforeValidator

from almanak.config.checking.section import (
    Date,
    Flag,
    KeyedError,
    Latitude,
    Longitude,
    Many,
    Section,
    Text,
    Zone,
    keyed,
    parsed,
)
from almanak.config.model import Certificate, Issue, Location, RecordHome, Signatory, Site
from almanak.config.references import LocationIndex
from almanak.config.sections.qibla import QiblaSection
from almanak.errors import InputError
from almanak.falak.hijri.calendar import open_calendar
from almanak.falak.hijri_month import HijriMonth
from almanak.falak.qibla import QiblaSettings
from almanak.lookup.qibla import required_azimuth_deg
from almanak.messages import _
from almanak.overrides.folders import find_language
from almanak.parsing.coordinates import last_digit_arcsec, parse_azimuth
from almanak.parsing.dates import localize, parse_date_or_datetime
from almanak.parsing.hijri_dates import parse_hijri_date
from almanak.parsing.names import parse_name
from almanak.parsing.slugs import slugify
from almanak.parsing.text import clean, quoted
from almanak.places.gazetteer import find_place, in_gazetteer
from almanak.places.points import place_at
from almanak.sky.angles import wrap_180
from almanak.sky.ephemeris import open_sky
from almanak.yamlfile.document import Spot

MOST_SIGNERS = 12
MEASURING_METHODS = ("theodolite", "istiwaaini", "mizwala", "rashd", "compass", "triangle", "gnomon", "gnss")
_INDONESIAN_METHODS = {
    "teodolit": "theodolite",
    "theodolit": "theodolite",
    "istiwaain": "istiwaaini",
    "rashdulkiblat": "rashd",
    "kompas": "compass",
    "segitigakiblat": "triangle",
    "tongkatistiwa": "gnomon",
}
# The criteria, and the official decisions, differ by less than this.
_HIJRI_LEEWAY = timedelta(days=3)


@dataclass(frozen=True)
class RowHome(RecordHome):
    """This is the home of a certificate that has a row in a register."""

    row: Spot = field(kw_only=True)


def row_of(certificate: Certificate) -> Spot | None:
    return certificate.home.row if isinstance(certificate.home, RowHome) else None


class _Azimuth(NamedTuple):
    azimuth_deg: float
    step_arcsec: float


def parse_method(text: str) -> str:
    return parse_name(_("method of measuring"), text, MEASURING_METHODS, _INDONESIAN_METHODS)


def certificate_slug(number: str) -> str:
    return slugify(clean(number), "sertifikat")


def _parse_issued_azimuth(text: str) -> _Azimuth:
    issued = _Azimuth(parse_azimuth(text), last_digit_arcsec(text))
    if issued.step_arcsec > 1:
        raise InputError(
            _("{text} is too coarse to check. Give it to the second, as it was printed.", text=quoted(text))
        )
    return issued


def _few_enough(names: tuple[str, ...]) -> tuple[str, ...]:
    if len(names) > MOST_SIGNERS:
        raise InputError(
            _(
                "one page has room for {most_signers} of these, not {count}. Leave some out.",
                most_signers=MOST_SIGNERS,
                count=len(names),
            )
        )
    return names


def _name_alone(value: object) -> object:
    return {"name": value} if isinstance(value, str) else value


_Names = Annotated[Many[Text], AfterValidator(_few_enough)]


class _SignatorySection(Section):
    name: Text = ""
    title: Text = ""
    id: Text = ""


class _Issuer(Section):
    name: Text = ""
    address: Text = ""


class _Issued(Section):
    place: Text = ""
    date: Date | None = None


class CertificateRecord(Section):
    number: Text
    place: Text
    measured: Annotated[Any, parsed(parse_date_or_datetime)]
    address: Text = ""
    regency: Text = ""  # It is not printed, and serves only to check the point.
    method: Annotated[str, parsed(parse_method)] = ""
    instruments: _Names = ()
    team: _Names = ()
    witnesses: _Names = ()
    signatory: Annotated[_SignatorySection, BeforeValidator(_name_alone)] | None = None
    sample: Flag = False
    issued: _Issued | None = None
    # What follows comes from the site's settings unless the record pins it.
    latitude: Latitude | None = None
    longitude: Longitude | None = None
    timezone: Zone | None = None
    qibla: QiblaSection | None = None
    azimuth: Annotated[Any, parsed(_parse_issued_azimuth)] = None
    hijri: Annotated[Any, parsed(parse_hijri_date)] = None
    language: Text | None = None
    issuer: Annotated[_Issuer, BeforeValidator(_name_alone)] | None = None

    @property
    def pinned(self) -> bool:
        qibla = self.qibla and self.qibla.model and self.qibla.kaaba and self.qibla.ellipsoid
        others = (self.latitude, self.timezone, self.azimuth, self.hijri, self.language, self.issuer)
        return bool(qibla) and all(value is not None for value in others)

    def resolve(self, site: Site, known: LocationIndex, project: Path) -> Certificate:
        """Return the certificate, filled in from the site's settings. Every error is a `KeyedError`."""
        with keyed("place"):
            location = self._location(site, known)
            place = replace(location.place, timezone=self.timezone or location.place.timezone)
            qibla = self.qibla.resolve(location.qibla) if self.qibla else location.qibla
            azimuth_deg = required_azimuth_deg(place, qibla)
        day: date = self.measured.date() if isinstance(self.measured, datetime) else self.measured
        with keyed("measured"):
            open_sky(site.ephemeris).require_year(day.year)
            measured = localize(self.measured, place.clock) if isinstance(self.measured, datetime) else day
            day = date(measured.year, measured.month, measured.day)
            hijri = self._hijri(site, day)
        with keyed("language"):
            language = find_language(self.language, project) if self.language else site.languages[0]
        issuer = self.issuer or site.publisher
        return Certificate(
            number=self.number,
            slug=certificate_slug(self.number),
            place=place,
            measured=measured,
            hijri=hijri,
            qibla=qibla,
            azimuth_deg=azimuth_deg,
            language=language,
            issuer_name=issuer.name,
            issuer_address=issuer.address,
            decimals=self._check_azimuth(azimuth_deg, qibla),
            address=self.address,
            method=self.method,
            instruments=self.instruments,
            team=self.team,
            witnesses=self.witnesses,
            signatory=Signatory(**self.signatory.model_dump()) if self.signatory else Signatory(),
            sample=self.sample,
            pinned=self.pinned,
            issued=self._issue(day),
        )

    def _issue(self, measured: date) -> Issue | None:
        if self.issued is None:
            return None if self.pinned else Issue()
        if self.issued.date and self.issued.date < measured:
            message = _(
                "{date} is before the measurement, on {measured}. Check both dates.",
                date=self.issued.date,
                measured=measured,
            )
            raise KeyedError(message, "issued", "date")
        return Issue(self.issued.place, self.issued.date)

    def _location(self, site: Site, known: LocationIndex) -> Location:
        matches = known.named(self.place)
        if (self.latitude is None) != (self.longitude is None):
            raise KeyedError(_("give both the latitude and the longitude, or neither."), "latitude")
        if self.latitude is not None and self.longitude is not None:
            place = place_at(self.latitude, self.longitude, self.timezone, self.place)
            return Location("", place, matches[0].qibla if len(matches) == 1 else site.qibla)
        if not matches:
            with suppress(InputError):
                return Location("", in_gazetteer(find_place(self.place), site.gazetteer)[0], site.qibla)
        return known.building(self.place, _("List it there, or give its latitude and longitude too."))

    def _hijri(self, site: Site, day: date) -> tuple[HijriMonth, int]:
        calendar = open_calendar(open_sky(site.ephemeris), site.calendar)
        found = calendar.hijri(day)
        if self.hijri is None:
            return found.hijri_month, found.day
        month, number = self.hijri
        near = abs(month.index - found.hijri_month.index) <= 1 and 1 <= number <= 30
        if not near or abs(calendar.start(month) + timedelta(number - 1) - day) > _HIJRI_LEEWAY:
            message = _(
                "{day} is about {hijri_month}-{hijri_day}. Check both dates.",
                day=day,
                hijri_month=found.hijri_month,
                hijri_day=f"{found.day:02}",
            )
            raise KeyedError(message, "hijri")
        return month, number

    def _check_azimuth(self, azimuth_deg: float, qibla: QiblaSettings) -> int:
        """Refuse an issued azimuth that cannot be reproduced, and return the decimals of its seconds."""
        if self.azimuth is None:
            return Certificate.decimals
        off_arcsec = abs(float(wrap_180(azimuth_deg - self.azimuth.azimuth_deg))) * 3600
        if off_arcsec > max(self.azimuth.step_arcsec, 0.001) * 0.5001:
            raise KeyedError(
                _(
                    "certificate {number} cannot be reproduced: the {model} model and the {kaaba} Ka'bah "
                    "point now give {azimuth_deg}° for its coordinates, which is {off_arcsec:.2f}″ from the "
                    "azimuth as issued. Give the record the `qibla`, `latitude` and `longitude` that it was "
                    "issued with.",
                    number=self.number,
                    model=qibla.model,
                    kaaba=qibla.kaaba.name,
                    azimuth_deg=f"{azimuth_deg:.7f}",
                    off_arcsec=off_arcsec,
                ).coded("certificate-not-reproduced"),
                "azimuth",
            )
        return min(round(-log10(self.azimuth.step_arcsec)), Certificate.decimals)
