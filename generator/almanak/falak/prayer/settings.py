"""What a maintainer or a caller chooses: a method, and any changes to it."""

from dataclasses import dataclass
from datetime import time
from typing import Literal

from almanak.falak.prayer.methods import Rounding
from almanak.falak.prayer.times import NO_MINUTES, Minutes

Asr = Literal["standard", "hanafi"]
HighLatitude = Literal["angle-if-missing", "middle", "seventh", "angle", "none"]
MarkazChoice = Literal["official", "seat", "regency"]
Polar = Literal["none", "nearest-latitude", "nearest-day"]


@dataclass(frozen=True)
class IqamahRule:
    prayer: str
    when: int | time
    """The iqamah is a number of minutes after the adhan, or a time by the clock."""
    days: Literal["all", "ramadan", "friday"] = "all"


@dataclass(frozen=True)
class PrayerSettings:
    """These are a method's name and the user's changes. A field that is None leaves the method's figure.

    A field that `Method` has too simply replaces the method's. `lookup/prayer_settings.py` says how each
    field is written and checked.
    """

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
    adjustments_min: Minutes = NO_MINUTES
    asr: Asr = "standard"
    high_latitude: HighLatitude = "angle-if-missing"
    polar: Polar = "none"
    iqamah: tuple[IqamahRule, ...] = ()
    night: bool = False
    """This says whether the site's timetables and exports add the middle and the last third of the night."""
    istiwa: bool = False
    """This says whether the site has the timetables in istiwa time too."""
    markaz: MarkazChoice = "official"
    district_corrections: bool = False
    """This says whether a regency's imsakiyah ends with the minutes to add in each of its districts."""
