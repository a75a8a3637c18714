from datetime import date
from pathlib import Path

import click

from almanak.actions.issuing import find_number, withdraw
from almanak.cli.options import Parsed, config_option
from almanak.cli.output import warn
from almanak.messages import _, say
from almanak.parsing.dates import parse_date


@click.command()
@click.argument("number")
@config_option
@click.option("--replaced-by", metavar="NUMBER", default="", help=_("The certificate that takes its place."))
@click.option(
    "--on", "day", type=Parsed("date", parse_date), help=_("When it was withdrawn.  [default: today]")
)
def command(number: str, config_path: Path, replaced_by: str, day: date | None) -> None:
    """Withdraw a qibla certificate, so that the page behind its QR code says so."""
    config = withdraw(config_path, number, day, replaced_by)
    for warning in config.warnings:
        warn(warning)
    number = find_number(config, number)
    click.echo(
        say(
            "Certificate {number} is withdrawn. To undo that, remove it from `withdrawn:` in {config_path}.",
            number=number,
            config_path=config_path,
        )
    )
    click.echo(say("Run `almanak build`, and upload the site, so that its public page says so."))
