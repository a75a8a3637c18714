"""What one place sees of an eclipse."""

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from almanak.falak.eclipse.discs import Discs, bearing_deg, inner_semidiameter_deg
from almanak.falak.eclipse.lunar import Shadow
from almanak.falak.eclipse.model import STAGES, EclipseKind, Event, GlobalEclipse, stage_contacts_s
from almanak.falak.eclipse.solar import solar_magnitude
from almanak.falak.eclipse.track import Track
from almanak.falak.hilal.evening import HORIZON_REFRACTION_DEG
from almanak.sky.angles import Floats
from almanak.sky.ephemeris import Sky
from almanak.sky.position import Horizontal, Observer

_MOST_RISE_DEG = 0.3  # No body climbs farther than this between two samples of a track.


class Contact(NamedTuple):
    time_s: float
    altitude_deg: float
    """The altitude is of the eclipsed body's centre: topocentric, without refraction."""
    azimuth_deg: float
    above_horizon: bool


@dataclass(frozen=True)
class Seen:
    """This is the part of an eclipse that happens above the horizon."""

    kind: EclipseKind
    """This is the deepest stage that is seen."""
    span_s: tuple[float, float]
    """The seen part begins and ends at these instants. For the Moon it is the umbral stage, if seen."""
    peak_s: float
    """This is the deepest moment that is seen: greatest eclipse, or else rising or setting."""
    magnitude: float
    obscuration: float
    discs: Discs
    """These are the two discs at the peak. The cover is the penumbra where `kind` is penumbral."""
    bearing_deg: float
    """At the peak, the cover's centre lies this way from the body's: 0° is up, 90° to the right."""


@dataclass(frozen=True)
class LocalEclipse:
    eclipse: GlobalEclipse
    contacts: dict[Event, Contact]
    """The contacts are in order of time. There are none where nothing is seen."""
    seen: Seen | None


def local_eclipse(sky: Sky, eclipse: GlobalEclipse, observer: Observer) -> LocalEclipse:
    track = eclipse.track
    body = (track.sun if eclipse.body == "sun" else track.moon).topocentric(observer)
    clearance_deg = body.altitude_deg + body.semidiameter_deg + HORIZON_REFRACTION_DEG
    unseen = LocalEclipse(eclipse, {}, None)
    if clearance_deg.max() < -_MOST_RISE_DEG:
        return unseen
    times_s = _solar_contacts_s(track, body, observer) if eclipse.body == "sun" else dict(eclipse.contacts_s)
    if not times_s:
        return unseen
    first_s, last_s = min(times_s.values()), max(times_s.values())
    for time_s in track.zeros_s(clearance_deg):
        if first_s < time_s < last_s:
            before, after = np.interp([time_s - 1, time_s + 1], track.time_s, clearance_deg)
            times_s["rise" if after > before else "set"] = time_s
    events = sorted(times_s, key=times_s.__getitem__)
    at = _between_samples(track, body, np.array([times_s[event] for event in events]))
    altitudes_deg = at.altitude_deg
    above = altitudes_deg + at.semidiameter_deg + HORIZON_REFRACTION_DEG > 0
    contacts = {
        event: Contact(times_s[event], altitude_deg, azimuth_deg, up or event in ("rise", "set"))
        for event, altitude_deg, azimuth_deg, up in zip(
            events, altitudes_deg.tolist(), at.azimuth_deg.tolist(), above.tolist(), strict=True
        )
    }
    if not any(contact.above_horizon for contact in contacts.values()):
        return unseen
    return LocalEclipse(eclipse, contacts, _seen(sky, eclipse, observer, contacts))


def _solar_contacts_s(track: Track, sun: Horizontal, observer: Observer) -> dict[Event, float]:
    """Return a solar eclipse's contacts at a place, whether or not the Sun is above the horizon."""
    moon = track.moon.topocentric(observer)
    apart, sun_deg = sun.separation_deg(moon) ** 2, sun.semidiameter_deg
    outer = stage_contacts_s("partial", track.zeros_s(apart - (moon.semidiameter_deg + sun_deg) ** 2))
    if not outer:
        return {}
    inner = stage_contacts_s("central", track.zeros_s(apart - (inner_semidiameter_deg(moon) - sun_deg) ** 2))
    return outer | inner | {"greatest": track.least_s(apart)}


def _between_samples(track: Track, body: Horizontal, times_s: Floats) -> Horizontal:
    east, north, up = (
        np.interp(times_s, track.time_s, km) for km in (body.east_km, body.north_km, body.up_km)
    )
    return Horizontal(east, north, up, body.radius_km)


def _seen(sky: Sky, eclipse: GlobalEclipse, observer: Observer, contacts: dict[Event, Contact]) -> Seen:
    above_s = [contact.time_s for contact in contacts.values() if contact.above_horizon]
    spans_s = {}
    for stage, (begins, ends) in STAGES.items():
        if begins in contacts:
            within_s = [s for s in above_s if contacts[begins].time_s <= s <= contacts[ends].time_s]
            if within_s:
                spans_s[stage] = (within_s[0], within_s[-1])
    peak_s = min(above_s, key=lambda time_s: abs(time_s - contacts["greatest"].time_s))
    sun_at, moon_at = sky.sun(peak_s), sky.moon(peak_s)
    kind: EclipseKind = (
        "total" if "central" in spans_s else "partial" if "partial" in spans_s else "penumbral"
    )
    if eclipse.body == "moon":
        shadow = Shadow.of(sun_at, moon_at)
        discs = shadow.discs(penumbra=kind == "penumbral")
        magnitude, obscuration = discs.magnitude, shadow.discs().obscuration
        # The shadow's centre lies directly away from the Sun.
        bearing = bearing_deg(moon_at.geocentric(observer), sun_at.geocentric(observer)) + 180
    else:
        sun, moon = sun_at.topocentric(observer), moon_at.topocentric(observer)
        discs = Discs(
            float(sun.semidiameter_deg), float(inner_semidiameter_deg(moon)), float(sun.separation_deg(moon))
        )
        magnitude = solar_magnitude(discs, float(moon.semidiameter_deg), central=kind == "total")
        # Area is covered by the Moon's mean limb; its valleys matter only when little of the Sun is left.
        mean = replace(discs, cover_radius_deg=float(moon.semidiameter_deg))
        obscuration = (discs if kind == "total" or mean.magnitude >= 1 else mean).obscuration
        bearing = bearing_deg(sun, moon)
        if kind == "total" and magnitude < 1:
            kind = "annular"
    span_s = spans_s.get("partial") or spans_s["penumbral"]
    return Seen(kind, span_s, peak_s, magnitude, obscuration, discs, float(bearing) % 360)
