"""The manifest has a receipt for each job, which says what files the job wrote.

The manifest describes the published output; the journal, the jobs that have finished since. Both hold one
JSON object a line. Neither holds a time or a machine's path, so they too are the same from the same input.
"""

import hashlib
import json
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from almanak.errors import AlmanakError
from almanak.messages import _
from almanak.messages.message import from_json, to_json

FORMAT = 1


class FileEntry(NamedTuple):
    digest: str
    size: int
    in_sitemap: bool
    path: str


@dataclass(frozen=True, slots=True)
class Receipt:
    job: str
    key: str
    warnings: tuple[str, ...]
    """A warning is stored as its template and values, so that a later build can repeat it in any language."""
    listing: str
    """Each file has a line of four fields. One string takes a quarter of the memory of as many objects."""

    @classmethod
    def of(cls, job: str, key: str, warnings: tuple[str, ...], entries: Iterable[FileEntry]) -> "Receipt":
        lines = (f"{entry.digest}|{entry.size}|{entry.in_sitemap:d}|{entry.path}\n" for entry in entries)
        return cls(job, key, warnings, "".join(lines))

    def entries(self) -> Iterator[FileEntry]:
        for line in self.listing.split("\n")[:-1]:
            digest, size, in_sitemap, path = line.split("|")
            yield FileEntry(digest, int(size), in_sitemap == "1", path)

    def paths(self) -> list[str]:
        return self._fields()[3::4]

    def sizes(self) -> Iterator[int]:
        return map(int, self._fields()[1::4])

    def count(self, suffix: str) -> int:
        return self.listing.count(f"{suffix}\n")

    def is_under(self, part: str) -> bool:
        """Tell whether the job's files are in `part`. No job writes to both the site and the certificates."""
        return f"|{part}/" in self.listing

    def as_line(self) -> bytes:
        fields = [self.job, self.key, [to_json(warning) for warning in self.warnings], self.listing]
        body = json.dumps(fields, separators=(",", ":")).encode()
        return b'{"check":"%s","job":%s}\n' % (digest_of(body).encode(), body)

    def _fields(self) -> list[str]:
        return self.listing.replace("\n", "|").split("|")


@dataclass(frozen=True)
class Manifest:
    plan_key: str = ""
    """The key is empty if any part of the manifest is missing or damaged."""
    receipts: list[Receipt] = field(default_factory=list)


def digest_of(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()[:16]


def read_manifest(path: Path) -> Manifest:
    try:
        with path.open("rb") as file:
            header = json.loads(file.readline())
        version, plan_key, count = int(header["format"]), header.get("plan"), header.get("jobs")
    except (FileNotFoundError, ValueError, KeyError, TypeError):
        return Manifest("", read_receipts(path))
    if version > FORMAT:
        raise AlmanakError(
            _(
                "{folder} was built by a newer Almanak Falak. Upgrade, or build into another folder with -o.",
                folder=path.parent.parent,
            )
        )
    receipts = read_receipts(path)
    return Manifest(str(plan_key) if len(receipts) == count else "", receipts)


def write_manifest(path: Path, manifest: Manifest) -> None:
    header = {"format": FORMAT, "plan": manifest.plan_key, "jobs": len(manifest.receipts)}
    with path.open("wb") as file:
        file.write(json.dumps(header).encode() + b"\n")
        file.writelines(receipt.as_line() for receipt in manifest.receipts)


def read_receipts(path: Path) -> list[Receipt]:
    """Return the receipt on each line that is whole. A killed build may have torn its last line."""
    receipts = []
    if path.is_file():
        with path.open("rb") as file:
            for line in file:
                head, _, body = line.rstrip().removesuffix(b"}").partition(b'","job":')
                if body and head == b'{"check":"' + digest_of(body).encode():
                    job, key, warnings, listing = json.loads(body)
                    receipts.append(Receipt(job, key, tuple(map(from_json, warnings)), listing))
    return receipts
