"""`almanak methods`: the prayer methods and their figures."""

import textwrap

import click

from almanak.cli.output import emit, format_option, print_table
from almanak.falak.prayer.methods import METHODS
from almanak.lookup.prayer import prayer_methods
from almanak.wording.language import packaged_language
from almanak.wording.prayer.description import altitude_text, method_note, minutes_text


@click.command("methods")
@format_option
def command(output_format: str) -> None:
    """The prayer methods, with their angles and margins."""
    emit(prayer_methods(), output_format, _print)


def _print() -> None:
    lang = packaged_language()
    rows = (
        [
            method.name,
            altitude_text(lang, method.fajr_altitude_deg),
            f"{method.isha_after_maghrib_min} min (Ramadan {method.isha_after_maghrib_ramadan_min})"
            if method.isha_altitude_deg is None
            else altitude_text(lang, method.isha_altitude_deg),
            altitude_text(lang, method.horizon_deg) + ("" if method.dip == "none" else " − dip"),
            method.rounding,
            minutes_text(lang, method.margins_min),
        ]
        for method in METHODS.values()
    )
    print_table(["Method", "Fajr", "Isha", "Horizon", "Rounding", "Margins (minutes)"], rows, left_columns=6)
    click.echo()
    for name, method in METHODS.items():
        click.echo(textwrap.fill(f"{name}: {method_note(lang, method)}", 100, subsequent_indent="  "))
    click.echo(
        "\nAny of them takes --asr hanafi, and your own angles and margins: see `almanak prayer --help`."
    )
