"""From a configuration to the list of jobs that make its almanac."""

from collections.abc import Callable
from functools import cache
from importlib import import_module
from importlib.util import find_spec
from typing import Any

from almanak.config.model import Config, Location
from almanak.publish.jobs import Files, Inputs, Job, job
from almanak.publish.press import Press

TOPICS = (
    "books", "certificates", "hilal", "calendar", "eclipses", "ephemeris", "guide", "qibla", "rashd",
    "prayer", "exports", "browser", "front",
)  # fmt: skip


def plan(config: Config, inputs: Inputs) -> list[Job]:
    jobs: list[Job] = [each for jobs_of in _hooks("jobs") for each in jobs_of(config, inputs)]
    for location in config.locations:
        jobs.append(job(f"place {location.slug}", _place, location))
    return jobs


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
    present = [
        t for t in TOPICS if find_spec(f"almanak.publish.{t}") and find_spec(f"almanak.publish.{t}.plan")
    ]
    modules = (import_module(f"almanak.publish.{topic}.plan") for topic in present)
    return [getattr(module, name) for module in modules if hasattr(module, name)]
