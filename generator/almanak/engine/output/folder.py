"""The output folder, and its one writer.

    site/  certificates/     what is published; only ever replaced whole
    kept/                    copies of published files that the owner had changed
    .almanak/manifest.jsonl  which job wrote which of those files
    .almanak/stage/          the next edition, while it is made; stage-2/ and so on if that cannot be cleared
    .almanak/journal.jsonl   the jobs that have finished since the manifest was written

Nothing depends on how a build ended: a receipt counts only while its files are found intact, so whatever
a failure or a kill leaves behind is either used or cleared by the next build.
"""

import os
from collections.abc import Callable, Container, Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path, PurePosixPath

from filelock import FileLock, Timeout

from almanak.disk import insist
from almanak.engine.output import trees
from almanak.engine.output.aside import differs, keep_aside
from almanak.engine.output.manifest import (
    FileEntry,
    Manifest,
    Receipt,
    read_manifest,
    read_receipts,
    write_manifest,
)
from almanak.engine.output.stage import PARTS, StagingFolder, written_twice
from almanak.engine.output.swap import recover_parts, replace_parts, spare_folders
from almanak.errors import InputError
from almanak.messages import _, join
from almanak.render import urls

_SIGNATURE = b'name="generator" content="Almanak Falak'


@dataclass(frozen=True)
class Removal:
    """This lists the files of earlier builds that the new edition has no place for."""

    removed: list[str]
    spared: list[str]
    """These files were edited after their build, so they are the maintainer's own from now on."""
    kept_aside: dict[str, Path] = field(default_factory=dict)
    """These files were edited and have now been replaced. Each comes with the path of its copy."""


