"""The site's ZIP file, and GitHub Pages' limit."""

from zipfile import ZipFile

import pytest

from tests.engine.projects import configure, tree, write

pytestmark = pytest.mark.usefixtures("toy_plan")


def test_the_zip_unpacks_to_the_site_and_holds_nothing_private(tmp_path, almanak):
    options = ("build", "-c", configure(tmp_path), "--no-pdf", "--jobs", 1)
    almanak(*options)
    site = tmp_path / "build/site"
    write(site / ".htaccess", "ErrorDocument 404 /404.html")
    public = tree(site)
    write(site / ".git/config", "secret")
    (site / "index.html").chmod(0o666)
    run = almanak(*options, "--zip", tmp_path / "new/situs.zip")
    assert run.status == 0
    assert "situs.zip" in run.out
    with ZipFile(tmp_path / "new/situs.zip") as archive:
        archive.extractall(tmp_path / "host")
        assert {entry.external_attr >> 16 & 0o777 for entry in archive.infolist()} == {0o644}
    assert tree(tmp_path / "host") == public
    assert [path.name for path in (tmp_path / "new").iterdir()] == ["situs.zip"]


@pytest.mark.parametrize(
    "options", [["site_config.yaml"], ["build/site/situs.zip"], ["situs.zip", "--only", "Kota Semarang"]]
)
def test_a_zip_that_would_do_harm_is_refused_before_anything_is_built(
    tmp_path, almanak, monkeypatch, options
):
    monkeypatch.chdir(configure(tmp_path).parent)
    before = tree(tmp_path)
    run = almanak("build", "--no-pdf", "--zip", *options)
    assert (run.status, tree(tmp_path)) == (2, before)
    assert "--zip" in run.err


def test_a_site_too_large_for_github_pages_warns_only_if_it_has_the_workflow(tmp_path, build, monkeypatch):
    config = configure(tmp_path)
    site_bytes = sum(len(data or b"") for data in tree(build(config).output / "site").values())
    monkeypatch.setattr("almanak.engine.hosting.PAGES_LIMIT_BYTES", site_bytes - 1)
    assert build(config).warnings == ()
    write(tmp_path / ".github/workflows/almanak.yml", "")
    (warning,) = build(config).warnings
    assert "GitHub Pages takes at most 1 GB" in warning
    monkeypatch.setattr("almanak.engine.hosting.PAGES_LIMIT_BYTES", site_bytes)
    assert build(config).warnings == ()
