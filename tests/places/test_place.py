from math import nan

import pytest

from almanak import InputError, Place


def test_indonesian_zone_letters_become_a_zone_s_name():
    assert Place("A", -5, 119, "WITA") == Place("A", -5, 119, "Asia/Makassar")


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ((110, -7, "WIB"), "latitude_deg"),
        (("-7", 110, "WIB"), "latitude_deg"),
        ((-7, nan, "WIB"), "longitude_deg"),
        ((-7, 110, "WIB", 99_000), "elevation_m"),
        ((-7, 110, "Asia/Jakata"), 'Did you mean "Asia/Jakarta"'),
    ],
)
def test_an_impossible_place_is_refused(arguments, cause):
    with pytest.raises(InputError, match=cause):
        Place("A", *arguments)
