from datetime import date

import pytest

from almanak import CalendarRule, hijri_calendar, to_hijri
from almanak.publish.calendar import plan
from almanak.wording.calendar.rows import note_rows, start_rows
from tests.support import html_tables, project, run_jobs

YAML = "years: 2026\nlanguages: [en, id]\nlocations: [Bantul]\ncalendar: {announced: {1447-09: 2026-02-18}}"
RULE = CalendarRule(announced={"1447-09": date(2026, 2, 18)})


@pytest.fixture(scope="module")
def files(tmp_path_factory):
    config, press = project(tmp_path_factory.mktemp("calendar"), YAML)
    return run_jobs(plan.jobs(config, press.inputs), press)


def test_every_day_has_the_look_ups_hijri_date_under_its_weekday(files):
    days = 0
    for month, (heads, *weeks) in enumerate(html_tables(files["site/kalender/2026.html"])[:12], start=1):
        for head, cell in (pair for week in weeks for pair in zip(heads, week, strict=True) if pair[1]):
            number, hijri_day, pasaran = cell.split()
            expected = to_hijri(date(2026, month, int(number)), RULE)
            assert (head, int(hijri_day), pasaran) == (expected.weekday[:3], expected.day, expected.pasaran)
            days += 1
    assert days == 365


def test_dates_are_labelled_announced_or_predicted(files):
    *_, notes, starts = html_tables(files["site/id/kalender/2026.html"])
    assert ["Ramadan 1447 H", "Rabu Legi, 18 Februari 2026", "30", "ditetapkan"] in starts
    assert ["Idul Fitri 1 Syawal 1447 H", "Jumat Legi, 20 Maret 2026", "prakiraan"] in notes
    assert "Rabu Legi, 18 Februari 2026" in files["site/id/kalender/index.html"].decode()


def test_the_comparison_has_each_criterions_own_dates_and_says_where_they_part(files):
    page = files["site/kalender/kriteria.html"].decode()
    ((heads, *rows),) = html_tables(page)
    assert rows[1][:2] == ["Ramadan 1447 AH", "18 Feb✓"]
    for name, criterion in (("MABIMS", "mabims"), ("KHGT", "khgt"), ("Urfi", "urfi")):
        starts = [month.starts for year in (1447, 1448) for month in hijri_calendar(year, criterion)][7:19]
        assert [int(row[heads.index(name)].split()[0]) for row in rows] == [start.day for start in starts]
    assert "MABIMS and KHGT part at the start of Ramadan 1447 AH, Shawwal 1447 AH" in page


def test_2030_has_two_ramadans(tmp_path):
    _, press = project(tmp_path, "years: 2030\nlocations: [Bantul]")
    assert [row.day.month for row in note_rows(press, 2030) if row.key == "ramadan"] == [1, 12]
    assert len(start_rows(press, 2030)) == 13
