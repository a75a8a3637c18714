"""A project and an output folder that a release left behind open whole, and publish the same addresses."""

from types import SimpleNamespace

import pytest

from tests.release import building
from tests.release.comparing import lost

EDITED = "site/tempat/kota-ambon/kiblat.html"
OWN = ("site/CNAME", "site/tempat/kota-ambon/foto.txt", EDITED)


@pytest.fixture(scope="module")
def built(release, tmp_path_factory):
    """The stored project, built over the release's edition of the year before, which had Kota Ambon."""
    project = building.open_project(release, tmp_path_factory.mktemp("stored") / "project")
    output = building.unpack(release / "output.tar.xz", project / "build")
    earlier = {path.relative_to(output).as_posix() for path in output.glob("site/**/*.*")}
    for name in OWN:
        (output / name).write_text("milik kami")
    report, given = building.build(project / "site_config.yaml", pdf=False)
    return SimpleNamespace(report=report, given=given, output=output, site=output / "site", earlier=earlier)


@pytest.fixture(scope="module")
def books(release, tmp_path_factory):
    project = building.open_project(release, tmp_path_factory.mktemp("books") / "project")
    report, given = building.build_books(project)
    return SimpleNamespace(report=report, given=given, output=report.output)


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


@pytest.mark.pdf
def test_every_pdf_is_still_published(promised, books):
    assert lost(promised["addresses with PDFs"], building.addresses(books.output)) == []


@pytest.mark.pdf
def test_print_templates_are_still_read_and_given_the_same_variables(promised, books):
    assert lost(promised["given with PDFs"], with_globals(books.given)) == []


@pytest.mark.pdf
def test_pinned_certificates_print_the_same_figures(promised, books):
    assert lost(promised["certificates"], building.certificate_sheets(books.output)) == []
