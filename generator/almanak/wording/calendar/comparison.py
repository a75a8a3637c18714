"""What each criterion gives by computation alone, without announcements."""

from dataclasses import dataclass
from datetime import date

from almanak.falak.hijri.calendar import CalendarSettings, HijriCalendar, open_calendar
from almanak.falak.hijri_month import HijriMonth
from almanak.falak.hilal.criteria import COMPARED, MABIMS, NU_CERTAINTY, Criterion, Rule
from almanak.falak.hilal.verdict import judge
from almanak.sky.ephemeris import Sky
from almanak.wording.calendar.text import criterion_name, day_text, margin_text, reason_text, verdict_word
from almanak.wording.context import Context
from almanak.wording.language import Language


@dataclass(frozen=True)
class DecidingEvening:
    evening: str
    hijri_day: str
    """The day is the 29th, or else the 30th, after which the month starts whatever the verdict."""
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
    """This is the month's first day. It is None for NU's test, which gives a verdict but no calendar."""
    finding: DecidingEvening | None
    """The finding is None for an arithmetic calendar."""


def computed(sky: Sky, rule: Rule) -> HijriCalendar:
    return open_calendar(sky, CalendarSettings(rule))


def compared_rules(context: Context) -> list[Rule]:
    """Return the criteria that are compared, with the site's own first."""
    return list(dict.fromkeys((context.site.calendar.criterion, *COMPARED)))


def criterion_rows(context: Context, month: HijriMonth) -> list[CriterionRow]:
    return [
        CriterionRow(
            criterion_name(context.lang, rule),
            computed(context.sky, rule).start(month),
            finding(context, rule, month) if isinstance(rule, Criterion) else None,
        )
        for rule in compared_rules(context)
    ]


def nu_row(context: Context, month: HijriMonth) -> CriterionRow:
    return CriterionRow(
        criterion_name(context.lang, NU_CERTAINTY), None, finding(context, NU_CERTAINTY, month)
    )


def camps(lang: Language, rows: list[CriterionRow]) -> list[tuple[str, str]]:
    """Return each first day that some criterion gives, with the names of the criteria that give it."""
    return [
        (day_text(lang, day), ", ".join(row.name for row in rows if row.day == day))
        for day in sorted({row.day for row in rows if row.day})
    ]


def finding(context: Context, criterion: Criterion, month: HijriMonth) -> DecidingEvening:
    lang, calendar = context.lang, computed(context.sky, MABIMS if criterion == NU_CERTAINTY else criterion)
    evening = calendar.crescent_evening(month)
    verdict = judge(context.sky, criterion, month, evening)
    decides = evening == calendar.deciding_evening(month)
    return DecidingEvening(
        lang.date(evening, short=True, year=False),
        lang.t("calendar.on_day", day=29 if decides else 30),
        verdict.met,
        verdict_word(lang, verdict),
        verdict.knife_edge and decides,
        reason_text(lang, verdict),
        margin_text(lang, verdict),
        f"{lang.latitude(verdict.latitude_deg)}, {lang.longitude(verdict.longitude_deg)}",
    )
