"""Builds under Windows' rules for read-only and open files, played on any system.

DeleteFile, RemoveDirectory and a MoveFileEx that replaces all refuse what is marked read-only. A file that is
open without sharing cannot be opened, removed or replaced, and no folder above it can be moved.
"""

import errno
import io
import os
import stat
from collections import Counter
from pathlib import Path

import pytest

from almanak.engine.output import swap
from almanak.errors import AlmanakError
from tests.engine.projects import MEDAN, SEMARANG, configure, published, write

pytestmark = pytest.mark.usefixtures("toy_plan")


class Windows:
    def __init__(self, monkeypatch, folder):
        self.folder = folder
        self.is_held = lambda operation, path: False
        monkeypatch.setattr(swap, "_exchange", lambda *_: False)
        for name, changed in (("unlink", 0), ("rmdir", 0), ("rename", 1), ("replace", 1)):
            monkeypatch.setattr(os, name, self._ruled(name, getattr(os, name), changed))
        really_open = io.open

        def ruled_open(file, mode="r", *arguments, **options):
            if not isinstance(file, int):
                self._check("open", file, None if "r" in mode else file)
            return really_open(file, mode, *arguments, **options)

        monkeypatch.setattr(io, "open", ruled_open)
        monkeypatch.setattr("builtins.open", ruled_open)

    def _ruled(self, name, real, changed):
        def ruled(*paths, **options):
            self._check(name, paths[0], paths[changed])
            return real(*paths, **options)

        return ruled

    def _check(self, operation, path, changed):
        if Path(path).is_relative_to(self.folder) and Path(path).exists():
            marked = changed and Path(changed).exists() and not Path(changed).stat().st_mode & stat.S_IWUSR
            if marked or self.is_held(operation, Path(path).relative_to(self.folder).as_posix()):
                raise PermissionError(errno.EACCES, "Access is denied", str(path))


@pytest.fixture
def windows(monkeypatch, tmp_path):
    return Windows(monkeypatch, tmp_path / "build")


def mark_read_only(folder):
    for path in folder.rglob("*"):
        path.chmod(path.stat().st_mode & ~0o222)


def left_over(output):
    kept = {"lock", "manifest.jsonl", "record", "site_config.published.json"}
    return {path.name for path in (output / ".almanak").iterdir()} - kept


@pytest.mark.parametrize("linked", [False, True], ids=["swapped", "one file at a time"])
def test_an_output_that_onedrive_keeps_marking_read_only_is_rebuilt(
    tmp_path, build, clean, windows, monkeypatch, linked
):
    monkeypatch.setattr(swap, "_is_elsewhere", lambda folder: linked and folder.exists())
    output = build(configure(tmp_path, years="2028")).output
    write(output / "site/CNAME", "example.org")
    for title in ("Second", "Third"):
        mark_read_only(output)
        config = configure(tmp_path, title=title)
        expected = clean(config) | {"site/CNAME": b"example.org"}
        assert published(build(config).output) == expected
        assert left_over(output) == set()
        assert (output / "site/tempat/kota-semarang").stat().st_mode & stat.S_IWUSR


def test_a_virus_scanner_that_holds_everything_for_a_moment_stops_no_build(tmp_path, build, clean, windows):
    tries = Counter()

    def briefly(operation, path):
        tries[operation, path] += 1
        return tries[operation, path] <= 3

    output = build(configure(tmp_path, years="2028")).output
    for title in ("Second", "Third"):
        config = configure(tmp_path, title=title)
        expected = clean(config)
        tries.clear()
        windows.is_held = briefly
        assert build(config).warnings == ()
        windows.is_held = lambda *_: False
        assert published(output) == expected


@pytest.mark.parametrize("exchange", [False, True])
def test_an_old_edition_that_cannot_be_cleared_blocks_no_build_and_goes_later(
    tmp_path, build, clean, windows, monkeypatch, exchange
):
    def exchanged(staged, live):
        for source, target in ((live, tmp_path / "x"), (staged, live), (tmp_path / "x", staged)):
            source.rename(target)
        return True

    if exchange:
        monkeypatch.setattr(swap, "_exchange", exchanged)
    output = build(configure(tmp_path, years="2028")).output
    windows.is_held = lambda operation, path: operation == "unlink" and path.startswith(".almanak/")
    for title in ("Second", "Second", "Third", "Fourth"):
        config = configure(tmp_path, title=title)
        expected = clean(config)
        assert published(build(config).output) == expected
        assert left_over(output)
    windows.is_held = lambda *_: False
    assert build(config).jobs_run == 0
    assert left_over(output) == set()


def test_a_book_left_open_stops_the_build_with_the_remedy_and_changes_nothing(
    tmp_path, build, clean, windows
):
    output = build(configure(tmp_path)).output
    before = published(output)
    config = configure(tmp_path, [SEMARANG, MEDAN], title="New")
    windows.is_held = lambda operation, path: (operation, path) == ("rename", "site")
    with pytest.raises(AlmanakError, match="close any program that has it open"):
        build(config)
    assert published(output) == before
    windows.is_held = lambda *_: False
    assert build(config).jobs_run == 0
