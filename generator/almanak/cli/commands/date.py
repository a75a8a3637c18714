from datetime import date

import click

from almanak.cli.calendar_options import calendar_options
from almanak.cli.options import DATE, Parsed
from almanak.cli.output import emit, format_option
from almanak.errors import InputError
from almanak.falak.hijri_month import HijriMonth
from almanak.lookup.calendar import CalendarDay, CalendarRule, from_hijri, open_rule, to_hijri
from almanak.messages import _, say
from almanak.parsing.hijri_dates import parse_hijri_date
from almanak.today import today
from almanak.wording.calendar.text import criterion_name, day_text
from almanak.wording.language import present_words

hijri_option = click.option(
    "--hijri", type=Parsed("date", parse_hijri_date), help=_('A Hijri date: 1448-09-17 or "17 Ramadan 1448".')
)


@click.command("date")
@click.argument("day", type=DATE, required=False, metavar="[DATE]")
@hijri_option
@calendar_options
@format_option
def command(
    day: date | None, hijri: tuple[HijriMonth, int] | None, rule: CalendarRule, output_format: str
) -> None:
    """Convert a date between the Gregorian and Hijri calendars.

    DATE is Gregorian, and today if left out. With a place, the criterion is tested at that place alone.
    """
    if day and hijri:
        raise InputError(_("Give either a Gregorian date or --hijri, not both."))
    if day and 1300 < day.year < 1500 and not rule.criterion.startswith("urfi"):
        raise InputError(_("{day} looks like a Hijri date. Write --hijri {day}.", day=day))
    result = (
        from_hijri(hijri[0].year, hijri[0].month, hijri[1], rule) if hijri else to_hijri(day or today(), rule)
    )
    emit(result, output_format, lambda: _print(rule, result))


def _print(rule: CalendarRule, day: CalendarDay) -> None:
    lang = present_words()
    click.echo(f"{day_text(lang, day.date)} = {lang.hijri(day.year, day.month, day.day)}")
    if day.day_of_note:
        click.echo(lang.t(f"calendar.days.{day.day_of_note}"))
    source = (
        say("As announced")
        if day.status == "announced"
        else say(
            "Predicted by {criterion}",
            criterion=criterion_name(lang, open_rule(rule).rule_at(HijriMonth(day.year, day.month))),
        )
    )
    click.echo(say("{source}. A Hijri day begins at the sunset before.", source=source))
