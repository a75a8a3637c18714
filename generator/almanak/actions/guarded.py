"""Replacing one of a project's files so that neither a crash nor a second writer can lose anything."""

import hashlib
import os
import shutil
import threading
from contextlib import ExitStack
from pathlib import Path

from almanak.disk import replacing, write_to_disk
from almanak.errors import AlmanakError, InputError
from almanak.messages import _, located, system_reason
from almanak.parsing.files import read_bytes
from almanak.yamlfile.document import YAML_LIMIT_MB

_SAVING = threading.Lock()


class ChangedOnDisk(InputError):
    """The file is no longer the one that was read, so saving would undo someone's work."""

    def __init__(self, path: Path) -> None:
        super().__init__(
            located(
                path, 0, _("the file was changed meanwhile, so nothing was saved. Make your change again.")
            )
        )


class GuardedFile:
    """This holds a file as it was read. A form that was filled from an older `version` is refused."""

    def __init__(self, path: Path, version: str | None = None) -> None:
        self.path = path
        self.saved = self._on_disk()
        """These are the bytes last read or written, or None if there is no such file."""
        if version not in (None, self.version):
            raise ChangedOnDisk(path)

    @property
    def version(self) -> str:
        """Return a digest of the file as it was read, or last written."""
        return hashlib.sha256(self.saved or b"").hexdigest()

    @property
    def previous_path(self) -> Path:
        """Return where the version before the last write is kept. A page's is hidden from builds."""
        hidden = "." if self.path.suffix.lower() == ".md" else ""
        return self.path.with_name(f"{hidden}{self.path.name}.bak")

    def write(self, data: bytes | None) -> None:
        """Replace the file in one step, or remove it if `data` is None, and keep the version before."""
        with _SAVING:
            self._require_unchanged()
            if data != self.saved:
                self._write(data)

    def _on_disk(self) -> bytes | None:
        return read_bytes(self.path, YAML_LIMIT_MB) if self.path.exists() else None

    def _require_unchanged(self) -> None:
        if self._on_disk() != self.saved:
            raise ChangedOnDisk(self.path)

    def _write(self, data: bytes | None) -> None:
        if len(data or b"") > YAML_LIMIT_MB * 1_000_000:
            raise InputError(
                located(
                    self.path,
                    0,
                    _(
                        "this would pass the limit of {yaml_limit_mb} MB, so nothing was saved.",
                        yaml_limit_mb=YAML_LIMIT_MB,
                    ),
                )
            )
        if self.saved is not None and not os.access(self.path, os.W_OK):
            raise AlmanakError(
                located(self.path, 0, _("the file is read-only, so nothing was saved. Allow writing to it."))
            )
        target = self.path.resolve()
        try:
            # The file is replaced first, and the version before it only if that succeeds.
            with ExitStack() as files:
                if self.saved is not None:
                    self._stage(files.enter_context(replacing(self.previous_path)), self.saved)
                if data is None:
                    self._require_unchanged()
                else:
                    self._stage(files.enter_context(replacing(target, self._require_unchanged)), data)
            if data is None:
                target.unlink()
        except OSError as error:
            raise AlmanakError(
                _(
                    'cannot write "{path}": {reason}. Check for a full disk, and that no other program has '
                    "the file open.",
                    path=error.filename2 or self.path,
                    reason=system_reason(error),
                )
            ) from None
        self.saved = data

    def _stage(self, path: Path, data: bytes) -> None:
        if self.saved is not None:
            path.touch()
            shutil.copymode(self.path, path)
        write_to_disk(path, data)
