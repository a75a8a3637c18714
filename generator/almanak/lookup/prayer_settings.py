"""The prayer settings that a user may give, as one table.

The configuration's keys, the commands' options and the arguments of `prayer_times` are all read through it.
"""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, replace
from functools import partial
from numbers import Integral
from typing import Any, get_args

from almanak.errors import InputError
from almanak.falak.prayer.methods import METHODS, Rounding
from almanak.falak.prayer.settings import Asr, HighLatitude, MarkazChoice, Polar, PrayerSettings
from almanak.falak.prayer.times import DAY_TIMES, TIMES, Minutes
from almanak.messages import _, prefixed
from almanak.parsing.names import parse_name
from almanak.parsing.numbers import require_within

LARGEST_MARGIN_MIN = 30
LARGEST_ADJUSTMENT_MIN = 60


@dataclass(frozen=True)
class Setting:
    field: str
    """This is the setting's name in `PrayerSettings`, and in `prayer_times` if that takes it."""
    key: str
    """This is the setting's name under `prayer:` in the configuration and, with hyphens, as an option."""
    kind: type
    check: Callable[[Any], Any]
    """The check returns the value in its standard form, or raises `InputError`."""
    help: str = ""
    """This is the option's help. A setting without any is for the configuration alone."""


def _below_horizon(lowest_deg: int, highest_deg: int, altitude_deg: float) -> float:
    if lowest_deg <= altitude_deg <= highest_deg:
        return altitude_deg
    if lowest_deg <= -altitude_deg <= highest_deg:
        raise InputError(
            _(
                "the Sun is below the horizon then, so write {altitude_deg}.",
                altitude_deg=f"{-altitude_deg:g}",
            )
        )
    raise InputError(
        _(
            "{altitude_deg} is outside {lowest_deg}..{highest_deg}. Give the Sun's altitude in degrees.",
            altitude_deg=f"{altitude_deg:g}",
            lowest_deg=lowest_deg,
            highest_deg=highest_deg,
        )
    )


def _name_among(kind: str, names: Collection[str]) -> Callable[[str], str]:
    return lambda text: parse_name(kind, text, names)


def _whole_minutes(lowest: int, highest: int, minutes: object) -> int:
    if isinstance(minutes, bool) or not isinstance(minutes, Integral):
        raise InputError(
            _("{minutes} is not a whole number of minutes. Give one such as 2.", minutes=repr(minutes))
        )
    return int(require_within(lowest, highest, int(minutes)))


_MARGIN_SIGNS = {time.name: -1 if time.deadline else 1 for time in DAY_TIMES if not time.anchor}
MARGIN_CHECKS = {
    name: partial(_whole_minutes, *sorted((0, sign * LARGEST_MARGIN_MIN)))
    for name, sign in _MARGIN_SIGNS.items()
}
"""Each time that has a margin has a check. A time that is counted from another shares that one's margin."""
ADJUSTMENT_CHECKS = dict.fromkeys(
    TIMES, partial(_whole_minutes, -LARGEST_ADJUSTMENT_MIN, LARGEST_ADJUSTMENT_MIN)
)


def _checked_by_name(
    checks: Mapping[str, Callable[[object], int]], given: Mapping[str, int]
) -> dict[str, int]:
    checked = {}
    for text, minutes in given.items():
        name = parse_name(_("time"), str(text), checks)
        try:
            checked[name] = checks[name](minutes)
        except InputError as error:
            raise InputError(prefixed(name, error)) from None
    return checked


def checked_margins(given: int | Mapping[str, int]) -> dict[str, int]:
    """Return margins by the time's name. One number is every time's margin, and sunrise subtracts it."""
    if isinstance(given, Mapping):
        return _checked_by_name(MARGIN_CHECKS, given)
    minutes = _whole_minutes(0, LARGEST_MARGIN_MIN, given)
    return {name: sign * minutes for name, sign in _MARGIN_SIGNS.items()}


# fmt: off
SETTINGS = (
    Setting("method", "method", str, _name_among(_("prayer method"), METHODS), _("See `almanak methods`.")),
    Setting("asr", "asr", str, _name_among(_("Asr rule"), get_args(Asr)), _("standard or hanafi.")),
    Setting("high_latitude", "high_latitude", str,
            _name_among(_("high-latitude rule"), get_args(HighLatitude)),
            _("For Fajr and Isha in short nights: angle-if-missing, middle, seventh, angle or none.")),
    Setting("polar", "polar", str, _name_among(_("polar rule"), get_args(Polar)),
            _("Where the Sun does not rise or set: nearest-latitude, nearest-day or none.")),
    Setting("dip", "dip", bool, bool, _("Allow for the elevation.  [default: as the method]")),
    Setting("highlands", "highlands", bool, bool),
    Setting("markaz", "markaz", str, _name_among(_("markaz"), get_args(MarkazChoice)),
            _("A regency's point with kemenag: official or seat. regency gives a pin its regency's times.")),
    Setting("fajr_altitude_deg", "fajr_altitude", float, partial(_below_horizon, -25, -9),
            _("Your own, such as -18.")),
    Setting("isha_altitude_deg", "isha_altitude", float, partial(_below_horizon, -25, -9),
            _("Your own, such as -17.")),
    Setting("horizon_deg", "horizon_altitude", float, partial(_below_horizon, -5, 0),
            _("Your own for sunrise and Maghrib, such as -1.")),
    Setting("duha_altitude_deg", "duha_altitude", float, partial(require_within, 1, 20)),
    Setting("isha_after_maghrib_min", "isha_after_maghrib", int, partial(require_within, 30, 180)),
    Setting("imsak_before_fajr_min", "imsak_before_fajr", int, partial(require_within, 0, 60)),
    Setting("rounding", "rounding", str, _name_among(_("rounding"), get_args(Rounding)),
            _("up (but sunrise down), nearest or down.  [default: as the method]")),
    Setting("margins_min", "margins", Minutes, checked_margins,
            _("Your own ihtiyat: 2 for all (sunrise subtracts it), or by name as dhuhr=4,sunrise=-2.")),
    Setting("adjustments_min", "adjustments", Minutes, partial(_checked_by_name, ADJUSTMENT_CHECKS)),
)
# fmt: on
_CHECKS = {setting.field: setting.check for setting in SETTINGS}


def changed_settings(inherited: PrayerSettings, **given: Any) -> PrayerSettings:
    """Check each given field and put it in place of the inherited one. None changes nothing.

    Minutes are replaced time by time. Naming another method drops the changes that were made to the old one.
    """
    changes = {field: _CHECKS[field](value) for field, value in given.items() if value is not None}
    base, method = inherited, changes.get("method", inherited.method)
    if method != inherited.method:
        base = PrayerSettings(
            asr=base.asr,
            high_latitude=base.high_latitude,
            polar=base.polar,
            iqamah=base.iqamah,
            night=base.night,
            istiwa=base.istiwa,
            district_corrections=base.district_corrections,
        )
    if "isha_altitude_deg" in changes or "isha_after_maghrib_min" in changes:
        base = replace(base, isha_altitude_deg=None, isha_after_maghrib_min=None)
    if "margins_min" in changes:
        margins = base.margins_min or METHODS[method].margins_min
        changes["margins_min"] = margins.changed(changes["margins_min"])
    if "adjustments_min" in changes:
        changes["adjustments_min"] = base.adjustments_min.changed(changes["adjustments_min"])
    return replace(base, **changes)
