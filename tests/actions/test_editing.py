import random
import re
from pathlib import Path

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

from almanak.actions.editing import EditedFile
from almanak.actions.effects import Effect
from almanak.actions.guarded import ChangedOnDisk, GuardedFile
from almanak.errors import AlmanakError, InputError
from almanak.parsing.text import clean
from almanak.yamlfile.text import YamlText

SAMPLE = """\
# Catatan café
title:   'Ma''ruf'   # judul
publisher:
    # nama resmi
    name: "Lembaga: A"  # nama
    address: >-
      Jalan Contoh
      No. 1

    colour: x
years: [2027,  2028 , 2029]   # tahun
prayer: {method: kemenag, ihtiyat: {fajr: 2, isha: 3}, none: []}
locations:
- Kota Semarang  # satu
# antara
-   name: Masjid  # dua
    latitude: 7° 1' LS
    iqamah: {fajr: 10}
- {name: Musala, latitude: -7}
-
  name: Surau
- - a
  - b
exports: [
    csv,   # tabel
    "json"
  ]
unknown: {
  a: 1,
  b: [x, y],
}
folded: one
  two
only:
  key:
    - item
# akhir
"""
ENCODINGS = [
    ("utf-8", ""),
    ("utf-8", "\ufeff"),
    ("utf-16-le", "\ufeff"),
    ("utf-16-be", "\ufeff"),
    ("cp1252", ""),
]
TEXTS = [
    "biasa", "a: b", "#1", "No. #2", "S.Ag, M.A", "null", "~", "- x",
    "[a]", "{b}", "*c", "&d", "!e", "|", "Ma'ruf",
    '"q"', "C:\\new", "dua\nbaris", "مسجد", "🕌", "a\u2028b", "a\xa0b", "a:", "? x", "%", "---", "-7.5", "Ã©",
]  # fmt: skip


def read(data, encoding="utf-8"):
    return yaml.load(data.decode(encoding), getattr(yaml, "CBaseLoader", yaml.BaseLoader))


def entries(node, path=()):
    """Each path in a document, with the first and last line that its entry may touch."""
    is_keys = isinstance(node, yaml.MappingNode)
    for index, item in enumerate(node.value if isinstance(node, yaml.CollectionNode) else ()):
        key, value = item if is_keys else (item, item)
        here = (*path, key.value if is_keys else index)
        yield here, key.start_mark.line, last_line(value), node
        yield from entries(value, here)


def last_line(node):
    if isinstance(node, yaml.CollectionNode) and not node.flow_style:
        return last_line(node.value[-1][1] if isinstance(node, yaml.MappingNode) else node.value[-1])
    return node.end_mark.line - (node.end_mark.column == 0)


def any_value(rng, depth=0):
    kind = rng.random() * (1 if depth < 2 else 0.5)
    if kind < 0.6:
        return rng.choice(TEXTS)
    items = [any_value(rng, depth + 1) for _ in range(rng.randrange(5))]
    return items if kind < 0.8 else dict(zip(rng.sample(TEXTS[:6], len(items)), items, strict=True))


@pytest.mark.parametrize("seed", range(10))
def test_any_edit_leaves_the_rest_of_the_file_byte_equal(seed):
    rng = random.Random(seed)
    encoding, mark = ENCODINGS[seed % 5]
    for _ in range(8):
        endings = rng.choice([["\n"], ["\r\n"], ["\n", "\r\n"]])
        text = "".join(line + rng.choice(endings) for line in SAMPLE.splitlines())
        file = YamlText(
            "x.yaml", (mark + rng.choice([text, text.removesuffix("# akhir\n").rstrip()])).encode(encoding)
        )
        for _ in range(5):
            edit_once(rng, file, encoding)
            assert file.data.startswith(mark.encode(encoding))
            assert len(endings) > 1 or {"\r", "\n"}.isdisjoint(
                file.data.decode(encoding).replace(endings[0], "")
            )


