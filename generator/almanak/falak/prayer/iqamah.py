"""When each congregation begins: some minutes after the adhan, or at a fixed time."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import date, timedelta

import numpy as np
from numpy.typing import NDArray

from almanak.falak.prayer.schedule import InRamadan, Schedule
from almanak.falak.prayer.settings import IqamahRule
from almanak.falak.prayer.times import ISHA, ROWS
from almanak.sky.angles import Floats
from almanak.sky.units import DAY_S

FRIDAY = 4


@dataclass(frozen=True, eq=False)
class Iqamah:
    """A schedule's iqamahs are in arrays of the same shape as its times."""

    time_s: Floats
    """The instant is NaN where no rule applies, or there is no adhan."""
    held_back: NDArray[np.bool_]
    """This is true where a fixed time would come before the adhan, and is moved to it."""


def skips_friday(rules: Sequence[IqamahRule]) -> bool:
    """Return whether the Friday prayer has no iqamah: Dhuhr's usual one would fall in the sermon."""
    return not any(rule.prayer == "dhuhr" and rule.days == "friday" for rule in rules)


def iqamah_times(schedule: Schedule, rules: Sequence[IqamahRule], in_ramadan: InRamadan) -> Iqamah:
    """Work out each day's iqamahs. Where two rules apply to a day, the later one holds."""
    adhan_s = schedule.time_s
    wait_s = np.full_like(adhan_s, np.nan)
    applies: dict[str, Callable[[date], bool]] = {
        "all": lambda day: True,
        "friday": lambda day: day.weekday() == FRIDAY,
        "ramadan": in_ramadan,
    }
    for rule in rules:
        row = ROWS[rule.prayer]
        if isinstance(rule.when, int):
            rule_s = np.array(60.0 * rule.when)
        else:
            # The nearest such time, so that 00:30 can follow an Isha at 23:50.
            ahead_s = 3600 * rule.when.hour + 60 * rule.when.minute - schedule.clock_s(adhan_s[row])
            rule_s = ahead_s - DAY_S * np.rint(ahead_s / DAY_S)
        # Tarawih begins the night before the first fast, and there is none on the eve of Eid.
        ahead = timedelta(days=1 if rule.days == "ramadan" and row == ISHA else 0)
        wait_s[row] = np.where(
            [applies[rule.days](day + ahead) for day in schedule.days], rule_s, wait_s[row]
        )
    return Iqamah(adhan_s + np.maximum(wait_s, 0), wait_s < 0)
