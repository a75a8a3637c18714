"""The Places screen, with its search, pins, lists and iqamah."""

from dataclasses import replace
from datetime import time
from io import BytesIO

import pytest
from openpyxl import Workbook

from almanak.config.published import published_path, published_text
from almanak.places.gazetteer import full_name, search_gazetteer
from tests.editor.owner import SMALL

LIST = b"Takmir,Nama,Lintang,Bujur\nTakmir 1,Masjid A,-7.02,110.39\nTakmir 2,Masjid B,-6.99,110.42\n"


def names(owner):
    return [each.place.name for each in owner.config.locations]


def upload(owner, data, name="Daftar Masjid.csv", address="/places/upload"):
    return owner.open(address).press("Read the list", {"file": (name, data)})


@pytest.mark.parametrize(
    ("typed", "first"),
    [
        ("solo", "Kota Surakarta"),
        ("tugu semarang", "Kecamatan Tugu, Kota Semarang"),
        ("bantl", "Kabupaten Bantul"),
    ],
)
def test_the_gazetteer_is_searched_as_people_type(typed, first):
    assert full_name(search_gazetteer(typed)[1][0]) == first


def test_a_province_a_regency_and_its_districts_are_added_and_removed(owner):
    owner.open("/places/search?q=bali").press("Add its 9 regencies")
    page = owner.open("/places/search?q=bantul").press("Add (Kabupaten Bantul)").press("Add its 17 districts")
    assert "Its districts are in the almanac" in page.text
    assert len(names(owner)) == 1 + 9 + 1 + 17
    owner.open("/places").press("Remove Regencies and cities of Bali")
    assert len(names(owner)) == 1 + 1 + 17


def test_the_last_place_cannot_be_removed(owner):
    assert owner.open("/places/at/kota-semarang").press("Remove this place").status == 422
    assert owner.path.read_text() == SMALL


def test_a_map_link_becomes_a_place_and_a_short_one_is_refused_beside_its_field(owner):
    typed = {"name": "Masjid Contoh", "coordinates": "https://maps.app.goo.gl/abc"}
    page = owner.open("/places/new").press("Add the place", typed)
    assert page.mistakes.keys() == {"coordinates"}
    page = page.press("Add the place", {"coordinates": "https://www.google.com/maps?q=-7.022,110.389"})
    place = owner.config.locations[1].place
    assert (place.name, place.latitude_deg, place.longitude_deg) == ("Masjid Contoh", -7.022, 110.389)
    assert "Kota Semarang, Jawa Tengah" in page.text


def test_a_doubtful_place_is_marked_and_its_warning_leads_to_where_it_is_mended(owner_of):
    owner = owner_of(
        SMALL + "  - name: Masjid Contoh  # tetap\n    latitude: 7.022\n    longitude: 110.389\n"
    )
    page = owner.open("/places")
    assert "spot ring" in page.html
    assert "Kota Semarang" not in page.follow("1 place to check").links
    page = owner.open("/publish").follow("Masjid Contoh")
    page.press("Save", {"coordinates": "-" + page.value("coordinates"), "elevation": "45"})
    assert (owner.config.warnings, owner.config.locations[1].place.elevation_m) == ((), 45)
    assert "# tetap" in owner.path.read_text()
    assert "spot ring" not in owner.open("/places").html


def test_a_list_is_shown_as_read_and_its_columns_can_be_corrected(owner):
    page = upload(owner, LIST)
    assert "Nama (automatic)" in page.text
    assert "Masjid A" in page.text
    assert owner.path.read_text() == SMALL
    page = page.press("Read it again", {"columns.name": "Takmir"})
    assert "Masjid A" not in page.text
    page = page.press("Add these places")
    assert names(owner)[1:] == ["Takmir 1", "Takmir 2"]
    page.follow("Open daftar-masjid.csv").press("Save", {"columns.name": ""})
    assert names(owner)[1:] == ["Masjid A", "Masjid B"]
    assert not (owner.folder / ".uploads").exists()


