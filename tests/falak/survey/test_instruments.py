import cmath
import json
import math
from datetime import UTC, date, datetime, time, timedelta

import numpy as np
import pytest
from skyfield import almanac
from skyfield.api import wgs84

from almanak.falak.survey.compass import compass_on
from almanak.falak.survey.tape import correct_rows
from almanak.lookup.survey import locate, sun, survey
from almanak.places.place import Place
from almanak.sky.position import Observer
from tests import reference
from tests.accuracy.rashd import sun_deg
from tests.qibla_literature import sexagesimal

MATARAM = Place("Mataram", -8.6, sexagesimal("116 08"), "Asia/Makassar")


def test_the_mizwala_table_of_4_july_2010():
    place = Place("Sukabumi", sexagesimal("-6 57"), sexagesimal("106 37"), "Asia/Jakarta")
    ours = sun(place, datetime(2010, 7, 4, 16, 45))
    expected = [sexagesimal(each) for each in ("13 50", "295 40", "115 40")]
    assert [ours.altitude_deg, ours.azimuth_deg, ours.shadow_azimuth_deg] == pytest.approx(
        expected, abs=0.5 / 60
    )


def test_the_triangle_on_a_compass_baseline_of_two_metres():
    ours = sun(
        MATARAM, datetime(2020, 8, 5, 9), magnetic_declination_deg=1.5, model="sphere", kaaba="djambek"
    )
    (triangle,) = (each for each in ours.triangles if (each.north, each.baseline) == ("magnetic", "west"))
    assert triangle.toward == "north"
    assert triangle.angle_deg == pytest.approx(sexagesimal("22 02 21.96"), abs=0.01 / 3600)
    assert (triangle.offset_cm, triangle.hypotenuse_cm) == pytest.approx((80.97, 215.77), abs=0.005)


@pytest.mark.parametrize("point", [(-8.6, 116.1), (40.7, -74.0), (52.4, 4.9), (25.2, 55.3), (-5.0, 39.83)])
def test_each_instrument_followed_on_the_ground_points_to_the_qibla(point):
    place = Place("A point", *point, f"UTC{round(point[1] / 15):+03}:00")
    sheet = survey(place, date(2027, 4, 1), time(8), time(16), timedelta(hours=2))
    assert [each.time.hour for each in sheet.sightings] == [8, 10, 12, 14, 16]
    time_s = np.array([each.time.timestamp() for each in sheet.sightings])
    _, azimuths_deg = sun_deg(reference.skyfield_time(time_s), *point)
    arrived_deg = [sheet.compass.declination_deg + sheet.compass.bearing_deg]
    arrived_deg += [sheet.compass.declination_deg - sheet.compass.needle_400 * 360 / 400]
    for each, azimuth_deg in zip(sheet.sightings, azimuths_deg, strict=True):
        dial_zero_deg = azimuth_deg + 180 - each.shadow_azimuth_deg
        arrived_deg += [azimuth_deg + each.turn_to_qibla_deg, dial_zero_deg + sheet.qibla_azimuth_deg]
        arrived_deg += [azimuth_deg + each.turn_to_north_deg + sheet.qibla_azimuth_deg]
    points = {"north": 1, "east": 1j, "south": -1, "west": -1j}
    for each in sheet.triangles:
        end = each.baseline_cm * points[each.baseline] + each.offset_cm * points[each.toward]
        assert abs(end) == pytest.approx(each.hypotenuse_cm)
        arrived_deg += [
            math.degrees(cmath.phase(end)) + sheet.compass.declination_deg * (each.north == "magnetic")
        ]
    assert max(abs(math.remainder(each - sheet.qibla_azimuth_deg, 360)) for each in arrived_deg) < 1 / 3600


