import csv
import io
import json
from dataclasses import replace
from datetime import date, datetime, timedelta

import pytest
from click.testing import CliRunner
from skyfield import almanac
from skyfield.api import wgs84

import almanak
from almanak.cli.commands.prayer import command
from almanak.falak.prayer.times import TIMES
from almanak.publish.exports.tables import csv_file, json_file
from almanak.publish.prayer.mosque import istiwa_page, perpetual_page
from almanak.publish.prayer.pages import month_page
from tests.reference import EARTH, KERNEL, TIMESCALE
from tests.support import html_tables, project

JAKARTA = "{name: Jakarta, latitude: 6°10′ S, longitude: 106°49′ E}"
MADRID = "{name: Madrid, latitude: 40.4, longitude: -3.7}"
EARLY = ("imsak", "sunrise")


def made(folder, make, place, *arguments, year=2027, prayer="{}"):
    config, press = project(folder, f"years: {year}\nlocations: [{place}]\nprayer: {prayer}", pdf=False)
    result = make(press, config.locations[0], *arguments)
    return result if isinstance(result, str) else result.popitem()[1].decode()


def minutes(text):
    return 60 * int(text[:2]) + int(text[3:5])


def caution_min(page, days):
    """How far the sheet's times are on the safe side of each of these days' own."""
    tables = html_tables(page)
    for day in days:
        label, *cells = tables[day.date.month - 1][1 + min((day.date.day - 1) // 3, 9)]
        first, last = map(int, label.split("–"))
        assert first <= day.date.day <= last
        for name, cell in zip(TIMES, cells, strict=True):
            time = getattr(day, name)
            later = minutes(cell) - (60 * time.hour + time.minute + time.second / 60)
            yield -later if name in EARLY else later


@pytest.mark.parametrize("place", ["Kota Sabang", "Rote Ndao"])
def test_the_perpetual_timetable_is_safe_in_every_year_and_states_its_largest_error(tmp_path, place):
    page = made(tmp_path, perpetual_page, place)
    cycle = list(caution_min(page, almanak.prayer_times(place, date(2024, 1, 1), date(2027, 12, 31))))
    assert min(cycle) == 0
    assert f"tersebut {max(cycle):.0f} menit" in page
    # A generation later, no time has yet crossed the Sun's own. For Imsak, that is dawn.
    later = almanak.prayer_times(place, date(2048, 1, 1), date(2051, 12, 31), exact=True)
    assert min(caution_min(page, [replace(day, imsak=day.fajr) for day in later])) > 0


def test_the_perpetual_timetable_leaves_out_what_moves_from_year_to_year(tmp_path):
    page = made(tmp_path, perpetual_page, MADRID, prayer="{method: umm-al-qura}")
    assert "Semua waktu dalam UTC+01:00" in page
    assert "Selama Ramadan, tambahkan 30 menit pada Isya" in page
    lines = [line for table in html_tables(page) for line in table[1:]]
    assert {minutes(line[8]) - minutes(line[7]) for line in lines} == {90}
    assert {line[5][:2] for line in lines} <= {"12", "13"}


def test_istiwa_time_in_jakarta_is_the_handbooks(tmp_path):
    """At 106°49′ E on 17 August 2013, WIB = WH − 3m10s, with the equation of time in whole seconds."""
    page = made(tmp_path, istiwa_page, JAKARTA, 2013, year=2013)
    [table] = html_tables(page)
    whole, seconds = table[17][8].split(":")
    # Kemenag's printed equation of time is itself within 1.1 s of skyfield's.
    assert 60 * int(whole) + int(seconds) == pytest.approx(190, abs=1.1)
    assert table[30][2] == ""


def test_istiwa_noon_is_skyfields_transit_on_both_sides_of_summer_time(tmp_path):
    page = made(tmp_path, istiwa_page, MADRID, 2027, prayer="{istiwa: true}")
    differences, *months = html_tables(page)
    for day, offset_h in ((27, 1), (28, 2)):
        [transit] = almanac.find_transits(
            EARTH + wgs84.latlon(40.4, -3.7), KERNEL["sun"], *TIMESCALE.utc(2027, 3, [day, day + 1])
        )
        late = transit.utc_datetime().replace(tzinfo=None) - datetime(2027, 3, day, 12 - offset_h)
        whole, seconds = differences[day][3].removeprefix("−").split(":")
        assert 60 * int(whole) + int(seconds) == pytest.approx(late.total_seconds(), abs=1)
    # Kemenag rounds the transit up and adds three minutes.
    assert {row[5] for month in months for row in month[1:]} <= {"12:03", "12:04", "12:05"}


def test_the_night_is_divided_between_skyfields_sunset_and_dawn():
    arguments = ["--lat", "-7", "--lon", "110.4", "--from", "2027-12-31", "--method", "mwl"]
    result = CliRunner().invoke(command, [*arguments, "--night", "--istiwa", "--exact", "--format", "json"])
    [day] = json.loads(result.output)
    search = (EARTH + wgs84.latlon(-7, 110.4), KERNEL["sun"], *TIMESCALE.utc(2027, 12, 31, [5, 29]))
    [sunset] = almanac.find_settings(*search, horizon_degrees=-0.8333)[0].utc_datetime()
    [dawn] = almanac.find_risings(*search, horizon_degrees=-18)[0].utc_datetime()
    for name, share in (("mid_night", 1 / 2), ("last_third", 2 / 3)):
        assert abs(datetime.fromisoformat(day[name]) - sunset - share * (dawn - sunset)) < timedelta(
            seconds=1
        )
    assert day["istiwa"]["dhuhr"] == "12:00:00"


def test_pages_and_exports_have_the_nights_times_only_on_request(tmp_path):
    assert len(html_tables(made(tmp_path, month_page, JAKARTA, 2027, 12))[0][0]) == 9
    assert "last_third" not in made(tmp_path, csv_file, JAKARTA, 2027)
    asked = {"prayer": "{night: true, iqamah: {isha: 10}}"}
    [table] = html_tables(made(tmp_path, month_page, JAKARTA, 2027, 12, **asked))
    *_, row = csv.DictReader(io.StringIO(made(tmp_path, csv_file, JAKARTA, 2027, **asked)))
    day = json.loads(made(tmp_path, json_file, JAKARTA, 2027, **asked))["days"][-1]
    assert table[0][-2:] == ["Tengah malam", "Sepertiga akhir"]
    assert table[-1][-2:] == [row["mid_night"], row["last_third"]]
    assert day["last_third"] == f"2028-01-01T{row['last_third']}:00+07:00"
