"""Timing a process, and the table that the results are printed in."""

import os
import platform
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).parent.parent
# pip compiled the peers when it installed them, so a checkout too may keep its bytecode.
_SETTINGS = {"OPENBLAS_NUM_THREADS": "1", "PYTHONDONTWRITEBYTECODE": ""}


@dataclass(frozen=True)
class Usage:
    wall_s: float
    cpu_s: float
    peak_mb: float
    """Of the largest process."""
    printed: str


@dataclass(frozen=True)
class Row:
    work: str
    ours: str
    against: str
    result: str
    target: str = ""
    """Empty for a figure that is only recorded."""
    met: bool = True


def python(*arguments: object) -> Usage:
    """Run in a fresh interpreter, so that nothing is warm. Its children are counted with it."""
    command = [sys.executable, *map(str, arguments)]
    with tempfile.TemporaryFile("w+", encoding="utf-8") as log:
        started_s = time.perf_counter()
        process = subprocess.Popen(command, stdout=log, stderr=log, cwd=ROOT, env=os.environ | _SETTINGS)
        _, process.returncode, usage = os.wait4(process.pid, 0)
        wall_s = time.perf_counter() - started_s
        log.seek(0)
        printed = log.read()
    if process.returncode:
        sys.exit(f"{' '.join(command)} failed:\n{printed}")
    peak_bytes = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    return Usage(wall_s, usage.ru_utime + usage.ru_stime, peak_bytes / 1e6, printed)


def size_mb(paths: Iterable[Path]) -> float:
    return sum(path.stat().st_size for path in paths if path.is_file()) / 1e6


def seconds(time_s: float) -> str:
    return f"{time_s:.{3 if time_s < 1 else 2 if time_s < 10 else 1}f} s"


def markdown(rows: Iterable[Row]) -> str:
    lines = ["| Work | Almanak Falak | Against | Result | Target | Met |", "|---|---|---|---|---|---|"]
    for row in rows:
        verdict = "yes" if row.met else "**no**"
        cells = (row.work, row.ours, row.against, row.result, row.target, verdict if row.target else "")
        lines.append(f"| {' | '.join(cells)} |")
    return "\n".join(lines)


def hardware() -> str:
    processor, info = platform.machine(), Path("/proc/cpuinfo")
    for line in info.read_text().splitlines() if info.exists() else ():
        if line.startswith("model name"):
            processor = line.partition(":")[2].strip()
    memory_gb = os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES") / 2**30
    return (
        f"{processor}, {os.cpu_count()} cores, {memory_gb:.0f} GB, {platform.system()}, "
        f"Python {platform.python_version()}"
    )
