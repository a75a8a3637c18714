"""Prayer times, and the methods that define them."""

import datetime as dt
import math
import warnings
from collections.abc import Mapping
from dataclasses import dataclass, fields, replace
from typing import Any

from almanak.errors import InputError
from almanak.falak.hijri.calendar import CalendarSettings, HijriCalendar, open_calendar
from almanak.falak.hijri_month import RAMADAN
from almanak.falak.hilal.criteria import UMM_AL_QURA
from almanak.falak.prayer.agreement import AGREEMENT
from almanak.falak.prayer.marks import Mark
from almanak.falak.prayer.methods import METHODS, Method
from almanak.falak.prayer.rules import PrayerMarkaz, Rules, rules_for
from almanak.falak.prayer.schedule import InRamadan, Schedule, schedule
from almanak.falak.prayer.settings import PrayerSettings
from almanak.falak.prayer.solar import Station
from almanak.falak.prayer.times import TIMES
from almanak.lookup.days import require_in_order
from almanak.lookup.prayer_settings import changed_settings
from almanak.messages import _
from almanak.places.gazetteer import find_place, regencies
from almanak.places.markaz import kemenag_markaz
from almanak.places.place import Place
from almanak.places.points import as_place
from almanak.places.regency import in_regency, neighbours_in_doubt, other_regency_doubt, with_regency
from almanak.sky.ephemeris import open_sky


@dataclass(frozen=True)
class PrayerDay:
    """These are a local date's times. An Isha after midnight stays here, and carries the next date."""

    date: dt.date
    imsak: dt.datetime | None
    fajr: dt.datetime | None
    sunrise: dt.datetime | None
    duha: dt.datetime | None
    dhuhr: dt.datetime | None
    asr: dt.datetime | None
    maghrib: dt.datetime | None
    isha: dt.datetime | None
    method: str
    marks: Mapping[str, str]
    """A substituted time is marked with the name of its rule, and a missing one with the reason."""


@dataclass(frozen=True)
class PrayerMethod:
    """A method's altitudes are of the geocentric Sun's centre, and already allow for refraction."""

    name: str
    authority: str
    fajr_altitude_deg: float
    isha_altitude_deg: float | None
    isha_after_maghrib_min: int | None
    isha_after_maghrib_ramadan_min: int | None
    horizon_deg: float
    duha_altitude_deg: float
    asr_shadow_ratio: int
    imsak_before_fajr_min: int
    margins_min: Mapping[str, int]
    rounding: str
    sunrise_rounding: str
    sun_at: str
    dip: str
    highlands: bool
    markaz: bool = False
    dhuhr_after_transit_s: int = 0
    maghrib_ramadan_min: int = 0
    agreement_percent: float | None = None
    """The method reproduces this share of an official timetable's minutes. None means it is unchecked."""


def prayer_times(
    place: Place | str,
    first: dt.date,
    last: dt.date | None = None,
    *,
    method: str = "kemenag",
    exact: bool = False,
    asr: str = "standard",
    high_latitude: str = "angle-if-missing",
    polar: str = "none",
    dip: bool | None = None,
    fajr_altitude_deg: float | None = None,
    isha_altitude_deg: float | None = None,
    horizon_deg: float | None = None,
    rounding: str | None = None,
    margins_min: int | Mapping[str, int] | None = None,
    markaz: str = "official",
    regency: str | None = None,
) -> list[PrayerDay]:
    """Return the times of the local dates `first` to `last`. `exact` leaves out margins and rounding.

    An argument that is None leaves the method's own figure. `margins_min` is one number for every time,
    which sunrise subtracts, or minutes by name, such as `{"dhuhr": 4}`. With `kemenag`, a regency's times are
    those of Kemenag's reference point for it, unless `markaz` is `"seat"`. With `"regency"`, any place has
    the times of the regency that it lies in.

    Coordinates take the highland angles of `regency`, or else of the nearest village's regency. A doubt about
    that is a `UserWarning`.
    """
    place = as_place(place)
    if regency is not None:
        if place.regency_code:
            raise InputError(
                _("{name} already has its regency. Give `regency` only with coordinates.", name=place.name)
            )
        place = in_regency(place, find_place(regency))
    place = with_regency(place)
    settings = changed_settings(
        PrayerSettings(),
        method=method,
        asr=asr,
        high_latitude=high_latitude,
        polar=polar,
        dip=dip,
        fajr_altitude_deg=fajr_altitude_deg,
        isha_altitude_deg=isha_altitude_deg,
        horizon_deg=horizon_deg,
        rounding=rounding,
        margins_min=margins_min,
        markaz=markaz,
    )
    if doubt := regency_warning(place, settings):
        warnings.warn(f"{place.name}: {doubt}", stacklevel=2)
    return list_days(look_up_schedule(place, settings, first, last or first), exact)


