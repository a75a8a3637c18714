"""The moments at which a shadow shows the qibla."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date, datetime
from typing import Literal

from almanak.errors import InputError
from almanak.falak.clock import Clock
from almanak.falak.qibla import QiblaSettings
from almanak.falak.rashd.construction import construction
from almanak.falak.rashd.daily import Moments, daily_moments
from almanak.falak.rashd.yearly import TransitKind, view_transit, yearly_transits
from almanak.lookup.days import require_in_order
from almanak.lookup.qibla import direction_of, required_azimuth_deg
from almanak.lookup.qibla_settings import NameOrPair, qibla_settings
from almanak.messages import _
from almanak.places.place import Place
from almanak.places.points import as_place
from almanak.sky.ephemeris import Sky, open_sky

_UTC = Clock("UTC+00:00")
_MOST_OFFSETS = 360
_MOST_DAYS_TIMES_OFFSETS = 250_000  # The usual four offsets for 150 years fit.


@dataclass(frozen=True)
class RashdMoment:
    """To find the qibla, stand at the shadow's `start`, face its other end, and turn by `turn_deg`."""

    time: datetime
    offset_deg: float
    """The Sun is in the vertical plane at the qibla's azimuth plus this."""
    sun_altitude_deg: float
    sun_azimuth_deg: float
    start: Literal["stick", "tip"]
    turn_deg: float
    """The turn is to the right, or to the left if negative."""
    shadow_per_metre: float
    window_start: datetime
    window_end: datetime
    """From `window_start` to here the Sun is up and the shadow is within 0.25°."""
    poor: bool
    """A moment is poor if the Sun is above 75° or below 5°."""
    best: bool
    """This says whether this is the best moment of its day, among the offsets asked for."""


@dataclass(frozen=True)
class GlobalRashd:
    """This is the Sun's transit nearest the zenith of the Ka'bah, or of its antipode."""

    time: datetime
    kind: TransitKind
    miss_arcmin: float
    miss_geocentric_arcmin: float
    miss_reduced_arcmin: float
    """This and `miss_geocentric_arcmin` use the Ka'bah's reduced and geocentric latitude."""
    sun_up: bool | None
    """This field and those below it are None if no place was given."""
    sun_altitude_deg: float | None
    sun_azimuth_deg: float | None
    error_arcmin: float | None
    """The shadow's line lies this far clockwise of the qibla. It is also None where the Sun is down."""


def rashd(
    place: Place | str,
    first: date,
    last: date | None = None,
    *,
    offsets: Iterable[float] = (0,),
    model: str = "ellipsoid",
    kaaba: NameOrPair = "hambali",
    ellipsoid: NameOrPair = "wgs84",
) -> list[RashdMoment]:
    """Return every moment with the Sun up, on the local dates `first` to `last`, in time order."""
    place = as_place(place)
    moments = find_moments(place, first, last or first, offsets, qibla_settings(model, kaaba, ellipsoid))
    return list_moments(moments, place.clock)


def global_rashd(
    year: int,
    place: Place | str | None = None,
    *,
    model: str = "ellipsoid",
    kaaba: NameOrPair = "hambali",
    ellipsoid: NameOrPair = "wgs84",
) -> list[GlobalRashd]:
    """Return the year's four transits: in UTC, or in a place's zone and as it sees them."""
    place = None if place is None else as_place(place)
    return list_transits(open_sky(), year, place, qibla_settings(model, kaaba, ellipsoid))


def find_moments(
    place: Place, first: date, last: date, offsets_deg: Iterable[float], settings: QiblaSettings
) -> Moments:
    sky = open_sky()
    sky.require_year(first.year)
    sky.require_year(last.year)
    require_in_order(first, last)
    offsets = checked_offsets(offsets_deg)
    if ((last - first).days + 1) * len(offsets) > _MOST_DAYS_TIMES_OFFSETS:
        raise InputError(
            _(
                "days times offsets may be {most_days_times_offsets:,} at most. Ask for fewer of either.",
                most_days_times_offsets=_MOST_DAYS_TIMES_OFFSETS,
            )
        )
    qibla_deg = required_azimuth_deg(place, settings)
    return daily_moments(sky, place.observer, place.clock, qibla_deg, first, last, offsets)


def checked_offsets(offsets_deg: Iterable[float]) -> list[float]:
    """Return the offsets within 0..360 and without repeats, or refuse them if they are out of range."""
    given = list(offsets_deg)
    if not 0 < len(given) <= _MOST_OFFSETS or not all(-360 < offset < 360 for offset in given):
        raise InputError(
            _(
                "give 1 to {most_offsets} offsets between -360 and 360 degrees, such as 0,45,90,315.",
                most_offsets=_MOST_OFFSETS,
            )
        )
    return list(dict.fromkeys(float(offset % 360) for offset in given))


def list_moments(moments: Moments, clock: Clock) -> list[RashdMoment]:
    shadows = moments.shadow_per_metre
    return [
        RashdMoment(
            clock.datetime(time_s),
            float(moments.offset_deg[index]),
            float(moments.altitude_deg[index]),
            float(moments.azimuth_deg[index]),
            (way := construction(moments.shadow_to_qibla_deg[index])).start,
            way.turn_deg,
            float(shadows[index]),
            clock.datetime(time_s - moments.before_s[index]),
            clock.datetime(time_s + moments.after_s[index]),
            bool(moments.poor[index]),
            bool(moments.best[index]),
        )
        for index, time_s in enumerate(moments.time_s.tolist())
    ]


def list_transits(sky: Sky, year: int, place: Place | None, settings: QiblaSettings) -> list[GlobalRashd]:
    sky.require_year(year)
    transits = []
    for transit in yearly_transits(sky, year, settings.kaaba, settings.ellipsoid):
        view = place and view_transit(sky, transit, place.observer, direction_of(place, settings).azimuth_deg)
        usable = view and view.altitude_deg > 0 and not math.isnan(view.error_deg)
        transits.append(
            GlobalRashd(
                (place.clock if place else _UTC).datetime(transit.time_s),
                transit.kind,
                60 * transit.miss_deg,
                60 * transit.miss_geocentric_deg,
                60 * transit.miss_reduced_deg,
                view.altitude_deg > 0 if view else None,
                view.altitude_deg if view else None,
                view.azimuth_deg if view else None,
                60 * view.error_deg if view and usable else None,
            )
        )
    return transits
