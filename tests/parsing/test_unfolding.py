"""Small files that stand for far more than a list can hold. Each is refused, and its limit is named."""

import io
import os
import struct
import zipfile
from pathlib import Path

import pytest

from almanak.errors import InputError
from almanak.parsing.tables.apart import run_apart
from tests.editor.owner import Owner
from tests.parsing.test_tables import read, xlsx, zipped

CASES = Path(__file__).parent.parent / "data" / "cases"


def one_text_in_every_cell(rows, length=30_000):
    with zipfile.ZipFile(io.BytesIO(xlsx({"A1": "x"}))) as book:
        parts = {name: book.read(name) for name in book.namelist()}
    cells = "".join(f'<row r="{n}"><c r="A{n}" t="s"><v>0</v></c></row>' for n in range(1, rows + 1))
    parts["xl/worksheets/sheet1.xml"] = f"<worksheet><sheetData>{cells}</sheetData></worksheet>"
    parts["xl/sharedStrings.xml"] = f"<sst><si><t>{'x' * length}</t></si></sst>"
    return zipped(parts)


def xls_with_a_cell_at_iv65536():
    data = (CASES / "merged-regency.xls").read_bytes()
    at = data.rindex(b"\xfd\x00\x0a\x00") + 4  # The last text cell's record goes on with its row and column.
    return data[:at] + struct.pack("<HH", 65535, 255) + data[at + 4 :]


def files(features=100_051):
    """Return a way to make each file, by its name and the words of its refusal."""
    feature = '{"type": "Feature", "geometry": {"type": "Point", "coordinates": [110.1, -7.1]}}'
    return {
        ("repeated.ods", "500 MB of memory"): (CASES / "repeated-text.ods").read_bytes,
        ("shared.xlsx", "500 MB of memory"): lambda: one_text_in_every_cell(50_000),
        ("texts.xlsx", "50,000,000 characters"): lambda: one_text_in_every_cell(1_700),
        ("far.xls", "500 MB of memory"): xls_with_a_cell_at_iv65536,
        ("tags.kmz", "4,000,000 tags"): lambda: zipped({"a.kml": "<kml>" + "<a/>" * 40 * features}),
        ("cells.html", "2,000,000 tags"): lambda: b"<table><tr>" + b"<td>" * 20 * features,
        ("entities.html", "2,000,000 tags"): lambda: b"<table><td>" + b"&lt" * 20 * features,
        ("tables.html", "10,000 tables"): lambda: b"<table><td>a</table>" * 10_001,
        ("many.geojson", "over 100,050 points"): lambda: (
            f'{{"features": [{",".join([feature] * features)}]}}'
        ),
    }


@pytest.mark.parametrize(("name", "limit"), files())
def test_a_file_that_unfolds_is_refused_with_its_limit(name, limit, tmp_path):
    with pytest.raises(InputError, match=limit):
        read(tmp_path, files()[name, limit](), rate=bool)


def test_the_editor_outlives_an_upload_that_aborts_its_reader(tmp_path):
    upload = "a.ods", (CASES / "repeated-text.ods").read_bytes()
    page = Owner(tmp_path).open("/places/upload").press("Read", {"file": upload})
    assert "over the limit of 500 MB of memory" in page.text


def test_a_reader_is_ended_at_the_limit_even_if_the_system_would_let_it_grow(monkeypatch):
    monkeypatch.setattr("almanak.parsing.tables.apart.MEMORY_LIMIT_MB", 100)  # The child keeps its own 500.
    refusal = run_apart(exec, "import time; held = b'x' * 200_000_000; time.sleep(30)")
    assert "MB of memory" in str(refusal)


def test_a_reader_that_ends_without_an_answer_is_reported():
    with pytest.raises(InputError, match="stopped unexpectedly"):
        run_apart(os._exit, 0)
