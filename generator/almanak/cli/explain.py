"""`almanak explain`: a hand calculation, line by line."""

import click

from almanak.cli import explain_date, explain_hilal, explain_prayer, explain_qibla
from almanak.messages import _

command = click.Group(
    "explain",
    [*explain_qibla.commands, *explain_prayer.commands, *explain_hilal.commands, explain_date.command],
    help=_("Show a hand calculation line by line."),
)
