"""A project and an output folder that a release left behind open whole, and publish the same addresses."""

import json
import re
from functools import cache
from types import SimpleNamespace

import pytest

from tests.release import building, interface
from tests.release.comparing import lost
from tests.release.sparing import spared_work

EDITED = "site/tempat/kota-ambon/kiblat.html"
OWN = ("site/CNAME", "site/tempat/kota-ambon/foto.txt", EDITED)
RECORD, COPIES = "site_config.published.json", "site_config.issued"

since_1_1 = pytest.mark.parametrize(
    "release",
    [release for release in building.RELEASES if (release / "project" / RECORD).exists()],
    ids=lambda folder: folder.name,
    indirect=True,
)


@cache
def build_site(release, scratch):
    """Build the stored project over the release's edition of the year before, which had Kota Ambon."""
    project = building.open_project(release, scratch / "stored")
    output = building.unpack(release / "output.tar.xz", project / "build")
    earlier = {path.relative_to(output).as_posix() for path in output.glob("site/**/*.*")}
    for name in OWN:
        (output / name).write_text("milik kami")
    with spared_work():
        report, given = building.build(project / "site_config.yaml", pdf=False)
    return SimpleNamespace(
        project=project, report=report, given=given, output=output, site=output / "site", earlier=earlier
    )


@cache
def build_books(release, scratch):
    """Build every kind of PDF, with the stored record and issued copies renamed to go with `books.yaml`."""
    project = building.open_project(release, scratch / "books")
    for path in (*project.glob(RECORD), *project.glob(COPIES)):
        path.rename(project / path.name.replace("site_config", "books"))
    with spared_work():
        report, given = building.build(project / "books.yaml", pdf=True)
    return SimpleNamespace(copies=project / "books.issued", given=given, output=report.output)


@pytest.fixture
def built(release, tmp_path_factory):
    return build_site(release, tmp_path_factory.getbasetemp() / release.name)


@pytest.fixture
def books(release, tmp_path_factory):
    return build_books(release, tmp_path_factory.getbasetemp() / release.name)


def with_globals(given):
    return {name: variables + given["every template"] for name, variables in given.items()}


def test_every_address_is_still_published(promised, built):
    assert lost(promised["addresses"], building.addresses(built.output)) == []


def test_exports_keep_their_keys(promised, built):
    assert lost(promised["exports"], building.exports(built.site)) == []


def test_the_configuration_and_lists_mean_what_they_did(promised, built):
    assert lost(promised["settings"], building.settings(built.site)) == []


def test_pinned_certificates_state_the_same_figures(promised, built):
    assert lost(promised["verification pages"], building.verification_pages(built.site)) == []


def test_templates_are_still_read_and_given_the_same_variables(promised, built):
    assert lost(promised["given"], with_globals(built.given)) == []


def test_the_owners_template_prints_what_it_did(promised, built):
    assert lost(promised["owner's page"], building.owners_page(built.site)) == []


def test_the_owners_pages_and_styles_are_published(built):
    assert "Pengantar contoh dari pengurus." in building.page_text(built.site / "panduan/pengantar.html")
    assert "Hanya di situs." in building.page_text(built.site / "panduan/sejarah.html")
    assert any(b".milik-kami" in path.read_bytes() for path in built.site.rglob("*.css"))


def test_the_releases_stale_files_are_cleared(built):
    stale = {name for name in built.earlier if "/2026/" in name or "/kota-ambon/" in name} - {EDITED}
    assert stale
    # A page of a dropped year gives way to a redirect, and prayer times stay for as long as their year lasts.
    cleared = {name for name in stale if "/kota-ambon/" in name or not name.endswith(".html")}
    assert cleared <= set(built.report.removed)
    assert [name for name in cleared if (built.output / name).exists()] == []
    assert all(b"Almanak Contoh" in (built.output / name).read_bytes() for name in stale - cleared)


def test_the_releases_current_files_are_replaced(built):
    assert "Almanak Contoh" in (built.site / "tempat/kota-semarang/index.html").read_text(encoding="utf-8")


def test_the_owners_files_in_the_output_are_kept(built):
    assert [(built.output / name).read_text() for name in OWN] == ["milik kami"] * len(OWN)
    assert any("kiblat.html" in warning for warning in built.report.warnings)


