"""The figures that apply at one place: the method, then the highland angles, the user's own, and the dip."""

from dataclasses import dataclass, fields, replace
from typing import Any, NamedTuple

from almanak.falak.hilal.evening import dip_deg
from almanak.falak.prayer.highlands import HIGHLANDS
from almanak.falak.prayer.methods import KEMENAG, METHODS, Method
from almanak.falak.prayer.settings import HighLatitude, Polar, PrayerSettings
from almanak.falak.prayer.times import Minutes

ZONES_OF_INDONESIA = (
    "Asia/Jakarta", "Asia/Pontianak", "Asia/Makassar", "Asia/Ujung_Pandang", "Asia/Jayapura",
    "UTC+07:00", "UTC+08:00", "UTC+09:00",
)  # fmt: skip
# The fixed offsets are also China's and Japan's.
INDONESIAN_LATITUDE_LIMIT_DEG = 12

# These are switches in the settings, and mean something else in a method.
_SWITCHES = {"dip", "highlands", "markaz"}
_OWN_FIGURES = {each.name for each in fields(PrayerSettings)} & {
    each.name for each in fields(Method)
} - _SWITCHES


class PrayerMarkaz(NamedTuple):
    """A markaz is the point that a regency's times are worked out for."""

    latitude_deg: float
    longitude_deg: float
    official: bool = True
    """This is false for the seat, which serves if the method has no points or Kemenag's is far outside."""


@dataclass(frozen=True)
class Rules:
    """The rules are the settings as they work out at one place. The solver reads nothing else."""

    method: Method
    """The method has the place's own figures, and its altitudes include the dip."""
    adjustments_min: Minutes
    high_latitude: HighLatitude
    polar: Polar
    highland: bool
    elevation_m: float | None
    """The elevation is None where it is ignored, or is wanted and not known."""
    dip_deg: float
    changed: bool
    """This says whether the user's figures make the rules differ from the authority's method."""
    markaz: PrayerMarkaz | None = None
    """The markaz is None where the times are for the place's own coordinates."""
    followed_regency: str | None = None
    """This names the regency whose timetable the place follows, in place of its own."""


def rules_for(
    settings: PrayerSettings,
    latitude_deg: float,
    zone: str,
    regency_code: str | None = None,
    elevation_m: float | None = None,
    markaz: PrayerMarkaz | None = None,
) -> Rules:
    named = METHODS[settings.method]
    if named.sun.only_in_indonesia and not (
        zone in ZONES_OF_INDONESIA and abs(latitude_deg) <= INDONESIAN_LATITUDE_LIMIT_DEG
    ):
        named = replace(named, sun_at="event")
    official = _in_highlands(named, regency_code)
    # The highland angles stand in for the dip, so the two are never added.
    dipped = settings.dip and elevation_m is not None
    base = official if settings.highlands and not dipped else named
    method = _with_own_figures(base, settings)
    elevation_m = None if method.dip == "none" else elevation_m
    dip = float(dip_deg(elevation_m)) if elevation_m else 0.0
    return Rules(
        method=_lowered(method, dip) if dip else method,
        adjustments_min=settings.adjustments_min,
        high_latitude=settings.high_latitude,
        polar=settings.polar,
        highland=base != named and method.horizon_deg == base.horizon_deg,
        elevation_m=elevation_m,
        dip_deg=dip,
        changed=method != official or any(settings.adjustments_min),
        markaz=markaz if method.markaz and settings.markaz != "seat" else None,
    )


def _in_highlands(method: Method, regency_code: str | None) -> Method:
    """Return the method with a highland's angles, in place of those that it shares with Kemenag."""
    if not method.highlands or regency_code not in HIGHLANDS:
        return method
    angles = HIGHLANDS[regency_code]._asdict()
    return replace(method, **{k: v for k, v in angles.items() if getattr(method, k) == getattr(KEMENAG, k)})


def _with_own_figures(method: Method, settings: PrayerSettings) -> Method:
    own: dict[str, Any] = {k: getattr(settings, k) for k in _OWN_FIGURES if getattr(settings, k) is not None}
    if "isha_after_maghrib_min" in own:
        own |= {"isha_altitude_deg": None, "isha_after_maghrib_ramadan_min": None}
    elif "isha_altitude_deg" in own:
        own |= {"isha_after_maghrib_min": None, "isha_after_maghrib_ramadan_min": None}
    if settings.rounding:
        # Sunrise ends a prayer's time, so caution rounds it the other way.
        own["sunrise_rounding"] = "nearest" if settings.rounding == "nearest" else "down"
    if settings.asr == "hanafi":
        own["asr_shadow_ratio"] = 2
    if settings.dip is False:
        own["dip"] = "none"
    elif settings.dip and method.dip == "none":
        own["dip"] = "horizon"
    return replace(method, **own) if own else method


def _lowered(method: Method, dip: float) -> Method:
    twilight = dip if method.dip == "twilight" else 0.0
    return replace(
        method,
        horizon_deg=method.horizon_deg - dip,
        fajr_altitude_deg=method.fajr_altitude_deg - twilight,
        isha_altitude_deg=None if method.isha_altitude_deg is None else method.isha_altitude_deg - twilight,
    )
