"""Certificates that release 1.1 issued wrongly. That release's own `almanak issue` wrote the pins here."""

import shutil
from pathlib import Path

import openpyxl
import pytest
from geographiclib.geodesic import Geodesic

from almanak.config.load import load_config
from tests.editor.owner import Owner

STORED = Path(__file__).parents[1] / "data/issued-by-1.1"


def qibla(latitude, longitude):
    """GeographicLib's azimuth to Hambali's Ka'bah point, as a certificate writes it."""
    azimuth = Geodesic.WGS84.Inverse(latitude, longitude, 21 + 1521.04 / 3600, 39 + 2974.33 / 3600)["azi1"]
    minutes, seconds = divmod(azimuth % 360 * 3600, 60)
    return f"{minutes // 60:.0f}°{minutes % 60:02.0f}′{seconds:05.2f}″"


@pytest.fixture
def stored(tmp_path, monkeypatch):
    def open_project(name):
        monkeypatch.chdir(shutil.copytree(STORED / name, tmp_path / name))
        return tmp_path / name / "site_config.yaml"

    return open_project


def about(number, path):
    return [each for each in load_config(path).warnings if number in each]


def rewrite(name, old, new):
    if name.endswith(".xlsx"):
        book = openpyxl.load_workbook(name)
        book.active["A3"] = new
        book.save(name)
    else:
        Path(name).write_text(Path(name).read_text().replace(old, new))


@pytest.mark.parametrize(
    ("register", "number", "misread", "true"),
    [
        ("heading.csv", "001/AK/2026", (0.95, 100.36), (-0.95, 100.36)),
        ("column.csv", "002/AK/2026", (0.95, 100.36), (-0.95, 100.36)),
        ("comma.csv", "003/AK/2026", (-7, 110.36), (-7.85, 110.36)),
        ("cells.xlsx", "004/AK/2026", (-7, 110), (-7.85, 110.36)),
    ],
)
def test_a_misread_row_is_named_with_both_azimuths_until_it_is_replaced(
    register, number, misread, true, stored, almanak
):
    path = stored("registers")
    if register == "comma.csv":
        (refused,) = about(number, path)
        assert qibla(*misread) in refused
        assert "decimal comma" in refused
        rewrite(register, "-7,85", "-7.85")
    (warning,) = about(number, path)
    assert warning.index(qibla(*true)) < warning.index(qibla(*misread))
    rewrite(register, number, "018/AK/2026")
    assert qibla(*true) in almanak("issue", "018/AK/2026").out
    assert len(about(number, path)) == 1
    assert almanak("withdraw", number, "--replaced-by", "018/AK/2026").status == 0
    assert about(number, path) == about("018/AK/2026", path) == []


def test_a_signatory_that_the_release_did_not_find_makes_no_wrong_certificate(stored):
    path = stored("registers")
    assert about("005/AK/2026", path) == []
    assert not load_config(path).certificates[-1].signatory.name
    Path("signed.issued.yaml").unlink()
    assert load_config(path).certificates[-1].signatory.name == "Nama Ketua"


def test_pins_that_went_into_an_anchor_are_named_until_the_certificate_is_replaced(stored, almanak):
    path = stored("anchor")
    (warning,) = load_config(path).warnings
    padang, makassar = qibla(-0.87588, 100.38729), qibla(-5.13322, 119.40784)
    assert all(text in warning for text in ("002/AK/2026", padang, makassar))
    assert makassar in almanak("issue", "3/AK", "--place", "Kota Makassar", "--measured", "2026-03-02").out
    almanak("withdraw", "002/AK/2026", "--replaced-by", "3/AK")
    assert load_config(path).warnings == ()


def test_the_editor_gives_both_azimuths_and_replaces_the_certificate(stored):
    path = stored("registers")
    owner = Owner(path.parent, None)
    text = owner.open("/certificates/at/001-ak-2026").text
    assert qibla(-0.95, 100.36) in text
    assert qibla(0.95, 100.36) in text
    rows = Path("heading.csv").read_text()
    Path("heading.csv").write_text(rows + rows.splitlines()[1].replace("001", "018"))
    owner.open("/certificates/at/018-ak-2026").press("Issue")
    owner.open("/certificates/at/001-ak-2026").press("Withdraw", {"replaced_by": "018/AK/2026"})
    assert about("001/AK/2026", path) == []
