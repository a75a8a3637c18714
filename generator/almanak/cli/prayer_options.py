"""The options that choose a prayer method, which `prayer` and `explain prayer` share."""

from dataclasses import replace
from functools import wraps
from typing import Any

import click

from almanak.cli.options import Command, Parsed
from almanak.errors import InputError
from almanak.lookup.prayer_settings import checked_horizon, checked_twilight, prayer_settings
from almanak.parsing.numbers import parse_number
from almanak.places.gazetteer import find_place
from almanak.places.place import Place

_TWILIGHT = Parsed("degrees", lambda text: checked_twilight(parse_number(text)))
_HORIZON = Parsed("degrees", lambda text: checked_horizon(parse_number(text)))


def method_options(command: Command) -> Command:
    """Passes `settings: PrayerSettings`. Put it below `place_options`."""

    @click.option(
        "--method", default="kemenag", metavar="NAME", show_default=True, help="See `almanak methods`."
    )
    @click.option("--asr", default="standard", metavar="RULE", show_default=True, help="standard or hanafi.")
    @click.option(
        "--high-latitude",
        default="angle-if-missing",
        metavar="RULE",
        show_default=True,
        help="For Fajr and Isha in short nights: angle-if-missing, middle, seventh, angle or none.",
    )
    @click.option(
        "--polar",
        default="none",
        metavar="RULE",
        show_default=True,
        help="Where the Sun does not rise or set: nearest-latitude, nearest-day or none.",
    )
    @click.option("--dip/--no-dip", default=None, help="Allow for the elevation.  [default: as the method]")
    @click.option(
        "--regency",
        type=Parsed("name", find_place),
        help="The regency that coordinates lie in, for highlands.",
    )
    @click.option("--fajr-altitude", type=_TWILIGHT, help="Your own, such as -18.")
    @click.option("--isha-altitude", type=_TWILIGHT, help="Your own, such as -17.")
    @click.option("--horizon-altitude", type=_HORIZON, help="Your own for sunrise and Maghrib, such as -1.")
    @wraps(command)
    def run(
        place: Place,
        method: str,
        asr: str,
        high_latitude: str,
        polar: str,
        dip: bool | None,
        regency: Place | None,
        fajr_altitude: float | None,
        isha_altitude: float | None,
        horizon_altitude: float | None,
        **others: Any,
    ) -> None:
        if regency and place.regency_code:
            raise InputError(f"--regency: {place.name} already has its regency. Use it with --lat and --lon.")
        if regency:
            place = replace(place, regency_code=regency.regency_code)
        settings = prayer_settings(
            method, asr, high_latitude, polar, dip, fajr_altitude, isha_altitude, horizon_altitude
        )
        command(place=place, settings=settings, **others)

    return run
