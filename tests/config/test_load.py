import io
import pickle

import pytest
from PIL import Image

from almanak.config.load import load_config
from almanak.errors import InputError
from almanak.today import today
from tests.support import project

LEAST = "years: 2027\nlocations: [Bantul]\n"


def load(folder, yaml):
    return project(folder, yaml)[0]


def mistakes(folder, yaml):
    with pytest.raises(InputError) as refusal:
        load(folder, yaml)
    return str(refusal.value).replace(f"{folder / 'site_config.yaml'}:", "").splitlines()


def test_only_years_and_locations_are_required(tmp_path):
    config = load(tmp_path, LEAST)
    site = config.site
    assert (site.languages, site.prayer.method, site.qibla.model) == (("id",), "kemenag", "ellipsoid")
    assert pickle.loads(pickle.dumps(config)) == config


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_notepad_s_files_are_read(encoding, tmp_path):
    path = tmp_path / "site_config.yaml"
    path.write_bytes(f"title:\xa0Ka’bah\n{LEAST}".replace("\n", "\r\n").encode(encoding))
    assert load_config(path, strict=True).site.title == "Ka’bah"


def test_scalars_are_read_as_written(tmp_path):
    config = load(tmp_path, "title: 10:00\npublisher: No\nyears: 2027\nlocations: [11.10]")
    assert (config.site.title, config.site.publisher.name) == ("10:00", "No")
    assert config.locations[0].place.name == "Kabupaten Aceh Singkil"


def test_years_as_lists_ranges_and_words(tmp_path):
    this = today().year
    assert load(tmp_path, "locations: Bantul\nyears: [2030, 2027–2028, 2027]").site.years == (
        2027,
        2028,
        2030,
    )
    assert load(tmp_path, "locations: Bantul\nyears: this, next").site.years == (this, this + 1)


def test_addresses_and_colours_are_made_regular(tmp_path):
    site = load(tmp_path, f"{LEAST}base_url: https://example.org/a\npublisher: {{colour: '#A3F'}}").site
    assert (site.base_url, site.publisher.colour) == ("https://example.org/a/", "#aa33ff")


def test_aliases_and_merges_share_settings(tmp_path):
    yaml = """years: 2027
locations:
- &first {name: Bantul, prayer: {method: mwl}}
- {<<: *first, name: Sleman}"""
    found = [(each.slug, each.prayer.method) for each in load(tmp_path, yaml).locations]
    assert found == [("kabupaten-bantul", "mwl"), ("kabupaten-sleman", "mwl")]


def test_all_mistakes_come_together_each_with_its_line_and_remedy(tmp_path):
    yaml = """titel: Almanak
years: [2027, 3000, 1448]
prayer:
  method: kemenang
locations:
  - Semarang
  - name: A
    latitude: 110.4
    longtude: 7
  - name: B
    name: C
    coordinates: -7, 110
certificates:
  - number: 1
    place: A
"""
    expected = [
        ("1: titel:", 'Did you mean "title"?'),
        ("2: years[2]:", "3000"),
        ("2: years[3]:", "Hijri"),
        ("4: prayer.method:", 'Did you mean "kemenag"?'),
        ("6: locations[1]:", '"Kota Semarang"'),
        ("8: locations[2].latitude:", "swapped?"),
        ("9: locations[2].longtude:", 'Did you mean "longitude"?'),
        ("11: duplicate key", "first on line 10"),
        ("14: certificates[1].measured:", "missing"),
    ]
    for line, (start, advice) in zip(mistakes(tmp_path, yaml), expected, strict=True):
        assert line.startswith(start)
        assert advice in line


