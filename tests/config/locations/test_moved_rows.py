"""Before anything is published, only a name can join an iqamah to a row that has moved far."""

import pytest

from almanak.config.load import load_config

CONFIG = """years: 2027
locations:
  - file: masjid.csv
  - {name: Masjid Satu, coordinates: "-7.85, 110.36", prayer: {iqamah: {fajr: 15}}}
"""


@pytest.mark.parametrize(
    ("latitude", "places", "asked"), [(-7.851, 1, False), (-7.86, 2, True), (-7.95, 2, False)]
)
def test_a_row_moved_110_m_is_followed_1_km_is_asked_about_and_11_km_is_another(
    tmp_path, latitude, places, asked
):
    (tmp_path / "masjid.csv").write_text(f"Nama,Lintang,Bujur\nMasjid Satu,{latitude},110.36\n")
    (path := tmp_path / "site_config.yaml").write_text(CONFIG)
    config = load_config(path)
    assert len(config.locations) == places
    assert any("count as two places" in warning for warning in config.warnings) == asked
