from datetime import date
from pathlib import Path

import click

from almanak.actions.announcing import Move, announce
from almanak.cli.options import Parsed, config_option
from almanak.cli.output import print_table, warn
from almanak.falak.hijri_month import HijriMonth
from almanak.messages import say
from almanak.parsing.dates import parse_date
from almanak.parsing.hijri_dates import parse_hijri_month
from almanak.wording.language import present_words


@click.command()
@click.argument("month", type=Parsed("month", parse_hijri_month))
@click.argument("day", type=Parsed("date", parse_date))
@config_option
def command(month: HijriMonth, day: date, config_path: Path) -> None:
    """Record the official first day of a Hijri month, and show which dates it moves.

    For example: almanak announce 1448-09 2027-02-08. DAY is the month's first daylight, not the evening of
    the isbat.
    """
    config, moves = announce(config_path, month, day)
    for warning in config.warnings:
        warn(warning)
    lang = present_words()

    def row(move: Move) -> list[str]:
        note = lang.t(f"calendar.days.{move.day_of_note}") if move.day_of_note else ""
        hijri = lang.hijri(move.month.year, move.month.month, move.day)
        return [hijri, lang.date(move.before, weekday=True), lang.date(move.after, weekday=True), note]

    first = lang.hijri(month.year, month.month, 1)
    click.echo(
        say(
            "Recorded in {config_path}: {first} is {date}.",
            config_path=config_path,
            first=first,
            date=lang.date(day, weekday=True),
        )
    )
    if moves:
        click.echo()
        print_table((say("Date"), say("Was"), say("Is now"), ""), map(row, moves), left_columns=4)
        click.echo("\n" + say("The other days of these months move with them."))
    else:
        click.echo(say("The almanac had that date already, so no date moves."))
    click.echo(say("Run `almanak build` to publish it."))
