"""How far the crescent's quantities range across Indonesia."""

from datetime import date
from functools import lru_cache

from almanak.falak.clock import day_number
from almanak.falak.hijri_month import HijriMonth
from almanak.falak.hilal.conjunction import conjunction_s
from almanak.falak.hilal.evening import Sunset, mean_noon_s
from almanak.falak.hilal.territories import coast
from almanak.sky.ephemeris import Sky

RANGED = (
    "altitude_apparent_deg", "altitude_geocentric_deg", "elongation_geocentric_deg",
    "elongation_topocentric_deg", "age_hours", "lag_minutes", "illumination_percent",
)  # fmt: skip


@lru_cache(maxsize=256)
def indonesian_ranges(sky: Sky, month: HijriMonth, evening: date) -> dict[str, tuple[float, float]]:
    """Return the least and the greatest of each of `RANGED`, at sunset at sea level."""
    points = coast("indonesia-west", "indonesia-east")
    sunset = Sunset(
        sky, points, mean_noon_s(day_number(evening), points.longitude_deg), conjunction_s(sky, month)
    )
    return {name: (float(getattr(sunset, name).min()), float(getattr(sunset, name).max())) for name in RANGED}
