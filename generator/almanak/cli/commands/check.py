from pathlib import Path

import click

from almanak.cli.check_lists import print_reading
from almanak.cli.options import config_option, strict_option
from almanak.cli.output import print_table, warn
from almanak.config.load import load_config
from almanak.engine.estimate import estimate
from almanak.errors import InputError
from almanak.messages import _, as_warning, join, say, translate
from almanak.publish.checking import check_overrides, foresee_warnings


@click.command()
@config_option
@strict_option
def command(config_path: Path, strict: bool) -> None:
    """Report every mistake in the configuration and its lists, and write nothing."""
    config = load_config(config_path, strict)
    for warning in config.warnings:
        warn(warning)
    check_overrides(config)
    foreseen = foresee_warnings(config)
    if strict and foreseen:
        raise InputError(join("\n", [*map(as_warning, foreseen), _("--strict allows no warning.")]))
    for warning in foreseen:
        warn(warning)
    click.echo(say("{config_path} has no mistakes.", config_path=config_path))
    cost = estimate(config)
    rows = [
        ("  " + say("Places"), say("{count:,}", count=len(config.locations))),
        ("  " + say("Years"), ", ".join(map(str, config.site.years))),
        ("  " + say("Languages"), ", ".join(config.site.languages)),
        ("  " + say("Warnings"), say("{count:,}", count=len(config.warnings) + len(foreseen))),
        ("  " + say("Files"), translate(cost.files_text)),
        ("  " + say("Size"), translate(cost.size_text)),
        ("  " + say("Time of a first build"), translate(cost.time_text)),
    ]
    print_table((), rows, left_columns=2)
    if cost.wants_brief:
        click.echo(
            say(
                "This site may be too large for a small host. Give its long lists `pages: brief`: a brief "
                "place keeps its qibla, its times and its imsakiyah, in about a twentieth of the files."
            )
        )
        if config.published_bytes is not None:
            click.echo(
                say(
                    "A place that has been built in full keeps small pages at its old addresses, so it "
                    "saves much size but few files."
                )
            )
    withdrawn = {each.slug for each in config.withdrawals}
    if loose := [each for each in config.certificates if not each.pinned and each.slug not in withdrawn]:
        click.echo(
            say(
                "Certificates that would change with the settings: {count:,}. Issue each before printing "
                'it: almanak issue "{number}"',
                count=len(loose),
                number=loose[0].number,
            )
        )
    for reading in config.lists:
        print_reading(reading)
