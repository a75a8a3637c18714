"""A build changes and removes only what a build wrote."""

import errno
import os
import shutil
import stat

import pytest

from almanak.engine.output import trees
from almanak.engine.output.stage import StagingFolder
from almanak.errors import AlmanakError, InputError
from almanak.publish.jobs import Outcome, job
from tests.engine import plans
from tests.engine.projects import BANDUNG, SEMARANG, configure, published, tree, write

pytestmark = pytest.mark.usefixtures("toy_plan")
posix = pytest.mark.skipif(os.name != "posix", reason="needs symbolic links and modes")


def test_cname_git_and_other_files_survive_even_inside_a_dropped_folder(tmp_path, build, clean):
    output = build(configure(tmp_path, years="[2026, 2027]")).output
    theirs = [
        "site/CNAME",
        "site/.git/HEAD",
        "site/tempat/kota-bandung/2026/foto.jpg",
        "certificates/scan.pdf",
        "notes",
    ]
    for path in theirs:
        write(output / path, path)
    (output / "site/.git/refs/tags").mkdir(parents=True)
    (output / "site/.git/HEAD").chmod(stat.S_IREAD)

    config = configure(tmp_path, [SEMARANG], title="New")
    report = build(config)

    assert report.removed == (
        "site/tempat/kota-bandung/2026/page.html",
        "site/tempat/kota-bandung/2027/page.html",
        "site/tempat/kota-bandung/index.html",
        "site/tempat/kota-semarang/2026/page.html",
    )
    assert [(output / path).read_text() for path in theirs] == theirs
    assert (output / "site/.git/refs/tags").is_dir()
    assert clean(config).items() <= published(output).items()
    assert not (output / "site/tempat/kota-semarang/2026").exists()


def test_a_file_saved_while_the_folders_are_swapped_survives(tmp_path, build, monkeypatch):
    output = build(configure(tmp_path)).output
    carry_over = trees.carry_over

    def and_then_save(published, staged, folder, dropped):
        wanted = carry_over(published, staged, folder, dropped)
        if folder == "site":
            write(output / "site/late/CNAME", "example.org")
        return wanted

    monkeypatch.setattr(trees, "carry_over", and_then_save)
    build(configure(tmp_path, title="New"))
    assert (output / "site/late/CNAME").read_text() == "example.org"


def test_a_dropped_page_that_was_edited_is_kept_with_a_warning(tmp_path, build):
    page = build(configure(tmp_path)).output / "site/tempat/kota-bandung/index.html"
    page.write_text("We have moved")
    report = build(configure(tmp_path, [SEMARANG]))
    assert page.read_text() == "We have moved"
    assert report.removed == ("site/tempat/kota-bandung/2027/page.html",)
    assert "kept because it was edited" in report.warnings[-1]


@pytest.mark.parametrize("path", ["site/index.html", "site/tempat", "site/404.html/inside"])
def test_somebody_elses_file_in_the_way_stops_every_build(tmp_path, build, path):
    write(tmp_path / "build" / path, "mine")
    before = published(tmp_path / "build")
    for _ in range(2):
        with pytest.raises(InputError, match="no earlier build wrote"):
            build(configure(tmp_path))
        assert published(tmp_path / "build") == before


@pytest.mark.parametrize("manifest", [None, "", "[]", '{"format": 1}\n{"check":"0","job":[]}', "\0" * 99])
def test_an_almanac_whose_manifest_is_lost_or_damaged_is_built_over(tmp_path, build, clean, manifest):
    output = build(configure(tmp_path)).output
    shutil.rmtree(output / ".almanak")
    if manifest is not None:
        write(output / ".almanak/manifest.jsonl", manifest)
    config = configure(tmp_path, title="New")
    assert published(build(config).output) == clean(config)


def test_a_newer_versions_output_is_left_alone(tmp_path, build):
    write(tmp_path / "build/.almanak/manifest.jsonl", '{"format": 2}\n')
    with pytest.raises(AlmanakError, match="newer Almanak Falak"):
        build(configure(tmp_path))
    assert published(tmp_path / "build") == {}


@pytest.mark.parametrize("output", [".", "..", "templates", "content/id/out", "lists"])
def test_an_output_folder_that_holds_sources_is_refused(tmp_path, build, output):
    project = tmp_path / "project"
    write(project / "lists/masjid.csv", "name,latitude,longitude\nMasjid,-7,110\n")
    config = configure(project, ["file: lists/masjid.csv"])
    before = tree(tmp_path)
    with pytest.raises(InputError, match="a source"):
        build(config, project / output)
    assert tree(tmp_path) == before


def test_an_output_that_is_a_file_is_refused(tmp_path, build):
    with pytest.raises(InputError, match="is not a folder"):
        build(configure(tmp_path), write(tmp_path / "out", "mine"))


