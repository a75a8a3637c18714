import click

from almanak.cli.options import Parsed, place_options
from almanak.cli.output import emit, format_option, print_table
from almanak.falak.hijri_month import HijriMonth
from almanak.lookup.hilal import Hilal, hilal
from almanak.messages import _, say
from almanak.parsing.hijri_dates import parse_hijri_month
from almanak.places.place import Place
from almanak.wording.hilal.text import evening_cells, instant_text, with_sea_level
from almanak.wording.language import present_words

month_option = click.option(
    "--month",
    type=Parsed("month", parse_hijri_month),
    required=True,
    help=_('The Hijri month that the crescent opens: 1448-09 or "Ramadan 1448".'),
)


@click.command("hilal")
@place_options
@month_option
@format_option
def command(place: Place, month: HijriMonth, output_format: str) -> None:
    """The crescent at sunset, on the evening of conjunction and the next."""
    result = hilal(place, month.year, month.month)
    rows = [{"conjunction": result.conjunction} | vars(evening) for evening in result.evenings]
    emit(result, output_format, lambda: _print(place, result), rows)


def _print(place: Place, result: Hilal) -> None:
    lang = present_words()
    click.secho(
        say(
            "The crescent of {month} at {name}", month=lang.hijri(result.year, result.month), name=place.name
        ),
        bold=True,
    )
    click.echo(
        say("Conjunction: {time}", time=instant_text(lang, place.clock, result.conjunction.timestamp()))
        + "\n"
    )
    columns = [evening_cells(lang, evening) for evening in result.evenings]
    print_table(
        [say("At sunset on"), *(lang.date(evening.date, short=True) for evening in result.evenings)],
        (
            [lang.t(f"hilal.quantities.{name}"), *(cells[name] for cells in columns)]
            for name in with_sea_level(place)
        ),
    )
    if metres := place.hilal_observer.elevation_m:
        click.echo(
            "\n"
            + say(
                "Sunset and moonset are on the sea horizon, from a height of {metres} m.",
                metres=f"{metres:g}",
            )
        )
    else:
        click.echo(
            "\n"
            + say("The figures are for sea level. For a site that looks out on the sea, give --elevation.")
        )
    click.echo(lang.t("hilal.place.tested"))
    click.echo(say("Azimuths, illumination, width and tilt are topocentric. ⁺¹ marks a time after midnight."))
    if any(evening.moonset is None or evening.sunset is None for evening in result.evenings):
        click.echo(lang.t("hilal.no_setting"))
