import numpy as np

from almanak.sky.angles import separation_deg
from almanak.sky.ephemeris import open_sky
from almanak.sky.position import Observer
from tests import reference
from tests.accuracy.row import Row


def rows(published_dir):
    random = np.random.default_rng(3)
    time_s = np.add.outer(random.uniform(-2.207e9, 2.616e9, 100), random.uniform(0, 2e6, 10)).ravel()
    points = [(random.uniform(-90, 90), random.uniform(-180, 180), 1000.0) for _ in range(5)]
    for body in ("sun", "moon"):
        worst_deg = 0
        for point, instants in zip(points, np.split(time_s, len(points)), strict=True):
            ours = getattr(open_sky(), body)(instants).topocentric(Observer(*point))
            altitude, azimuth, _ = reference.topocentric(body, instants, *point).altaz()
            errors = separation_deg(ours.azimuth_deg, ours.altitude_deg, azimuth.degrees, altitude.degrees)
            worst_deg = max(worst_deg, errors.max())
        what = f"The {body.title()}'s altitude and azimuth, 1900-2052"
        yield Row(what, "skyfield with DE421", time_s.size, f"within {worst_deg * 3600:.3f}″")
