"""`almanak check`."""

from pathlib import Path

import click

from almanak.cli.options import config_option, strict_option
from almanak.cli.output import warn
from almanak.config.load import load_config
from almanak.publish.guide.plan import site_chapters
from almanak.publish.jobs import Inputs
from almanak.publish.press import Press
from almanak.publish.sources import read_overrides


@click.command()
@config_option
@strict_option
def command(config_path: Path, strict: bool) -> None:
    """Report every mistake in the configuration and its lists, and write nothing."""
    config = load_config(config_path, strict)
    for warning in config.warnings:
        warn(warning)
    if overrides := read_overrides(config_path.parent):
        press = Press(Inputs(config.site, overrides))
        for code in config.site.languages:
            site_chapters(press.in_language(code))  # Reads the maintainer's own words and pages.
    site = config.site
    click.echo(
        f"{config_path}: no mistakes, {_count(len(config.warnings), 'warning')}. "
        f"{_count(len(config.locations), 'place')}; {', '.join(map(str, site.years))}; "
        f"{', '.join(site.languages)}."
    )
    if loose := [certificate for certificate in config.certificates if not certificate.pinned]:
        click.echo(
            f"{_count(len(loose), 'certificate')} would change with the settings. Once signed, pin: "
            f'almanak certificate --number "{loose[0].number}"'
        )


def _count(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"
