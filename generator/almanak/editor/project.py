"""The almanac that is being edited: what its files say now, and the last change that can be undone."""

import hashlib
import secrets
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from time import monotonic

from almanak.actions.editing import EditedFile
from almanak.actions.guarded import ChangedOnDisk, GuardedFile
from almanak.config.certificates.registers import issued_path
from almanak.config.load import load_config
from almanak.config.locations.origins import entry_of
from almanak.config.model import Config, Location
from almanak.config.published import published_path
from almanak.editor.notes import Note, read_notes
from almanak.editor.words import _
from almanak.errors import AlmanakError, InputError
from almanak.messages import present_language
from almanak.overrides.folders import own_files
from almanak.parsing.text import words
from almanak.today import today
from almanak.version import __version__
from almanak.yamlfile.text import KeyPath, YamlText
from almanak.yamlfile.writing import Value

# Long enough for one page. The cause may pass with no change to a file, as when Excel lets go of one.
_FAILURE_KEPT_S = 1


def items(file: YamlText, path: KeyPath) -> list[Value]:
    """Return the list at `path`, where one item may stand for a list of one."""
    value = file.get(path)
    return value if isinstance(value, list) else [] if value is None else [value]


class Reading:
    """A reading is a sound configuration, with what the screens work out from it only once."""

    def __init__(self, config: Config) -> None:
        self.config = config
        self.warnings = [note for each in config.warnings for note in read_notes(each, config.path.parent)]

    @cached_property
    def by_slug(self) -> dict[str, Location]:
        return {each.slug: each for each in self.config.locations}

    @cached_property
    def full_counts(self) -> Counter[int]:
        """Return how many full places each entry under `locations:` gives, by its position."""
        return Counter(entry_of(each.origin) for each in self.config.locations if not each.brief)

    @cached_property
    def doubts(self) -> dict[str, list[Note]]:
        """Return the warnings about each place that has any, by its slug."""
        doubts = defaultdict(list)
        for note in self.warnings:
            if location := self.place_of(note):
                doubts[location.slug].append(note)
        return dict(doubts)

    def place_of(self, note: Note) -> Location | None:
        """Return the one place whose entry, or whose row in a list, a note is about."""
        if not note.file:
            return self.by_slug.get(note.slug)
        entry = note.key.partition(".")[0]
        return self._by_origin.get((str(self.config.path.parent / note.file), entry or note.line))

    def search(self, text: str) -> list[Location]:
        """Return the places whose name, regency or province has a word that starts with each word typed."""
        wanted = [f" {word}" for word in words(text[:100])]
        if not wanted:
            return list(self.config.locations)
        return [each for each, known in self._index if all(word in known for word in wanted)]

    @cached_property
    def _by_origin(self) -> dict[tuple[str, str | int], Location]:
        pairs = ((spot, each) for each in self.config.locations for spot in (each.origin, each.group_origin))
        return {(spot.file, spot.key or spot.line): each for spot, each in pairs if spot}

    @cached_property
    def _index(self) -> list[tuple[Location, str]]:
        names = ((each, each.place) for each in self.config.locations)
        return [
            (each, " " + " ".join(words(f"{place.name} {place.regency or ''} {place.province or ''}")))
            for each, place in names
        ]


@dataclass(frozen=True)
class Change:
    """This is the change that was saved last. The page that follows says so, and offers to undo it."""

    id: str
    lines: tuple[str, ...]
    warnings: tuple[Note, ...]
    """These are only the warnings that the change has brought."""
    path: Path
    before: bytes | None
    after: str
    """This is the file's version after the change was saved."""
    can_undo: bool


