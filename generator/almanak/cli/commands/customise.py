"""`almanak customise`: copy built-in templates or words into the project, to change them there."""

from pathlib import Path

import click

from almanak.cli.output import warn
from almanak.errors import InputError
from almanak.messages import _
from almanak.overrides.folders import FOLDERS
from almanak.overrides.sources import Sources


@click.command("customise")
@click.argument("name", required=False)
def command(name: str | None) -> None:
    """Copy a built-in template or text here, to change it.

    NAME is a file or folder such as templates/site/base.html or content/en. Without it, all are listed.
    """
    sources = Sources()
    if name is None:
        click.echo("\n".join(each for folder in FOLDERS for each in sources.names(folder)))
        return
    wanted = name.replace("\\", "/").strip("/")
    names = [wanted] if wanted in sources else sources.names(wanted)
    if not names:
        raise InputError(
            _('there is no built-in "{name}". Run `almanak customise` alone to list them.', name=name)
        )
    for each in names:
        path = Path(each)
        if path.exists():
            warn(_("{name} is already here, and was left as it is.", name=each))
        else:
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(sources.read(each))
            click.echo(each)
