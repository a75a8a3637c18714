"""What the qibla's commands print alike."""

import textwrap

import click

from almanak.cli.output import print_table
from almanak.falak.qibla import QiblaSettings
from almanak.lookup.qibla import direction_of
from almanak.lookup.survey import Layout
from almanak.messages import say
from almanak.places.place import Place
from almanak.wording import instruments
from almanak.wording.language import present_words
from almanak.wording.qibla import qibla_method_text, where_text


def print_paragraph(text: str) -> None:
    click.echo(textwrap.fill(text, 100))


def print_heading(text: str) -> None:
    click.secho(f"\n{text}", bold=True)


def print_sun_warning() -> None:
    click.secho(present_words().t("survey.sun.warning"), bold=True)


def print_place(place: Place, settings: QiblaSettings, *, azimuth: bool = True) -> None:
    lang, direction = present_words(), direction_of(place, settings)
    click.secho(f"{place.name} · {where_text(lang, place)}", bold=True)
    qibla = (
        say("Qibla {azimuth}.", azimuth=lang.dms(direction.azimuth_deg, 2)) + " "
        if azimuth and direction.defined
        else ""
    )
    click.echo(qibla + qibla_method_text(lang, settings))


def print_layout(layout: Layout) -> None:
    lang = present_words()
    print_heading(lang.t("survey.compass.title"))
    if layout.compass:
        labels, values = instruments.columns(lang)["compass"], instruments.compass_row(lang, layout.compass)
        print_table((), list(zip(labels, values, strict=True)))
    print_paragraph(instruments.compass_note(lang, layout.compass))
    if not layout.compass:
        click.echo(say("Give one with --magnetic-declination."))
    print_heading(lang.t("survey.triangle.title"))
    print_table(instruments.columns(lang)["triangle"], instruments.triangle_rows(lang, layout.triangles))
    if layout.rows:
        print_heading(lang.t("survey.rows.title"))
        print_paragraph(instruments.correction_text(lang, layout.rows))
