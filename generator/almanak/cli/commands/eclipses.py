from dataclasses import asdict, fields

import click

from almanak.cli.options import optional_place_options, today_at
from almanak.cli.output import emit, format_option, print_table
from almanak.falak.clock import Clock
from almanak.lookup.eclipses import Eclipse, EclipseView, eclipses
from almanak.messages import _, say
from almanak.places.place import Place
from almanak.sky.ephemeris import open_sky
from almanak.wording.eclipses import eclipse_rows, place_eclipse_rows
from almanak.wording.language import present_words


@click.command("eclipses")
@click.option("--year", type=int, help=_("A Gregorian year.  [default: this one]"))
@optional_place_options
@format_option
def command(year: int | None, place: Place | None, output_format: str) -> None:
    """A year's eclipses of the Sun and Moon, and what a place sees of them."""
    chosen = today_at(place).year if year is None else year
    found = eclipses(chosen, place)
    emit(
        found,
        output_format,
        lambda: _print_place(chosen, place) if place else _print_year(chosen),
        rows=[_flat(eclipse) for eclipse in found],
    )


def _flat(eclipse: Eclipse) -> dict[str, object]:
    """Flatten an eclipse for CSV, to the same columns whatever its number of contacts."""
    row = asdict(eclipse)
    view = row["local"] or {}
    return row | {"local": {f.name: view.get(f.name) for f in fields(EclipseView) if f.name != "contacts"}}


def _print_year(year: int) -> None:
    rows = eclipse_rows(present_words(), open_sky(), year, Clock("UTC"))
    print_table(
        (say("Date"), say("Eclipse"), say("Greatest"), say("Magnitude")),
        [(row.day.isoformat(), row.name, row.greatest, row.magnitude) for row in rows],
        left_columns=2,
    )


def _print_place(year: int, place: Place) -> None:
    lang = present_words()
    click.echo(say("Eclipses of {year} at {name}", year=year, name=place.name))
    for row in place_eclipse_rows(lang, open_sky(), place, year):
        click.secho(
            "\n"
            + say(
                "{date}: {name}, magnitude {magnitude}", date=row.date, name=row.name, magnitude=row.magnitude
            ),
            bold=True,
        )
        if not (view := row.view):
            click.echo(say("Not seen here."))
            continue
        if row.eclipse.body == "sun":
            click.secho(lang.t("eclipses.safety"), bold=True)
        click.echo(
            say(
                "Here {kind}, magnitude {magnitude}. {summary}",
                kind=view.kind.lower(),
                magnitude=view.magnitude,
                summary=view.summary,
            )
        )
        print_table(
            (say("Stage"), view.zone, say("Altitude"), say("Azimuth"), ""),
            [
                (
                    each.label,
                    each.time,
                    each.altitude,
                    each.azimuth,
                    "" if each.above_horizon else say("below the horizon"),
                )
                for each in view.contacts
            ],
        )
    click.echo(f"\n{lang.t('eclipses.method')}")
