from datetime import date, timedelta

import pytest

from almanak.errors import InputError
from almanak.falak.prayer.times import TIMES
from almanak.lookup.prayer import list_days, prayer_times
from almanak.wording.prayer.timetable import month_timetable, year_schedule
from tests.support import project


def configured(tmp_path, site="{}", own="{}", more=""):
    config, press = project(
        tmp_path,
        f"years: 2026\nprayer: {site}\nlocations:\n  - name: Kota Bandung\n    prayer: {own}\n{more}",
    )
    return press, config.locations[0]


def minutes_later(tmp_path, site, own="{}", **look_up):
    day = list_days(year_schedule(*configured(tmp_path, site, own), 2026))[0]
    (plain,) = prayer_times("Kota Bandung", day.date, **look_up)
    return [(getattr(day, name) - getattr(plain, name)) / timedelta(minutes=1) for name in TIMES]


@pytest.mark.parametrize(
    ("site", "own", "later"),
    [
        ("{adjustments: {fajr: 3, maghrib: -1}}", "{}", [3, 3, 0, 0, 0, 0, -1, 0]),
        ("{adjustments: {fajr: 3}}", "{adjustments: {imsak: -5}}", [-2, 3, 0, 0, 0, 0, 0, 0]),
        ("{margins: 0}", "{}", [-2, -2, 2, -2, -3, -2, -2, -2]),
        ("{margins: 3}", "{margins: {dhuhr: 5}}", [1, 1, -1, 1, 2, 1, 1, 1]),
        ("{rounding: down}", "{}", [-1, -1, 0, -1, -1, -1, -1, -1]),
        ("{imsak_before_fajr: 15}", "{method: Kemenag}", [-5, 0, 0, 0, 0, 0, 0, 0]),
    ],
)
def test_own_minutes_move_the_times(tmp_path, site, own, later):
    assert minutes_later(tmp_path, site, own) == later


@pytest.mark.parametrize(
    ("site", "own", "look_up"),
    [
        (
            '{fajr_altitude: "-18,5", isha_altitude: -17}',
            "{}",
            {"fajr_altitude_deg": -18.5, "isha_altitude_deg": -17},
        ),
        ("{isha_after_maghrib: 90}", "{isha_altitude: -17}", {"isha_altitude_deg": -17}),
        ("{highlands: false}", "{}", {"horizon_deg": -1}),
        ("{}", "{dip: true}", {"dip": True}),
        (
            "{fajr_altitude: -15, margins: 9, asr: hanafi}",
            "{method: mwl}",
            {"method": "mwl", "asr": "hanafi"},
        ),
    ],
)
def test_own_angles_are_the_look_ups(tmp_path, site, own, look_up):
    assert minutes_later(tmp_path, site, own, **look_up) == [0] * 8


def test_a_changed_method_is_not_passed_off_as_the_authoritys(tmp_path):
    for site, name in (("{}", "Kemenag"), ("{margins: 1}", "Kemenag (disesuaikan)")):
        assert month_timetable(*configured(tmp_path, site), 2026, 1).method.name == name


def test_iqamah_has_friday_and_ramadan_exceptions(tmp_path):
    rules = '{iqamah: {dhuhr: 10, isha: "20.00", ramadan: {dhuhr: 5, isha: 20:15}, friday: {dhuhr: 12:45}}}'
    announced = "calendar: {announced: {1447-09: 2026-02-19}}"
    table = month_timetable(*configured(tmp_path, own=rules, more=announced), 2026, 2)
    before, first, friday = (prayer_times("Kota Bandung", date(2026, 2, day))[0] for day in (18, 19, 20))
    assert friday.date.weekday() == 4
    assert [(row[4], row[7]) for row in table.iqamah[17:20]] == [
        (f"{before.dhuhr + timedelta(minutes=10):%H:%M}", "20:15"),  # The first night of tarawih.
        (f"{first.dhuhr + timedelta(minutes=5):%H:%M}", "20:15"),
        ("12:45", "20:15"),
    ]
    assert table.iqamah[16][7] == "20:00"
    assert table.iqamah[0][:4] == [""] * 4


@pytest.mark.parametrize(
    ("site", "message"),
    [
        ("{method: muhamadiyah}", 'Did you mean "muhammadiyah"'),
        ("{fajr_altitude: 18}", "write -18"),
        ("{isha_altitude: -40}", "outside -25..-9"),
        ("{isha_altitude: -17, isha_after_maghrib: 90}", "Keep one"),
        ("{margins: {sunrise: 2}}", "outside -30..0"),
        ("{margins: 45}", "outside 0..30"),
        ("{adjustments: {magrib: 2}}", 'Did you mean "maghrib"'),
        ("{iqamah: {isha: 1930}}", "write it as 19:30"),
        ("{iqamah: {isha: 25:00}}", "25:00"),
    ],
)
def test_a_mistake_names_its_line_and_remedy(tmp_path, site, message):
    with pytest.raises(InputError, match=f"site_config.yaml:2: prayer.*{message}"):
        configured(tmp_path, site)


@pytest.mark.parametrize(
    ("text", "exports"), [("none", ()), ("ICS", ("ics",)), ("[ics, csv, ics]", ("csv", "ics"))]
)
def test_exports_are_a_list(tmp_path, text, exports):
    assert configured(tmp_path, more=f"exports: {text}")[0].site.exports == exports


def test_a_place_with_another_method_keeps_the_sites_night_and_istiwa(tmp_path):
    site = "years: 2027\nprayer: {night: true, istiwa: true}\n"
    config = project(tmp_path, site + "locations: [{name: Bantul, prayer: {method: muhammadiyah}}]")[0]
    prayer = config.locations[0].prayer
    assert (prayer.method, prayer.night, prayer.istiwa) == ("muhammadiyah", True, True)
