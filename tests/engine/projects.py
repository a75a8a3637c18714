"""Projects on disk, and builds of them in processes of their own."""

import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import almanak

ROOT = Path(__file__).parents[2]
SEMARANG, BANDUNG, MEDAN, TEGAL = "Kota Semarang", "Kota Bandung", "Kota Medan", "Kota Tegal"


def configure(folder, places=(SEMARANG, BANDUNG), years="2027", title="Old", more=""):
    folder.mkdir(parents=True, exist_ok=True)
    path = folder / "site_config.yaml"
    listed = "".join(f"  - {place}\n" for place in places)
    path.write_text(f"title: {title}\nyears: {years}\n{more}\nlocations:\n{listed}", encoding="utf-8")
    return path


def write(path, text):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, encoding="utf-8")
    return path


def tree(folder):
    """Every file's bytes, and None for every folder."""
    paths = sorted(folder.rglob("*"))
    return {p.relative_to(folder).as_posix(): None if p.is_dir() else p.read_bytes() for p in paths}


def published(output):
    return {path: data for path, data in tree(output).items() if path.startswith(("site", "certificates"))}


def environment(code=None, **more):
    paths = (code or Path(almanak.__file__).parent.parent, ROOT)
    return os.environ | {"PYTHONPATH": os.pathsep.join(map(str, paths))} | more


def start(plan, *arguments, env=None, **options):
    """`almanak ARGUMENTS` with one of `plans`."""
    command = [sys.executable, "-m", "tests.engine.plans", plan, *map(str, arguments)]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "encoding": "utf-8"}
    if os.name == "posix":
        # A shell ignores Ctrl+C for what it starts in the background, and the tests' children would too.
        options["preexec_fn"] = lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)
    return subprocess.Popen(command, env=env or environment(), **pipes, **options)


def finish(process, status=0):
    out, err = process.communicate(timeout=600)
    assert process.returncode == status, err
    return out, err


def wait_until(condition):
    deadline = time.monotonic() + 180
    while not condition():
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.01)
