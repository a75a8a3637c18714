import re
from dataclasses import fields
from datetime import date

import click
from click.core import ParameterSource

from almanak.cli.options import Parsed, date_range_options, optional_place_options, today_at
from almanak.cli.output import emit, format_option, print_table
from almanak.cli.qibla_options import qibla_options
from almanak.cli.qibla_output import print_paragraph, print_place
from almanak.errors import InputError
from almanak.falak.qibla import QiblaSettings
from almanak.falak.rashd.construction import construction
from almanak.falak.rashd.daily import Moments
from almanak.lookup.rashd import (
    GlobalRashd,
    RashdMoment,
    checked_offsets,
    find_moments,
    list_moments,
    list_transits,
)
from almanak.messages import _, say
from almanak.parsing.numbers import parse_number
from almanak.places.place import Place
from almanak.sky.ephemeris import open_sky
from almanak.wording.language import present_words
from almanak.wording.qibla import kaaba_text
from almanak.wording.rashd.rows import WAYS, day_rows
from almanak.wording.rashd.text import instruction, transit_rows


def _parse_offsets(text: str) -> list[float]:
    return checked_offsets(parse_number(part) for part in re.split(r"[,; ]+", text.strip()))


@click.command("rashd")
@optional_place_options
@date_range_options
@click.option(
    "--offsets",
    type=Parsed("degrees", _parse_offsets),
    default="0",
    show_default=True,
    help=_("Planes at the qibla plus these angles, such as 0,45,90,315."),
)
@click.option("--global", "yearly", is_flag=True, help=_("The four yearly transits; the place is optional."))
@click.option("--year", type=int, help=_("With --global.  [default: this year]"))
@qibla_options
@format_option
def command(
    place: Place | None,
    first: date,
    last: date,
    offsets: list[float],
    yearly: bool,
    year: int | None,
    settings: QiblaSettings,
    output_format: str,
) -> None:
    """Rashdul kiblat: when a stick's shadow shows the qibla."""
    if yearly:
        source = click.get_current_context().get_parameter_source
        if any(source(name) is ParameterSource.COMMANDLINE for name in ("first", "last", "offsets")):
            raise InputError(_("--global takes --year. Leave out --from, --to and --offsets."))
        transits = list_transits(open_sky(), today_at(place).year if year is None else year, place, settings)
        emit(transits, output_format, lambda: _print_transits(place, settings, transits))
        return
    if year is not None:
        raise InputError(
            _(
                "--year goes with --global. For every day, give --from {year}-01-01 --to {year}-12-31.",
                year=year,
            )
        )
    if place is None:
        raise InputError(
            _('Say where: --place "Kota Semarang", or both --lat and --lon. Only --global needs no place.')
        )
    moments = find_moments(place, first, last, offsets, settings)
    found, columns = list_moments(moments, place.clock), [field.name for field in fields(RashdMoment)]
    emit(found, output_format, lambda: _print_moments(place, settings, moments), columns=columns)


def _print_moments(place: Place, settings: QiblaSettings, moments: Moments) -> None:
    lang = present_words()
    letters = {way: letter for letter, way in WAYS.items()}
    ways = [construction(angle_deg) for angle_deg in moments.shadow_to_qibla_deg.tolist()]
    for way in ways:
        letters.setdefault(way, str(len(letters) - len(WAYS) + 1))
    in_order = iter(zip(ways, moments.time_s.tolist(), moments.offset_deg.tolist(), strict=True))
    lines = []
    for row in day_rows(lang, moments, place.clock):
        events = [event for cell in row.cells for event in cell.events]
        for event in sorted(events, key=lambda event: event.time):
            way, time_s, offset_deg = next(in_order)
            marks = [say("best")] if event.best and len(events) > 1 else []
            if event.poor:
                marks.append(say("poor"))
            when = f"{event.time} {place.clock.abbreviation(time_s)}"
            figures = [event.altitude, f"{event.shadow} m", say("{seconds} s", seconds=event.window)]
            lines.append([str(row.day), when, f"{offset_deg:g}°", letters[way], *figures, ", ".join(marks)])
        for offset_deg, cell in zip(moments.offsets_deg, row.cells, strict=True):
            if not cell.events:
                lines.append([str(row.day), lang.t(f"rashd.none.{cell.kind}"), f"{offset_deg:g}°", *[""] * 5])
    print_place(place, settings)
    click.echo()
    print_table(
        [
            say("Date"),
            say("Time"),
            say("Offset"),
            say("Way"),
            say("Altitude"),
            say("Shadow"),
            say("Window"),
            "",
        ],
        lines,
        left_columns=2,
    )
    click.echo()
    for way, letter in letters.items():
        if way in ways:
            print_paragraph(f"{letter}: {instruction(lang, way)}")
    kinds = {kind for offset_deg in moments.offsets_deg for kind in moments.day_kinds(offset_deg)}
    for kind in sorted(kinds & {"never", "night"}):
        click.echo(f"{lang.t(f'rashd.none.{kind}').capitalize()}: {lang.t(f'rashd.because.{kind}')}.")
    if ways:
        print_paragraph(
            say(
                "The shadow is a 1 m stick's; through the window it stays within 0.25°. A Sun above 75° or "
                "below 5° is poor."
            )
        )


def _print_transits(place: Place | None, settings: QiblaSettings, transits: list[GlobalRashd]) -> None:
    lang = present_words()
    if place:
        print_place(place, settings)
    else:
        click.echo(say("Ka’bah: {point}.", point=kaaba_text(lang, settings)))
    zones = [place.clock.abbreviation(each.time.timestamp()) if place else "UTC" for each in transits]
    click.echo()
    print_table(
        [
            say("Date"),
            say("Time"),
            say("Sun over"),
            say("Miss"),
            say("Geocentric"),
            say("Reduced"),
            *([say("Altitude"), say("Error")] if place else []),
        ],
        [
            [row.date, row.time, row.kind, *row.misses, *([row.altitude, row.error] if place else [])]
            for row in transit_rows(lang, transits, zones)
        ],
        left_columns=3,
    )
    click.echo()
    print_paragraph(
        say(
            "The miss is the Sun's from the zenith, by the Ka’bah's geodetic, geocentric and reduced "
            "latitude. With the Sun over the Ka’bah, the qibla runs from a shadow's tip to the stick; over "
            "the antipode, along the shadow."
        )
        + (" " + say("The error is how far clockwise of the qibla that line lies.") if place else "")
    )
