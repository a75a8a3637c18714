"""Getting a built site on to a host: as one ZIP file for shared hosting, or through GitHub Pages."""

from collections.abc import Callable
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from almanak.disk import insist, replacing
from almanak.engine.output import trees
from almanak.engine.output.folder import open_output
from almanak.engine.output.stage import PARTS
from almanak.errors import AlmanakError, InputError
from almanak.messages import _, system_reason

PAGES_LIMIT_BYTES = 10**9
_PAGES_WORKFLOW = ".github/workflows/almanak.yml"
# What a host may need among the hidden files. The rest, such as `.git`, must not become public.
_PUBLIC_HIDDEN = {".htaccess", ".nojekyll", ".well-known"}
_READABLE_FILE = 0o100644 << 16
_UNIX = 3


def pages_warnings(project: Path, site_bytes: int) -> list[str]:
    """Warn of a site that is too large for GitHub Pages, if the project has the workflow for that."""
    if site_bytes <= PAGES_LIMIT_BYTES or not (project / _PAGES_WORKFLOW).is_file():
        return []
    return [
        _(
            "{pages_workflow}: the site is {size_gb:.2f} GB, and GitHub Pages takes at most 1 GB. Publish "
            "fewer years, languages, books or exports; or, if you use another host, delete this file.",
            pages_workflow=_PAGES_WORKFLOW,
            size_gb=site_bytes / 1000000000.0,
        )
    ]


def check_zip_path(target: Path, output: Path) -> None:
    """Refuse a path at which the ZIP file would replace something else, or would be published itself."""
    if target.suffix.lower() != ".zip" or target.is_dir():
        raise InputError(
            _("--zip: {target} is not the name of a ZIP file. Give one such as situs.zip.", target=target)
        )
    if any(target.resolve().is_relative_to((output / part).resolve()) for part in PARTS):
        raise InputError(
            _("--zip: {target} is among the built files. Put it beside the configuration.", target=target)
        )


def zip_site(output: Path, target: Path, notify: Callable[[str], None]) -> None:
    """Pack the public site of an output folder, so that unpacking it in a host's web folder publishes it."""
    check_zip_path(target, output)
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        with (
            replacing(target) as unfinished,
            open_output(output, notify),
            ZipFile(unfinished, "w") as archive,
        ):
            for path in sorted(trees.files_under(output, "site")):
                _add(archive, output / path, path.removeprefix("site/"))
    except OSError as error:
        raise AlmanakError(
            _(
                "The site is built, but {target} could not be written: {reason}. Check the free space, "
                "close any program that has it open, and build again.",
                target=target,
                reason=system_reason(error),
            )
        ) from error


def _add(archive: ZipFile, file: Path, name: str) -> None:
    hidden = {part for part in name.split("/") if part.startswith(".")}
    if hidden <= _PUBLIC_HIDDEN and file.is_file():
        # It keeps its date, by which a web server tells browsers that a page has changed.
        entry = ZipInfo.from_file(file, name, strict_timestamps=False)
        # Windows would say that anyone may write it, and some hosts refuse to serve such a file.
        entry.create_system, entry.external_attr = _UNIX, _READABLE_FILE
        archive.writestr(entry, insist(file.read_bytes), ZIP_DEFLATED)
