import re
from datetime import date

import pytest
from hypothesis import given
from hypothesis import strategies as st

from almanak.errors import InputError
from almanak.overrides.sources import Sources
from almanak.wording.language import Language, packaged_language
from almanak.wording.words import PLACEHOLDER, untranslated

INDONESIAN, ENGLISH = packaged_language("id"), packaged_language("en")


def test_each_language_writes_its_own_dates_and_numbers():
    day = date(2027, 8, 1)
    assert INDONESIAN.date(day, weekday=True) == "Ahad, 1 Agustus 2027"
    assert ENGLISH.date(day, weekday=True) == "Sunday, 1 August 2027"
    assert (INDONESIAN.number(8315.898, 1), ENGLISH.number(8315.898, 1)) == ("8.315,9", "8,315.9")
    assert INDONESIAN.latitude(-7.022033333, 2) == "7°01′19,32″\xa0LS"


def test_rounding_carries_and_leaves_no_negative_zero():
    assert ENGLISH.dms(29.9999999, 2) == "30°00′00.00″"
    assert ENGLISH.hms(86399.7) == "00:00:00"
    assert (ENGLISH.dms(-1e-9), ENGLISH.number(-0.001, 2)) == ("0°00′00″", "0.00")
    assert ENGLISH.span(-246, plus=True) == "−4m06s"


@given(st.floats(0, 360), st.integers(0, 3))
def test_an_angle_reads_back_to_its_last_place_and_never_shows_sixty(angle_deg, decimals):
    degrees, minutes, seconds = map(float, re.findall(r"[\d.]+", ENGLISH.dms(angle_deg, decimals)))
    assert max(minutes, seconds) < 60
    assert abs(degrees * 3600 + minutes * 60 + seconds - angle_deg * 3600) < 0.50001 * 10**-decimals


def test_indonesian_has_every_english_word_with_the_same_blanks():
    def blanks(lang):
        return {key: set(PLACEHOLDER.findall(text)) for key, text in lang.words.items()}

    assert untranslated(Sources(), "id") == []
    assert blanks(INDONESIAN) == blanks(ENGLISH)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_maintainers_file_changes_only_its_own_keys(encoding):
    lang = Language("id", Sources([("content/id/words/nav.yaml", "prayer: Shalat\r\n".encode(encoding))]))
    assert (lang.t("nav.prayer"), lang.t("nav.qibla")) == ("Shalat", "Kiblat")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (b"home: a\ncolophon: '{versi}'", r"nav\.yaml:2: nav\.colophon: .*\{versi\}.*\{version\}"),
        (b"home: a\nprayer: b: c", r"nav\.yaml:2: .*double quotes"),
        (b"home: a\nprayer: Jum\x92at", r"nav\.yaml:2: is not UTF-8"),
        (b"home: a\nprayr: b", r'nav\.yaml:2: unknown word "prayr"\. Did you mean "prayer"'),
        (b"home: &a [*a]", r"nav\.yaml:1: "),
    ],
)
def test_a_mistake_in_the_words_names_its_line(text, message):
    with pytest.raises(InputError, match=message):
        Language("id", Sources([("content/id/words/nav.yaml", text)]))


def test_a_list_of_months_with_one_left_out_is_refused():
    text = b"hijri_months: [a, b, c, d, e, f, g, h, i, j, k]"
    with pytest.raises(InputError, match=r"common\.yaml:1: common\.hijri_months has 11 names\. Give all 12"):
        Language("id", Sources([("content/id/words/common.yaml", text)]))
