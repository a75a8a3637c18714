"""`almanak explain`: a hand calculation, line by line."""

import click

from almanak.cli.commands.explain import date, hilal, prayer, qibla
from almanak.messages import _

command = click.Group(
    "explain",
    [*qibla.commands, *prayer.commands, *hilal.commands, date.command],
    help=_("Show a hand calculation line by line."),
)
