"""The unit of work: a function and its arguments, which give files as bytes and touch no disk."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Concatenate, ParamSpec

from almanak.render.inputs import Files

if TYPE_CHECKING:
    from almanak.render.press import Press

P = ParamSpec("P")

FORWARDING = "forwarding"
"""The names of the jobs that make only redirects start with this word."""


@dataclass(frozen=True)
class Outcome:
    files: Files
    warnings: tuple[str, ...]


@dataclass(frozen=True)
class Job:
    name: str
    """The name is unique in a plan, and the same from build to build."""
    make: Callable[..., Files]
    """The function must be at a module's top level, so that it can be pickled."""
    arguments: tuple[object, ...]
    """The arguments must be frozen, and different values must have a different `repr`."""
    every_language: bool = True

    def once(self) -> "Job":
        """Return the same job for the first language only, for files that do not differ by language."""
        return replace(self, every_language=False)

    def run(self, press: "Press") -> Outcome:
        press.warnings.clear()
        files: Files = {}
        codes = press.site.languages if self.every_language else press.site.languages[:1]
        for code in codes:
            files |= self.make(press.in_language(code), *self.arguments)
        return Outcome(files, tuple(dict.fromkeys(press.warnings)))


def job(name: str, make: Callable[Concatenate["Press", P], Files], *args: P.args, **kwargs: P.kwargs) -> Job:
    """Return a job that calls `make(press, *args)` for each of the site's languages."""
    if kwargs:
        raise TypeError("a job's arguments are positional")
    return Job(name, make, args)
