"""The minutes that turn a regency's timetable into each of its districts', for a run of days."""

from dataclasses import dataclass, replace
from datetime import date
from functools import lru_cache
from statistics import median

from almanak.falak.hijri.calendar import HijriCalendar
from almanak.falak.prayer.corrections import cautious_minutes
from almanak.falak.prayer.settings import PrayerSettings
from almanak.lookup.prayer import place_schedule
from almanak.places.distance import Point, apart_km, point_of
from almanak.places.gazetteer import districts
from almanak.places.place import Place
from almanak.places.villages import villages_of

_MINUTE_KM = 28
"""Near the equator, the times move by a minute in this distance to the east or west."""


@dataclass(frozen=True)
class DistrictCorrection:
    district: Place
    minutes: tuple[int | None, ...]
    """Each of `TIMES` has its minutes, which give the time by the district's own clocks."""
    doubtful: bool
    """A doubtful district's point does not stand for its villages, so its minutes are safe for them too."""


@lru_cache(maxsize=8)
def district_corrections(
    calendar: HijriCalendar, regency: Place, settings: PrayerSettings, first: date, last: date
) -> tuple[DistrictCorrection, ...]:
    """Return each district's corrections to a regency's own timetable. Any other place has none."""
    inside = [each for each in districts().values() if each.regency_code == regency.code]
    if not inside:
        return ()
    main = place_schedule(calendar, regency, settings, first, last)
    # A district that followed the regency's timetable would have no correction.
    own = replace(settings, markaz="official")
    # A district's elevation is unknown, so a dip is allowed for both with the regency's and without.
    elevations_m = {None, main.rules.elevation_m}
    found = []
    for district in inside:
        point, villages = point_of(district), villages_of(district.code or "")
        doubtful = _is_doubtful(point, villages)
        places = (
            replace(district, latitude_deg=latitude_deg, longitude_deg=longitude_deg, elevation_m=elevation_m)
            for latitude_deg, longitude_deg in ([point, *villages] if doubtful else [point])
            for elevation_m in elevations_m
        )
        schedules = [place_schedule(calendar, place, own, first, last) for place in places]
        found.append(DistrictCorrection(district, cautious_minutes(main, schedules), doubtful))
    return tuple(found)


def _is_doubtful(point: Point, villages: list[Point]) -> bool:
    """Tell whether a point is over a minute from the middle of its villages, or over two from any of them."""
    if not villages:
        return True
    latitudes_deg, longitudes_deg = zip(*villages, strict=True)
    off_centre_km = apart_km(point, (median(latitudes_deg), median(longitudes_deg)))
    return off_centre_km > _MINUTE_KM or any(apart_km(point, each) > 2 * _MINUTE_KM for each in villages)
