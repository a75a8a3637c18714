import re
from calendar import monthrange
from datetime import date

import pytest

import almanak
from almanak.falak.prayer.times import TIMES
from tests.publish.books.reading import MM, assert_legible, make, read

YAML = """
years: 2026
print: {editions: wall, paper: f4, crop_marks: true}
locations:
  - {name: مسجد النور الكبير, slug: nur, latitude: -6.2, longitude: 106.8}
"""


@pytest.mark.pdf
def test_twelve_sheets_have_each_days_three_dates_and_times(tmp_path, engine, same_in_both):
    files = make(tmp_path, YAML, "wall", engine)
    same_in_both(next(iter(files.values())))
    assert list(files) == [f"site/tempat/nur/2026/kalender-dinding{end}.pdf" for end in ("", "-percetakan")]
    sheets = read(next(iter(files.values())))
    assert [(round(sheet.width / MM), round(sheet.height / MM)) for sheet in sheets] == [(215, 330)] * 12
    assert_legible(sheets, margin_mm=7)
    place = almanak.Place("Nur", -6.2, 106.8, "Asia/Jakarta")
    for month, sheet in enumerate(sheets, start=1):
        days = almanak.prayer_times(
            place, date(2026, month, 1), date(2026, month, monthrange(2026, month)[1])
        )
        printed = re.findall(r"(\d+) [A-Z][a-z]{2} ((?:\d\d:\d\d ?){8})", sheet.text)
        assert {int(number): times.split() for number, times in printed} == {
            day.date.day: [f"{getattr(day, name):%H:%M}" for name in TIMES] for day in days
        }
        weekdays = next(line for line in sheet.lines if line[0].text == "Ahad")
        numerals = {word.text: word for word in sheet.words if word.size > 25}
        for day in days:
            numeral, hijri = numerals[str(day.date.day)], almanak.to_hijri(day.date)
            assert abs(numeral.middle - weekdays[day.date.isoweekday() % 7].middle) < 2 * MM
            below = [
                word.text
                for word in sheet.words
                if 0 < numeral.baseline - word.baseline < 6 * MM
                and abs(word.middle - numeral.middle) < 13 * MM
            ]
            assert (below[0], below[-1]) == (str(hijri.day), hijri.pasaran)
    assert "Idul Fitri" in sheets[2].text
    august, october = (" ".join(sheets[index].text.split()) for index in (7, 9))
    assert august.count("Hari Kemerdekaan RI") == 2  # In its cell, and in the list.
    assert "Ijtimak Rabiulawal" in august
    assert "Hari tanpa bayangan" in october
