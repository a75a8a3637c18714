"""An address, an iqamah and a draft certificate stay with the building."""

import random
import shutil
from dataclasses import dataclass, replace
from itertools import count
from pathlib import Path

import pytest

from almanak.actions.issuing import issue
from almanak.config.load import load_config
from almanak.config.published import published_path, published_text
from almanak.errors import InputError
from almanak.places import neighbours

METRE = 1 / 111_200
NAMES = [
    f"Masjid Al-{name}"
    for name in [
        "Falah",
        "Huda",
        "Ikhlas",
        "Amin",
        "Iman",
        "Hidayah",
        "Barokah",
        "Fajar",
        "Muttaqin",
        "Jihad",
    ]
]
FALAH = NAMES[0]


@dataclass(frozen=True)
class Mosque:
    name: str = FALAH
    latitude: float = -7.85
    longitude: float = 110.36

    def moved(self, metres):
        return replace(self, latitude=round(self.latitude + metres * METRE, 6))

    def entry(self, minutes):
        point = f"latitude: {self.latitude}, longitude: {self.longitude}"
        return f"  - {{name: {self.name}, {point}, prayer: {{iqamah: {{fajr: {minutes}}}}}}}\n"


@pytest.fixture
def load(tmp_path):
    def load(mosques, more="", publish=True):
        rows = "".join(f"{each.name},{each.latitude},{each.longitude},Kabupaten Bantul\n" for each in mosques)
        (tmp_path / "masjid.csv").write_text("Nama,Lintang,Bujur,Kabupaten\n" + rows)
        path = tmp_path / "site_config.yaml"
        path.write_text("years: 2027\npublisher: Lembaga Contoh\nlocations:\n  - file: masjid.csv\n" + more)
        config = load_config(path)
        if publish:
            published_path(path).write_text(published_text(config.published), "utf-8")
        return config

    return load


def summary(config):
    return [
        (each.place.name, each.slug, [rule.when for rule in each.prayer.iqamah]) for each in config.locations
    ]


def test_a_renamed_building_keeps_its_address_and_iqamah_from_a_new_namesake(load):
    entry = Mosque().entry(15)
    load([Mosque()], entry)
    for _ in range(2):
        config = load([Mosque().moved(3500), Mosque("Masjid Jami Al-Falah")], entry)
        new, old = summary(config)
        assert (old, new[2], config.warnings) == (("Masjid Jami Al-Falah", "masjid-al-falah", [15]), [], ())


def test_a_draft_stays_with_its_renamed_building_and_a_namesake_is_asked_about(load):
    draft = f"certificates: [{{number: 1/AK, place: {FALAH}, measured: 2026-03-02}}]"
    load([Mosque()], draft)
    config = load([Mosque("Masjid Jami")], draft)
    assert (config.certificates[0].place.name, config.warnings) == ("Masjid Jami", ())
    mosques = [Mosque().moved(3500), Mosque("Masjid Jami")]
    config = load(mosques, draft)
    assert config.certificates[0].place.latitude_deg == -7.85
    with pytest.raises(InputError, match="has or had the name"):
        issue(config.path, "1/AK")
    assert load(mosques, draft.replace(FALAH, "masjid-al-falah")).warnings == ()
    # With the first building gone, the name alone must not lead to the other.
    assert any("has or had the name" in each for each in load(mosques[:1], draft).warnings)


@pytest.mark.parametrize(("metres", "warnings"), [(190, 0), (210, 1), (3000, 1), (30_000, 1)])
def test_a_place_that_moves_over_200_m_is_a_warning_once(load, metres, warnings):
    load([Mosque()])
    for expected in (warnings, 0):
        config = load([Mosque().moved(metres)])
        assert config.locations[0].slug == "masjid-al-falah"
        assert sum("takes over" in each for each in config.warnings) == expected


@pytest.mark.parametrize(("metres", "returns", "warnings"), [(5, True, 0), (150, True, 1), (900, False, 0)])
def test_a_removed_mosques_address_goes_to_no_namesake_in_silence(load, metres, returns, warnings):
    other = Mosque("Masjid Lain", -7.87)
    load([other, Mosque()])
    load([other])
    config = load([other, Mosque().moved(metres)])
    assert (config.locations[1].slug == "masjid-al-falah", len(config.warnings)) == (returns, warnings)


def test_namesakes_that_both_move_within_reach_of_each_other_are_asked_about(load):
    load([Mosque(), Mosque().moved(150)])
    assert len(load([Mosque().moved(100), Mosque().moved(250)]).warnings) == 2


