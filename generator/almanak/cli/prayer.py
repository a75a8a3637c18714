"""`almanak prayer`: a place's prayer times."""

import textwrap
from datetime import date

import click

from almanak.cli.options import date_range_options, place_options
from almanak.cli.output import emit, format_option, print_table, warn
from almanak.cli.prayer_options import method_options
from almanak.falak.prayer.schedule import Schedule
from almanak.falak.prayer.settings import PrayerSettings
from almanak.falak.prayer.times import TIMES
from almanak.lookup.prayer import list_days, look_up_schedule
from almanak.places.place import Place
from almanak.wording.language import packaged_language
from almanak.wording.prayer.cells import exact_cells, sign_notes, time_cells, time_names, zone_label
from almanak.wording.prayer.description import describe, method_caution


@click.command("prayer")
@place_options
@date_range_options
@method_options
@click.option("--exact", is_flag=True, help="Leave out margins and rounding.")
@format_option
def command(
    place: Place, first: date, last: date, settings: PrayerSettings, exact: bool, output_format: str
) -> None:
    """Prayer times, Imsak to Isha."""
    schedule = look_up_schedule(place, settings, first, last)
    if output_format != "table" and (caution := method_caution(packaged_language(), schedule.rules.method)):
        warn(caution)
    emit(list_days(schedule, exact), output_format, lambda: _print(place, schedule, exact))


def _print(place: Place, schedule: Schedule, exact: bool) -> None:
    lang = packaged_language()
    click.secho(f"{place.name} ({zone_label(lang, schedule)})", bold=True)
    if place.near_district:
        click.echo(f"{lang.t('front.near', district=place.near_district)}, {place.regency}, {place.province}")
    click.echo()
    cells = exact_cells(lang, schedule) if exact else time_cells(schedule)
    print_table(
        ["Date", *time_names(lang)],
        (
            [f"{day} {lang.weekday(day, short=True)}", *row]
            for day, row in zip(schedule.days, cells, strict=True)
        ),
        left_columns=1 + len(TIMES),
    )
    method = describe(lang, schedule.rules)
    notes = [f"{note.sign} {note.text}" for note in sign_notes(lang, schedule, exact)]
    click.echo()
    for line in (*notes, f"{method.angles} No margins or rounding." if exact else method.summary):
        click.echo(textwrap.fill(line, 100))
