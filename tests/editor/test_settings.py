"""The Almanac and Isbat screens, and how every screen saves."""

import os
import subprocess
import sys
from datetime import date
from io import BytesIO

import pytest
from PIL import Image

from almanak.actions.starting import launcher
from almanak.falak.hijri_month import HijriMonth
from almanak.messages import speaking
from tests.editor.owner import SMALL

BY_HAND = """\
# Catatan pengelola
title:   'Almanak Lama'   # judul
years: 2027-2028
exports: [csv]
prayer:
  method: Kemenag
  margins: 3      # ihtiyat
qibla: {kaaba: {latitude: 21.42, longitude: 39.83}}
locations: [Bantul]
"""


def png():
    Image.new("RGB", (4, 4)).save(stream := BytesIO(), "PNG")
    return stream.getvalue()


def test_an_empty_folder_stays_empty_until_the_first_form_is_sound(owner_of):
    owner = owner_of(None)
    page = owner.open("/places").press("Start", {"publisher.name": "Masjid Contoh", "locations": "Semarang"})
    assert "Kota Semarang" in page.mistakes["locations"]
    assert not any(owner.folder.iterdir())
    page.press("Start", {"locations": "Kabupaten Bantul"})
    assert [each.place.code for each in owner.config.locations] == ["34.02"]
    assert owner.config.site.publisher.name == "Masjid Contoh"
    assert len(list(owner.folder.glob("*Almanak.*"))) == 1


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_saving_changes_only_the_field_that_was_changed(owner_of, encoding):
    before = (BY_HAND + "# 7° LS\n").replace("\n", "\r\n")
    owner = owner_of(before.encode(encoding))
    page = owner.open("/almanac").press("Save")
    assert owner.path.read_bytes() == before.encode(encoding)
    page = page.press("Save", {"title": "Almanak Baru"})
    assert owner.path.read_bytes() == before.replace("'Almanak Lama'", "Almanak Baru").encode(encoding)
    page.press("Undo")
    assert owner.path.read_bytes() == before.encode(encoding)


def test_every_setting_reaches_the_configuration(owner):
    typed = {
        "title": "Judul: #1",
        "publisher.address": "Jalan Contoh 1",
        "publisher.logo": ("Lambang Kami.PNG", png()),
        "publisher.colour": "#802030",
        "years": ["2027", "2028"],
        "languages": "en, id",
        "base_url": "https://example.org/a",
        "prayer.method": "muhammadiyah",
        "calendar.criterion": "khgt",
        "qibla.model": "sphere",
        "qibla.kaaba": "odeh",
        "print.editions": ["booklet", "wall"],
        "print.size": "a5",
        "print.paper": "f4",
    }
    page = owner.open("/almanac").press("Save", typed)
    site = owner.config.site
    assert (site.title, site.years, site.languages) == ("Judul: #1", (2027, 2028), ("en", "id"))
    assert tuple(vars(site.publisher).values())[:2] == ("Lembaga Contoh", "Jalan Contoh 1")
    assert (site.publisher.colour, site.base_url) == ("#802030", "https://example.org/a/")
    assert site.publisher.logo.data == png() == (owner.folder / "lambang-kami.png").read_bytes()
    assert (site.prayer.method, site.calendar.criterion.name) == ("muhammadiyah", "khgt")
    assert (site.qibla.model, site.qibla.kaaba.name) == ("sphere", "odeh")
    assert (site.print.editions, site.print.size, site.print.paper) == (("booklet", "wall"), "a5", "f4")
    page.press("Save", {"no_logo": ["yes"], "print.editions": []})
    assert (owner.config.site.publisher.logo, owner.config.site.print.editions) == (None, ())


def test_each_mistake_stands_beside_its_field_and_what_was_typed_stays(owner):
    typed = {"title": "Tetap", "base_url": "contoh", "years": [], "publisher.logo": ("a.png", b"no picture")}
    page = owner.open("/almanac").press("Save", typed)
    assert page.mistakes.keys() == {"base_url", "years", "publisher.logo"}
    assert (page.status, page.value("title"), page.value("base_url")) == (422, "Tetap", "contoh")
    assert [each.name for each in owner.folder.iterdir()] == ["site_config.yaml"]
    assert owner.path.read_text() == SMALL


def test_a_file_that_was_changed_meanwhile_is_not_overwritten_and_both_changes_can_be_kept(owner):
    page = owner.open("/almanac")
    owner.path.write_text(by_hand := SMALL.replace("Lembaga Contoh", "Lembaga Lain"))
    page = page.press("Save", {"title": "Judul Baru"})
    assert (page.status, owner.path.read_text()) == (422, by_hand)
    page = page.press("Save")
    assert (owner.config.site.title, owner.config.site.publisher.name) == ("Judul Baru", "Lembaga Lain")
    owner.path.write_text(by_hand)
    assert page.press("Undo").status == 422
    assert owner.path.read_text() == by_hand


