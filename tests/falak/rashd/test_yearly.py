from datetime import datetime

import numpy as np
import pytest

from almanak.falak.qibla import KAABAS
from almanak.lookup.qibla import qibla
from almanak.lookup.rashd import global_rashd
from almanak.places.place import Place
from tests import reference
from tests.accuracy.rashd import sun_deg
from tests.qibla_literature import sexagesimal

KAABA = KAABAS["hambali"]


def seconds_apart(ours, text):
    return abs((ours.time - datetime.fromisoformat(f"{text}Z")).total_seconds())


def test_the_transits_of_2027_and_the_july_of_2026_fall_when_they_should():
    transits = global_rashd(2027)
    expected = ["2027-01-13 21:29:26", "2027-05-28 09:17:56", "2027-07-16 09:26:46", "2027-11-28 21:08:41"]
    assert [each.kind for each in transits] == ["antipode", "zenith", "zenith", "antipode"]
    assert max(map(seconds_apart, transits, expected)) <= 0.5
    assert seconds_apart(global_rashd(2026)[2], "2026-07-15 09:26:42") <= 0.5


@pytest.mark.parametrize("year", [1900, 2000, 2028, 2052])
def test_the_sun_passes_nearer_the_zenith_than_on_the_day_before_or_after(year):
    for transit in global_rashd(year):
        sign, longitude_deg = (
            (1, KAABA.longitude_deg) if transit.kind == "zenith" else (-1, KAABA.longitude_deg - 180)
        )
        time_s = transit.time.timestamp() + 86400 * np.array([0.0, -1, 1])
        altitude_deg, _ = sun_deg(reference.skyfield_time(time_s), sign * KAABA.latitude_deg, longitude_deg)
        declination_deg = sign * reference.geocentric("sun", time_s).radec("date")[1].degrees
        assert transit.miss_arcmin == pytest.approx(60 * (90 - altitude_deg[0]), abs=0.01)
        assert np.abs(declination_deg - KAABA.latitude_deg).argmin() == 0
        others = [60 * abs(declination_deg[0] - sexagesimal(each)) for each in ("21 17 31.12", "21 21 25.79")]
        assert [transit.miss_geocentric_arcmin, transit.miss_reduced_arcmin] == pytest.approx(
            others, abs=0.01
        )


@pytest.mark.parametrize(
    ("place", "up"),
    [
        (Place("Semarang", -7, 110.4, "Asia/Jakarta"), "zenith"),
        (Place("Merauke", -8.5, 140.45, "Asia/Jayapura"), "antipode"),
    ],
)
def test_java_sees_the_zenith_transits_and_papua_the_antipodes_with_the_error_that_skyfield_gives(place, up):
    for transit in global_rashd(2027, place):
        assert transit.sun_up == (transit.kind == up)
        time = reference.skyfield_time(np.array(transit.time.timestamp()))
        _, azimuth_deg = sun_deg(time, place.latitude_deg, place.longitude_deg)
        error_deg = (azimuth_deg - qibla(place).azimuth_deg + 90) % 180 - 90
        assert transit.error_arcmin == (pytest.approx(60 * error_deg, abs=0.01) if transit.sun_up else None)
