import pytest

from almanak.errors import InputError
from almanak.places.gazetteer import find_place, find_province, regencies
from almanak.places.other_names import PROVINCE_NAMES, REGENCY_NAMES
from tests.support import project


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        ("Toba Samosir", "Kabupaten Toba"),
        ("Mamuju Utara", "Kabupaten Pasangkayu"),
        ("Maluku Tenggara Barat", "Kabupaten Kepulauan Tanimbar"),
        ("Kab. Pontianak", "Kabupaten Mempawah"),
        ("Pontianak", "Kota Pontianak"),
        ("Kab. Selayar", "Kabupaten Kepulauan Selayar"),
        ("Kab. OKU Timur", "Kabupaten Ogan Komering Ulu Timur"),
        ("Pangkep", "Kabupaten Pangkajene dan Kepulauan"),
        ("Kukar, Kaltim", "Kabupaten Kutai Kartanegara"),
        ("Kec. Cilandak, Jaksel", "Kecamatan Cilandak"),
        ("Cilandak, DKI Jakarta", "Kecamatan Cilandak"),
        ("Tidore, Maluku Utara", "Kecamatan Tidore"),
    ],
)
def test_a_former_or_short_name_is_that_region(typed, name):
    assert find_place(typed).name == name


def test_provinces_by_their_short_names():
    assert [find_province(name) for name in ("Sultra", "Kaltim", "DKI", "Prov. NTB")] == [
        "Sulawesi Tenggara", "Kalimantan Timur", "Daerah Khusus Ibukota Jakarta", "Nusa Tenggara Barat",
    ]  # fmt: skip


def test_no_other_name_is_hidden_by_an_official_one():
    for code, names in REGENCY_NAMES.items():
        regency = regencies()[code]
        for name in names.split(", "):
            titled = name if name.startswith("Kabupaten") else f"{regency.name.split()[0]} {name}"
            assert find_place(f"{titled}, {regency.province}") is regency
    for code, names in PROVINCE_NAMES.items():
        assert {find_province(name) for name in names.split(", ")} == {find_province(code)}


@pytest.mark.parametrize(
    ("typed", "message"),
    [
        ("Mura", "Musi Rawas.*Sumatera Selatan.*Murung Raya.*Kalimantan Tengah"),
        ("Palas", "Padang Lawas.*Sumatera Utara.*Kecamatan Palas.*Lampung"),
        ("Bantull", r"Bantul\" \(34.02, Daerah Istimewa Yogyakarta\)"),
    ],
)
def test_a_choice_or_a_suggestion_shows_the_province(typed, message):
    with pytest.raises(InputError, match=message):
        find_place(typed)


@pytest.mark.parametrize(
    ("entry", "count", "code"),
    [("Kota Jakarta", 1, "31.71"), ("DKI Jakarta", 1, "31.71"), ("districts: DKI Jakarta", 44, "31.01.01")],
)
def test_jakarta_is_one_place_or_a_province(entry, count, code, tmp_path):
    config, _ = project(tmp_path, f"years: 2027\nlocations:\n- {entry}")
    assert (len(config.locations), config.locations[0].place.code) == (count, code)
