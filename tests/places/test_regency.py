"""A bare pin finds its regency from the nearest village."""

import re
import warnings
from datetime import date

import pytest

from almanak import Place, prayer_times
from almanak.errors import InputError
from almanak.places.points import place_at
from almanak.places.regency import with_regency
from almanak.publish.front import plan as front
from almanak.publish.hilal.groups import group_places
from tests.support import project

NEW_YEAR = date(2026, 1, 1)
BANDUNG = Place("Masjid", -6.9218, 107.6063, "Asia/Jakarta")
EDGE_OF_BOGOR = "-6.6, 106.84"


def maghrib(place, **options):
    return f"{prayer_times(place, NEW_YEAR, **options)[0].maghrib:%H:%M}"


def configured(folder, *entries):
    return project(
        folder, "years: [2027]\nlocations:\n" + "".join(f"  - {each}\n" for each in entries), False
    )


@pytest.mark.parametrize(
    ("point", "regency"),
    [
        ((-6.9218, 107.6063), "Kota Bandung"),  # Masjid Raya Bandung
        ((5.5536, 95.3172), "Kota Banda Aceh"),  # Baiturrahman
        ((-6.8947, 110.6373), "Kabupaten Demak"),  # Masjid Agung Demak
        ((-8.49, 140.40), "Kabupaten Merauke"),
        ((4.14, 117.90), "Kabupaten Nunukan"),  # Indonesia's half of Sebatik
        ((4.245, 117.89), None),  # Tawau, Malaysia
        ((1.3022, 103.859), None),  # Masjid Sultan, Singapore
        ((-8.99, 125.22), None),  # Maliana, Timor-Leste
        ((-2.69, 141.30), None),  # Vanimo, Papua New Guinea
        ((-10.0, 108.0), None),  # The Indian Ocean
        ((21.42, 39.83), None),
    ],
)
def test_a_point_has_the_regency_that_it_lies_in(point, regency):
    assert with_regency(place_at(*point)).regency == regency


@pytest.mark.filterwarnings("error")
def test_a_pin_in_bandung_has_the_published_highland_maghrib():
    assert maghrib(BANDUNG) == maghrib("-6.9218, 107.6063") == "18:16"


def test_a_stated_regency_wins_with_a_warning_if_the_point_is_clearly_in_another():
    with pytest.warns(UserWarning, match="are in Kota Bandung, but Kabupaten Subang is stated"):
        assert maghrib(BANDUNG, regency="Subang") == "18:12"
    with pytest.raises(InputError, match="already has its regency"):
        maghrib("Bantul", regency="Subang")


def test_a_border_is_doubted_only_where_it_changes_the_times():
    with pytest.warns(UserWarning, match="border of Kabupaten Bogor and Kota Bogor"):
        maghrib(EDGE_OF_BOGOR)
    with warnings.catch_warnings(action="error"):
        assert maghrib(EDGE_OF_BOGOR, regency="Kota Bogor") > maghrib(EDGE_OF_BOGOR, regency="Kab. Bogor")
        maghrib(EDGE_OF_BOGOR, method="mwl")
        maghrib("-7.783, 110.396")  # Between Yogyakarta and Sleman, both lowland.


def test_the_command_names_the_regency_and_warns_at_a_border(almanak):
    result = almanak("prayer", "--place", EDGE_OF_BOGOR)
    assert "Kabupaten Bogor, Jawa Barat" in result.out
    assert "Give --regency" in result.err


def test_a_build_warns_at_the_line_of_a_doubtful_pin(tmp_path):
    config, _ = configured(
        tmp_path,
        f"{{name: A, coordinates: '{EDGE_OF_BOGOR}'}}",
        f"{{name: B, coordinates: '{EDGE_OF_BOGOR}', regency: Kota Bogor}}",
        f"{{name: C, coordinates: '{EDGE_OF_BOGOR}', prayer: {{highlands: false}}}}",
        "{name: D, coordinates: '-6.9218, 107.6063', regency: Subang}",
    )
    border, stated = config.warnings
    assert re.search(":3:.*near the border", border)
    assert re.search(":6:.*are in Kota Bandung", stated)


def test_a_pin_that_finds_its_province_keeps_every_address(tmp_path):
    config, press = configured(tmp_path, "{name: Masjid Raya, coordinates: '-6.9218, 107.6063'}")
    (location,) = config.locations
    assert (location.slug, location.place.province) == ("masjid-raya", "Jawa Barat")
    lists = {job.name.rpartition("/")[2] for job in front.jobs(config, press.inputs)}
    assert {"lainnya.html", "jawa-barat.html"} <= lists
    assert [group.slug for group in group_places(config.locations)] == ["tempat-e3b0c442"]  # As in 1.0.
