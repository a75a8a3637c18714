"""The points that Kemenag computes each regency's prayer times for. `data/README.md` gives their origin."""

from functools import cache

from almanak.falak.prayer.rules import Markaz
from almanak.places.gazetteer import data_rows, regencies
from almanak.places.place import Place

# Jakarta's five cities share one official schedule.
_SHARED = dict.fromkeys(("31.72", "31.73", "31.74", "31.75"), "31.71")


def markaz_of(place: Place) -> Markaz | None:
    """Return the point for a regency that stands at its seat, or None for any other place.

    Coordinates that someone chose, whether a pin's or those of BIG's list, are never replaced.
    """
    if place.code is None or (seat := regencies().get(place.code)) is None:
        return None
    point = (place.latitude_deg, place.longitude_deg)
    if point != (seat.latitude_deg, seat.longitude_deg):
        return None
    return _points().get(_SHARED.get(place.code, place.code)) or Markaz(*point, official=False)


@cache
def _points() -> dict[str, Markaz]:
    return {
        row["code"]: Markaz(float(row["latitude"]), float(row["longitude"]))
        for row in data_rows("kemenag_points.csv")
    }
