"""The Moon in the Earth's shadow."""

from dataclasses import dataclass

import numpy as np

from almanak.falak.eclipse.discs import Discs
from almanak.falak.eclipse.model import EclipseKind, Event, GlobalEclipse, stage_contacts_s
from almanak.falak.eclipse.track import Track
from almanak.sky.angles import Floats, sin_deg
from almanak.sky.ephemeris import Sky
from almanak.sky.position import EARTH_RADIUS_KM, Position

# Chauvenet's rule, which BMKG's figures follow: the Earth's radius at latitude 45°,
# and a shadow that the air makes 1/50 wider.
_MEAN_RADIUS = 0.998340
_ENLARGEMENT = 1.02


@dataclass(frozen=True)
class Shadow:
    """This is the Earth's shadow at the Moon's distance, seen from the Earth's centre."""

    umbra_deg: Floats
    penumbra_deg: Floats
    moon_deg: Floats
    separation_deg: Floats

    @classmethod
    def of(cls, sun: Position, moon: Position) -> "Shadow":
        parallaxes_deg = _MEAN_RADIUS * moon.parallax_deg + sun.parallax_deg
        return cls(
            _ENLARGEMENT * (parallaxes_deg - sun.semidiameter_deg),
            _ENLARGEMENT * (parallaxes_deg + sun.semidiameter_deg),
            moon.semidiameter_deg,
            180 - moon.separation_deg(sun),
        )

    def discs(self, penumbra: bool = False) -> Discs:
        """Return the Moon's disc and the umbra's or the penumbra's. The shadow must be of one instant."""
        cover_deg = self.penumbra_deg if penumbra else self.umbra_deg
        return Discs(float(self.moon_deg), float(cover_deg), float(self.separation_deg))


def lunar_eclipse(sky: Sky, track: Track) -> GlobalEclipse | None:
    """Return the eclipse at the full moon of `track`, if there is one."""
    shadow = Shadow.of(track.sun, track.moon)
    apart = shadow.separation_deg**2
    greatest_s = track.least_s(apart)
    contacts_s: dict[Event, float] = {"greatest": greatest_s}
    kind: EclipseKind | None = None
    stages: tuple[tuple[str, EclipseKind, Floats], ...] = (
        ("penumbral", "penumbral", shadow.penumbra_deg + shadow.moon_deg),
        ("partial", "partial", shadow.umbra_deg + shadow.moon_deg),
        ("central", "total", shadow.umbra_deg - shadow.moon_deg),
    )
    for stage, reached, reach_deg in stages:
        if found := stage_contacts_s(stage, track.zeros_s(apart - reach_deg**2)):
            contacts_s |= found
            kind = reached
    if kind is None:
        return None
    sun, moon = sky.sun(greatest_s), sky.moon(greatest_s)
    deepest = Shadow.of(sun, moon)
    off_axis = sin_deg(deepest.separation_deg) * moon.distance_km / EARTH_RADIUS_KM
    return GlobalEclipse(
        body="moon",
        kind=kind,
        greatest_s=greatest_s,
        magnitude=deepest.discs(penumbra=kind == "penumbral").magnitude,
        gamma=float(np.copysign(off_axis, moon.declination_deg + sun.declination_deg)),
        latitude_deg=float(moon.declination_deg),
        longitude_deg=-float(moon.hour_angle_deg()),
        track=track,
        umbral_magnitude=deepest.discs().magnitude,
        penumbral_magnitude=deepest.discs(penumbra=True).magnitude,
        contacts_s=dict(sorted(contacts_s.items(), key=lambda contact: contact[1])),
    )
