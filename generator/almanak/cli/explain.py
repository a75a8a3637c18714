"""`almanak explain`: a hand calculation, line by line."""

from importlib import import_module
from importlib.util import find_spec

import click


@click.group("explain")
def command() -> None:
    """Show a hand calculation line by line."""


for topic in ("qibla", "rashd", "sun", "prayer", "hilal"):
    if find_spec(f"almanak.cli.explain_{topic}"):
        for subcommand in import_module(f"almanak.cli.explain_{topic}").commands:
            command.add_command(subcommand)