def test_a_row_that_is_both_renamed_and_moved_before_any_build_is_asked_about(load):
    (warning,) = load([Mosque("Masjid Jami").moved(80)], Mosque().entry(15)).warnings
    assert "they count as two places" in warning


@pytest.mark.parametrize("metres", [0, 0.9, 25])
def test_a_mosque_that_is_listed_twice_is_one_place_and_a_warning(load, metres):
    config = load([Mosque(), Mosque("Masjid Dua", -7.86), Mosque().moved(metres)])
    assert [each.slug for each in config.locations] == ["masjid-al-falah", "masjid-dua"]
    (warning,) = config.warnings
    assert "masjid.csv:4" in warning
    assert "already listed" in warning


def test_two_rows_whose_points_differ_in_the_sixth_decimal_are_one_mosque(tmp_path):
    shutil.copy(Path(__file__).parents[2] / "data/cases/listed-twice.csv", tmp_path)
    (path := tmp_path / "site_config.yaml").write_text("years: 2027\nlocations: [file: listed-twice.csv]")
    config = load_config(path)
    assert ([each.slug for each in config.locations], len(config.warnings)) == (
        ["masjid-satu", "masjid-dua"],
        1,
    )


def test_close_places_that_were_published_apart_keep_both_addresses(load, tmp_path):
    """Release 1.1 published these as three places."""
    places = {"a": (FALAH, -7.85), "b": (FALAH, -7.8501), "c": ("Musala", -7.85)}
    lines = ", ".join(
        f'"{slug}": {{"name": "{n}", "at": [{at}, 110.36]}}' for slug, (n, at) in places.items()
    )
    (tmp_path / "site_config.published.json").write_text(f'{{"format": 1, "places": {{{lines}}}}}')
    config = load([Mosque(), Mosque(latitude=-7.8501)], Mosque("Musala").entry(5))
    assert summary(config) == [(FALAH, "a", []), (FALAH, "b", []), ("Musala", "c", [5])]


@pytest.mark.parametrize("seed", range(2))
def test_random_edits_of_a_list_with_ten_names_among_300_mosques(load, seed):
    """The test knows which building each row is. Buildings are 1.1 km apart, and none strays half as far."""
    rng = random.Random(seed)
    sites = [(round(-7.95 + y / 100, 6), round(110.25 + x / 100, 6)) for y in range(20) for x in range(20)]
    rng.shuffle(sites)
    numbers = count()
    mosques = {next(numbers): Mosque(rng.choice(NAMES), *sites.pop()) for _ in range(300)}
    iqamah = {number: rng.randint(5, 30) for number in rng.sample(sorted(mosques), 30)}
    entries = {number: mosques[number].entry(minutes) for number, minutes in iqamah.items()}
    owners = {}
    for _ in range(4):
        config = load(rng.sample(list(mosques.values()), len(mosques)), "".join(entries.values()))
        at = {(each.place.latitude_deg, each.place.longitude_deg): each for each in config.locations}
        assert len(config.locations) == len(mosques)
        for number, mosque in mosques.items():
            location = at[mosque.latitude, mosque.longitude]
            assert location.place.name == mosque.name
            assert next((rule.when for rule in location.prayer.iqamah), None) == iqamah.get(number)
            is_asked = any(f"takes over tempat/{location.slug}/" in each for each in config.warnings)
            if number in owners.values():
                assert owners[location.slug] == number
            else:
                assert location.slug not in owners or is_asked
            owners[location.slug] = number
        for number in rng.sample(sorted(mosques), 60):
            mosque, edit = mosques.pop(number), rng.choice(["rename", "move", "both", "remove", "namesake"])
            if edit == "remove":
                entries.pop(number, None)
                continue
            if edit == "namesake":
                mosques[next(numbers)] = Mosque(mosque.name, *sites.pop())
            if edit != "move":
                mosque = replace(mosque, name=rng.choice(NAMES))
            mosques[number] = mosque.moved(rng.uniform(-100, 100)) if edit in ("move", "both") else mosque


def test_points_in_a_crowd_are_not_each_compared_with_each(monkeypatch):
    compared = []
    monkeypatch.setattr(neighbours, "apart_km", lambda *points: compared.append(points) or 0.0)
    points = {index: ("", (-7.0 + index // 1000 * index / 1e4, 110.0)) for index in range(2000)}
    neighbours.near_pairs(points, points, 0.03)
    assert 1000 <= len(compared) < 20 * len(points)