@posix
def test_links_are_kept_and_never_followed_and_folders_keep_their_mode(tmp_path, build):
    output = build(configure(tmp_path)).output
    photo = write(tmp_path / "photos/1.jpg", "photo")
    (output / "site/photos").symlink_to(photo.parent)
    (output / "site/index.html").unlink()
    (output / "site/index.html").symlink_to(photo)
    (output / "site").chmod(0o750)
    build(configure(tmp_path, title="New"))
    assert (output / "site/photos").readlink() == photo.parent
    assert tree(photo.parent) == {"1.jpg": b"photo"}
    assert stat.S_IMODE((output / "site").stat().st_mode) == 0o750


@posix
def test_a_site_linked_to_the_web_servers_folder_stays_linked(tmp_path, build, clean):
    served = write(tmp_path / "www/CNAME", "example.org").parent
    (tmp_path / "build").mkdir()
    (tmp_path / "build/site").symlink_to(served)
    build(configure(tmp_path))
    config = configure(tmp_path, [BANDUNG], title="New")
    build(config)
    assert (tmp_path / "build/site").is_symlink()
    expected = {path[5:]: data for path, data in clean(config).items() if path.startswith("site/")}
    assert tree(served) == expected | {"CNAME": b"example.org"}


def test_a_site_with_another_disk_mounted_in_it_is_not_moved(tmp_path, build, clean, monkeypatch):
    output = build(configure(tmp_path)).output
    photo = write(output / "site/photos/1.jpg", "photo")
    inode, link = photo.stat().st_ino, os.link

    def within_a_disk(source, target):
        if photo.samefile(source):
            raise OSError(errno.EXDEV, "Invalid cross-device link")
        link(source, target)

    monkeypatch.setattr(os, "link", within_a_disk)
    config = configure(tmp_path, [SEMARANG], title="New")
    assert published(build(config).output) == clean(config) | {
        "site/photos": None,
        "site/photos/1.jpg": b"photo",
    }
    assert photo.stat().st_ino == inode


def test_a_disk_without_hard_links_works(tmp_path, build, clean, monkeypatch):
    def refuse(*_):
        raise PermissionError

    monkeypatch.setattr(os, "link", refuse)
    build(configure(tmp_path, [SEMARANG]))
    config = configure(tmp_path)
    assert published(build(config).output) == clean(config)


@pytest.mark.parametrize(
    "path",
    [
        "site/../x",
        "/site/x",
        "site//x",
        "x",
        "site/a\\b",
        "site/C:x",
        "site/CON.html",
        "site/a\nb",
        "site/a.",
    ],
)
def test_no_job_can_write_outside_the_output_or_a_name_that_windows_forbids(tmp_path, path):
    with pytest.raises(ValueError, match="not a safe path"):
        StagingFolder(tmp_path / "stage", tmp_path).put("job", "key", Outcome({path: b""}, ()))
    assert tree(tmp_path) == {}


@pytest.mark.parametrize("built_before", [False, True])
def test_two_jobs_cannot_write_one_file(tmp_path, build, monkeypatch, built_before):
    if built_before:
        build(configure(tmp_path))
    twin = job("twin", plans.toy_certificate)
    monkeypatch.setattr("almanak.publish.plan.plan", lambda *given: [*plans.toy(*given), twin])
    with pytest.raises(ValueError, match=r"two jobs.*certificates/1\.pdf"):
        build(configure(tmp_path, [SEMARANG]))


def test_a_build_without_pdfs_leaves_certificates_for_the_next_full_build_to_update(
    tmp_path, build, monkeypatch
):
    def plan(config, inputs):
        wanted = inputs.pdf and config.site.title != "None"
        return [each for each in plans.toy(config, inputs) if wanted or each.name != "certificate"]

    monkeypatch.setattr("almanak.publish.plan.plan", plan)
    monkeypatch.setattr("almanak.render.pdf.engines.require_pango", lambda: None)
    certificate = build(configure(tmp_path), pdf=True).output / "certificates/1.pdf"
    for title in ("Old", "New", "New"):
        assert build(configure(tmp_path, title=title)).removed == ()
        assert certificate.read_text() == "Old"
    build(configure(tmp_path, title="New"), pdf=True)
    assert certificate.read_text() == "New"
    build(configure(tmp_path))
    assert build(configure(tmp_path, title="None"), pdf=True).removed == ("certificates/1.pdf",)


def test_a_proof_of_one_place_leaves_the_published_output_as_it_was(tmp_path, build):
    output = build(configure(tmp_path)).output
    before = published(output)
    config = configure(tmp_path, title="New")
    for name in ("Kota Bandung", "bandung", "32.73", "kota-bandung", "kodya bandung"):
        proof = build(config, only=name).output
        assert proof == output / "proof"
        assert [path.name for path in (proof / "site/tempat").iterdir()] == ["kota-bandung"]
    assert published(output) == before
    with pytest.raises(InputError, match=r'--only: .* Did you mean "Kota Semarang"'):
        build(config, only="Semarng")
