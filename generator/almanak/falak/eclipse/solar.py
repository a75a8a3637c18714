"""The Moon's shadow on the Earth."""

import numpy as np

from almanak.falak.eclipse.discs import Discs, inner_semidiameter_deg
from almanak.falak.eclipse.model import EclipseKind, GlobalEclipse
from almanak.falak.eclipse.track import Track
from almanak.sky.angles import Floats, arctan2_deg, cos_deg, sin_deg
from almanak.sky.ephemeris import Sky
from almanak.sky.position import EARTH_FLATTENING, EARTH_RADIUS_KM, Observer, Position

_POLAR_RADIUS = 1 - EARTH_FLATTENING


def solar_eclipse(sky: Sky, track: Track) -> GlobalEclipse | None:
    """Return the eclipse at the new moon of `track`, if there is one."""
    greatest_s = track.least_s(_squared(_axis(track.sun, track.moon)[0]))
    # The cone's tip is farthest from the ground at the ends of the central line, where a hybrid is annular.
    ends_s = track.zeros_s(_squared(_axis(track.sun, track.moon, _POLAR_RADIUS)[0]) - 1)
    times_s = np.array([greatest_s, *ends_s])
    sun_at, moon_at = sky.sun(times_s), sky.moon(times_s)
    ground = _ground_nearest_axis(sun_at, moon_at)
    sun, moon = sun_at.topocentric(ground), moon_at.topocentric(ground)
    sun_deg, inner_deg = sun.semidiameter_deg, inner_semidiameter_deg(moon)
    discs = Discs(float(sun_deg[0]), float(inner_deg[0]), float(sun.separation_deg(moon)[0]))
    kind: EclipseKind
    if ends_s or discs.separation_deg < abs(discs.cover_radius_deg - discs.radius_deg):
        total = inner_deg > sun_deg
        kind = "total" if total.all() else "hybrid" if total.any() else "annular"
    else:
        kind = "partial"
    magnitude = solar_magnitude(discs, float(moon.semidiameter_deg[0]), central=bool(ends_s))
    if magnitude <= 0:
        return None
    nearest = _axis(sun_at, moon_at)[0][:, 0]
    return GlobalEclipse(
        body="sun",
        kind=kind,
        greatest_s=greatest_s,
        magnitude=magnitude,
        gamma=float(np.copysign(np.linalg.norm(nearest), nearest[2])),
        latitude_deg=float(np.ravel(ground.latitude_deg)[0]),
        longitude_deg=float(np.ravel(ground.longitude_deg)[0]),
        track=track,
    )


def solar_magnitude(inner: Discs, outer_deg: float, central: bool) -> float:
    """Return a solar eclipse's magnitude, as the canons count it.

    In the central stage it is the ratio of the diameters, and otherwise the share of the Sun's diameter that
    is covered. `outer_deg` is the Moon's radius for the outer contacts.
    """
    if central:
        return inner.cover_radius_deg / inner.radius_deg
    touching_deg = inner.radius_deg + outer_deg
    return (touching_deg - inner.separation_deg) / (touching_deg - inner.cover_radius_deg + inner.radius_deg)


def _axis(sun: Position, moon: Position, polar_radius: float = 1.0) -> tuple[Floats, Floats]:
    """Return the shadow axis's point nearest the Earth's centre, and its direction toward the Sun.

    In Earth radii, turning with the Earth. `_POLAR_RADIUS` stretches space until the Earth is a sphere.
    """
    sun_xyz, moon_xyz = (
        np.array([
            cos_deg(body.declination_deg) * cos_deg(body.hour_angle_deg()),
            -cos_deg(body.declination_deg) * sin_deg(body.hour_angle_deg()),
            sin_deg(body.declination_deg) / polar_radius,
        ]) * body.distance_km / EARTH_RADIUS_KM
        for body in (sun, moon)
    )  # fmt: skip
    sunward = (sun_xyz - moon_xyz) / np.sqrt(_squared(sun_xyz - moon_xyz))
    return moon_xyz - (moon_xyz * sunward).sum(axis=0) * sunward, sunward


def _ground_nearest_axis(sun: Position, moon: Position) -> Observer:
    """Return where the axis meets the ground, or else the nearest point of the Earth's edge."""
    nearest, sunward = _axis(sun, moon, _POLAR_RADIUS)
    x, y, z = nearest + sunward * np.sqrt(np.maximum(1 - _squared(nearest), 0))
    return Observer(arctan2_deg(z / _POLAR_RADIUS, np.hypot(x, y)), arctan2_deg(y, x))


def _squared(vectors: Floats) -> Floats:
    lengths: Floats = (vectors**2).sum(axis=0)
    return lengths
