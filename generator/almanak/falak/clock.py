"""Civil time in one zone, for arrays of instants."""

import re
from bisect import bisect_left, bisect_right
from dataclasses import dataclass
from datetime import UTC, date, datetime, time, timedelta, timezone, tzinfo
from functools import cache, lru_cache
from importlib.resources import files
from itertools import groupby
from operator import itemgetter
from typing import NamedTuple
from zoneinfo import ZoneInfo

import numpy as np

from almanak.errors import InputError
from almanak.messages import _
from almanak.sky.angles import Floats, Numbers, floats
from almanak.sky.units import DAY_S

EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
_FIXED_ZONE = re.compile(r"UTC([+-])(0\d|1[0-4]):([0-5]\d)")
_MILLISECOND = timedelta(milliseconds=1)
_SPAN_S = 256 * DAY_S
_SINCE = itemgetter(0)


def day_number(day: date) -> int:
    """Return the number of days since 1970-01-01."""
    return day.toordinal() - EPOCH.toordinal()


def date_of(number: int) -> date:
    """Return the date that is `number` days after 1970-01-01."""
    return date.fromordinal(EPOCH.toordinal() + number)


def days_from(first: date, last: date) -> list[date]:
    """Return every date from `first` to `last`, both included."""
    return [date.fromordinal(ordinal) for ordinal in range(first.toordinal(), last.toordinal() + 1)]


@dataclass(frozen=True)
class Clock:
    """A clock follows a zone: an IANA name such as `Asia/Jakarta`, or a fixed `UTC+05:30`."""

    zone: str

    @property
    def tzinfo(self) -> tzinfo:
        return _load_zone(self.zone)

    def offset_s(self, time_s: Numbers) -> Floats:
        """Return how far the clocks are ahead of UTC at each instant."""
        instants = floats(time_s)
        first_s = np.fmin.reduce(instants, axis=None, initial=np.inf)
        last_s = np.fmax.reduce(instants, axis=None, initial=-np.inf)
        if first_s > last_s:
            return np.zeros_like(instants)
        since_s, offsets_s = _changes(self.zone, int(first_s // _SPAN_S), int(last_s // _SPAN_S))
        if len(offsets_s) == 1:
            return np.full(instants.shape, offsets_s[0])
        return floats(offsets_s[since_s.searchsorted(instants, side="right") - 1])

    def wall_s(self, time_s: Numbers) -> Floats:
        """Return the clocks' reading: `// DAY_S` is the local day's number, and `% DAY_S` the time of day."""
        return floats(time_s) + self.offset_s(time_s)

    def _period(self, time_ms: int) -> "_Period":
        periods = _periods(self.zone, time_ms // (1000 * _SPAN_S))
        return periods[bisect_right(periods, time_ms // 1000, key=_SINCE) - 1]

    def datetime(self, time_s: float) -> datetime:
        """Return the instant to the millisecond, with the UTC offset then in force."""
        time_ms = round(time_s * 1000)
        return self._period(time_ms).epoch + _MILLISECOND * time_ms

    def instant_s(self, day: date, at: time = time()) -> float:
        """Return the instant at which the clocks read `at` on `day`; by default, the start of the day.

        If the clocks are put back and show that reading twice, this is the first time.
        """
        return (datetime.combine(day, at, self.tzinfo) - EPOCH).total_seconds()

    def abbreviation(self, time_s: float) -> str:
        """Return the zone's short name at an instant, such as `WIB`, or `UTC+05:45` if it has no letters."""
        return self._period(round(time_s * 1000)).abbreviation


class _Period(NamedTuple):
    """During a period a zone keeps one offset and one name."""

    since_s: int
    offset_s: float
    epoch: datetime
    """This is the start of 1970 in UTC, on a clock that is fixed at that offset."""
    abbreviation: str


@cache
def zone_names() -> tuple[str, ...]:
    return tuple((files("tzdata") / "zones").read_text(encoding="utf-8").split())


@cache
def _load_zone(name: str) -> tzinfo:
    if fixed := _FIXED_ZONE.fullmatch(name):
        offset = timedelta(hours=int(fixed[2]), minutes=int(fixed[3]))
        return timezone(-offset if fixed[1] == "-" else offset)
    if name not in zone_names():
        raise InputError(
            _('unknown time zone "{name}". Use a name such as Asia/Jakarta, or UTC+07:00.', name=name)
        )
    # Always the tzdata package, never the system's copy, so that every machine prints the same times.
    with (files("tzdata") / "zoneinfo" / name).open("rb") as file:
        return ZoneInfo.from_file(file, key=name)


@lru_cache(maxsize=256)
def _changes(zone: str, first_span: int, last_span: int) -> tuple[Floats, Floats]:
    """Return the instants from which each offset holds during some spans, and those offsets."""
    changes = (each[:2] for span in range(first_span, last_span + 1) for each in _periods(zone, span))
    since_s, offsets_s = np.array([next(same) for _offset, same in groupby(changes, itemgetter(1))]).T
    return since_s, offsets_s


@lru_cache(maxsize=4096)
def _periods(zone: str, span: int) -> tuple[_Period, ...]:
    """Return the periods that make up a span."""
    rules = _load_zone(zone)

    def rule_at(time_s: int) -> tuple[timedelta, str]:
        local = (EPOCH + timedelta(seconds=time_s)).astimezone(rules)
        return local.utcoffset() or timedelta(), local.tzname() or ""

    start_s = span * _SPAN_S
    changes = [(start_s, rule_at(start_s))]
    for day_s in range(start_s, start_s + _SPAN_S, DAY_S):
        if (rule := rule_at(day_s + DAY_S)) != changes[-1][1]:
            seconds = range(day_s, day_s + DAY_S + 1)
            changes.append((seconds[bisect_left(seconds, True, key=lambda at: rule_at(at) == rule)], rule))
    return tuple(
        _Period(
            since_s,
            offset.total_seconds(),
            EPOCH.astimezone(timezone(offset, name)),
            name if name.isalpha() else str(timezone(offset)),
        )
        for since_s, (offset, name) in changes
    )
