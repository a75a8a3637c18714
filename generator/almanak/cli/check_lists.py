"""Shows how each list of places was understood."""

import json

import click

from almanak.cli.output import print_table
from almanak.config.list_reading import ListReading
from almanak.messages import say, translate
from almanak.parsing.text import quoted

_MOST_PASSED_OVER = 20


def print_reading(reading: ListReading) -> None:
    click.echo()
    source = f"{reading.file} ({reading.sheet})" if reading.sheet else reading.file
    click.secho(
        say("{source} was read as follows. Places: {count:,}.", source=source, count=reading.count), bold=True
    )
    chosen = ", ".join(f"{key}: {json.dumps(label, ensure_ascii=False)}" for key, label in reading.columns)
    click.echo(f"  columns: {{{chosen}}}")
    click.echo("  " + say("If a column is wrong, put that line under `file:`, and correct it."))
    print_table(
        (
            "  " + say("Row"),
            say("Name"),
            say("Regency"),
            say("Time zone"),
            say("Latitude"),
            say("Longitude"),
            say("Elevation"),
        ),
        [
            (
                f"  {line}",
                place.name,
                place.regency or "",
                place.timezone,
                f"{place.latitude_deg:.5f}",
                f"{place.longitude_deg:.5f}",
                "" if place.elevation_m is None else f"{place.elevation_m:g} m",
            )
            for line, place in reading.first_rows
        ],
        left_columns=4,
    )
    if reading.passed_over:
        click.echo(
            "  "
            + say("Rows passed over, since they are not places: {count:,}.", count=len(reading.passed_over))
        )
        rows = [(f"  {line}", text[:80]) for line, text in reading.passed_over[:_MOST_PASSED_OVER]]
        print_table((), rows, left_columns=2)
    if reading.bad_rows:
        click.echo("  " + translate(reading.left_out_notice))
        for row in reading.bad_rows:
            click.echo(f"  {row.line:>5}  {quoted(row.name)}  {translate(row.reason)}")
