"""Today's panel, on a phone whose own date is not the place's."""

from datetime import date, timedelta

from playwright.sync_api import expect

import almanak
from tests.browser.sites import SEMARANG, USHUAIA, day_times, slot
from tests.support import html_tables

# 9 February in Los Angeles, and already the 10th in Semarang.
MORNING = "2027-02-10T10:12:09+07:00"


def test_today_is_the_places_and_equals_its_tables(phone, host):
    page = phone(MORNING)
    page.goto(host.url + SEMARANG + "index.html")
    assert day_times(page) == html_tables(host.files[SEMARANG + "2027/salat-02.html"])[0][10][1:]
    dhuhr = almanak.prayer_times("Kota Semarang", date(2027, 2, 10))[0].dhuhr
    wait = dhuhr - dhuhr.replace(hour=10, minute=12, second=9)
    expect(slot(page, "date")).to_have_text("Rabu Pon, 10 Februari 2027")
    expect(page.locator(".hijri")).to_have_text("3 Ramadan 1448 H prakiraan")
    expect(slot(page, "next")).to_have_text(f"Berikutnya Zuhur {dhuhr:%H:%M} 0{wait} lagi")
    expect(page.locator(".day-times [aria-current] dt")).to_have_text("Zuhur")
    expect(slot(page, "method")).to_have_text("Metode Kemenag")

    best = f"{slot(page, 'rashd').inner_text()} {slot(page, 'way').inner_text()[-1]}●"
    rashd_rows = html_tables(host.files[SEMARANG + "2027/rashdul-02.html"])[0][2:]
    assert best in " ".join(rashd_rows[9])

    page.get_by_text("Jadwal bulan ini").click()
    expect(page.locator('tr[aria-current="date"] th b')).to_have_text("10")
    assert page.url.endswith("2027/salat-02.html")
    assert page.locator('[data-tab="hilal"]').get_attribute("href").endswith("/2027/hilal.html")
    page.goto(host.url + SEMARANG + "2027/rashdul-02.html")
    expect(page.locator('tr[aria-current="date"] th')).to_have_text("10")
    page.goto(host.url + SEMARANG + "2026/salat-02.html")
    expect(page.locator("tr[aria-current]")).to_have_count(0)


def test_after_isha_come_tomorrows_fajr_and_the_new_hijri_date(phone, host):
    page = phone("2026-12-31T21:00:00+07:00")
    page.goto(host.url + SEMARANG + "index.html")
    fajr = almanak.prayer_times("Kota Semarang", date(2027, 1, 1))[0].fajr
    expect(slot(page, "next")).to_contain_text(f"besok Subuh {fajr:%H:%M}")
    tomorrow = almanak.to_hijri(date(2026, 12, 31) + timedelta(1))
    expect(slot(page, "evening")).to_contain_text(f"{tomorrow.day} Rajab 1448 H")


def test_substituted_times_are_marked_and_explained(phone, host):
    page = phone("2026-12-20T12:00:00-03:00")
    page.goto(host.url + USHUAIA + "index.html")
    times = day_times(page)
    row = html_tables(host.files[USHUAIA + "2026/salat-12.html"])[0][20][1:]
    assert times == [cell.split()[0] for cell in row]
    assert times[-1].endswith("*⁺¹")
    expect(slot(page, "notes")).to_contain_text("Imsak, Subuh, Isya: waktu pengganti")
    expect(slot(page, "notes")).to_contain_text("Lewat tengah malam")


def test_an_uncovered_year_is_said_and_shows_no_times(phone, host):
    page = phone("2028-01-01T00:00:01+07:00")
    page.goto(host.url + SEMARANG + "index.html")
    expect(slot(page, "problem")).to_contain_text("tidak memuat tahun 2028, hanya 2026, 2027")
    for hidden in ("times", "next", "hijri", "rashd"):
        expect(slot(page, hidden)).to_be_hidden()
    page.goto(host.url + "index.html")
    expect(page.locator("[data-none-upcoming]")).to_be_visible()


def test_the_home_page_lists_only_coming_events(phone, host):
    page = phone(MORNING)
    page.goto(host.url + "index.html")
    days = page.locator("[data-upcoming] li").evaluate_all("(all) => all.map((li) => li.dataset.date)")
    shown = page.locator("[data-upcoming] li:visible").evaluate_all(
        "(all) => all.map((li) => li.dataset.date)"
    )
    count = int(page.locator("[data-upcoming]").get_attribute("data-upcoming"))
    assert shown == [day for day in days if day >= "2027-02-09"][:count]
    expect(page.locator("[data-none-upcoming]")).to_be_hidden()


def test_without_scripts_the_tables_are_still_reached(phone, host):
    page = phone(java_script_enabled=False)
    page.goto(host.url + SEMARANG + "index.html")
    expect(page.locator("#today")).to_be_hidden()
    page.locator("#today-unscripted a").click()
    page.locator('.months [data-year="2027"] a').first.click()
    expect(page.locator("table.prayer tbody tr")).to_have_count(31)
