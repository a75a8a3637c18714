"""The options that choose a prayer method, which `prayer` and `explain prayer` share."""

import re
from collections.abc import Callable
from functools import wraps
from typing import Any

import click

from almanak.cli.options import Command, Parsed
from almanak.cli.output import warn
from almanak.errors import InputError
from almanak.falak.prayer.settings import PrayerSettings
from almanak.falak.prayer.times import Minutes
from almanak.lookup.prayer import regency_warning
from almanak.lookup.prayer_settings import SETTINGS, Setting, changed_settings
from almanak.messages import _
from almanak.parsing.numbers import parse_integer, parse_number
from almanak.parsing.text import quoted
from almanak.places.gazetteer import find_place
from almanak.places.place import Place
from almanak.places.regency import in_regency, with_regency

_OPTIONS = [setting for setting in SETTINGS if setting.help]


def _parse_minutes(text: str) -> int | dict[str, int]:
    """Read one number, or minutes by name such as `dhuhr=4,sunrise=-2`."""
    if not re.search("[=:]", text):
        return parse_integer(text)
    by_name = {}
    for part in text.split(","):
        name, *minutes = re.split("[=:]", part)
        if len(minutes) != 1 or name.strip() in by_name:
            raise InputError(
                _("cannot read {text}. Name each time once, as in dhuhr=4,sunrise=-2.", text=quoted(text))
            )
        by_name[name.strip()] = parse_integer(minutes[0])
    return by_name


_READERS: dict[type, tuple[str, Callable[[str], object]]] = {
    str: ("name", str),
    float: ("degrees", parse_number),
    int: ("minutes", parse_integer),
    Minutes: ("minutes", _parse_minutes),
}


def _option(setting: Setting) -> Callable[[Command], Command]:
    name, default = setting.key.replace("_", "-"), getattr(PrayerSettings(), setting.field)
    if setting.kind is bool:
        return click.option(f"--{name}/--no-{name}", default=default, help=setting.help)
    label, read = _READERS[setting.kind]
    kind = Parsed(label, lambda text: setting.check(read(text)))
    return click.option(f"--{name}", type=kind, default=default, show_default=True, help=setting.help)


def method_options(command: Command) -> Command:
    """Add the prayer options to a command, which then gets `settings`. Put this below `place_options`."""

    @click.option(
        "--regency",
        type=Parsed("name", find_place),
        help=_("The regency that coordinates lie in, for highlands.  [default: the nearest village's]"),
    )
    @wraps(command)
    def run(place: Place, regency: Place | None, **others: Any) -> None:
        if regency and place.regency_code:
            raise InputError(
                _("--regency: {name} already has its regency. Use it with --lat and --lon.", name=place.name)
            )
        place = in_regency(place, regency) if regency else with_regency(place)
        given = {setting.field: others.pop(setting.key) for setting in _OPTIONS}
        settings = changed_settings(PrayerSettings(), **given)
        if doubt := regency_warning(place, settings, "--regency"):
            warn(doubt)
        command(place=place, settings=settings, **others)

    with_options: Command = run
    for setting in reversed(_OPTIONS):
        with_options = _option(setting)(with_options)
    return with_options
