import numpy as np
import pytest

from almanak.sky.events import altitude_time, meridian_time
from almanak.sky.position import Observer
from tests import reference

START_OF_2027_S = 1798761600


@pytest.mark.parametrize("body", ["sun", "moon"])
@pytest.mark.parametrize("side", [-1, 1])
def test_skyfield_finds_the_altitude_within_a_tenth_of_a_second(sky, body, side):
    random = np.random.default_rng(2)
    near_s = np.repeat(random.uniform(-2.2e9, 2.6e9, 10), 30) + random.uniform(0, 2e6, 300)
    latitude, longitude = random.uniform(-85, 85, 300), random.uniform(-180, 180, 300)
    transit_s = meridian_time(getattr(sky, body), longitude, near_s)
    time_s = altitude_time(getattr(sky, body), Observer(latitude, longitude), transit_s, -1, side)
    found = ~np.isnan(time_s)
    before, after = (
        reference.geocentric_altitude_deg(body, time_s[found] + shift_s, latitude[found], longitude[found])
        for shift_s in (-0.1, 0.1)
    )
    assert found.sum() > 200
    assert ((before + 1) * side > 0).all()
    assert ((after + 1) * side < 0).all()


def test_tromso_has_a_sunset_on_just_the_days_when_skyfield_puts_the_horizon_between_noon_and_midnight(sky):
    transit_s = meridian_time(sky.sun, 18.96, START_OF_2027_S + (np.arange(365) + 0.45) * 86400)
    sunset_s = altitude_time(sky.sun, Observer(69.65, 18.96), transit_s, -0.8333, 1)
    noon, midnight = (
        reference.geocentric_altitude_deg("sun", transit_s + shift_s, 69.65, 18.96) for shift_s in (0, 43200)
    )
    assert (~np.isnan(sunset_s) == ((noon > -0.8333) & (midnight < -0.8333))).all()
