import numpy as np
import pytest

from almanak.errors import InputError
from almanak.places.gazetteer import districts, find_place, find_province, full_name, regencies
from almanak.places.plausibility import zone_doubt
from almanak.sky.angles import separation_deg


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("kab. bantul", "34.02"),
        ("Bantul", "34.02"),
        ("KOTA  SEMARANG", "33.74"),
        ("Gunung Kidul", "34.03"),
        ("Jakarta Pusat", "31.71"),
        ("Kep. Sangihe", "71.03"),
        ("Bantul, DI Yogyakarta", "34.02"),
        ("11.10", "11.10"),
        ("3374", "33.74"),
        ("Kec. Tugu, Kota Semarang", "33.74.16"),
    ],
)
def test_places_are_found_as_people_write_them(text, code):
    assert find_place(text).code == code


@pytest.mark.parametrize(
    ("text", "advice"),
    [
        ("Semarang", r"Kabupaten Semarang.*Kota Semarang"),
        ("Bantull", 'Did you mean "Kabupaten Bantul"'),
        ("11.1", 'Did you mean "11.10"'),
        ("Tugu", "Kecamatan Tugu, Kota Semarang"),
        ("Kecamatan Banyumanic", "Kecamatan Banyumanik"),
        ("", "unknown place"),
    ],
)
def test_an_unclear_name_is_never_guessed(text, advice):
    with pytest.raises(InputError, match=advice):
        find_place(text)


def test_every_place_is_found_by_its_full_name():
    assert (len(regencies()), len(districts())) == (514, 7285)
    assert all(find_place(full_name(place)) is place for place in (regencies() | districts()).values())


def test_provinces_by_their_everyday_names():
    assert [find_province(name) for name in ("DKI Jakarta", "riau", "Kep. Riau", "33")] == [
        "Daerah Khusus Ibukota Jakarta", "Riau", "Kepulauan Riau", "Jawa Tengah",
    ]  # fmt: skip


def test_only_outlying_islands_are_over_100_km_from_the_rest_of_their_regency():
    groups = {code: [regency] for code, regency in regencies().items()}
    for district in districts().values():
        groups[district.regency_code].append(district)
    remote = set()
    for group in groups.values():
        east, north = np.array([(place.longitude_deg, place.latitude_deg) for place in group]).T
        km = separation_deg(east[:, None], north[:, None], east, north) * 111.2
        np.fill_diagonal(km, np.inf)
        assert km[0].min() < 30, "a seat is among its districts"
        remote |= {
            place.name.removeprefix("Kecamatan ")
            for place, row in zip(group, km, strict=True)
            if row.min() > 100
        }
    assert remote == {
        "Enggano", "Tambelan", "Masalembu", "Miangas", "Liukang Tangaya", "Liukang Kalmas",
        "Kepulauan Bala Balakang", "Banda", "Damer", "Pulau Batang Dua",
    }  # fmt: skip


def test_every_point_lies_in_its_time_zone():
    assert [place.name for place in (regencies() | districts()).values() if zone_doubt(place)] == []
