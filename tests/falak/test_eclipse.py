from datetime import UTC, datetime

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from almanak.falak.eclipse.discs import Discs
from almanak.falak.eclipse.local import local_eclipse
from almanak.falak.eclipse.search import eclipses_of_year
from almanak.lookup.eclipses import eclipses
from almanak.places.place import Place
from almanak.sky.position import Observer
from tests.accuracy.eclipses import KINDS, paired
from tests.reference import topocentric

# The National Monument.
JAKARTA = Place("Jakarta", -6.1754, 106.8272, "Asia/Jakarta")


def on(day, place=None):
    return next(each for each in eclipses(int(day[:4]), place) if each.greatest.date().isoformat() == day)


def contacts(eclipse):
    return {contact.event: contact for contact in eclipse.local.contacts}


def seconds(times, first, last):
    return (times[last].time - times[first].time).total_seconds()


@pytest.mark.published
def test_every_solar_eclipse_of_nasa_is_found_and_no_other(published_dir):
    for row, eclipse, late_s in paired(published_dir, "sun"):
        assert eclipse.kind == KINDS[row["type"][0]], row["date"]
        assert abs(late_s) < 1
        assert eclipse.magnitude == pytest.approx(float(row["magnitude"]), abs=2e-4)
        assert eclipse.gamma == pytest.approx(float(row["gamma"]), abs=2e-4)
        assert eclipse.latitude_deg == pytest.approx(float(row["lat"]), abs=0.3)
        assert eclipse.longitude_deg == pytest.approx(float(row["lon"]), abs=0.3)


@pytest.mark.published
def test_every_lunar_eclipse_of_nasa_is_found_and_no_other(published_dir):
    for row, eclipse, late_s in paired(published_dir, "moon"):
        assert eclipse.kind == KINDS[row["type"][0]], row["date"]
        assert abs(late_s) < 60
        assert eclipse.umbral_magnitude == pytest.approx(float(row["umbral_mag"]), abs=1e-3)
        assert eclipse.penumbral_magnitude == pytest.approx(float(row["penumbral_mag"]), abs=1e-3)
        assert eclipse.gamma == pytest.approx(float(row["gamma"]), abs=1e-3)
        for stage, column in (("partial", "partial_semidur_min"), ("central", "total_semidur_min")):
            half_min = (
                eclipse.contacts_s.get(f"{stage}_ends", 0) - eclipse.contacts_s.get(f"{stage}_begins", 0)
            ) / 120
            assert half_min == pytest.approx(float(row[column] or 0), abs=1)


def test_2023_has_the_four_eclipses_that_nasa_lists():
    # Espenak and Meeus; the solar times are their TD less the 69 s of that year.
    nasa = [
        ("sun", "hybrid", datetime(2023, 4, 20, 4, 16, 47, tzinfo=UTC), 1, 1.0132),
        ("moon", "penumbral", datetime(2023, 5, 5, 17, 23, tzinfo=UTC), 60, 0.989),
        ("sun", "annular", datetime(2023, 10, 14, 17, 59, 32, tzinfo=UTC), 1, 0.9520),
        ("moon", "partial", datetime(2023, 10, 28, 20, 14, tzinfo=UTC), 60, 0.127),
    ]
    for eclipse, (body, kind, greatest, within_s, magnitude) in zip(eclipses(2023), nasa, strict=True):
        assert (eclipse.body, eclipse.kind, eclipse.visible) == (body, kind, None)
        assert abs((eclipse.greatest - greatest).total_seconds()) < within_s
        assert eclipse.magnitude == pytest.approx(magnitude, abs=1e-3)


def test_20_april_2023_at_jakarta_is_as_bosscha_gave_it():
    view = on("2023-04-20", JAKARTA).local
    assert view.kind == "partial"
    assert [f"{time:%H:%M %Z}" for time in (view.begins, view.peak, view.ends)] == [
        "09:29 WIB",
        "10:45 WIB",
        "12:06 WIB",
    ]
    assert round(100 * view.obscuration, 1) == 38.9


def test_20_april_2023_is_total_at_biak_as_brin_gave_it():
    eclipse = on("2023-04-20", "Biak Numfor")
    assert (eclipse.local.kind, eclipse.local.obscuration) == ("total", 1)
    times = [f"{contact.time:%H:%M}" for contact in eclipse.local.contacts]
    assert times == ["12:20", "13:56", "13:57", "13:57", "15:26"]


@pytest.mark.parametrize(
    ("day", "kind", "nasa_s"),
    [("2023-04-20", "total", 76), ("2023-10-14", "annular", 317), ("2032-05-09", "annular", 22)],
)
def test_the_central_stage_lasts_as_nasa_says_even_when_it_is_under_a_minute(day, kind, nasa_s):
    point = on(day)
    eclipse = on(day, Place("Greatest", point.latitude_deg, point.longitude_deg, "UTC"))
    assert eclipse.local.kind == kind
    assert seconds(contacts(eclipse), "central_begins", "central_ends") == pytest.approx(nasa_s, abs=1)


def test_the_moon_rose_totally_eclipsed_at_jakarta_on_8_november_2022_as_bmkg_gave_it():
    eclipse = on("2022-11-08", JAKARTA)
    times = contacts(eclipse)
    printed = [f"{each.time:%H:%M}" for event, each in times.items() if event != "rise"]
    assert printed == ["15:00", "16:08", "17:16", "17:59", "18:42", "19:49", "20:57"]
    assert seconds(times, "central_begins", "central_ends") == pytest.approx(5144, abs=10)
    assert [event for event, each in times.items() if not each.above_horizon] == [
        "penumbral_begins", "partial_begins", "central_begins",
    ]  # fmt: skip
    assert (eclipse.local.kind, eclipse.local.begins) == ("total", times["rise"].time)


