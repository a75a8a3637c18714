"""The months and Ramadans whose timetables a script can draw for any place, with their headings."""

from datetime import date

from almanak.falak.clock import day_number
from almanak.falak.hijri_month import HijriMonth
from almanak.publish.browser.scripts import constant
from almanak.publish.browser.words import words_starting
from almanak.render import urls
from almanak.render.inputs import Files
from almanak.render.press import Press
from almanak.wording.prayer.timetable import (
    date_span,
    hijri_span,
    labelled_days,
    month_dates,
    ramadan_dates,
    ramadan_status,
    ramadans,
)

_WORDS = (
    "brief.timetable.", "common.weekdays_short.", "common.months_short.", "common.hijri_months_short.",
    "common.day_and_month", "prayer.zone_from", "prayer.date", "prayer.imsakiyah.day",
    "prayer.iqamah.legend", "mosque.night.",
)  # fmt: skip


def years_of_ramadans(press: Press) -> dict[HijriMonth, int]:
    """Return each Ramadan that has a timetable, with a published year in which some of it falls."""
    return {month: year for year in press.site.prayer_years for month in ramadans(press, year)}


def periods_file(press: Press) -> Files:
    periods = [_month(press, year, month) for year in press.site.prayer_years for month in range(1, 13)]
    periods += [_ramadan(press, month, year) for month, year in years_of_ramadans(press).items()]
    words = constant("PERIOD_WORDS", words_starting(press.lang, _WORDS))
    script = f"{constant('PERIODS', periods)}{words}Object.assign(WORDS.text, PERIOD_WORDS);\n"
    return press.file(urls.PERIODS_DATA, script)


def _month(press: Press, year: int, month: int) -> dict[str, object]:
    lang, (first, last) = press.lang, month_dates(year, month)
    name = f"{lang.month(month)} {year}"
    days = labelled_days(lang, press.calendar, first, last)
    return _period(urls.month_period(year, month), year, first, last) | {
        "name": name,
        "title": lang.t("prayer.month.title", month=name),
        "dates": hijri_span(lang, days[0].hijri, days[-1].hijri),
        "ramadan": None,
    }


def _ramadan(press: Press, month: HijriMonth, year: int) -> dict[str, object]:
    lang, (first, last) = press.lang, ramadan_dates(press, month)
    name, (status, predicted) = lang.hijri(month.year, month.month), ramadan_status(press, month)
    return _period(urls.ramadan_period(month.year), year, first, last) | {
        "name": name,
        "title": lang.t("prayer.imsakiyah.title", month=name),
        "dates": date_span(lang, first, last),
        "ramadan": {"status": status, "predicted": predicted},
    }


def _period(key: str, year: int, first: date, last: date) -> dict[str, object]:
    return {"key": key, "year": year, "first": day_number(first), "last": day_number(last)}
