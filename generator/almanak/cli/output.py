"""Printing a look-up's result as a table, JSON or CSV."""

import csv
import json
import sys
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import fields, is_dataclass
from datetime import date, datetime

import click

from almanak.messages import _, as_warning, translate
from almanak.wording.spreadsheet import inert

format_option = click.option(
    "--format",
    "output_format",
    type=click.Choice(["table", "json", "csv"], case_sensitive=False),
    default="table",
    show_default=True,
    help=_("How to print the result."),
)


def emit(
    result: object,
    output_format: str,
    as_table: Callable[[], None],
    rows: object = None,
    columns: Sequence[str] = (),
) -> None:
    """Print a dataclass, or a list of them, with its field names as keys.

    `as_table` prints the form for people. CSV has a line for each of `rows`, by default the result itself.
    Give `columns` if there may be no rows, so that there is still a header.
    """
    if output_format == "json":
        click.echo(json.dumps(_plain(result), ensure_ascii=False, indent=2, allow_nan=False))
    elif output_format == "csv":
        plain = _plain(result if rows is None else rows)
        flat = [dict(_flatten(row)) for row in (plain if isinstance(plain, list) else [plain])]
        if keys := list(dict.fromkeys(key for each in (columns, *flat) for key in each)):
            writer = csv.DictWriter(sys.stdout, keys, lineterminator="\n")
            writer.writeheader()
            writer.writerows(flat)
    else:
        as_table()


def print_table(header: Sequence[str], rows: Iterable[Sequence[str]], left_columns: int = 1) -> None:
    """Print columns that are never wrapped or cut. The first `left_columns` align left.

    The header may be empty.
    """
    lines = [*([header] if header else []), *rows]
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    for number, line in enumerate(lines):
        cells = (
            cell.ljust(width) if index < left_columns else cell.rjust(width)
            for index, (cell, width) in enumerate(zip(line, widths, strict=True))
        )
        click.secho("  ".join(cells).rstrip(), bold=(bool(header) and number == 0) or None)


def warn(message: str) -> None:
    click.secho(translate(as_warning(message)), err=True, fg="yellow")


def _plain(value: object) -> object:
    if is_dataclass(value):
        return {field.name: _plain(getattr(value, field.name)) for field in fields(value)}
    if isinstance(value, Mapping):
        return {key: _plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_plain(item) for item in value]
    if isinstance(value, datetime):
        return value.isoformat(timespec="milliseconds" if value.second or value.microsecond else "seconds")
    return value.isoformat() if isinstance(value, date) else value


def _flatten(value: object, prefix: str = "") -> Iterator[tuple[str, object]]:
    if isinstance(value, list):
        value = dict(enumerate(value, start=1))
    if isinstance(value, dict):
        for key, item in value.items():
            yield from _flatten(item, f"{prefix}_{key}" if prefix else str(key))
    elif isinstance(value, bool):
        yield prefix, json.dumps(value)
    else:
        yield prefix, inert(value) if isinstance(value, str) else value