@pytest.mark.parametrize(("qibla_deg", "measured_deg"), [(294.4, 270), (294.4, 300), (2, 355), (355, 2)])
def test_a_row_whose_end_is_moved_as_told_faces_the_qibla(qibla_deg, measured_deg):
    rows = correct_rows(qibla_deg, measured_deg, 8)
    forward = cmath.rect(1, math.radians(measured_deg))  # North is 1 and east is 1j.
    ends = {"left": 0j, "right": 800 * forward * 1j}
    ends[rows.forward_end] += rows.offset_cm * forward
    assert math.degrees(cmath.phase((ends["right"] - ends["left"]) / 1j)) % 360 == pytest.approx(qibla_deg)


# NOAA's test values for WMM2025, at sea level on 2025.0.
@pytest.mark.parametrize(
    ("point", "declination_deg"), [((80, 0), 1.28), ((0, 120), -0.16), ((-80, -120), 68.78)]
)
def test_the_declination_is_the_world_magnetic_models(point, declination_deg):
    compass = compass_on(0, Observer(*point), date(2025, 1, 1))
    assert (compass.source, compass.declination_deg) == ("WMM2025", pytest.approx(declination_deg, abs=0.005))


def test_the_magnetic_model_is_never_used_outside_its_years_and_warns_near_the_pole():
    days = (date(2009, 12, 31), date(2010, 1, 1), date(2019, 6, 1), date(2029, 12, 31), date(2030, 1, 1))
    found = [compass_on(295, MATARAM.observer, day) for day in days]
    assert [each and each.source for each in found] == [None, "WMM2010", "WMM2015v2", "WMM2025", None]
    assert compass_on(0, Observer(86, 140), date(2027, 1, 1)).weak_field


@pytest.mark.parametrize("point", [(-7.0, 110.4), (5.5, 95.3), (60.0, 10.7), (-41.3, 174.8), (21.3, -157.9)])
@pytest.mark.parametrize("month", [1, 6])
def test_a_noon_shadow_gives_back_the_place_that_cast_it(point, month):
    observer, body = reference.EARTH + wgs84.latlon(*point), reference.KERNEL["sun"]
    noon = almanac.find_transits(
        observer, body, *(reference.TIMESCALE.utc(2027, month, day) for day in (10, 11))
    )[0]
    altitude, azimuth, _ = observer.at(noon).observe(body).apparent().altaz("standard")
    side = "north" if 90 < azimuth.degrees < 270 else "south"
    fix = locate(noon.utc_datetime().astimezone(UTC), 100, 100 / math.tan(altitude.radians), side)
    # The refraction formulas of Bennett (skyfield's) and Sæmundsson (ours) differ by up to 0.1′.
    assert (fix.latitude_deg, fix.longitude_deg) == pytest.approx(point, abs=0.1 / 60)
    fix = locate(noon.utc_datetime().astimezone(UTC), points=side, altitude_deg=altitude.degrees)
    assert (fix.latitude_deg, fix.longitude_deg) == pytest.approx(point, abs=0.1 / 60)


def test_the_position_by_theodolite_on_2_april_2005(almanak):
    arguments = ("--at", "2005-04-02 11:40:17 WIB", "--altitude", "77 31 11.04", "--points", "south")
    fix = json.loads(almanak("locate", *arguments, "--format", "json").out)
    # The book has e to a second of time, which is 15″ of longitude, and gives the latitude to a minute.
    assert fix["longitude_deg"] == pytest.approx(sexagesimal("110 50 00"), abs=15 / 3600)
    assert fix["latitude_deg"] == pytest.approx(sexagesimal("-7 32"), abs=1 / 60)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("--altitude", "102"), "from the zenith"),
        (("--altitude", "0"), "outside 0..90"),
        (("--altitude", "77", "--stick", "100", "--shadow", "20"), "altitude alone"),
        (("--stick", "100"), "the shadow's length"),
        ((), "either"),
    ],
)
def test_a_position_needs_a_shadow_or_an_altitude_that_can_be(almanak, arguments, message):
    done = almanak("locate", "--at", "2005-04-02 11:40:17 WIB", "--points", "south", *arguments)
    assert done.status != 0
    assert message in done.err
