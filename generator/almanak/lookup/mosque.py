"""What a mosque may want beside a place's schedule: the night's times, and istiwa time."""

from datetime import timedelta

from almanak.falak.prayer.istiwa import istiwa_ahead_s
from almanak.falak.prayer.night import Nights, nights
from almanak.falak.prayer.schedule import Schedule, schedule
from almanak.falak.prayer.solar import Station
from almanak.lookup.prayer import station_of
from almanak.places.place import Place
from almanak.sky.angles import Floats
from almanak.sky.ephemeris import Sky


def nights_of(sky: Sky, place: Place, times: Schedule) -> Nights:
    station, morning = station_of(place, times.rules), times.last + timedelta(days=1)
    # No method moves sunset or dawn in Ramadan.
    return nights(schedule(sky, station, times.rules, times.first, morning, lambda day: False))


def istiwa_of(sky: Sky, place: Place, times: Schedule) -> Floats:
    """Return how far istiwa time is ahead of the clocks on each date of a schedule.

    It is for the place's own longitude, as a sundial there would show, even if the schedule is for a markaz.
    """
    return istiwa_ahead_s(sky, Station(place.latitude_deg, place.longitude_deg, place.clock), times)
