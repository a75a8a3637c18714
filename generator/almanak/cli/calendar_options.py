"""The options that choose a Hijri calendar."""

from datetime import date
from functools import wraps
from typing import Any

import click

from almanak.cli.options import NUMBER, Command, Parsed, optional_place_options
from almanak.errors import InputError
from almanak.falak.hilal.criteria import GOVERNMENT, RULES
from almanak.lookup.calendar import CalendarRule
from almanak.messages import _
from almanak.parsing.dates import parse_date
from almanak.parsing.text import quoted
from almanak.places.place import Place


def _parse_announcement(text: str) -> tuple[str, date]:
    month, equals, day = text.partition("=")
    if not equals:
        raise InputError(
            _("{text} is not a month with its first day. Write 1447-09=2026-02-19.", text=quoted(text))
        )
    return month, parse_date(day)


def calendar_options(command: Command) -> Command:
    """Add the options that choose a criterion, and pass the command `rule: CalendarRule`."""

    @click.option(
        "--criterion", default=GOVERNMENT.name, metavar="NAME", show_default=True, help=", ".join(RULES) + "."
    )
    @click.option("--min-altitude", type=NUMBER, metavar="DEGREES", help=_("Your own least altitude."))
    @click.option("--min-elongation", type=NUMBER, metavar="DEGREES", help=_("Your own least elongation."))
    @click.option("--min-age", type=NUMBER, metavar="HOURS", help=_("Your own least age."))
    @click.option(
        "--announced",
        type=Parsed("month=date", _parse_announcement),
        multiple=True,
        help=_("An official first day, as 1447-09=2026-02-19. May be repeated."),
    )
    @optional_place_options
    @wraps(command)
    def run(
        criterion: str,
        min_altitude: float | None,
        min_elongation: float | None,
        min_age: float | None,
        announced: tuple[tuple[str, date], ...],
        place: Place | None,
        **others: Any,
    ) -> None:
        if len(dict(announced)) < len(announced):
            raise InputError(_("--announced: a month is announced twice. Keep one date."))
        rule = CalendarRule(criterion, min_altitude, min_elongation, min_age, place, dict(announced))
        command(rule=rule, **others)

    return run
