"""The mosque screen under a moving clock. No test reloads it."""

from datetime import date, datetime, timedelta

import pytest
from playwright.sync_api import expect

import almanak
from almanak.config.model import Location, Site
from almanak.falak.prayer.settings import IqamahRule, PrayerSettings
from almanak.places.gazetteer import find_place
from almanak.publish.browser.days import days_file
from almanak.render.inputs import Inputs
from almanak.render.press import Press
from tests.browser.sites import SEMARANG, USHUAIA, day_times, slot

TELEVISION = {"width": 1280, "height": 720}


@pytest.fixture
def screen(phone, host):
    def switch_on(place, at):
        page = phone(viewport=TELEVISION)
        page.clock.install(time=datetime.fromisoformat(at) - timedelta(days=1))
        page.clock.pause_at(datetime.fromisoformat(at))
        page.goto(host.url + place + "layar.html")
        day_times(page)
        return page

    return switch_on


def move_to(page, at):
    page.clock.set_system_time(at - timedelta(seconds=2))
    page.clock.run_for(2000)


def test_it_passes_midnight_and_the_new_year(screen):
    page = screen(SEMARANG, "2026-12-31T23:59:58+07:00")
    expect(slot(page, "date")).to_have_text("Kamis Pahing, 31 Desember 2026")
    page.clock.run_for(3000)
    expect(slot(page, "clock")).to_have_text("00:00:01")
    expect(slot(page, "date")).to_have_text("Jumat Pon, 1 Januari 2027")
    day = almanak.prayer_times("Kota Semarang", date(2027, 1, 1))[0]
    times = (day.imsak, day.fajr, day.sunrise, day.duha, day.dhuhr, day.asr, day.maghrib, day.isha)
    assert day_times(page) == [f"{time:%H:%M}" for time in times]
    expect(slot(page, "left")).to_have_text(f"{day.fajr - timedelta(seconds=1):%H:%M:%S}")


def test_an_isha_after_midnight_is_called_in_the_new_year_and_then_its_iqamah(screen):
    ushuaia = almanak.Place("Ushuaia", -54.8, -68.3, "America/Argentina/Ushuaia")
    eve, new_year = almanak.prayer_times(ushuaia, date(2026, 12, 31), date(2027, 1, 1), method="mwl")
    assert eve.isha.year == 2027
    page = screen(USHUAIA, "2026-12-31T23:59:59-03:00")
    expect(slot(page, "next")).to_contain_text(f"Isya {eve.isha:%H:%M}*")
    move_to(page, eve.isha - timedelta(seconds=5))
    expect(slot(page, "next")).to_contain_text(f"jadwal kemarin Isya {eve.isha:%H:%M}* 00:00:05 lagi")
    page.clock.run_for(6000)
    expect(slot(page, "next")).to_contain_text("ikamah 00:09:59 lagi")
    move_to(page, eve.isha + timedelta(minutes=10))
    expect(slot(page, "next")).to_contain_text(f"Berikutnya Subuh {new_year.fajr:%H:%M}*")
    assert page.evaluate("document.documentElement.scrollHeight") == TELEVISION["height"]


def test_a_prayer_without_iqamah_is_announced_for_a_minute(screen):
    asr = almanak.prayer_times("Kota Semarang", date(2026, 6, 1))[0].asr
    page = screen(SEMARANG, asr.isoformat())
    expect(slot(page, "next")).to_have_text(f"TELAH MASUK WAKTU Asar {asr:%H:%M}", use_inner_text=True)
    page.clock.run_for(60_000)
    expect(slot(page, "prayer")).to_have_text("Magrib")


def test_it_says_when_the_years_run_out_and_takes_up_one_that_is_published_later(screen, host):
    page = screen(SEMARANG, "2027-12-31T23:59:59+07:00")
    expect(slot(page, "stage")).to_have_text("Jadwal besok belum diterbitkan")
    page.clock.run_for(2000)
    expect(slot(page, "problem")).to_contain_text("tidak memuat tahun 2028")
    expect(slot(page, "times")).to_be_hidden()

    host.files = host.files | {SEMARANG + "2028/days.js": days_of(2028)}
    with page.expect_response("**/2028/days.js?*"):
        page.clock.run_for(60_000)
    page.clock.resume()
    fajr = almanak.prayer_times("Kota Semarang", date(2028, 1, 1))[0].fajr
    expect(slot(page, "next")).to_contain_text(f"Subuh {fajr:%H:%M}")


@pytest.mark.parametrize(
    ("day", "friday_rule", "name", "wait"),
    [(4, False, "Zuhur", "00:09:30"), (5, False, "Jumat", ""), (5, True, "Jumat", "00:29:30")],
)
def test_friday_has_its_own_name_and_no_weekday_iqamah(screen, host, day, friday_rule, name, wait):
    rules = (IqamahRule("dhuhr", 10), IqamahRule("dhuhr", 30, "friday"))[: 1 + friday_rule]
    host.files = host.files | {SEMARANG + "2026/days.js": days_of(2026, rules)}
    dhuhr = almanak.prayer_times("Kota Semarang", date(2026, 6, day))[0].dhuhr
    page = screen(SEMARANG, (dhuhr + timedelta(seconds=30)).isoformat())
    expect(slot(page, "prayer")).to_have_text(name)
    expect(slot(page, "left")).to_have_text(wait)
    expect(page.locator("[data-time=dhuhr] dt")).to_have_text(name)


def days_of(year, iqamah=()):
    press = Press(Inputs(Site((year,))))
    location = Location("kota-semarang", find_place("Kota Semarang"), prayer=PrayerSettings(iqamah=iqamah))
    return days_file(press, location, year).popitem()[1]
