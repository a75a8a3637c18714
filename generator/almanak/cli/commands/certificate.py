from pathlib import Path
from typing import Any

import click
from click.core import ParameterSource

from almanak.cli.language import FilledOption
from almanak.cli.options import Parsed, config_option
from almanak.cli.output import warn
from almanak.config.certificates.records import (
    MEASURING_METHODS,
    CertificateRecord,
    certificate_slug,
    parse_method,
)
from almanak.config.checking.section import KeyedError, parse_text
from almanak.config.load import load_config
from almanak.config.locations.entries import PlaceEntry
from almanak.config.model import Certificate, Config, Site
from almanak.config.references import LocationIndex
from almanak.config.sections.qibla import QiblaSection
from almanak.errors import InputError
from almanak.lookup.qibla_settings import parse_kaaba, parse_model
from almanak.messages import _, prefixed
from almanak.parsing.coordinates import has_bare_latitude, parse_latitude, parse_longitude
from almanak.parsing.dates import parse_date_or_datetime
from almanak.parsing.zones import parse_zone
from almanak.wording.certificates.draft import draft

_TEXT = Parsed("text", parse_text)
measuring_method_option = click.option(
    "--method",
    type=Parsed("name", parse_method),
    cls=FilledOption,
    help=_("One of: {measuring_methods}.", measuring_methods=", ".join(MEASURING_METHODS)),
)


def _parse_latitude(text: str) -> tuple[float, bool]:
    return parse_latitude(text), has_bare_latitude(text)


@click.command()
@config_option
@click.option("--number", type=_TEXT, required=True, help=_("Such as 001/AK/2027."))
@click.option("--place", type=_TEXT, help=_("One of the locations, or any name with --lat and --lon."))
@click.option("--lat", "latitude", type=Parsed("latitude", _parse_latitude), help=_("As measured on site."))
@click.option("--lon", "longitude", type=Parsed("longitude", parse_longitude), help=_("As measured on site."))
@click.option("--tz", "timezone", type=Parsed("zone", parse_zone), help=_("[default: the place's]"))
@click.option("--measured", type=Parsed("datetime", parse_date_or_datetime), help=_('As "2027-01-15 10:00".'))
@measuring_method_option
@click.option("--model", type=Parsed("name", parse_model), help=_("[default: the configuration's]"))
@click.option("--kaaba", type=Parsed("point", parse_kaaba), help=_("[default: the configuration's]"))
@click.pass_context
def command(context: click.Context, /, config_path: Path, number: str, **options: Any) -> None:
    """Print a certificate's record, pinned as issued, to paste under `certificates:`.

    With --number alone it pins a record that the configuration already has. With --place and --measured it
    drafts a new one. No file is changed. `almanak issue` does the same in the file itself.
    """
    named = context.get_parameter_source("config_path") is not ParameterSource.DEFAULT
    config = load_config(config_path) if named or config_path.exists() else Config(config_path, Site(()), ())
    for warning in config.warnings:
        warn(warning)
    given = {key: value for key, value in options.items() if value is not None}
    existing = next((each for each in config.certificates if each.slug == certificate_slug(number)), None)
    if existing and given:
        raise InputError(
            _(
                "--number: {number} is taken. Give a new one, or --number alone to pin it.",
                number=existing.number,
            )
        )
    click.echo(draft(existing or _new(config, number, given)))


def _new(config: Config, number: str, given: dict[str, Any]) -> Certificate:
    if not (number and given.get("place") and given.get("measured")):
        raise InputError(
            _('No record has the number "{number}". To draft one, add --place and --measured.', number=number)
        )
    qibla = QiblaSection.model_construct(model=given.pop("model", None), kaaba=given.pop("kaaba", None))
    latitude_deg, bare = given.pop("latitude", (None, False))
    record = CertificateRecord.model_construct(number=number, qibla=qibla, latitude=latitude_deg, **given)
    try:
        certificate = record.resolve(config.site, LocationIndex(config.locations), config.path.parent)
    except KeyedError as error:
        option = "--lat" if error.keys == ("latitude",) else f"--{error.keys[0]}"
        raise InputError(prefixed(option, error)) from None
    # The draft writes the hemisphere out, so this is the last chance to notice a lost minus sign.
    if doubt := PlaceEntry(certificate.place, None, bare, "timezone" in given).doubt(False):
        warn(doubt)
    return certificate
