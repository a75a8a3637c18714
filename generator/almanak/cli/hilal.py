"""`almanak hilal`."""

import click

from almanak.cli.options import Parsed, place_options
from almanak.cli.output import emit, format_option, print_table
from almanak.falak.hijri_month import HijriMonth
from almanak.lookup.hilal import Hilal, hilal
from almanak.parsing.hijri_dates import parse_hijri_month
from almanak.places.place import Place
from almanak.wording.hilal.text import evening_cells, instant_text, with_sea_level
from almanak.wording.language import packaged_language

month_option = click.option(
    "--month",
    type=Parsed("month", parse_hijri_month),
    required=True,
    help='The Hijri month that the crescent opens: 1448-09 or "Ramadan 1448".',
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
    lang = packaged_language()
    click.secho(f"The crescent of {lang.hijri(result.year, result.month)} at {place.name}", bold=True)
    click.echo(f"Conjunction: {instant_text(lang, place.clock, result.conjunction.timestamp())}\n")
    columns = [evening_cells(lang, evening) for evening in result.evenings]
    print_table(
        ["At sunset on", *(lang.date(evening.date, short=True) for evening in result.evenings)],
        (
            [lang.t(f"hilal.quantities.{name}"), *(cells[name] for cells in columns)]
            for name in with_sea_level(place)
        ),
    )
    if metres := place.hilal_observer.elevation_m:
        click.echo(f"\nSunset and moonset are on the sea horizon, from a height of {metres:g} m.")
    else:
        click.echo("\nThe figures are for sea level. For a site that looks out on the sea, give --elevation.")
    click.echo(lang.t("hilal.place.tested"))
    click.echo("Azimuths, illumination, width and tilt are topocentric. ⁺¹ marks a time after midnight.")
    if any(evening.moonset is None or evening.sunset is None for evening in result.evenings):
        click.echo(lang.t("hilal.no_setting"))
