"""The Publish screen tells, before any build, of what the build would lack: PDFs, or rows of a list."""

from types import SimpleNamespace

import pytest

from almanak.editor import pdf_check
from tests.editor.owner import SMALL
from tests.editor.test_returning import leave_a_build

OFFER = "Build the site without any PDF"


@pytest.fixture
def builds(monkeypatch):
    """Notes whether each build that is started would make PDFs."""
    started = []
    monkeypatch.setattr(pdf_check, "_checks", {})
    monkeypatch.setattr("almanak.editor.screens.publish.Task", lambda work, path, pdf, _: started.append(pdf))
    return started


def finding(monkeypatch, **state):
    monkeypatch.setattr(pdf_check, "Task", lambda *arguments: SimpleNamespace(**state))


def test_without_an_engine_the_site_alone_is_offered_at_once(owner_of, builds, monkeypatch, tmp_path):
    monkeypatch.setenv("ALMANAK_CHROMIUM", str(tmp_path / "nothing"))
    monkeypatch.setattr(pdf_check, "_WAIT_S", 120)
    owner = owner_of(SMALL + "print: {engine: browser}\n")
    page = owner.open("/publish")
    assert "This computer cannot make PDFs yet." in page.text
    assert "did not start" in page.text
    assert "--no-pdf" not in page.text
    page.press(OFFER)
    leave_a_build(owner)
    page = owner.open("/publish").press(OFFER)

    finding(monkeypatch, running=False, failure="")  # The owner has installed a browser.
    assert OFFER not in page.press("Build again").text
    assert builds == [False, False, True]


def test_a_slow_search_does_not_hold_the_page_up(owner, builds, monkeypatch):
    finding(monkeypatch, running=True, failure="")
    monkeypatch.setattr(pdf_check, "_WAIT_S", 0)
    page = owner.open("/publish")
    assert "not yet known" in page.text
    assert page.form(OFFER)
    assert page.form("Build the almanac")


def test_rows_that_are_left_out_are_counted_before_and_after_a_build(owner_of, builds, monkeypatch):
    finding(monkeypatch, running=False, failure="")
    owner = owner_of(SMALL + "  - {file: masjid.csv, skip_bad_rows: true}\n")
    (owner.folder / "masjid.csv").write_text("Nama,Lintang,Bujur\nSatu,-6.9838,110.4453\nDua,x,110.4\n")
    before = owner.open("/publish")
    leave_a_build(owner)
    for page in (before, owner.open("/publish")):
        assert "1 row of masjid.csv has a mistake, and is left out." in page.text
        assert "Row 3" in page.follow("List of places").text


def test_the_coming_ramadans_imsakiyah_is_first_for_full_and_brief(owner_of, builds, monkeypatch, today_is):
    finding(monkeypatch, running=False, failure="")
    owner = owner_of("years: [2026, 2027]\nlocations: [Kota Semarang, {name: Kota Tegal, pages: brief}]\n")
    leave_a_build(owner)
    for day, years in (("2026-03-10", (1447, 1448)), ("2026-03-25", (1448, 1447))):
        today_is(day)
        listed = [each for each in owner.open("/publish").links if each.startswith("Imsakiyah")]
        assert listed == [f"Imsakiyah {y} H, Kota {town}" for town in ("Semarang", "Tegal") for y in years]


@pytest.mark.parametrize(
    ("entries", "count", "left_full"),
    [
        ("  - districts: Jawa Timur\n", 666, 1),
        ("".join(f"  - districts: '33.{number:02}'\n" for number in range(1, 30)), None, 0),
    ],
    ids=["a long list", "many short ones"],
)
def test_a_large_site_is_advised_to_be_brief_and_made_so_there(
    owner_of, builds, monkeypatch, almanak, entries, count, left_full
):
    finding(monkeypatch, running=False, failure="")
    owner = owner_of(SMALL.replace("2027", "[2027, 2028]") + entries)
    checked = almanak("check", "-c", owner.path, "--strict")
    assert checked.status == 0
    assert "`pages: brief`" in checked.out
    leave_a_build(owner)
    page = owner.open("/publish")
    assert "keeps small pages at its old addresses" in page.text
    assert "pages:" not in page.text
    page = page.press(f"Make {count or len(owner.config.locations)} places brief")
    assert "too large" not in page.text
    assert "The next build makes about" in page.text
    assert sum(not each.brief for each in owner.config.locations) == left_full
    if count:
        owner.open("/places").press("Make full")
        assert not any(each.brief for each in owner.config.locations)
