"""However a build ends, the previous output is whole and the next build recovers."""

import errno
import os
import shutil
import signal
import sys
import warnings
from itertools import count

import psutil
import pytest

from almanak.engine.output import swap
from almanak.errors import AlmanakError, InputError
from tests.engine.projects import (
    BANDUNG,
    MEDAN,
    SEMARANG,
    TEGAL,
    configure,
    environment,
    finish,
    published,
    start,
    tree,
    wait_until,
    write,
)  # fmt: skip

pytestmark = pytest.mark.usefixtures("toy_plan")
posix = pytest.mark.skipif(os.name != "posix", reason="needs fork, signals or resource limits")
THREE = (SEMARANG, BANDUNG, MEDAN)
CHANGES = {"os.rename", "os.link", "os.remove", "os.rmdir", "os.utime", "ctypes.dlopen"}


def ends_early(run, step, ending):
    """Run in a copy of this process, calling `ending` before its `step`th change to the disk."""
    with warnings.catch_warnings(action="ignore", category=DeprecationWarning):
        child = os.fork()
    if child:
        return os.waitpid(child, 0)[1] != 0
    steps = count()

    def watch(event, arguments):
        writes = event == "open" and arguments[2] & os.O_WRONLY
        if (writes or event in CHANGES) and next(steps) == step:
            ending()

    try:
        sys.addaudithook(watch)
        run()
    finally:
        os._exit(next(steps) > step)


def kill():
    os.kill(os.getpid(), signal.SIGKILL)


def interrupt():
    raise KeyboardInterrupt


@posix
@pytest.mark.parametrize(("ending", "exchange"), [(kill, True), (kill, False), (interrupt, False)])
def test_a_build_can_end_before_any_of_its_changes_to_the_disk(
    tmp_path, build, clean, monkeypatch, ending, exchange
):
    if not exchange:  # As on Windows.
        monkeypatch.setattr(swap, "_exchange", lambda *_: False)
    old, new = (
        configure(tmp_path / "old", [SEMARANG], "2026"),
        configure(tmp_path / "new", [SEMARANG], title="New"),
    )
    editions = {config: clean(config) | {"site/CNAME": b"example.org"} for config in (old, new)}
    first = build(old, tmp_path / "first").output
    write(first / "site/CNAME", "example.org")
    for step in count():
        output = shutil.copytree(first, tmp_path / str(step))
        if not ends_early(lambda output=output: build(new, output), step, ending):
            break
        for part in ("site", "certificates"):
            where = output / part
            if ending is kill and not exchange and not where.exists():
                where = output / f".almanak/previous-{part}"
            found = {f"{part}/{path}": data for path, data in tree(where).items()}
            wholes = [
                {p: d for p, d in each.items() if p.startswith(f"{part}/")} for each in editions.values()
            ]
            assert found in wholes, step
        following = (old, new)[step % 2]
        assert published(build(following, output).output) == editions[following], step
        assert {path.name for path in (output / ".almanak").iterdir()} <= {
            "lock",
            "manifest.jsonl",
            "record",
            "site_config.published.json",
        }
    assert step > 20


@posix
@pytest.mark.parametrize("ending", [signal.SIGINT, 9])
def test_a_stopped_build_takes_its_workers_with_it_and_keeps_its_finished_work(
    tmp_path, build, clean, ending
):
    output = build(configure(tmp_path, THREE)).output
    before = published(output)
    config = configure(tmp_path, THREE, title="New")
    gate = write(tmp_path / "gate/closed", "").parent
    write(gate / "pass kota-semarang", "")
    arguments = ("build", "-c", config, "--no-pdf", "--jobs", 2)
    process = start("toy", *arguments, env=environment(TOY_GATE=str(gate)))
    try:
        wait_until(lambda: list(gate.glob("* kota-medan")))
        (worker,) = psutil.Process(process.pid).children()
    finally:
        process.send_signal(ending)
    _, err = finish(process, 1 if ending == signal.SIGINT else -9)  # The worker holds these pipes too.
    assert "Traceback" not in err
    wait_until(lambda: not worker.is_running() or worker.status() == psutil.STATUS_ZOMBIE)
    assert published(output) == before

    out, _ = finish(start("toy", *arguments))
    assert "3 of 5 parts were up to date" in out
    assert published(output) == clean(config)


def test_a_second_build_waits_for_the_first(tmp_path, clean):
    gate = write(tmp_path / "gate/closed", "").parent
    old, new = configure(tmp_path / "old"), configure(tmp_path / "new", [MEDAN], title="New")
    options = ("-o", tmp_path / "out", "--no-pdf", "--jobs", 1)
    first = start("toy", "build", "-c", old, *options, env=environment(TOY_GATE=str(gate)))
    try:
        wait_until(lambda: list(gate.glob("* kota-semarang")))
        second = start("toy", "build", "-c", new, *options)
        assert "Another build is writing" in second.stderr.readline()
    finally:
        (gate / "closed").unlink()
    finish(first)
    finish(second)
    assert published(tmp_path / "out") == clean(new)


def test_a_failing_job_publishes_nothing_and_the_finished_ones_are_not_run_again(
    tmp_path, build, clean, monkeypatch
):
    output = build(configure(tmp_path, THREE)).output
    before = published(output)
    config = configure(tmp_path, THREE, title="New")
    with monkeypatch.context() as patch:
        patch.setenv("TOY_FAIL", "kota-medan")
        with pytest.raises(ZeroDivisionError):
            build(config)
    assert published(output) == before
    assert build(config).jobs_run == 1
    assert published(output) == clean(config)


@posix
@pytest.mark.parametrize("room_bytes", [20, 200, 700])
def test_a_disk_that_takes_no_more_is_explained(tmp_path, build, clean, room_bytes):
    import resource

    output = build(configure(tmp_path, THREE)).output
    before = published(output)
    config = configure(tmp_path, THREE, title="New")
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (room_bytes, limits[1]))
    try:
        with pytest.raises(AlmanakError, match="Free some space"):
            build(config)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert published(output) == before
    assert published(build(config).output) == clean(config)


def test_a_site_held_open_leaves_the_certificates_as_they_were_too(tmp_path, build, monkeypatch):
    output = build(configure(tmp_path)).output
    before = published(output)
    exchange = swap._exchange

    def held_open(staged, live):
        if live.name == "site":
            raise PermissionError(errno.EACCES, "Access is denied", str(live))
        return exchange(staged, live)

    monkeypatch.setattr(swap, "_exchange", held_open)
    with pytest.raises(AlmanakError, match="close any program that has it open"):
        build(configure(tmp_path, title="New"))
    assert published(output) == before


def test_a_skipped_jobs_warning_is_repeated_and_strict_publishes_nothing(tmp_path, build):
    config = configure(tmp_path, [TEGAL])
    with pytest.raises(InputError, match="Tegal is doubtful"):
        build(config, strict=True)
    assert published(tmp_path / "build") == {}
    assert build(config).warnings == build(config).warnings == ("Tegal is doubtful",)
    assert build(configure(tmp_path, [TEGAL, MEDAN])).warnings == ("Tegal is doubtful",)
    with pytest.raises(InputError, match="Tegal is doubtful"):
        build(config, strict=True)
