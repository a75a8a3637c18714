"""After any change, a rebuild gives the bytes of a clean build, and makes no more than it must."""

import os
import re
import shutil
import tomllib
from dataclasses import fields, is_dataclass
from datetime import date
from enum import Enum
from importlib import metadata
from pathlib import Path

import pytest
from packaging.requirements import Requirement
from PIL import Image

import almanak
from almanak.config.load import load_config
from almanak.engine import fingerprint
from almanak.overrides.folders import package_root
from almanak.render.inputs import Inputs
from tests.engine import plans
from tests.engine.projects import (
    BANDUNG,
    MEDAN,
    ROOT,
    SEMARANG,
    configure,
    environment,
    finish,
    published,
    start,
    write,
)  # fmt: skip


def edit(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new), encoding="utf-8")


def test_each_change_in_the_project_gives_what_a_clean_build_gives(tmp_path, build, clean, monkeypatch):
    monkeypatch.setattr("almanak.publish.plan.plan", plans.short)
    mosque = "{name: Masjid, latitude: -7.1, longitude: 110.4, timezone: WIB, prayer: {method: kemenag}}"
    config = configure(tmp_path, [mosque], more="publisher: {name: Lajnah, logo: logo.png}")
    Image.new("RGB", (64, 64), "red").save(tmp_path / "logo.png")
    base = (package_root() / "templates/site/base.html").read_text(encoding="utf-8")
    override = tmp_path / "templates/site/base.html"
    changes = {
        "a site's setting": lambda: edit(config, "Old", "New"),
        "a place's setting": lambda: edit(config, "kemenag", "muhammadiyah"),
        "a place's position": lambda: edit(config, "-7.1", "-7.100001"),
        "a template": lambda: write(override, base.replace("<main", "<hr><main")),
        "content": lambda: write(tmp_path / "content/id/words/front.yaml", "not_found: Tiada\n"),
        "the logo": lambda: Image.new("RGB", (64, 64), "blue").save(tmp_path / "logo.png"),
    }
    before = published(build(config).output)
    for name, change in changes.items():
        change()
        after = published(build(config).output)
        assert after != before, name
        assert after == clean(config), name
        before = after


def test_a_change_to_the_code_or_its_data_gives_what_a_clean_build_gives(tmp_path):
    code = tmp_path / "installed/almanak"
    shutil.copytree(Path(almanak.__file__).parent, code)
    for name in ("templates", "content"):
        shutil.copytree(package_root() / name, code / name, dirs_exist_ok=True)
    config = configure(tmp_path / "project", [SEMARANG])

    def built(output):
        arguments = ("build", "-c", config, "-o", tmp_path / output, "--no-pdf", "--jobs", 1)
        finish(start("toy", *arguments, env=environment(code.parent)))
        return published(tmp_path / output)

    before = built("out")
    edit(code / "render/press.py", "(data.encode(),", "(data.upper().encode(),")
    assert before != built("out") == built("clean")


@pytest.mark.parametrize("path", ["code/a.py", "code/data/a.csv", "templates/a.html", "content/id/a.md"])
def test_every_packaged_file_is_part_of_the_key(tmp_path, monkeypatch, path):
    monkeypatch.setattr(almanak, "__file__", str(tmp_path / "code/__init__.py"))
    monkeypatch.setattr(fingerprint, "package_root", lambda: tmp_path)
    write(tmp_path / path, "1")
    before = fingerprint.installation()
    write(tmp_path / path, "2")
    assert fingerprint.installation() != before


@pytest.mark.parametrize("library", ["tzdata", "skyfield-data"])
def test_a_new_edition_of_a_librarys_data_makes_everything_again(tmp_path, build, monkeypatch, library):
    monkeypatch.setattr("almanak.publish.plan.plan", plans.toy)
    config = configure(tmp_path)
    build(config)
    version = metadata.version
    monkeypatch.setattr(metadata, "version", lambda name: "2099.1" if name == library else version(name))
    assert build(config).jobs_skipped == 0


def test_every_dependency_is_part_of_the_key_or_cannot_reach_a_job():
    declared = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]["dependencies"]
    unseen = {Requirement(line).name.lower() for line in declared} - set(fingerprint.LIBRARIES)
    # Playwright only carries messages to the browser, whose own version is in the key of each PDF.
    assert unseen <= {
        "click", "defusedxml", "filelock", "flask", "lazy-loader", "playwright", "psutil", "pydantic",
        "rich", "waitress",
    }  # fmt: skip


# Left out of the keys, so that adding a line to a file does not make everything below it again.
WHERE_IT_WAS_WRITTEN = {("Location", "origin"), ("Location", "group_origin"), ("Certificate", "home")}


def test_no_job_reads_where_a_place_or_certificate_was_written():
    reads = re.compile(r"(location|certificate|each)\.(origin|group_origin|home)\b")
    folders = [
        ROOT / "templates",
        *(ROOT / "generator/almanak" / name for name in ("publish", "render", "wording")),
    ]
    sources = [
        path for folder in folders for path in folder.rglob("*") if path.suffix in (".py", ".html", ".svg")
    ]
    assert sources
    assert [path for path in sources if reads.search(path.read_text(encoding="utf-8"))] == []


def test_every_real_jobs_arguments_are_spelt_out_in_full_by_repr():
    """A job's key is made from it, so whatever it hid could change unnoticed."""

    def check(value):
        if is_dataclass(value):
            assert value.__dataclass_params__.repr, type(value)
            for field in fields(value):
                if (type(value).__name__, field.name) not in WHERE_IT_WAS_WRITTEN:
                    assert field.repr, field
                    check(getattr(value, field.name))
        elif isinstance(value, dict):
            check(list(value.items()))
        elif isinstance(value, tuple | list):
            for item in value:
                check(item)
        else:
            assert isinstance(value, str | bytes | int | float | date | range | Enum | Path | None), type(
                value
            )

    config = load_config(ROOT / "site_config.yaml")
    check(config)
    inputs = Inputs(config.site)
    check([each.arguments for each in plans.whole(config, inputs)])


@pytest.mark.usefixtures("toy_plan")
def test_only_a_changed_places_job_is_run_and_unchanged_files_keep_their_dates(tmp_path, build, clean):
    config = configure(tmp_path)
    page = build(config).output / "site/tempat/kota-semarang/index.html"
    written_ns = page.stat().st_mtime_ns
    assert build(config).jobs_run == 0
    assert build(configure(tmp_path, [SEMARANG, BANDUNG, MEDAN])).jobs_run == 1
    assert build(configure(tmp_path, title="New")).jobs_skipped == 0
    assert page.stat().st_mtime_ns == written_ns
    assert published(tmp_path / "build") == clean(config)


def overwrite_in_disguise(path):
    status = path.stat()
    path.write_bytes(b"x" * status.st_size)
    if os.name == "posix":  # Elsewhere nothing but the date tells of it.
        os.utime(path, ns=(status.st_atime_ns, status.st_mtime_ns))


@pytest.mark.usefixtures("toy_plan")
@pytest.mark.parametrize(
    "damage",
    [
        Path.unlink,
        lambda path: path.write_text(""),
        overwrite_in_disguise,
        lambda path: shutil.rmtree(path.parent),
    ],
)
def test_a_missing_or_damaged_file_is_made_again(tmp_path, build, damage):
    config = configure(tmp_path)
    output = build(config).output
    before = published(output)
    damage(output / "site/tempat/kota-bandung/index.html")
    assert build(config).jobs_run == 1
    assert published(output) == before
