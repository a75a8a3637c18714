"""An owner comes back to a published almanac, and meets neither its file nor a command."""

import re

from almanak.config.published import published_path, published_text
from almanak.editor import work
from almanak.editor.language import recall_language
from almanak.editor.last_build import LastBuild, write_last_build
from almanak.messages import _, set_language
from almanak.today import today
from tests.editor.owner import SMALL
from tests.editor.test_certificates import draft

MOSQUE = "  - {name: Masjid Contoh, coordinates: '-7.022, 110.389'}\n"


def remember(owner):
    published_path(owner.path).write_text(published_text(owner.config.published), "utf-8")


def leave_a_build(owner):
    """Leave what a build from the page does, without its cost."""
    remember(owner)
    (owner.folder / "build").mkdir()
    (owner.folder / "build" / work.ZIP).write_bytes(b"the site")
    warnings = (_("the disk is full"),)
    build = LastBuild(owner.desk.project.edition(), 2, 300, 0, 0, warnings)
    write_last_build(owner.folder / "build" / work.LAST_BUILD, build)


def test_the_last_builds_download_and_warnings_outlast_the_editor(owner_of):
    leave_a_build(owner_of())
    owner = owner_of(None)
    page = owner.open("/publish")
    assert "The almanac is built." in page.text
    assert "The disk is full" in page.text
    address = next(address for text, address in page.links.items() if text.startswith("Download the site"))
    with owner.request(address) as response:
        assert response.data == b"the site"
    (owner.folder / "build" / work.LAST_BUILD).write_text("{")
    assert owner.open("/publish").form("Build the almanac")


def test_a_removal_is_told_before_the_next_build_and_in_the_pages_terms(owner_of):
    owner = owner_of(SMALL + MOSQUE)
    leave_a_build(owner)
    owner.open("/places/at/masjid-contoh").press("Remove this place")
    text = owner.open("/publish").text
    assert "has changed since it was built" in text
    assert '"Masjid Contoh" is no longer listed' in text
    assert not re.search("--strict|slug:", text)


def test_the_warning_of_moved_qr_codes_is_cleared_on_the_page(owner_of):
    owner = owner_of(SMALL + "base_url: https://old.example/\n")
    draft(owner).press("Issue")
    remember(owner)
    assert "Earlier addresses" not in owner.open("/almanac").text
    page = owner.open("/almanac").press("Save", {"base_url": "https://new.example/"})
    assert "tick it under “Earlier addresses”" in page.text
    page = page.press("Save", {"former_base_url": ["https://old.example/"]})
    assert owner.config.warnings == ()
    page.press("Save", {"former_base_url": []})
    assert len(owner.config.warnings) == 1


def test_the_chosen_language_is_remembered(owner_of):
    owner = owner_of(f"years: {today().year - 1}\nlocations: [Kota Semarang]\n")
    try:
        page = owner.open("/publish").press("Bahasa Indonesia")
        assert "Semua tahunnya sudah lewat" in page.text
        set_language(None)
        recall_language(owner.desk.project)
        assert "Every year is past" in owner.open("/publish").press("English").text
    finally:
        set_language(None)
