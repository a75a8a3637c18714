"""A new maintainer's likely mistakes, and what is said of them."""

import pytest

from tests.config.test_load import LEAST, load, mistakes

RECORD = "publisher: Lembaga\ncertificates:\n- number: 1\n  place: Bantul\n  measured: 2027-01-15\n"


@pytest.mark.parametrize(
    ("yaml", "remedy"),
    [
        ("years: 2027\nlocations: [Jawa Tengah]", "`- province: Jawa Tengah`"),
        ("years: 2027\nlocations: [Solo]", '"Kota Surakarta"'),
        ("years: 2027\nlocations: [Kota Jogja]", '"Kota Yogyakarta"'),
        ("years: 2027\nlocations: [masjid.xlsx]", "`- file: masjid.xlsx`"),
        ("tahun: 2027\nlocations: [Bantul]", '"years"?'),
        (LEAST + "penerbit: A", '"publisher"?'),
        (LEAST + "logo: logo.png", "under `publisher:`"),
        (LEAST + "iqamah: {fajr: 10}", "under `prayer:`"),
        (LEAST + "prayer: {iqamah: {subuh: 10}}", '"fajr"?'),
        (LEAST + "prayer: {iqamah: {fajr: 10 menit}}", "Write `10`"),
        (LEAST + "prayer: {margins: 2 menit}", "Write `2`"),
        (LEAST + RECORD + "  signatory: {name: 'KH. Ma'ruf', title: ''}", "apostrophe"),
        (LEAST + "title: 'Masjid Jami' Contoh'", "apostrophe"),
    ],
)
def test_the_remedy_fits_the_mistake(yaml, remedy, tmp_path):
    (mistake,) = mistakes(tmp_path, yaml)
    assert remedy in mistake


def test_a_file_in_other_capitals_is_suggested_before_one_of_another_kind(tmp_path):
    for name in ("logo.jpg", "logo.png"):
        (tmp_path / name).touch()
    if (tmp_path / "Logo.PNG").exists():
        pytest.skip("this disk overlooks capitals, so the file opens")
    (mistake,) = mistakes(tmp_path, LEAST + "publisher: {logo: Logo.PNG}")
    assert '"logo.png"?' in mistake


@pytest.mark.parametrize(
    ("team", "count"),
    [("Satu, Dua, Tiga", 1), ("Satu, S.Ag., M.Pd.I", 0), ('["Satu, Dua"]', 0), ("[]", 1)],
)
def test_a_team_that_is_empty_or_run_together_is_doubted(team, count, tmp_path):
    assert len(load(tmp_path, f"{LEAST}{RECORD}  team: {team}").warnings) == count


def test_a_draft_is_doubted_until_it_is_filled(almanak, tmp_path):
    load(tmp_path, head := "years: 2027\nlocations: [Bantul, Bantul]\npublisher: Lembaga\ncertificates:\n")
    path = tmp_path / "site_config.yaml"
    run = almanak("certificate", "-c", path, "--number", "1", "--place", "Bantul", "--measured", "2027-01-15")
    assert "already listed" in run.err
    assert "still empty: address, team, signatory" in load(tmp_path, head + run.out).warnings[1]
    filled = load(
        tmp_path, head + run.out.replace('name: "', "name: \"Ma'ruf").replace("team: [", "team: [A")
    )
    assert (filled.certificates[0].signatory.name, len(filled.warnings)) == ("Ma'ruf", 1)


@pytest.mark.parametrize(
    ("criterion", "announced", "count"),
    [
        ("mabims", "1448-09: 2027-02-07", 1),  # Conjunction is at 22:56 WIB on the 6th.
        ("mabims", "1448-09: 2027-02-08", 0),
        ("khgt", "1447-09: 2026-02-18", 0),  # Muhammadiyah's date, though conjunction is at 19:01 WIB.
        ("mabims", "1447-09: 2026-02-18", 0),
    ],
)
def test_a_month_announced_before_its_new_moon_is_doubted(criterion, announced, count, tmp_path):
    config = load(tmp_path, f"{LEAST}calendar: {{criterion: {criterion}, announced: {{{announced}}}}}")
    assert ["isbat" in warning for warning in config.warnings] == [True] * count


def write(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text)


@pytest.mark.parametrize(
    ("name", "right"),
    [
        ("pengantar.md", "content/id/pengantar.md"),
        ("content/pengantar.md", "content/id/pengantar.md"),
        ("content/indonesia/pengantar.md", "content/id/pengantar.md"),
        ("content/id/pengantar.docx", "content/id/pengantar.md"),
        ("content/id/nav.yaml", "content/id/words/nav.yaml"),
        ("content/en/words/nav.yml", "content/en/words/nav.yaml"),
        ("templates/base.html", "templates/site/base.html"),
        ("templates/warna.css", "templates/site/css/warna.css"),
    ],
)
def test_a_misplaced_file_is_told_its_place(name, right, tmp_path):
    write(tmp_path, {name: '{% extends "site/base.html" %}'})
    (warning,) = load(tmp_path, LEAST).warnings
    assert warning.startswith(f"{tmp_path / name}: this file is not read.")
    assert right in warning


def test_files_in_their_places_are_not_doubted(tmp_path):
    names = ("content/id/a.md", "content/id/a.jpg", "templates/static/a.pdf", "templates/site/css/a.css")
    own = {"templates/site/base.html": '{% include "kaki.html" %}', "templates/kaki.html": ""}
    write(tmp_path, dict.fromkeys((*names, "content/ms/words/nav.yaml"), "") | own)
    assert load(tmp_path, LEAST).warnings == ()


def test_check_reports_each_broken_template_and_words_file(almanak, tmp_path):
    files = {
        "content/en/words/nav.yaml": "\nprayr: Salah",
        "content/id/words/nav.yaml": "\nprayer: Salat {tahun}",
        "templates/site/base.html": "\n{% if %}",
    }
    write(tmp_path, files | {"site_config.yaml": LEAST})
    run = almanak("check", "-c", tmp_path / "site_config.yaml")
    assert (run.status, [line.split(":2: ")[0] for line in run.err.splitlines()]) == (2, list(files))


def test_a_published_address_that_a_namesake_would_change_is_doubted(tmp_path):
    yaml = "years: 2027\nlocations:\n- {name: A, coordinates: -7 110}\n- {name: A, coordinates: -7 111}"
    assert load(tmp_path, yaml).warnings == ()
    (tmp_path / "build/site/tempat/a").mkdir(parents=True)
    assert "`slug: a`" in load(tmp_path, yaml).warnings[0]
    assert load(tmp_path, yaml.replace("110}", "110, slug: a}")).warnings == ()
