"""The sheet on which every hand calculation is written down, line by line."""

import re
from dataclasses import dataclass
from functools import lru_cache

from almanak.falak.steps import Quantity, Stage, Step, Unit
from almanak.sky.angles import Numbers, arctan2_deg, wrap_180


@dataclass(frozen=True)
class WordKeys:
    """These keys say where a language keeps a calculation's words. Each has `{}` for the word's name."""

    caption: str
    heading: str
    note: str


HAND_WORDS = WordKeys(caption="hand.{}", heading="hand.stage.{}", note="hand.note.{}")
_symbols_in = lru_cache(maxsize=1024)(re.compile(r"\{([^{}]+)\}").findall)


class Worksheet:
    """A worksheet holds a calculation in progress.

    It remembers each symbol's latest value, so that a formula's numbers are those of the lines above it.
    """

    def __init__(self, words: WordKeys = HAND_WORDS) -> None:
        self.words = words
        self.stages: list[Stage] = []
        self.steps: list[Step] = []
        """This holds the lines written since the last stage was closed."""
        self._known: dict[str, Quantity] = {}

    def __getitem__(self, symbol: str) -> float:
        return self._known[symbol].value

    def define(self, symbol: str, value: Numbers, unit: Unit = "angle", decimals: int = 2) -> None:
        """Give a symbol a value for later formulas, without printing a line for it."""
        self._known[symbol] = Quantity(float(value), unit, decimals)

    def write(
        self,
        word: str,
        symbol: str,
        value: Numbers,
        formula: str = "",
        unit: Unit = "angle",
        decimals: int = 2,
    ) -> float:
        """Add the line `symbol = formula = value`, with `word` as its caption, and return the value."""
        values = {name: self._known[name] for name in _symbols_in(formula)}
        self.define(symbol, value, unit, decimals)
        self.steps.append(Step(self.words.caption.format(word), symbol, self._known[symbol], formula, values))
        return self[symbol]

    def close(self, heading: str, note: str = "") -> None:
        """Gather the latest lines into a stage, under a heading and an optional note."""
        note_key = self.words.note.format(note) if note else ""
        self.stages.append(Stage(self.words.heading.format(heading), tuple(self.steps), note_key))
        self.steps = []


def arccot_deg(cotangent: Numbers) -> float:
    """Return the angle within -90..90 that has this cotangent, as a calculator gives it."""
    return float(wrap_180(2 * arctan2_deg(1, cotangent))) / 2
