"""A build's progress on standard error: a bar on a terminal, and a few plain lines in a log."""

import sys
from typing import TYPE_CHECKING, Self

import click

from almanak.engine.report import Progress
from almanak.messages import say, translate

if TYPE_CHECKING:
    import rich.progress

_LINES_IN_A_LOG = 5


class Bar(Progress):
    def __init__(self) -> None:
        self._bar: rich.progress.Progress | None = None
        self._logged = -1

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        if self._bar:
            self._bar.stop()

    def advance(self, done: int, total: int) -> None:
        if sys.stderr.isatty():
            self._bar = self._bar or _start_bar(total)
            self._bar.update(self._bar.task_ids[0], completed=done)
        elif (step := done * _LINES_IN_A_LOG // total) > self._logged:
            self._logged = step
            click.echo(f"{say('Building')} {done / total:4.0%}  {done}/{total}", err=True)

    def notify(self, message: str) -> None:
        if self._bar:
            self._bar.console.print(translate(message), markup=False, highlight=False)
        else:
            click.echo(translate(message), err=True)


def _start_bar(total: int) -> "rich.progress.Progress":
    from rich import progress
    from rich.console import Console

    bar = progress.Progress(
        say("Building"),
        progress.BarColumn(),
        progress.MofNCompleteColumn(),
        progress.TimeRemainingColumn(compact=True),
        console=Console(stderr=True),
        transient=True,
        refresh_per_second=4,
    )
    bar.add_task("", total=total)
    bar.start()
    return bar
