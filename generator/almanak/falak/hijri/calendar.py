"""A Hijri calendar: on which day each month starts, by a rule and by announcements."""

from dataclasses import dataclass, replace
from datetime import date, timedelta
from functools import lru_cache
from typing import Literal, Self

from almanak.errors import InputError
from almanak.falak.clock import Clock, day_number
from almanak.falak.hijri_month import HijriMonth
from almanak.falak.hilal.conjunction import conjunction_s, month_near, require_month
from almanak.falak.hilal.criteria import MABIMS, Arithmetic, Criterion, Rule
from almanak.falak.hilal.verdict import Verdict, judge
from almanak.messages import Message, _
from almanak.sky.ephemeris import Sky
from almanak.sky.units import DAY_S

PASARAN = ("Legi", "Pahing", "Pon", "Wage", "Kliwon")
_A_LEGI = date(1945, 8, 17)
_DAY = timedelta(days=1)
# A month announced a day or two off its rule's date is made up for within a year.
_ANNOUNCEMENT_REACH = 12
# The sky's tables reach this far before its first year.
_LEAD_IN_S = 85 * DAY_S
_ARITHMETIC_YEARS = range(1, 9001)

Status = Literal["announced", "predicted"]


def pasaran(day: date) -> str:
    """Return the day of the Javanese five-day week."""
    return PASARAN[(day - _A_LEGI).days % 5]


def status_word(status: Status) -> Message:
    return _("announced") if status == "announced" else _("predicted")


@dataclass(frozen=True)
class CalendarSettings:
    criterion: Rule = MABIMS
    announced: tuple[tuple[HijriMonth, date], ...] = ()
    """This holds each month whose first day was officially announced, with that day, in order."""
    all_years: Criterion | None = None
    """This is the whole rule, where `criterion` names only the part in force in a site's years."""

    def named_for(self, first_year: int, last_year: int) -> Self:
        """Return the same calendar under the name of the criterion that is in force in these years."""
        if isinstance(self.criterion, Arithmetic) or self.criterion.earlier is None:
            return self
        days = date(first_year, 1, 1), date(last_year, 12, 31)
        first, last = (month_near(day_number(day) * DAY_S) for day in days)
        return replace(self, criterion=self.criterion.during(first, last), all_years=self.criterion)


@dataclass(frozen=True)
class HijriDate:
    """This is the Hijri date of a civil day's daylight. It began at the sunset before."""

    year: int
    month: int
    day: int
    pasaran: str
    status: Status

    @property
    def hijri_month(self) -> HijriMonth:
        return HijriMonth(self.year, self.month)


