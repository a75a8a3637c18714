import sys
from collections.abc import Callable
from datetime import date
from functools import partial
from pathlib import Path
from typing import Any

import click

from almanak.actions.issuing import issue
from almanak.actions.numbering import next_number
from almanak.cli.commands.certificate import measuring_method_option
from almanak.cli.options import Parsed, config_option
from almanak.cli.output import print_table, warn
from almanak.config.checking.section import parse_text
from almanak.config.load import load_config
from almanak.config.model import Certificate, Config
from almanak.errors import AlmanakError, InputError
from almanak.messages import _, say, translate
from almanak.parsing.coordinates import parse_latitude, parse_longitude
from almanak.parsing.dates import parse_date, parse_date_or_datetime
from almanak.today import today
from almanak.wording.certificates.statement import dateline, statement, whereabouts
from almanak.wording.language import present_words

_TEXT = Parsed("text", parse_text)


def _as_typed(kind: str, check: Callable[[str], object]) -> Parsed:
    """Return the type of an option that is checked, and then written into the record as it was typed."""

    def checked(text: str) -> str:
        check(text)
        return text

    return Parsed(kind, checked)


@click.command()
@click.argument("number", type=_TEXT, required=False)
@config_option
@click.option("--in", "town", type=_TEXT, help=_("The town of issue.  [default: the last certificate's]"))
@click.option("--on", "day", type=Parsed("date", parse_date), help=_("The date of issue.  [default: today]"))
@click.option("--place", type=_TEXT, help=_("One of the locations, or any name with --lat and --lon."))
@click.option("--address", type=_TEXT, help=_("The mosque's."))
@click.option("--lat", "latitude", type=_as_typed("latitude", parse_latitude), help=_("As measured on site."))
@click.option(
    "--lon", "longitude", type=_as_typed("longitude", parse_longitude), help=_("As measured on site.")
)
@click.option(
    "--measured", type=_as_typed("datetime", parse_date_or_datetime), help=_('As "2027-01-15 10:00".')
)
@measuring_method_option
@click.option("--instrument", "instruments", type=_TEXT, multiple=True, help=_("Give it once for each."))
@click.option("--team", type=_TEXT, multiple=True, help=_("A surveyor's name. Give it once for each."))
@click.option("--witness", "witnesses", type=_TEXT, multiple=True, help=_("Give it once for each."))
@click.option("--signatory", type=_TEXT, help=_("The name of the one who certifies it."))
@click.option("--signatory-title", type=_TEXT, help=_("Such as Ketua."))
@click.option("--signatory-id", type=_TEXT, help=_("A line under the name, such as a NIP."))
@click.option("-y", "--yes", is_flag=True, help=_("Do not ask first. Without a terminal, nothing is asked."))
def command(
    number: str | None, config_path: Path, town: str | None, day: date | None, yes: bool, **options: Any
) -> None:
    """Issue a qibla certificate: date it, and pin its figures in its record.

    NUMBER alone issues a record or a spreadsheet's row that you have written. With --place and --measured a
    new record is written and issued, with the next number unless you give one. Its point, regency and qibla
    are shown first.
    """
    name, title, id_line = (options.pop(key) for key in ("signatory", "signatory_title", "signatory_id"))
    signatory = {"name": name, "title": title, "id": id_line} if name or title or id_line else None
    keys = {key: value for key, value in (options | {"signatory": signatory}).items() if value}
    if (keys or not number) and not {"place", "measured"} <= keys.keys():
        raise InputError(_("Give a record's number alone, or --place and --measured for a new certificate."))
    number = number or next_number(load_config(config_path), day or today())
    ask = not yes and sys.stdin is not None and sys.stdin.isatty() and sys.stdout.isatty()
    _config, certificate = issue(config_path, number, day, town or "", keys, partial(_review, ask=ask))
    home = certificate.home.path if certificate.home else config_path
    click.echo(
        say("Certificate {number} is issued, and pinned in {home}.", number=certificate.number, home=home)
    )
    if certificate.issued and not certificate.issued.town:
        click.echo(say("The town of issue is left blank, to write by hand. Next time, give it with --in."))
    click.echo(say("Run `almanak build` to make its PDF and its berita acara."))


def _review(config: Config, draft: Certificate, ask: bool) -> None:
    """Show what is about to be issued, with every doubt, and let the owner stop it."""
    lang = present_words()
    stated = statement(lang, draft)
    rows = [
        ("  " + say("Number"), stated.number),
        ("  " + say("Place"), f"{stated.place} ({stated.latitude}, {stated.longitude})"),
        ("  " + say("Lies in"), translate(whereabouts(draft))),
        ("  " + say("Measured"), f"{stated.date} / {stated.hijri}"),
        ("  " + say("Qibla"), stated.qibla[0].value),
        ("  " + say("Issued"), dateline(lang, draft)),
    ]
    print_table((), rows, left_columns=2)
    for warning in config.warnings:
        warn(warning)
    if not config.site.base_url:
        warn(_("the certificate will have no QR code. For one, add `base_url` to the configuration first."))
    if ask and click.prompt(
        say("Issue it? Its figures then never change [y/N]"), "", show_default=False
    ).lower() not in ("y", "ya", "yes"):
        raise AlmanakError(_("Nothing was issued."))