def edit_once(rng, file, encoding):
    before, expected = file.data.decode(encoding), read(file.data, encoding)
    spans = {path: rest for path, *rest in entries(yaml.compose(before.lstrip("\ufeff"), yaml.BaseLoader))}
    path, value = rng.choice(list(spans)), any_value(rng)
    first, last, parent = spans[path]
    holder = expected
    for key in path[:-1]:
        holder = holder[key]
    old, action = holder[path[-1]], rng.choice(["set", "remove", "add"])
    if action == "remove":
        file.remove(path)
        del holder[path[-1]]
        # The comma before it may go too; or else its parent is left empty, and says so.
        if len(path) > 1 and (parent.flow_style or not holder):
            first = spans[path[:-1]][0]
    elif action == "add" and isinstance(old, list):
        file.append(path, value)
        old.append(value)
    elif action == "add" and isinstance(old, dict):
        file.set((*path, "baru"), value)
        old["baru"] = value
    else:
        file.set(path, value)
        holder[path[-1]] = value
    assert read(file.data, encoding) == expected
    assert list(read(file.data, encoding)) == list(expected)
    lines, after = before.splitlines(keepends=True), file.data.decode(encoding)
    first -= lines[first - 1].partition("#")[0].strip() == "-"
    # When what follows a dash is removed, the next line moves up beside the dash.
    last += action == "remove" and lines[first].lstrip().startswith("- ") and not parent.flow_style
    # An addition goes after the comments that are indented under the last entry.
    while action != "remove" and last + 1 < len(lines) and re.match(r" +#|\s*$", lines[last + 1]):
        last += 1
        assert lines[last] in after
    assert after.startswith("".join(lines[:first]))
    assert after.endswith("".join(lines[last + 1 :]))


@given(st.text().map(str.strip).filter(clean), st.sampled_from(["utf-8", "cp1252"]))
def test_any_text_stays_text(text, encoding):
    file = YamlText("x.yaml", "a: é # c\nb: [é] # é\n".encode(encoding))
    file.set(["a"], text)
    file.append(["b"], text)
    assert read(file.data, encoding) == {"a": text, "b": ["é", text]}


@pytest.mark.parametrize(
    ("before", "path", "value", "after"),
    [
        ("a: 1   # c\n", ["a"], 2, "a: 2   # c\n"),
        ("a:   # c\nz: 1", ["a", "b"], True, "a:   # c\n  b: true\nz: 1"),
        ("a: ~\n", ["a"], "x", "a: x\n"),
        ("a: 'x'\n", ["a"], "x", "a: 'x'\n"),
        ("a: 1\nb: 2\n", ["a"], " ", "b: 2\n"),
        ("# c\n", ["a", "b"], 1, "# c\na:\n  b: 1\n"),
        ("", [0], {"a": 1, "b": [2]}, "- a: 1\n  b: [2]\n"),
        ("a:\n  - x\n  # - y\n...\n", ["b"], 1, "a:\n  - x\n  # - y\nb: 1\n...\n"),
        ("a: x # c\n", ["a", 1], "y", "a:\n  - x # c\n  - y\n"),
        ("a: x\n", ["a", 0], None, "a: []\n"),
        ("a:\n  b: 1 # c\n  d: 2\n", ["a", 1], "y", "a:\n  - b: 1 # c\n    d: 2\n  - y\n"),
        ("a:\n  b: 1 # c\n", ["a", 0, "d"], 2, "a:\n  b: 1 # c\n  d: 2\n"),
        ("b: 1 # c\nd: 2\n", [0, "e"], 3, "b: 1 # c\nd: 2\ne: 3\n"),
        ("{a: x}", ["a", 1], "y", "{a: [x, y]}"),
        ("a: X # c\n", ["a", "b"], 1, "a: # c\n  name: X\n  b: 1\n"),
        ("a:\n-\n- x\n- y\n", ["a", 1], "z", "a:\n-\n- x\n- z\n"),
        ("a:\n- x # 1\n- y # 2\n- z # 3\n", ["a"], ["x", "z"], "a:\n- x # 1\n- z # 3\n"),
        ("a: [b: 1]\n", ["a", 0, "c"], 2, "a: [{b: 1, c: 2}]\n"),
        ("a: &s 1\nb: *s\n", ["a"], 2, "a: &s 2\nb: 1\n"),
        ("a: &s {x: 1}\nb: {<<: *s}\n", ["a"], None, "b: {x: 1}\n"),
        ("a: &s {x: 1, y: 2}\nb: {<<: *s}\n", ["b", "x"], None, "a: &s {x: 1, y: 2}\nb: {y: 2}\n"),
        ("- &s\n  x: 1\n- <<: *s\n  y: 2\n", [0, "z"], 3, "- &s\n  x: 1\n  z: 3\n- y: 2\n  x: 1\n"),
        ("a: &s {x: 1}\nb: &t {y: 2}\nc: [*t]", ["a", "x"], 3, "a: &s {x: 3}\nb: &t {y: 2}\nc: [*t]"),
        ("a: &s {x: 1}\nb: *s\n", ["b", "y"], 2, "a: &s {x: 1}\nb:\n  x: 1\n  y: 2\n"),
        ("a: &s\n  x: 1\nb:\n  <<: *s\n", ["b", "x"], 2, "a: &s\n  x: 1\nb:\n  <<: *s\n  x: 2\n"),
        ("a:\n\xa0\xa0b:\xa01\n", ["a", "b"], 2, "a:\n\xa0\xa0b:\xa02\n"),
        ("a: [🕌, b]\r", ["a", 1], "c", "a: [🕌, c]\r"),
    ],
)
def test_edits_are_written_as_a_person_would(before, path, value, after):
    file = YamlText("x.yaml", before.encode())
    file.set(path, value)
    assert file.data.decode() == after


