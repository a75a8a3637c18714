"""One worker's making of a province's PDFs: `python -m benchmarks.province CONFIG ENGINE`.

It prints the number of PDFs, the seconds of processor time and the most megabytes of memory. A browser is
several processes, and all of them are counted, from the moment that the engine is started.
"""

import sys
import threading
import time
from contextlib import suppress
from pathlib import Path

import psutil

from almanak.config.load import load_config
from almanak.engine.runners.garbage import collecting_seldom
from almanak.publish.plan import plan
from almanak.render.inputs import Inputs
from almanak.render.pdf.engines import choose_engine
from almanak.render.press import Press

_SAMPLE_S = 1


def _family() -> list[psutil.Process]:
    return [psutil.Process(), *psutil.Process().children(recursive=True)]


def _processor_s() -> float:
    """Return the time used so far. A process that has ended is counted in its parent's figures."""
    total_s = 0.0
    for process in _family():
        with suppress(psutil.NoSuchProcess):
            total_s += sum(process.cpu_times()[:4])
    return total_s


def _memory_mb() -> float:
    """Return the memory in use. On Linux, what processes share is counted once; elsewhere, for each."""
    total = 0
    for process in _family():
        with suppress(psutil.NoSuchProcess, psutil.AccessDenied):
            total += process.memory_full_info().pss if sys.platform == "linux" else process.memory_info().rss
    return total / 1e6


@collecting_seldom()
def main(path: str, engine: str) -> None:
    config = load_config(Path(path))
    jobs = [job for job in plan(config, Inputs(config.site)) if job.name.startswith(("pocket", "imsakiyah"))]
    samples_mb, sampling_s, done = [0.0], [0.0], threading.Event()

    def sample() -> None:
        while not done.wait(_SAMPLE_S):
            samples_mb.append(_memory_mb())
        sampling_s[0] = time.thread_time()

    (sampler := threading.Thread(target=sample, daemon=True)).start()
    started_s = _processor_s()
    press = Press(Inputs(config.site, engine=choose_engine(engine)))
    count = sum(len(job.run(press).files) for job in jobs)
    done.set()
    sampler.join()
    print(count, _processor_s() - started_s - sampling_s[0], max(samples_mb))


if __name__ == "__main__":
    main(*sys.argv[1:])
