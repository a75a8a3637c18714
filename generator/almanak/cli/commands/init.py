import sys
from pathlib import Path

import click

from almanak.actions.starting import CONFIG_NAME, launcher_name, start_project, starter_config
from almanak.messages import say


@click.command()
@click.argument("folder", metavar="[DIR]", type=click.Path(file_okay=False, path_type=Path), default=".")
def command(folder: Path) -> None:
    """Start an almanac: a commented configuration, a launcher, and a GitHub Pages workflow.

    No existing file is ever overwritten.
    """
    for path, written in start_project(folder / CONFIG_NAME, starter_config()).items():
        click.echo(say("Wrote {path}", path=path) if written else say("Kept your own {path}", path=path))
    click.echo(
        say(
            "Double-click {launcher} to fill it in on a page in your browser.",
            launcher=launcher_name(sys.platform),
        )
    )
    click.echo(
        say(
            "Or put your places in {config_name}, and run `almanak build` and `almanak serve` beside it.",
            config_name=CONFIG_NAME,
        )
    )