class Project:
    def __init__(self, config_path: Path) -> None:
        self.folder = config_path.parent.resolve()
        self.path = self.folder / config_path.name
        self.change: Change | None = None
        self._reading: Reading | None = None
        self._read_at: object = None
        self._file: EditedFile | None = None
        self._named: list[str] = []
        self._failure: tuple[object, float, AlmanakError] | None = None

    def inside(self, name: str | Path) -> Path:
        """Return the path of a file of the project. Refuse one that lies, or leads, outside its folder."""
        path = self.folder / str(name).replace("\\", "/")
        with suppress(OSError, ValueError, RuntimeError):
            if path.resolve().is_relative_to(self.folder):
                return path
        raise InputError(
            _(
                '"{name}" is outside the almanac’s folder, and this page opens only what is inside. '
                "Copy it into {folder}, and name the copy in {config}.",
                name=name,
                folder=self.folder,
                config=self.path.name,
            )
        )

    def file(self) -> EditedFile:
        """Return the configuration as it is on disk now, only to be read."""
        if self._file is None or self._file.saved != GuardedFile(self.inside(self.path.name)).saved:
            file = EditedFile(self.inside(self.path.name))
            names = list(_named_files(file))
            self._named, self._file = [*names, *map(_issued_name, names)], file
        for name in (*self._named, published_path(self.path).name):
            self.inside(name)
        return self._file

    def edit(self, version: str) -> EditedFile:
        """Return the configuration to edit, unless the project has changed since a form was filled."""
        file = self.file()
        if version != self.version():
            raise ChangedOnDisk(self.path)
        edited, reading = EditedFile(self.path, version=file.version), self.sound()
        edited.before = reading.config if reading else None
        return edited

    def version(self) -> str:
        """Return a digest that changes whenever the configuration, or a file that it reads, does."""
        file = self.file()
        others = [self.inside(name) for name in self._named]
        others += dict(own_files(self.folder)).values()
        return hashlib.sha256(repr((file.version, [_stamp(each) for each in others])).encode()).hexdigest()

    def edition(self) -> str:
        """Return what changes whenever a build would: with the files, the release, or a new year."""
        return f"{self.version()} {__version__} {today().year}"

    def read(self) -> Reading:
        """Return the checked configuration, which is read again only when its files have changed."""
        moment = self._moment()
        if self._reading is None or self._read_at != moment:
            if self._failure and self._failure[0] == moment and monotonic() < self._failure[1]:
                raise self._failure[2]
            try:
                self._keep(load_config(self.path), moment)
            except AlmanakError as error:
                self._failure = moment, monotonic() + _FAILURE_KEPT_S, error
                raise
        assert self._reading
        return self._reading

    def sound(self) -> Reading | None:
        """Return the checked configuration, or None if it has mistakes."""
        with suppress(AlmanakError):
            return self.read()
        return None

    def mistakes(self) -> list[Note]:
        try:
            self.read()
        except AlmanakError as error:
            return read_notes(error, self.folder)
        return []

    def commit(
        self, path: Path, save: Callable[[], Config | None], *lines: str, can_undo: bool = True
    ) -> Change:
        """Call `save`, which changes the one file at `path`, and remember how to undo that."""
        before = GuardedFile(self.inside(path)).saved
        known = {(each.file, each.text) for each in self._reading.warnings} if self._reading else set()
        earlier = self._reading
        if config := save():
            self._keep(config, self._moment())
        after, reading = GuardedFile(path), self.sound()
        new = [each for each in (reading.warnings if reading else ()) if (each.file, each.text) not in known]
        lines += tuple(_strays(earlier.config, reading.config) if earlier and reading else ())
        can_undo = can_undo and before != after.saved
        self.change = Change(secrets.token_hex(4), lines, tuple(new), path, before, after.version, can_undo)
        return self.change

    def undo(self, change_id: str) -> Change:
        """Put back what the last change replaced, unless the file has been changed since."""
        change = self.change
        if change is None or change.id != change_id or not change.can_undo:
            raise InputError(_("Only the last change can be undone, and only until the almanac is built."))
        file = GuardedFile(self.inside(change.path), change.after)
        return self.commit(
            file.path, lambda: file.write(change.before), _("The change is undone."), can_undo=False
        )

    def _moment(self) -> object:
        return self.version(), _stamp(published_path(self.path)), today(), present_language()

    def _keep(self, config: Config, moment: object) -> None:
        self._reading, self._read_at = Reading(config), moment


def _strays(before: Config, after: Config) -> Iterator[str]:
    """Name each place that came with a list, and that only its own entry now keeps."""
    grouped = {each.place for each in before.locations if each.group_origin and not each.place.code}
    for each in after.locations if grouped else ():
        if each.place in grouped and not each.group_origin and each.origin.file == str(after.path):
            yield _(
                "{name} has settings of its own, so it stays as a separate place. Remove it if you no longer "
                "want it, or if it is now there twice.",
                name=each.place.name,
            )


def _named_files(file: YamlText) -> Iterator[str]:
    """Yield the name of every file that the loader would open for this configuration."""
    names = [file.get(("publisher", "logo")), file.get(("ephemeris",))]
    names += [each.get("file") for each in items(file, ("locations",)) if isinstance(each, dict)]
    names += [each.get("file") if isinstance(each, dict) else each for each in items(file, ("certificates",))]
    return (name for name in names if isinstance(name, str))


def _issued_name(name: str) -> str:
    """Return the file that the loader would look for beside a register of this name."""
    path = Path(name.replace("\\", "/"))
    return str(issued_path(path) if path.name else path)


def _stamp(path: Path) -> tuple[str, int, int] | None:
    with suppress(OSError):
        status = path.stat()
        return str(path), status.st_mtime_ns, status.st_size
    return None
