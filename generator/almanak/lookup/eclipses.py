"""A year's eclipses, and what a place sees of them."""

from dataclasses import dataclass
from datetime import datetime

from almanak.falak.clock import Clock
from almanak.falak.eclipse.local import LocalEclipse, Seen
from almanak.falak.eclipse.model import Body, Event, GlobalEclipse, Kind
from almanak.falak.eclipse.search import eclipses_of_year, local_eclipses_of_year
from almanak.places.place import Place
from almanak.places.points import as_place
from almanak.sky.ephemeris import open_sky


@dataclass(frozen=True)
class EclipseContact:
    event: Event
    time: datetime
    altitude_deg: float
    """Of the eclipsed body's centre: topocentric, without refraction."""
    azimuth_deg: float
    above_horizon: bool


@dataclass(frozen=True)
class EclipseView:
    """The part of an eclipse that happens above a place's horizon."""

    kind: Kind
    """The deepest stage that is seen."""
    begins: datetime
    peak: datetime
    """Greatest eclipse at the place, or the rising or setting nearest to it."""
    ends: datetime
    """For the Moon, `begins` and `ends` span the umbra; the penumbra only if `kind` is penumbral."""
    magnitude: float
    obscuration: float
    """The share of the disc, 0 to 1, that the Moon or the umbra covers at the peak."""
    contacts: tuple[EclipseContact, ...]
    """In order of time, those below the horizon too."""


@dataclass(frozen=True)
class Eclipse:
    body: Body
    kind: Kind
    greatest: datetime
    """For the Earth as a whole."""
    magnitude: float
    """For the Moon, the umbral magnitude; the penumbral one if `kind` is penumbral."""
    umbral_magnitude: float | None
    penumbral_magnitude: float | None
    gamma: float
    latitude_deg: float
    longitude_deg: float
    """Where a solar eclipse is greatest; where the eclipsed Moon is overhead."""
    visible: bool | None
    """None without a place. A penumbral stage counts, though the eye hardly notices it."""
    local: EclipseView | None
    """None unless `visible`."""


def eclipses(year: int, place: Place | str | None = None) -> list[Eclipse]:
    """Every eclipse of a year, in order of time. The year and the times are the place's, or else UTC's."""
    sky = open_sky()
    if place is None:
        return [_result(eclipse, Clock("UTC")) for eclipse in eclipses_of_year(sky, year)]
    place = None if place is None else as_place(place)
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
