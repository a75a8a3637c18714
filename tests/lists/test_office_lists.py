"""Headings, rows and slips as offices' lists have them."""

import pytest

from almanak.errors import InputError
from tests.lists.test_cases import points
from tests.lists.test_lists import load

AT = "-7.85;110.36"


@pytest.mark.parametrize(
    ("header", "row", "name", "rival"),
    [
        ("Nama;Masjid yang diukur", "Pengisi 1;Masjid A", "Masjid A", None),
        ("Nama Kepala KUA;Nama KUA", "Kepala 1;Sewon", "Sewon", None),
        ("Desa;Langgar", "Contoh;An-Nur", "An-Nur", None),
        ("Nama Masjid;KUA", "Al-Falah;KUA Sewon", "Al-Falah", None),
        ("Nama;Masjid;Musala", "Masjid A;ya;", "Masjid A", None),
        ("Nama;Jenis Masjid", "Al-Falah;Masjid Jami", "Al-Falah", None),
        ("Nama;Lokasi", "Al-Falah;Sewon", "Al-Falah", None),
        ("Objek", "Masjid A", "Masjid A", None),
        ("Nama;Masjid", "Pengisi 1;Al-Falah", "Pengisi 1", "Masjid"),
        ("Nama;KUA", "Al-Falah;KUA Sewon", "Al-Falah", "KUA"),
        ("Nama Masjid;Nama Musala", "Al-Falah;An-Nur", "Al-Falah", "Nama Musala"),
        ("Desa;Objek", "Contoh;Masjid A", "Masjid A", None),
        ("Desa;Keterangan", "Contoh;Masjid Jami", "Contoh", None),
        ("Nama Kepala", "Kepala 1", "Kepala 1", "Nama Kepala"),
    ],
)
def test_the_name_is_a_building_s_and_real_doubt_is_a_warning(header, row, name, rival, tmp_path):
    config = load(tmp_path, f"{header};Lintang;Bujur\n{row};{AT}")
    assert (points(config)[0][0], len(config.warnings)) == (name, int(rival is not None))
    if rival:
        assert f'`columns: {{name: "{rival}"}}`' in config.warnings[0]
        settled = load(tmp_path, more=f'columns: {{name: "{rival}"}}')
        assert points(settled)[0][0] == dict(zip(header.split(";"), row.split(";"), strict=True))[rival]
        assert settled.warnings == ()


@pytest.mark.parametrize(
    ("text", "columns"),
    [
        ("nama;POINT_X;POINT_Y\nA;110.36;-7.85", ""),
        ("Nama;Koordinat X;Koordinat Y\nA;110.36;-7.85", ""),
        ("Nama;Koordinat;\n;X;Y\nA;110.36;-7.85", ""),
        ("Nama;_Lokasi_latitude;_Lokasi_longitude\nA;-7.85;110.36", ""),
        ("WKT;name\nPOINT (110.36 -7.85);A", ""),
        ("Nama;Link\nA;https://maps.google.com/?q=-7.85,110.36", ""),
        ("Daftar Koordinat;Nama\nNama;X;Y;Lintang;Bujur\nA;429000;9132000;-7.85;110.36", ""),
        ("DAFTAR\nObjek;P;Q\nA;-7.85;110.36", "{name: objek, latitude: P, longitude: Q}"),
        ("Nama;Lat;Lat;Lon\nA;1;-7.85;110.36", "{latitude: C}"),
        ("Nama;Lat;Lon;Ketinggian\nA;-7.85;110.36;dua lantai", "{elevation: none}"),
        ("Nama;Lat;Lon;Pin\nA;1;2;-7.85, 110.36", "{coordinates: Pin}"),
    ],
)
def test_the_position_is_found_under_other_headings(text, columns, tmp_path):
    config = load(tmp_path, text, more=f"columns: {columns}")
    assert (points(config), config.warnings) == ([("A", -7.85, 110.36)], ())


@pytest.mark.parametrize(
    ("text", "columns", "message"),
    [
        (f"Nama;Lat;Lon\nA;{AT}", "{name: Masjid}", 'names "Masjid".* "Nama", "Lat", "Lon"'),
        (f"Nama;Lat;Lon\nA;{AT}", "{nama: Nama}", 'Did you mean "name"'),
        (f"A;{AT}\nB;{AT}", "{name: A, latitude: B, longitude: C}", "no header row"),
        (f"Nama Masjid;Kabupaten;Lat;Lon\n;Bantul;{AT}", "", "the name is missing"),
        ("Nama;X;Y\nA;429000;9132000", "", "UTM"),
        (f"No;Nama;Lat;Lon\n1;A;{AT}\n;JUMLAH;1;\n2;Al-Falah;;", "", ":4: Lat: the latitude is missing"),
        (f"No;Nama;Lat;Lon\n1;A;{AT}\n;Al-Falah;;", "", ":3: Lat: the latitude is missing"),
        (f"Nama;Lat;Lon\nA;{AT}\nMasjid B;belum;diukur", "", ':3: Lat: "belum" is not'),
        (f"Nama;Lat;Lon\nA;{AT}\n;{AT}", "", ":3: Nama: the name is missing"),
        (f"Kecamatan;Lat;Lon\nA;{AT}\nKecamatan Sewon;;", "", ":3: Lat: the latitude is missing"),
    ],
)
def test_what_may_be_a_faulty_place_or_choice_is_refused(text, columns, message, tmp_path):
    with pytest.raises(InputError, match=message):
        load(tmp_path, text, more=f"columns: {columns}")


