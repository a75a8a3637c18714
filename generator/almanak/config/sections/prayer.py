"""The `prayer:` section, of the site or of one place. Its keys come from the tables of settings and times."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from datetime import time
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BeforeValidator, create_model

from almanak.config.checking.section import Flag, Integer, KeyedError, Number, Section, parsed
from almanak.errors import InputError
from almanak.falak.prayer.settings import IqamahRule, PrayerSettings
from almanak.falak.prayer.times import PRAYERS
from almanak.lookup.prayer_settings import (
    ADJUSTMENT_CHECKS,
    MARGIN_CHECKS,
    SETTINGS,
    Setting,
    changed_settings,
    checked_margins,
)
from almanak.messages import _
from almanak.parsing.dates import parse_time
from almanak.parsing.numbers import parse_integer, refuse_unit

LONGEST_IQAMAH_WAIT_MIN = 120
_EXTRAS = ("night", "istiwa", "district_corrections")


def _parse_iqamah(text: str) -> int | time:
    refuse_unit(text)
    if not text.strip().lstrip("+-").isdecimal():
        return parse_time(text).replace(second=0, microsecond=0)
    minutes = parse_integer(text)
    if not 0 <= minutes <= LONGEST_IQAMAH_WAIT_MIN:
        raise InputError(
            _(
                "{minutes} is outside 0..{longest_iqamah_wait_min} minutes after the adhan. For a fixed "
                "time, write it as 19:30.",
                minutes=minutes,
                longest_iqamah_wait_min=LONGEST_IQAMAH_WAIT_MIN,
            )
        )
    return minutes


def _one_margin_for_all(value: object) -> object:
    return value if isinstance(value, Mapping | list) else checked_margins(parse_integer(str(value)))


def _section(name: str, types: Mapping[str, Any]) -> Any:
    """Return a class of section with one optional key for each of `types`."""
    keys: dict[str, Any] = {key: (kind | None, None) for key, kind in types.items()}
    return create_model(name, __base__=Section, **keys)


def _minutes_section(name: str, checks: Mapping[str, Callable[[object], int]]) -> Any:
    return _section(name, {key: Annotated[Integer, AfterValidator(check)] for key, check in checks.items()})


_SCALARS: dict[type, Any] = {str: Annotated[str, parsed(str)], bool: Flag, int: Integer, float: Number}
# Minutes by name are sections of their own, so that a mistake is reported at its own line.
_MINUTES = {
    "margins": Annotated[_minutes_section("Margins", MARGIN_CHECKS), BeforeValidator(_one_margin_for_all)],
    "adjustments": _minutes_section("Adjustments", ADJUSTMENT_CHECKS),
}


def _type_of(setting: Setting) -> Any:
    if setting.key in _MINUTES:
        return _MINUTES[setting.key]
    return Annotated[_SCALARS[setting.kind], AfterValidator(lambda value: setting.check(value))]


_IqamahTimes = _section("IqamahTimes", dict.fromkeys(PRAYERS, Annotated[Any, parsed(_parse_iqamah)]))
_Settings = _section("Settings", {setting.key: _type_of(setting) for setting in SETTINGS})


def _iqamah_rules(times: Section | None, days: Literal["all", "ramadan", "friday"]) -> Iterator[IqamahRule]:
    for prayer in PRAYERS:
        if times is not None and (when := getattr(times, prayer)) is not None:
            yield IqamahRule(prayer, when, days)


class _IqamahSection(_IqamahTimes):  # type: ignore[misc, valid-type]
    ramadan: _IqamahTimes | None = None  # type: ignore[valid-type]
    friday: _IqamahTimes | None = None  # type: ignore[valid-type]

    def resolve(self) -> tuple[IqamahRule, ...]:
        """Return the rules in order: where two apply to a day, the later one holds."""
        return (
            *_iqamah_rules(self, "all"),
            *_iqamah_rules(self.ramadan, "ramadan"),
            *_iqamah_rules(self.friday, "friday"),
        )


class PrayerSection(_Settings):  # type: ignore[misc, valid-type]
    iqamah: _IqamahSection | None = None
    night: Flag | None = None
    istiwa: Flag | None = None
    district_corrections: Flag | None = None

    def resolve(self, inherited: PrayerSettings) -> PrayerSettings:
        """Return the inherited settings with this section's changes."""
        if self.isha_altitude is not None and self.isha_after_maghrib is not None:
            raise KeyedError(
                _("Isha already has `isha_altitude`. Keep one of the two."), "isha_after_maghrib"
            )
        given = self.model_dump(exclude_none=True, exclude={"iqamah"})
        settings = changed_settings(inherited, **{each.field: given.get(each.key) for each in SETTINGS})
        settings = replace(settings, **{key: given[key] for key in _EXTRAS if key in given})
        return settings if self.iqamah is None else replace(settings, iqamah=self.iqamah.resolve())
