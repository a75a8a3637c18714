"""Options of the commands that need a qibla."""

import re
from collections.abc import Callable
from datetime import date
from functools import wraps
from typing import Any

import click

from almanak.cli.language import FilledOption
from almanak.cli.options import DATE, NUMBER, Command, Parsed, today_at
from almanak.errors import InputError
from almanak.falak.hand.solar_data import SolarData
from almanak.falak.qibla import ELLIPSOIDS, KAABAS, MODELS, QiblaSettings
from almanak.falak.survey.tape import BASELINE_CM, ROW_LENGTH_M
from almanak.lookup.qibla_settings import parse_ellipsoid, parse_kaaba, parse_model
from almanak.lookup.survey import Equipment
from almanak.messages import _
from almanak.parsing.coordinates import parse_angle, parse_azimuth
from almanak.parsing.numbers import parse_number, plain_signs
from almanak.parsing.text import quoted

_EQUATION = re.compile(r"([+-]?)(?:0{1,2}[:hj ] ?)?(\d{1,2})[:m ] ?([0-5]?\d(?:[.,]\d+)?)[sd]?")
_WIDEST_EQUATION_S = 20 * 60
_WIDEST_DECLINATION_DEG = 24


def qibla_options(command: Command) -> Command:
    """Add the options that choose a qibla method, and pass the command `settings: QiblaSettings`."""
    default = QiblaSettings()

    def option(
        name: str, parse: Callable[[str], object], chosen: str, text: str
    ) -> Callable[[Command], Command]:
        return click.option(
            f"--{name}",
            cls=FilledOption,
            type=Parsed(name, parse),
            default=chosen,
            show_default=True,
            help=text,
        )

    @option("model", parse_model, default.model, _("The Earth's shape: {models}.", models=", ".join(MODELS)))
    @option(
        "kaaba",
        parse_kaaba,
        default.kaaba.name,
        _('{kaabas}, or "latitude, longitude".', kaabas=", ".join(KAABAS)),
    )
    @option(
        "ellipsoid",
        parse_ellipsoid,
        default.ellipsoid.name,
        _('{ellipsoids}, or "a, 1/f".', ellipsoids=", ".join(ELLIPSOIDS)),
    )
    @wraps(command)
    def run(**others: Any) -> None:
        command(
            settings=QiblaSettings(others.pop("model"), others.pop("kaaba"), others.pop("ellipsoid")),
            **others,
        )

    return run


def day_option(command: Command) -> Command:
    """Add the option for one day, and pass the command `day: date`. Put it below `place_options`."""

    @click.option("--date", "--from", "day", type=DATE, help=_("The day.  [default: today]"))
    @wraps(command)
    def run(day: date | None, **others: Any) -> None:
        command(day=day or today_at(others["place"]), **others)

    return run


def equipment_options(command: Command) -> Command:
    """Add the options that describe the instruments, and pass the command `equipment: Equipment`."""

    @click.option(
        "--magnetic-declination",
        type=Parsed("angle", parse_angle),
        help=_("East positive.  [default: the World Magnetic Model's]"),
    )
    @click.option(
        "--baseline",
        type=NUMBER,
        default=BASELINE_CM,
        metavar="CM",
        show_default=True,
        help=_("The qibla triangle's."),
    )
    @click.option(
        "--rows",
        type=Parsed("azimuth", parse_azimuth),
        help=_("The true azimuth that the prayer rows face now, to correct them."),
    )
    @click.option(
        "--row-length",
        type=NUMBER,
        default=ROW_LENGTH_M,
        metavar="METRES",
        show_default=True,
        help=_("Of one row."),
    )
    @wraps(command)
    def run(
        magnetic_declination: float | None,
        baseline: float,
        rows: float | None,
        row_length: float,
        **others: Any,
    ) -> None:
        command(equipment=Equipment(magnetic_declination, baseline, rows, row_length), **others)

    return run


def solar_data_options(command: Command) -> Command:
    """Add the options for the user's own figures of the Sun, and pass the command `data: SolarData`."""

    @click.option(
        "--declination",
        type=Parsed("angle", _parse_declination),
        help=_("The Sun's, from your book, such as \"-19 53 35\"; or buruj.  [default: the ephemeris's]"),
    )
    @click.option(
        "--equation-of-time",
        type=Parsed("span", _parse_equation_of_time),
        help=_("From your book, such as -5m59s.  [default: the ephemeris's]"),
    )
    @wraps(command)
    def run(declination: SolarData | None, equation_of_time: float | None, **others: Any) -> None:
        data = declination or SolarData()
        command(data=SolarData(data.declination_deg, equation_of_time, data.buruj), **others)

    return run


def _parse_declination(text: str) -> SolarData:
    if text.casefold() == "buruj":
        return SolarData(buruj=True)
    declination_deg = parse_angle(text)
    if abs(declination_deg) > _WIDEST_DECLINATION_DEG:
        raise InputError(
            _(
                "{text} is not the Sun's declination, which stays within 23.5° of 0. Check it.",
                text=quoted(text),
            )
        )
    return SolarData(declination_deg)


def _parse_equation_of_time(text: str) -> float:
    found = _EQUATION.fullmatch(plain_signs(text).lower())
    if not found:
        raise InputError(
            _("{text} is not minutes and seconds. Write it as +2m11s or -5:59.", text=quoted(text))
        )
    span_s = 60 * int(found[2]) + parse_number(found[3])
    if span_s > _WIDEST_EQUATION_S:
        raise InputError(
            _(
                "{text} is not the equation of time, which stays within 17 minutes. Check it.",
                text=quoted(text),
            )
        )
    return -span_s if found[1] == "-" else span_s
