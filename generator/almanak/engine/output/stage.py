"""Writing a job's files into the stage: the next edition, where no reader sees it yet."""

import os
import re
from dataclasses import dataclass
from pathlib import Path

from almanak.engine.output.manifest import FileEntry, Receipt, digest_of
from almanak.engine.output.sitemap import belongs_in_sitemap
from almanak.engine.output.trees import link_or_copy
from almanak.errors import InputError
from almanak.messages import _
from almanak.publish.jobs import Outcome

# The site changes last, because a certificate left open in a PDF viewer is what most often stops a build.
PARTS = ("certificates", "site")

_REMEDY = _("Rename the file in your content/ or templates/ that it comes from.")
_SAFE_NAME = r'(?!(?i:con|prn|aux|nul|com\d|lpt\d)(?:[./]|\Z))[^\x00-\x1f/\\:*?"<>|]+(?<![. ])'
_SAFE_PATH = re.compile(rf"(?:{'|'.join(PARTS)})(?:/{_SAFE_NAME})+")


@dataclass(frozen=True)
class StagingFolder:
    """The next edition is made in this folder.

    Each local worker writes there itself, so that the files need not travel between processes.
    """

    folder: Path
    published: Path

    def put(self, job: str, key: str, outcome: Outcome) -> Receipt:
        entries = []
        made = set()
        for path, data in sorted(outcome.files.items()):
            if not _SAFE_PATH.fullmatch(path):
                raise InputError(
                    _("{path} is not a safe path on every system. {remedy}", path=repr(path), remedy=_REMEDY)
                )
            if (parent := path.rpartition("/")[0]) not in made:
                (self.folder / parent).mkdir(parents=True, exist_ok=True)
                made.add(parent)
            try:
                _write(f"{self.folder}/{path}", data, f"{self.published}/{path}")
            except FileExistsError:
                raise written_twice(path) from None
            entries.append(FileEntry(digest_of(data), len(data), belongs_in_sitemap(path, data), path))
        return Receipt.of(job, key, outcome.warnings, entries)


def written_twice(path: str) -> InputError:
    return InputError(_("two jobs write {path}. {remedy}", path=path, remedy=_REMEDY))


def _write(target: str, data: bytes, published: str) -> None:
    try:
        unchanged = os.lstat(published).st_size == len(data) and Path(published).read_bytes() == data
    except OSError:
        unchanged = False
    if unchanged:
        # It keeps its date, so that uploads and browsers' caches pass it over.
        link_or_copy(published, target)
    else:
        # Never into an existing name, which could be a link to a published file.
        with open(target, "xb") as file:  # noqa: PTH123, as making a `Path` takes as long as the writing.
            file.write(data)
