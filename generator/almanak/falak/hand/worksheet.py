"""Writing a calculation down as it is done."""

import re

from almanak.falak.steps import Quantity, Stage, Step, Unit
from almanak.sky.angles import Numbers, arctan2_deg, wrap_180


class Worksheet:
    """Remembers each symbol's latest value, so that a formula's numbers are those of the lines above it."""

    def __init__(self, words: str) -> None:
        self.stages: list[Stage] = []
        self._words = words
        self._steps: list[Step] = []
        self._known: dict[str, Quantity] = {}

    def __getitem__(self, symbol: str) -> float:
        return self._known[symbol].value

    def write(
        self,
        word: str,
        symbol: str,
        value: Numbers,
        formula: str = "",
        unit: Unit = "angle",
        decimals: int = 2,
    ) -> float:
        values = {name: self._known[name] for name in re.findall(r"\{([^{}]+)\}", formula)}
        result = self._known[symbol] = Quantity(float(value), unit, decimals)
        self._steps.append(Step(f"{self._words}.{word}", symbol, result, formula, values))
        return result.value

    def close(self, word: str, note: str = "") -> None:
        """Ends a stage, and gives it its heading."""
        heading, note = f"{self._words}.stage.{word}", note and f"{self._words}.note.{note}"
        self.stages.append(Stage(heading, tuple(self._steps), note))
        self._steps = []


def arccot_deg(cotangent: Numbers) -> float:
    """Within -90..90, as a calculator gives it."""
    return float(wrap_180(2 * arctan2_deg(1, cotangent))) / 2
