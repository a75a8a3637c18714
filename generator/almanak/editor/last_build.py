"""What the Publish screen knows of the last build that finished, which outlasts the editor."""

import json
from contextlib import suppress
from dataclasses import asdict, dataclass, replace
from pathlib import Path

from almanak.disk import replacing
from almanak.messages.message import from_json, to_json


@dataclass(frozen=True)
class LastBuild:
    edition: str
    """This was the project's edition when the build began."""
    places: int
    pages: int
    pdfs: int
    removed: int
    warnings: tuple[str, ...]


def write_last_build(path: Path, build: LastBuild) -> None:
    fields = asdict(build) | {"warnings": [to_json(each) for each in build.warnings]}
    with replacing(path) as unfinished:
        unfinished.write_text(json.dumps(fields), encoding="utf-8")


def read_last_build(path: Path) -> LastBuild | None:
    """Return None if there is none, or if it cannot be read: building again writes it anew."""
    with suppress(OSError, ValueError, TypeError, LookupError):
        build = LastBuild(**json.loads(path.read_bytes()))
        return replace(build, warnings=tuple(map(from_json, build.warnings)))
    return None
