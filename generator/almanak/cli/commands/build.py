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
from almanak.engine.report import BuildReport
from almanak.engine.runners.garbage import collecting_seldom
from almanak.errors import InputError
from almanak.messages import _, join, ngettext, say, translate
from almanak.render import urls

_MOST_LINES = 20

output_option = click.option(
    "-o",
    "--output",
    type=click.Path(path_type=Path),
    metavar="DIR",
    help=_("The folder for site/ and certificates/.  [default: build, beside the configuration file]"),
)
no_pdf_option = click.option("--no-pdf", is_flag=True, help=_("Leave out books, posters and certificates."))
only_option = click.option(
    "--only", metavar="PLACE", help=_("Make a proof of one place, in proof/ under the output folder.")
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
    help=_("How many processes.  [default: one for each core, if memory allows]"),
)
@click.option("--scheduler", metavar="ADDRESS", help=_("Run on a Dask cluster, such as tcp://HOST:8786."))
@click.option(
    "--zip",
    "zip_path",
    type=click.Path(path_type=Path),
    metavar="FILE",
    help=_("Also pack the site into this ZIP file, ready to upload to a web host."),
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
        raise InputError(_("--zip packs the whole site, and --only makes a proof. Leave one of them out."))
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
        click.echo(say("Stopped. The output is whole, and the next build carries on from here."), err=True)
        sys.exit(1)
    later = [warning for warning in report.warnings if warning not in config.warnings]
    for warning in later[:_MOST_LINES]:
        warn(warning)
    if len(later) > _MOST_LINES:
        warn(_("and {count:,} more. Add --strict to see them all.", count=len(later) - _MOST_LINES))
    for reading in config.lists:
        if reading.bad_rows:
            click.echo(translate(reading.left_out_notice) + " " + say("`almanak check` lists them."))
    _print_removed(report.removed)
    _print_summary(report, time.monotonic() - started_s, proof=only is not None, pdf=not no_pdf)
    if zip_path:
        click.echo(
            say(
                "To publish, upload {zip_path} to your host's web folder, and unpack it there.",
                zip_path=zip_path,
            )
        )
    elif only is None:
        site = f"{report.output / 'site'}{os.sep}"
        click.echo(say("Preview with `almanak serve`. To publish, upload what is in {site}", site=site))


def _print_removed(paths: Sequence[str]) -> None:
    if paths:
        click.echo(
            translate(
                ngettext(
                    "Removed {count:,} file that the almanac no longer has:",
                    "Removed {count:,} files that the almanac no longer has:",
                    len(paths),
                )
            )
        )
        groups = group_paths(paths)
        for pattern, count in groups[:_MOST_LINES]:
            click.echo(f"  {pattern}" + ("  " + say("({count:,} files)", count=count) if count > 1 else ""))
        if len(groups) > _MOST_LINES:
            click.echo(
                "  "
                + say("and {count:,} more", count=sum((count for _pattern, count in groups[_MOST_LINES:])))
            )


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
    what = (
        _("a proof of 1 place") if proof else ngettext("{count:,} place", "{count:,} places", report.places)
    )
    if (report.jobs_run or report.removed) and report.jobs_skipped:
        click.secho(
            say(
                "Built {what} in {seconds:.1f} s ({kept:,} of {total:,} parts were up to date).",
                what=what,
                seconds=elapsed_s,
                kept=report.jobs_skipped,
                total=report.jobs_run + report.jobs_skipped,
            ),
            bold=True,
        )
    elif report.jobs_run or report.removed:
        click.secho(say("Built {what} in {seconds:.1f} s.", what=what, seconds=elapsed_s), bold=True)
    else:
        click.secho(say("Nothing has changed: {what}, up to date.", what=what), bold=True)
    site = report.output / "site"
    rows = [
        (
            "  " + say("Website"),
            str(site / urls.HOME),
            say(
                "{pages}, {size} in all",
                pages=ngettext("{count:,} page", "{count:,} pages", report.pages),
                size=_size(report.size_bytes),
            ),
        )
    ]
    if report.pdfs:
        rows.append(
            (
                "  " + say("Books"),
                str(site / urls.BOOKS),
                say(
                    "{pdfs}, linked from the site",
                    pdfs=ngettext("{count:,} PDF", "{count:,} PDFs", report.pdfs),
                ),
            )
        )
    if report.certificates:
        note = say("not for publishing") if pdf else say("left as an earlier build made them")
        folder = f"{report.output / 'certificates'}{os.sep}"
        rows.append(
            (
                "  " + say("Certificates"),
                folder,
                translate(
                    join(
                        ", ",
                        (
                            ngettext("{count:,} certificate", "{count:,} certificates", report.certificates),
                            note,
                        ),
                    )
                ),
            )
        )
    if report.engine:
        rows.append(("  " + say("PDF engine"), report.engine, ""))
    print_table((), rows, left_columns=3)


def _size(size_bytes: int) -> str:
    return (
        _("{size:,.1f} MB", size=size_bytes / 1e6)
        if size_bytes < 1e9
        else _("{size:,.1f} GB", size=size_bytes / 1e9)
    )
