"""What is built, and where to."""

from dataclasses import replace
from difflib import get_close_matches
from pathlib import Path

import almanak
from almanak.config.folders import FOLDERS, package_root
from almanak.config.model import Config, Location
from almanak.engine.stage import PARTS
from almanak.errors import InputError
from almanak.parsing.text import quoted, words
from almanak.places.gazetteer import find_place

PROOF = "proof"


def output_folder(config_path: Path, output: Path | None) -> Path:
    return config_path.parent / "build" if output is None else output


def refuse_sources_inside(output: Path, config: Config) -> None:
    """A build replaces whole folders, and must not read its own output as templates or content."""
    remedy = "Give -o a folder of its own, such as build."
    written = [output.resolve(), *((output / part).resolve() for part in PARTS)]
    for source in (config.path, *config.sources, Path(almanak.__file__)):
        places = (source.parent.resolve(), source.resolve())
        if any(place.is_relative_to(folder) for place in places for folder in written):
            raise InputError(f"{output}: this output folder holds {source.name}, a source. {remedy}")
    for name in FOLDERS:
        for folder in (config.path.parent / name, package_root() / name):
            if any(each.is_relative_to(folder.resolve()) for each in written):
                raise InputError(f"{output}: this output folder is inside {name}/, a source. {remedy}")


def only_place(config: Config, name: str) -> Config:
    """The same almanac with one of its places, named as in the configuration or as in its address."""
    found = _matching(config.locations, name)
    if len(found) > 1:
        slugs = " or ".join(quoted(location.slug) for location in found[:8])
        raise InputError(f"--only: {quoted(name)} is more than one place. Write {slugs}.")
    if not found:
        names = {location.place.name.casefold(): location.place.name for location in config.locations}
        nearest = get_close_matches(name.casefold(), names, n=1, cutoff=0.5) or list(names)[:1]
        raise InputError(
            f"--only: {quoted(name)} is not among the places of {config.path.name}. "
            f"Name one of them, such as {quoted(names[nearest[0]])}."
        )
    certificates = tuple(each for each in config.certificates if each.place == found[0].place)
    return replace(config, locations=tuple(found), certificates=certificates)


def _matching(locations: tuple[Location, ...], name: str) -> list[Location]:
    """By the most exact of the ways that finds any."""
    typed = words(name)
    if found := (
        [each for each in locations if name in (each.slug, each.place.code)]
        or [each for each in locations if typed == words(each.place.name)]
        or [each for each in locations if each.place.code and typed == words(each.place.name)[1:]]
    ):
        return found
    try:
        code = find_place(name).code
    except InputError:
        return []
    return [each for each in locations if each.place.code == code]