def test_a_build_changes_no_stored_file_but_the_record(release, built):
    stored = building.contents(release / "project")
    assert {name for name in stored if (built.project / name).read_bytes() != stored[name]} <= {RECORD}


@since_1_1
def test_the_record_forgets_nothing(promised, built):
    assert lost(promised["record"], building.published_record(built.project)) == []


@since_1_1
def test_the_record_still_decides_the_addresses(built):
    places = built.site / "tempat"
    assert "Masjid Baru" in (places / "masjid-lama/index.html").read_text(encoding="utf-8")
    assert "../contoh/kiblat.html" in (places / "contoh-lama/kiblat.html").read_text(encoding="utf-8")
    assert "../2027/salat-01.html" in (places / "contoh/2025/salat-01.html").read_text(encoding="utf-8")


@since_1_1
def test_subscribed_calendars_go_on_from_the_recorded_revision(release, built):
    """A calendar passes over a changed event unless its SEQUENCE has risen."""
    stored = json.loads((release / "project" / RECORD).read_bytes())
    events = (built.site / "tempat/contoh/salat.ics").read_text(encoding="utf-8")
    lowest = min(map(int, re.findall(r"^SEQUENCE:(\d+)", events, re.M)))
    assert lowest > stored["revision"] + stored["places"]["contoh"]["revision"]


@since_1_1
def test_the_announcement_still_sets_the_calendar(promised, built):
    first_days = building.calendar(built.site)
    assert first_days["1448-10-01"] == ["2027-03-09"]  # The criterion alone gives the day after.
    assert lost(promised["calendar"], first_days) == []


@since_1_1
def test_only_the_lost_certificate_is_warned_of(built):
    """The register's rows still agree with their pins, and the pins with the record."""
    warnings = " ".join(built.report.warnings)
    assert set(re.findall(r"\d+/AK/\d+", warnings)) == {"005/AK/2025"}
    assert "register." not in warnings


@since_1_1
def test_the_withdrawn_certificate_gives_no_qibla_and_leads_to_its_replacement(built):
    page = built.site / "sertifikat/003-ak-2025.html"
    assert "°" not in building.page_text(page)
    assert '004-ak-2025.html"' in page.read_text(encoding="utf-8")


@since_1_1
def test_the_lost_certificates_sheets_are_put_back_from_the_issued_copies(release, built):
    copies = building.contents(release / "project" / COPIES, "005-*")
    assert len(copies) == 2
    assert building.contents(built.output / "certificates", "*.pdf") == copies


@since_1_1
def test_issuing_goes_on_from_the_stored_certificates(release, tmp_path, monkeypatch):
    monkeypatch.chdir(project := building.open_project(release, tmp_path / "project"))
    done = interface.run('issue --place "Kota Semarang" --measured 2026-12-01 --on 2026-12-01')
    assert (done.status, "007/AK/2026" in done.out) == (0, True), done.err
    stored = building.contents(release / "project", "*.yaml")
    lines = {name: data.splitlines() for name, data in stored.items()}
    assert lost(lines, {name: (project / name).read_bytes().splitlines() for name in stored}) == []


@pytest.mark.pdf
def test_every_pdf_is_still_published(promised, books):
    assert lost(promised["addresses with PDFs"], building.addresses(books.output)) == []


@pytest.mark.pdf
def test_print_templates_are_still_read_and_given_the_same_variables(promised, books):
    assert lost(promised["given with PDFs"], with_globals(books.given)) == []


@pytest.mark.pdf
def test_pinned_certificates_print_the_same_figures(promised, books):
    assert lost(promised["certificates"], building.certificate_sheets(books.output / "certificates")) == []


@pytest.mark.pdf
@since_1_1
def test_the_withdrawn_certificate_is_not_printed(books):
    assert list(books.output.rglob("003-ak-2025.pdf")) == []


@pytest.mark.pdf
@since_1_1
def test_the_issued_copies_stay_as_issued(release, books):
    """An upgrade neither replaces a copy nor puts another beside it."""
    stored = release / "project" / COPIES
    assert building.contents(books.copies, "*.pdf") == building.contents(stored, "*.pdf")
