"""When a month begins, and why, in words for a reader who is no specialist."""

from dataclasses import replace
from functools import lru_cache

from almanak.falak.hijri_month import HijriMonth
from almanak.falak.hilal.criteria import MABIMS, Arithmetic, Criterion, Markaz
from almanak.falak.hilal.verdict import judge
from almanak.lookup.calendar import markaz_of
from almanak.places.place import Place
from almanak.wording.calendar.comparison import nu_text
from almanak.wording.calendar.rows import StartRow
from almanak.wording.calendar.text import criterion_name, verdict_word
from almanak.wording.context import Context
from almanak.wording.hilal.rows import HilalRow
from almanak.wording.language import Language


def when_text(context: Context, start: StartRow) -> str:
    lang = context.lang
    first = lang.hijri(start.month.year, start.month.month, 1)
    return lang.t(
        f"hilal.plain.{'announced' if start.announced else 'predicted'}", first=first, date=start.starts
    )


def why_text(context: Context, start: StartRow) -> str:
    """Say what the site's criterion finds on the 29th, and what follows for the month that is ending."""
    lang, calendar, before = context.lang, context.calendar, start.month - 1
    rule, verdict = calendar.rule_at(start.month), calendar.verdict(start.month)
    name = criterion_name(lang, rule)
    if isinstance(rule, Arithmetic) or verdict is None:
        return lang.t("hilal.plain.arithmetic", name=name)
    why = verdict.measure.partition("_")[0]
    if why == "altitude" and verdict.value < 0 and rule.where != "globe":
        why = "below"
    elif why == "age" and verdict.value < 0:
        why = "unborn"
    # An announcement, or the latest day that a month may start, can overrule the verdict.
    decides = not start.announced and verdict.met == (calendar.length(before) == 29)
    finding = lang.t(
        f"hilal.plain.{'' if decides else 'only_'}{'met' if verdict.met else 'not_met'}",
        evening=lang.date(verdict.evening, year=False),
        name=name,
        where=_where_text(lang, rule),
        why=lang.t(f"hilal.plain.why.{why}"),
        before=lang.hijri_month(before.month),
    )
    # NU shares the limits of MABIMS, so its members would otherwise take this date for theirs.
    return f"{finding} {nu_text(context, start.month)}".rstrip() if rule == MABIMS else finding


@lru_cache(maxsize=64)
def verdict_facts(context: Context, month: HijriMonth) -> list[tuple[str, str]]:
    """Return the site's criterion with its verdict on the 29th, or nothing for an arithmetic calendar."""
    lang, rule, verdict = context.lang, context.calendar.rule_at(month), context.calendar.verdict(month)
    if isinstance(rule, Arithmetic) or verdict is None:
        return []
    words = [verdict_word(lang, verdict)]
    if verdict.met:
        words.append(_where_text(lang, rule))
    if verdict.knife_edge:
        words.append(f"({lang.t('calendar.knife_edge')})")
    return [(lang.t("hilal.rukyat.criterion", name=criterion_name(lang, rule)), " ".join(words))]


def local_remarks(context: Context, place: Place, row: HilalRow) -> list[str]:
    """Return what a place's own figures do not show: that the criterion is met elsewhere, or only just."""
    lang, month, figures = context.lang, row.start.month, row.watched[0].figures
    rule, verdict = context.calendar.rule_at(month), context.calendar.verdict(month)
    if isinstance(rule, Arithmetic) or verdict is None or row.start.announced:
        return []
    here = replace(rule, where=markaz_of(place))
    met_here = figures.lag_minutes is not None and judge(context.sky, here, month, verdict.evening).met
    remarks = [lang.t("hilal.plain.met_elsewhere")] if verdict.met and not met_here else []
    return [*remarks, lang.t("calendar.knife_edge")] if verdict.knife_edge else remarks


def _where_text(lang: Language, rule: Criterion) -> str:
    if isinstance(rule.where, Markaz):
        return lang.t("hilal.plain.where.markaz", place=rule.where.name)
    return lang.t(f"hilal.plain.where.{rule.where}")
