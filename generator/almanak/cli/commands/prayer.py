import math
import textwrap
from datetime import date

import click

from almanak.cli.options import date_range_options, place_options
from almanak.cli.output import emit, format_option, print_table, warn
from almanak.cli.prayer_options import method_options
from almanak.falak.prayer.istiwa import istiwa_readings_s
from almanak.falak.prayer.night import NIGHT_TIMES, Nights
from almanak.falak.prayer.schedule import Schedule
from almanak.falak.prayer.settings import PrayerSettings
from almanak.falak.prayer.times import TIMES
from almanak.lookup.mosque import istiwa_of, nights_of
from almanak.lookup.prayer import list_days, look_up_schedule
from almanak.messages import _, say
from almanak.places.place import Place
from almanak.sky.angles import Floats
from almanak.sky.ephemeris import open_sky
from almanak.wording.clock_time import Shown, clock_texts
from almanak.wording.language import present_words
from almanak.wording.prayer.cells import exact_cells, sign_notes, time_cells, time_names, zone_label
from almanak.wording.prayer.description import describe, method_caution
from almanak.wording.prayer.mosque import difference_texts, istiwa_cells, night_cells, night_names


@click.command("prayer")
@place_options
@date_range_options
@method_options
@click.option("--exact", is_flag=True, help=_("Leave out margins and rounding."))
@click.option("--night", is_flag=True, help=_("Add the middle of the night and the start of its last third."))
@click.option("--istiwa", is_flag=True, help=_("Give the times in istiwa (apparent solar) time."))
@format_option
def command(
    place: Place,
    first: date,
    last: date,
    settings: PrayerSettings,
    exact: bool,
    night: bool,
    istiwa: bool,
    output_format: str,
) -> None:
    """Prayer times, Imsak to Isha."""
    schedule = look_up_schedule(place, settings, first, last)
    if output_format != "table" and (caution := method_caution(present_words(), schedule.rules.method)):
        warn(caution)
    nights = nights_of(open_sky(), place, schedule) if night else None
    ahead_s = istiwa_of(open_sky(), place, schedule) if istiwa else None
    emit(
        _days(schedule, exact, nights, ahead_s),
        output_format,
        lambda: _print(place, schedule, exact, nights, ahead_s),
    )


def _days(
    schedule: Schedule, exact: bool, nights: Nights | None, ahead_s: Floats | None
) -> list[dict[str, object]]:
    days = [dict(vars(day)) for day in list_days(schedule, exact)]
    if nights is not None:
        for day, row_s in zip(days, (nights.exact_s if exact else nights.time_s).T.tolist(), strict=True):
            for name, time_s in zip(NIGHT_TIMES, row_s, strict=True):
                day[name] = None if math.isnan(time_s) else schedule.clock.datetime(time_s)
    if ahead_s is not None:
        shown = Shown.NEAREST_SECOND if exact else Shown.NEAREST_MINUTE
        readings = clock_texts(istiwa_readings_s(schedule, ahead_s, exact).T, shown).tolist()
        for day, each_s, row in zip(days, ahead_s.tolist(), readings, strict=True):
            day["istiwa_ahead_s"] = round(each_s, 1)
            day["istiwa"] = {name: text or None for name, text in zip(TIMES, row, strict=True)}
    return days


def _print(
    place: Place, schedule: Schedule, exact: bool, nights: Nights | None, ahead_s: Floats | None
) -> None:
    lang = present_words()
    zone = zone_label(lang, schedule)
    kept = zone if ahead_s is None else say("istiwa time")
    click.secho(f"{place.name} ({kept})", bold=True)
    if place.near_district:
        click.echo(f"{lang.t('front.near', district=place.near_district)}, {place.regency}, {place.province}")
    click.echo()
    heads, notes = (
        time_names(lang),
        [f"{note.sign} {note.text}" for note in sign_notes(lang, schedule, exact)],
    )
    if ahead_s is None:
        cells = exact_cells(lang, schedule) if exact else time_cells(schedule)
    else:
        heads.append(lang.t("mosque.istiwa.difference"))
        rows = zip(istiwa_cells(lang, schedule, ahead_s, exact), difference_texts(ahead_s), strict=True)
        cells = [[*row, difference] for row, difference in rows]
        notes.append(say("The difference is in minutes and seconds. The clock keeps {zone}.", zone=zone))
    if nights is not None:
        heads += [name if ahead_s is None else say("{name} (clock)", name=name) for name in night_names(lang)]
        cells = [
            row + more for row, more in zip(cells, night_cells(lang, schedule, nights, exact), strict=True)
        ]
        notes.append(lang.t("mosque.night.note"))
    print_table(
        [say("Date"), *heads],
        (
            [f"{day} {lang.weekday(day, short=True)}", *row]
            for day, row in zip(schedule.days, cells, strict=True)
        ),
        left_columns=1 + len(heads),
    )
    method = describe(lang, schedule.rules)
    click.echo()
    for line in (
        *notes,
        say("{angles} No margins or rounding.", angles=method.angles) if exact else method.summary,
    ):
        click.echo(textwrap.fill(line, 100))
