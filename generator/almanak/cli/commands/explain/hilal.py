from datetime import date

import click

from almanak.cli.commands.hilal import month_option
from almanak.cli.options import DATE, Parsed, place_options
from almanak.cli.steps import language_option, print_steps
from almanak.errors import InputError
from almanak.falak.hand.hilal import hilal_steps
from almanak.falak.hijri_month import HijriMonth
from almanak.falak.hilal.conjunction import conjunction_s, require_month
from almanak.messages import _
from almanak.parsing.coordinates import parse_latitude
from almanak.places.place import Place
from almanak.sky.ephemeris import open_sky
from almanak.wording.hilal.text import instant_text
from almanak.wording.language import packaged_language


@click.command("hilal")
@place_options
@month_option
@click.option("--date", "evening", type=DATE, help=_("The evening.  [default: that of conjunction]"))
@click.option(
    "--sun-altitude",
    type=Parsed("angle", parse_latitude),
    help=_("A book's own altitude of the Sun at sunset, as \"-1 3 23.69\".  [default: -50' less the dip]"),
)
@language_option
def explain_hilal(
    place: Place, month: HijriMonth, evening: date | None, sun_altitude: float | None, language: str
) -> None:
    """Conjunction, sunset and the crescent's place, as the handbooks work them."""
    sky, lang = open_sky(), packaged_language(language)
    require_month(sky, month)
    born_s = conjunction_s(sky, month)
    born = place.clock.datetime(born_s).date()
    evening = evening or born
    if not -1 <= (evening - born).days <= 3:
        raise InputError(
            _(
                "--date: {evening} is not near the conjunction of {month}, which is on {born}.",
                evening=evening,
                month=month,
                born=born,
            )
        )
    stages = hilal_steps(sky, place.hilal_observer, place.clock, born_s, evening, sun_altitude)
    if stages is None:
        if sun_altitude is None:
            raise InputError(
                _(
                    "the Sun does not set at {name} on {evening}, so there is nothing to work.",
                    name=place.name,
                    evening=evening,
                )
            )
        raise InputError(
            _(
                "the Sun does not pass that altitude at {name} on {evening}, so there is nothing to work.",
                name=place.name,
                evening=evening,
            )
        )
    name = lang.hijri(month.year, month.month)
    click.secho(f"{lang.t('hilal.report.title', month=name)}: {place.name}, {lang.date(evening)}", bold=True)
    click.echo(f"{lang.t('hilal.conjunction')}: {instant_text(lang, place.clock, born_s)}")
    print_steps(stages, language)


commands = [explain_hilal]
