"""A build's choice of PDF engine, and what its processes leave behind."""

import os
import signal
import tempfile
from pathlib import Path

import psutil
import pytest

from almanak.errors import AlmanakError, InputError
from almanak.render.inputs import Engine
from tests.engine.projects import (
    BANDUNG,
    MEDAN,
    SEMARANG,
    configure,
    environment,
    finish,
    start,
    wait_until,
    write,
)


@pytest.mark.usefixtures("toy_plan")
def test_another_engine_or_version_remakes_the_files_and_the_option_overrides_the_key(
    tmp_path, build, monkeypatch
):
    versions = {"weasyprint": 1, "browser": 1}
    monkeypatch.setattr(
        "almanak.engine.build.choose_engine", lambda kind, notify: Engine(kind, f"{kind} {versions[kind]}")
    )
    config = configure(tmp_path, more="print: {engine: browser}")
    first = build(config, pdf=True)
    assert (first.engine, build(config, pdf=True).jobs_run) == ("browser 1", 0)
    versions["browser"] = 2
    assert build(config, pdf=True).jobs_run == first.jobs_run
    other = build(config, pdf=True, engine="weasyprint")
    assert (other.engine, other.jobs_run) == ("weasyprint 1", first.jobs_run)
    with pytest.raises(InputError, match="Choose one of auto, weasyprint, browser"):
        build(config, engine="edge")


@pytest.mark.usefixtures("toy_plan")
def test_a_build_without_pdfs_needs_no_engine(tmp_path, build, monkeypatch):
    def none(wanted, notify):
        raise AlmanakError("no engine")

    monkeypatch.setattr("almanak.engine.build.choose_engine", none)
    assert build(configure(tmp_path)).engine == ""


@pytest.mark.pdf
@pytest.mark.skipif(os.name == "nt", reason="sends Ctrl+C to a POSIX process group")
def test_ctrl_c_leaves_no_process_and_no_temporary_folder(tmp_path, engine):
    gate = write(tmp_path / "gate/closed", "").parent
    config = configure(tmp_path, [SEMARANG, BANDUNG, MEDAN])
    # Not under tmp_path, which is too long a path for the socket that a browser keeps there.
    with tempfile.TemporaryDirectory() as temporary:
        env = environment(TOY_GATE=str(gate), TMPDIR=temporary)
        arguments = ("build", "-c", config, "--jobs", 2, "--engine", engine)
        with start("printed", *arguments, env=env, start_new_session=True) as build:
            wait_until(lambda: len(list(gate.glob("* *"))) == 2 or build.poll() is not None)
            started = psutil.Process(build.pid).children(recursive=True)
            assert list(Path(temporary).iterdir())
            os.killpg(build.pid, signal.SIGINT)
            _, err = finish(build, status=1)
        assert err.endswith("carries on from here.\n")
        wait_until(lambda: not any(map(is_alive, started)))
        assert list(Path(temporary).iterdir()) == []


def is_alive(process):
    try:
        return process.is_running() and process.status() != psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return False
