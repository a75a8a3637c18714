from datetime import date, time, timedelta
from pathlib import Path

import click

from almanak.cli.options import TIME, Parsed, engine_option, place_options
from almanak.cli.output import emit, format_option, print_table, warn
from almanak.cli.qibla_options import day_option, equipment_options, qibla_options
from almanak.cli.qibla_output import (
    print_heading,
    print_layout,
    print_paragraph,
    print_place,
    print_sun_warning,
)
from almanak.errors import InputError
from almanak.falak.qibla import QiblaSettings
from almanak.lookup.survey import Equipment, Survey, field_sheet
from almanak.messages import _, say
from almanak.parsing.numbers import parse_number
from almanak.parsing.text import quoted
from almanak.places.place import Place
from almanak.wording.instruments import columns, sighting_rows
from almanak.wording.language import present_words
from almanak.wording.qibla import zones_text

_MOST_PRINTED_ROWS = 1441


def _parse_step(text: str) -> timedelta:
    seconds = round(60 * parse_number(text))
    if not 1 <= seconds <= 86_400:
        raise InputError(
            _("{text} minutes is not between a second and a day. Try 10, or 0.5.", text=quoted(text))
        )
    return timedelta(seconds=seconds)


@click.command("survey")
@place_options
@day_option
@click.option("--start", type=TIME, default="07:00", show_default=True, help=_("The first line's time."))
@click.option("--end", type=TIME, default="17:00", show_default=True, help=_("The last line's time."))
@click.option(
    "--step", type=Parsed("minutes", _parse_step), default="10", show_default=True, help=_("Between lines.")
)
@equipment_options
@qibla_options
@click.option(
    "-o",
    "--output",
    type=click.Path(path_type=Path),
    metavar="FILE",
    help=_("Write a .pdf to print, with a dial; or the qibla's line as .kml, for satellite imagery."),
)
@click.option(
    "--language",
    type=click.Choice(["id", "en"], case_sensitive=False),
    default="id",
    show_default=True,
    help=_("Of that file."),
)
@engine_option
@format_option
def command(
    place: Place,
    day: date,
    start: time,
    end: time,
    step: timedelta,
    equipment: Equipment,
    settings: QiblaSettings,
    output: Path | None,
    language: str,
    engine: str | None,
    output_format: str,
) -> None:
    """A field sheet: the Sun and each instrument's figures through a day."""
    sheet = field_sheet(place, day, start, end, step, settings, equipment)
    if not any(sighting.sun_up for sighting in sheet.sightings):
        warn(_("the Sun is below the horizon throughout. Check --start, --end and the time zone."))
    if output is None:
        emit(sheet, output_format, lambda: _print(place, day, settings, sheet), rows=sheet.sightings)
        return
    if output.suffix.lower() not in (".pdf", ".kml"):
        raise InputError(
            _(
                "--output: {output} does not end in .pdf or .kml. For other kinds of file, use --format.",
                output=output,
            )
        )
    if not output.parent.is_dir():
        raise InputError(
            _("--output: there is no folder {folder}. Make it, or choose another.", folder=output.parent)
        )
    from almanak.publish.qibla.sheet import sheet_kml, sheet_pdf

    if output.suffix.lower() == ".kml":
        output.write_bytes(sheet_kml(place, settings, sheet, language))
        click.echo(
            say(
                "Wrote {output}. Open it in Google Earth, and compare the line with the building.",
                output=output,
            )
        )
        return
    if len(sheet.sightings) > _MOST_PRINTED_ROWS:
        raise InputError(
            _(
                "{count} lines are too many to print. Give a longer --step or a shorter span.",
                count=len(sheet.sightings),
            )
        )
    data, warnings = sheet_pdf(place, settings, sheet, language, engine or "auto")
    output.write_bytes(data)
    for warning in warnings:
        warn(warning)
    click.echo(say("Wrote {output}. Print it at 100%, so that the dial is true to scale.", output=output))


def _print(place: Place, day: date, settings: QiblaSettings, sheet: Survey) -> None:
    lang = present_words()
    print_place(place, settings)
    zone = zones_text(
        place.clock, [each.time.timestamp() for each in (sheet.sightings[0], sheet.sightings[-1])]
    )
    print_heading(say("The Sun on {date}, in {zone}", date=lang.date(day, weekday=True), zone=zone))
    print_sun_warning()
    print_table(columns(lang)["sightings"], sighting_rows(lang, sheet.sightings))
    click.echo()
    for instrument in ("theodolite", "istiwaaini", "mizwala", "shadow"):
        print_paragraph(f"{lang.t(f'survey.{instrument}.title')}. {lang.t(f'survey.{instrument}.how')}")
    print_paragraph(lang.t("survey.sheet.key"))
    print_layout(sheet)
