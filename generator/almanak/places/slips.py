"""Slips of typing that leave coordinates well-formed, but put a mosque in the sea or far from its list."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from almanak.messages import _, join
from almanak.places.distance import KM_PER_DEG
from almanak.places.place import Place
from almanak.places.villages import nearest_village
from almanak.places.zones import HOME_ZONES, zone_at
from almanak.sky.angles import separation_deg

_FAR_FROM_VILLAGES_KM = 30
_IN_A_VILLAGE_KM = 10
_FEWEST_FOR_A_REGION = 5
_SHARE_IN_REGION = 0.8
_WIDEST_REGION_KM = 600
_LEAST_STRAY_KM = 100
_STRAY_RADII = 6


@dataclass(frozen=True)
class Region:
    """A region is the circle in which most of a list's places lie."""

    latitude_deg: float
    longitude_deg: float
    radius_km: float
    is_sure: bool = True
    """If not, the list may well be scattered, and a far point is doubted only where a slip explains it."""

    def distance_km(self, latitude_deg: float, longitude_deg: float) -> float:
        return KM_PER_DEG * float(
            separation_deg(self.longitude_deg, self.latitude_deg, longitude_deg, latitude_deg)
        )

    def is_far(self, latitude_deg: float, longitude_deg: float) -> bool:
        reach_km = max(_LEAST_STRAY_KM, _STRAY_RADII * self.radius_km)
        return self.distance_km(latitude_deg, longitude_deg) > reach_km


def region_of(places: Sequence[Place]) -> Region | None:
    """Return the region of a list. A short one's is round its Indonesian places, and a wide one has none."""
    is_sure = len(places) >= _FEWEST_FOR_A_REGION
    places = places if is_sure else [place for place in places if place.timezone in HOME_ZONES]
    if not places:
        return None
    north, east = np.array([(place.latitude_deg, place.longitude_deg) for place in places]).T
    centre = float(np.median(north)), float(np.median(east))
    distances_km = KM_PER_DEG * separation_deg(centre[1], centre[0], east, north)
    if not is_sure:
        middle = places[int(distances_km.argmin())]
        return Region(middle.latitude_deg, middle.longitude_deg, 0, is_sure)
    radius_km = float(np.quantile(distances_km, _SHARE_IN_REGION, method="inverted_cdf"))
    return Region(*centre, radius_km) if radius_km <= _WIDEST_REGION_KM else None


def slip_doubt(place: Place, region: Region | None, north_confirmed: bool) -> str | None:
    """Return a warning if a point is where nobody lives, or far from the `region` of its list.

    `north_confirmed` says that the latitude was written with LU, N or +, so that no minus sign was lost.
    """
    north, east = place.latitude_deg, place.longitude_deg
    if _is_uninhabited(north, east):
        region = region if region and region.is_sure else None
        where = _(
            "{north}, {east} is at sea, or far from any village.", north=f"{north:.4f}", east=f"{east:.4f}"
        )
        confirm = _("If the point is right as it is, give its time zone in the form UTC+7.")
    elif region and region.is_far(north, east):
        away_km = region.distance_km(north, east)
        where = _(
            "{north}, {east} is {away_km:,.0f} km from the middle of this list.",
            north=f"{north:.4f}",
            east=f"{east:.4f}",
            away_km=away_km,
        )
        confirm = _("If the point is right as it is, give its regency or, abroad, its time zone.")
    else:
        return None
    if north == east:
        return _(
            "{where} The latitude and the longitude are the same. Was one copied over the other?", where=where
        )
    for question, mended in _mendings(north, east):
        village = nearest_village(*mended)
        if village and village.distance_km < _IN_A_VILLAGE_KM and not (region and region.is_far(*mended)):
            if north_confirmed and mended == (-north, east):
                return None
            meant = _(
                "{north}, {east} is in {name}.",
                north=f"{mended[0]:.4f}",
                east=f"{mended[1]:.4f}",
                name=village.regency.name,
            )
            return join(" ", (where, question, meant, confirm))
    if region and not region.is_sure:
        return None
    return _("{where} Check it on a map. {confirm}", where=where, confirm=confirm)


def _is_uninhabited(latitude_deg: float, longitude_deg: float) -> bool:
    village = nearest_village(latitude_deg, longitude_deg)
    if village and village.distance_km <= _FAR_FROM_VILLAGES_KM:
        return False
    if latitude_deg < -60:
        return True
    zone = zone_at(latitude_deg, longitude_deg)
    return zone.startswith("UTC") or zone in HOME_ZONES


def _mendings(north: float, east: float) -> Iterator[tuple[str, tuple[float, float]]]:
    """Yield each usual slip as a question, with the point that was meant if it happened."""
    yield _("Is the latitude's sign wrong?"), (-north, east)
    yield _("Is the longitude's sign wrong?"), (north, -east)
    yield _("Are the two signs swapped?"), (-north, -east)
    whole, fraction = divmod(abs(north), 1)
    if whole % 10 == 0:
        degrees = whole / 10 + fraction
        for sign in (-1, 1) if north < 0 else (1, -1):
            yield _("Was the latitude's degree sign typed as 0?"), (sign * degrees, east)
    for factor in (10, 0.1, 100, 0.01):
        yield _("Is the latitude's decimal mark misplaced?"), (north * factor, east)
        yield _("Is the longitude's decimal mark misplaced?"), (north, east * factor)
    digits, _dot, decimals = f"{east:.7f}".partition(".")
    if re.fullmatch(r"\d\d", digits):
        for longer in dict.fromkeys((f"1{digits}", f"{digits[0]}0{digits[1]}", f"{digits}0")):
            yield _("Has the longitude lost a digit?"), (north, float(f"{longer}.{decimals}"))
    if re.fullmatch(r"\d\d\d", digits):
        swapped = float(f"{digits[0]}{digits[2]}{digits[1]}.{decimals}")
        yield _("Are two digits of the longitude swapped?"), (north, swapped)
