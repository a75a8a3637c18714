"""The `almanak` command: finds the subcommand, and turns errors into messages and exit statuses."""

import io
import os
import sys
from importlib import import_module

import click

from almanak.cli.language import choosing_language, in_present_language
from almanak.errors import AlmanakError, InputError, unknown
from almanak.messages import _, system_failure, translate
from almanak.version import __version__

# A command's module is imported only when it runs, which keeps a look-up quick.
COMMANDS = {
    _("Make an almanac"): ("edit", "init", "check", "build", "serve", "announce", "customise", "recover"),
    _("Qibla certificates"): ("issue", "withdraw", "certificate"),
    _("Look up the qibla and prayer times"): ("qibla", "rashd", "prayer", "methods", "explain"),
    _("Look up the Moon and the calendar"): ("hilal", "calendar", "date", "eclipses", "ephemeris"),
    _("Measure on site"): ("sun", "survey", "locate"),
}


class Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return [name for names in COMMANDS.values() for name in names]

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in self.list_commands(ctx):
            raise unknown(_("command"), cmd_name, self.list_commands(ctx))
        command: click.Command = import_module(f"almanak.cli.commands.{cmd_name}").command
        return in_present_language(command)

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        for heading, names in COMMANDS.items():
            commands = {name: self.get_command(ctx, name) for name in names}
            with formatter.section(translate(heading)):
                formatter.write_dl(
                    [(name, command.get_short_help_str(120)) for name, command in commands.items() if command]
                )


@click.group(cls=Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100})
@click.version_option(__version__, prog_name="Almanak Falak")
def almanak() -> None:
    """Islamic astronomical almanacs: qibla, rashdul kiblat, prayer times and hilal."""


def main(arguments: list[str] | None = None) -> None:
    # Parallel work is done by processes; a BLAS thread pool only slows NumPy's import.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    for stream in (sys.stdout, sys.stderr):
        # Windows would otherwise write a code page, which has no primes, to pipes and files.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    with choosing_language(sys.argv[1:] if arguments is None else arguments):
        try:
            in_present_language(almanak).main(arguments, prog_name="almanak")
        except (AlmanakError, OSError) as error:
            click.echo(translate(system_failure(error) if isinstance(error, OSError) else error), err=True)
            sys.exit(2 if isinstance(error, InputError) else 1)
