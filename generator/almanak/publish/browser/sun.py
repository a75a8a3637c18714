"""The Sun's table for the calculator and the compass: the sky's own daily samples."""

from datetime import date

import numpy as np

from almanak.falak.clock import day_number
from almanak.falak.prayer.substitutes import FURTHEST_DAYS
from almanak.publish.browser.days import hijri_months
from almanak.publish.browser.scripts import given
from almanak.render import urls
from almanak.render.inputs import Files
from almanak.render.press import Press
from almanak.sky.units import DAY_S

# For the zones, the nights at both ends of a year, and the interpolation.
_SPARE_DAYS = 7


def sun_file(press: Press, year: int) -> Files:
    sky = press.sky
    spare = _SPARE_DAYS + (FURTHEST_DAYS if press.site.prayer.polar == "nearest-day" else 0)
    days = np.arange(day_number(date(year, 1, 1)) - spare, day_number(date(year + 1, 1, 1)) + spare)
    midnight_s = days.astype(float) * DAY_S
    ahead_s = sky.tt_minus_utc_s(midnight_s)
    leaps = np.flatnonzero(np.diff(ahead_s, prepend=np.inf))
    # A leap second comes after the day's sample, which is a minute before midnight.
    sun = sky.sun(midnight_s - sky.tt_minus_utc_s(midnight_s - ahead_s))
    table = {
        "firstDay": int(days[0]),
        "ttMinusUtc": [(int(midnight_s[at]), float(ahead_s[at])) for at in leaps],
        "declination": sun.declination_deg.round(8).tolist(),
        "hourAngle": sun.hour_angle_deg(180).round(7).tolist(),
        "equationOfTime": sun.equation_of_time_s.round(3).tolist(),
        "parallax": sun.parallax_deg.round(8).tolist(),
        "months": hijri_months(press.calendar, year),
    }
    return press.file(urls.sun_data(year), given(table))
