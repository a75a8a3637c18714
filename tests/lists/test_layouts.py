"""A list of places and a register read each layout of coordinates alike, or both refuse it."""

import pytest
from click.testing import CliRunner
from geographiclib.geodesic import Geodesic

from almanak.cli.main import almanak as commands
from almanak.config.load import load_config
from almanak.errors import InputError
from tests.lists.test_cases import CASES
from tests.lists.test_lists import load

SITE = "publisher: Lembaga Contoh\nyears: 2026\nlocations: [Bantul]\ncertificates:\n- file: {}\n"
PADANG, BANTUL = (-0.95, 100.36), (-7.85, 110.36)  # The second is 7° 51′ S, 110° 21′ 36″ E.
LINK = "https://maps.google.com/?q=-7.85,110.36"
# A layout is the position's headings above its cells, or a file. Then comes its point, or the refusal.
READ = {
    "register-hemisphere-in-heading.csv": PADANG,
    "register-hemisphere-column.csv": PADANG,
    "register-three-cells.xlsx": BANTUL,
} | dict.fromkeys(
    [
        "Lintang;Bujur\n-7,85;110,36",
        "Lintang;Bujur\n7° 51' LS;110° 21' 36\" BT",
        "Lintang Selatan;Bujur Timur\n7.85;110.36",
        "Lintang;;;Bujur;;\n-7;51;0;110;21;36",
        "Lintang;Menit;Detik;Bujur;Menit;Detik\n-7;51;0;110;21;36",
        "Lintang;;;;Bujur;;;\n7°;51′;0″;LS;110;21;36,0;BT",
        "Lintang;;;;Bujur;;;\nS;7;51;0;T;110;21;36",
        "Lintang (LS);;;Bujur;;\n7;51;0;110;21;36",
        "lat_deg;lat_min;lat_sec;lon_deg;lon_min;lon_sec\n-7;-51;0;110;21;36",
        "Lintang;LU/LS;Bujur;BT/BB\n7 51 0;LS;110 21 36;BT",
        "Lintang;Bujur;Tipe;Belahan\n7.85;110.36;B;Selatan",
        "Tanda;Lintang;Bujur;Arah\n-;7.85;110.36;-",
        "Ket;Lintang;Bujur\nLS;7.85;110.36",
        "Lintang;Bujur;;\n-7.85;110.36;12;catatan",
        "Letak Geografis;\nLintang;Bujur\n-7.85;110.36",
        "Koordinat;\nX;Y\n110.36;-7.85",
        "Lintang;;;Bujur;;\n°;′;″;°;′;″\n-7;51;0;110;21;36",
        "Koordinat\nLintang;;;Bujur;;\nD;M;S;D;M;S\n-7;51;0;110;21;36",
        "Koordinat\n-7.85, 110.36",
        "Lintang;Bujur\n-7.85, 110.36;",
        "POINT_X;POINT_Y\n110.36;-7.85",
        "_Lokasi_latitude;_Lokasi_longitude\n-7.85;110.36",
        "X;Y;Lintang;Bujur\n429000;9132000;-7.85;110.36",
        "WKT\nPOINT (110.36 -7.85)",
        "WKT\nPOLYGON ((110.359 -7.851, 110.361 -7.851, 110.361 -7.849, 110.359 -7.851))",
        f"Link\n{LINK}",
        "Koordinat\nhttps://maps.google.com/?q=-7,85,110,36",
    ],
    BANTUL,
)
DOUBTED = {
    "Lintang;Bujur\n110.36;-7.85": "the other way round",
    f"GPS;Maps\n-7.85, 110.36;{LINK}": '"Maps" may hold it too',
}
REFUSED = {
    "register-decimal-comma.csv": "comma",
    "Lintang;;Bujur;\n-7;85;110;36": "minutes or decimals",
    "Lintang;;;Bujur;;\n-7;;19;110;23;20": "with 0 for none",
    "Lintang;;;Bujur;;\n7;-1;19;110;23;20": "minus sign on the degrees",
    "Lintang;;;Bujur;;\n-7;61;19;110;23;20": "minutes above 60",
    "Lintang;;Bujur\n-7,5;LU;110": "disagree",
    "Lintang;X;Y;Bujur;X;Y\n-7;1;19;110;23;20": "Head those columns",
    "Lintang;Bujur;Menit Lintang;Menit Bujur\n-7;110;1;23": "does not follow its degrees",
    "Lintang;Bujur\n-7;51;0;110;21;36": "more cells than the header",
    "Lintang;Bujur\n0.95;100.36;LS": "more cells than the header",
    "Lintang;Bujur\n-7.880.000;110.390.000": "grouped digits",
    "Lintang;Bujur\n#N/A;110.36": "#N/A",
    "X;Y\n429000;9132000": "UTM",
    "Koordinat\nhttps://maps.app.goo.gl/contoh": "shortened link",
    "Link\nhttps://maps.app.goo.gl/contoh": "shortened link",
}


