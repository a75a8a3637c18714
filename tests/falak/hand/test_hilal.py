from datetime import date

import pytest

from almanak.falak.hand.hilal import hilal_steps
from almanak.falak.hijri_month import HijriMonth
from almanak.falak.hilal.conjunction import conjunction_s
from almanak.lookup.hilal import hilal
from almanak.places.place import Place

ARCSECOND = 1 / 3600


def sexagesimal(whole, minutes, seconds):
    return whole + minutes / 60 + seconds / 3600


def results(sky, place, month, evening, sun_altitude_deg=None):
    """By symbol, before the stage that gives the almanac's own values."""
    stages = hilal_steps(
        sky, place.observer, place.clock, conjunction_s(sky, month), evening, sun_altitude_deg
    )
    return {step.symbol: step.result.value for stage in stages[:-1] for step in stage.steps}


def test_the_handbooks_example_for_ramadan_1435(sky):
    place = Place("", -sexagesimal(7, 1, 44.6), sexagesimal(106, 33, 27.8), "Asia/Jakarta", 52.685)
    found = results(sky, place, HijriMonth(1435, 9), date(2014, 6, 27), -sexagesimal(1, 3, 23.69))
    assert found["G"] == pytest.approx(3600 * sexagesimal(17, 49, 16), abs=0.5)
    assert found["I′"] == pytest.approx(3600 * sexagesimal(15, 8, 28), abs=1)
    assert found["As"] == pytest.approx(sexagesimal(293, 21, 38), abs=0.5 * ARCSECOND)
    assert found["h"] == pytest.approx(sexagesimal(0, 35, 2), abs=0.5 * ARCSECOND)


@pytest.mark.parametrize(
    "place",
    [
        Place("Bandung", -6.91, 107.61, "Asia/Jakarta", 700),
        Place("Ushuaia", -54.8, -68.3, "America/Argentina/Ushuaia"),
        Place("Apia", -13.83, -171.76, "Pacific/Apia"),
    ],
)
@pytest.mark.parametrize("month", [HijriMonth(1447, 10), HijriMonth(1448, 1)])
def test_the_hand_calculation_arrives_at_the_almanacs_figures(sky, place, month):
    evening = hilal(place, month.year, month.month).evenings[1]
    found = results(sky, place, month, evening.date)
    sunset = evening.sunset
    assert found["G"] == pytest.approx(3600 * sexagesimal(sunset.hour, sunset.minute, sunset.second), abs=2)
    assert found["h"] == pytest.approx(evening.altitude_geocentric_deg, abs=0.1 * ARCSECOND)
    assert found["h′"] == pytest.approx(evening.altitude_mari_deg, abs=0.1 * ARCSECOND)
    assert found["ΔA"] == pytest.approx(evening.azimuth_difference_deg, abs=0.01)
