"""Lists whose coordinates take several cells, or whose header takes several rows."""

import pytest

from almanak.errors import InputError
from tests.lists.test_lists import load, rows, workbook

# 7° 1′ 19″ S and 110° 23′ 20″ E, by hand.
MOSQUE = ("Masjid A", -7.0219444, 110.3888889)


@pytest.mark.parametrize(
    "text",
    [
        "Nama;Lintang;;;Bujur;;;Kabupaten/Kota\nMasjid A;-7;1;19;110;23;20;Kota Semarang",
        "Nama;Lintang;Menit;Detik;Bujur;Menit;Detik\nMasjid A;-7;1;19;110;23;20",
        "Nama;Lintang;;;;Bujur;;;\nMasjid A;7°;1′;19″;LS;110;23;20,0;BT",
        "Nama;Lintang;;;;Bujur;;;\nMasjid A;S;7;1;19;T;110;23;20",
        "Nama;Lintang;;;Bujur;;\nMasjid A;7;1;19 LS;110;23;20 BT",
        "Nama;Lintang (LS);;;Bujur;;\nMasjid A;7;1;19;110;23;20",
        "name;lat_deg;lat_min;lat_sec;lon_deg;lon_min;lon_sec\nMasjid A;-7;-1;-19;110;23;20",
        "Nama;Lintang;LU/LS;Bujur;BT/BB\nMasjid A;7 1 19;LS;110 23 20;BT",
        "Nama;Lintang;Bujur;Belahan\nMasjid A;7 1 19;110 23 20;LS",
        "Nama;Tanda;Lintang;Bujur;Arah\nMasjid A;-;7 1 19;110 23 20;-",
        "Nama;Ket;Lintang;Bujur\nMasjid A;LS;7 1 19;110 23 20",
        "Nama;Lintang;Bujur;Tipe;Belahan\nMasjid A;7 1 19;110 23 20;B;Selatan",
        "Nama;Lintang;Bujur;;\nMasjid A;-7,0219444;110,3888889;12;catatan",
        "No;Nama;Koordinat;\n;;Lintang;Bujur\n1;Masjid A;-7 1 19;110 23 20",
        "Nama;Letak Geografis;\n;Lintang;Bujur\nMasjid A;-7 1 19;110 23 20",
        "Nama;Lintang;;;Bujur;;\n;°;′;″;°;′;″\nMasjid A;-7;1;19;110;23;20\n;°;′;″;°;′;″",
        "X\nNama;Koordinat\n;Lintang;;;Bujur;;\n;D;M;S;D;M;S\n1;2;3;4;5;6;7\nMasjid A;-7;1;19;110;23;20",
        "Nama Tempat Ibadah;Desa;Lintang;Bujur\nMasjid A;Ngaliyan;-7 1 19;110 23 20",
        "Desa;Nama Takmir;Nama Bangunan;Lintang;Bujur\nNgaliyan;X;Masjid A;-7 1 19;110 23 20",
    ],
)
def test_every_cell_counts(text, tmp_path):
    cells = [line.split(";") for line in text.splitlines()]
    numeric = [[int(cell) if cell.lstrip("-").isdecimal() else cell or None for cell in row] for row in cells]
    workbook(tmp_path, Data=numeric)
    for config in (load(tmp_path, text), load(tmp_path, name="list.xlsx")):
        assert ([row[:3] for row in rows(config)], config.warnings) == ([MOSQUE], ())


def test_zero_degrees_keep_their_sign_or_are_doubted(tmp_path):
    text = "Nama,Lintang,,,,Bujur,,\nA,-0,30,0,,101,0,0\n"
    text += "B,0,-30,0,,101,0,0\nC,0,30,0,LS,101,0,0\nD,0,30,0,,101,0,0"
    config = load(tmp_path, text)
    assert [row[1] for row in rows(config)] == [-0.5, -0.5, -0.5, 0.5]
    assert all("list.csv:5:" in warning for warning in config.warnings)
    assert "minus of -0" in config.warnings[0]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Nama,Lintang,Bujur,Alamat,Ket\nA,-7,02,110,39", "decimal comma"),
        ("Nama,Lintang,Bujur,Ketinggian\nA,-7.02,110,39,", "decimal comma"),
        ("Nama,Lintang,,Bujur,\nA,-7,02,110,39", "minutes or decimals"),
        ("Nama;Lintang;;;Bujur;;\nA;-7;;19;110;23;20", "with 0 for none"),
        ("Nama;Lintang;;;Bujur;;\nA;7;-1;19;110;23;20", "minus sign on the degrees"),
        ("Nama;Lintang;;;Bujur;;\nA;-7;61;19;110;23;20", "minutes above 60"),
        ("Nama;Lintang;;Bujur\nA;-7,5;LU;110", "disagree"),
        ("Nama;Lintang;X;Y;Bujur;X;Y\nA;-7;1;19;110;23;20", 'Head those columns "Menit"'),
        ("Nama;Lintang;Bujur;Menit Lintang;Menit Bujur\nA;-7;110;1;23", "does not follow its degrees"),
    ],
)
def test_cells_that_could_be_misread_are_refused(text, message, tmp_path):
    with pytest.raises(InputError, match=rf"list\.csv:\d: .*{message}"):
        load(tmp_path, text)
