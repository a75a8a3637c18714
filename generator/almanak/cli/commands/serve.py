import subprocess
import sys
import threading
from contextlib import ExitStack, suppress
from pathlib import Path

import click

from almanak.cli.commands.build import no_pdf_option, only_option, output_option
from almanak.cli.options import config_option, engine_option
from almanak.messages import _, present_language, say


@click.command("serve")
@config_option
@output_option
@no_pdf_option
@engine_option
@only_option
@click.option(
    "--port",
    type=click.IntRange(0, 65535),
    metavar="N",
    help=_("The port.  [default: the first free from 8000]"),
)
def command(
    config_path: Path,
    output: Path | None,
    no_pdf: bool,
    engine: str | None,
    only: str | None,
    port: int | None,
) -> None:
    """Preview the website on this computer, rebuilding on every change."""
    from almanak.engine.preview import LOOPBACK, Watcher, open_server
    from almanak.engine.target import PROOF, output_folder

    root = output_folder(config_path, output)
    site = (root if only is None else root / PROOF) / "site"
    # A fresh process each time: it remembers nothing of the old sources, and its failure does not end this.
    build = [sys.executable, "-P", "-m", "almanak", "build", f"--config={config_path}", f"--output={root}"]
    build.append(f"--language={present_language()}")
    if no_pdf:
        build.append("--no-pdf")
    if engine is not None:
        build.append(f"--engine={engine}")
    if only is not None:
        build.append(f"--only={only}")
    with open_server(site, port) as server, suppress(KeyboardInterrupt), ExitStack() as stack:
        address = f"http://{LOOPBACK}:{server.server_address[1]}/"
        watcher = Watcher(config_path)
        if (status := subprocess.call(build)) and not site.is_dir():
            sys.exit(status)
        threading.Thread(target=server.serve_forever, daemon=True).start()
        stack.callback(server.shutdown)
        while True:
            what = _("the last good build") if status else _("the site")
            click.secho(
                say(
                    "Serving {what} at {address} and watching for changes. Ctrl+C stops.",
                    what=what,
                    address=address,
                ),
                bold=True,
            )
            click.echo("\n" + say("{path} has changed.", path=watcher.wait()), err=True)
            watcher = Watcher(config_path)
            status = subprocess.call(build)
