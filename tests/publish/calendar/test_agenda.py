from datetime import date

import pytest
from skyfield import almanac

import almanak
from almanak.config.sections.own_dates import DateRule, parse_date_rule
from almanak.errors import InputError
from almanak.falak.quarters import PHASES, quarters
from almanak.publish.calendar.plan import jobs
from almanak.sky.ephemeris import open_sky
from almanak.wording.calendar.occasions import holiday_remarks, marks_holidays, missed_dates, occasions
from almanak.wording.calendar.sky_events import place_events, shadowless_days
from tests.reference import KERNEL, TIMESCALE
from tests.support import project, run_jobs


def site(folder, more="", year=2026, place="Kota Semarang"):
    return project(folder, f"years: {year}\nlocations: [{place}]\n{more}", pdf=False)


def days(press, year, kind=None, name=None):
    found = occasions(press, year, True)
    return [f"{each.day:%m-%d}" for each in found if kind in (None, each.kind) and name in (None, each.name)]


def test_the_days_off_of_2026_are_those_of_the_joint_decree(tmp_path):
    _, press = site(tmp_path)
    assert " ".join(days(press, 2026, "holiday")) == (
        "01-01 01-16 02-17 03-19 03-21 03-22 04-03 04-05 05-01 "
        "05-14 05-27 05-31 06-01 06-16 08-17 08-25 12-25"
    )
    assert " ".join(days(press, 2026, "leave")) == "02-16 03-18 03-20 03-23 03-24 05-15 05-28 12-24"
    assert "belum diketahui" not in holiday_remarks(press, 2026)


def test_the_years_page_says_whether_its_places_see_an_eclipse(tmp_path):
    """Java saw the Moon's eclipse of 3 March 2026. The Sun's of 12 August was over the North Atlantic."""
    config, press = site(tmp_path)
    [page] = run_jobs([job for job in jobs(config, press.inputs) if "2026" in job.name], press).values()
    assert "<b>3</b> <span>Gerhana Bulan total, terlihat di wilayah almanak ini" in page.decode()
    assert "<b>13</b> <span>Gerhana Matahari total, tidak terlihat" in page.decode()


def test_a_year_without_a_decree_says_so_until_the_publisher_gives_its_leave(tmp_path):
    _, press = site(tmp_path, year=2050)
    assert "Cuti bersama 2050 belum diketahui" in holiday_remarks(press, 2050)
    assert days(press, 2050, name="Hari Raya Waisak (prakiraan)")
    _, press = site(tmp_path, "calendar: {dates: {date: 2050-12-26, name: Cuti, kind: leave}}", 2050)
    assert "Cuti bersama" not in holiday_remarks(press, 2050)


@pytest.mark.parametrize(
    ("place", "setting", "marked"),
    [
        (almanak.Place("Makassar", -5.14, 119.42, "+8"), "", True),
        (almanak.Place("Kuala Lumpur", 3.14, 101.69, "+8"), "", False),
        (almanak.Place("Den Haag", 52.08, 4.3, "Europe/Amsterdam"), "", False),
        (almanak.Place("Den Haag", 52.08, 4.3, "Europe/Amsterdam"), "calendar: {holidays: true}", True),
        (almanak.Place("Makassar", -5.14, 119.42, "WITA"), "calendar: {holidays: false}", False),
    ],
)
def test_indonesias_holidays_are_for_indonesia_unless_asked_for(tmp_path, place, setting, marked):
    assert marks_holidays(site(tmp_path, setting)[0].site, [place]) is marked


def test_own_dates_in_either_calendar_reach_the_page_as_text(tmp_path):
    config, press = site(
        tmp_path,
        """calendar:
  dates:
    - {date: 30 Desember, days: 4, name: "Libur <akhir> tahun", kind: holiday}
    - {date: 2 Ramadan, name: Haul}
    - {date: 2 Ramadan 1448, name: Tahun depan}
""",
    )
    assert days(press, 2026, name="Libur <akhir> tahun") == ["01-01", "01-02", "12-30", "12-31"]
    assert days(press, 2026, name="Haul") == ["02-20"]  # The government began Ramadan 1447 on 19 February.
    [page] = run_jobs([job for job in jobs(config, press.inputs) if "2026" in job.name], press).values()
    assert "<b>30–31</b> <span>Libur &lt;akhir&gt; tahun" in page.decode()
    assert '<td class="holiday"><b>17</b>' in page.decode()
    assert b"Tahun depan" not in page


def test_a_30th_that_the_month_lacks_is_reported(tmp_path):
    """Zulkaidah 1447 began on 19 April 2026 and Zulhijah on 18 May."""
    _, press = site(tmp_path, "calendar: {dates: {date: 30 Zulkaidah 1447, name: Haul}}")
    [warning] = missed_dates(press, 2026)
    assert "29 days" in warning


def test_dates_are_read_as_people_write_them():
    assert parse_date_rule("29 Feb") == DateRule(False, None, 2, 29)
    assert parse_date_rule("12 Rabi'ul Awal") == DateRule(True, None, 3, 12)
    assert parse_date_rule("1448-09-17") == DateRule(True, 1448, 9, 17)
    assert parse_date_rule("12/07/2027") == DateRule(False, 2027, 7, 12)
    for text in ("3/1", "31 Rajab", "31 April", "0 Safar 1448", "Ramadan", ""):
        with pytest.raises(InputError):
            parse_date_rule(text)


def test_the_moons_phases_are_skyfields():
    times, phases = almanac.find_discrete(
        TIMESCALE.utc(2026, 1, 1), TIMESCALE.utc(2027, 1, 1), almanac.moon_phases(KERNEL)
    )
    expected_s = [each.timestamp() for each in times.utc_datetime()]
    ours = [each for each in quarters(open_sky(None), 2026) if -1 < each.time_s - expected_s[0] < 3e8]
    assert [each.phase for each in ours[: len(phases)]] == [PHASES[each] for each in phases]
    assert [each.time_s for each in ours[: len(phases)]] == pytest.approx(expected_s, abs=1)


@pytest.mark.parametrize(
    ("place", "day", "time"),
    [("Jakarta Pusat", 9, "11:40"), ("Kota Semarang", 11, "11:25"), ("Kota Yogyakarta", 13, "11:24")],
)
def test_the_days_without_shadow_of_october_2018_are_bmkgs(tmp_path, place, day, time):
    config, press = site(tmp_path, year=2018, place=place)
    _, second = shadowless_days(press, config.locations[0].place, 2018)
    assert second == (date(2018, 10, day), time, "WIB")


def test_a_place_lists_only_the_events_that_it_has(tmp_path):
    config, press = site(tmp_path, year=2027, place="{name: Istanbul, latitude: 41, longitude: 29}")
    lines = {f"{each.first:%m-%d}": each.name for each in place_events(press, config.locations[0], 2027)}
    assert "12:18" in lines["05-28"]  # 09:17:56 UTC.
    assert lines["08-02"].startswith("Gerhana Matahari sebagian, ")
    assert not any("tanpa bayangan" in name for name in lines.values())
    assert not {"01-13", "01-14"} & lines.keys()
