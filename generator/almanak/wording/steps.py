"""Worked steps as lines of text, for pages, books and `almanak explain` alike."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass

from almanak.falak.steps import Quantity, Stage, Step
from almanak.wording.language import Language
from almanak.wording.notation import MINUS

_SYMBOL = re.compile(r"(\(?)\{([^{}]+)\}(\)?)")


@dataclass(frozen=True)
class WorkedLine:
    caption: str
    symbol: str
    formula: str
    numbers: str
    result: str

    @property
    def sides(self) -> list[str]:
        """Return what follows `symbol =`: the formula, its numbers and the result, without repeats."""
        return list(dict.fromkeys(filter(None, (self.formula, self.numbers, self.result))))


@dataclass(frozen=True)
class Passage:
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


def write_quantity(lang: Language, quantity: Quantity) -> str:
    writers: dict[str, Callable[[float, int], str]] = {
        "angle": lang.dms,
        "clock": lang.hms,
        "span": lang.span,
        "count": lambda count, _: f"{count:.0f}".replace("-", MINUS),
    }
    text = writers.get(quantity.unit, lang.number)(quantity.value, quantity.decimals)
    return f"{text} m" if quantity.unit == "metres" else text


def _line(lang: Language, step: Step) -> WorkedLine:
    def number(match: re.Match[str]) -> str:
        opening, symbol, closing = match.groups()
        text = write_quantity(lang, step.values[symbol])
        bare = not text.startswith(MINUS) or opening or match.start() == 0
        return f"{opening}{text if bare else f'({text})'}{closing}"

    formula = re.sub(r"(?<=\d)\.(?=\d)", lambda _: lang.decimal_mark, step.formula)
    return WorkedLine(
        lang.t(step.word),
        step.symbol,
        _SYMBOL.sub(r"\1\2\3", formula),
        _SYMBOL.sub(number, formula),
        write_quantity(lang, step.result),
    )
