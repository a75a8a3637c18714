"""What is built, and where to."""

from dataclasses import replace
from pathlib import Path

import almanak
from almanak.config.model import Config
from almanak.config.references import LocationIndex
from almanak.engine.output.stage import PARTS
from almanak.errors import InputError
from almanak.messages import _, prefixed
from almanak.overrides.folders import FOLDERS, package_root
from almanak.parsing.text import quoted
from almanak.places.distance import point_of

PROOF = "proof"


def output_folder(config_path: Path, output: Path | None) -> Path:
    return config_path.parent / "build" if output is None else output


def refuse_sources_inside(output: Path, config: Config) -> None:
    """Raise `InputError` if the output folder holds a source of the almanac, or lies inside one.

    A build replaces whole folders, and must not read its own output as templates or content.
    """
    remedy = _("Give -o a folder of its own, such as build.")
    written = [output.resolve(), *((output / part).resolve() for part in PARTS)]
    for source in (config.path, *config.sources, Path(almanak.__file__)):
        places = (source.parent.resolve(), source.resolve())
        if any(place.is_relative_to(folder) for place in places for folder in written):
            raise InputError(
                _(
                    "{output}: this output folder holds {name}, a source. {remedy}",
                    output=output,
                    name=source.name,
                    remedy=remedy,
                )
            )
    for name in FOLDERS:
        for folder in (config.path.parent / name, package_root() / name):
            if any(each.is_relative_to(folder.resolve()) for each in written):
                raise InputError(
                    _(
                        "{output}: this output folder is inside {name}/, a source. {remedy}",
                        output=output,
                        name=name,
                        remedy=remedy,
                    )
                )


def only_place(config: Config, name: str) -> Config:
    """Return the same almanac with only the place that `name` means, in full, and its certificates."""
    remedy = _(
        "Name a place of {name}, such as {example}.",
        name=config.path.name,
        example=quoted(config.locations[0].place.name),
    )
    try:
        location = LocationIndex(config.locations).find(name, remedy)
    except InputError as error:
        raise InputError(prefixed("--only", error)) from None
    # An issued certificate has only the place's name and point, and not its regency or elevation.
    wanted = (location.place.name, point_of(location.place))
    certificates = tuple(
        each for each in config.certificates if (each.place.name, point_of(each.place)) == wanted
    )
    return replace(
        config, locations=(replace(location, brief=False, full_years=()),), certificates=certificates
    )
