from dataclasses import dataclass
from datetime import date, datetime, timedelta

from almanak.errors import InputError
from almanak.falak.clock import EPOCH
from almanak.falak.hourly import hourly
from almanak.lookup.days import require_in_order
from almanak.messages import _
from almanak.sky.ephemeris import open_sky

_MOST_DAYS = 3660


@dataclass(frozen=True)
class EphemerisSun:
    ecliptic_longitude_deg: float
    """The ecliptic longitude and latitude are geometric, from the mean equinox of date."""
    ecliptic_latitude_arcsec: float
    right_ascension_deg: float
    """The right ascension and the declination are apparent."""
    declination_deg: float
    distance_au: float
    semidiameter_arcsec: float
    obliquity_deg: float
    """This is the true obliquity, which includes nutation."""
    equation_of_time_s: float
    """This is apparent minus mean solar time."""


@dataclass(frozen=True)
class EphemerisMoon:
    """The Moon's place at one hour is apparent and geocentric."""

    longitude_deg: float
    latitude_deg: float
    right_ascension_deg: float
    declination_deg: float
    horizontal_parallax_deg: float
    semidiameter_arcsec: float
    bright_limb_angle_deg: float
    """This is the position angle of the middle of the lit limb, from celestial north through east."""
    illuminated_fraction: float


@dataclass(frozen=True)
class EphemerisHour:
    time: datetime
    sun: EphemerisSun
    moon: EphemerisMoon


def ephemeris(first: date, last: date | None = None) -> list[EphemerisHour]:
    """Return the Sun and the Moon hourly, from 0h UTC of `first` to 24h of `last`: 25 rows for one day."""
    last = last or first
    require_in_order(first, last)
    if (last - first).days >= _MOST_DAYS:
        raise InputError(
            _(
                "{first} to {last} is over {most_days} days. Ask for ten years at a time, or fewer.",
                first=first,
                last=last,
                most_days=_MOST_DAYS,
            )
        )
    table = hourly(open_sky(), first, last)
    return [
        EphemerisHour(
            EPOCH + timedelta(seconds=time_s),
            EphemerisSun(**{key: float(column[row]) for key, column in table.sun.items()}),
            EphemerisMoon(**{key: float(column[row]) for key, column in table.moon.items()}),
        )
        for row, time_s in enumerate(table.time_s.tolist())
    ]