def prayer_methods() -> list[PrayerMethod]:
    """Return every method that `prayer_times` knows."""
    return [public_method(method) for method in METHODS.values()]


def public_method(method: Method) -> PrayerMethod:
    shared = (field.name for field in fields(PrayerMethod) if hasattr(method, field.name))
    figures: dict[str, Any] = {name: getattr(method, name) for name in shared}
    figures["margins_min"] = method.margins_min.by_name()
    agreement = AGREEMENT.get(method.name)
    return PrayerMethod(**figures, agreement_percent=agreement.equal_percent if agreement else None)


def station_of(place: Place, rules: Rules) -> Station:
    point = rules.markaz or place
    return Station(point.latitude_deg, point.longitude_deg, place.clock)


def followed_regency(place: Place, settings: PrayerSettings) -> Place | None:
    """Return the regency whose timetable a place follows, or None if the place has its own."""
    if settings.markaz != "regency":
        return None
    if (regency := regencies().get(place.regency_code or "")) is None:
        raise InputError(
            _(
                "{name} lies in no known regency, so it cannot follow a regency's timetable. Name its "
                "`regency`, or give it `markaz: official` for the times of its own coordinates.",
                name=place.name,
            ).coded("no-regency-to-follow")
        )
    return None if place == regency else regency


def rules_of(place: Place, settings: PrayerSettings) -> Rules:
    if regency := followed_regency(place, settings):
        rules = rules_of(regency, settings)
        seat = PrayerMarkaz(regency.latitude_deg, regency.longitude_deg, official=False)
        return replace(rules, markaz=rules.markaz or seat, followed_regency=regency.name)
    return rules_for(
        settings,
        place.latitude_deg,
        place.timezone,
        place.regency_code,
        place.elevation_m,
        kemenag_markaz(place),
    )


def regency_warning(place: Place, settings: PrayerSettings, setting: str = "`regency`") -> str | None:
    """Return a warning if a stated regency is clearly wrong, or if the times depend on a doubtful one."""
    if place.near_district is None:
        return other_regency_doubt(place, setting)
    for other in neighbours_in_doubt(place):
        theirs, ours = rules_of(in_regency(place, other), settings), rules_of(place, settings)
        if (theirs.method, theirs.markaz) != (ours.method, ours.markaz):
            return _(
                "this point is near the border of {regency} and {name}, whose prayer times differ by some "
                "minutes. It is taken to be in {regency}. Give {setting} to be sure.",
                setting=setting,
                regency=place.regency,
                name=other.name,
            ).coded("near-border")
    return None


def ramadan_of(calendar: HijriCalendar) -> InRamadan:
    return lambda day: calendar.month_of(day).month == RAMADAN


def place_schedule(
    calendar: HijriCalendar, place: Place, settings: PrayerSettings, first: dt.date, last: dt.date
) -> Schedule:
    rules = rules_of(place, settings)
    return schedule(calendar.sky, station_of(place, rules), rules, first, last, ramadan_of(calendar))


def look_up_schedule(place: Place, settings: PrayerSettings, first: dt.date, last: dt.date) -> Schedule:
    """Check a look-up and work out its times. It has no site's calendar, so Ramadan is Umm al-Qura's."""
    sky = open_sky()
    first, last = (dt.date(day.year, day.month, day.day) for day in (first, last))
    sky.require_year(first.year)
    sky.require_year(last.year)
    require_in_order(first, last)
    if settings.dip and rules_of(place, settings).elevation_m is None:
        raise InputError(
            _("the dip needs the elevation of {name}. Give it, or leave the dip out.", name=place.name)
        )
    return place_schedule(open_calendar(sky, CalendarSettings(UMM_AL_QURA)), place, settings, first, last)


def list_days(times: Schedule, exact: bool = False) -> list[PrayerDay]:
    instants_s = (times.exact_s if exact else times.time_s).T.tolist()
    days = []
    for day, row_s, marks in zip(times.days, instants_s, times.marks.T.tolist(), strict=True):
        instants = (None if math.isnan(time_s) else times.clock.datetime(time_s) for time_s in row_s)
        days.append(
            PrayerDay(
                day,
                **dict(zip(TIMES, instants, strict=True)),
                method=times.rules.method.name,
                marks=named_marks(marks),
            )
        )
    return days


def named_marks(marks: list[int]) -> dict[str, str]:
    return {name: Mark(mark).word for name, mark in zip(TIMES, marks, strict=True) if mark}
