from pathlib import Path

import click

from almanak.actions.recovering import recover
from almanak.cli.commands.build import output_option
from almanak.cli.options import config_option
from almanak.engine.target import output_folder
from almanak.messages import say, translate


@click.command()
@config_option
@output_option
def command(config_path: Path, output: Path | None) -> None:
    """Go back to the last good record of what was published, if it is damaged.

    Whatever more the damaged file still says is kept, such as both sides of a merge conflict.
    """
    for line in recover(config_path, output_folder(config_path, output)):
        click.echo(translate(line))
    click.echo(say("Run `almanak check`, and then build."))