def test_a_workbook_with_unknown_headings_is_read_once_its_sheet_and_columns_are_chosen(owner):
    book = Workbook()
    for sheet, name in ((book.active, "Masjid A"), (book.create_sheet("Dua"), "Masjid B")):
        sheet.append(["aa", "bb", "cc"])
        sheet.append([name, -7.02, 110.39])
    book.save(stream := BytesIO())
    page = upload(owner, stream.getvalue(), "a.xlsx")
    assert "Add these places" not in page.text
    chosen = {"sheet": "Dua", "columns.name": "aa", "columns.latitude": "bb", "columns.longitude": "cc"}
    page.press("Read it again", chosen).press("Add these places")
    assert names(owner)[1:] == ["Masjid B"]


def test_a_list_with_a_mistake_names_its_row_and_leaves_nothing_behind(owner):
    page = upload(owner, LIST.replace(b"-6.99", b"-96.9"))
    assert "Row 3 Masjid B: Lintang:" in page.text
    assert "Add these places" not in page.text
    page.press("Cancel")
    assert [each.name for each in owner.folder.iterdir()] == ["site_config.yaml"]


def test_a_newer_list_takes_the_older_ones_place_and_that_can_be_undone(owner):
    page = upload(owner, LIST).press("Add these places").follow("Open daftar-masjid.csv")
    newer = upload(
        owner, LIST.replace(b"Masjid B", b"Masjid C"), address=page.links["Upload a newer version"]
    )
    page = newer.press("Replace daftar-masjid.csv")
    assert names(owner)[1:] == ["Masjid A", "Masjid C"]
    page.press("Undo")
    assert names(owner)[1:] == ["Masjid A", "Masjid B"]


@pytest.mark.parametrize("slug", ["kota-semarang", "kabupaten-badung", "masjid-a", "b"])
def test_setting_an_iqamah_changes_nothing_else_about_any_place(owner_of, slug):
    groups = "  - province: Bali\n  - {file: a.csv, prayer: {method: muhammadiyah}}\n"
    owner = owner_of(SMALL + groups + "prayer: {iqamah: {asr: 7}}\n")
    rows = "Masjid A,7° 1' 19.32 LS,110.39,45,Kota Semarang,\nMasjid B,-6.99,110.42,,,b\n"
    (owner.folder / "a.csv").write_text("Nama,Lintang,Bujur,Ketinggian,Kabupaten,Slug\n" + rows, "utf-8")
    before = owner.config.locations
    page = owner.open(f"/places/at/{slug}").press("Save", {"prayer.iqamah.fajr": "500"})
    assert page.mistakes.keys() == {"prayer.iqamah.fajr"}
    page = page.press("Save", {"prayer.iqamah.fajr": "15", "prayer.iqamah.ramadan.isha": "19:45"})
    assert (page.status, owner.config.warnings) == (200, ())
    for old, new in zip(before, owner.config.locations, strict=True):
        rules = [("fajr", 15, "all"), ("asr", 7, "all"), ("isha", time(19, 45), "ramadan")]
        assert [tuple(vars(each).values()) for each in new.prayer.iqamah] == (
            rules if new.slug == slug else rules[1:2]
        )
        assert new.place.latitude_deg == pytest.approx(old.place.latitude_deg, abs=1e-9)
        place = replace(new.place, latitude_deg=old.place.latitude_deg)
        assert replace(new, place=place, prayer=replace(new.prayer, iqamah=old.prayer.iqamah)) == old


def test_a_long_list_is_paged_and_searched_without_being_read_again(owner_of, monkeypatch):
    owner = owner_of("years: 2027\nlocations: [{province: all}]\n")
    page = owner.open("/places")
    monkeypatch.setattr("almanak.editor.project.load_config", None)
    assert "Page 2 of 21" in page.follow("Next").text
    page = owner.open("/places?q=kota+jawa+timur")
    assert "9 places found" in page.text
    assert "Kota Batu" in page.links


def test_a_listed_mosque_with_an_iqamah_stays_the_lists_and_a_row_that_has_gone_is_pointed_out(owner_of):
    owner = owner_of(SMALL + "prayer: {iqamah: {asr: 7}}\n")
    page = upload(owner, LIST).press("Add these places").follow("Masjid A")
    page = page.press("Save", {"prayer.iqamah.asr": ""})
    assert (page.value("prayer.iqamah.asr"), owner.config.locations[1].prayer.iqamah) == ("", ())
    assert 'name="coordinates"' not in page.html
    page = page.press("Save", {"prayer.iqamah.asr": "9"}).follow("daftar-masjid.csv, row 2")
    other = LIST.replace(b"A,-7.02", b"C,-7.03")
    newer = upload(owner, other, address=page.links["Upload a newer version"])
    assert "Masjid A has settings of its own" in newer.press("Replace").text
    assert names(owner)[1:] == ["Masjid C", "Masjid B", "Masjid A"]


