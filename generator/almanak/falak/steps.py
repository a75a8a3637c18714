"""A hand calculation as data, so that a page, a book and a command can each print it their own way."""

from collections.abc import Mapping
from typing import Literal, NamedTuple

Unit = Literal["angle", "clock", "span", "number", "count", "metres"]


class Quantity(NamedTuple):
    """An angle is in degrees; a `clock` time (since midnight) and a `span` of time are in seconds.

    A `count` of days or years is a whole number whose digits are not grouped.
    """

    value: float
    unit: Unit = "angle"
    decimals: int = 2
    """This many decimals are shown of the arc-seconds, the seconds, or the number itself."""


class Step(NamedTuple):
    """A step reads `symbol = formula = the formula in numbers = result`. A given value has no formula."""

    word: str
    """This is the key of the line's caption in the language's words."""
    symbol: str
    result: Quantity
    formula: str
    """The formula has each symbol in braces, as in `arccot(tan {B} × sin {φ})`."""
    values: Mapping[str, Quantity]


class Stage(NamedTuple):
    """A stage is a run of steps under one heading, whose key in the language's words is `word`."""

    word: str
    steps: tuple[Step, ...]
    note: str = ""
    """This is the key of a sentence that goes under the heading."""
