"""An iqamah at a fixed time, on the other side of midnight from its adhan."""

from datetime import date, datetime, time
from zoneinfo import ZoneInfo

from almanak import Place
from almanak.falak.prayer.iqamah import iqamah_times
from almanak.falak.prayer.rules import rules_for
from almanak.falak.prayer.schedule import schedule
from almanak.falak.prayer.settings import IqamahRule, PrayerSettings
from almanak.falak.prayer.solar import Station
from almanak.falak.prayer.times import ISHA


def test_an_iqamah_at_half_past_midnight_follows_that_evenings_isha(sky):
    """Madrid's Isha is at about 23:45 at midsummer."""
    madrid, day = Place("Madrid", 40.4, -3.7, "Europe/Madrid"), date(2027, 6, 21)
    rules = rules_for(PrayerSettings(method="mwl"), madrid.latitude_deg, madrid.timezone)
    times = schedule(sky, Station(madrid.latitude_deg, madrid.longitude_deg, madrid.clock), rules, day, day)
    iqamah = iqamah_times(times, [IqamahRule("isha", time(0, 30))], lambda day: False)
    expected = datetime(2027, 6, 22, 0, 30, tzinfo=ZoneInfo("Europe/Madrid"))
    assert (iqamah.time_s[ISHA, 0], iqamah.held_back[ISHA, 0]) == (expected.timestamp(), False)
