from datetime import datetime

import click

from almanak.cli.options import DATETIME, NUMBER, Parsed
from almanak.cli.output import emit, format_option, print_table
from almanak.cli.qibla_output import print_paragraph, print_sun_warning
from almanak.falak.clock import Clock
from almanak.lookup.survey import NoonFix, locate
from almanak.messages import _, say
from almanak.parsing.coordinates import parse_angle
from almanak.parsing.dates import localize
from almanak.parsing.zones import parse_zone
from almanak.wording.language import present_words


@click.command("locate")
@click.option(
    "--at", type=DATETIME, required=True, help=_('When the Sun was highest, as "2027-01-15 11:48:10 WIB".')
)
@click.option("--tz", type=Parsed("zone", parse_zone), help=_("The clock's zone, if --at does not name it."))
@click.option("--stick", type=NUMBER, metavar="LENGTH", help=_("The stick's height."))
@click.option("--shadow", type=NUMBER, metavar="LENGTH", help=_("The shadow's length, in the same unit."))
@click.option(
    "--altitude",
    type=Parsed("angle", parse_angle),
    help=_(
        "Never sight the Sun without a solar filter. In place of those two lengths, the altitude of its "
        'centre by theodolite, as "77 31 11".'
    ),
)
@click.option(
    "--points",
    type=click.Choice(["north", "south"], case_sensitive=False),
    required=True,
    help=_("The side on which shadows lay, away from the Sun."),
)
@format_option
def command(
    at: datetime,
    tz: str | None,
    stick: float | None,
    shadow: float | None,
    altitude: float | None,
    points: str,
    output_format: str,
) -> None:
    """Latitude and longitude from a stick's noon shadow, or a theodolite's noon altitude."""
    fix = locate(localize(at, Clock(tz)) if tz else at, stick, shadow, points, altitude_deg=altitude)
    emit(fix, output_format, lambda: _print(fix, by_shadow=altitude is None))


def _print(fix: NoonFix, by_shadow: bool) -> None:
    lang = present_words()
    if not by_shadow:
        print_sun_warning()
    print_table(
        (),
        [
            (say("Latitude"), lang.latitude(fix.latitude_deg), lang.degrees(fix.latitude_deg, 4)),
            (say("Longitude"), lang.longitude(fix.longitude_deg), lang.degrees(fix.longitude_deg, 4)),
            (say("The Sun's declination"), lang.dms(fix.sun_declination_deg), ""),
            (say("Equation of time"), lang.span(fix.equation_of_time_s, plus=True), ""),
        ],
    )
    click.echo()
    latitude = (
        say("A millimetre in the shadow of a 1 m stick moves the latitude by up to 3.4′.")
        if by_shadow
        else say("The altitude must be that of the Sun's centre: its edge moves the latitude by 16′.")
    )
    print_paragraph(
        say(
            "A minute's error in the time moves the longitude by 15′. {latitude} Use GPS where you can.",
            latitude=latitude,
        )
    )
