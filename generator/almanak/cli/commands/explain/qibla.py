"""`almanak explain qibla`, `rashd` and `sun`."""

from datetime import date, datetime

import click

from almanak.cli.options import NUMBER, moment_option, place_options
from almanak.cli.qibla_options import day_option, qibla_options, solar_data_options
from almanak.cli.steps import language_option, print_steps
from almanak.falak.hand.qibla import qibla_steps
from almanak.falak.hand.rashd import rashd_steps
from almanak.falak.hand.solar_data import SolarData
from almanak.falak.hand.sun import sun_steps
from almanak.falak.qibla import QiblaSettings
from almanak.lookup.qibla import direction_of, required_azimuth_deg
from almanak.lookup.rashd import checked_offsets
from almanak.messages import _
from almanak.places.place import Place
from almanak.sky.ephemeris import open_sky
from almanak.wording.language import packaged_language
from almanak.wording.qibla import qibla_method_text


@click.command("qibla")
@place_options
@qibla_options
@language_option
def explain_qibla(place: Place, settings: QiblaSettings, language: str) -> None:
    """The qibla's azimuth and distance."""
    required_azimuth_deg(place, settings)
    _print_title(packaged_language(language).t("hand.part.qibla"), place, settings, language)
    print_steps(qibla_steps(direction_of(place, settings), iterate=True), language)


@click.command("rashd")
@place_options
@day_option
@click.option(
    "--offset", type=NUMBER, default=0.0, metavar="DEGREES", help=_("The azimuth difference, such as 315.")
)
@solar_data_options
@qibla_options
@language_option
def explain_rashd(
    place: Place, day: date, offset: float, data: SolarData, settings: QiblaSettings, language: str
) -> None:
    """A day's rashdul kiblat, in the U and P forms."""
    sky, lang = open_sky(), packaged_language(language)
    sky.require_year(day.year)
    required_azimuth_deg(place, settings)
    (offset_deg,) = checked_offsets([offset])
    stages = rashd_steps(
        sky, place.observer, place.clock, direction_of(place, settings), day, offset_deg, data
    )
    _print_title(lang.t("hand.part.rashd", date=lang.date(day)), place, settings, language)
    print_steps(stages, language)


@click.command("sun")
@place_options
@moment_option
@solar_data_options
@qibla_options
@language_option
def explain_sun(place: Place, at: datetime, data: SolarData, settings: QiblaSettings, language: str) -> None:
    """The Sun's azimuth, and each instrument's turn."""
    sky, lang = open_sky(), packaged_language(language)
    sky.require_year(at.year)
    stages = sun_steps(
        sky, place.observer, place.clock, required_azimuth_deg(place, settings), at.timestamp(), data
    )
    _print_title(
        lang.t("hand.part.sun", date=lang.date(at.date()), time=lang.hms(at)),
        place,
        settings,
        language,
    )
    click.secho(lang.t("survey.sun.warning"), bold=True)
    print_steps(stages, language)


def _print_title(title: str, place: Place, settings: QiblaSettings, language: str) -> None:
    click.secho(f"{title} · {place.name}", bold=True)
    click.echo(qibla_method_text(packaged_language(language), settings))


commands = [explain_qibla, explain_rashd, explain_sun]
