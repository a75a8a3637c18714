"""Inputs that release 1.0 misread or refused. Each file of data/cases/ is one instance of a kind."""

import shutil
from datetime import date

import pytest
from click.testing import CliRunner

import almanak
from almanak.cli.main import almanak as commands
from almanak.config.load import load_config
from tests.lists.test_lists import DATA, load

CASES = DATA / "cases"
BANDUNG = "32.73"


def case(folder, name, more=""):
    if name.endswith(".yaml"):
        return load_config(shutil.copy(CASES / name, folder / "site_config.yaml"))
    return load(folder, (CASES / name).read_bytes(), name, more)


def points(config):
    return [(p.name, round(p.latitude_deg, 6), round(p.longitude_deg, 6)) for p in places(config)]


def places(config):
    return [location.place for location in config.locations]


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("merged-hemisphere.xlsx", [("A", -0.95, 100.36), ("B", -0.951, 100.361)]),
        ("form-responses.csv", [("Masjid Contoh", -7.85, 110.36)]),
        ("heading-nama-kepala.csv", [("KUA Contoh", -7.85, 110.36)]),
        ("heading-namobj.csv", [("Masjid Contoh", -7.42, 106.81)]),
        ("heading-surau.xlsx", [("Surau Gadang", -0.95, 100.36)]),
        ("qgis-xy.csv", [("Masjid Contoh", -6.12, 120.46)]),
        ("heading-suffixed.csv", [("Masjid Contoh", -6.9, 107.6)]),
        ("points.geojson", [("Masjid Contoh", -6.31, 106.68)]),
        ("points.kml", [("Masjid A", -7.022, 110.3891)]),
        ("web-table.xls", [("A", -7.02, 110.3)]),
        ("map-link.csv", [("Masjid Contoh", -6.9, 107.6)]),
        ("office-table.csv", [("Masjid Satu", -7.85, 110.36), ("Masjid Dua", -7.86, 110.37)]),
    ],
)
def test_a_list_is_read_rightly_and_quietly(name, expected, tmp_path):
    config = case(tmp_path, name)
    assert (points(config), config.warnings) == (expected, ())


@pytest.mark.parametrize(
    "name",
    [
        "regency-as-name.csv",
        "heading-kota.csv",
        "heading-open-data.csv",
        "merged-regency.xlsx",
        "merged-regency.xls",
    ],
)
def test_every_row_has_the_regency_that_its_list_states(name, tmp_path):
    config = case(tmp_path, name)
    assert config.warnings == ()
    assert "regency" in dict(config.lists[0].columns)
    for place in places(config):
        assert (place.regency_code, place.near_district) == (BANDUNG, None)
        # Kemenag's Maghrib for Kota Bandung on that day is 18:22. With lowland angles it would be 18:18.
        maghrib = almanak.prayer_times(place, date(2027, 2, 8))[0].maghrib
        assert "18:21" <= f"{maghrib:%H:%M}" <= "18:23"


def test_each_stray_row_is_a_warning_with_its_likely_slip(tmp_path):
    warnings = case(tmp_path, "stray-rows.csv").warnings
    slips = {
        3: "longitude's decimal mark misplaced? -7.8600, 110.3700 is in Kabupaten Bantul",
        4: "are the same",
        5: "latitude's decimal mark misplaced? -7.8700, 110.3800",
        6: "longitude's sign wrong? -7.8800, 110.3800",
    }
    for warning, (line, slip) in zip(warnings, slips.items(), strict=True):
        assert f"stray-rows.csv:{line}: " in warning
        assert slip in warning


def test_a_degree_sign_typed_as_zero_is_a_warning(tmp_path):
    (warning,) = case(tmp_path, "zero-for-degree.xlsx").warnings
    assert "degree sign typed as 0? -7.0219, 110.3889 is in Kota Semarang" in warning


def test_an_error_cell_is_a_warning_with_its_address(tmp_path):
    first, second = case(tmp_path, "error-cells.xlsx").warnings
    assert "cell A2 holds the spreadsheet's error #N/A" in first
    assert "cell A3 holds the spreadsheet's error #REF!" in second


def test_a_code_of_the_statistics_agency_is_a_warning_that_names_both_systems(tmp_path):
    (warning,) = case(tmp_path, "bps-code.csv").warnings
    assert all(word in warning for word in ("Karo", "Dairi", "BPS", "Kemendagri"))


def test_check_shows_the_columns_the_first_rows_and_what_was_passed_over(tmp_path):
    config = case(tmp_path, "office-table.csv")
    assert [line for line, _ in config.lists[0].passed_over] == [3, 6, 8, 9]
    result = CliRunner().invoke(commands, ["check", "--strict", "-c", str(config.path)])
    shown = " ".join(result.output.split())
    assert result.exit_code == 0
    assert (
        'columns: {name: "Nama Masjid", latitude: "Lintang (derajat)", longitude: "Bujur (derajat)"}' in shown
    )
    assert "4 Masjid Satu Kabupaten Bantul Asia/Jakarta -7.85000 110.36000" in shown
    assert "6 JUMLAH | 2" in shown


def test_curly_quotes_hold_a_name_with_a_comma_together(tmp_path):
    (certificate,) = case(tmp_path, "curly-quotes.yaml").certificates
    assert certificate.team == ("Pengukur 1, S.Ag.", "Pengukur 2, M.H.")


def test_a_fajr_iqamah_in_the_afternoon_is_a_warning(tmp_path):
    (warning,) = case(tmp_path, "iqamah-minutes.yaml").warnings
    assert ":4: prayer.iqamah.fajr: " in warning
    assert "Did you mean 15 minutes" in warning


def test_the_mend_for_a_hash_keeps_the_whole_address(tmp_path):
    (warning,) = case(tmp_path, "hash-in-address.yaml").warnings
    assert 'in quotes: "Jl. Merdeka #12, Semarang"' in warning
