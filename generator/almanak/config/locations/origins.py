"""Where under `locations:` a place came from."""

from dataclasses import dataclass

from almanak.yamlfile.document import Spot


@dataclass(frozen=True, slots=True)
class Origin(Spot):
    """An origin is the entry, or the row of a list, that gave a place."""

    entry: int = 0
    """This is the position under `locations:` of that entry, or of the entry that names the list."""
    identity: str = ""
    """This is the place's code, or its name and point, as they are written there."""


def entry_of(origin: Spot) -> int:
    return origin.entry if isinstance(origin, Origin) else 0


def identity_of(origin: Spot) -> str:
    return origin.identity if isinstance(origin, Origin) else ""
