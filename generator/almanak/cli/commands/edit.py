import time
import webbrowser
from contextlib import suppress
from pathlib import Path

import click

from almanak.actions.starting import FORMER_LAUNCHER, WINDOWS_LAUNCHER, rename_former_launcher
from almanak.cli.options import config_option
from almanak.messages import _, say

_WAKE_S = 0.5


@click.command()
@config_option
@click.option("--no-browser", is_flag=True, help=_("Only print the page's address."))
def command(config_path: Path, no_browser: bool) -> None:
    """Fill in and publish the almanac on a page in your browser.

    In a folder that has no almanac, it starts a new one. Only this computer can open the page.
    """
    from almanak.editor.server import open_editor

    with suppress(KeyboardInterrupt), open_editor(config_path) as editor:
        _retire_former_launcher(config_path.parent)
        click.echo(say("The editing page is at this address. Keep this window open; Ctrl+C stops it."))
        click.secho(editor.address, bold=True)
        if not no_browser:
            webbrowser.open(editor.address)
        # Windows delivers Ctrl+C only between waits.
        while not editor.closed.wait(_WAKE_S):
            pass
        time.sleep(_WAKE_S)  # The last page still has to fetch its styles.


def _retire_former_launcher(folder: Path) -> None:
    """Rename the former launcher, or ask its owner to. It leads to this command, whichever one was typed."""
    if rename_former_launcher(folder):
        news = say(
            "The launcher {old} is now called {new}, because Windows ran it in place of the command "
            "`almanak`. If you have just typed a command, press Ctrl+C and type it again.",
            old=FORMER_LAUNCHER,
            new=WINDOWS_LAUNCHER,
        )
        click.secho(news, fg="yellow")
    elif (folder / FORMER_LAUNCHER).exists():
        advice = say(
            "Rename {old} to {new}. Until you do, Windows runs it in place of any `almanak` command that you "
            "type in its folder.",
            old=folder / FORMER_LAUNCHER,
            new=WINDOWS_LAUNCHER,
        )
        click.secho(advice, fg="yellow")
