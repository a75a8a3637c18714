"""What each criterion gives by computation alone, without announcements."""

from dataclasses import dataclass
from datetime import date

from almanak.falak.hijri.calendar import CalendarSettings, HijriCalendar, open_calendar
from almanak.falak.hijri.month import HijriMonth
from almanak.falak.hilal.criteria import COMPARED, NU_CERTAINTY, Rule
from almanak.falak.hilal.verdict import Verdict, judge
from almanak.publish.calendar.text import criterion_name, day_text, margin_text, reason_text, verdict_word
from almanak.publish.language import Language
from almanak.publish.press import Press
from almanak.sky.ephemeris import Sky


@dataclass(frozen=True)
class Finding:
    """A verdict as text."""

    evening: str
    met: bool
    word: str
    knife_edge: bool
    reason: str
    margin: str
    point: str


@dataclass(frozen=True)
class CriterionRow:
    name: str
    day: date | None
    """The month's first. NU's test gives a verdict but no calendar."""
    finding: Finding | None
    """Arithmetic has none."""


def computed(sky: Sky, rule: Rule) -> HijriCalendar:
    return open_calendar(sky, CalendarSettings(rule))


def compared_rules(press: Press) -> list[Rule]:
    """The site's own first."""
    return list(dict.fromkeys((press.site.calendar.criterion, *COMPARED)))


def criterion_rows(press: Press, month: HijriMonth) -> list[CriterionRow]:
    calendars = (computed(press.sky, rule) for rule in compared_rules(press))
    return [
        CriterionRow(
            criterion_name(press.lang, calendar.rule),
            calendar.start(month),
            finding(press.lang, verdict) if (verdict := calendar.verdict(month)) else None,
        )
        for calendar in calendars
    ]


def nu_row(press: Press, month: HijriMonth, evening: date) -> CriterionRow:
    verdict = judge(press.sky, NU_CERTAINTY, month, evening)
    return CriterionRow(criterion_name(press.lang, NU_CERTAINTY), None, finding(press.lang, verdict))


def camps(lang: Language, rows: list[CriterionRow]) -> list[tuple[str, str]]:
    """Each first day that some criterion gives, with the criteria that give it."""
    return [
        (day_text(lang, day), ", ".join(row.name for row in rows if row.day == day))
        for day in sorted({row.day for row in rows if row.day})
    ]


def finding(lang: Language, verdict: Verdict) -> Finding:
    return Finding(
        lang.date(verdict.evening, short=True, year=False),
        verdict.met,
        verdict_word(lang, verdict),
        verdict.knife_edge,
        reason_text(lang, verdict),
        margin_text(lang, verdict),
        f"{lang.latitude(verdict.latitude_deg)}, {lang.longitude(verdict.longitude_deg)}",
    )
