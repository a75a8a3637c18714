import pytest

from almanak.errors import InputError
from almanak.places.points import parse_place
from tests.support import project

MAPS = "https://www.google.com/maps"


@pytest.mark.parametrize(
    "text",
    [
        f"{MAPS}/place/Masjid/@-6.1,107.1,17z/data=!4m9!8m2!3d-6.2!4d107.2!3m5!8m2!3d-6.9!4d107.6!16s",
        f"{MAPS}/search/?api=1&query=-6.9%2C107.6",
        f"{MAPS}/search/-6.9,+107.6?entry=tts",
        f"{MAPS}/place/6%C2%B054'00.0%22S+107%C2%B036'00.0%22E/@-6.1,107.1,17z",
        "Lokasi: maps.google.com/?ll=-6.1,107.1&q=-6.9,107.6",
        "https://www.openstreetmap.org/?mlat=-6.9&mlon=107.6#map=17/-6.1/107.1",
        "https://maps.apple.com/?ll=-6.9,107.6&q=Masjid",
        "https://waze.com/ul?ll=-6.9%2C107.6",
        "geo:-6.9,107.6?z=17",
        "SRID=4326;POINT Z (107.6 -6.9 700)",
    ],
)
def test_a_link_gives_its_pin_and_not_the_middle_of_the_view(text):
    place = parse_place(text)
    assert (place.latitude_deg, place.longitude_deg) == pytest.approx((-6.9, 107.6))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("https://maps.app.goo.gl/AbCd", "shortened link.* press and hold"),
        (f"{MAPS}/@-6.9,107.6,15z", "middle of the map's view"),
        (f"{MAPS}/embed?pb=!1m3!1d3960!2d107.6!3d-6.9", "no coordinates"),
        (f"{MAPS}?q=Masjid+Raya", "no coordinates"),
        ("LINESTRING (107 -6, 108 -6, 108 -7)", "not one point"),
    ],
)
def test_a_link_with_no_pin_says_how_to_get_one(text, message):
    with pytest.raises(InputError, match=message):
        parse_place(text)


@pytest.mark.parametrize(
    ("entry", "name"),
    [("name: A\n  coordinates: ", "A"), ("name: A\n  latitude: ", "A"), ("", "-6.90000, 107.60000")],
)
def test_a_link_is_understood_wherever_it_is_pasted(entry, name, tmp_path):
    config, _ = project(tmp_path, f"years: 2027\nlocations:\n- {entry}{MAPS}?q=-6.9,107.6")
    place = config.locations[0].place
    assert (place.name, place.latitude_deg, place.longitude_deg) == (name, -6.9, 107.6)
