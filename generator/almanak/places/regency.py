"""The regency that a point lies in: as someone states it, or as the nearest village shows."""

from dataclasses import replace
from functools import cache

from almanak.messages import _
from almanak.places.gazetteer import data_rows, regencies_named
from almanak.places.place import Place
from almanak.places.villages import nearest_village, regencies_within
from almanak.places.zones import HOME_ZONES, zone_at

BORDER_KM = 2
"""Another regency may be the right one if its village is less than this much further off than the nearest."""


def in_regency(place: Place, regency: Place) -> Place:
    """Return the place in the regency that was stated for it."""
    return replace(
        place, regency_code=regency.regency_code, regency=regency.regency, province=regency.province
    )


def with_regency(place: Place) -> Place:
    """Return the place with the regency of the nearest village, unless it has one or is not in Indonesia."""
    if place.regency_code:
        return place
    if place.regency and len(named := regencies_named(place.regency)) == 1:
        return in_regency(place, named[0])
    village = nearest_village(place.latitude_deg, place.longitude_deg)
    if village is None or zone_at(place.latitude_deg, place.longitude_deg) not in HOME_ZONES:
        return place
    return replace(in_regency(place, village.regency), near_district=district_names()[village.district_code])


def district_of(place: Place) -> str:
    """Return the district of the village nearest to a pin, or an empty text if that is in another regency."""
    if place.near_district or place.code or not place.regency_code:
        return place.near_district or ""
    village = nearest_village(place.latitude_deg, place.longitude_deg)
    if village is None or village.regency.code != place.regency_code:
        return ""
    return district_names()[village.district_code]


def as_stated(place: Place) -> Place:
    """Return the place without a regency that was only found from its coordinates."""
    if place.near_district is None:
        return place
    return replace(place, regency_code=None, regency=None, province=None, near_district=None)


def neighbours_in_doubt(place: Place) -> list[Place]:
    """Return the other regencies that a place may lie in, if its own was found from its coordinates."""
    point = (place.latitude_deg, place.longitude_deg)
    if place.near_district is None or (village := nearest_village(*point)) is None:
        return []
    near = regencies_within(*point, village.distance_km + BORDER_KM)
    return [regency for regency in near if regency.code != place.regency_code]


def other_regency(place: Place) -> Place | None:
    """Return the regency that a point is clearly in, if that is not the one that was stated for it."""
    point = (place.latitude_deg, place.longitude_deg)
    if place.code or not place.regency_code or (village := nearest_village(*point)) is None:
        return None
    # Where villages are far apart, the nearest one says less of where the border runs.
    if village.regency.code == place.regency_code or any(
        regency.code == place.regency_code
        for regency in regencies_within(*point, 3 * village.distance_km + 2 * BORDER_KM)
    ):
        return None
    return village.regency if zone_at(*point) in HOME_ZONES else None


def other_regency_doubt(place: Place, setting: str = "`regency`") -> str | None:
    """Return a warning if a place takes its rules from a regency that its point is clearly not in."""
    if (other := other_regency(place)) is None:
        return None
    return _(
        "these coordinates are in {name}, but {regency} is stated and is used. Check both, or leave "
        "{setting} out.",
        setting=setting,
        name=other.name,
        regency=place.regency or place.regency_code,
    ).coded("other-regency")


def with_code_hint(elsewhere: str, place: Place) -> str:
    """Add the likely cause to a warning about a regency that was stated by its code."""
    return _(
        "{elsewhere} The code {regency_code} is read as Kemendagri's. The statistics agency's (BPS) "
        "codes differ, so write the regency's name.",
        elsewhere=elsewhere,
        regency_code=place.regency_code,
    )


@cache
def district_names() -> dict[str, str]:
    """Return each district's name by its code, in a tenth of the time that the districts take to load."""
    return {row["code"]: f"Kecamatan {row['name']}" for row in data_rows("districts.csv")}