@pytest.mark.parametrize(
    ("was", "now", "name", "latitude_deg"),
    [
        (b"Masjid A", b"Masjid Jami A", "Masjid Jami A", -7.02),
        (b"-7.02", b"-7.03", "Masjid A", -7.03),
        (b"A,-7.02", b"Jami A,-7.0205", "Masjid Jami A", -7.0205),
        (b"Takmir,", b"Slug,", "Masjid A", -7.02),
    ],
)
def test_an_iqamah_follows_its_row_into_a_newer_list(owner, was, now, name, latitude_deg):
    rows = LIST.replace(b"Takmir ", b"m")
    page = upload(owner, rows).press("Add these places").follow("Masjid A")
    page.press("Save", {"prayer.iqamah.asr": "9"})
    page = upload(owner, rows.replace(was, now)).follow("It replaces daftar-masjid.csv").press("Replace")
    assert (names(owner), owner.config.warnings) == (["Kota Semarang", name, "Masjid B"], ())
    (mosque,) = (each.place for each in owner.config.locations if each.prayer.iqamah)
    assert (mosque.name, mosque.latitude_deg) == (name, latitude_deg)
    page.press("Undo")
    assert names(owner) == ["Kota Semarang", "Masjid A", "Masjid B"]


@pytest.mark.parametrize(("was", "now"), [(b"Masjid A", b"Masjid Jami A"), (b"-7.02", b"-7.0205")])
def test_a_row_that_is_changed_in_the_file_itself_keeps_its_iqamah(owner, was, now):
    page = upload(owner, LIST).press("Add these places").follow("Masjid A")
    page.press("Save", {"prayer.iqamah.asr": "9"})
    (owner.folder / "daftar-masjid.csv").write_bytes(LIST.replace(was, now))
    assert ([bool(each.prayer.iqamah) for each in owner.config.locations], owner.config.warnings) == (
        [False, True, False],
        (),
    )


def test_a_mosque_is_not_added_twice(owner):
    typed = {"name": "Masjid Contoh", "coordinates": "-7.022, 110.389"}
    owner.open("/places/new").press("Add the place", typed)
    assert owner.open("/places/new").press("Add the place", typed).mistakes.keys() == {"name"}
    assert owner.config.warnings == ()


def test_a_place_that_was_only_a_pair_of_coordinates_can_be_named(owner_of):
    owner = owner_of(SMALL + "  - 21.42, 39.9\n")
    owner.open(f"/places/at/{owner.config.locations[1].slug}").press("Save", {"name": "Mina"})
    place = owner.config.locations[1].place
    assert (place.name, place.latitude_deg, place.longitude_deg) == ("Mina", 21.42, 39.9)


def test_a_row_in_the_sea_is_pointed_out_before_the_list_is_added(owner):
    page = upload(owner, LIST + b"Takmir 3,Masjid C,-70.1,110.4\n")
    assert "Please check: Row 4" in page.text
    assert owner.path.read_text() == SMALL


def test_an_iqamah_follows_a_published_row_that_goes_bad_and_is_mended_elsewhere(owner_of):
    owner = owner_of(SMALL + "  - {file: m.csv, skip_bad_rows: true}\n")

    def publish(point):
        rows = f"Nama,Lintang,Bujur\nMasjid Satu,-7.85,110.36\nMasjid Dua,{point}\n"
        (owner.folder / "m.csv").write_text(rows)
        config = owner.config
        published_path(owner.path).write_text(published_text(config.published), encoding="utf-8")
        return config

    publish("-7.89,110.34")
    owner.open("/places/at/masjid-dua").press("Save", {"prayer.iqamah.fajr": "15"})
    publish("-7.89,110.34")
    assert "now has a mistake" in publish(",").warnings[0]
    (mosque,) = (each for each in publish("-7.88,110.34").locations if each.place.name == "Masjid Dua")
    assert (mosque.slug, mosque.place.latitude_deg, bool(mosque.prayer.iqamah)) == ("masjid-dua", -7.88, True)
