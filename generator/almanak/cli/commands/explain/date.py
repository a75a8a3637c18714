import textwrap
from datetime import date

import click

from almanak.cli.commands.date import hijri_option
from almanak.cli.options import DATE
from almanak.cli.steps import language_option, print_steps
from almanak.errors import InputError
from almanak.falak.hand.dates import to_gregorian_steps, to_hijri_steps
from almanak.falak.hijri_month import HijriMonth
from almanak.lookup.calendar import from_hijri, to_hijri
from almanak.messages import _
from almanak.today import today
from almanak.wording.calendar.text import day_text
from almanak.wording.language import packaged_language


@click.command("date")
@click.argument("day", type=DATE, required=False, metavar="[DATE]")
@hijri_option
@language_option
def command(day: date | None, hijri: tuple[HijriMonth, int] | None, language: str) -> None:
    """A date's conversion (tahwil), by the arithmetic urfi calendar.

    DATE is Gregorian, and today if left out.
    """
    if day and hijri:
        raise InputError(_("Give either a Gregorian date or --hijri, not both."))
    if day and 1300 < day.year < 1500:
        raise InputError(_("{day} looks like a Hijri date. Write --hijri {day}.", day=day))
    if hijri:
        result = from_hijri(hijri[0].year, hijri[0].month, hijri[1], "urfi")
        stages = to_gregorian_steps(result.year, result.month, result.day)
    else:
        result = to_hijri(day or today(), "urfi")
        stages = to_hijri_steps(result.date)
    lang = packaged_language(language)
    click.secho(lang.t("hand.part.date"), bold=True)
    print_steps(stages, language)
    click.secho(
        f"\n{day_text(lang, result.date)} = {lang.hijri(result.year, result.month, result.day)}", bold=True
    )
    click.echo(textwrap.fill(lang.t("hand.date.caveat"), 100))
