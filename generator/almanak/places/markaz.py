"""The points that Kemenag computes each regency's prayer times for. `data/README.md` gives their origin."""

from functools import cache
from importlib.resources import files

from almanak.falak.prayer.rules import PrayerMarkaz
from almanak.places.gazetteer import regencies
from almanak.places.place import Place

# Jakarta's five cities share one official schedule.
_SHARED = dict.fromkeys(("31.72", "31.73", "31.74", "31.75"), "31.71")


def kemenag_markaz(place: Place) -> PrayerMarkaz | None:
    """Return the point for a regency that stands at its seat, or None for any other place.

    Coordinates that someone chose, whether a pin's or those of BIG's list, are never replaced.
    """
    if place.code is None or (seat := regencies().get(place.code)) is None:
        return None
    point = (place.latitude_deg, place.longitude_deg)
    if point != (seat.latitude_deg, seat.longitude_deg):
        return None
    return _official().get(_SHARED.get(place.code, place.code)) or PrayerMarkaz(*point, official=False)


@cache
def _official() -> dict[str, PrayerMarkaz]:
    text = (files("almanak.places") / "data" / "kemenag_points.csv").read_text(encoding="utf-8")
    rows = (line.split(",") for line in text.splitlines()[1:])
    return {code: PrayerMarkaz(float(latitude), float(longitude)) for code, latitude, longitude in rows}
