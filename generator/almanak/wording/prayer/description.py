"""A method in words, so that every schedule can name the one behind its figures."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import groupby

from almanak.falak.prayer.iqamah import skips_friday
from almanak.falak.prayer.methods import Method
from almanak.falak.prayer.rules import Rules
from almanak.falak.prayer.settings import IqamahRule
from almanak.falak.prayer.times import ANCHOR_ROWS, DAY_TIMES
from almanak.wording.clock_time import Shown, clock_text
from almanak.wording.language import Language
from almanak.wording.notation import NO_EVENT
from almanak.wording.prayer.cells import time_names


@dataclass(frozen=True)
class Description:
    """This gives the rules of one place's timetable, in the words that its pages and books print."""

    name: str
    """The method's name, such as `Kemenag`, gets one more word if its figures were changed."""
    angles: str
    """This gives the method's name and altitudes, in a sentence or two."""
    summary: str
    """The summary goes under a table. It has `angles`, then the margins and adjustments."""
    rows: tuple[tuple[str, str, str], ...]
    """Each time has a row with its name, its definition, and the minutes added."""
    notes: tuple[str, ...]
    """The notes add what the rows do not say."""


@lru_cache(maxsize=64)
def describe(lang: Language, rules: Rules) -> Description:
    method = rules.method
    name = method_name(lang, method)
    if rules.changed:
        name = lang.t("prayer.method.changed", name=name)
    local = [*_height_notes(lang, rules), *_point_notes(lang, rules)]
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
    if extra := extra_margins_text(lang, method):
        summary += " " + extra
    added = (
        " ".join(lang.number(each, plus=True) for each in pair if each) or NO_EVENT
        for pair in zip(method.margins_min, rules.adjustments_min, strict=True)
    )
    definitions = (_definition(lang, method, row) for row in range(len(DAY_TIMES)))
    rounding = "down_at_sunrise" if method.rounding != method.sunrise_rounding else method.rounding
    return Description(
        name,
        angles,
        summary,
        tuple(zip(time_names(lang), definitions, added, strict=True)),
        (
            method_note(lang, method),
            *local,
            *filter(None, [extra]),
            lang.t(f"prayer.method.rounding.{rounding}")
            + " "
            + lang.t(f"prayer.method.sun_at.{method.sun_at}"),
        ),
    )


def method_name(lang: Language, method: Method) -> str:
    """Return the method's short name, or its authority if it has no words of its own."""
    return lang.words.get(f"prayer.methods.{method.name}.name", method.authority)


def method_note(lang: Language, method: Method) -> str:
    """Return what a reader should know of the method. One without words of its own gets a general note."""
    general = lang.t("prayer.method.attributed", authority=method.authority)
    return lang.words.get(f"prayer.methods.{method.name}.note", general)


def method_caution(lang: Language, method: Method) -> str:
    """Return what must stand beside the method's times wherever they are printed, or an empty text."""
    return lang.words.get(f"prayer.methods.{method.name}.caution", "")


def extra_margins_text(lang: Language, method: Method) -> str:
    """Return sentences on the margins that are not whole minutes on every day, or an empty text."""
    margins = {"after_transit": method.dhuhr_after_transit_s, "in_ramadan": method.maghrib_ramadan_min}
    return " ".join(lang.t(f"prayer.method.{key}", count=count) for key, count in margins.items() if count)


def altitude_text(lang: Language, altitude_deg: float) -> str:
    """Return an altitude in the shortest form that is exact to a second of arc."""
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
    """List minutes by time. A figure that most share comes last: `Sunrise −2, Dhuhr +3, others +2`."""
    named = [(name, each) for name, each in zip(time_names(lang), minutes, strict=True) if each]
    own = [each for row, each in enumerate(minutes) if row not in ANCHOR_ROWS]
    usual = max(own, key=own.count)
    if all(own) and len(named) == len(own) and own.count(usual) > len(own) / 2:
        named = [(name, each) for name, each in named if each != usual]
        named.append((lang.t("prayer.method.others") if named else "", usual))
    return ", ".join(f"{name} {lang.number(each, plus=True)}".lstrip() for name, each in named)


def describe_iqamah(lang: Language, rules: Sequence[IqamahRule]) -> str:
    """Return the iqamah's rules in sentences, or an empty text if there are none."""

    def text(rule: IqamahRule) -> str:
        prayer = lang.t(f"prayer.times.{rule.prayer}")
        if isinstance(rule.when, int):
            time = lang.t("prayer.iqamah.after", prayer=prayer, minutes=rule.when)
        else:
            time = f"{prayer} {clock_text(rule.when, Shown.CUT_TO_MINUTE)}"
        skipped = rule.prayer == "dhuhr" and skips_friday(rules)
        return lang.t("prayer.iqamah.not_friday", time=time) if skipped else time

    return " ".join(
        lang.t(f"prayer.iqamah.{days}", times=", ".join(map(text, group)))
        for days, group in groupby(rules, key=lambda rule: rule.days)
    )


def _definition(lang: Language, method: Method, row: int) -> str:
    time, figure = DAY_TIMES[row], method.figure(row)
    if time.rule == "transit":
        return lang.t("prayer.method.transit")
    if time.rule == "shadow":
        return lang.t("prayer.method.asr", ratio=method.asr_shadow_ratio)
    if time.rule == "offset":
        side = "before" if row < ANCHOR_ROWS[row] else "after"
        return lang.t(f"prayer.method.{side}_{time.anchor}", minutes=figure)
    if figure is None:
        return isha_text(lang, method)
    return lang.t("prayer.method.altitude", altitude=altitude_text(lang, figure))


def _point_notes(lang: Language, rules: Rules) -> list[str]:
    """Return what is to be said of the point that the times are for, beside the authority's own."""
    notes = [method_caution(lang, rules.method)]
    if rules.followed_regency:
        notes.append(lang.t("prayer.method.regency", regency=rules.followed_regency))
    if markaz := rules.markaz:
        point = f"{lang.latitude(markaz.latitude_deg)}, {lang.longitude(markaz.longitude_deg)}"
        stands_in = rules.method.markaz and not markaz.official
        notes.append(lang.t(f"prayer.method.{'no_markaz' if stands_in else 'markaz'}", point=point))
    return [note for note in notes if note]


def _height_notes(lang: Language, rules: Rules) -> list[str]:
    if rules.highland:
        return [lang.t("prayer.method.highland")]
    if rules.elevation_m is not None:
        metres, dip = lang.number(rules.elevation_m), lang.dms(rules.dip_deg)
        return [lang.t("prayer.method.dip", metres=metres, dip=dip)]
    return [] if rules.method.dip == "none" else [lang.t("prayer.method.no_elevation")]
