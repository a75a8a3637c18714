import textwrap
from dataclasses import fields

import click

from almanak.cli.calendar_options import calendar_options
from almanak.cli.options import Parsed
from almanak.cli.output import emit, format_option, print_table
from almanak.falak.hijri.calendar import status_word
from almanak.falak.hijri_month import HijriMonth
from almanak.falak.hilal.criteria import Criterion
from almanak.falak.hilal.verdict import Verdict
from almanak.lookup.calendar import CalendarRule, MonthStart, hijri_calendar, open_rule, to_hijri
from almanak.messages import _, say, translate
from almanak.parsing.numbers import parse_integer
from almanak.today import today
from almanak.wording.calendar.text import calendar_method_text, margin_text, reason_text, verdict_word
from almanak.wording.language import present_words


@click.command("calendar")
@click.option("--year", type=Parsed("year", parse_integer), help=_("The Hijri year.  [default: this one]"))
@calendar_options
@format_option
def command(year: int | None, rule: CalendarRule, output_format: str) -> None:
    """The first day of each month of a Hijri year, by a criterion.

    With a place, the criterion is tested at that place alone.
    """
    months = hijri_calendar(to_hijri(today(), rule).year if year is None else year, rule)
    no_verdict = dict.fromkeys(field.name for field in fields(Verdict))
    rows = [vars(month) | {"verdict": month.verdict or no_verdict} for month in months]
    emit(months, output_format, lambda: _print(rule, months), rows)


def _print(rule: CalendarRule, months: list[MonthStart]) -> None:
    lang = present_words()

    def row(month: MonthStart) -> list[str]:
        cells = [
            lang.hijri(month.year, month.month),
            str(month.starts),
            f"{lang.weekday(month.starts)} {month.pasaran}",
            str(month.days),
            translate(status_word(month.status)),
        ]
        if verdict := month.verdict:
            margin = margin_text(lang, verdict) + (" !" if verdict.knife_edge else "")
            cells += [verdict_word(lang, verdict), margin, reason_text(lang, verdict)]
        return cells

    rows = [row(month) for month in months]
    header = [
        say("Month"),
        say("Starts"),
        say("Day"),
        say("Days"),
        say("Status"),
        say("On the 29th"),
        say("Margin"),
        say("Decided by"),
    ]
    header = header[: len(rows[0])]
    print_table(header, rows, left_columns=len(header))
    in_force = open_rule(rule).rule
    if isinstance(in_force, Criterion):
        in_force = in_force.during(HijriMonth(months[0].year, 1), HijriMonth(months[0].year, 12))
    notes = [calendar_method_text(lang, in_force), lang.t("calendar.prediction")]
    if any(month.verdict and month.verdict.knife_edge for month in months):
        notes.append(f"! {lang.t('calendar.knife_edge_note')}")
    click.echo("\n" + "\n".join(textwrap.fill(note, 100) for note in notes))
