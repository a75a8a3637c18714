"""What stands in for a time that the Sun does not give, far from the equator. Arrays change in place."""

from dataclasses import replace
from math import copysign, floor

import numpy as np
from numpy.typing import NDArray

from almanak.falak.prayer.marks import Mark
from almanak.falak.prayer.rules import Rules
from almanak.falak.prayer.solar import Station, solar_times
from almanak.falak.prayer.times import ASR, DHUHR, FAJR, ISHA, MAGHRIB, SUNRISE
from almanak.sky.angles import Floats
from almanak.sky.ephemeris import Sky

Marks = NDArray[np.uint8]

POLAR_CIRCLE_DEG = 66.5
# The polar day lasts half a year at most, so its nearer end is never further away.
FURTHEST_DAYS = 100
# On the last day before the polar night Asr falls on Dhuhr, so that day is no model for the others.
SHORTEST_DHUHR_S = 1800
_DAYLIGHT = slice(SUNRISE, MAGHRIB + 1)


def fill_polar_days(
    sky: Sky, station: Station, rules: Rules, days: range, times_s: Floats, marks: Marks
) -> None:
    """On a day with no sunrise, Asr or sunset, take the missing times from the nearest that has all three."""
    if rules.polar == "none" or not (polar := _is_polar(times_s)).any():
        return
    borrow = _at_nearest_latitude if rules.polar == "nearest-latitude" else _on_nearest_day
    borrowed_s = borrow(sky, station, rules, days, times_s)
    taken = polar & np.isnan(times_s) & ~np.isnan(borrowed_s)
    # A day's own times are kept, unless they would fall out of order among the borrowed ones.
    daylight_s = np.where(taken, borrowed_s, times_s)[_DAYLIGHT]
    taken[_DAYLIGHT] |= (daylight_s < np.fmax.accumulate(daylight_s)).any(axis=0) & ~np.isnan(daylight_s)
    taken[DHUHR] = False
    taken[FAJR] |= taken[SUNRISE] & (times_s[FAJR] > borrowed_s[SUNRISE])
    taken[ISHA] |= taken[MAGHRIB] & (times_s[ISHA] < borrowed_s[MAGHRIB])
    times_s[taken] = borrowed_s[taken]
    marks[taken & ~np.isnan(times_s)] = Mark.of_rule(rules.polar)


def bound_twilight(rules: Rules, times_s: Floats, marks: Marks) -> None:
    """Keep Fajr and Isha within a share of the night. The first and last day only lend their nights."""
    if rules.high_latitude == "none":
        return
    if rules.high_latitude == "angle-if-missing" and _has_twilight(rules, times_s):
        return
    night_s = np.maximum(times_s[SUNRISE, 1:] - times_s[MAGHRIB, :-1], 0)
    for row, columns, horizon, side, altitude_deg in (
        (FAJR, slice(1, None), SUNRISE, -1, rules.method.fajr_altitude_deg),
        (ISHA, slice(None, -1), MAGHRIB, 1, rules.method.isha_altitude_deg),
    ):
        # An Isha that is a fixed time after Maghrib has no angle, and is only kept out of the morning.
        rule = "middle" if altitude_deg is None else rules.high_latitude.removesuffix("-if-missing")
        share = {"middle": 1 / 2, "seventh": 1 / 7, "angle": -(altitude_deg or 0) / 60}[rule]
        longest_s = night_s * share
        twilight_s = side * (times_s[row, columns] - times_s[horizon, columns])
        only_missing = rule == "angle" and rules.high_latitude == "angle-if-missing"
        within = twilight_s <= (np.inf if only_missing else longest_s)
        if not within.all():
            bounded = ~within & ~np.isnan(longest_s)
            times_s[row, columns][bounded] = (times_s[horizon, columns] + side * longest_s)[bounded]
            marks[row, columns][bounded] = Mark.of_rule(rule)


def _has_twilight(rules: Rules, times_s: Floats) -> bool:
    return rules.method.isha_altitude_deg is not None and not np.isnan(times_s[FAJR] + times_s[ISHA]).any()


def _is_polar(times_s: Floats) -> NDArray[np.bool_]:
    return np.asarray(np.isnan(times_s[SUNRISE] + times_s[ASR] + times_s[MAGHRIB]))


def _at_nearest_latitude(sky: Sky, station: Station, rules: Rules, days: range, times_s: Floats) -> Floats:
    """Return the times at the last whole degree that has a sunrise and a sunset all year."""
    limit_deg = floor(POLAR_CIRCLE_DEG + rules.method.horizon_deg)
    there = replace(station, latitude_deg=copysign(limit_deg, station.latitude_deg))
    return solar_times(sky, there, rules.method, days)


def _on_nearest_day(sky: Sky, station: Station, rules: Rules, days: range, times_s: Floats) -> Floats:
    """Return the nearest ordinary day's times, each at its own distance from Dhuhr.

    Of two days equally near, the earlier is taken.
    """
    wider = range(days.start - FURTHEST_DAYS, days.stop + FURTHEST_DAYS)
    around_s = solar_times(sky, station, rules.method, wider)
    ordinary = np.flatnonzero(~_is_polar(around_s) & (around_s[ASR] - around_s[DHUHR] >= SHORTEST_DHUHR_S))
    if not ordinary.size:
        return np.full_like(times_s, np.nan)
    own = np.arange(len(days)) + FURTHEST_DAYS
    nearest = ordinary[np.searchsorted((ordinary[1:] + ordinary[:-1]) / 2, own)]
    borrowed_s = around_s[:, nearest] - around_s[DHUHR, nearest] + times_s[DHUHR]
    return np.where(np.abs(nearest - own) <= FURTHEST_DAYS, borrowed_s, np.nan)
