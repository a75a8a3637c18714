"""Editing one of a project's YAML files in place, so that neither a mistake nor a crash can harm it.

file = EditedFile(Path("site_config.yaml"))
file.set(("publisher", "name"), "Lembaga Contoh")
file.append(("locations",), "Bantul")
config = file.save()
"""

import hashlib
import os
import shutil
import threading
from pathlib import Path

from almanak.config.document import YAML_LIMIT_MB
from almanak.config.load import load_config
from almanak.config.model import Config
from almanak.config.yaml_text import YamlText
from almanak.errors import AlmanakError, InputError
from almanak.parsing.files import LineError, read_bytes

_SAVING = threading.Lock()


class ChangedOnDisk(InputError):
    """The file is no longer the one that was read, so saving would undo someone's work."""

    def __init__(self, path: Path) -> None:
        super().__init__(
            f"{path}: the file was changed meanwhile, so nothing was saved. Make your change again."
        )


class EditedFile(YamlText):
    """A file whose edits stay in memory until `save`. One that does not exist yet starts as `new`.

    `config_path` is the configuration that reads this file, if it is not that itself. A form passes the
    `version` that it was filled from, and is refused if the file has changed since.
    """

    def __init__(
        self, path: Path, config_path: Path | None = None, version: str | None = None, new: bytes = b""
    ) -> None:
        self.path = path
        self.config_path = config_path or path
        self._saved = self._on_disk()
        if version not in (None, self.version):
            raise ChangedOnDisk(path)
        self._start_from(path, new if self._saved is None else self._saved)

    @property
    def version(self) -> str:
        """A digest of the file as it was read, or last saved."""
        return hashlib.sha256(self._saved or b"").hexdigest()

    @property
    def previous_path(self) -> Path:
        """Where the version before the last save is kept."""
        return self.path.with_name(f"{self.path.name}.bak")

    def check(self) -> Config:
        """Return the configuration as it would be once saved, or raise the loader's own `InputError`."""
        return load_config(self.config_path, unsaved={self.path: self.data})

    def save(self) -> Config:
        """Check the edits, write them in one step, and return the new configuration."""
        config = self.check()
        with _SAVING:
            self._require_unchanged()
            if self.data != self._saved:
                self._write()
        return config

    def undo(self) -> Config:
        """Put back the version before the last save. What it replaces is kept, so a second undo redoes."""
        if not self.previous_path.is_file():
            raise InputError(f"{self.path}: no earlier version is kept, so there is nothing to undo.")
        self._start_from(self.previous_path, read_bytes(self.previous_path, YAML_LIMIT_MB))
        return self.save()

    def _start_from(self, path: Path, data: bytes) -> None:
        try:
            super().__init__(str(self.path), data)
        except LineError as error:
            raise InputError(f"{path}:{error.line}: {error}") from None

    def _on_disk(self) -> bytes | None:
        return read_bytes(self.path, YAML_LIMIT_MB) if self.path.exists() else None

    def _require_unchanged(self) -> None:
        if self._on_disk() != self._saved:
            raise ChangedOnDisk(self.path)

    def _write(self) -> None:
        if len(self.data) > YAML_LIMIT_MB * 1_000_000:
            raise InputError(
                f"{self.path}: this would pass the limit of {YAML_LIMIT_MB} MB, so nothing was saved."
            )
        if self._saved is not None and not os.access(self.path, os.W_OK):
            raise AlmanakError(
                f"{self.path}: the file is read-only, so nothing was saved. Allow writing to it."
            )
        target = self.path.resolve()
        new, old = (
            each.with_name(f".{each.name}.{os.getpid()}.tmp") for each in (target, self.previous_path)
        )
        try:
            self._stage(new, self.data)
            if self._saved is not None:
                self._stage(old, self._saved)
            self._require_unchanged()
            new.replace(target)
            if self._saved is not None:
                old.replace(self.previous_path)
        except OSError as error:
            raise AlmanakError(
                f'cannot write "{error.filename2 or self.path}": {error.strerror}. Check for a full disk, '
                "and that no other program has the file open."
            ) from None
        finally:
            new.unlink(missing_ok=True)
            old.unlink(missing_ok=True)
        self._saved = self.data

    def _stage(self, path: Path, data: bytes) -> None:
        with path.open("wb") as stream:
            if self._saved is not None:
                shutil.copymode(self.path, path)
            stream.write(data)
            stream.flush()
            os.fsync(stream.fileno())
