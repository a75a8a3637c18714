from datetime import datetime

import click

from almanak.cli.options import moment_option, place_options
from almanak.cli.output import emit, format_option, print_table, warn
from almanak.cli.qibla_options import equipment_options, qibla_options
from almanak.cli.qibla_output import (
    print_heading,
    print_layout,
    print_paragraph,
    print_place,
    print_sun_warning,
)
from almanak.falak.qibla import QiblaSettings
from almanak.lookup.survey import Equipment, SunReading, read_sun
from almanak.messages import _, say
from almanak.places.place import Place
from almanak.wording.instruments import shadow_triangle_text
from almanak.wording.language import present_words


@click.command("sun")
@place_options
@moment_option
@equipment_options
@qibla_options
@format_option
def command(
    place: Place, at: datetime, equipment: Equipment, settings: QiblaSettings, output_format: str
) -> None:
    """The Sun's position at one moment, and what each instrument needs."""
    reading = read_sun(place, at, settings, equipment)
    emit(reading, output_format, lambda: _print(place, settings, reading))
    if not reading.sun_up:
        warn(_("the Sun is below the horizon at that time. Check the time and its zone."))
    elif reading.poor:
        warn(_("the Sun is above 75° or below 5°, where a sighting is poor. Choose another time if you can."))


def _print(place: Place, settings: QiblaSettings, reading: SunReading) -> None:
    lang, at = present_words(), reading.time
    print_place(place, settings)
    when = f"{lang.hms(at, 2 if at.microsecond else 0)} {place.clock.abbreviation(at.timestamp())}"
    print_heading(say("The Sun on {date} at {when}", date=lang.date(at.date()), when=when))
    print_sun_warning()
    angles = {
        say("Azimuth"): reading.azimuth_deg,
        say("Altitude, without refraction"): reading.altitude_deg,
        say("Theodolite, zeroed on the Sun: clockwise to true north"): reading.turn_to_north_deg,
        say("Theodolite, zeroed on the Sun: clockwise to the qibla"): reading.turn_to_qibla_deg,
        say("Istiwa’aini, 0° gnomon toward the Sun: thread at"): reading.turn_to_qibla_deg,
        say("Mizwala: turn the dial until the shadow is at (mizwah)"): reading.shadow_azimuth_deg,
        say("Mizwala: then thread at"): reading.qibla_azimuth_deg,
    }
    print_table(
        (),
        [(label, lang.dms(angle_deg, 1), lang.degrees(angle_deg, 4)) for label, angle_deg in angles.items()],
    )
    if reading.sun_up:
        print_heading(lang.t("survey.shadow.title"))
        print_paragraph(shadow_triangle_text(lang, reading.shadow_triangle))
    print_layout(reading)