def test_where_the_moon_rises_after_totality_the_eclipse_is_partial_and_deepest_at_rising():
    eclipse = on("2022-11-08", Place("Colombo", 6.93, 79.85, "Asia/Colombo"))
    assert (eclipse.kind, eclipse.local.kind) == ("total", "partial")
    assert eclipse.local.peak == contacts(eclipse)["rise"].time
    assert 0 < eclipse.local.magnitude < 1


def test_an_eclipse_across_new_year_is_in_both_years_where_it_is_seen():
    def has_it(year, place):
        return any(
            each.greatest.astimezone(UTC).date().isoformat() == "2028-12-31" for each in eclipses(year, place)
        )

    assert [has_it(year, JAKARTA) for year in (2028, 2029)] == [True, True]
    assert [has_it(year, "Merauke") for year in (2028, 2029)] == [False, True]
    assert [has_it(year, None) for year in (2028, 2029)] == [True, False]


def seen_by_skyfield(eclipse, times_s, *where):
    """The upper limb's height over the refracted horizon, and the gap between the limbs, in degrees."""
    sun, moon = (topocentric(body, times_s, *where) for body in ("sun", "moon"))
    sun_deg, moon_deg = np.degrees(696_000 / sun.distance().km), np.degrees(1738.09 / moon.distance().km)
    body, radius_deg = (sun, sun_deg) if eclipse.body == "sun" else (moon, moon_deg)
    altitude, azimuth, _ = body.altaz()
    gap_deg = sun.separation_from(moon).degrees - sun_deg - moon_deg
    return altitude.degrees + radius_deg + 34 / 60, gap_deg, altitude.degrees, azimuth.degrees


@settings(max_examples=60)
@given(st.integers(0, 7), st.floats(-60, 60), st.floats(-120, 120), st.floats(0, 4000))
def test_a_dense_scan_with_skyfield_sees_what_we_see(sky, number, north_deg, east_deg, elevation_m):
    eclipse = [*eclipses_of_year(sky, 2022), *eclipses_of_year(sky, 2023)][number]
    where = (
        float(np.clip(eclipse.latitude_deg + north_deg, -90, 90)),
        eclipse.longitude_deg + east_deg,
        elevation_m,
    )
    local = local_eclipse(sky, eclipse, Observer(*where))
    scan_s = eclipse.greatest_s + np.arange(-12_600, 12_600, 180.0)
    clearance_deg, gap_deg, *_ = seen_by_skyfield(eclipse, scan_s, *where)
    if eclipse.body == "sun":
        seen_s = scan_s[(clearance_deg > 0) & (gap_deg < 0)]
    else:
        first_s, *_, last_s = eclipse.contacts_s.values()
        seen_s = scan_s[(clearance_deg > 0) & (first_s < scan_s) & (scan_s < last_s)]
    above_s = [contact.time_s for contact in local.contacts.values() if contact.above_horizon]
    if not seen_s.size:
        assert not above_s or above_s[-1] - above_s[0] < 180
        return
    assert 0 <= seen_s[0] - above_s[0] < 180
    assert 0 <= above_s[-1] - seen_s[-1] < 180
    at = seen_by_skyfield(eclipse, np.array([contact.time_s for contact in local.contacts.values()]), *where)
    for (event, contact), clearance_deg, gap_deg, altitude_deg, _ in zip(
        local.contacts.items(), *at, strict=True
    ):
        assert contact.altitude_deg == pytest.approx(altitude_deg, abs=1 / 3600)
        if event in ("rise", "set"):
            assert abs(clearance_deg) < 1 / 3600
        elif eclipse.body == "sun" and event.startswith("partial"):
            assert abs(gap_deg) < 0.5 / 3600


def test_the_bite_is_drawn_on_the_side_where_skyfield_has_the_moon(sky):
    eclipse = eclipses_of_year(sky, 2023)[0]
    for where in ((-6.2, 106.8), (-30, 140), (5, 120)):
        seen = local_eclipse(sky, eclipse, Observer(*where)).seen
        (sun_up, sun_round, _), (moon_up, moon_round, _) = (
            topocentric(body, np.array([seen.peak_s]), *where).altaz() for body in ("sun", "moon")
        )
        right = (moon_round.radians - sun_round.radians) * np.cos(sun_up.radians)
        expected_deg = np.degrees(np.arctan2(right, moon_up.radians - sun_up.radians))[0] % 360
        assert seen.bearing_deg == pytest.approx(expected_deg, abs=0.5)


def test_a_moon_north_of_the_shadow_is_dark_on_its_southern_side(sky):
    # NASA gives gamma +0.947 for 28 October 2023. From 55° N on its meridian, south is downward.
    eclipse = eclipses_of_year(sky, 2023)[-1]
    assert 135 < local_eclipse(sky, eclipse, Observer(55, eclipse.longitude_deg)).seen.bearing_deg < 225


@pytest.mark.parametrize(
    ("cover", "apart"), [(1, 1), (0.9, 0.05), (1.05, 0.3), (2.7, 2.2), (2.7, 1), (1, 2.1)]
)
def test_obscuration_is_the_covered_area_by_counting(cover, apart):
    x, y = np.meshgrid(*[np.linspace(-1, 1, 1001)] * 2)
    covered = np.hypot(x, y - apart)[np.hypot(x, y) < 1] < cover
    assert Discs(1, cover, apart).obscuration == pytest.approx(covered.mean(), abs=1e-3)
