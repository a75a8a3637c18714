"""From a configuration to the list of jobs that make its almanac.

A topic is a package with a `plan` module, which has one or more of:

- `jobs(config, inputs)`, for its site-wide pages and its PDFs;
- `place_files(press, location)`, for a place's pages that belong to no one year;
- `place_year_files(press, location, year)`.
"""

from collections.abc import Callable
from functools import cache
from importlib import import_module
from typing import Any

from almanak.config.model import Config, Location
from almanak.publish.jobs import Files, Inputs, Job, job
from almanak.publish.press import Press

# Jobs start in this order, so those that can be long come first.
_TOPICS = (
    "ephemeris", "books", "certificates", "hilal", "calendar", "eclipses", "guide", "qibla", "rashd",
    "prayer", "exports", "browser", "front",
)  # fmt: skip


def plan(config: Config, inputs: Inputs) -> list[Job]:
    jobs: list[Job] = [each for jobs_of in _hooks("jobs") for each in jobs_of(config, inputs)]
    return jobs + [job(f"place {location.slug}", _place, location) for location in config.locations]


def _place(press: Press, location: Location) -> Files:
    """One job for all of a place's pages, because its overviews and exports need every year's figures."""
    files: Files = {}
    for make in _hooks("place_files"):
        files |= make(press, location)
    for year in press.site.years:
        for make in _hooks("place_year_files"):
            files |= make(press, location, year)
    return files


@cache
def _hooks(name: str) -> list[Callable[..., Any]]:
    modules = (import_module(f"almanak.publish.{topic}.plan") for topic in _TOPICS)
    return [getattr(module, name) for module in modules if hasattr(module, name)]
