"""Options that several commands share. Each decorator hands its command values that are ready to use."""

from collections.abc import Callable
from dataclasses import replace
from datetime import date, datetime
from functools import wraps
from pathlib import Path
from typing import Any

import click

from almanak.cli.output import warn
from almanak.errors import InputError
from almanak.messages import _, prefixed
from almanak.parsing.coordinates import parse_latitude, parse_longitude
from almanak.parsing.dates import localize, parse_date, parse_datetime, parse_time
from almanak.parsing.numbers import parse_elevation, parse_number
from almanak.parsing.zones import parse_zone
from almanak.places.place import Place
from almanak.places.plausibility import zone_doubt
from almanak.places.points import parse_place, place_at
from almanak.today import now, today

Command = Callable[..., None]


class Parsed(click.ParamType):  # type: ignore[type-arg]
    """This type reads an option with a function that takes text and may raise `InputError`."""

    def __init__(self, name: str, parse: Callable[[str], object]) -> None:
        self.name = name
        self.parse = parse

    def convert(self, value: object, param: click.Parameter | None, ctx: click.Context | None) -> object:
        if not isinstance(value, str):
            return value
        try:
            return self.parse(value)
        except InputError as error:
            raise InputError(prefixed(param.opts[-1], error) if param else str(error)) from None


NUMBER = Parsed("number", parse_number)
DATE = Parsed("date", parse_date)
TIME = Parsed("time", parse_time)
DATETIME = Parsed("datetime", parse_datetime)

config_option = click.option(
    "-c",
    "--config",
    "config_path",
    type=click.Path(path_type=Path),
    default="site_config.yaml",
    metavar="FILE",
    show_default=True,
    help=_("The configuration file."),
)
strict_option = click.option("--strict", is_flag=True, help=_("Treat warnings as mistakes."))


def place_options(command: Command) -> Command:
    """Add the options that name a place, and pass the command `place: Place`."""
    return _with_place(command, required=True)


def optional_place_options(command: Command) -> Command:
    """Add the options that may name a place, and pass the command `place: Place | None`."""
    return _with_place(command, required=False)


def date_range_options(command: Command) -> Command:
    """Add --from and --to, and pass the command `first: date` and `last: date`.

    Put it below the place's options, since the default is today at that place.
    """

    @click.option("--from", "first", type=DATE, help=_("The first day.  [default: today]"))
    @click.option("--to", "last", type=DATE, help=_("The last day.  [default: the first]"))
    @wraps(command)
    def run(first: date | None, last: date | None, **others: Any) -> None:
        first = first or today_at(others.get("place"))
        if last and last < first:
            raise InputError(
                _(
                    "--to: {last} is before the first day, {first}. Give an earlier --from.",
                    last=last,
                    first=first,
                )
            )
        command(first=first, last=last or first, **others)

    return run


def moment_option(command: Command) -> Command:
    """Add --at, and pass the command `at: datetime` in the place's zone. Put it below `place_options`."""

    @click.option(
        "--at", type=DATETIME, help=_('Local date and time, as "2027-01-15 10:00".  [default: now]')
    )
    @wraps(command)
    def run(at: datetime | None, place: Place, **others: Any) -> None:
        at = at or now().replace(microsecond=0)
        command(at=localize(at, place.clock), place=place, **others)

    return run


def today_at(place: Place | None) -> date:
    return today(place.clock.tzinfo if place else None)


def _with_place(command: Command, required: bool) -> Command:
    @click.option(
        "--place", metavar="NAME", help=_('A name or code in the gazetteer, or "latitude, longitude".')
    )
    @click.option("--lat", type=Parsed("latitude", parse_latitude), help=_('Such as -6.9175 or "6 55 3 LS".'))
    @click.option("--lon", type=Parsed("longitude", parse_longitude), help=_('Such as 110.4 or "110 24 BT".'))
    @click.option(
        "--tz",
        type=Parsed("zone", parse_zone),
        help=_("WIB, WITA, WIT, Europe/Oslo or UTC+05:30.  [default: the place's]"),
    )
    @click.option("--elevation", type=Parsed("metres", parse_elevation), help=_("Height above sea level."))
    @wraps(command)
    def run(
        place: str | None,
        lat: float | None,
        lon: float | None,
        tz: str | None,
        elevation: float | None,
        **others: Any,
    ) -> None:
        given = any(value is not None for value in (place, lat, lon, tz, elevation))
        command(place=_place(place, lat, lon, tz, elevation) if given or required else None, **others)

    return run


def _place(
    name: str | None,
    latitude_deg: float | None,
    longitude_deg: float | None,
    zone: str | None,
    elevation_m: float | None,
) -> Place:
    if name is not None:
        if latitude_deg is not None or longitude_deg is not None:
            raise InputError(_("Give either --place, or --lat and --lon, not both."))
        place = parse_place(name)
    elif latitude_deg is None or longitude_deg is None:
        raise InputError(_('Say where: --place "Kota Semarang", or both --lat and --lon.'))
    else:
        place = place_at(latitude_deg, longitude_deg, zone)
    if elevation_m is not None:
        place = replace(place, elevation_m=elevation_m, gazetteer_elevation_m=None)
    place = replace(place, timezone=zone or place.timezone)
    if zone and (doubt := zone_doubt(place)):
        warn(doubt)
    return place


engine_option = click.option(
    "--engine",
    type=click.Choice(["auto", "weasyprint", "browser"], case_sensitive=False),
    help=_("What makes PDFs: WeasyPrint, or the installed Edge, Chrome or Chromium."),
)
