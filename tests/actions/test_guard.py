"""An edit changes only what it was asked to, or is refused with the file untouched."""

import random
import re
from contextlib import suppress
from datetime import date
from pathlib import Path

import pytest
from openpyxl import Workbook

import almanak
from almanak.actions.announcing import announce
from almanak.actions.editing import EditedFile
from almanak.actions.effects import Effect
from almanak.actions.issuing import is_issued, issue, withdraw
from almanak.config.load import load_config
from almanak.errors import InputError
from almanak.falak.hijri_month import HijriMonth
from tests.editor.owner import Owner

HEAD = "years: 2027\npublisher: {name: Lembaga Contoh}\nbase_url: https://example.org/a/\n"
ANCHORED = (Path(__file__).parents[1] / "data/cases/record-with-anchor.yaml").read_text()
TWICE = f"""{HEAD}locations:
  - {{file: masjid.xlsx, sheet: Utara, pages: brief, columns: {{address: Alamat}}}}
  - {{file: masjid.xlsx, sheet: Selatan, prayer: {{method: muhammadiyah}}}}
"""


def owner_of(folder, text):
    owner, book = Owner(folder, text), Workbook()
    for sheet, latitude in (("Utara", -7.85), ("Selatan", -7.89)):
        rows = book.create_sheet(sheet)
        rows.append(["Nama", "Lintang", "Bujur", "Alamat"])
        rows.append([f"Masjid {sheet}", latitude, 110.36, "Jalan Contoh 1"])
        rows.append(["Masjid Al-Falah", latitude, 110.34, "Jalan Contoh 2"])
    book.save(folder / "masjid.xlsx")
    return owner


def facts(config):
    """What a reader is told, in plain values. This shares nothing with the guard."""
    found = {"title": config.site.title, "announced": config.site.calendar.announced}
    for each in config.locations:
        key = (each.place.name, round(each.place.latitude_deg, 6), round(each.place.longitude_deg, 6))
        found["place", key] = (
            each.prayer.method,
            each.prayer.fajr_altitude_deg,
            each.qibla,
            each.brief,
            each.address,
            each.place.timezone,
        )
        found["iqamah", key] = each.prayer.iqamah
    for each in config.certificates:
        found["states", each.number] = (
            each.place.name,
            round(each.azimuth_deg, 6),
            each.measured,
            each.method,
        )
        found["issued", each.number] = (each.pinned, each.issued)
    return found | {("withdrawn", each.number): each.day for each in config.withdrawals}


def changes(before, after):
    return {key for key in before | after if before.get(key) != after.get(key)}


def test_issuing_a_record_with_an_anchor_leaves_the_one_that_merges_it_a_draft(tmp_path):
    path = Owner(tmp_path, ANCHORED).path
    first, second = issue(path, "001/AK/2026", date(2026, 3, 3))[0].certificates
    assert (is_issued(first), is_issued(second), second.method) == (True, False, "theodolite")
    assert second.azimuth_deg == pytest.approx(292 + 22 / 60 + 32.08 / 3600, abs=0.01 / 3600)


@pytest.mark.parametrize("slug", ["masjid-utara", "masjid-selatan"])
def test_a_mosque_of_a_workbook_that_is_listed_twice_gets_only_its_iqamah(tmp_path, slug):
    owner = owner_of(tmp_path, TWICE)
    before = facts(owner.config)
    assert owner.open(f"/places/at/{slug}").press("Save", {"prayer.iqamah.fajr": "15"}).status == 200
    assert [(kind, key[0].lower()) for kind, key in changes(before, facts(owner.config))] == [
        ("iqamah", slug.replace("-", " "))
    ]


@pytest.mark.parametrize(
    ("keys", "value", "effect", "named"),
    [
        (["title"], "Baru", Effect(entry=0), "other settings"),
        (["locations", 0, "prayer", "method"], "muhammadiyah", Effect(entry=1), "Kota Makassar"),
        (
            ["locations", 0, "prayer", "asr"],
            "hanafi",
            Effect(place="kota-makassar", only=("prayer.iqamah",)),
            "Kota Makassar",
        ),
        (["locations", 2], "Kota Tegal", Effect(site=("prayer",)), "Kota Tegal"),
        (["locations", 0], None, Effect(removed_entry=1), "Kota Makassar"),
        (["certificates", 1, "place"], "Kota Padang", Effect(certificate="001-ak-2026"), "002/AK/2026"),
        (
            ["certificates", 1, "method"],
            "compass",
            Effect(certificate="002-ak-2026", only=("issued",)),
            "002/AK/2026",
        ),
    ],
)
def test_an_edit_that_does_more_than_it_declares_is_refused(tmp_path, keys, value, effect, named):
    file = EditedFile(Owner(tmp_path, ANCHORED).path)
    file.set(keys, value)
    with pytest.raises(InputError, match=f"would also change .*{named}"):
        file.save(effect)
    assert [each.read_text() for each in tmp_path.iterdir()] == [ANCHORED]


