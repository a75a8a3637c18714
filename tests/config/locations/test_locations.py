import re

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from almanak.engine.target import only_place
from almanak.errors import InputError
from almanak.parsing.slugs import slugify
from tests.support import project


def load(folder, *entries, top=""):
    return project(
        folder, f"{top}\nyears: 2027\nlocations:\n" + "".join(f"- {entry}\n" for entry in entries)
    )[0]


def slugs(config):
    return {(each.place.name, each.place.latitude_deg): each.slug for each in config.locations}


@pytest.mark.parametrize(
    ("entry", "count"),
    [
        ("province: Aceh", 23),
        ("province: [Bali, Banten]", 17),
        ("province: all", 514),
        ("districts: Kota Semarang", 16),
        ("districts: Provinsi Bali", 57),
        ("districts: all", 7285),
    ],
)
def test_groups_have_their_official_counts(entry, count, tmp_path):
    config = load(tmp_path, entry)
    assert (len({location.slug for location in config.locations}), config.warnings) == (count, ())


def test_a_place_named_by_itself_overrides_the_one_in_its_group(tmp_path):
    (tmp_path / "list.csv").write_text("name,lat,lon\nA,-8.61,116.1\n")
    own = "prayer: {method: muhammadiyah}"
    entries = (f"{{name: Kota Denpasar, {own}}}", "province: Bali", "file: list.csv")
    config = load(tmp_path, *entries, f"{{name: A, coordinates: 8 36 36 LS 116 6 BT, {own}}}")
    changed = [each.slug for each in config.locations if each.prayer.method == "muhammadiyah"]
    assert (len(config.locations), changed, config.warnings) == (10, ["kota-denpasar", "a"], ())


def test_a_place_inherits_what_it_does_not_override(tmp_path):
    config = load(tmp_path, "{name: Bantul, qibla: {model: sphere}}", "Sleman", top="qibla: {kaaba: djambek}")
    settings = [(each.qibla.model, each.qibla.kaaba.name) for each in config.locations]
    assert settings == [("sphere", "djambek"), ("ellipsoid", "djambek")]


def test_a_mosque_takes_its_zone_from_its_coordinates_and_its_province_from_its_regency(tmp_path):
    place = load(tmp_path, "{name: A, coordinates: -8.6 116.1, regency: Kota Mataram}").locations[0].place
    assert (place.timezone, place.regency_code, place.province) == (
        "Asia/Makassar",
        "52.71",
        "Nusa Tenggara Barat",
    )
    assert place.elevation_m is None


@pytest.mark.parametrize("entry", ["-7.5, 110.25", "name: A\n  latitude: -7.5, 110.25"])
def test_a_pair_is_understood_where_it_was_pasted(entry, tmp_path):
    place = load(tmp_path, entry).locations[0].place
    assert (place.latitude_deg, place.longitude_deg) == (-7.5, 110.25)


def test_big_s_points_are_an_option_and_say_where_they_fall_short(tmp_path):
    config = load(tmp_path, "Aceh Selatan", "Bintan", "Musi Rawas Utara", top="gazetteer: big-2013")
    first = config.locations[0].place
    assert (first.latitude_deg, first.longitude_deg) == (3.116667, 97.429138)
    assert "Bintan is doubtful" in config.warnings[0]
    assert "has no Kabupaten Musi Rawas Utara" in config.warnings[1]


@pytest.mark.parametrize(
    ("entries", "message"),
    [
        (["districts: Jambi"], '"Provinsi Jambi" or "Kota Jambi"'),
        (["province: Atjeh"], 'Did you mean "Aceh"'),
        (["{name: A, latitude: -7}"], "longitude is missing"),
        (["{latitude: -7, longitude: 110}"], "name is missing"),
        (["{name: A, coordinates: -7 110, province: Bali}"], "use `regency:`"),
        (["{province: Bali, elevation: 3}"], "does not go with"),
        (["{name: Bantul, slug: ../x}"], 'such as "x"'),
        (["{name: Bantul, slug: con}"], "cannot be a folder"),
        (["{name: Bantul, slug: a}", "{name: Sleman, slug: a}"], "already taken"),
        (["Bantul", "{name: Bantul, elevation: 3}"], "other settings"),
        (["file: nowhere.csv"], "no file"),
    ],
)
def test_mistaken_entries(entries, message, tmp_path):
    with pytest.raises(InputError, match=message):
        load(tmp_path, *entries)


def test_two_places_of_one_name_keep_their_addresses_as_others_come_and_move(tmp_path):
    a, b, c = (f"{{name: Al-Ikhlas, latitude: {latitude}, longitude: 110}}" for latitude in (-7, -7.1, -7.2))
    two = slugs(load(tmp_path, a, b, "Bantul"))
    assert len(set(two.values())) == 3
    assert "al-ikhlas" not in two.values()
    assert two.items() <= slugs(load(tmp_path, "Bantul", c, "Sleman", b, a)).items()


