import csv
import io
import json
from datetime import date, datetime, timedelta, timezone

import pytest
from icalendar import Calendar
from openpyxl import load_workbook

from almanak.falak.prayer.times import PRAYERS, TIMES
from almanak.lookup.prayer import prayer_times
from almanak.publish.exports.mawaqit import mawaqit_files
from tests.support import project

MIDSUMMER = 171
PLACES = pytest.mark.parametrize("slug", ["kota-bandung", "amsterdam", "tromso"])


def year_of(site, slug):
    method = "mwl" if slug == "amsterdam" else "kemenag"
    return prayer_times(site.places[slug], date(2026, 1, 1), date(2026, 12, 31), method=method)


def clock(when):
    return f"{when:%H:%M}" if when else ""


def read_csv(site, path):
    return list(csv.DictReader(site.files[f"site/tempat/{path}"].decode().splitlines()))


@PLACES
def test_csv_has_the_look_ups_times_and_marks(site, slug):
    for row, day in zip(read_csv(site, f"{slug}/2026/salat.csv"), year_of(site, slug), strict=True):
        assert [row["date"], *map(row.get, TIMES)] == [
            str(day.date),
            *(clock(getattr(day, n)) for n in TIMES),
        ]
        assert all(f"{name}: {mark}" in row["notes"] for name, mark in day.marks.items())
        assert ("isha: next-day" in row["notes"]) == bool(day.isha and day.isha.date() > day.date)
        assert (row["zone"], row["method"]) == (day.dhuhr.tzname(), day.method)


@PLACES
def test_json_has_the_look_ups_instants_and_marks(site, slug):
    export = json.loads(site.files[f"site/tempat/{slug}/2026/salat.json"])
    assert export["place"]["name"] == site.places[slug].name
    for row, day in zip(export["days"], year_of(site, slug), strict=True):
        assert [row[name] for name in TIMES] == [
            (when := getattr(day, n)) and when.isoformat() for n in TIMES
        ]
        assert (row["date"], row["marks"]) == (str(day.date), day.marks)


@PLACES
def test_xlsx_has_real_dates_and_times_and_no_formula(site, slug):
    times, about = load_workbook(io.BytesIO(site.files[f"site/en/tempat/{slug}/2026/salat.xlsx"]))
    head, *rows = times.values
    assert head[:5] == ("Date", "Day", "Hijri date", "Imsak", "Fajr")
    for row, day in zip(rows, year_of(site, slug), strict=True):
        assert row[0].date() == day.date
        assert list(row[3:11]) == [(when := getattr(day, name)) and when.time() for name in TIMES]
        assert not day.marks or "Fajr: " in row[-1] or ": none" in row[-1] or "Isha: " in row[-1]
    assert (about["B2"].value, about["B2"].data_type) == (site.places[slug].name, "s")


@PLACES
def test_icalendar_has_each_prayer_once_at_its_instant(site, slug):
    data = site.files[f"site/en/tempat/{slug}/salat.ics"]
    assert max(map(len, data.split(b"\r\n"))) <= 75
    calendar = Calendar.from_ical(data)
    events = calendar.walk("VEVENT")
    expected = [
        (when, name.title() + "*" * (name in day.marks))
        for day in year_of(site, slug)
        for name in ("imsak", *PRAYERS)
        if (when := getattr(day, name))
        and (name != "imsak" or date(2026, 2, 19) <= day.date <= date(2026, 3, 20))
    ]
    assert [(event["DTSTART"].dt, event["SUMMARY"]) for event in events] == expected
    assert len({event["UID"] for event in events}) == len(events)
    assert {event.end - event.start for event in events} == {timedelta(minutes=5)}
    assert all(isinstance(event["DTSTAMP"].dt, datetime) and not event.errors for event in events)


def test_a_name_stays_one_line_of_text_in_icalendar(site):
    unfolded = site.files["site/en/tempat/tromso/salat.ics"].decode().replace("\r\n ", "")
    assert r"NAME:Prayer times · =Masjid <script>\, Al-Ikhlas\; {{ x }} \\ مسجد النور مسجد" in unfolded


def test_uids_outlast_a_change_of_method_and_years(site, build):
    def uids(files):
        return {
            line for line in files["site/tempat/kota-bandung/salat.ics"].split() if line.startswith(b"UID:")
        }

    later = build("years: 2026-2027\nprayer: {method: muhammadiyah}\nexports: ics\nlocations: [Kota Bandung]")
    assert uids(site.files) < uids(later.files)
    assert not any(path.endswith((".csv", ".json", ".xlsx")) for path in later.files)


def test_iqamah_is_in_the_exports(site):
    iqamah = year_of(site, "amsterdam")[MIDSUMMER].fajr + timedelta(minutes=20)
    row = read_csv(site, "amsterdam/2026/salat.csv")[MIDSUMMER]
    assert (row["iqamah_fajr"], row["iqamah_asr"]) == (clock(iqamah), "")
    day = json.loads(site.files["site/tempat/amsterdam/2026/salat.json"])["days"][MIDSUMMER]
    assert (day["iqamah"]["fajr"], day["iqamah"]["asr"]) == (iqamah.isoformat(), None)
    assert f"Ikamah {clock(iqamah)}" in site.files["site/tempat/amsterdam/salat.ics"].decode().replace(
        "\r\n ", ""
    )


def test_mawaqit_has_the_local_clock_or_standard_time(site):
    day = year_of(site, "amsterdam")[MIDSUMMER]
    times = [day.fajr, day.sunrise, day.dhuhr, day.asr, day.maghrib, day.isha]
    for folder, hours in (("mawaqit", 2), ("mawaqit-standar", 1)):
        rows = read_csv(site, f"amsterdam/2026/{folder}/06.csv")
        assert (len(rows), ",".join(rows[0])) == (30, "Day,Fajr,Shuruk,Duhr,Asr,Maghrib,Isha")
        zone = timezone(timedelta(hours=hours))
        assert list(rows[20].values()) == ["21", *(clock(when.astimezone(zone)) for when in times)]
    assert (
        "2026-06-21  Imsak: waktu pengganti"
        in site.files[f"site/tempat/amsterdam/2026/{folder}/catatan.txt"].decode()
    )


def test_gaps_in_mawaqits_files_are_the_only_warning(site):
    assert site.warnings
    assert all("Tromsø: Mawaqit's files have empty times" in warning for warning in site.warnings)


@pytest.mark.parametrize(
    ("point", "warned"), [("52.37, 4.90", True), ("40.71, -74.01", False), ("41.01, 28.98", False)]
)
def test_mawaqit_users_with_european_summer_time_are_sent_to_the_standard_files(tmp_path, point, warned):
    yaml = f"years: 2027\nexports: [mawaqit]\nlocations: [{{name: Masjid, coordinates: '{point}'}}]"
    config, press = project(tmp_path, yaml, pdf=False)
    mawaqit_files(press, config.locations[0], 2027, "mawaqit")
    assert any("Add `mawaqit-standard`" in warning for warning in press.warnings) == warned
