"""`skip_bad_rows`, and that an unchanged list is worked through only once."""

import io

import openpyxl
import pytest
from click.testing import CliRunner

from almanak.cli.main import almanak as commands
from almanak.config.load import load_config
from almanak.config.locations import lists
from almanak.config.published import published_path, published_text
from almanak.errors import InputError
from almanak.parsing.memo import Memo
from tests.editor.owner import Owner
from tests.lists.test_cases import case, points
from tests.lists.test_lists import load

SKIP = "skip_bad_rows: true"
HEADER = "Nama;Lintang;Bujur;Ketinggian\n"
NAMESAKES = HEADER + "Al-Falah;-7.85;110.36;40\nAl-Falah;-7.88;110.33;60\nAn-Nur;-7.86;110.37;50\n"


def test_bad_rows_stop_a_list_unless_they_are_to_be_skipped(tmp_path):
    with pytest.raises(InputError, match=r"(?s)csv:3: .*csv:4: .*csv:6: "):
        case(tmp_path, "some-bad-rows.csv")
    config = case(tmp_path, "some-bad-rows.csv", SKIP)
    assert points(config) == [("Masjid Satu", -7.85, 110.36), ("Masjid Empat", -7.87, 110.38)]
    result = CliRunner().invoke(commands, ["check", "--strict", "-c", str(config.path)])
    assert result.exit_code == 0
    assert "3 rows of some-bad-rows.csv have mistakes" in result.output
    assert '4  "Masjid Tiga"  Koordinat: "https://maps.app.goo.gl/contoh" is a shortened' in result.output


@pytest.mark.slow
def test_a_build_says_how_many_rows_it_leaves_out(tmp_path):
    path = case(tmp_path, "some-bad-rows.csv", f"{SKIP}\n  pages: brief").path
    options = ["--strict", "--no-pdf", "--jobs", "1", "--only", "Masjid Satu"]
    result = CliRunner().invoke(commands, ["build", "-c", str(path), *options])
    assert (result.exit_code, "3 rows of some-bad-rows.csv have mistakes" in result.output) == (0, True)


def test_every_kind_of_bad_row_is_left_out_without_a_warning(tmp_path):
    bad = "B;#N/A;110;\nC;0;0;\nD;-7;110;1;2\n;-7.8;110.3;\nF;-7.8;110.3;tinggi\n" * 120
    config = load(tmp_path, NAMESAKES + bad, more=SKIP)
    assert (len(config.locations), len(config.lists[0].bad_rows), config.warnings) == (3, 600, ())


@pytest.mark.parametrize(
    ("rows", "message"),
    [("A;;;", "latitude is missing"), ('A;-7;110;\n"B;-7;110;1\nC;-7;111;1\n', "runs on into the next")],
)
def test_a_list_with_no_good_row_or_with_swallowed_rows_is_still_refused(rows, message, tmp_path):
    with pytest.raises(InputError, match=message):
        load(tmp_path, HEADER + rows, more=SKIP)


@pytest.mark.parametrize("bad", ["Al-Falah;;110.33;60", ";-7.88;110.33;60", "AL FALAH;0;0;60"])
def test_a_published_place_whose_row_goes_bad_stays_with_a_warning(bad, tmp_path):
    before = load(tmp_path, NAMESAKES, more=SKIP)
    published_path(before.path).write_text(published_text(before.published), encoding="utf-8")
    after = load(tmp_path, NAMESAKES.replace("Al-Falah;-7.88;110.33;60", bad), more=SKIP)
    assert (set(after.locations), after.published) == (set(before.locations), before.published)
    (warning,) = after.warnings
    assert 'list.csv:3: "Al-Falah" is published, but its row (3)' in warning


def test_a_bad_namesake_does_not_double_a_place_that_was_only_corrected(tmp_path):
    text = NAMESAKES + "An-Nur;;;\n"
    before = load(tmp_path, text, more=SKIP)
    published_path(before.path).write_text(published_text(before.published), encoding="utf-8")
    assert len(load(tmp_path, text.replace("-7.86;", "-7.8605;"), more=SKIP).locations) == 3


def test_the_editor_takes_a_long_list_s_good_rows_as_brief_and_gives_back_the_rest(tmp_path):
    owner = Owner(tmp_path)
    good = "".join(f"M{n};-7.85{n:02};110.36;\n" for n in range(51))
    text = HEADER + good + "=1+1;-7,85;;007\n" * 501
    page = owner.open("/places/upload").press("Read", {"file": ("a.csv", text.encode())})
    assert ("501 rows have mistakes" in page.text, page.value("pages")) == (True, "brief")
    sent = owner.request(page.links["Download these rows, with the reasons (xlsx)"])
    header, first, *rest = openpyxl.load_workbook(io.BytesIO(sent.data)).active.rows
    assert [cell.value for cell in header] == ["Row", "What to mend", *HEADER.strip().split(";")]
    number, reason, *cells = (cell.value for cell in first)
    assert (number, cells, first[2].data_type, len(rest)) == ("53", ["=1+1", "-7,85", None, "007"], "s", 500)
    assert "longitude is missing" in reason
    page.press("Add the good rows")
    assert [each.brief for each in load_config(owner.path, strict=True).locations] == [False] + [True] * 51


def test_a_list_is_worked_through_again_only_when_it_changes(tmp_path, monkeypatch):
    before = load(tmp_path, NAMESAKES + "Laut;-5.0;110.36;\n")
    with monkeypatch.context() as patch:
        for name in ("read_list", "with_regency", "regency_warning"):
            patch.delattr(lists, name)
        assert load(tmp_path) == before
    assert points(load(tmp_path, NAMESAKES.replace("An-Nur", "An-Nas")))[2][0] == "An-Nas"


def test_a_memo_forgets_what_was_used_longest_ago():
    memo = Memo(4, len)
    for key in "abac":
        memo.get(key, lambda: "xx")
    assert [memo.get(key, str) for key in "abc"] == ["xx", "", "xx"]
