"""`almanak build`."""

import atexit
import gc
import os
import re
import sys
import time
from collections import Counter
from collections.abc import Sequence
from pathlib import Path

import click

from almanak.cli.options import config_option, engine_option, strict_option
from almanak.cli.output import print_table, warn
from almanak.cli.progress import Bar
from almanak.engine.garbage import collecting_seldom
from almanak.engine.report import BuildReport
from almanak.errors import InputError
from almanak.render import urls

_MOST_LINES = 20

output_option = click.option(
    "-o",
    "--output",
    type=click.Path(path_type=Path),
    metavar="DIR",
    help="The folder for site/ and certificates/.  [default: build, beside the configuration file]",
)
no_pdf_option = click.option("--no-pdf", is_flag=True, help="Leave out books, posters and certificates.")
only_option = click.option(
    "--only", metavar="PLACE", help="Make a proof of one place, in proof/ under the output folder."
)


@click.command("build")
@config_option
@output_option
@no_pdf_option
@engine_option
@only_option
@click.option(
    "--jobs",
    type=click.IntRange(min=1),
    metavar="N",
    help="How many processes.  [default: one for each core]",
)
@click.option("--scheduler", metavar="ADDRESS", help="Run on a Dask cluster, such as tcp://HOST:8786.")
@click.option(
    "--zip",
    "zip_path",
    type=click.Path(path_type=Path),
    metavar="FILE",
    help="Also pack the site into this ZIP file, ready to upload to a web host.",
)
@strict_option
@collecting_seldom()
def command(
    config_path: Path,
    output: Path | None,
    no_pdf: bool,
    engine: str | None,
    only: str | None,
    jobs: int | None,
    scheduler: str | None,
    zip_path: Path | None,
    strict: bool,
) -> None:
    """Build the website, the books and the certificates.

    Only what has changed is made again. The previous output stays whole until the new one is complete.
    """
    started_s = time.monotonic()
    atexit.register(gc.freeze)  # Spares a last search for cycles among objects that are all about to go.
    from almanak.config.load import load_config
    from almanak.engine.build import Options, build_config
    from almanak.engine.hosting import check_zip_path, zip_site
    from almanak.engine.target import output_folder

    if zip_path and only is not None:
        raise InputError("--zip packs the whole site, and --only makes a proof. Leave one of them out.")
    if zip_path:
        check_zip_path(zip_path, output_folder(config_path, output))
    config = load_config(config_path, strict=strict, output=output)
    # Before the long wait, since they may be a reason to stop.
    for warning in config.warnings:
        warn(warning)
    try:
        with Bar() as bar:
            options = Options(output, not no_pdf, jobs, strict, only, scheduler, engine)
            report = build_config(config, options, bar)
            if zip_path:
                zip_site(report.output, zip_path, bar.notify)
    except KeyboardInterrupt:
        click.echo("Stopped. The output is whole, and the next build carries on from here.", err=True)
        sys.exit(1)
    later = [warning for warning in report.warnings if warning not in config.warnings]
    for warning in later[:_MOST_LINES]:
        warn(warning)
    if len(later) > _MOST_LINES:
        warn(f"and {len(later) - _MOST_LINES:,} more. Add --strict to see them all.")
    _print_removed(report.removed)
    _print_summary(report, time.monotonic() - started_s, proof=only is not None, pdf=not no_pdf)
    if zip_path:
        click.echo(f"To publish, upload {zip_path} to your host's web folder, and unpack it there.")
    elif only is None:
        site = f"{report.output / 'site'}{os.sep}"
        click.echo(f"Preview with `almanak serve`. To publish, upload what is in {site}")


def _print_removed(paths: Sequence[str]) -> None:
    if paths:
        click.echo(f"Removed {_count(len(paths), 'file')} that the almanac no longer has:")
        groups = group_paths(paths)
        for pattern, count in groups[:_MOST_LINES]:
            click.echo(f"  {pattern}" + (f"  ({count:,} files)" if count > 1 else ""))
        if len(groups) > _MOST_LINES:
            click.echo(f"  and {sum(count for _, count in groups[_MOST_LINES:]):,} more")


def group_paths(paths: Sequence[str]) -> list[tuple[str, int]]:
    """Summarise paths as patterns with counts, only as coarsely as is needed to fit on a screen."""
    groups = Counter(paths)
    for blur in (_any_place, _any_month, _any_name):
        if len(groups) <= _MOST_LINES:
            break
        members: dict[str, list[str]] = {}
        for pattern in groups:
            members.setdefault(blur(pattern), []).append(pattern)
        groups = Counter(
            {
                (wide if len(old) > 1 else old[0]): sum(groups[each] for each in old)
                for wide, old in members.items()
            }
        )
    return sorted(groups.items())


def _any_place(path: str) -> str:
    return re.sub(r"/tempat/[^/]+/", "/tempat/*/", path)


def _any_month(path: str) -> str:
    return re.sub(r"-\d\d(?=\D)", "-*", path)


def _any_name(path: str) -> str:
    return path.rpartition("/")[0] + "/*"


def _print_summary(report: BuildReport, elapsed_s: float, proof: bool, pdf: bool) -> None:
    what = "a proof of 1 place" if proof else _count(report.places, "place")
    if report.jobs_run or report.removed:
        kept = (
            f" ({report.jobs_skipped:,} of {report.jobs_run + report.jobs_skipped:,} parts were up to date)"
        )
        click.secho(f"Built {what} in {elapsed_s:.1f} s{kept if report.jobs_skipped else ''}.", bold=True)
    else:
        click.secho(f"Nothing has changed: {what}, up to date.", bold=True)
    site = report.output / "site"
    rows = [
        (
            "  Website",
            str(site / urls.HOME),
            f"{_count(report.pages, 'page')}, {_size(report.size_bytes)} in all",
        )
    ]
    if report.pdfs:
        rows.append(
            ("  Books", str(site / urls.BOOKS), f"{_count(report.pdfs, 'PDF')}, linked from the site")
        )
    if report.certificates:
        note = "not for publishing" if pdf else "left as an earlier build made them"
        folder = f"{report.output / 'certificates'}{os.sep}"
        rows.append(("  Certificates", folder, f"{_count(report.certificates, 'certificate')}, {note}"))
    if report.engine:
        rows.append(("  PDF engine", report.engine, ""))
    print_table((), rows, left_columns=3)


def _count(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def _size(size_bytes: int) -> str:
    return f"{size_bytes / 1e6:,.1f} MB" if size_bytes < 1e9 else f"{size_bytes / 1e9:,.1f} GB"
