"""A certificate as a YAML record with everything pinned, so that later settings cannot change it."""

from collections.abc import Callable
from datetime import datetime

import yaml

from almanak.config.model import Certificate
from almanak.falak.qibla import CUSTOM
from almanak.parsing.coordinates import parse_latitude, parse_longitude
from almanak.wording.language import packaged_language
from almanak.wording.qibla import notations


class _Dumper(yaml.SafeDumper):
    def choose_scalar_style(self) -> str:
        """Put a blank in double quotes, since the name that fills it may have an apostrophe."""
        return '"' if getattr(self.event, "value", None) == "" else super().choose_scalar_style()


def draft(certificate: Certificate) -> str:
    """Return YAML for one item under `certificates:`. The keys still to be filled in are there, empty."""
    stated, pinned = stated_keys(certificate), pinned_keys(certificate)
    lines = [*_dump(stated), "# As issued. Later settings cannot change these.", *_dump(pinned)]
    return "- " + "\n  ".join(lines)


def stated_keys(certificate: Certificate) -> dict[str, object]:
    """Return the keys of a record that the surveyor gives."""
    signatory = certificate.signatory
    stated: dict[str, object] = {
        "number": certificate.number,
        "place": certificate.place.name,
        "address": certificate.address,
        "measured": _measured(certificate),
        "method": certificate.method,
        "instruments": list(certificate.instruments),
        "team": list(certificate.team),
        "witnesses": list(certificate.witnesses),
        "signatory": {"name": signatory.name, "title": signatory.title}
        | ({"id": signatory.id} if signatory.id else {}),
    }
    if issued := certificate.issued:
        stated["issued"] = {"place": issued.town, "date": issued.day or ""}
    return stated | ({"sample": True} if certificate.sample else {})


def pinned_keys(certificate: Certificate) -> dict[str, object]:
    """Return the keys that fix what a short record would take from the site's settings."""
    lang, place = packaged_language(), certificate.place
    kaaba, ellipsoid = certificate.qibla.kaaba, certificate.qibla.ellipsoid
    month, day = certificate.hijri
    own_kaaba = {"latitude": kaaba.latitude_deg, "longitude": kaaba.longitude_deg}
    own_ellipsoid = {"a": ellipsoid.radius_m, "inverse_flattening": ellipsoid.inverse_flattening}
    pinned: dict[str, object] = {
        "latitude": _exactly(place.latitude_deg, lang.latitude, parse_latitude),
        "longitude": _exactly(place.longitude_deg, lang.longitude, parse_longitude),
        "timezone": place.timezone,
        "qibla": {
            "model": certificate.qibla.model,
            "kaaba": own_kaaba if kaaba.name == CUSTOM else kaaba.name,
            "ellipsoid": own_ellipsoid if ellipsoid.name == CUSTOM else ellipsoid.name,
        },
        "azimuth": _typed(notations(lang, certificate.azimuth_deg, certificate.decimals)[0].value),
        "hijri": f"{month}-{day:02}",
        "language": certificate.language,
    }
    if certificate.issuer_name:
        pinned["issuer"] = {"name": certificate.issuer_name, "address": certificate.issuer_address}
    return pinned


def _dump(keys: object) -> list[str]:
    text = yaml.dump(
        keys, Dumper=_Dumper, allow_unicode=True, sort_keys=False, default_flow_style=None, width=10_000
    )
    return text.splitlines()


def _measured(certificate: Certificate) -> str:
    measured = certificate.measured
    if not isinstance(measured, datetime):
        return measured.isoformat()
    # The offset is needed only in the hour that is repeated when summer time ends.
    local = measured.replace(tzinfo=certificate.place.clock.tzinfo)
    repeated = local.utcoffset() != local.replace(fold=1).utcoffset()
    shown = measured if repeated else measured.replace(tzinfo=None)
    return shown.isoformat(" ", "seconds" if measured.second else "minutes")


def _exactly(degrees: float, write: Callable[[float, int], str], parse: Callable[[str], float]) -> str:
    """Write a coordinate as the certificate prints it, or in decimals if that would move the point."""
    printed = _typed(write(degrees, 2))
    return printed if abs(parse(printed) - degrees) < 1e-11 else f"{degrees:+.11f}".rstrip("0").rstrip(".")


def _typed(angle: str) -> str:
    """Rewrite an angle with the marks that a keyboard has."""
    return angle.replace("°", "° ").replace("′", "' ").replace("″", '"').replace("\xa0", " ")
