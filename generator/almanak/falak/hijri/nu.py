"""Whether NU, which waits for a sighting, may begin a month on the day after MABIMS's."""

from datetime import timedelta
from typing import Literal

from almanak.falak.hijri.calendar import CalendarSettings, open_calendar
from almanak.falak.hijri_month import HijriMonth
from almanak.falak.hilal.criteria import MABIMS, NU_CERTAINTY
from almanak.falak.hilal.verdict import judge
from almanak.sky.ephemeris import Sky


def nu_doubt(sky: Sky, month: HijriMonth) -> Literal["sighting", "carried"] | None:
    """Return why NU's month may start a day after MABIMS's, or None if it cannot.

    It is `sighting` if the 29th's crescent meets MABIMS, but must still be seen. It is `carried` if NU may
    have begun the month before a day late, and so has its own 29th a day later.
    """
    calendar = open_calendar(sky, CalendarSettings(MABIMS))
    first = calendar.start(month)
    if first.year < sky.years[0]:
        return None
    certain = judge(sky, NU_CERTAINTY, month, first - timedelta(days=1)).met
    after_29_days = calendar.length(month - 1) == 29
    if after_29_days and not certain:
        return "sighting"
    # A late start is made up only by a month of 29 days where MABIMS has 30.
    return "carried" if (after_29_days or not certain) and nu_doubt(sky, month - 1) else None