class HijriCalendar:
    """A calendar has the months of one rule, with any announced starts. Get one from `open_calendar`.

    It remembers what it has worked out, but no answer depends on what was asked before.
    """

    def __init__(self, sky: Sky, settings: CalendarSettings) -> None:
        self.sky = sky
        self.rule = settings.criterion
        self._all_years = settings.all_years or settings.criterion
        self._announced = dict(settings.announced)
        self._starts = dict(settings.announced)
        self._first = month_near(day_number(date(sky.years[0], 1, 1)) * DAY_S - _LEAD_IN_S)

    def start(self, month: HijriMonth) -> date:
        """Return the civil day of the month's first daylight."""
        if month not in self._starts:
            self._starts[month] = self._find_start(month)
        return self._starts[month]

    def length(self, month: HijriMonth) -> int:
        return (self.start(month + 1) - self.start(month)).days

    def status(self, month: HijriMonth) -> Status:
        return "announced" if month in self._announced else "predicted"

    def month_of(self, day: date) -> HijriMonth:
        # No month starts four days before its mean conjunction, unless arithmetic has drifted for millennia.
        month = month_near((day_number(day) + (10 if isinstance(self.rule, Arithmetic) else 4)) * DAY_S)
        while self.start(month) > day:
            month -= 1
        return month

    def hijri(self, day: date) -> HijriDate:
        return self.hijri_dates(day, day)[0]

    def hijri_dates(self, first: date, last: date) -> list[HijriDate]:
        """Return the Hijri date of each day from `first` to `last`, both included."""
        dates: list[HijriDate] = []
        for month in self.months(first, last):
            start, status = self.start(month), self.status(month)
            end = last if month == self.month_of(last) else self.start(month + 1) - _DAY
            dates += (
                HijriDate(month.year, month.month, days + 1, pasaran(start + days * _DAY), status)
                for days in range(max((first - start).days, 0), (end - start).days + 1)
            )
        return dates

    def gregorian(self, month: HijriMonth, day: int) -> date:
        if not (1 <= day <= 29 or (day == 30 and self.length(month) == 30)):
            raise InputError(
                _(
                    "{month} has {length} days by {name}, so it has no day {day}.",
                    month=month,
                    length=self.length(month),
                    name=self.rule_at(month).name,
                    day=day,
                )
            )
        return self.start(month) + (day - 1) * _DAY

    def months(self, first: date, last: date) -> list[HijriMonth]:
        """Return every month that has a day from `first` to `last`."""
        indexes = range(self.month_of(first).index, self.month_of(last).index + 1)
        return [HijriMonth.from_index(index) for index in indexes]

    def months_starting_in(self, year: int) -> list[HijriMonth]:
        """Return the twelve or thirteen months that start in a Gregorian year."""
        return self.months(date(year - 1, 12, 31), date(year, 12, 31))[1:]

    def deciding_evening(self, month: HijriMonth) -> date:
        """Return the 29th of the month before, at whose sunset the crescent is looked for."""
        return self.start(month - 1) + 28 * _DAY

    def crescent_evening(self, month: HijriMonth) -> date:
        """Return the deciding evening, or the day of conjunction if that comes later."""
        zone_of = MABIMS if isinstance(self.rule, Arithmetic) else self.rule
        return max(self.deciding_evening(month), self._conjunction_day(zone_of, month))

    def rule_at(self, month: HijriMonth) -> Rule:
        return self._all_years if isinstance(self._all_years, Arithmetic) else self._all_years.at(month)

    def verdict(self, month: HijriMonth) -> Verdict | None:
        """Return the criterion's verdict on the deciding evening, or None for an arithmetic calendar."""
        if isinstance(rule := self.rule_at(month), Arithmetic):
            return None
        return judge(self.sky, rule, month, self.deciding_evening(month))

    def check_announcement(self, month: HijriMonth) -> None:
        """Refuse an announced first day that leaves the month before with other than 29 or 30 days."""
        self.require_month(month)
        if (days := self.length(month - 1)) not in (29, 30):
            before = self.start(month - 1)
            raise InputError(
                _(
                    "{month} cannot start on {start}: the month before starts on {before} ({status}) and "
                    "would have {days} days. Use {earlier} or {later}, or correct the start of {previous} "
                    "too.",
                    month=month,
                    start=self.start(month),
                    before=before,
                    status=status_word(self.status(month - 1)),
                    days=days,
                    earlier=before + 29 * _DAY,
                    later=before + 30 * _DAY,
                    previous=month - 1,
                )
            )
        born = Clock(MABIMS.zone).datetime(conjunction_s(self.sky, month)).date()
        if not -1 <= (self.start(month) - born).days <= 4:
            raise InputError(
                _(
                    "{month} cannot start on {start}: its new Moon is on {born}.",
                    month=month,
                    start=self.start(month),
                    born=born,
                )
            )

    def require_month(self, month: HijriMonth) -> None:
        if not isinstance(self.rule, Arithmetic):
            require_month(self.sky, month)
        elif month.year not in _ARITHMETIC_YEARS:
            raise InputError(
                _("the Hijri year {year} is outside 1-{last}.", year=month.year, last=_ARITHMETIC_YEARS[-1])
            )

    def require_day(self, day: date) -> None:
        if isinstance(self.rule, Arithmetic):
            self.require_month(self.month_of(min(max(day, date(600, 1, 1)), date(9990, 1, 1))))
        else:
            self.sky.require_year(day.year)

    def _find_start(self, month: HijriMonth) -> date:
        if month - 1 in self._starts or any(
            0 < month.index - announced.index <= _ANNOUNCEMENT_REACH for announced in self._announced
        ):
            return self._start_after(self.start(month - 1), month)
        if isinstance(self.rule, Arithmetic):
            return _arithmetic_start(self.rule, month)
        # Each start depends on the one before, but every month starts one to three days after its
        # conjunction. So go back until the earliest and the latest of those lead to the same day.
        origin = month - 1
        while origin > self._first:
            starts = {self._conjunction_day(self.rule, origin) + days * _DAY for days in (1, 3)}
            for index in range(origin.index + 1, month.index + 1):
                starts = {self._start_after(start, HijriMonth.from_index(index)) for start in starts}
            if len(starts) == 1:
                return starts.pop()
            origin -= 1
        if month > self._first:
            return self._start_after(self.start(month - 1), month)
        day = self._conjunction_day(self.rule, month)
        return day + (1 if self._met(month, day) else 2) * _DAY

    def _start_after(self, previous: date, month: HijriMonth) -> date:
        """Return a month's first day, given the first day of the month before.

        Unless the rule is met on its 29th evening, that month is completed to 30 days (*istikmal*).
        """
        return previous + (29 if self._met(month, previous + 28 * _DAY) else 30) * _DAY

    def _met(self, month: HijriMonth, evening: date) -> bool:
        if isinstance(rule := self.rule_at(month), Arithmetic):
            return evening + _DAY >= _arithmetic_start(rule, month)
        days = (evening - self._conjunction_day(rule, month)).days
        return judge(self.sky, rule, month, evening).met if 0 <= days < 2 else days >= 2

    def _conjunction_day(self, criterion: Criterion, month: HijriMonth) -> date:
        return Clock(criterion.zone).datetime(conjunction_s(self.sky, month)).date()


@lru_cache(maxsize=64)
def open_calendar(sky: Sky, settings: CalendarSettings) -> HijriCalendar:
    """Return the calendar for these settings, which is made once in each process."""
    return HijriCalendar(sky, settings)


def _arithmetic_start(rule: Arithmetic, month: HijriMonth) -> date:
    """Return a month's first day by arithmetic.

    Years 2, 5, 7, 10, 13, 15, 18, 21, 24, 26 and 29 of each 30 end with a leap day.
    """
    leap_days = (11 * month.year + 4) // 30
    return date.fromordinal(
        rule.first_ordinal + 354 * (month.year - 1) + leap_days + 29 * (month.month - 1) + month.month // 2
    )
