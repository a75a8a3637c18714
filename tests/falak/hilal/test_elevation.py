"""Only an elevation that the user gave lowers the horizon."""

import json
from dataclasses import replace

import numpy as np
import pytest

from almanak import find_place, hilal
from tests import reference
from tests.support import project

BANDUNG = find_place("Kota Bandung")
AT_SEA_LEVEL_DEG = pytest.approx(3 + 15 / 60 + 50 / 3600, abs=0.5 / 3600)
ON_A_PEAK_DEG = pytest.approx(2 + 33 / 60 + 49 / 3600, abs=0.5 / 3600)


def test_bandungs_plateau_does_not_delay_its_sunset():
    evening = hilal("Kota Bandung", 1448, 7).evenings[0]
    at_s = np.array([evening.sunset.timestamp()])
    sun, moon = (
        reference.topocentric(body, at_s, BANDUNG.latitude_deg, BANDUNG.longitude_deg)
        for body in ("sun", "moon")
    )
    assert sun.altaz()[0].degrees[0] == pytest.approx(-50 / 60, abs=0.5 / 3600)
    assert evening.altitude_apparent_deg == pytest.approx(moon.altaz(10, 1010)[0].degrees[0], abs=0.2 / 60)
    assert evening.altitude_apparent_deg == evening.altitude_sea_level_deg == AT_SEA_LEVEL_DEG


def test_an_own_elevation_has_the_criterions_figures_beside_it():
    level, raised = (
        hilal(each, 1448, 7).evenings[0] for each in (BANDUNG, replace(BANDUNG, elevation_m=900))
    )
    assert raised.altitude_apparent_deg < 3 < raised.altitude_sea_level_deg == AT_SEA_LEVEL_DEG
    assert (
        raised.elongation_sea_level_deg == level.elongation_geocentric_deg < raised.elongation_geocentric_deg
    )


def test_the_gazetteers_own_figure_counts_once_the_user_writes_it(tmp_path, almanak):
    metres = f"{BANDUNG.elevation_m:g}"
    config, _ = project(tmp_path, f"years: 2026\nlocations: [{{name: Kota Bandung, elevation: {metres}}}]")
    assert hilal(config.locations[0].place, 1448, 7).evenings[0].altitude_apparent_deg == ON_A_PEAK_DEG
    line = ["hilal", "--place", "Kota Bandung", "--month", "1448-07", "--format", "json"]
    for more, expected in (([], AT_SEA_LEVEL_DEG), (["--elevation", metres], ON_A_PEAK_DEG)):
        result = json.loads(almanak(*line, *more).out)
        assert result["evenings"][0]["altitude_apparent_deg"] == expected
