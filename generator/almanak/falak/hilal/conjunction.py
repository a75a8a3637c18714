"""Ijtimak: when the Moon and the Sun have one apparent geocentric longitude."""

from datetime import date
from functools import lru_cache

from almanak.errors import InputError
from almanak.falak.clock import day_number
from almanak.falak.hijri_month import HijriMonth
from almanak.messages import _
from almanak.sky.angles import wrap_180
from almanak.sky.ephemeris import Sky
from almanak.sky.units import DAY_S

_SYNODIC_MONTH_S = 29.530588861 * DAY_S
# The mean new moon of 6 January 2000 (Meeus, Astronomical Algorithms, chapter 49) opened Syawal 1420.
_EPOCH_S = 947_168_400
_EPOCH_INDEX = HijriMonth(1420, 10).index
_SETTLED_S = 1e-3


def mean_conjunction_s(month: HijriMonth) -> float:
    """Return the mean conjunction that opens a month, which is within 15 hours of the true one."""
    return _EPOCH_S + (month.index - _EPOCH_INDEX) * _SYNODIC_MONTH_S


def month_near(time_s: float) -> HijriMonth:
    """Return the month that the last mean conjunction before an instant opened."""
    return HijriMonth.from_index(_EPOCH_INDEX + int((time_s - _EPOCH_S) // _SYNODIC_MONTH_S))


def require_month(sky: Sky, month: HijriMonth) -> None:
    """Refuse a month that the ephemeris does not cover."""
    first, last = (
        month_near(day_number(date(year, 1, 1)) * DAY_S) for year in (sky.years.start, sky.years.stop)
    )
    if not first - 1 <= month <= last:
        raise InputError(
            _(
                "the Hijri month {month} is outside {first} to {last}, which {name} covers. {remedy}",
                month=month,
                first=first - 1,
                last=last,
                name=sky.name,
                remedy=_("Give the Hijri year, such as 1448.")
                if month.year in sky.years
                else _("Choose one of those."),
            )
        )


@lru_cache(maxsize=4096)
def conjunction_s(sky: Sky, month: HijriMonth) -> float:
    """Return the conjunction whose crescent opens the month."""

    def lead_deg(time_s: float) -> float:
        return float(wrap_180(sky.moon(time_s).longitude_deg - sky.sun(time_s).longitude_deg))

    time_s = mean_conjunction_s(month)
    lead = lead_deg(time_s)
    step_s = -lead / 360 * _SYNODIC_MONTH_S
    while abs(step_s) > _SETTLED_S:
        time_s += step_s
        lead, before = lead_deg(time_s), lead
        step_s *= lead / (before - lead)
    return time_s + step_s
