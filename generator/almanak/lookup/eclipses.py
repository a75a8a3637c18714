"""A year's eclipses, and what a place sees of them."""

from dataclasses import dataclass
from datetime import datetime

from almanak.falak.clock import Clock
from almanak.falak.eclipse.local import LocalEclipse, Seen
from almanak.falak.eclipse.model import Body, EclipseKind, Event, GlobalEclipse
from almanak.falak.eclipse.search import eclipses_of_year, local_eclipses_of_year
from almanak.places.place import Place
from almanak.places.points import as_place
from almanak.sky.ephemeris import open_sky


@dataclass(frozen=True)
class EclipseContact:
    event: Event
    time: datetime
    altitude_deg: float
    """The altitude is of the eclipsed body's centre: topocentric, without refraction."""
    azimuth_deg: float
    above_horizon: bool


@dataclass(frozen=True)
class EclipseView:
    """This is the part of an eclipse that happens above a place's horizon."""

    kind: EclipseKind
    """This is the deepest stage that is seen."""
    begins: datetime
    peak: datetime
    """The peak is greatest eclipse at the place, or the rising or setting nearest to it."""
    ends: datetime
    """For the Moon, `begins` and `ends` span the umbra; the penumbra only if `kind` is penumbral."""
    magnitude: float
    obscuration: float
    """The Moon or the umbra covers this share of the disc, from 0 to 1, at the peak."""
    contacts: tuple[EclipseContact, ...]
    """The contacts are in order of time, and include those below the horizon."""


@dataclass(frozen=True)
class Eclipse:
    body: Body
    kind: EclipseKind
    greatest: datetime
    """This is the moment of greatest eclipse for the Earth as a whole."""
    magnitude: float
    """For the Moon this is the umbral magnitude, or the penumbral one if `kind` is penumbral."""
    umbral_magnitude: float | None
    penumbral_magnitude: float | None
    gamma: float
    latitude_deg: float
    longitude_deg: float
    """With `latitude_deg`, this is where a solar eclipse is greatest, or the eclipsed Moon is overhead."""
    visible: bool | None
    """This is true if the place sees any stage, even a penumbral one, and None if no place was given."""
    local: EclipseView | None
    """This is what the place sees, or None unless `visible` is true."""


def eclipses(year: int, place: Place | str | None = None) -> list[Eclipse]:
    """Return every eclipse of a year, in order. The year and the times are the place's, or else UTC's."""
    sky = open_sky()
    if place is None:
        return [_result(eclipse, Clock("UTC")) for eclipse in eclipses_of_year(sky, year)]
    place = as_place(place)
    found = local_eclipses_of_year(sky, year, place.observer, place.clock)
    return [_result(local.eclipse, place.clock, local) for local in found]


def _result(eclipse: GlobalEclipse, clock: Clock, local: LocalEclipse | None = None) -> Eclipse:
    return Eclipse(
        eclipse.body,
        eclipse.kind,
        clock.datetime(eclipse.greatest_s),
        eclipse.magnitude,
        eclipse.umbral_magnitude,
        eclipse.penumbral_magnitude,
        eclipse.gamma,
        eclipse.latitude_deg,
        eclipse.longitude_deg,
        visible=local.seen is not None if local else None,
        local=_view(local, local.seen, clock) if local and local.seen else None,
    )


def _view(local: LocalEclipse, seen: Seen, clock: Clock) -> EclipseView:
    begins, peak, ends = map(clock.datetime, (seen.span_s[0], seen.peak_s, seen.span_s[1]))
    contacts = tuple(
        EclipseContact(event, clock.datetime(at.time_s), at.altitude_deg, at.azimuth_deg, at.above_horizon)
        for event, at in local.contacts.items()
    )
    return EclipseView(seen.kind, begins, peak, ends, seen.magnitude, seen.obscuration, contacts)
