"""A name in the wrong case must not work on Windows in silence, and then fail in a hosted build."""

from pathlib import Path

import pytest

from almanak.config.checking.letter_case import stored_name
from almanak.config.load import load_config


@pytest.fixture
def as_on_windows(tmp_path, monkeypatch):
    """Has a disk that tells capitals apart open a name of the project whatever its capitals."""
    (tmp_path / "probe").touch()
    if (tmp_path / "PROBE").exists():
        return

    def overlooking(method):
        def call(path, *arguments, **options):
            if path.is_relative_to(tmp_path):
                found = {str(each).lower(): each for each in everything}
                path = found.get(str(path).lower(), path)
            return method(path, *arguments, **options)

        return call

    everything = [tmp_path / name for name in ("site_config.yaml", "data", "data/masjid.csv")]
    for name in ("stat", "open", "exists", "is_file"):
        monkeypatch.setattr(Path, name, overlooking(getattr(Path, name)))


def almanac(folder, name):
    (folder / "data").mkdir()
    (folder / "data/masjid.csv").write_text("Nama,Lintang,Bujur\nMasjid Contoh,-6.9838,110.4453\n")
    (folder / "site_config.yaml").write_text(f"years: 2027\nlocations:\n  - file: {name}\n")
    return folder / "site_config.yaml"


@pytest.mark.parametrize("name", ["data/Masjid.CSV", r"Data\masjid.csv"])
def test_a_file_named_in_other_capitals_is_read_with_a_warning(tmp_path, as_on_windows, name):
    (warning,) = load_config(almanac(tmp_path, name)).warnings
    assert warning.startswith(str(tmp_path / "data/masjid.csv"))
    assert f"asked for as {name.replace(chr(92), '/')}," in warning
    assert warning.endswith("or write data/masjid.csv.")


def test_so_is_the_configuration_itself(tmp_path, as_on_windows):
    (warning,) = load_config(almanac(tmp_path, "data/masjid.csv").with_name("Site_Config.yaml")).warnings
    assert "asked for as Site_Config.yaml" in warning


def test_a_name_that_is_right_keeps_its_capitals_and_its_dots(tmp_path):
    assert load_config(almanac(tmp_path, "./data/../data/masjid.csv")).warnings == ()
    assert stored_name(tmp_path, "DATA/../data/Masjid.csv") == "data/../data/masjid.csv"


def test_a_folder_of_own_templates_must_be_in_small_letters(tmp_path):
    (tmp_path / "Templates").mkdir()
    (warning,) = load_config(almanac(tmp_path, "data/masjid.csv")).warnings
    assert "Templates" in warning
    assert "Rename it to templates" in warning
