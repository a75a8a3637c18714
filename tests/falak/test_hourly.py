from datetime import date

import numpy as np
import pytest
from skyfield import almanac
from skyfield.framelib import ICRS_to_J2000, ecliptic_frame
from skyfield.functions import rot_x
from skyfield.nutationlib import mean_obliquity
from skyfield.trigonometry import position_angle_of

from almanak.errors import InputError
from almanak.falak.hourly import hourly
from almanak.lookup.ephemeris import ephemeris
from tests.accuracy.ephemeris import worst_differences
from tests.reference import EARTH, KERNEL, geocentric, skyfield_time


def arcseconds(ours_deg, theirs_deg):
    return 3600 * np.abs((ours_deg - theirs_deg + 180) % 360 - 180).max()


def test_the_sun_is_as_kemenag_printed_it_for_27_may_2020():
    allowed = {
        "ecliptic_longitude_deg": 6, "ecliptic_latitude_arcsec": 0.05, "right_ascension_deg": 6,
        "declination_deg": 2, "distance_au": 1e-6, "semidiameter_arcsec": 0.03, "obliquity_deg": 1,
        "equation_of_time_s": 1.1,
    }  # fmt: skip
    assert {key: worst for key, worst in worst_differences().items() if worst > allowed[key]} == {}


@pytest.mark.parametrize("day", [date(1900, 1, 1), date(2016, 12, 31), date(2026, 3, 20), date(2052, 12, 31)])
def test_the_columns_are_skyfields(sky, day):
    table = hourly(sky, day, day)
    time = skyfield_time(table.time_s)
    sun, moon = geocentric("sun", table.time_s), geocentric("moon", table.time_s)

    # By precession alone, where the code takes the nutation out again.
    equatorial = np.einsum(
        "ijn,jk,kn->in", time.precession_matrix(), ICRS_to_J2000, (KERNEL["sun"] - EARTH).at(time).xyz.au
    )
    x, y, z = np.einsum("ijn,jn->in", rot_x(-np.radians(mean_obliquity(time.tdb) / 3600)), equatorial)
    assert arcseconds(table.sun["ecliptic_longitude_deg"], np.degrees(np.arctan2(y, x))) < 0.01
    assert arcseconds(table.sun["ecliptic_latitude_arcsec"] / 3600, np.degrees(z / np.hypot(x, y))) < 0.01
    poles = (ecliptic_frame.rotation_at(time)[2] * time.M[2]).sum(axis=0)
    assert arcseconds(table.sun["obliquity_deg"], np.degrees(np.arccos(poles))) < 0.01

    latitude, longitude, _ = moon.frame_latlon(ecliptic_frame)
    right_ascension, declination, _ = moon.radec("date")
    assert arcseconds(table.moon["longitude_deg"], longitude.degrees) < 0.5
    assert arcseconds(table.moon["latitude_deg"], latitude.degrees) < 0.5
    assert arcseconds(table.moon["right_ascension_deg"], right_ascension.hours * 15) < 0.5
    assert arcseconds(table.moon["declination_deg"], declination.degrees) < 0.5
    distance_km = (KERNEL["moon"] - EARTH).at(time).distance().km
    assert (
        arcseconds(table.moon["horizontal_parallax_deg"], np.degrees(np.arcsin(6378.137 / distance_km)))
        < 0.01
    )
    limb = position_angle_of(moon.radec("date"), sun.radec("date"))
    assert arcseconds(table.moon["bright_limb_angle_deg"], limb.degrees) < 1
    # skyfield's fraction leaves out the 20″ of aberration.
    lit = almanac.fraction_illuminated(KERNEL, "moon", time)
    assert table.moon["illuminated_fraction"] == pytest.approx(lit, abs=1e-4)


def test_days_share_their_midnight():
    hours = ephemeris(date(2026, 12, 31), date(2027, 1, 1))
    assert len(hours) == 49
    assert hours[24] == ephemeris(date(2027, 1, 1))[0] == ephemeris(date(2026, 12, 31))[-1]


@pytest.mark.parametrize(
    ("first", "last", "remedy"),
    [
        (date(2053, 1, 1), None, "1900-2052"),
        (date(2026, 2, 1), date(2026, 1, 1), "Swap them"),
        (date(1950, 1, 1), date(2050, 1, 1), "ten years at a time"),
    ],
)
def test_impossible_spans_are_refused(first, last, remedy):
    with pytest.raises(InputError, match=remedy):
        ephemeris(first, last)