@pytest.mark.parametrize(
    ("yaml", "line", "advice"),
    [
        ("publisher:\n  colour: #0f5c4d", 4, "in quotes"),
        ("qibla: {kaaba: {latitude: 21, longitude: 39,8}}", 3, "comma in quotes"),
        ("prayer:\n\tmethod: mwl", 4, "not tabs"),
        ("title: Almanak: 2027", 3, "in quotes"),
        ("title: 'Almanak\nlanguages: id", 3, "Close the quote"),
        ("languages: [id\ntitle: A", 3, "Close the bracket"),
        ('ephemeris: "C:\\data\\de440.bsp"', 3, "Write /"),
        ("title: !!python/object:os.system x", 3, "tags are not read"),
        ("title: {{ x }}", 3, "in quotes"),
        ("title: [a]", 3, "one value"),
        ("prayer: kemenag", 3, "expected keys"),
        ("---\ntitle: B", 3, "second document"),
        ("version: 2\nfuture: key", 3, "Upgrade"),
        ("languages: [id, jv]", 3, "en, id"),
        ("base_url: javascript:alert(1)", 3, "https://example.org"),
        ("publisher: {colour: 'red;}'}", 3, "not a colour"),
        ("ephemeris: de440.bsp", 3, "no file"),
        ("ephemeris: site_config.yaml", 3, "JPL kernel"),
        ("calendar:\n  announced:\n    1447-09: 19 Maret 2026", 5, "cannot start"),
        ("title: " + "[" * 50 + "]" * 50, 3, "nested over 20"),
        ("title: &a [*a]", 3, "no &a"),
    ],
)
def test_a_slip_names_its_line(yaml, line, advice, tmp_path):
    first = mistakes(tmp_path, LEAST + yaml)[0]
    assert first.startswith(f"{line}: ")
    assert advice in first


def test_aliases_that_multiply_are_refused(tmp_path):
    yaml = "a0: &a0 x\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}]\n" for n in range(15))
    assert "counting aliases" in mistakes(tmp_path, yaml)[0]


def test_a_misspelt_required_key_is_one_mistake(tmp_path):
    assert len(mistakes(tmp_path, "year: 2027\nlocations: Bantul")) == 1
    assert "missing or empty" in mistakes(tmp_path, "years: 2027\nlocations: []")[0]


def test_a_name_cut_short_by_a_hash_is_a_warning(tmp_path):
    assert '"Edisi #2"' in load(tmp_path, f"{LEAST}title: Edisi #2").warnings[0]


def picture(size, kind):
    Image.new("L", size).save(data := io.BytesIO(), kind)
    return data.getvalue()


def svg(inside):
    return f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9">{inside}</svg>'.encode()


@pytest.mark.parametrize(
    ("name", "data", "suffix"),
    [("a.png", picture((9, 9), "JPEG"), ".jpg"), ("a.SVG", svg('<use href="#a" fill="url(#b)"/>'), ".svg")],
    ids=["renamed", "svg"],
)
def test_a_logo_is_known_by_its_contents(name, data, suffix, tmp_path):
    (tmp_path / name).write_bytes(data)
    config = load(tmp_path, f"{LEAST}publisher: {{logo: {name}}}")
    assert config.site.publisher.logo.suffix == suffix
    assert tmp_path / name in config.sources


BAD_LOGOS = {
    "cut.png": (picture((99, 99), "PNG")[:50], "not a whole"),
    "wide.png": (picture((4001, 1), "PNG"), "pixels across"),
    "script.svg": (svg("<script>alert(1)</script>"), "script"),
    "handler.svg": (svg('<g onload="alert(1)"/>'), "script"),
    "link.svg": (svg('<image href="../other.png"/>'), "another file"),
    "style.svg": (svg("<style>@import 'other.css';</style>"), "another file"),
    "text.svg": (b"logo", "cannot be read"),
}


@pytest.mark.parametrize("name", BAD_LOGOS)
def test_a_logo_that_is_damaged_or_active_is_refused(name, tmp_path, monkeypatch):
    monkeypatch.setattr("PIL.ImageFile.LOAD_TRUNCATED_IMAGES", True)  # As after making a PDF.
    data, cause = BAD_LOGOS[name]
    (tmp_path / name).write_bytes(data)
    assert cause in mistakes(tmp_path, f"{LEAST}publisher: {{logo: {name}}}")[0]
