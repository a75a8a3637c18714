"""Every printed line, keyed into a calculator, gives its printed result, wherever the place is."""

import math
import re
from datetime import date, time, timedelta

import numpy as np
import pytest

from almanak.falak.clock import Clock
from almanak.falak.hand.qibla import qibla_steps
from almanak.falak.hand.rashd import rashd_steps
from almanak.falak.hand.solar_data import SolarData
from almanak.falak.hand.sun import sun_steps
from almanak.falak.qibla import MODELS, QiblaSettings, qibla_direction
from almanak.sky.position import Observer
from almanak.wording.language import packaged_language
from almanak.wording.steps import write_steps
from tests.accuracy.rashd import HARD_POINTS

CALCULATOR = {
    "sin": lambda x: math.sin(math.radians(x)),
    "cos": lambda x: math.cos(math.radians(x)),
    "tan": lambda x: math.tan(math.radians(x)),
    "cot": lambda x: 1 / math.tan(math.radians(x)),
    "arcsin": lambda x: math.degrees(math.asin(x)),
    "arccos": lambda x: math.degrees(math.acos(x)),
    "arctan": lambda x: math.degrees(math.atan(x)),
    "arccot": lambda x: math.degrees(math.atan(1 / x)) if x else 90,
    "π": math.pi,
}
RANDOM = np.random.default_rng(3)
SCATTER = list(zip(RANDOM.uniform(-65, 65, 24).tolist(), RANDOM.uniform(-180, 180, 24).tolist(), strict=True))


def keyed_in(step):
    """Angles in degrees and times in hours, as on a calculator."""

    def number(quantity):
        return quantity.value / 3600 if quantity.unit in ("clock", "span") else quantity.value

    text = re.sub(r"\{(.+?)\}", lambda match: f"[{number(step.values[match[1]])!r}]", step.formula)
    text = text.replace("23°27′", "[23.45]").replace("12:00", "12").replace(" m ", " ")
    text = text.translate(str.maketrans({"[": "(", "]": ")", "°": "", "×": "*", "−": "-", "²": "**2"}))
    return eval(text, dict(CALCULATOR)), number(step.result)


def results(stages, symbol):
    return [step.result.value for stage in stages for step in stage.steps if step.symbol == symbol]


@pytest.mark.parametrize(("index", "point"), list(enumerate([*SCATTER, (0.0, -30.0), *HARD_POINTS])))
def test_each_line_follows_from_its_formula_and_the_last_is_the_almanacs(sky, index, point):
    direction = qibla_direction(*point, QiblaSettings(MODELS[index % 3]))
    observer, clock = Observer(*point), Clock(f"UTC{round(point[1] / 15):+03}:00")
    day = date(2027, 1, 5) + timedelta(31 * index)
    qibla = qibla_steps(direction)
    rashd = rashd_steps(
        sky, observer, clock, direction, day, (0, 45, 90, 315)[index % 4], SolarData(buruj=index % 5 == 0)
    )
    sun = sun_steps(sky, observer, clock, direction.azimuth_deg, clock.instant_s(day, time(index * 5 % 24)))
    for stage in (*qibla, *rashd, *sun):
        for step in stage.steps:
            if step.formula:
                calculated, shown = keyed_in(step)
                turn = {"clock": 24, "angle": 360}.get(step.result.unit, math.inf)
                assert math.remainder(calculated - shown, turn) == pytest.approx(
                    0, abs=1e-6 * max(1, abs(shown))
                ), step
    assert math.remainder(results(qibla, "Q")[-1] - direction.azimuth_deg, 360) == pytest.approx(0, abs=1e-6)
    by_hand_deg, exact_deg = results(sun, "A")
    assert math.remainder(by_hand_deg - exact_deg, 360) == pytest.approx(0, abs=0.02)
    refined = results([stage for stage in rashd if stage.word.endswith("refinement")], "W")
    assert sorted(refined) == pytest.approx(results(rashd[-1:], "W"), abs=15)
    for code in ("id", "en"):
        assert len(write_steps(packaged_language(code), qibla + rashd + sun)) == len(qibla + rashd + sun)
