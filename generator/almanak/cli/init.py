"""`almanak init`."""

from importlib.resources import files
from pathlib import Path

import click

from almanak.errors import InputError

_CONFIG = "site_config.yaml"
# Where each file of starter/ goes.
_TARGETS = {_CONFIG: _CONFIG, "workflow.yml": ".github/workflows/almanak.yml", "gitignore": ".gitignore"}


@click.command()
@click.argument("folder", metavar="[DIR]", type=click.Path(file_okay=False, path_type=Path), default=".")
def command(folder: Path) -> None:
    """Start an almanac: a commented configuration, and a GitHub Pages workflow.

    No existing file is ever overwritten.
    """
    if (folder / _CONFIG).exists():
        raise InputError(
            f"{folder / _CONFIG} already exists, so nothing was written. Edit it, or name a new folder."
        )
    for source, target in _TARGETS.items():
        path = folder / target
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            with path.open("xb") as file:
                file.write((files("almanak.cli") / "starter" / source).read_bytes())
        except FileExistsError:
            click.echo(f"Kept your own {path}")
        else:
            click.echo(f"Wrote {path}")
    there = "" if folder == Path() else f', in the folder "{folder}",'
    click.echo(f"Put your places in {_CONFIG}. Then{there} run `almanak build` and `almanak serve`.")
