"""What each criterion gives by computation alone, without announcements."""

from dataclasses import dataclass
from datetime import date, timedelta

from almanak.falak.hijri.calendar import CalendarSettings, HijriCalendar, open_calendar
from almanak.falak.hijri.nu import nu_doubt
from almanak.falak.hijri_month import HijriMonth
from almanak.falak.hilal.criteria import COMPARED, MABIMS, NU_CERTAINTY, Criterion, Rule
from almanak.falak.hilal.verdict import judge
from almanak.sky.ephemeris import Sky
from almanak.wording.calendar.text import criterion_name, day_text, margin_text, reason_text, verdict_word
from almanak.wording.context import Context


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
    """This is the month's first day. It is None for NU, while its date hangs on a sighting."""
    starts: str
    """This is the first day in short, or both of the days that it may be."""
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
            day := computed(context.sky, rule).start(month),
            context.lang.date(day, short=True, year=False),
            finding(context, rule, month) if isinstance(rule, Criterion) else None,
        )
        for rule in compared_rules(context)
    ]


def nu_row(context: Context, month: HijriMonth) -> CriterionRow:
    lang, days = context.lang, list(_nu_days(context, month))
    return CriterionRow(
        criterion_name(lang, NU_CERTAINTY),
        days[0] if len(days) == 1 else None,
        " / ".join(lang.date(day, short=True, year=False) for day in days),
        finding(context, NU_CERTAINTY, month),
    )


def nu_text(context: Context, month: HijriMonth) -> str:
    """Give both of NU's dates and what they hang on, or an empty text if it has only one."""
    if not (doubt := nu_doubt(context.sky, month)):
        return ""
    first, later = (context.lang.date(day, year=False) for day in _nu_days(context, month))
    return context.lang.t(f"calendar.nu.{doubt}.text", first=first, later=later)


def _nu_days(context: Context, month: HijriMonth) -> dict[date, str]:
    """Return each day on which NU may begin a month, with NU's name and that day's condition."""
    lang, first = context.lang, computed(context.sky, MABIMS).start(month)
    if not (doubt := nu_doubt(context.sky, month)):
        return {first: lang.t("calendar.nu.name")}
    return {
        first: lang.t(f"calendar.nu.{doubt}.first"),
        first + timedelta(days=1): lang.t(f"calendar.nu.{doubt}.later"),
    }


def camps(context: Context, month: HijriMonth) -> list[tuple[str, str]]:
    """Return each first day that some criterion or NU gives, with the names of those that give it."""
    lang = context.lang
    named = [
        (computed(context.sky, rule).start(month), criterion_name(lang, rule))
        for rule in compared_rules(context)
    ]
    named += _nu_days(context, month).items()
    return [
        (day_text(lang, day), ", ".join(name for its_day, name in named if its_day == day))
        for day in sorted(dict(named))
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
