"""Criteria and their verdicts in words, for pages, books and commands."""

from datetime import date

from almanak.falak.hijri.calendar import pasaran
from almanak.falak.hilal.criteria import Arithmetic, Limit, Markaz, Rule
from almanak.falak.hilal.verdict import Verdict
from almanak.wording.language import Language


def criterion_name(lang: Language, rule: Rule) -> str:
    name = lang.t(f"calendar.criteria.{rule.name}.name")
    return lang.t("calendar.adjusted", name=name) if rule.adjusted else name


def criterion_text(lang: Language, rule: Rule) -> str:
    if isinstance(rule, Arithmetic):
        return lang.t("calendar.arithmetic")
    if rule.earlier:
        since, former = rule.earlier
        now, before = criterion_text(lang, rule.at(since)), criterion_text(lang, former)
        return lang.t("calendar.changed", month=lang.hijri(since.year, since.month), now=now, before=before)
    either, both = f" {lang.t('calendar.or')} ", f" {lang.t('calendar.and')} "
    needs = [either.join(_limit_text(lang, limit) for limit in need) for need in rule.needs]
    limits = both.join(f"({need})" if either in need else need for need in needs)
    if isinstance(rule.where, Markaz):
        text = lang.t("calendar.where.markaz", limits=limits, place=rule.where.name)
    else:
        text = lang.t(f"calendar.where.{rule.where}", limits=limits)
    # No named criterion ever fails for that long.
    return lang.t("calendar.at_latest", rule=text) if rule.adjusted else text


def calendar_method_text(lang: Language, rule: Rule) -> str:
    """Return the sentence that names the criterion behind a page's Hijri dates."""
    return lang.t("calendar.method", name=criterion_name(lang, rule), rule=criterion_text(lang, rule))


def day_text(lang: Language, day: date) -> str:
    """Write a date with its weekday and pasaran, as Jumat Legi, 17 Agustus 1945."""
    weekday = f"{lang.weekday(day)} {pasaran(day)}"
    return lang.t("common.weekday_and_date", weekday=weekday, date=lang.date(day))


def verdict_word(lang: Language, verdict: Verdict) -> str:
    return lang.t("calendar.met" if verdict.met else "calendar.not_met")


def margin_text(lang: Language, verdict: Verdict) -> str:
    return _amount(lang, verdict.measure, verdict.margin, plus=True)


def reason_text(lang: Language, verdict: Verdict) -> str:
    """Compare the quantity that decided a verdict with its limit."""
    if verdict.measure.endswith("hours") and verdict.minimum == 0:
        key = f"calendar.timing.{verdict.measure}.{'early' if verdict.met else 'late'}"
        return lang.t(key, span=_amount(lang, verdict.measure, abs(verdict.value)))
    return lang.t(
        "calendar.reason",
        measure=lang.t(f"calendar.measures.{verdict.measure}"),
        value=_amount(lang, verdict.measure, verdict.value),
        minimum=_round_amount(lang, verdict.measure, verdict.minimum),
    )


def _limit_text(lang: Language, limit: Limit) -> str:
    if limit.minimum == 0 and f"calendar.at_zero.{limit.measure}" in lang.words:
        return lang.t(f"calendar.at_zero.{limit.measure}")
    measure = lang.t(f"calendar.measures.{limit.measure}")
    return f"{measure} ≥ {_round_amount(lang, limit.measure, limit.minimum)}"


def _amount(lang: Language, measure: str, value: float, plus: bool = False) -> str:
    if measure.endswith("deg"):
        return lang.dms(value, plus=plus)
    return lang.span(value * (3600 if measure.endswith("hours") else 60), plus=plus)


def _round_amount(lang: Language, measure: str, value: float) -> str:
    number = f"{value:g}".replace(".", lang.decimal_mark)
    return lang.t(f"calendar.units.{measure.rpartition('_')[2]}", number=number)
