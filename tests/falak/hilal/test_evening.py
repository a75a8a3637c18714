from datetime import date, datetime, timedelta

import numpy as np
import pytest
from skyfield.framelib import ecliptic_frame

from almanak.falak.hijri_month import HijriMonth
from almanak.falak.hilal.conjunction import conjunction_s
from almanak.falak.hilal.extremes import indonesian_ranges
from almanak.lookup.hilal import hilal, hilal_evenings
from almanak.places.gazetteer import regencies
from almanak.places.place import Place
from tests import reference
from tests.accuracy.hilal import BMKG_ALTITUDES, evening_of

ARCSECOND = 1 / 3600


@pytest.mark.parametrize(("place", "month", "day", "printed_deg"), BMKG_ALTITUDES)
def test_apparent_altitudes_are_bmkgs(place, month, day, printed_deg):
    assert evening_of(place, month, day).altitude_apparent_deg == pytest.approx(printed_deg, abs=0.02)


@pytest.mark.parametrize(("case", "printed_deg"), [(BMKG_ALTITUDES[1], 8.17), (BMKG_ALTITUDES[2], 6.91)])
def test_geocentric_elongations_are_bmkgs(case, printed_deg):
    assert evening_of(*case[:3]).elongation_geocentric_deg == pytest.approx(printed_deg, abs=0.005)


@pytest.mark.parametrize("month", [HijriMonth(1318, 1), HijriMonth(1447, 10), HijriMonth(1474, 12)])
def test_the_longitudes_are_equal_at_conjunction(sky, month):
    time_s = np.array([conjunction_s(sky, month)])
    sun, moon = (
        reference.geocentric(body, time_s).frame_latlon(ecliptic_frame)[1] for body in ("sun", "moon")
    )
    assert moon.degrees == pytest.approx(sun.degrees, abs=0.05 * ARCSECOND)


@pytest.mark.parametrize("seed", range(12))
def test_every_quantity_is_skyfields(seed):
    random = np.random.default_rng(seed)
    point = random.uniform(-58, 58), random.uniform(-180, 180), random.uniform(0, 2000)
    place = Place("", point[0], point[1], f"Etc/GMT{-round(point[1] / 15):+}", point[2])
    evening = hilal(place, 1448, seed + 1).evenings[seed % 2]
    times_s = np.array([evening.sunset.timestamp(), evening.moonset.timestamp()])
    sun, moon = (reference.topocentric(body, times_s, *point) for body in ("sun", "moon"))
    (sun_altitude, sun_azimuth, _), (altitude, azimuth, distance) = sun.altaz(), moon.altaz()
    dip_deg = 1.76 / 60 * point[2] ** 0.5
    limb_deg = altitude.degrees + np.degrees(1738.09 / distance.km)
    geocentric = reference.geocentric("moon", times_s).separation_from(reference.geocentric("sun", times_s))

    assert evening.sunset.date() == evening.date
    assert abs(evening.lag_minutes) < 240
    assert sun_altitude.degrees[0] == pytest.approx(-50 / 60 - dip_deg, abs=0.5 * ARCSECOND)
    assert limb_deg[1] == pytest.approx(-34 / 60 - dip_deg, abs=0.5 * ARCSECOND)
    expected = {
        "altitude_topocentric_deg": altitude.degrees,
        "altitude_geocentric_deg": reference.geocentric_altitude_deg("moon", times_s, *point[:2]),
        "sun_azimuth_deg": sun_azimuth.degrees,
        "moon_azimuth_deg": azimuth.degrees,
        "elongation_topocentric_deg": moon.separation_from(sun).degrees,
        "elongation_geocentric_deg": geocentric.degrees,
    }
    for name, values in expected.items():
        assert getattr(evening, name) == pytest.approx(values[0], abs=0.5 * ARCSECOND), name
    lit = moon.fraction_illuminated(reference.KERNEL["sun"])[0]
    assert evening.illumination_percent == pytest.approx(100 * lit, abs=0.005)
    assert np.sign(evening.tilt_deg) == np.sign(azimuth.degrees[0] - sun_azimuth.degrees[0])


def test_the_evenings_are_local_ones():
    # Conjunction is at 22:56 WIB on 6 February 2027, which in Papua is already the 7th.
    assert [each.date.day for each in hilal("Kota Sabang", 1448, 9).evenings] == [6, 7]
    assert [each.date.day for each in hilal("Kota Jayapura", 1448, 9).evenings] == [7, 8]


def test_kiritimati_has_honolulus_evening_under_the_next_date(sky):
    month, day = HijriMonth(1448, 9), date(2027, 2, 7)
    occasions = [
        (Place("", 1.87, -157.4, "Pacific/Honolulu"), month, day),
        (Place("", 1.87, -157.4, "Pacific/Kiritimati"), month, day + timedelta(1)),
    ]
    west, east = hilal_evenings(sky, occasions)
    assert west.sunset == east.sunset


def test_the_midnight_sun_leaves_every_quantity_empty():
    result = hilal(Place("Tromsø", 69.65, 18.96, "Europe/Oslo"), 1448, 1)
    assert isinstance(result.conjunction, datetime)
    assert {value for name, value in vars(result.evenings[0]).items() if name != "date"} == {None}


@pytest.mark.parametrize(
    ("month", "day"), [(HijriMonth(1448, 1), date(2026, 6, 15)), (HijriMonth(1448, 7), date(2026, 12, 9))]
)
def test_the_range_across_indonesia_just_holds_every_regency(sky, month, day):
    at_sea_level = [
        Place("", each.latitude_deg, each.longitude_deg, each.timezone) for each in regencies().values()
    ]
    # The northern extreme lies 170 km beyond the nearest seat.
    at_sea_level.append(Place("Miangas", 5.556, 126.583, "Asia/Makassar"))
    evenings = hilal_evenings(sky, [(place, month, day) for place in at_sea_level])
    for name in ("altitude_apparent_deg", "elongation_geocentric_deg"):
        least, greatest = indonesian_ranges(sky, month, day)[name]
        values = [getattr(evening, name) for evening in evenings]
        assert least - 0.005 < min(values) < least + 0.15
        assert greatest - 0.15 < max(values) < greatest + 0.005
