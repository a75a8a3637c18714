import pytest

from almanak.config.load import load_config

SITE = "publisher: Lembaga Contoh\nyears: 2026\nlocations: [{name: A, latitude: -7.5, longitude: 110.5}]\n"


def certificates(folder, name, text):
    (folder / name).write_text(text, encoding="utf-8")
    (folder / "site.yaml").write_text(f"{SITE}certificates: {name}\n", encoding="utf-8")
    return load_config(folder / "site.yaml", strict=True).certificates


@pytest.mark.parametrize(
    ("headings", "cells"),
    [
        ("Lintang;Bujur;Koordinat", ";;-7.5, 110.5"),
        ("Lintang;Bujur;Arah Kiblat;Menit;Detik", "-7.5;110.5;294;30;5"),
        ("Lintang;Bujur;Alamat;Arah", "-7.5;110.5;Jalan Satu;Barat"),
        ("Lintang;Bujur", "-7.5;110.5;a note under no heading"),
        ("Lintang;Bujur", "-;-"),
        ("Peta", "terlampir"),
    ],
)
def test_a_registers_other_columns_do_not_disturb_its_position(headings, cells, tmp_path):
    (read,) = certificates(tmp_path, "r.csv", f"Nomor;Masjid;Tanggal;{headings}\n1;A;1/2/2026;{cells}")
    assert (read.place.latitude_deg, read.place.longitude_deg) == (-7.5, 110.5)


@pytest.mark.parametrize("name", ["r.json", "r.yaml.txt"])
def test_records_in_a_json_or_txt_file_are_no_register(name, tmp_path):
    (read,) = certificates(tmp_path, name, '[{"number": "1/AK", "place": "A", "measured": "2026-02-01"}]')
    assert read.number == "1/AK"
