"""Worked steps on a terminal."""

import textwrap
from collections.abc import Iterable

import click

from almanak.cli.language import LANGUAGE_HELP
from almanak.falak.steps import Stage
from almanak.messages import present_language
from almanak.wording.language import packaged_language
from almanak.wording.steps import write_steps

language_option = click.option(
    "--language",
    type=click.Choice(["en", "id"], case_sensitive=False),
    default=present_language,
    help=LANGUAGE_HELP,
)


def print_steps(stages: Iterable[Stage], language: str) -> None:
    for passage in write_steps(packaged_language(language), stages):
        click.secho(f"\n{passage.heading}", bold=True)
        if passage.note:
            click.echo(textwrap.fill(passage.note, 100))
        for line in passage.lines:
            if not line.formula:
                click.echo(f"  {line.caption}: {line.symbol} = {line.result}")
                continue
            click.echo(f"  {line.caption}")
            for number, side in enumerate(line.sides):
                click.echo(f"    {' ' * len(line.symbol) if number else line.symbol} = {side}")