def test_a_mistake_made_by_hand_links_to_its_field_and_broken_yaml_can_be_put_back(owner):
    owner.open("/almanac").press("Save", {"title": "Judul Baru"})
    owner.path.write_text(SMALL + "base_url: contoh\n")
    page = owner.open("/isbat")
    assert any(at.get("href", "").endswith("/almanac#base_url") for _tag, at in page.tags)
    assert owner.open("/almanac").press("Save", {"base_url": ""}).status == 200
    owner.open("/almanac").press("Save", {"title": "Judul Baru"})
    owner.path.write_text(broken := SMALL + "languages: [id\n")
    owner.open("/almanac").press("Go back")
    assert (owner.path.read_text(), (owner.folder / "site_config.yaml.bak").read_text()) == (SMALL, broken)


def test_the_foreword_keeps_its_file_and_encoding_and_leaves_nothing_for_a_build_to_doubt(owner):
    path = owner.folder / "content/id/Kata Pengantar.md"
    path.parent.mkdir(parents=True)
    path.write_bytes("Lama\r\n".encode("utf-16"))
    page = owner.open("/almanac/foreword").press("Save", {"text": "Baru’\r\n\r\nLagi"})
    assert path.read_bytes() == "Baru’\r\n\r\nLagi".encode("utf-16")
    assert owner.config.warnings == ()
    assert "text" in page.press("Save", {"text": "![Foto](tiada.png)"}).mistakes
    page = page.press("Save", {"text": " "})
    assert not path.exists()
    assert page.press("Undo").value("text") == "Baru’\r\n\r\nLagi"


def test_own_dates_are_added_and_removed(owner):
    page = owner.open("/almanac/dates").press("Add the date", {"name": "Harlah", "date": "12 Rajab"})
    page = page.press("Add the date", {"name": "Libur", "date": "40 Mei", "days": "3", "kind": "holiday"})
    assert page.mistakes.keys() == {"date"}
    page.press("Add the date", {"date": "4 Mei 2027"}).press("Remove Harlah")
    assert [(each.name, each.days, each.kind) for each in owner.config.site.own_dates] == [
        ("Libur", 3, "holiday")
    ]


def test_isbat_offers_two_days_and_says_what_moves(owner, today_is):
    today_is("2026-02-17")
    page = owner.open("/isbat")
    # Muhammadiyah began Ramadan 1447 on the first of these, and the government on the second.
    assert [at["value"] for _tag, at in page.tags if at.get("name") == "day"] == ["2026-02-18", "2026-02-19"]
    assert "day" in page.press("Record", {"day": "2026-02-21"}).mistakes
    page = page.press("Record", {"day": "2026-02-18"})
    assert owner.config.site.calendar.announced == ((HijriMonth(1447, 9), date(2026, 2, 18)),)
    assert "moves from 19 February 2026 to 18 February 2026" in page.text
    page.press("Go back to the prediction")
    assert owner.config.site.calendar.announced == ()


def test_the_launcher_for_windows_quotes_its_paths_and_keeps_to_indonesian():
    with speaking("id"):
        name, script = launcher("win32", r"C:\Users\Ma'ruf (100%)\python.exe", "site_config.yaml")
    assert (name, script.count(b"\n")) == ("Buka Almanak.bat", script.count(b"\r\n"))
    assert rb"""("C:\Users\Ma'ruf (100%%)\python.exe" -P -m almanak --language id edit""" in script


@pytest.mark.skipif(sys.platform == "win32", reason="needs a POSIX shell")
@pytest.mark.parametrize("platform", ["linux", "darwin"])
def test_the_launcher_starts_the_editor_in_its_own_folder_even_on_another_computer(tmp_path, platform):
    python, command = tmp_path / "Ma'ruf $HOME", tmp_path / "almanak"
    name, script = launcher(platform, str(python), "site_config.yaml")
    for path, text in {tmp_path / name: script, python: b'#!/bin/sh\npwd -P; echo "$@"'}.items():
        path.write_bytes(text)
        path.chmod(0o755)

    def run():
        env = {"PATH": f"{tmp_path}:{os.defpath}"}
        return subprocess.check_output([tmp_path / name], cwd="/", env=env, text=True).splitlines()

    assert run() == [str(tmp_path.resolve()), "-P -m almanak edit -c site_config.yaml"]
    python.rename(command)
    assert run() == [str(tmp_path.resolve()), "edit -c site_config.yaml"]
