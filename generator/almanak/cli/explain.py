"""`almanak explain`: a hand calculation, line by line."""

import click

from almanak.cli import explain_hilal, explain_prayer, explain_qibla

command = click.Group(
    "explain",
    [*explain_qibla.commands, *explain_prayer.commands, *explain_hilal.commands],
    help="Show a hand calculation line by line.",
)
