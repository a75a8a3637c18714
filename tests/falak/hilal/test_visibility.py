import csv
from collections import Counter
from datetime import date
from pathlib import Path

import numpy as np
import pytest

from almanak.falak.clock import day_number
from almanak.falak.hijri_month import HijriMonth
from almanak.falak.hilal.conjunction import conjunction_s, month_near
from almanak.falak.hilal.evening import Sunset, mean_noon_s
from almanak.falak.hilal.visibility import ODEH, YALLOP, visibility, world_visibility
from almanak.lookup.hilal import hilal
from almanak.places.place import Place
from almanak.sky.position import Observer
from tests import reference

KNOXVILLE = Place("", 35.6, -83.5, "America/New_York")


def test_yallops_own_figure_for_25_february_1990():
    evening = hilal(KNOXVILLE, 1410, 8).evenings[0]
    assert (evening.date, round(evening.yallop_q, 3), evening.yallop_zone) == (date(1990, 2, 25), -0.222, "D")


def test_odehs_score_is_topocentric_at_the_best_time():
    evening = hilal(KNOXVILLE, 1410, 8).evenings[0]
    best_s = np.array([(evening.sunset + (evening.moonset - evening.sunset) * 4 / 9).timestamp()])
    sun, moon = (reference.topocentric(body, best_s, 35.6, -83.5) for body in ("sun", "moon"))
    width = 60 * np.degrees(1738.09 / moon.distance().km) * (1 - np.cos(moon.separation_from(sun).radians))
    arc = moon.altaz()[0].degrees - sun.altaz()[0].degrees
    expected = arc - (7.1651 - 6.3226 * width + 0.7319 * width**2 - 0.1018 * width**3)
    assert evening.odeh_v == pytest.approx(expected[0], abs=0.001)
    assert evening.odeh_zone == "C"


@pytest.mark.parametrize("day", [date(2026, 6, 14), date(2026, 6, 15)])
def test_no_zone_without_a_crescent_from_pole_to_pole(sky, day):
    born_s, latitudes = conjunction_s(sky, HijriMonth(1448, 1)), np.linspace(-90, 90, 61)
    seen = world_visibility(sky, born_s, day_number(day), latitudes, np.linspace(-180, 180, 73))
    for scale in (YALLOP, ODEH):
        score = seen.score(scale)
        assert np.isfinite(score).any()
        assert np.isnan(score[np.abs(latitudes) > 68]).all()
        assert np.isnan(score[(seen.lag_minutes <= 0) | (seen.age_hours <= 0)]).all()


def test_an_evening_runs_smoothly_into_the_next_at_the_date_line(sky):
    born_s, day = conjunction_s(sky, HijriMonth(1448, 9)), day_number(date(2027, 2, 7))
    grid = np.linspace(-50, 50, 11), np.linspace(-180, 180, 181)
    first, second = (world_visibility(sky, born_s, each, *grid).formulas[YALLOP] for each in (day, day + 1))
    assert first[:, 0] == pytest.approx(second[:, -1], abs=1e-5)
    assert np.abs(np.diff(first, 2)).max() < 1e-3


@pytest.mark.published
def test_the_docs_show_how_yallops_observations_fall(sky, published_dir):
    counts = Counter()
    with (published_dir / "yallop_observations.csv").open(encoding="utf-8") as file:
        observations = [row for row in csv.DictReader(file) if row["local_date"] >= "1900"]
    for row in observations:
        day, point = (
            day_number(date.fromisoformat(row["local_date"])),
            Observer(float(row["lat"]), float(row["lon"])),
        )
        born_s = conjunction_s(sky, month_near((day + 5) * 86400))
        seen = visibility(Sunset(sky, point, mean_noon_s(day, point.longitude_deg), born_s))
        counts.update(
            (scale.name, scale.zone(seen.score(scale)), row["observed"]) for scale in (YALLOP, ODEH)
        )
    page = (Path(__file__).parents[3] / "docs" / "hilal.md").read_text(encoding="utf-8")
    assert f"{len(observations)} evening observations" in page
    for scale in (YALLOP, ODEH):
        for zone in scale.zones:
            cells = (
                counts[scale.name, zone, kind] for kind in ("seen_unaided", "seen_optical_aid", "not_seen")
            )
            assert f"| {scale.name.title()} {zone} | {' | '.join(map(str, cells))} |" in page
