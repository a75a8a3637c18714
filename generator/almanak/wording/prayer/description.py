"""A method in words, so that every schedule can name the one behind its figures."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import groupby

from almanak.falak.prayer.methods import TIMES, Method
from almanak.falak.prayer.rules import Rules
from almanak.falak.prayer.settings import IqamahRule
from almanak.wording.clock_time import Shown, clock_text
from almanak.wording.language import Language
from almanak.wording.notation import NO_EVENT
from almanak.wording.prayer.cells import time_names


@dataclass(frozen=True)
class Description:
    name: str
    """Such as `Kemenag`, with a word more if its figures were changed."""
    angles: str
    """The name and the altitudes, in a sentence or two."""
    summary: str
    """`angles`, then the margins and adjustments: what goes under a table."""
    rows: tuple[tuple[str, str, str], ...]
    """For each time: its name, its definition, and the minutes added."""
    notes: tuple[str, ...]
    """What the rows do not say."""


@lru_cache(maxsize=64)
def describe(lang: Language, rules: Rules) -> Description:
    method = rules.method
    name = lang.t(f"prayer.methods.{method.name}.name")
    if rules.changed:
        name = lang.t("prayer.method.changed", name=name)
    local = _local_notes(lang, rules)
    altitudes = lang.t(
        "prayer.method.summary",
        name=name,
        fajr=altitude_text(lang, method.fajr_altitude_deg),
        horizon=altitude_text(lang, method.horizon_deg),
        duha=altitude_text(lang, method.duha_altitude_deg),
        asr=lang.t(f"prayer.method.shadow.{method.asr_shadow_ratio}"),
        isha=isha_text(lang, method),
    )
    summary = angles = " ".join([altitudes, *local])
    for key, minutes in (("margins", method.margins_min), ("adjustments", rules.adjustments_min)):
        if any(minutes):
            summary += " " + lang.t(f"prayer.method.{key}", minutes=minutes_text(lang, minutes))
    added = (
        " ".join(lang.number(each, plus=True) for each in pair if each) or NO_EVENT
        for pair in zip(method.margins_min, rules.adjustments_min, strict=True)
    )
    rounding = "down_at_sunrise" if method.rounding != method.sunrise_rounding else method.rounding
    return Description(
        name,
        angles,
        summary,
        tuple(zip(time_names(lang), _definitions(lang, method), added, strict=True)),
        (
            lang.t(f"prayer.methods.{method.name}.note"),
            *local,
            lang.t(f"prayer.method.rounding.{rounding}")
            + " "
            + lang.t(f"prayer.method.sun_at.{method.sun_at}"),
        ),
    )


def altitude_text(lang: Language, altitude_deg: float) -> str:
    """In the shortest form that is exact to a second of arc."""
    for decimals in (0, 1):
        if abs(altitude_deg - round(altitude_deg, decimals)) < 1e-9:
            return lang.degrees(altitude_deg, decimals, plus=True)
    whole_minutes = round(altitude_deg * 3600) % 60 == 0
    return lang.dm(altitude_deg, plus=True) if whole_minutes else lang.dms(altitude_deg, plus=True)


def isha_text(lang: Language, method: Method) -> str:
    if method.isha_altitude_deg is not None:
        return altitude_text(lang, method.isha_altitude_deg)
    usual, ramadan = method.isha_after_maghrib_min, method.isha_after_maghrib_ramadan_min
    key = "after_maghrib" if ramadan is None else "after_maghrib_and_ramadan"
    return lang.t(f"prayer.method.{key}", minutes=usual, ramadan=ramadan)


def minutes_text(lang: Language, minutes: Sequence[int]) -> str:
    """`Sunrise −2, Dhuhr +3, others +2` where most times share one figure; else each by name."""
    named = [(name, each) for name, each in zip(time_names(lang), minutes, strict=True) if each]
    usual = max(minutes[1:], key=minutes[1:].count)
    if not minutes[0] and len(named) == len(TIMES) - 1 and minutes.count(usual) > len(named) / 2:
        named = [(name, each) for name, each in named if each != usual]
        named.append((lang.t("prayer.method.others") if named else "", usual))
    return ", ".join(f"{name} {lang.number(each, plus=True)}".lstrip() for name, each in named)


def describe_iqamah(lang: Language, rules: Sequence[IqamahRule]) -> str:
    """Empty where there is none."""
    sentences = []
    for days, group in groupby(rules, key=lambda rule: rule.days):
        times = (
            lang.t("prayer.iqamah.after", prayer=lang.t(f"prayer.times.{rule.prayer}"), minutes=rule.when)
            if isinstance(rule.when, int)
            else f"{lang.t(f'prayer.times.{rule.prayer}')} {clock_text(rule.when, Shown.CUT_TO_MINUTE)}"
            for rule in group
        )
        sentences.append(lang.t(f"prayer.iqamah.{days}", times=", ".join(times)))
    return " ".join(sentences)


def _definitions(lang: Language, method: Method) -> list[str]:
    def sun_at(altitude_deg: float) -> str:
        return lang.t("prayer.method.altitude", altitude=altitude_text(lang, altitude_deg))

    return [
        lang.t("prayer.method.before_fajr", minutes=method.imsak_before_fajr_min),
        sun_at(method.fajr_altitude_deg),
        sun_at(method.horizon_deg),
        sun_at(method.duha_altitude_deg),
        lang.t("prayer.method.transit"),
        lang.t("prayer.method.asr", ratio=method.asr_shadow_ratio),
        sun_at(method.horizon_deg),
        isha_text(lang, method) if method.isha_altitude_deg is None else sun_at(method.isha_altitude_deg),
    ]


def _local_notes(lang: Language, rules: Rules) -> list[str]:
    if rules.highland:
        return [lang.t("prayer.method.highland")]
    if rules.elevation_m is not None:
        metres, dip = lang.number(rules.elevation_m), lang.dms(rules.dip_deg)
        return [lang.t("prayer.method.dip", metres=metres, dip=dip)]
    return [] if rules.method.dip == "none" else [lang.t("prayer.method.no_elevation")]
