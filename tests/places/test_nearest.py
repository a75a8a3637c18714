import random

import pytest
from geographiclib.geodesic import Geodesic

from almanak.places.nearest import PointIndex

SPHERE = Geodesic(6371.3, 0)


@pytest.mark.parametrize("around", [(-7.8, 110.3), (-17.0, 180.0), (88.0, 0.0)])
def test_the_nearest_point_is_the_one_that_measuring_all_finds(around):
    chance = random.Random(1)

    def point():
        return around[0] + chance.uniform(-2, 2), (around[1] + chance.uniform(-2, 2) + 180) % 360 - 180

    points = [point() for _ in range(40)]
    index = PointIndex(zip(points, points, strict=True))
    for start in (point() for _ in range(20)):
        km, nearest = min((SPHERE.Inverse(*start, *each)["s12"], each) for each in points)
        assert index.nearest(start, 30) == ((nearest, pytest.approx(km, rel=1e-4)) if km < 30 else None)
