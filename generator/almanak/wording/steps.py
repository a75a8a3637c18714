"""Worked steps as lines of text, for pages, books and `almanak explain` alike."""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from almanak.falak.steps import Quantity, Stage, Step
from almanak.wording.language import Language
from almanak.wording.notation import MINUS

_SYMBOL = re.compile(r"(\(?)\{([^{}]+)\}(\)?)")


class WorkedLine(NamedTuple):
    caption: str
    symbol: str
    formula: str
    numbers: str
    result: str

    @property
    def sides(self) -> list[str]:
        """Return what follows `symbol =`: the formula, its numbers and the result, without repeats."""
        return list(dict.fromkeys(filter(None, (self.formula, self.numbers, self.result))))


class Passage(NamedTuple):
    heading: str
    note: str
    lines: list[WorkedLine]


def write_steps(lang: Language, stages: Iterable[Stage]) -> list[Passage]:
    return [
        Passage(
            lang.t(stage.word), stage.note and lang.t(stage.note), [_line(lang, step) for step in stage.steps]
        )
        for stage in stages
    ]


@lru_cache(maxsize=64)  # A value comes again in each formula that uses it.
def write_quantity(lang: Language, quantity: Quantity) -> str:
    value, decimals = quantity.value, quantity.decimals
    match quantity.unit:
        case "angle":
            return lang.dms(value, decimals)
        case "clock":
            return lang.hms(value, decimals)
        case "span":
            return lang.span(value, decimals)
        case "count":
            return f"{value:z.0f}".replace("-", MINUS)
        case "metres":
            return f"{lang.number(value, decimals)} m"
    return lang.number(value, decimals)


def _line(lang: Language, step: Step) -> WorkedLine:
    formula, numbers, terms = _parsed(step.formula, lang.decimal_mark)
    for opening, symbol, closing, following in terms:
        text = write_quantity(lang, step.values[symbol])
        bare = not text.startswith(MINUS) or opening or not numbers
        numbers += f"{opening}{text if bare else f'({text})'}{closing}{following}"
    return WorkedLine(lang.t(step.word), step.symbol, formula, numbers, write_quantity(lang, step.result))


@lru_cache(maxsize=1024)
def _parsed(formula: str, decimal_mark: str) -> tuple[str, str, list[tuple[str, ...]]]:
    """Return a formula as printed, what precedes its first symbol, and each symbol with what follows it."""
    start, *rest = _SYMBOL.split(re.sub(r"(?<=\d)\.(?=\d)", lambda _: decimal_mark, formula))
    return start + "".join(rest), start, [tuple(rest[at : at + 4]) for at in range(0, len(rest), 4)]
