"""The time zone at a point."""

from almanak.errors import InputError
from almanak.falak.clock import zone_names
from almanak.messages import _
from almanak.parsing.zones import parse_zone
from almanak.places.place import Place

HOME_ZONES = ("Asia/Jakarta", "Asia/Pontianak", "Asia/Makassar", "Asia/Jayapura")
"""On the map of time zones, these cover Indonesia and its waters."""
_FORMER_NAME = "Asia/Ujung_Pandang"


def zone_at(latitude_deg: float, longitude_deg: float) -> str:
    """Return the zone whose clocks are kept at a point. On the high seas that is the nautical zone."""
    from tzfpy import get_tz  # Imported late, since a place of the gazetteer never needs it.

    zone: str = get_tz(longitude_deg, latitude_deg)
    if not zone or zone.startswith("Etc/"):
        return parse_zone(f"{round(longitude_deg / 15):+}")
    if zone not in zone_names():
        raise InputError(
            _('the time zone there, "{zone}", is too new. Upgrade tzdata, or name a time zone.', zone=zone)
        )
    return zone


def in_indonesia(place: Place) -> bool:
    """Say whether a place is in Indonesia. A fixed offset such as UTC+08:00 is also Malaysia's."""
    if place.regency_code or place.timezone in (*HOME_ZONES, _FORMER_NAME):
        return True
    point = (place.latitude_deg, place.longitude_deg)
    return place.timezone.startswith("UTC+0") and zone_at(*point) in HOME_ZONES
