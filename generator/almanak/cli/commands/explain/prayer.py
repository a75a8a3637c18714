import textwrap
from datetime import date

import click

from almanak.cli.options import place_options
from almanak.cli.prayer_options import method_options
from almanak.cli.qibla_options import day_option, solar_data_options
from almanak.cli.steps import language_option, print_steps
from almanak.falak.hand.prayer import prayer_steps
from almanak.falak.hand.solar_data import SolarData
from almanak.falak.prayer.settings import PrayerSettings
from almanak.lookup.prayer import look_up_schedule, station_of
from almanak.places.place import Place
from almanak.sky.ephemeris import open_sky
from almanak.wording.language import packaged_language
from almanak.wording.prayer.cells import sign_notes, zone_label
from almanak.wording.prayer.description import describe


@click.command("prayer")
@place_options
@day_option
@solar_data_options
@method_options
@language_option
def explain_prayer(place: Place, day: date, data: SolarData, settings: PrayerSettings, language: str) -> None:
    """A day's prayer times."""
    lang, schedule = packaged_language(language), look_up_schedule(place, settings, day, day)
    title = (lang.t("prayer.overview.title"), place.name, lang.date(day), zone_label(lang, schedule))
    click.secho(" · ".join(title), bold=True)
    for text in (describe(lang, schedule.rules).summary, *(note.text for note in sign_notes(lang, schedule))):
        click.echo(textwrap.fill(text, 100))
    print_steps(prayer_steps(open_sky(), station_of(place, schedule.rules), schedule, data), language)


commands = [explain_prayer]
