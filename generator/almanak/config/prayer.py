"""The `prayer:` section, of the site or of one place."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from datetime import time
from typing import Annotated, Any, Literal, get_args

from pydantic import AfterValidator, BeforeValidator

from almanak.config.section import Flag, Integer, KeyedError, Number, Section, one_of, parsed, within
from almanak.errors import InputError
from almanak.falak.prayer.methods import METHODS, PRAYERS, TIMES, Rounding
from almanak.falak.prayer.settings import Asr, HighLatitude, IqamahRule, Polar, PrayerSettings
from almanak.lookup.prayer_settings import checked_horizon, checked_twilight
from almanak.parsing.dates import parse_time
from almanak.parsing.numbers import parse_integer, refuse_unit

LONGEST_IQAMAH_WAIT_MIN = 120


def _parse_iqamah(text: str) -> int | time:
    refuse_unit(text)
    if not text.strip().lstrip("+-").isdecimal():
        return parse_time(text).replace(second=0, microsecond=0)
    minutes = parse_integer(text)
    if not 0 <= minutes <= LONGEST_IQAMAH_WAIT_MIN:
        raise InputError(
            f"{minutes} is outside 0..{LONGEST_IQAMAH_WAIT_MIN} minutes after the adhan. "
            "For a fixed time, write it as 19:30."
        )
    return minutes


def _one_margin_for_all(value: object) -> object:
    if isinstance(value, Mapping | list):
        return value
    minutes = parse_integer(str(value))
    if not 0 <= minutes <= 30:
        raise InputError(f"{minutes} is outside 0..30 minutes.")
    return {name: str(-minutes if name == "sunrise" else minutes) for name in TIMES[1:]}


_Twilight = Annotated[Number, AfterValidator(checked_twilight)]
_Margin = Annotated[Integer, within(0, 30)]
_Shift = Annotated[Integer, within(-60, 60)]
_When = Annotated[Any, parsed(_parse_iqamah)]


class _Margins(Section):
    fajr: _Margin | None = None
    sunrise: Annotated[Integer, within(-30, 0)] | None = None
    duha: _Margin | None = None
    dhuhr: _Margin | None = None
    asr: _Margin | None = None
    maghrib: _Margin | None = None
    isha: _Margin | None = None


class _Adjustments(Section):
    imsak: _Shift | None = None
    fajr: _Shift | None = None
    sunrise: _Shift | None = None
    duha: _Shift | None = None
    dhuhr: _Shift | None = None
    asr: _Shift | None = None
    maghrib: _Shift | None = None
    isha: _Shift | None = None


class _IqamahTimes(Section):
    fajr: _When = None
    dhuhr: _When = None
    asr: _When = None
    maghrib: _When = None
    isha: _When = None

    def rules(self, days: Literal["all", "ramadan", "friday"]) -> Iterator[IqamahRule]:
        for prayer in PRAYERS:
            if (when := getattr(self, prayer)) is not None:
                yield IqamahRule(prayer, when, days)


class _Iqamah(_IqamahTimes):
    ramadan: _IqamahTimes | None = None
    friday: _IqamahTimes | None = None

    def resolve(self) -> tuple[IqamahRule, ...]:
        """Where two rules apply to a day, the later one holds."""
        return (
            *self.rules("all"),
            *(self.ramadan.rules("ramadan") if self.ramadan else ()),
            *(self.friday.rules("friday") if self.friday else ()),
        )


class PrayerSection(Section):
    method: Annotated[str, one_of("prayer method", METHODS)] | None = None
    asr: Annotated[Asr, one_of("Asr rule", get_args(Asr))] | None = None
    high_latitude: Annotated[HighLatitude, one_of("high-latitude rule", get_args(HighLatitude))] | None = None
    polar: Annotated[Polar, one_of("polar rule", get_args(Polar))] | None = None
    dip: Flag | None = None
    highlands: Flag | None = None
    fajr_altitude: _Twilight | None = None
    isha_altitude: _Twilight | None = None
    horizon_altitude: Annotated[Number, AfterValidator(checked_horizon)] | None = None
    duha_altitude: Annotated[Number, within(1, 20)] | None = None
    isha_after_maghrib: Annotated[Integer, within(30, 180)] | None = None
    imsak_before_fajr: Annotated[Integer, within(0, 60)] | None = None
    rounding: Annotated[Rounding, one_of("rounding", get_args(Rounding))] | None = None
    margins: Annotated[_Margins, BeforeValidator(_one_margin_for_all)] | None = None
    adjustments: _Adjustments | None = None
    iqamah: _Iqamah | None = None

    def resolve(self, inherited: PrayerSettings) -> PrayerSettings:
        """Each key replaces the inherited one. Naming another method drops the changes made to the old."""
        if self.isha_altitude is not None and self.isha_after_maghrib is not None:
            raise KeyedError("Isha already has `isha_altitude`. Keep one of the two.", "isha_after_maghrib")
        base = inherited
        if self.method not in (None, inherited.method):
            kept = ("asr", "high_latitude", "polar", "iqamah")
            base = PrayerSettings(**{name: getattr(inherited, name) for name in kept})
        if self.isha_altitude is not None or self.isha_after_maghrib is not None:
            base = replace(base, isha_altitude_deg=None, isha_after_maghrib_min=None)
        margins = base.margins_min or METHODS[self.method or base.method].margins_min
        given: dict[str, Any] = {
            "method": self.method,
            "asr": self.asr,
            "high_latitude": self.high_latitude,
            "polar": self.polar,
            "dip": self.dip,
            "highlands": self.highlands,
            "fajr_altitude_deg": self.fajr_altitude,
            "isha_altitude_deg": self.isha_altitude,
            "horizon_deg": self.horizon_altitude,
            "duha_altitude_deg": self.duha_altitude,
            "isha_after_maghrib_min": self.isha_after_maghrib,
            "imsak_before_fajr_min": self.imsak_before_fajr,
            "rounding": self.rounding,
            "margins_min": self.margins and margins._replace(**self.margins.model_dump(exclude_none=True)),
            "adjustments_min": self.adjustments
            and base.adjustments_min._replace(**self.adjustments.model_dump(exclude_none=True)),
            "iqamah": self.iqamah and self.iqamah.resolve(),
        }
        return replace(base, **{name: value for name, value in given.items() if value is not None})
