import math

import pytest
from geographiclib.geodesic import Geodesic

from almanak.falak.qibla import KAABAS, MODELS, Ellipsoid, bearings
from almanak.lookup.qibla import qibla
from almanak.places.place import Place
from tests.accuracy.qibla import misses
from tests.qibla_literature import printed, sexagesimal

KAABA = KAABAS["hambali"]
SEMARANG = Place("Semarang", -7, 110.4, "Asia/Jakarta")


def at(latitude_deg, longitude_deg):
    return Place("A point", latitude_deg, longitude_deg, "UTC+00:00")


@pytest.mark.parametrize(
    "row", printed("qibla_azimuths.csv"), ids=lambda row: f"{row['place']} {row['model']}"
)
def test_the_qibla_is_what_the_books_print(row):
    arcsec, metres = misses(row)
    assert arcsec <= 0.05
    assert metres <= 2.5


@pytest.mark.parametrize(
    ("name", "north", "east"),
    [
        ("khazin", "21 25 25", "39 49 39"),
        ("nabhan", "21 25 14.7", "39 49 40"),
        ("odeh", "21 25 22", "39 49 31"),
    ],
)
def test_a_named_kaaba_point_equals_its_coordinates_given_as_ones_own(name, north, east):
    own = qibla(SEMARANG, kaaba=f"{north} N, {east} E")
    assert own.kaaba.name == "custom"
    assert own.azimuth_deg == pytest.approx(qibla(SEMARANG, kaaba=name).azimuth_deg, abs=1e-10)


def test_the_kaaba_has_the_published_geocentric_and_reduced_latitudes():
    # The printed figures take b to the whole metre, which moves the last digit.
    rounded = Ellipsoid("rounded", 6_378_137, 6_378_137 / (6_378_137 - 6_356_752))
    latitudes_deg = [rounded.geocentric_deg(KAABA.latitude_deg), rounded.reduced_deg(KAABA.latitude_deg)]
    printed_deg = [sexagesimal("21 17 31.12"), sexagesimal("21 21 25.79")]
    assert latitudes_deg == pytest.approx(printed_deg, abs=0.01 / 3600)


@pytest.mark.parametrize("ellipsoid", ["International 1924", "6378388, 297", "6378388;297,0", (6378388, 297)])
def test_another_ellipsoid_gives_its_own_geodesic(ellipsoid):
    expected = Geodesic(6378388, 1 / 297).Inverse(-7, 110.4, KAABA.latitude_deg, KAABA.longitude_deg)
    ours = qibla(SEMARANG, ellipsoid=ellipsoid)
    assert (ours.azimuth_deg, ours.distance_m) == pytest.approx((expected["azi1"] % 360, expected["s12"]))


def test_an_error_lands_as_far_from_the_kaaba_as_spherical_trigonometry_says():
    ours = qibla(SEMARANG, model="sphere")
    radius_m = 6_378_137

    def miss_m(error_deg):
        return (
            2
            * radius_m
            * math.asin(math.sin(ours.distance_m / radius_m) * math.sin(math.radians(error_deg / 2)))
        )

    assert ours.miss_per_degree_m == pytest.approx(miss_m(1))
    # Qulub 2013 prints 294°23′04.21″ for the ellipsoid and 294°30′31.74″ for the sphere.
    difference_deg = sexagesimal("294 23 04.21") - sexagesimal("294 30 31.74")
    assert ours.models[0].difference_arcmin == pytest.approx(60 * difference_deg, abs=0.001)
    assert ours.models[0].miss_m == pytest.approx(miss_m(-difference_deg), abs=1)


@pytest.mark.parametrize("model", MODELS)
def test_the_qibla_is_due_north_or_south_on_the_meridian_of_mecca(model):
    east = KAABA.longitude_deg
    azimuths = [
        qibla(at(*point), model=model).azimuth_deg for point in ((0, east), (50, east), (50, east - 180))
    ]
    assert [math.cos(math.radians(each)) for each in azimuths] == pytest.approx([1, -1, 1])
    assert all(0 <= each < 360 for each in azimuths)


@pytest.mark.parametrize("model", MODELS)
def test_the_kaaba_and_its_antipode_have_no_qibla_and_their_surroundings_are_flagged(model):
    for near, north, east in (
        ("kaaba", KAABA.latitude_deg, KAABA.longitude_deg),
        ("antipode", -KAABA.latitude_deg, KAABA.longitude_deg - 180),
    ):
        there, beside = qibla(at(north, east), model=model), qibla(at(north + 0.001, east), model=model)
        assert (there.azimuth_deg, there.near) == (None, near)
        assert (beside.azimuth_deg is not None, beside.near) == (True, near)
    assert qibla(SEMARANG, model=model).near is None


def test_each_quadrant_has_its_own_pair_of_bearings():
    assert bearings(295) == (("north", "west", 65), ("west", "north", 25))
    assert bearings(58) == (("north", "east", 58), ("east", "north", 32))
    assert bearings(119) == (("south", "east", 61), ("east", "south", 29))
    assert bearings(260) == (("south", "west", 80), ("west", "south", 10))
    assert bearings(180) == (("south", "east", 0), ("east", "south", 90))
