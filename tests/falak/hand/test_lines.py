"""Every printed line, keyed into a calculator, gives its printed result, wherever the place is."""

import math
from contextlib import suppress
from datetime import date, time, timedelta

import numpy as np
import pytest

from almanak.falak.clock import Clock
from almanak.falak.hand.hilal import hilal_steps
from almanak.falak.hand.prayer import prayer_steps
from almanak.falak.hand.qibla import qibla_steps
from almanak.falak.hand.rashd import rashd_steps
from almanak.falak.hand.solar_data import SolarData
from almanak.falak.hand.sun import sun_steps
from almanak.falak.hijri_month import HijriMonth
from almanak.falak.hilal.conjunction import conjunction_s
from almanak.falak.prayer.methods import METHODS
from almanak.falak.prayer.settings import PrayerSettings
from almanak.falak.prayer.times import Minutes
from almanak.falak.qibla import MODELS, QiblaSettings, qibla_direction
from almanak.lookup.prayer import look_up_schedule, station_of
from almanak.places.place import Place
from almanak.sky.position import Observer
from almanak.wording.language import packaged_language
from almanak.wording.steps import write_steps
from tests.accuracy.rashd import HARD_POINTS
from tests.falak.hand.calculator import assert_every_formula_follows, follows, formula_steps

RANDOM = np.random.default_rng(3)
SCATTER = list(zip(RANDOM.uniform(-65, 65, 24).tolist(), RANDOM.uniform(-180, 180, 24).tolist(), strict=True))
PLACES = [
    Place("Bandung", -6.91, 107.61, "Asia/Jakarta", 700),
    Place("Ushuaia", -54.8, -68.3, "America/Argentina/Ushuaia", 20),
    Place("Apia", -13.83, -171.76, "Pacific/Apia", 0),
    Place("Tromsø", 69.65, 18.96, "Europe/Oslo", 10),
]


def crescent_stages(sky, place, month, days_after_conjunction):
    born_s = conjunction_s(sky, month)
    evening = place.clock.datetime(born_s).date() + timedelta(days_after_conjunction)
    return hilal_steps(sky, place.observer, place.clock, born_s, evening)


def prayer_stages(sky, place, day, settings):
    schedule = look_up_schedule(place, settings, day, day)
    return prayer_steps(sky, station_of(place, schedule.rules), schedule)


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
    for stages in (qibla, rashd, sun):
        assert_every_formula_follows(stages)
    assert math.remainder(results(qibla, "Q")[-1] - direction.azimuth_deg, 360) == pytest.approx(0, abs=1e-6)
    by_hand_deg, exact_deg = results(sun, "A")
    assert math.remainder(by_hand_deg - exact_deg, 360) == pytest.approx(0, abs=0.02)
    refined = results([stage for stage in rashd if stage.word.endswith("refinement")], "W")
    assert sorted(refined) == pytest.approx(results(rashd[-1:], "W"), abs=15)
    for code in ("id", "en"):
        assert len(write_steps(packaged_language(code), qibla + rashd + sun)) == len(qibla + rashd + sun)


@pytest.mark.parametrize(
    "place",
    [
        Place("Apia", -13.83, -171.76, "Pacific/Apia"),
        Place("Attu", 52.84, 173.18, "America/Adak"),
        Place("Banyuwangi", -8.22, 114.37, "Asia/Jakarta"),
        Place("Amazon", 0.0, -50.0, "America/Belem"),
    ],
    ids=lambda place: place.name,
)
def test_each_line_follows_across_the_date_line_near_midnight_and_on_the_equator(sky, place):
    direction = qibla_direction(place.latitude_deg, place.longitude_deg, QiblaSettings())
    observer, clock, day = place.observer, place.clock, date(2027, 6, 21)
    late_s = clock.instant_s(day, time(23, 50))
    assert_every_formula_follows(rashd_steps(sky, observer, clock, direction, day))
    assert_every_formula_follows(sun_steps(sky, observer, clock, direction.azimuth_deg, late_s))


@pytest.mark.parametrize("place", PLACES, ids=lambda place: place.name)
@pytest.mark.parametrize("month", [HijriMonth(1447, 10), HijriMonth(1448, 3), HijriMonth(1448, 9)], ids=str)
@pytest.mark.parametrize("days_after_conjunction", [0, 1])
def test_each_line_of_the_crescent_follows_from_its_formula(sky, place, month, days_after_conjunction):
    assert_every_formula_follows(crescent_stages(sky, place, month, days_after_conjunction))


@pytest.mark.parametrize("place", PLACES, ids=lambda place: place.name)
@pytest.mark.parametrize("method", METHODS)
def test_each_line_of_the_prayer_times_follows_from_its_formula(sky, place, method):
    own = PrayerSettings(
        method, asr="hanafi", dip=True, adjustments_min=Minutes.of(imsak=-1, fajr=2, isha=-3)
    )
    assert_every_formula_follows(prayer_stages(sky, place, date(2027, 2, 20), PrayerSettings(method)))
    assert_every_formula_follows(prayer_stages(sky, place, date(2027, 6, 21), own))


@pytest.mark.parametrize(
    ("right", "wrong"),
    [("sin {", "cos {"), (" + ", " − "), (" × ", " / "), ("/ 15", "/ 16"), ("1.76′", "1.67′")],
)
def test_the_calculator_catches_a_misprint_in_any_line(sky, right, wrong):
    bandung = PLACES[0]
    stages = [
        *crescent_stages(sky, bandung, HijriMonth(1448, 9), 1),
        *prayer_stages(sky, bandung, date(2027, 2, 20), PrayerSettings("kemenag-2013")),
    ]
    steps = [step for step in formula_steps(stages) if right in step.formula]
    assert steps
    for step in steps:
        with suppress(ValueError):  # The calculator refuses an arccos above 1, which shows the misprint too.
            assert not follows(step._replace(formula=step.formula.replace(right, wrong, 1))), step
