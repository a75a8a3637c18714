from datetime import UTC, datetime

import numpy as np
import pytest
from skyfield.framelib import ecliptic_frame

from almanak.errors import InputError
from almanak.sky.angles import separation_deg, wrap_180
from almanak.sky.ephemeris import open_sky
from almanak.sky.position import Observer
from tests import reference

LIMITS_ARCSEC = [("sun", 0.1), ("moon", 0.5)]


def seconds(*parts):
    return datetime(*parts, tzinfo=UTC).timestamp()


@pytest.fixture(scope="module")
def instants():
    random = np.random.default_rng(1)
    ends = [seconds(1900, 1, 1), seconds(2052, 12, 31)]
    centres = [*random.uniform(*ends, 40), *ends, seconds(1972, 1, 1), seconds(1973, 1, 2)]
    around_a_leap_second = seconds(2017, 1, 1) + np.array([-3600, -0.5, 0.5, 3600])
    scattered = np.add.outer(centres, random.uniform(-1e6, 1e6, 10))
    return np.append(scattered, around_a_leap_second)


@pytest.mark.parametrize(("body", "limit_arcsec"), LIMITS_ARCSEC)
def test_geocentric_places_match_skyfield_from_1900_to_2052(sky, instants, body, limit_arcsec):
    ours, theirs = getattr(sky, body)(instants), reference.geocentric(body, instants)
    right_ascension, declination, _ = theirs.radec("date")
    latitude, longitude, _ = theirs.frame_latlon(ecliptic_frame)
    for error_deg in (
        ours.declination_deg - declination.degrees,
        ours.right_ascension_deg - right_ascension.hours * 15,
        ours.hour_angle_deg() - (theirs.t.gast - right_ascension.hours) * 15,
        ours.longitude_deg - longitude.degrees,
        ours.latitude_deg - latitude.degrees,
    ):
        assert np.abs(wrap_180(error_deg)).max() * 3600 < limit_arcsec


@pytest.mark.parametrize(("body", "limit_arcsec"), LIMITS_ARCSEC)
@pytest.mark.parametrize("point", [(-7, 110.4, 0), (0, -179.9, 4000), (69.6, 19, 10), (-90, 0, 2800)])
def test_topocentric_places_match_skyfield(sky, instants, body, limit_arcsec, point):
    ours = getattr(sky, body)(instants).topocentric(Observer(*point))
    altitude, azimuth, _ = reference.topocentric(body, instants, *point).altaz()
    error_deg = separation_deg(ours.azimuth_deg, ours.altitude_deg, azimuth.degrees, altitude.degrees)
    assert error_deg.max() * 3600 < limit_arcsec


def test_equation_of_time_is_that_of_kemenags_ephemeris(sky):
    assert sky.sun(seconds(2020, 5, 27)).equation_of_time_s == pytest.approx(170, abs=1.1)


def test_a_missing_instant_stays_missing(sky):
    declination_deg = sky.sun(np.array([np.nan, seconds(2027, 6, 21)])).declination_deg
    assert np.isnan(declination_deg).tolist() == [True, False]
    assert np.isnan(sky.moon(np.nan).distance_km)
    assert sky.moon(np.array([])).distance_km.size == 0


def test_a_date_beyond_the_kernel_is_refused_with_its_years(sky):
    with pytest.raises(InputError, match="1900-2052"):
        sky.sun(seconds(2060, 1, 1))


def test_a_file_that_is_no_kernel_is_refused(tmp_path):
    (tmp_path / "notes.bsp").write_text("not a kernel")
    with pytest.raises(InputError, match=r"notes\.bsp is not a whole JPL kernel"):
        open_sky(tmp_path / "notes.bsp")
