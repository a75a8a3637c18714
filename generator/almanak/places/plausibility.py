"""Doubts about a place that is well-formed, but probably not where its maintainer means."""

from collections import defaultdict
from datetime import datetime
from functools import cache
from math import floor, inf

from almanak.falak.clock import Clock
from almanak.messages import _
from almanak.places.distance import KM_PER_DEG, apart_km
from almanak.places.gazetteer import districts, full_name
from almanak.places.place import Place
from almanak.places.zones import HOME_ZONES, zone_at

# The map of zones is coarse at borders, so a zone that is kept this near is believed.
_BORDER_DEG = 0.05
_NEAR_DISTRICT_KM = 30
_FAR_FROM_REGENCY_KM = 100


def zone_doubt(place: Place) -> str | None:
    """Return a warning if the time zone that was stated for a place does not fit its coordinates."""
    stated_h = _offsets_h(place.timezone)
    kept = zone_at(place.latitude_deg, place.longitude_deg)
    if stated_h & _offsets_h(kept):
        return None
    if _is_nautical(kept):
        fits = any(abs((hours - place.longitude_deg / 15 + 12) % 24 - 12) <= 1.5 for hours in stated_h)
    else:
        steps = (-_BORDER_DEG, 0, _BORDER_DEG)
        around = (
            zone_at(
                max(-90, min(90, place.latitude_deg + north)), (place.longitude_deg + east + 180) % 360 - 180
            )
            for north in steps
            for east in steps
        )
        fits = any(stated_h & _offsets_h(zone) for zone in around if not _is_nautical(zone))
    if fits:
        return None
    return _(
        "the time zone {timezone} does not fit longitude {longitude_deg:.2f}°, where clocks keep {kept}. "
        "Check both, or leave the time zone out.",
        timezone=place.timezone,
        longitude_deg=place.longitude_deg,
        kept=kept,
    )


def sign_doubt(place: Place, zone_stated: bool, among_southern: bool = False) -> str | None:
    """Return a warning if a latitude with no sign and no hemisphere has probably lost its minus sign.

    Singapore and Kuala Lumpur mirror Sumatra, so foreign land is doubted only on other evidence: an
    Indonesian time zone, or a list whose other places are in southern Indonesia.
    """
    latitude_deg, longitude_deg = place.latitude_deg, place.longitude_deg
    if not in_southern_indonesia(-latitude_deg, longitude_deg):
        return None
    indonesian_zone = zone_stated and place.timezone in HOME_ZONES
    if zone_stated and not indonesian_zone and not _is_nautical(place.timezone):
        return None
    kept = zone_at(latitude_deg, longitude_deg)
    # Makassar's mirror is among the Sulu islets, whose waters keep a foreign time.
    at_sea = _is_nautical(kept) or (longitude_deg > 119.3 and latitude_deg < 6)
    if not (at_sea or indonesian_zone or among_southern or kept in HOME_ZONES):
        return None
    mirrored = _nearest_district(-latitude_deg, longitude_deg, _NEAR_DISTRICT_KM)
    reach_km = 2 * _NEAR_DISTRICT_KM if kept in HOME_ZONES else 5
    if mirrored is None or _nearest_district(latitude_deg, longitude_deg, reach_km):
        return None
    return _(
        "latitude {latitude_deg} is far from any Indonesian town, but {southern_deg} is near {town}. Was a "
        "minus sign lost? Write LS for south, or LU to confirm north.",
        latitude_deg=f"{latitude_deg:.4f}",
        southern_deg=f"{-latitude_deg:.4f}",
        town=full_name(mirrored),
    )


def regency_doubt(place: Place) -> str | None:
    """Return a warning if a place's coordinates are far from the regency that was stated for it."""
    own = _districts_by_regency()[place.regency_code]

    def distance_km(latitude_deg: float) -> float:
        return min(_distance_km(latitude_deg, place.longitude_deg, district) for district in own)

    away_km = distance_km(place.latitude_deg)
    mirrored = away_km > _NEAR_DISTRICT_KM and distance_km(-place.latitude_deg) < away_km / 3
    if away_km < _FAR_FROM_REGENCY_KM and not mirrored:
        return None
    remedy = _("Is the latitude's minus sign lost, or one too many?") if mirrored else _("Check both.")
    return _("these coordinates are far from {regency}. {remedy}", regency=place.regency, remedy=remedy)


def in_southern_indonesia(latitude_deg: float, longitude_deg: float) -> bool:
    return -11.2 < latitude_deg < 0 and 95 < longitude_deg < 141.1


def _is_nautical(zone: str) -> bool:
    return zone.startswith("UTC")


@cache
def _offsets_h(zone: str) -> frozenset[float]:
    """Return a zone's offsets from UTC in winter and in summer."""
    moments = (datetime(2026, month, 1, tzinfo=Clock(zone).tzinfo) for month in (1, 7))
    return frozenset(
        offset.total_seconds() / 3600 for at in moments if (offset := at.utcoffset()) is not None
    )


def _nearest_district(latitude_deg: float, longitude_deg: float, reach_km: float) -> Place | None:
    reach_deg = reach_km / KM_PER_DEG
    nearest, least_km = None, inf
    for row in range(_cell(latitude_deg - reach_deg), _cell(latitude_deg + reach_deg) + 1):
        for column in range(_cell(longitude_deg - reach_deg), _cell(longitude_deg + reach_deg) + 1):
            for district in _district_grid().get((row, column), ()):
                if (km := _distance_km(latitude_deg, longitude_deg, district)) < least_km:
                    nearest, least_km = district, km
    return nearest if least_km <= reach_km else None


def _distance_km(latitude_deg: float, longitude_deg: float, other: Place) -> float:
    return apart_km((latitude_deg, longitude_deg), (other.latitude_deg, other.longitude_deg))


def _cell(degrees: float) -> int:
    """Return the row or column of a coordinate in a grid of quarter degrees."""
    return floor(degrees * 4)


@cache
def _district_grid() -> dict[tuple[int, int], list[Place]]:
    grid = defaultdict(list)
    for district in districts().values():
        grid[_cell(district.latitude_deg), _cell(district.longitude_deg)].append(district)
    return grid


@cache
def _districts_by_regency() -> dict[str | None, list[Place]]:
    groups = defaultdict(list)
    for district in districts().values():
        groups[district.regency_code].append(district)
    return groups
