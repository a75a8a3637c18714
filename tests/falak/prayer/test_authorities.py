from dataclasses import replace
from datetime import date, timedelta

import numpy as np
import pytest

from almanak.errors import InputError
from almanak.falak.prayer.times import TIMES
from almanak.lookup.prayer import prayer_times
from almanak.places.gazetteer import find_place
from almanak.places.place import Place
from tests import reference

NEW_YEAR = date(2026, 1, 1)
JAKARTA = Place("Jakarta", -(6 + 10 / 60), 106 + 49 / 60, "Asia/Jakarta", 70)
MECCA = Place("Makkah", 21.4225, 39.8262, "Asia/Riyadh")


def printed(day, names=TIMES):
    return " ".join(f"{getattr(day, name):%H:%M}" for name in names)


def altitude_deg(place, when):
    time_s = np.array([when.timestamp()])
    return reference.geocentric_altitude_deg("sun", time_s, place.latitude_deg, place.longitude_deg)[0]


def test_banda_aceh_is_as_bimas_islam_published_it():
    place = Place("Banda Aceh", 5.553589, 95.317153, "Asia/Jakarta")
    assert [printed(day) for day in prayer_times(place, NEW_YEAR, date(2026, 1, 3))] == [
        "05:17 05:27 06:45 07:14 12:46 16:07 18:40 19:54",
        "05:17 05:27 06:45 07:14 12:46 16:08 18:40 19:54",
        "05:18 05:28 06:46 07:15 12:47 16:08 18:41 19:55",
    ]


def test_singapore_is_within_a_minute_of_what_muis_published():
    place = Place("Singapore", 1.370845, 103.801456, "Asia/Singapore")
    (day,) = prayer_times(place, date(2020, 1, 1), method="muis")
    muis = {"fajr": (5, 44), "sunrise": (7, 7), "dhuhr": (13, 10), "asr": (16, 34), "isha": (20, 25)}
    for name, (hour, minute) in muis.items():
        when = getattr(day, name)
        assert abs(when - when.replace(hour=hour, minute=minute)) <= timedelta(minutes=1)


def test_the_2013_handbooks_example_is_exact():
    (day,) = prayer_times(JAKARTA, date(2013, 8, 17), method="kemenag-2013")
    assert printed(day) == "04:32 04:42 05:56 06:24 11:59 15:20 17:58 19:08"


def test_kota_bandung_by_name_has_its_published_highland_maghrib():
    (day,) = prayer_times("Kota Bandung", NEW_YEAR)
    assert printed(day, ["sunrise", "maghrib"]) == "05:30 18:16"


@pytest.mark.parametrize(
    ("method", "fajr_deg", "horizon_deg", "isha_deg"),
    [
        ("kemenag", -21, -2, -19),
        ("muhammadiyah", -18, -2, -19),
        ("muis", -20, -0.8333, -18),
        ("jakim", -18, -0.8333, -18),
        ("mwl", -18, -0.8333, -17),
        ("isna", -15, -0.8333, -15),
        ("egypt", -19.5, -0.8333, -17.5),
        ("karachi", -18, -0.8333, -18),
    ],
)
def test_each_method_has_its_angles_in_puncak_jaya(method, fajr_deg, horizon_deg, isha_deg):
    place = find_place("Puncak Jaya")
    (day,) = prayer_times(place, NEW_YEAR, method=method, exact=True, markaz="seat")
    found = [altitude_deg(place, when) for when in (day.fajr, day.sunrise, day.maghrib, day.isha)]
    assert found == pytest.approx([fajr_deg, horizon_deg, horizon_deg, isha_deg], abs=1e-4)


def test_diyanet_adds_its_minutes_to_the_nearest_minute():
    (exact,), (day,) = (prayer_times(MECCA, NEW_YEAR, method="diyanet", exact=e) for e in (True, False))
    added = [round((getattr(day, name) - getattr(exact, name)).total_seconds() / 60) for name in TIMES]
    assert added == [0, 0, -7, 0, 5, 4, 7, 0]


def test_umm_al_quras_isha_is_two_hours_after_maghrib_in_ramadan():
    # Saudi Arabia's Ramadan 1446 ran from 1 to 29 March 2025.
    days = prayer_times(MECCA, date(2025, 2, 28), date(2025, 3, 30), method="umm-al-qura")
    assert [(day.isha - day.maghrib) / timedelta(minutes=1) for day in days] == [90, *[120] * 29, 90]


def test_the_dip_lowers_the_horizon_and_replaces_the_highland_angle():
    place = replace(find_place("Kota Bandung"), elevation_m=900.0)
    (day,) = prayer_times(place, NEW_YEAR, dip=True, exact=True, markaz="seat")
    assert altitude_deg(place, day.maghrib) == pytest.approx(-1 - 1.76 * 30 / 60, abs=1e-4)
    assert altitude_deg(place, day.fajr) == pytest.approx(-20, abs=1e-4)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"dip": True}, "needs the elevation"),
        ({"method": "kemenak"}, 'Did you mean "kemenag"'),
        ({"fajr_altitude_deg": 18}, "write -18"),
        ({"horizon_deg": float("nan")}, "outside -5..0"),
        ({"polar": "nearest"}, "unknown polar rule"),
        ({"margins_min": 45}, "outside 0..30"),
        ({"margins_min": 1.5}, "not a whole number"),
        ({"margins_min": {"sunrise": 2}}, "sunrise: 2 is outside -30..0"),
        ({"margins_min": {"magrib": 2}}, 'Did you mean "maghrib"'),
        ({"rounding": "ceil"}, "unknown rounding"),
        ({"last": date(2025, 1, 1)}, "before the first"),
        ({"last": date(2060, 1, 1)}, "outside 1900-2052"),
    ],
)
def test_a_mistaken_look_up_says_how_to_mend_it(options, message):
    with pytest.raises(InputError, match=message):
        prayer_times(MECCA, NEW_YEAR, **options)
