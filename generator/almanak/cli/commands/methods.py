"""`almanak methods`: the prayer methods and their figures."""

import textwrap

import click

from almanak.cli.output import emit, format_option, print_table
from almanak.falak.prayer.agreement import AGREEMENT
from almanak.falak.prayer.methods import METHODS
from almanak.lookup.prayer import prayer_methods
from almanak.messages import _, say, translate
from almanak.wording.language import present_words
from almanak.wording.prayer.description import (
    altitude_text,
    extra_margins_text,
    method_caution,
    method_note,
    minutes_text,
)

_ROUNDINGS = {"up": _("up"), "nearest": _("nearest"), "down": _("down")}


@click.command("methods")
@format_option
def command(output_format: str) -> None:
    """The prayer methods, with their angles and margins."""
    emit(prayer_methods(), output_format, _print)


def _print() -> None:
    lang = present_words()
    rows = (
        [
            method.name,
            altitude_text(lang, method.fajr_altitude_deg),
            say(
                "{minutes} min (Ramadan {in_ramadan})",
                minutes=method.isha_after_maghrib_min,
                in_ramadan=method.isha_after_maghrib_ramadan_min,
            )
            if method.isha_altitude_deg is None
            else altitude_text(lang, method.isha_altitude_deg),
            altitude_text(lang, method.horizon_deg) + ("" if method.dip == "none" else " " + say("− dip")),
            translate(_ROUNDINGS[method.rounding]),
            f"{lang.number(AGREEMENT[method.name].equal_percent, 1)}%"
            if method.name in AGREEMENT
            else say("not checked"),
            minutes_text(lang, method.margins_min),
        ]
        for method in METHODS.values()
    )
    headings = [
        say("Method"),
        say("Fajr"),
        say("Isha"),
        say("Horizon"),
        say("Rounding"),
        say("Minutes equal"),
        say("Margins (minutes)"),
    ]
    print_table(headings, rows, left_columns=len(headings))
    click.echo()
    for name, method in METHODS.items():
        notes = (method_note(lang, method), method_caution(lang, method), extra_margins_text(lang, method))
        text = " ".join(filter(None, (*notes, _measured(name))))
        click.echo(textwrap.fill(f"{name}: {text}", 100, subsequent_indent="  "))
    click.echo(
        "\n"
        + say("Any of them takes --asr hanafi, and your own angles and margins: see `almanak prayer --help`.")
    )


def _measured(name: str) -> str:
    if (agreement := AGREEMENT.get(name)) is None:
        return ""
    if agreement.fitted:
        return say(
            "Measured on a copy of the timetable that it was fitted to: {timetable}.",
            timetable=agreement.timetable,
        )
    return say(
        "Measured on a copy of a timetable that it was not fitted to: {timetable}.",
        timetable=agreement.timetable,
    )
