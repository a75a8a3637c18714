"""The prayer method and the changes to it, from what a user types."""

from typing import get_args

from almanak.errors import InputError
from almanak.falak.prayer.methods import METHODS
from almanak.falak.prayer.settings import Asr, HighLatitude, Polar, PrayerSettings
from almanak.parsing.names import parse_name


def checked_twilight(altitude_deg: float) -> float:
    return _below_horizon(altitude_deg, -25, -9)


def checked_horizon(altitude_deg: float) -> float:
    return _below_horizon(altitude_deg, -5, 0)


def prayer_settings(
    method: str,
    asr: str,
    high_latitude: str,
    polar: str,
    dip: bool | None,
    fajr_altitude_deg: float | None,
    isha_altitude_deg: float | None,
    horizon_deg: float | None,
) -> PrayerSettings:
    return PrayerSettings(
        method=parse_name("prayer method", method, METHODS),
        asr=parse_name("Asr rule", asr, get_args(Asr)),
        high_latitude=parse_name("high-latitude rule", high_latitude, get_args(HighLatitude)),
        polar=parse_name("polar rule", polar, get_args(Polar)),
        dip=dip,
        fajr_altitude_deg=None if fajr_altitude_deg is None else checked_twilight(fajr_altitude_deg),
        isha_altitude_deg=None if isha_altitude_deg is None else checked_twilight(isha_altitude_deg),
        horizon_deg=None if horizon_deg is None else checked_horizon(horizon_deg),
    )


def _below_horizon(altitude_deg: float, lowest_deg: int, highest_deg: int) -> float:
    if lowest_deg <= altitude_deg <= highest_deg:
        return altitude_deg
    if lowest_deg <= -altitude_deg <= highest_deg:
        raise InputError(f"the Sun is below the horizon then, so write {-altitude_deg:g}.")
    raise InputError(
        f"{altitude_deg:g} is outside {lowest_deg}..{highest_deg}. Give the Sun's altitude in degrees."
    )