def write(folder, layout):
    """Write a table that serves as a list and as a register, and return its name."""
    if "\n" not in layout:
        (folder / layout).write_bytes((CASES / layout).read_bytes())
        return layout
    first, *lower, cells = layout.split("\n")
    lines = [f"Nomor;Nama Masjid;Tanggal;{first}", *(f";;;{each}" for each in lower)]
    lines.append(f"001/AK/2026;Masjid Contoh;02/03/2026;{cells}")
    (folder / "table.csv").write_text("\n".join(lines), encoding="utf-8")
    return "table.csv"


def as_list(folder, name):
    config = load(folder, name=name)
    return config.locations[-1].place, config.warnings


def as_register(folder, name):
    (folder / "site.yaml").write_text(SITE.format(name), encoding="utf-8")
    config = load_config(folder / "site.yaml")
    return config.certificates[-1].place, config.warnings


@pytest.mark.parametrize("read", [as_list, as_register])
@pytest.mark.parametrize("layout", [*READ, *DOUBTED, *REFUSED])
def test_a_list_and_a_register_read_or_refuse_a_layout_alike(layout, read, tmp_path):
    name = write(tmp_path, layout)
    if layout in REFUSED:
        with pytest.raises(InputError, match=rf"{name}:\d: .*{REFUSED[layout]}"):
            read(tmp_path, name)
    else:
        place, warnings = read(tmp_path, name)
        assert (place.latitude_deg, place.longitude_deg) == pytest.approx(READ.get(layout, BANTUL), abs=1e-9)
        assert [DOUBTED[layout] in each for each in warnings] == ([True] if layout in DOUBTED else [])


@pytest.mark.parametrize("layout", READ)
def test_a_certificate_issued_from_any_layout_has_the_true_point_s_azimuth(layout, tmp_path):
    path = tmp_path / "site.yaml"
    path.write_text("qibla: {model: ellipsoid}\n" + SITE.format(write(tmp_path, layout)), encoding="utf-8")
    result = CliRunner().invoke(commands, ["issue", "001/AK/2026", "--in", "Bantul", "-c", str(path)])
    assert result.exit_code == 0, result.exception
    (issued,) = load_config(path).certificates
    kaaba = issued.qibla.kaaba
    true_deg = Geodesic.WGS84.Inverse(*READ[layout], kaaba.latitude_deg, kaaba.longitude_deg)["azi1"] % 360
    assert (issued.pinned, issued.azimuth_deg) == (True, pytest.approx(true_deg, abs=0.01 / 3600))


def test_a_column_of_links_counts_though_its_first_rows_have_none(tmp_path):
    rows = "".join(f"{n};Bantul;02/03/2026;belum ada\n" for n in range(1, 21))
    text = f"Nomor;Nama Masjid;Tanggal;Link\n{rows}21;Bantul;02/03/2026;{LINK}"
    (tmp_path / "table.csv").write_text(text, encoding="utf-8")
    place, warnings = as_register(tmp_path, "table.csv")
    listed = load(tmp_path, name="table.csv", more="skip_bad_rows: true").locations[0].place
    assert (place.latitude_deg, listed.latitude_deg, warnings) == (-7.85, -7.85, ())


@pytest.mark.parametrize(
    ("position", "doubt"),
    [
        ("Latitude;Longitude;Lintang;Bujur\n-8;111;-7.85;110.36", 'read from "Lintang", but "Latitude"'),
        ("Link\nhttps://maps.app.goo.gl/contoh", "looked up by its name"),
    ],
)
def test_what_a_list_refuses_is_a_warning_in_a_register_that_release_1_1_opened(position, doubt, tmp_path):
    name = write(tmp_path, position)
    path = tmp_path / "site.yaml"
    own = "{name: Masjid Contoh, coordinates: '-7.85, 110.36'}"
    path.write_text(SITE.format(name).replace("Bantul", own), encoding="utf-8")
    config = load_config(path)
    assert (config.certificates[0].place.latitude_deg, doubt in config.warnings[0]) == (-7.85, True)