def test_an_edit_that_would_not_hold_is_refused():
    file = YamlText("x.yaml", data := b"a: {<<: &s {x: 1}}\nb: *s\n")
    with pytest.raises(InputError, match="cannot be changed safely"):
        file.remove(["a", "x"])
    assert file.data == data


TITLE = Effect(site=("title",))
CONFIG = b"years: 2027 # tahun\r\nlocations: [Bantul]\r\n"


@pytest.fixture
def path(tmp_path):
    (tmp_path / "site_config.yaml").write_bytes(CONFIG)
    return tmp_path / "site_config.yaml"


def test_a_save_keeps_the_version_before(path):
    file = EditedFile(path)
    file.set(["title"], "Baru")
    assert file.save(TITLE).site.title == "Baru"
    assert path.read_bytes() == CONFIG + b"title: Baru\r\n"
    assert GuardedFile(path).previous_path.read_bytes() == CONFIG
    assert sorted(each.name for each in path.parent.iterdir()) == [path.name, f"{path.name}.bak"]


def test_a_mistake_is_never_written(path):
    file = EditedFile(path)
    file.set(["years"], "1448")
    with pytest.raises(InputError, match=r"site_config.yaml:1: years.* Hijri"):
        file.save(TITLE)
    assert (path.read_bytes(), list(path.parent.iterdir())) == (CONFIG, [path])


def test_a_file_that_changed_meanwhile_is_not_overwritten(path):
    file = EditedFile(path)
    file.set(["title"], "Baru")
    path.write_bytes(theirs := CONFIG + b"# baru\r\n")
    with pytest.raises(ChangedOnDisk):
        file.save(TITLE)
    with pytest.raises(ChangedOnDisk):
        EditedFile(path, version=file.version)
    assert path.read_bytes() == theirs


def refuse_twice(monkeypatch, meanwhile=lambda: None):
    real, refusals = Path.replace, [1, 2]

    def replace(source, target):
        if refusals:
            refusals.pop()
            meanwhile()
            raise PermissionError(13, "Access is denied")
        return real(source, target)

    monkeypatch.setattr(Path, "replace", replace)


def test_a_save_waits_for_a_scanner_that_holds_the_file(path, monkeypatch):
    file = EditedFile(path)
    file.set(["title"], "Baru")
    refuse_twice(monkeypatch)
    file.save(TITLE)
    assert (EditedFile(path).get(["title"]), GuardedFile(path).previous_path.read_bytes()) == ("Baru", CONFIG)


def test_what_another_program_saves_during_that_wait_is_kept(path, monkeypatch):
    file = EditedFile(path)
    file.set(["title"], "Baru")
    refuse_twice(monkeypatch, lambda: path.write_bytes(CONFIG + b"# catatan"))
    with pytest.raises(ChangedOnDisk):
        file.save(TITLE)
    assert (path.read_bytes(), list(path.parent.iterdir())) == (CONFIG + b"# catatan", [path])


def test_a_failed_write_leaves_the_file_whole(path, monkeypatch):
    def refuse(*_):
        raise PermissionError(13, "Access is denied")

    file = EditedFile(path)
    file.set(["title"], "Baru")
    monkeypatch.setattr(Path, "replace", refuse)
    with pytest.raises(AlmanakError, match="Access is denied"):
        file.save(TITLE)
    assert (path.read_bytes(), list(path.parent.iterdir())) == (CONFIG, [path])
