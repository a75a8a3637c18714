"""Editing one of a project's YAML files in place, so that neither a mistake nor a crash can harm it.

file = EditedFile(Path("site_config.yaml"))
file.set(("publisher", "name"), "Lembaga Contoh")
file.append(("locations",), "Bantul")
config = file.save()
"""

from pathlib import Path

from almanak.actions.guarded import GuardedFile
from almanak.config.load import load_config
from almanak.config.model import Config
from almanak.errors import InputError
from almanak.messages import _, located
from almanak.parsing.files import LineError, read_bytes
from almanak.yamlfile.document import YAML_LIMIT_MB
from almanak.yamlfile.text import YamlText


class EditedFile(GuardedFile, YamlText):
    """Edits to this file stay in memory until `save`. A file that does not exist yet starts as `new`.

    `config_path` is the configuration that reads this file, if it is not that itself.
    """

    def __init__(
        self, path: Path, config_path: Path | None = None, version: str | None = None, new: bytes = b""
    ) -> None:
        GuardedFile.__init__(self, path, version)
        self.config_path = config_path or path
        self._start_from(path, new if self.saved is None else self.saved)

    def check(self) -> Config:
        """Return the configuration as it would be once saved, or raise the loader's own `InputError`."""
        return load_config(self.config_path, unsaved={self.path: self.data})

    def save(self) -> Config:
        """Check the edits, write them in one step, and return the new configuration."""
        config = self.check()
        self.write(self.data)
        return config

    def undo(self) -> Config:
        """Put back the version before the last save. What it replaces is kept, so a second undo redoes."""
        if not self.previous_path.is_file():
            raise InputError(
                located(self.path, 0, _("no earlier version is kept, so there is nothing to undo."))
            )
        self._start_from(self.previous_path, read_bytes(self.previous_path, YAML_LIMIT_MB))
        return self.save()

    def _start_from(self, path: Path, data: bytes) -> None:
        try:
            YamlText.__init__(self, str(self.path), data)
        except LineError as error:
            raise InputError(located(path, error.line, error)) from None
