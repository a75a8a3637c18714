"""What a maintainer or a caller chooses: a method, and any changes to it."""

from dataclasses import dataclass
from datetime import time
from typing import Literal

from almanak.falak.prayer.methods import Minutes, Rounding

Asr = Literal["standard", "hanafi"]
HighLatitude = Literal["angle-if-missing", "middle", "seventh", "angle", "none"]
Polar = Literal["none", "nearest-latitude", "nearest-day"]


@dataclass(frozen=True)
class IqamahRule:
    prayer: str
    when: int | time
    """Minutes after the adhan, or a time by the clock."""
    days: Literal["all", "ramadan", "friday"] = "all"


@dataclass(frozen=True)
class PrayerSettings:
    """None leaves a figure as the method has it."""

    method: str = "kemenag"
    fajr_altitude_deg: float | None = None
    isha_altitude_deg: float | None = None
    isha_after_maghrib_min: int | None = None
    horizon_deg: float | None = None
    duha_altitude_deg: float | None = None
    imsak_before_fajr_min: int | None = None
    margins_min: Minutes | None = None
    rounding: Rounding | None = None
    dip: bool | None = None
    highlands: bool = True
    adjustments_min: Minutes = Minutes()  # noqa: RUF009
    asr: Asr = "standard"
    high_latitude: HighLatitude = "angle-if-missing"
    polar: Polar = "none"
    iqamah: tuple[IqamahRule, ...] = ()
