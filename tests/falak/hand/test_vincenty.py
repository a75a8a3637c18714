"""Vincenty's iteration as it is printed, against a thesis's worked example and against GeographicLib."""

import math

import numpy as np
import pytest
from geographiclib.geodesic import Geodesic

from almanak.falak.hand.qibla import qibla_steps
from almanak.falak.qibla import QiblaSettings, qibla_direction
from tests.accuracy.rashd import HARD_POINTS
from tests.falak.hand.calculator import assert_every_formula_follows
from tests.qibla_literature import sexagesimal

KAABA = QiblaSettings().kaaba
RANDOM = np.random.default_rng(5)
SCATTER = list(zip(RANDOM.uniform(-85, 85, 40).tolist(), RANDOM.uniform(-180, 180, 40).tolist(), strict=True))
AWKWARD = [
    (21.4235, 39.8272), (0.0, -30.0), (-5.0, KAABA.longitude_deg), (60.0, KAABA.longitude_deg - 180),
    (-21.3, -140.0), (-17.5, -149.6), (-21.4, -120.0),
]  # fmt: skip


def worked(point):
    return qibla_steps(qibla_direction(*point, QiblaSettings()), iterate=True)


def results(stages, symbol):
    return [step.result.value for stage in stages for step in stage.steps if step.symbol == symbol]


def test_semarangs_iteration_settles_in_three_rounds(almanak):
    stages = worked((-7, 110.4))
    rounds = ("70 34 25.670", "70 48 00.820", "70 48 03.394", "70 48 03.402")
    assert results(stages, "ω") == pytest.approx([sexagesimal(each) for each in rounds], abs=0.001 / 3600)
    assert results(stages, "Q")[-1] == pytest.approx(sexagesimal("294 23 04.21"), abs=0.005 / 3600)
    assert results(stages, "s")[-1] == pytest.approx(8_315_898.431, abs=0.001)
    assert "= 70°48′03.394″" in almanak("explain", "qibla", "--lat", "-7", "--lon", "110.4").out


@pytest.mark.parametrize("point", [*SCATTER, *AWKWARD, *HARD_POINTS])
def test_each_line_follows_and_the_last_are_the_geodesics(point):
    stages = worked(point)
    assert_every_formula_follows(stages)
    geodesic = Geodesic.WGS84.Inverse(*point, KAABA.latitude_deg, KAABA.longitude_deg)
    assert abs(math.remainder(results(stages, "Q")[-1] - geodesic["azi1"], 360)) < 0.005 / 3600
    assert results(stages, "s")[-1] == pytest.approx(geodesic["s12"], abs=0.005)
