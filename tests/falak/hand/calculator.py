"""A pocket calculator, into which a reader keys the printed formulas of the worked steps."""

import math
import re

KEYS = {
    "sin": lambda x: math.sin(math.radians(x)),
    "cos": lambda x: math.cos(math.radians(x)),
    "tan": lambda x: math.tan(math.radians(x)),
    "cot": lambda x: 1 / math.tan(math.radians(x)),
    "arcsin": lambda x: math.degrees(math.asin(x)),
    "arccos": lambda x: math.degrees(math.acos(x)),
    "arctan": lambda x: math.degrees(math.atan(x)),
    "arccot": lambda x: math.degrees(math.atan(1 / x)) if x else 90,
    "sqrt": math.sqrt,
    "floor": math.floor,
    "π": math.pi,
}
# Each piece of the books' notation, with its spelling in Python. They are replaced in this order.
NOTATION = (
    (r"(\d+)°(\d+)′", r"(\1 + \2 / 60)"),
    (r"([\d.]+)′", r"(\1 / 60)"),
    (r"([\d.]+)″", r"(\1 / 3600)"),
    (r"(\d+):(\d\d)", lambda clock: str(int(clock[1]) + int(clock[2]) / 60)),
    (r"\|(.+?)\|", r"(abs(\1))"),
    (r"°| m\b", ""),
    ("√", "sqrt"),
    ("⌊", "floor("),
    ("⌋", ")"),
    (" mod ", " % "),
    ("²", "**2"),
    ("×", "*"),
    ("−", "-"),
)
# Half of the finest place that a line prints, which is 0.01″ or 0.01 s.
TOLERANCE = 0.005 / 3600


def as_keyed(quantity):
    """Return an angle in degrees or a time in hours, as the books key them in."""
    return quantity.value / 3600 if quantity.unit in ("clock", "span") else quantity.value


def evaluate(step):
    """Return what the step's formula gives, from nothing but its text and the values of its symbols."""
    text = re.sub(r"\{(.+?)\}", lambda symbol: f"({as_keyed(step.values[symbol[1]])!r})", step.formula)
    for printed, python in NOTATION:
        text = re.sub(printed, python, text)
    return eval(text, dict(KEYS))


def follows(step):
    """Whether the step's formula gives its printed result. A time of day may differ by whole days."""
    error = evaluate(step) - as_keyed(step.result)
    return abs(math.remainder(error, 24) if step.result.unit == "clock" else error) <= TOLERANCE


def formula_steps(stages):
    return [step for stage in stages for step in stage.steps if step.formula]


def assert_every_formula_follows(stages):
    steps = formula_steps(stages)
    assert steps
    for step in steps:
        assert follows(step), f"{step} gives {evaluate(step)}"
