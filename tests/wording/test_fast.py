"""What an imsakiyah says of the fast's beginning, against the minutes that its timetable really has."""

import re

import pytest

from almanak.falak.hijri_month import HijriMonth
from almanak.falak.prayer.times import FAJR
from almanak.publish.prayer.pages import imsakiyah_page
from almanak.wording.prayer.timetable import imsakiyah, year_schedule
from tests.support import project

RAMADAN_1448 = HijriMonth(1448, 9)


def semarang(folder, prayer="{}"):
    config, press = project(folder, f"years: 2027\nlocations: [Kota Semarang]\nprayer: {prayer}", pdf=False)
    return press, config.locations[0]


def test_the_page_says_that_the_fast_begins_before_the_printed_fajr(tmp_path):
    (page,) = imsakiyah_page(*semarang(tmp_path), RAMADAN_1448).values()
    assert "saat fajar terbit, 2–3 menit sebelum Subuh dalam jadwal. Selesaikan sahur pada" in page.decode()


@pytest.mark.parametrize(
    ("prayer", "said"),
    [
        ("{}", "2–3 menit"),
        ("{margins: 4, adjustments: {fajr: 1}}", "5–6 menit"),
        ("{method: muhammadiyah}", "1–2 menit"),
        ("{rounding: down}", "1–2 menit"),
        ("{method: mwl}", "sampai 1 menit"),
        ("{method: mwl, rounding: down}", "saat fajar terbit. Selesaikan sahur pada waktu Imsak"),
        ("{imsak_before_fajr: 0}", "paling lambat 3 menit sebelum Subuh"),
        ("{adjustments: {imsak: 8}}", "paling lambat 3 menit sebelum Subuh"),
    ],
)
def test_the_minutes_are_those_of_the_method_in_force(tmp_path, prayer, said):
    press, location = semarang(tmp_path, prayer)
    note, year = imsakiyah(press, location, RAMADAN_1448).fast, year_schedule(press, location, 2027)
    assert said in note
    most_min = max(map(int, re.findall(r"\d+", note)), default=0)
    assert most_min - 1 < (year.time_s - year.exact_s)[FAJR].max() / 60 <= most_min