def test_the_gazetteer_and_a_chosen_slug_keep_their_addresses(tmp_path):
    entries = (
        "{name: Kota Semarang, coordinates: -7 110.4}",
        "Kota Semarang",
        "{name: A, coordinates: -7 110, slug: a}",
        "{name: A, coordinates: -7 111}",
        "33.74.16",
    )
    found = " ".join(each.slug for each in load(tmp_path, *entries).locations)
    assert re.fullmatch(r"kota-semarang-\w{8} kota-semarang a a-\w{8} kecamatan-tugu-kota-semarang", found)


def test_slugs_are_promised():
    assert slugify("Masjid Al-Ma’rûf") == "masjid-al-maruf"
    # The first digits of `printf CON | sha256sum`.
    assert slugify("CON") == "con-a3dbc4b6"


@given(st.text(st.characters(codec="utf-8"), max_size=100))
@example("../../x")
@example("Nul")
@example("مسجد النور")
@example("panjang " * 40)
def test_any_name_gives_a_safe_slug(name):
    slug = slugify(name)
    assert re.fullmatch(r"[a-z0-9]+(-[a-z0-9]+)*", slug)
    assert len(slug) <= 64
    assert slug not in ("con", "prn", "aux", "nul", "com1", "lpt1")
    assert slugify(slug) == slug


@pytest.mark.parametrize(
    ("keys", "doubt"),
    [
        ("coordinates: 6.98 110.41", "minus sign"),
        ("coordinates: 5.14 119.42", "minus sign"),
        ("coordinates: 1.61 103.61, timezone: WIB", "minus sign"),
        ("coordinates: 0.95 100.35, regency: Kota Padang", "minus sign"),
        ("coordinates: -7 110.4, regency: Kota Bandung", "far from Kota Bandung"),
        ("coordinates: -5.14 119.42, timezone: WIB", "does not fit"),
        ("coordinates: 52.4 4.9, timezone: WIT", "does not fit"),
        ("coordinates: 0 0", "Atlantic"),
    ],
)
def test_an_unlikely_place_is_a_warning(keys, doubt, tmp_path):
    (warning,) = load(tmp_path, f"{{name: A, {keys}}}").warnings
    assert "site_config.yaml:4: locations[1]: " in warning
    assert doubt in warning


def test_real_northern_and_foreign_places_are_not_doubted(tmp_path):
    places = {
        "Medan": "3.59 98.67, timezone: WIB",
        "Pekanbaru": "0.51 101.45",
        "Manado": "1.49 124.84",
        "Singapore": "1.35 103.82",
        "Kuala Lumpur": "3.14 101.69",
        "Cebu": "10.3 123.9",
        "Anjungan": "6.98 LU 110.41",
        "Vigo": "42.2 -8.7, timezone: Europe/Madrid",
        "Kiritimati": "1.87 -157.4, timezone: UTC+14",
    }
    assert (
        load(tmp_path, *(f"{{name: {name}, coordinates: {at}}}" for name, at in places.items())).warnings
        == ()
    )


def test_in_an_indonesian_list_a_mosque_in_johor_is_doubted(tmp_path):
    (tmp_path / "list.csv").write_text("name,lat,lon\nA,-1.6,103.6\nB,1.61,103.61\nC,-1.62,103.62\n")
    (warning,) = load(tmp_path, "file: list.csv").warnings
    assert "list.csv:3: latitude 1.6100" in warning


def test_the_main_town_is_one_of_the_locations(tmp_path):
    config = load(tmp_path, "province: Bali", top="print: {main_town: kab. badung}")
    assert config.site.print.main_town == "kabupaten-badung"
    with pytest.raises(InputError, match=r":1: print\.main_town: .* not among the locations"):
        load(tmp_path, "province: Bali", top="print: {main_town: Sleman}")


def test_too_many_places_for_a_regional_volume_is_a_mistake_with_its_line(tmp_path):
    with pytest.raises(InputError, match=r"yaml:1: print\.editions: .* at most 2,000 places, not 7,285"):
        load(tmp_path, "districts: all", top="print: {editions: [regional]}")


@pytest.mark.parametrize("name", ["Tugu", "Kec. Tugu, Kota Semarang", "kecamatan-tugu-kota-semarang"])
def test_the_main_town_is_named_in_any_way_that_a_proof_is(tmp_path, name):
    config = load(tmp_path, "districts: Kota Semarang", top=f'print: {{main_town: "{name}"}}')
    assert config.site.print.main_town == only_place(config, name).locations[0].slug
    assert config.site.print.main_town == "kecamatan-tugu-kota-semarang"


def test_a_slug_wins_over_the_same_word_as_the_name_of_another_place(tmp_path):
    places = (
        "{name: Raya, coordinates: '-7, 110', slug: old}",
        "{name: B, coordinates: '-7, 111', slug: raya}",
    )
    assert load(tmp_path, *places, top="print: {main_town: raya}").site.print.main_town == "raya"
    assert load(tmp_path, *places, top="print: {main_town: Raya}").site.print.main_town == "old"