class OutputFolder:
    """The output folder has a manifest, a journal and a stage. Get one from `open_output`, which locks it."""

    def __init__(self, root: Path, notify: Callable[[str], None]) -> None:
        self.root = root
        self._notify = notify
        self._state = root / ".almanak"
        self._manifest_path = self._state / "manifest.jsonl"
        self._journal_path = self._state / "journal.jsonl"
        self.stage = self._numbered_stage(self._last_number("stage"))
        recover_parts(self.stage)
        self.manifest = insist(partial(read_manifest, self._manifest_path))
        self._journal = insist(partial(read_receipts, self._journal_path))
        self._skipped: list[Receipt] = []
        self._checked_ns = 0
        with suppress(FileNotFoundError):
            status = self._manifest_path.stat()
            self._checked_ns = (
                status.st_mtime_ns if os.name == "nt" else min(status.st_mtime_ns, status.st_ctime_ns)
            )

    def is_current(self, plan_key: str) -> bool:
        """Tell whether the output is this plan's and intact, with no unfinished build to clear up."""
        if self.manifest.plan_key != plan_key or self._journal_path.exists() or self.stage.folder.exists():
            return False
        if not all(_is_intact(self.root, receipt, self._checked_ns) for receipt in self.manifest.receipts):
            return False
        self._tidy()
        return True

    def finished_work(self, keys: Mapping[str, str]) -> dict[str, Receipt]:
        """Return the receipts of the jobs that need not run again, and clear the stage of other files."""
        finished: dict[str, Receipt] = {}
        staged: set[str] = set()
        for receipt in self.manifest.receipts:
            if keys.get(receipt.job) == receipt.key and _is_intact(self.root, receipt, self._checked_ns):
                finished[receipt.job] = receipt
        self._skipped = list(finished.values())
        for receipt in self._journal:
            if keys.get(receipt.job) != receipt.key or receipt.job in finished:
                continue
            if _is_intact(self.stage.folder, receipt):
                staged.update(receipt.paths())
                finished[receipt.job] = receipt
            elif _is_intact(self.root, receipt):
                finished[receipt.job] = receipt
        cleared = [trees.prune(self.stage.folder, part, staged) for part in PARTS]
        if all(cleared) and all(map(trees.remove_tree, spare_folders(self.stage))):
            return finished
        # What is stuck there must not be published, so the work starts afresh beside it.
        self.stage = self._numbered_stage(self._last_number("") + 1)
        return {job: receipt for job, receipt in finished.items() if staged.isdisjoint(receipt.paths())}

    def note_finished(self, receipt: Receipt) -> None:
        with insist(lambda: self._journal_path.open("ab"), self._journal_path) as journal:
            journal.write(b"\n" + receipt.as_line())  # The line before may be torn.
        self._journal.append(receipt)

    def publish(self, manifest: Manifest, held: Container[str] = (), strict: bool = False) -> Removal:
        """Put the stage in the place of the output, with every file that is not ours carried over.

        The files of the certificates whose slugs are in `held` stay, though no job makes them.
        """
        removal = self._left_over(manifest.receipts, held)
        replaced = {path for part in PARTS for path in trees.obstacles(self.stage.folder, self.root, part)}
        self._refuse_to_replace_others(replaced)
        edited = self._edited(replaced)
        if edited and strict:
            lines = [
                _("{path} has been changed since it was built.", path=self.root / path) for path in edited
            ]
            remedy = _("Nothing was published, because of --strict. Move these away, or leave --strict out.")
            raise InputError(join("\n", [*lines, remedy]))
        removal.kept_aside.update((path, insist(partial(keep_aside, self.root, path))) for path in edited)
        # Written first, so that a full disk cannot stop a build that has begun to change the output.
        next_manifest = self._state / "manifest.next"
        insist(partial(write_manifest, next_manifest, manifest), next_manifest)
        replace_parts(self.stage, replaced, removal.removed, self._notify)
        insist(partial(next_manifest.replace, self._manifest_path), self._manifest_path)
        self._tidy()
        return removal

    def _tidy(self) -> None:
        """Remove what this build and earlier ones have left over. No failure here matters to the output."""
        trees.remove(os.unlink, str(self._journal_path), str(self._state))
        for folder in (*self._state.glob("previous-*"), *self._state.glob("stage*")):
            trees.remove_tree(folder)
        # The manifest's date stands for "every file was intact then", and linking has touched them all.
        with suppress(OSError):
            self._manifest_path.touch()

    def _numbered_stage(self, number: int) -> StagingFolder:
        return StagingFolder(self._state / ("stage" if number == 1 else f"stage-{number}"), self.root)

    def _last_number(self, prefix: str) -> int:
        """Return the highest number that ends the name of one of the build's own folders, or else 1."""
        endings = (path.name.rpartition("-")[2] for path in self._state.glob(f"{prefix}*-*"))
        return max((int(ending) for ending in endings if ending.isdecimal()), default=1)

    def _left_over(self, receipts: list[Receipt], held: Container[str]) -> Removal:
        by_job = {receipt.job: receipt for receipt in receipts}
        published, unfinished = (
            _dropped_by_jobs(self.manifest.receipts, by_job),
            _dropped_by_jobs(self._journal, by_job),
        )
        if candidates := {entry.path for entry in published + unfinished}:
            # Another job may make it now.
            candidates.difference_update(path for receipt in receipts for path in receipt.paths())
            candidates -= {path for path in candidates if _certificate_of(path) in held}
        published = [entry for entry in published if entry.path in candidates]
        unfinished = [entry for entry in unfinished if entry.path in candidates]
        removed = {
            *(entry.path for entry in published if trees.is_intact(self.root, entry, self._checked_ns)),
            *(entry.path for entry in unfinished if trees.is_intact(self.root, entry)),
        }
        edited = (entry.path for entry in published if entry.path not in removed)
        return Removal(sorted(removed), sorted(path for path in edited if (self.root / path).exists()))

    def _edited(self, replaced: set[str]) -> list[str]:
        """Return those of the files about to be replaced that no build left as they are."""

        def is_ours(entry: FileEntry, checked_ns: int = 0) -> bool:
            # A file that came out the same is linked into the stage, and need not be read again.
            published, staged = f"{self.root}/{entry.path}", f"{self.stage.folder}/{entry.path}"
            with suppress(OSError):
                if os.path.samefile(published, staged):  # noqa: PTH121
                    return True
            return trees.is_intact(self.root, entry, checked_ns)

        # A certificate may have been signed, so it is not ours merely because no manifest says otherwise.
        doubted = {path for path in replaced if _certificate_of(path)}
        skipped = {receipt.job for receipt in self._skipped}
        for entry in _entries(receipt for receipt in self.manifest.receipts if receipt.job not in skipped):
            if entry.path in replaced:
                (doubted.discard if is_ours(entry, self._checked_ns) else doubted.add)(entry.path)
        unfinished = _entries(self._journal) if doubted else ()
        doubted -= {entry.path for entry in unfinished if entry.path in doubted and is_ours(entry)}
        return sorted(path for path in doubted if differs(self.root / path, self.stage.folder / path))

    def _refuse_to_replace_others(self, replaced: set[str]) -> None:
        if twice := replaced.intersection(path for receipt in self._skipped for path in receipt.paths()):
            raise written_twice(min(twice))
        others = replaced.difference(path for receipt in self.manifest.receipts for path in receipt.paths())
        others = {path for path in others if not _certificate_of(path)}
        if others:
            known = (entry for entry in _entries(self._journal) if entry.path in others)
            others -= {entry.path for entry in known if trees.is_intact(self.root, entry)}
        if others and not self.manifest.plan_key and self._holds_an_almanac():
            others.clear()
        others.update(path for path in replaced if os.path.isdir(f"{self.root}/{path}"))  # noqa: PTH112
        if others:
            first = sorted(others)[:5]
            rest = (
                [join("", ("  ", _("and {count} more", count=len(others) - len(first))))]
                if len(others) > len(first)
                else []
            )
            lines = [
                _("{root}: the almanac would replace these, which no earlier build wrote:", root=self.root),
                *(f"  {path}" for path in first),
                *rest,
                _("Nothing was changed. Move them elsewhere, or build into another folder with -o."),
            ]
            raise InputError(join("\n", lines))

    def _holds_an_almanac(self) -> bool:
        """Tell whether we made the home page, so that a site without its manifest still counts as ours."""
        home = self.root / "site" / urls.HOME
        return home.is_file() and _SIGNATURE in home.read_bytes()


