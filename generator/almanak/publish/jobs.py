"""The unit of work: a function and its arguments, which give files as bytes and touch no disk."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Concatenate, ParamSpec

from almanak.render.inputs import Files

if TYPE_CHECKING:
    from almanak.render.press import Press

P = ParamSpec("P")


@dataclass(frozen=True)
class Outcome:
    files: Files
    warnings: tuple[str, ...]


@dataclass(frozen=True)
class Job:
    name: str
    """Unique in a plan, and the same from build to build."""
    make: Callable[..., Files]
    """A function at a module's top level, so that it can be pickled."""
    arguments: tuple[object, ...]
    """Frozen values whose `repr` tells them apart."""
    every_language: bool = True

    def once(self) -> "Job":
        """The same job, for files that do not differ by language."""
        return replace(self, every_language=False)

    def run(self, press: "Press") -> Outcome:
        press.warnings.clear()
        files: Files = {}
        for code in press.site.languages[: None if self.every_language else 1]:
            files |= self.make(press.in_language(code), *self.arguments)
        return Outcome(files, tuple(dict.fromkeys(press.warnings)))


def job(name: str, make: Callable[Concatenate["Press", P], Files], *args: P.args, **kwargs: P.kwargs) -> Job:
    """A job that calls `make(press, *args)` for each of the site's languages."""
    if kwargs:
        raise TypeError("a job's arguments are positional")
    return Job(name, make, args)
