"""A place's times for a run of local dates: exact, and as a timetable prints them."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from datetime import date, timedelta
from functools import cached_property, lru_cache

import numpy as np
from numpy.typing import NDArray

from almanak.falak.clock import Clock, day_number, days_from
from almanak.falak.prayer.marks import Mark
from almanak.falak.prayer.methods import Method
from almanak.falak.prayer.rules import Rules
from almanak.falak.prayer.solar import Station, altitudes_deg, solar_times
from almanak.falak.prayer.substitutes import Marks, bound_twilight, fill_polar_days
from almanak.falak.prayer.times import ANCHOR_ROWS, ASR, DAY_TIMES, DHUHR, ISHA, MAGHRIB, ROWS
from almanak.sky.angles import Floats
from almanak.sky.ephemeris import Sky
from almanak.sky.position import Observer
from almanak.sky.units import DAY_S

InRamadan = Callable[[date], bool]
"""Such a function says whether a date is in Ramadan."""

ROUND: dict[str, Callable[[Floats], Floats]] = {
    "up": np.ceil,
    "down": np.floor,
    "nearest": lambda minutes: np.floor(minutes + 0.5),
}
_DEADLINE_ROWS = [row for row, time in enumerate(DAY_TIMES) if time.deadline]
_LIMIT_ROWS = {ROWS[time.name]: ROWS[time.never_crosses] for time in DAY_TIMES if time.never_crosses}
_EARLIER_ROWS, _LATER_ROWS = np.sort(list(_LIMIT_ROWS.items())).T


@dataclass(frozen=True, eq=False)
class Schedule:
    """Each array of a place's times has a row for each time and a column for each date. NaN is no time."""

    first: date
    last: date
    clock: Clock
    rules: Rules
    exact_s: Floats
    """This holds the instants without margins, rounding or adjustments."""
    time_s: Floats
    """This holds the instants that a timetable prints."""
    marks: Marks
    near_ramadan: NDArray[np.bool_] | None = None
    """Maghrib has its Ramadan margin on these dates. This is None if the method has no such margin."""

    @cached_property
    def days(self) -> list[date]:
        return days_from(self.first, self.last)

    @cached_property
    def midnight_s(self) -> Floats:
        """Return each date's 00:00 as a reading of the clock, to compare with `Clock.wall_s`."""
        return np.arange(day_number(self.first), day_number(self.last) + 1, dtype=np.float64) * DAY_S

    def clock_s(self, time_s: Floats) -> Floats:
        """Return what the clocks read, from 00:00 of each column's date, so that it may pass 24 h."""
        return self.clock.wall_s(time_s) - self.midnight_s

    @cached_property
    def printed_s(self) -> Floats:
        """Return what the clocks read at the printed times, as `clock_s` gives it."""
        return self.clock_s(self.time_s)

    @cached_property
    def day_shift(self) -> NDArray[np.int64]:
        """Return 1 for each printed time that falls on the next date, −1 on the one before, and else 0."""
        return np.nan_to_num(self.printed_s // DAY_S).astype(np.int64)

    def between(self, first: date, last: date) -> "Schedule":
        columns = slice((first - self.first).days, (last - self.first).days + 1)
        return replace(
            self,
            first=first,
            last=last,
            exact_s=self.exact_s[:, columns],
            time_s=self.time_s[:, columns],
            marks=self.marks[:, columns],
            near_ramadan=None if self.near_ramadan is None else self.near_ramadan[columns],
        )


def schedule(
    sky: Sky, station: Station, rules: Rules, first: date, last: date, in_ramadan: InRamadan | None = None
) -> Schedule:
    """Work out the times of the dates `first` to `last`. Only some methods need `in_ramadan`."""
    method = rules.method
    solar_days = solar_days_of(station, first, last)
    # A day more at each end, for the nights.
    days = range(int(solar_days[0]) - 1, int(solar_days[-1]) + 2)
    columns = solar_days - days.start
    exact_s = solar_times(sky, station, method, days)
    marks = np.zeros(exact_s.shape, dtype=np.uint8)
    fill_polar_days(sky, station, rules, days, exact_s, marks)
    if method.isha_after_maghrib_min is not None:
        exact_s[ISHA, columns] = exact_s[MAGHRIB, columns] + _isha_wait_s(method, first, last, in_ramadan)
        marks[ISHA] = marks[MAGHRIB]
    bound_twilight(rules, exact_s, marks)
    exact_s, marks = exact_s.take(columns, axis=1), marks.take(columns, axis=1)
    for row, anchor in ANCHOR_ROWS.items():
        exact_s[row] = exact_s[anchor] + 60 * method.offset_min(row, anchor)
    if np.isnan(exact_s).any():
        _mark_missing(sky, station, method, exact_s, marks)
    for row, anchor in ANCHOR_ROWS.items():
        marks[row] = marks[anchor]
    # A country that crosses the date line leaves a date out, as Samoa did 30 December 2011.
    _, odd_s, skipped = _clock_noons(station.clock, first, last)
    for column in skipped:
        exact_s[:, column], marks[:, column] = np.nan, Mark.NO_SUCH_DATE
    near_ramadan = _near_ramadan(method, first, last, in_ramadan) if method.maghrib_ramadan_min else None
    time_s = _as_printed(rules, exact_s, odd_s, near_ramadan)
    return Schedule(first, last, station.clock, rules, exact_s, time_s, marks, near_ramadan)


def solar_days_of(station: Station, first: date, last: date) -> NDArray[np.int64]:
    """Return, for each date, the solar day whose noon falls on it."""
    noon = _clock_noons(station.clock, first, last)[0]
    return np.rint(noon + (station.longitude_deg / 360 - 0.5)).astype(np.int64)


@lru_cache(maxsize=32)
def _clock_noons(clock: Clock, first: date, last: date) -> tuple[Floats, Floats | None, list[int]]:
    """Return each date's 12:00 in days of UTC, its odd seconds, and the columns that the zone left out.

    Odd seconds are what an old mean time's offset has beyond whole minutes. They are None if no date has any.
    """
    wall_s = (np.arange(day_number(first), day_number(last) + 1) + 0.5) * DAY_S
    offset_s = clock.offset_s(wall_s - clock.offset_s(wall_s))
    skipped = np.flatnonzero(np.abs(clock.offset_s(wall_s - offset_s) - offset_s) > DAY_S / 2)
    odd_s = offset_s % 60
    return (wall_s - offset_s) / DAY_S, odd_s if odd_s.any() else None, skipped.tolist()


def _isha_wait_s(method: Method, first: date, last: date, in_ramadan: InRamadan | None) -> Floats:
    usual_min, ramadan_min = method.isha_after_maghrib_min or 0, method.isha_after_maghrib_ramadan_min
    if ramadan_min is None:
        return np.array(60.0 * usual_min)
    return 60.0 * np.where(_ramadan_days(method, first, last, in_ramadan), ramadan_min, usual_min)


def _ramadan_days(method: Method, first: date, last: date, in_ramadan: InRamadan | None) -> NDArray[np.bool_]:
    if in_ramadan is None:
        raise TypeError(f"the method {method.name} needs to know the days of Ramadan")
    return np.array([in_ramadan(day) for day in days_from(first, last)])


def _near_ramadan(method: Method, first: date, last: date, in_ramadan: InRamadan | None) -> NDArray[np.bool_]:
    """Return, for each date, whether it is in Ramadan or next to it."""
    fasting = _ramadan_days(method, first - timedelta(1), last + timedelta(1), in_ramadan)
    return fasting[:-2] | fasting[2:]


def _mark_missing(sky: Sky, station: Station, method: Method, exact_s: Floats, marks: Marks) -> None:
    observer = Observer(station.latitude_deg, station.longitude_deg)
    noon_deg = sky.sun(exact_s[DHUHR]).geocentric(observer).altitude_deg
    for row, altitude_deg in (altitudes_deg(method) | {ASR: 0.0}).items():
        needed_deg = method.horizon_deg if np.isnan(altitude_deg) else altitude_deg
        reason = np.where(noon_deg < needed_deg, Mark.SUN_STAYS_BELOW, Mark.SUN_STAYS_ABOVE)
        marks[row] = np.where(np.isnan(exact_s[row]), reason, marks[row])


def _as_printed(
    rules: Rules, exact_s: Floats, odd_s: Floats | None, near_ramadan: NDArray[np.bool_] | None
) -> Floats:
    method = rules.method
    exact_min = (exact_s if odd_s is None else exact_s + odd_s) / 60
    if method.dhuhr_after_transit_s:
        exact_min[DHUHR] += method.dhuhr_after_transit_s / 60
    minutes = ROUND[method.rounding](exact_min)
    for row in _DEADLINE_ROWS:
        minutes[row] = ROUND[method.sunrise_rounding](exact_min[row])
    minutes += np.array(method.margins_min, dtype=np.float64)[:, None]
    if near_ramadan is not None:
        minutes[MAGHRIB] += method.maghrib_ramadan_min * near_ramadan
    # Near the poles two times can be closer than their margins, which must not change their order.
    if (minutes.take(_LATER_ROWS, axis=0) < minutes.take(_EARLIER_ROWS, axis=0)).any():
        for row, limit in _LIMIT_ROWS.items():
            crossed = minutes[row] > minutes[limit] if row < limit else minutes[row] < minutes[limit]
            minutes[row] = np.where(crossed, minutes[limit], minutes[row])
    for row, anchor in ANCHOR_ROWS.items():
        minutes[row] = minutes[anchor] + (rules.adjustments_min[anchor] + method.offset_min(row, anchor))
    if any(rules.adjustments_min):
        minutes += np.array(rules.adjustments_min)[:, None]
    minutes *= 60
    return minutes if odd_s is None else minutes - odd_s
