import pytest

from almanak.errors import InputError
from almanak.falak.hijri_month import HijriMonth
from almanak.parsing.hijri_dates import parse_hijri_date, parse_hijri_month
from almanak.wording.language import packaged_language


@pytest.mark.parametrize("code", ["id", "en"])
def test_every_date_that_the_almanac_prints_is_read_back(code):
    for month in range(1, 13):
        assert parse_hijri_date(packaged_language(code).hijri(1448, month, 17)) == (
            HijriMonth(1448, month),
            17,
        )


@pytest.mark.parametrize(
    ("text", "month"),
    [
        ("1448-09", 9), ("1448/9", 9), ("9-1448", 9), ("Ramadhan 1448H", 9), ("Rabi'ul Awwal 1448", 3),
        ("Rabiuts Tsani 1448", 4), ("Jumada al-Akhirah 1448", 6), ("Sya'ban 1448", 8),
        ("Dzulqa'dah 1448", 11),
        ("Dzul Hijjah 1448", 12), ("Dhu al-Hijjah 1448", 12),
    ],
)  # fmt: skip
def test_months_are_read_in_their_usual_spellings(text, month):
    assert parse_hijri_month(text) == HijriMonth(1448, month)


@pytest.mark.parametrize(
    "text", ["", "1448", "1448-13", "1448-00", "Rabi 1448", "Januari 1448", "1448-09-01"]
)
def test_what_is_not_a_month_is_refused(text):
    with pytest.raises(InputError, match="Write 1448-09"):
        parse_hijri_month(text)
