"""Keys that change whenever anything that a job's bytes depend on changes."""

import hashlib
import os
import sys
from collections.abc import Iterable, Iterator
from dataclasses import replace
from importlib import metadata
from pathlib import Path

import almanak
from almanak.config.model import Config
from almanak.overrides.folders import package_root
from almanak.publish.jobs import Job
from almanak.render.inputs import Inputs

# The distributions whose code or data can reach a published byte.
LIBRARIES = (
    "brotli", "contourpy", "fonttools", "geographiclib", "holidays", "jinja2", "jplephem", "markdown",
    "markupsafe", "numpy", "pillow", "pydyf", "pygeomag", "pypdf", "pyphen", "python-calamine", "pyyaml",
    "segno", "skyfield", "skyfield-data", "tinycss2", "tinyhtml5", "tzdata", "tzfpy", "weasyprint",
)  # fmt: skip


def installation() -> dict[str, str]:
    """Return the versions of Python and of the libraries by name, and a hash of this package's own files."""
    code, root = Path(almanak.__file__).parent, package_root()
    own = _hash(part for folder in (code, root / "templates", root / "content") for part in _contents(folder))
    python = f"{sys.version_info.major}.{sys.version_info.minor}"
    return {"almanak-falak": own, "python": python} | {name: _version(name) for name in LIBRARIES}


def inputs_key(inputs: Inputs, installed: dict[str, str]) -> str:
    """Return the key of what every job depends on.

    A kernel counts by its name and content, not its folder.
    """
    kernel = inputs.site.ephemeris
    site = replace(inputs.site, ephemeris=Path(kernel.name) if kernel else None)
    kernel_digest = b""
    if kernel:
        with kernel.open("rb") as file:
            kernel_digest = hashlib.file_digest(file, "sha256").digest()
    return _hash([_spelt(installed), _spelt(replace(inputs, site=site, key="")), kernel_digest])


def plan_key(shared_key: str, config: Config) -> str:
    """Return the key of the whole plan, so that an unchanged almanac need not even be planned."""
    elsewhere = {"path", "sources", "warnings", "lists", "site", "published_bytes", "published"}
    rest = {name: value for name, value in vars(config).items() if name not in elsewhere}
    return _hash([shared_key.encode(), _spelt(rest)])


def job_keys(shared_key: str, jobs: list[Job]) -> dict[str, str]:
    spelt: dict[int, bytes] = {}  # Many jobs share one argument, such as the tuple of all places.
    keys = {}
    for job in jobs:
        for argument in job.arguments:
            if id(argument) not in spelt:
                spelt[id(argument)] = hashlib.sha256(_spelt(argument)).digest()
        head = (shared_key, job.make.__module__, job.make.__qualname__, job.every_language)
        keys[job.name] = _hash([_spelt(head), *(spelt[id(argument)] for argument in job.arguments)])
    if len(keys) != len(jobs):
        raise ValueError("two jobs in the plan have the same name")
    return keys


def _contents(folder: Path) -> Iterator[bytes]:
    for parent, folders, names in os.walk(folder):
        folders[:] = sorted(name for name in folders if name != "__pycache__")
        for name in sorted(names):
            path = Path(parent, name)
            yield path.relative_to(folder).as_posix().encode()
            yield path.read_bytes()


def _version(name: str) -> str:
    try:
        return metadata.version(name)
    except metadata.PackageNotFoundError:
        return "absent"


def _spelt(value: object) -> bytes:
    return repr(value).encode()


def _hash(parts: Iterable[bytes]) -> str:
    digest = hashlib.sha256()
    for part in parts:
        digest.update(len(part).to_bytes(8))
        digest.update(part)
    return digest.hexdigest()[:32]
