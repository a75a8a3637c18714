"""A real Dask scheduler and its workers, on loopback."""

import socket
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from importlib.resources import files

import pytest

from almanak.engine.runners import cluster
from almanak.errors import AlmanakError, InputError
from almanak.publish.jobs import job
from almanak.render.inputs import Engine
from tests.engine import plans
from tests.engine.projects import (
    BANDUNG,
    MEDAN,
    SEMARANG,
    configure,
    environment,
    published,
    wait_until,
    write,
)  # fmt: skip

distributed = pytest.importorskip("distributed", reason="needs the cluster extra")


@pytest.fixture(scope="module")
def gate(tmp_path_factory):
    return tmp_path_factory.mktemp("gate")


@pytest.fixture(scope="module")
def dask(tmp_path_factory, gate):
    """The scheduler's address, and its two workers by process id."""
    local = {"host": "127.0.0.1", "scheduler_port": 0, "dashboard_address": "127.0.0.1:0"}
    with distributed.LocalCluster(n_workers=0, **local) as scheduler, ExitStack() as stack:
        workers = {}
        for _ in range(2):
            command = [sys.executable, "-m", "distributed.cli.dask_worker", scheduler.scheduler_address]
            command += ["--host=127.0.0.1", "--dashboard-address=127.0.0.1:0", "--no-nanny", "--nthreads=1"]
            options = {"cwd": tmp_path_factory.mktemp("worker"), "env": environment(TOY_GATE=str(gate))}
            worker = stack.enter_context(subprocess.Popen(command, stderr=subprocess.DEVNULL, **options))
            stack.callback(worker.kill)
            workers[worker.pid] = worker
        wait_until(lambda: len(scheduler.scheduler.workers) == 2)
        yield scheduler.scheduler_address, workers


@pytest.mark.skipif(sys.platform == "win32", reason="Windows cannot delete an ephemeris file that is open")
def test_with_a_worker_killed_midway_the_output_equals_a_local_builds(
    tmp_path, build, clean, dask, gate, monkeypatch
):
    def with_gated_jobs(config, inputs):
        gated = [job(f"gated {each.slug}", plans.gated, each.slug) for each in config.locations]
        return gated + plans.short(config, inputs)

    monkeypatch.setattr("almanak.publish.plan.plan", with_gated_jobs)
    address, workers = dask
    kernel = tmp_path / "own.bsp"
    kernel.write_bytes((files("skyfield_data") / "data/de421.bsp").read_bytes())
    config = configure(tmp_path, [SEMARANG, BANDUNG, MEDAN], more="ephemeris: own.bsp")
    write(tmp_path / "content/id/words/front.yaml", "not_found: Tiada\n")
    expected = clean(config)

    write(gate / "closed", "")
    with ThreadPoolExecutor() as pool:
        report = pool.submit(build, config, jobs=None, scheduler=address)
        try:
            wait_until(lambda: report.done() or list(gate.glob("* *")))
            if report.done():
                report.result()
            # From here on the workers have nothing of the project but what was sent to them.
            kernel.unlink()
            workers[int(next(gate.glob("* *")).name.split()[0])].kill()
        finally:
            (gate / "closed").unlink()
    assert published(report.result().output) == expected
    assert b"Tiada" in expected["site/404.html"]


def test_a_worker_with_other_versions_is_refused(tmp_path, build, dask, monkeypatch):
    monkeypatch.setattr("almanak.publish.plan.plan", plans.toy)
    installed = cluster.installation() | {"tzdata": "1999.1"}
    monkeypatch.setattr(cluster, "installation", lambda: installed)
    with pytest.raises(AlmanakError, match="another version of tzdata"):
        build(configure(tmp_path), jobs=None, scheduler=dask[0])


@pytest.mark.usefixtures("toy_plan")
def test_a_scheduler_that_does_not_answer_or_a_bad_address_is_explained(tmp_path, build, monkeypatch):
    monkeypatch.setattr(cluster, "_CONNECT_S", 0.2)
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        with pytest.raises(AlmanakError, match="No Dask scheduler answers"):
            build(configure(tmp_path), jobs=None, scheduler=f"tcp://127.0.0.1:{deaf.getsockname()[1]}")
    for address in ("", "tcp://127.0.0.1:port", "127.0.0.1:99999"):
        with pytest.raises(InputError, match="tcp://HOST:PORT"):
            build(configure(tmp_path), jobs=None, scheduler=address)


@pytest.mark.usefixtures("toy_plan")
def test_without_dask_the_message_names_the_extra(tmp_path, build, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    with pytest.raises(AlmanakError, match=r"dask\[distributed\]"):
        build(configure(tmp_path), jobs=None, scheduler="tcp://127.0.0.1:0")


@pytest.mark.parametrize("engine", ["browser"], indirect=True)
def test_a_workers_browser_prints_the_same_bytes_and_must_have_the_same_version(
    tmp_path, build, dask, engine, monkeypatch
):
    monkeypatch.setattr("almanak.publish.plan.plan", plans.printed)
    config = configure(tmp_path, [SEMARANG], more="print: {engine: browser}")
    here = build(config, tmp_path / "here", pdf=True)
    there = build(config, tmp_path / "there", pdf=True, jobs=None, scheduler=dask[0])
    assert published(there.output) == published(here.output)
    monkeypatch.setattr("almanak.engine.build.choose_engine", lambda *_: Engine("browser", "Chromium 1.0"))
    with pytest.raises(AlmanakError, match=r"began with Chromium 1\.0, but a worker has"):
        build(config, pdf=True, jobs=None, scheduler=dask[0])