def test_notes_and_signatures_are_passed_over_in_any_column(tmp_path):
    below = "Jumlah;1;;\n;Mengetahui,;;Bantul, 5 Januari 2027\n;Pejabat 1;;NIP. 1970 01\nSumber: survei;;;"
    config = load(tmp_path, f"No;Nama;Lat;Lon\nII.;Wilayah Utara;;\n1;A;{AT}\n{below}")
    assert (len(config.locations), config.warnings) == (1, ())
    assert [line for line, _ in config.lists[0].passed_over] == [2, 4, 5, 6, 7]


def test_a_row_that_may_be_a_place_is_not_passed_over_in_silence(tmp_path):
    config = load(tmp_path, f"No;Nama;Lat;Lon\n1;A;{AT}\nMasjid B,-7.8,110.3")
    assert ":3: " in config.warnings[0]


def test_a_name_after_a_subtotal_is_doubted_if_the_list_goes_on(tmp_path):
    (warning,) = load(tmp_path, f"Nama;Lat;Lon\nA;{AT}\nJumlah;1;\nAl-Falah;;\nB;-7.8;110.3").warnings
    assert ':4: "Al-Falah" is passed over' in warning


def test_a_gap_in_the_building_s_column_does_not_stop_a_list_that_used_to_build(tmp_path):
    config = load(tmp_path, f"Desa;Surau;Kota;Lat;Lon\nA;Surau Baru;Bantul,;{AT}\nB;;;-7.8;110.3")
    assert [name for name, *_ in points(config)] == ["Surau Baru", "B"]
    assert ':3: "Surau" is empty' in config.warnings[0]


def test_towns_under_kota_are_no_warning(tmp_path):
    assert load(tmp_path, f"Nama;Kota;Lat;Lon\nA;Sewon;{AT}\nB;London;51.5;-0.1").warnings == ()


def listed(folder, pairs):
    return load(folder, "Nama;Koordinat\n" + "".join(f"M{n};{pair}\n" for n, pair in enumerate(pairs)))


@pytest.mark.parametrize(
    ("pair", "doubt"),
    [
        ("-7.85, 101.36", "two digits of the longitude swapped"),
        ("-7.85, 10.36", "lost a digit"),
        ("-0.785, 110.36", "decimal mark"),
        ("-5.0, 110.36", "at sea"),
        ("-6.2, 106.8", "km from the middle of this list"),
        ("21.42, 39.83", "km from the middle of this list"),
    ],
)
def test_one_mosque_far_from_a_regency_s_list_is_a_warning(pair, doubt, tmp_path):
    (warning,) = listed(tmp_path, [*(f"-7.8{n}, 110.3{n}" for n in range(6)), pair]).warnings
    assert "list.csv:8: " in warning
    assert doubt in warning


@pytest.mark.parametrize(
    "pairs",
    [
        [
            "5.55, 95.32",
            "3.59, 98.67",
            "-6.2, 106.8",
            "-6.9, 107.6",
            "-7.0, 110.4",
            "-5.14, 119.42",
            "-8.5, 140.4",
        ],
        [
            "-6.2, 106.8",
            "21.42, 39.83",
            "51.5, -0.1",
            "35.7, 139.7",
            "-33.9, 18.4",
            "4.17, 73.51",
            "6.5, 3.4",
        ],
    ],
)
def test_a_list_that_spans_the_country_or_the_world_is_quiet(pairs, tmp_path):
    assert listed(tmp_path, pairs).warnings == ()


def test_a_far_place_is_confirmed_by_its_regency_or_its_zone(tmp_path):
    near = "".join(f"M{n};-7.8{n};110.3{n};;\n" for n in range(13))
    far = "A;-6.92;107.6;Kota Bandung;\nB;21.42;39.83;;Asia/Riyadh\nC;-5.0;110.36;;UTC+7"
    assert load(tmp_path, f"Nama;Lat;Lon;Kabupaten;TZ\n{near}{far}").warnings == ()
