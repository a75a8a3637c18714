"""Editing one of a project's YAML files in place, so that neither a mistake nor a crash can harm it.

file = EditedFile(Path("site_config.yaml"))
file.set(("publisher", "name"), "Lembaga Contoh")
config = file.save(Effect(site=("publisher.name",)))
"""

from contextlib import suppress
from itertools import islice
from pathlib import Path

from almanak.actions.effects import Effect, side_effects
from almanak.actions.guarded import GuardedFile
from almanak.config.load import load_config
from almanak.config.model import Config
from almanak.errors import InputError
from almanak.messages import _, all_of, located
from almanak.parsing.files import LineError
from almanak.yamlfile.text import YamlText

_MOST_NAMED = 3


class EditedFile(YamlText):
    """Edits to this file stay in memory until `save`. A file that does not exist yet starts as `new`.

    `config_path` is the configuration that reads this file, if it is not that itself.
    """

    def __init__(
        self, path: Path, config_path: Path | None = None, version: str | None = None, new: bytes = b""
    ) -> None:
        self._disk = GuardedFile(path, version)
        self.path, self.config_path = path, config_path or path
        self.before: Config | None = None
        """A caller that has just loaded the project puts it here, to spare `save` from loading it again."""
        try:
            super().__init__(str(path), new if self.saved is None else self.saved)
        except LineError as error:
            raise InputError(located(path, error.line, error)) from None

    @property
    def saved(self) -> bytes | None:
        return self._disk.saved

    @property
    def version(self) -> str:
        return self._disk.version

    def check(self) -> Config:
        """Return the configuration as it would be once saved, or raise the loader's own `InputError`."""
        return load_config(self.config_path, unsaved={self.path: self.data})

    def save(self, effect: Effect) -> Config:
        """Write the edits in one step and return the new configuration, unless more than `effect` changes.

        A project with mistakes has no meaning to compare. Even then, no key changes but those that were set.
        """
        after, before = self.check(), self.before
        with suppress(InputError):
            before = before or load_config(self.config_path)
        others = side_effects(before, after, effect) if before else ()
        if named := list(dict.fromkeys(islice(others, _MOST_NAMED))):
            raise InputError(
                _(
                    "nothing was saved, because this would also change {others}. If you mean that, make the "
                    "change in {file} with a text editor.",
                    others=all_of(named),
                    file=self.path.name,
                )
            )
        self._disk.write(self.data)
        self.before = after
        return after
