"""The words that the scripts put on a page."""

from dataclasses import asdict

from almanak.falak.clock import date_of
from almanak.falak.hijri.calendar import PASARAN, pasaran
from almanak.falak.prayer.methods import METHODS
from almanak.falak.prayer.times import DAY_TIMES, TIMES
from almanak.publish.browser.scripts import constant
from almanak.render import urls
from almanak.render.inputs import Files
from almanak.render.press import Press
from almanak.wording.language import Language
from almanak.wording.notation import NO_EVENT, SHIFT_SIGNS
from almanak.wording.prayer.cells import SUBSTITUTED
from almanak.wording.prayer.description import method_caution, method_name
from almanak.wording.rashd.rows import BEST_MARK, POOR_MARK, WAYS
from almanak.wording.rashd.text import instruction

_EVERYWHERE = (
    "common.months.", "common.weekdays.", "common.hijri_months.", "common.date", "common.weekday_and_date",
    "common.hijri_date", "common.decimal_mark", "common.group_mark", "prayer.times.", "prayer.marks.",
    "prayer.shifts.", "browser.today.", "browser.search.", "brief.near.", "share.offer.",
)  # fmt: skip
_SINGLY = ("rashd.way", "prayer.method.changed", "prayer.method.regency", "front.near")


def words_starting(lang: Language, starts: tuple[str, ...]) -> dict[str, str]:
    return {key: text for key, text in sorted(lang.words.items()) if key.startswith(starts)}


def instructions(lang: Language) -> dict[str, str]:
    return {letter: instruction(lang, way) for letter, way in WAYS.items()}


def words_file(press: Press) -> Files:
    lang = press.lang
    names = {f"prayer.methods.{name}.name": method_name(lang, method) for name, method in METHODS.items()}
    names |= {
        f"prayer.methods.{name}.caution": caution
        for name, method in METHODS.items()
        if (caution := method_caution(lang, method))
    }
    words = {
        "text": words_starting(lang, _EVERYWHERE) | {key: lang.words[key] for key in _SINGLY} | names,
        "times": TIMES,
        "dayTimes": [{key: value for key, value in asdict(time).items() if value} for time in DAY_TIMES],
        "pasaran": [pasaran(date_of(number)) for number in range(len(PASARAN))],
        "ways": instructions(lang),
        "signs": {
            "substituted": SUBSTITUTED,
            "missing": NO_EVENT,
            "nextDay": SHIFT_SIGNS[1],
            "previousDay": SHIFT_SIGNS[-1],
            "poor": POOR_MARK,
            "best": BEST_MARK,
        },
    }
    return press.file(urls.WORDS_DATA, constant("WORDS", words))
