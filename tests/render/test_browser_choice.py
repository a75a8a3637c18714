"""Which browser makes the PDFs: one that hangs, exits or misprints gives way to the next."""

import os
import platform
import sys
from pathlib import Path

import psutil
import pytest

from almanak.errors import AlmanakError
from almanak.render.pdf import browser, candidates, chromium, specimen
from almanak.render.pdf.chromium import Program
from almanak.render.pdf.engines import choose_engine, close_browser
from tests.conftest import need_engine
from tests.engine.projects import write

scripted = pytest.mark.skipif(os.name == "nt", reason="the stand-ins for browsers are shell scripts")


@pytest.fixture
def real():
    """Gives a browser that works."""
    need_engine("browser")
    name = choose_engine("browser").name
    return next(each for each in candidates._installed() if name.startswith(each.name))


@pytest.fixture
def install(tmp_path, monkeypatch):
    """Gives a function that makes these the only browsers, with nothing known of them."""

    def only(*programs):
        close_browser()
        for name in ("XDG_CACHE_HOME", "LOCALAPPDATA"):
            monkeypatch.setenv(name, str(tmp_path / "cache"))
        monkeypatch.delenv("ALMANAK_CHROMIUM", raising=False)
        monkeypatch.setattr(candidates, "_installed", lambda: list(programs))

    monkeypatch.setattr(chromium.shared_browser(), "_program", chromium.shared_browser()._program)
    yield only
    close_browser()


def stand_in(folder, name, script):
    path = write(folder / name, f"#!/bin/sh\n{script}\n")
    path.chmod(0o755)
    return Program(name, str(path))


@scripted
@pytest.mark.pdf
def test_a_browser_that_hangs_gives_way_and_workers_do_not_try_it(real, install, tmp_path, monkeypatch):
    hangs = stand_in(tmp_path, "Hanging", f"echo $$ >> '{tmp_path}/started'; exec sleep 600")
    install(hangs, real)
    monkeypatch.setattr(candidates, "_HURRIED_S", 1)
    engine = choose_engine("browser", (told := []).append)
    assert engine.name.startswith(real.name)
    assert told == [f"Hanging cannot be used: it gave no answer in 1 s. Trying {real.name} instead."]
    close_browser()
    monkeypatch.setattr(specimen, "_print", None)  # Its verdict is remembered.
    assert candidates.start_browser(chosen=engine.name) == engine.name
    (process_id,) = map(int, (tmp_path / "started").read_text().split())
    assert not psutil.pid_exists(process_id) or psutil.Process(process_id).status() == psutil.STATUS_ZOMBIE


@scripted
def test_a_browser_that_exits_gives_way_and_its_last_words_are_told(install, tmp_path):
    blocked = stand_in(
        tmp_path, "Edge", "echo 'Headless mode is disallowed by the system admin.' >&2; exit 1"
    )
    install(blocked, stand_in(tmp_path, "Chrome", "exit 21"))
    with pytest.raises(AlmanakError) as refusal:
        choose_engine("browser")
    assert str(refusal.value).splitlines()[1:3] == [
        "Edge cannot be used: it did not start (Headless mode is disallowed by the system admin).",
        "Chrome cannot be used: it did not start (exitCode=21).",
    ]


@pytest.mark.pdf
def test_a_browser_that_misprints_is_refused_and_that_is_remembered(real, install, monkeypatch):
    install(real)
    # Like Chromium before version 130, it repeats no padding.
    monkeypatch.setattr(browser, "_OWN_CSS", browser._OWN_CSS.replace("break: clone", "break: slice"))
    for _build in range(2):
        with pytest.raises(AlmanakError, match=r"\d printed a test document with text lost .* Update it\."):
            choose_engine("browser")
        assert not chromium.shared_browser().process_id
        monkeypatch.setattr(specimen, "_print", None)


@pytest.mark.pdf
@pytest.mark.parametrize(
    ("verdict", "spoil"),
    [
        ("words", lambda leaves: leaves),
        (
            "bookmarks",
            lambda leaves: [*leaves[:3], leaves[3]._replace(bookmarks=leaves[4].bookmarks), leaves[4]],
        ),
        ("links", lambda leaves: [*leaves[:4], leaves[4]._replace(anchors={"last": 0, "page-3": 0})]),
    ],
)
def test_the_test_document_shows_each_kind_of_misprint(real, monkeypatch, verdict, spoil):
    finish = browser.finish
    monkeypatch.setattr(browser, "finish", lambda data, leaves, about: finish(data, spoil(leaves), about))
    if verdict == "words":
        monkeypatch.setattr(specimen, "_CSS", specimen._CSS.replace("string(head)", "'Contents'"))
    assert specimen._judge(specimen._print()) == verdict


@pytest.mark.parametrize(
    ("system", "first", "absent"),
    [
        ("Windows", "To make PDFs, update Microsoft Edge", "Pango"),
        ("Darwin", "Either will do.\nTo make PDFs with a browser, install", "Edge: open it"),
        ("Linux", "Either will do.\nNo Pango", "Edge: open it"),
    ],
)
def test_when_nothing_works_the_systems_easiest_remedy_leads(
    install, tmp_path, monkeypatch, system, first, absent
):
    def no_pango():
        raise AlmanakError("No Pango")

    install(Program("Microsoft Edge", str(tmp_path / "gone")))
    monkeypatch.setattr("almanak.render.pdf.engines.require_pango", no_pango)
    monkeypatch.setattr(platform, "system", lambda: system)
    with pytest.raises(AlmanakError) as refusal:
        choose_engine("auto")
    message = str(refusal.value)
    assert message.removeprefix("PDFs need WeasyPrint or a browser. ").startswith(first)
    assert "\nMicrosoft Edge cannot be used: it did not start" in message
    assert message.endswith("--no-pdf")
    assert absent not in message


def test_edge_is_found_where_windows_keeps_it_and_comes_first(tmp_path, monkeypatch):
    edge = write(tmp_path / "Microsoft/Edge/Application/msedge.exe", "")
    edge.chmod(0o755)
    monkeypatch.setenv("PROGRAMFILES(X86)", str(tmp_path))
    monkeypatch.delenv("ALMANAK_CHROMIUM", raising=False)
    assert candidates._installed()[0] == ("Microsoft Edge", str(edge))


@pytest.mark.pdf
@pytest.mark.skipif(sys.platform != "linux", reason="only there does a browser make such a folder")
def test_a_browser_has_no_temporary_folder_to_leave_if_it_is_killed(real):
    words = " ".join(psutil.Process(chromium.shared_browser().process_id).cmdline())
    link = Path(words.partition("--user-data-dir=")[2].partition(" --")[0], "SingletonSocket")
    if not link.is_symlink():
        pytest.skip("a headless shell makes no such folder")
    assert not link.readlink().parent.exists()