@contextmanager
def open_output(root: Path, notify: Callable[[str], None]) -> Iterator[OutputFolder]:
    """Open the output folder and lock it for this build. The lock is released however the process ends."""
    for folder in (root, *(root / part for part in PARTS)):
        if os.path.lexists(folder) and not folder.is_dir():
            raise InputError(
                _(
                    "{folder} is not a folder. Move it elsewhere, or build into another with -o.",
                    folder=folder,
                )
            )
    (root / ".almanak").mkdir(parents=True, exist_ok=True)
    lock = FileLock(root / ".almanak" / "lock")
    try:
        insist(partial(lock.acquire, blocking=False), lock.lock_file)
    except Timeout:
        notify(_("Another build is writing to {root}. Waiting for it to finish.", root=root))
        lock.acquire()
    try:
        yield OutputFolder(root, notify)
    finally:
        lock.release()


def _certificate_of(path: str) -> str:
    """Return the slug of the certificate whose PDF or public page is at `path`, or else an empty text."""
    is_page = "/sertifikat/" in path and "/tempat/" not in path
    return PurePosixPath(path).stem if is_page or path.startswith("certificates/") else ""


def _entries(receipts: Iterable[Receipt]) -> Iterator[FileEntry]:
    return (entry for receipt in receipts for entry in receipt.entries())


def _dropped_by_jobs(earlier: list[Receipt], current: Mapping[str, Receipt]) -> list[FileEntry]:
    """Return the files that a job wrote earlier and no longer writes.

    They are compared job by job, so that no set of all of a country's paths is needed.
    """
    dropped = []
    for receipt in earlier:
        if (successor := current.get(receipt.job)) != receipt:
            kept = set(successor.paths() if successor else ())
            dropped += [entry for entry in receipt.entries() if entry.path not in kept]
    return dropped


def _is_intact(root: Path, receipt: Receipt, checked_ns: int = 0) -> bool:
    return trees.is_untouched(root, receipt, checked_ns) or all(
        trees.is_intact(root, entry, checked_ns) for entry in receipt.entries()
    )