def test_an_iqamah_can_be_taken_off_a_row_that_was_renamed_in_its_file(tmp_path):
    entry = "{name: Masjid Lama, latitude: -7.85, longitude: 110.36, prayer: {iqamah: {fajr: 9}}}"
    owner = owner_of(tmp_path, f"{HEAD}locations: [{{file: masjid.xlsx, sheet: Utara}}, {entry}]")
    assert owner.open("/places/at/masjid-utara").press("Save", {"prayer.iqamah.fajr": ""}).status == 200
    assert [each.prayer.iqamah for each in owner.config.locations] == [(), ()]


def test_a_project_with_a_mistake_is_mended_on_the_page(tmp_path):
    owner = Owner(tmp_path, ANCHORED.replace("2027", "1448"))
    assert owner.open("/almanac").press("Save", {"years": ["this"]}).status == 200
    assert len(owner.config.certificates) == 2


def test_only_a_foreword_or_a_files_own_earlier_bytes_are_written_without_the_guard():
    package = Path(almanak.__file__).parent
    sources = [path for folder in ("actions", "cli", "editor") for path in (package / folder).rglob("*.py")]
    writers = {path.name for path in sources if re.search(r"\bGuardedFile\(", path.read_text("utf-8"))}
    assert writers <= {"editing.py", "foreword.py", "project.py", "app.py"}


def random_project(rng):
    def written(keys, anchor=""):
        pairs = [f"{key}: {value}" for key, value in keys.items()]
        if rng.random() < 0.5:
            return f"  - {anchor} {{{', '.join(pairs)}}}\n"
        return f"  - {anchor}\n" + "".join(f"    {pair}\n" for pair in pairs)

    def prayer():
        return rng.choice(
            ["*prayer", "{<<: *prayer, asr: hanafi}", "{method: muhammadiyah}", "{iqamah: *iqamah}"]
        )

    pin = {"name": "Masjid Satu", "latitude": -7.8, "longitude": 110.4, "prayer": prayer()}
    others = [
        written({"<<": "*pin", "name": "Masjid Dua", "latitude": -7.81}),
        written({"file": "masjid.xlsx", "sheet": "Utara", "prayer": prayer(), "pages": "brief"}),
        written({"file": "masjid.xlsx", "sheet": "Selatan", "prayer": prayer(), "qibla": "{model: sphere}"}),
        written({"province": "Gorontalo", "prayer": prayer()}),
        "  - Kota Gorontalo\n",
    ]
    record = {"number": "1/AK", "place": "Masjid Dua", "measured": "2026-03-02", "method": "compass"}
    return "".join(
        [
            HEAD,
            "prayer: &prayer\n  method: kemenag\n  iqamah: &iqamah {fajr: 20}\nlocations:\n",
            written(pin, "&pin"),
            *rng.sample(others, len(others)),
            "certificates:\n",
            written(record, "&one"),
            written({"<<": "*one", "number": "2/AK", "place": "Kota Padang"}, "&two"),
            written({"<<": rng.choice(["*two", "[*two, *one]"]), "number": "3/AK"}),
        ]
    )


def random_edit(rng, owner, config, kind):
    """Make one edit as an owner would, and return the facts that it must change."""
    number, location = f"{rng.randint(1, 3)}/AK", rng.choice(config.locations)
    keys = {
        each.slug: (each.place.name, round(each.place.latitude_deg, 6), round(each.place.longitude_deg, 6))
        for each in config.locations
    }
    if kind == "issue":
        issue(owner.path, number, date(2026, 3, 3))
        return {("issued", number)}
    if kind == "withdraw":
        number = rng.choice([each.number for each in config.certificates if is_issued(each)] or [number])
        withdraw(owner.path, number, date(2026, 4, rng.randint(1, 30)))
        return {("withdrawn", number)}
    if kind == "announce":
        announce(owner.path, HijriMonth(1448, 9), date(2027, 2, 9))
        return {"announced"}
    if kind == "iqamah":
        slug = rng.choice([location.slug, config.locations[0].slug])
        owner.open(f"/places/at/{slug}").press("Save", {"prayer.iqamah.fajr": str(rng.randint(1, 19))})
        return {("iqamah", keys[slug])}
    owner.open("/places/at/masjid-satu").press("Save", {"coordinates": "-7.8, 110.41"})
    points = (keys["masjid-satu"], ("Masjid Satu", -7.8, 110.41))
    return {(what, key) for what in ("place", "iqamah") for key in points}


@pytest.mark.parametrize("seed", range(4))
def test_random_edits_of_random_projects_change_nothing_else(tmp_path, seed):
    rng = random.Random(seed)
    owner = owner_of(tmp_path, random_project(rng))
    config, saved = owner.config, 0
    for kind in rng.sample(
        ["issue", "issue", "withdraw", "announce", "iqamah", "iqamah", "iqamah", "move"], 8
    ):
        data, before, meant = owner.path.read_bytes(), facts(config), set()
        with suppress(InputError):
            meant = random_edit(rng, owner, config, kind)
        if owner.path.read_bytes() != data:
            config, saved = load_config(owner.path), saved + 1
            assert changes(before, facts(config)) == meant, (kind, owner.path.read_text())
    assert saved >= 5
