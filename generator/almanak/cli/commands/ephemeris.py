from datetime import date

import click

from almanak.cli.options import date_range_options
from almanak.cli.output import emit, format_option, print_table
from almanak.lookup.ephemeris import ephemeris
from almanak.sky.ephemeris import open_sky
from almanak.wording.ephemeris import days
from almanak.wording.language import present_words


@click.command("ephemeris")
@date_range_options
@format_option
def command(first: date, last: date, output_format: str) -> None:
    """The Sun and the Moon hour by hour, 0-24 UT, in Kemenag's columns."""
    emit(ephemeris(first, last), output_format, lambda: _print_days(first, last))


def _print_days(first: date, last: date) -> None:
    lang = present_words()
    for day in days(lang, open_sky(), first, last):
        for table in day.tables:
            click.secho(f"{table.title}, {day.date}", bold=True)
            print_table([column.short for column in table.columns], table.rows, left_columns=0)
            click.echo()
    click.echo(lang.t("ephemeris.frames"))
