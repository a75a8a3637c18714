"""`markaz: regency`, which gives a pin its regency's timetable."""

import json
from datetime import date

import pytest

from almanak import prayer_times
from almanak.errors import InputError
from almanak.places.gazetteer import districts
from almanak.publish.exports.tables import csv_file, json_file
from almanak.publish.prayer.pages import month_page, overview_page
from tests.accuracy.timetables import TIMETABLES, misses_min, summary
from tests.support import project

DAY = date(2027, 2, 8)
MAJENANG = "-7.2975, 108.7625"  # In Kabupaten Cilacap, some 55 km from its seat.


@pytest.mark.published
@pytest.mark.filterwarnings("ignore:.*near the border")
def test_a_pin_has_kemenags_imsakiyah_of_its_regency(published_dir):
    """Each pin is the centre of the regency's first district, and does not name its regency."""
    pins = {
        each.regency_code: f"{each.latitude_deg}, {each.longitude_deg}"
        for each in reversed(districts().values())
    }
    by_name = TIMETABLES[0]
    by_pin = by_name._replace(place_of=lambda row: pins[row["code"]])
    following = summary(misses_min(by_pin, published_dir, markaz="regency"))
    assert following == summary(misses_min(by_name, published_dir))
    assert following[0] >= 99.7


@pytest.mark.parametrize("method", ["kemenag", "kemenag-2013", "muhammadiyah"])
def test_a_pins_times_are_its_regencys_by_name_with_any_method(method):
    by_name = prayer_times("Kabupaten Cilacap", DAY, method=method, exact=True)
    assert prayer_times(MAJENANG, DAY, method=method, exact=True, markaz="regency") == by_name
    assert prayer_times("Kabupaten Cilacap", DAY, method=method, exact=True, markaz="regency") == by_name
    assert prayer_times(MAJENANG, DAY, method=method, exact=True) != by_name


def test_pages_and_exports_name_the_regency_and_the_place_keeps_its_point(tmp_path):
    pin = f"{{name: Masjid, coordinates: '{MAJENANG}'}}"
    yaml = f"years: 2027\nprayer: {{markaz: regency}}\nlocations: [{pin}]"
    config, press = project(tmp_path, yaml, pdf=False)
    [mosque] = config.locations
    for (page,) in (month_page(press, mosque, 2027, 2).values(), overview_page(press, mosque).values()):
        assert "Mengikuti jadwal Kabupaten Cilacap" in page.decode()
    assert ",kemenag (Kabupaten Cilacap)," in csv_file(press, mosque, 2027)
    exported = json.loads(json_file(press, mosque, 2027))
    assert exported["followed_regency"] == "Kabupaten Cilacap"
    assert (exported["place"]["latitude_deg"], exported["place"]["longitude_deg"]) == (-7.2975, 108.7625)


def test_a_pin_abroad_has_no_regency_to_follow():
    with pytest.raises(InputError, match="no known regency"):
        prayer_times("3.14, 101.69", DAY, markaz="regency")


def test_the_configuration_names_the_line_of_a_pin_with_no_regency(tmp_path):
    yaml = (
        "prayer: {markaz: regency}\nlocations:\n  - Bantul\n  - {name: Masjid, coordinates: '3.14, 101.69'}"
    )
    with pytest.raises(InputError, match=r"yaml:4: .*Masjid lies in no known regency"):
        project(tmp_path, yaml)
