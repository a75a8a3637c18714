"""What a build leaves in the project once it has published: the record, and copies of issued certificates."""

import filecmp
import shutil
from collections.abc import Iterator
from pathlib import Path

from almanak.config.history.adoption import PUBLISHED_MARKER
from almanak.config.model import Config
from almanak.config.published import published_path, published_text
from almanak.disk import insist, replacing, write_to_disk
from almanak.engine.output.manifest import Receipt
from almanak.messages import _, system_reason

_NOT_FOR_GIT = "# Copies of issued certificates, which hold people's names.\n*\n"


def held_slugs(config: Config) -> set[str]:
    """Return the slugs of the issued certificates whose PDFs no job makes, but which are not withdrawn."""
    made = {each.slug for each in config.certificates if not each.held}
    return config.published.certificates.keys() - made - {each.slug for each in config.withdrawals}


def remember(config: Config, output: Path, receipts: list[Receipt], pdf: bool) -> Iterator[str]:
    """Write what has been published into the project, and yield a warning for what could not be written."""
    path, data = published_path(config.path), published_text(config.published).encode()
    written = path.name
    try:
        # Git may have changed the ends of its lines, which is no reason to write it again.
        if data != (config.published_bytes or b"").replace(b"\r\n", b"\n"):
            with replacing(path) as unfinished:
                write_to_disk(unfinished, data)
    except OSError as error:
        written = ""
        yield (
            _(
                "{path} could not be written: {reason}. The almanac was built, but the next build will not "
                "know what this one published. Build again where you may write to that folder.",
                path=path,
                reason=system_reason(error),
            )
        )
    marker = output / PUBLISHED_MARKER
    if not marker.is_file() or insist(marker.read_bytes) != written.encode():
        insist(lambda: marker.write_bytes(written.encode()), marker)
    try:
        _copy_certificates(config, output, receipts if pdf else [])
    except OSError as error:
        yield _(
            "{filename}: {reason}. An issued certificate's PDF could not be copied.",
            filename=error.filename,
            reason=system_reason(error),
        )


def _copy_certificates(config: Config, output: Path, receipts: list[Receipt]) -> None:
    """Copy the PDFs of issued certificates into the project, and those of held ones back if they are missing.

    The record names no person, so these copies are all that a lost certificate's PDF can come from.
    """
    copies, published = config.path.with_name(f"{config.path.stem}.issued"), output / "certificates"
    made = {output / path for each in receipts if each.is_under("certificates") for path in each.paths()}
    held = held_slugs(config)
    for pdf in published.rglob("*.pdf"):
        copy = copies / pdf.relative_to(published)
        if pdf in made and pdf.stem in config.published.certificates:
            wanted = not (copy.is_file() and filecmp.cmp(pdf, copy))
        else:
            wanted = pdf.stem in held and not copy.exists()
        if wanted:
            copy.parent.mkdir(parents=True, exist_ok=True)
            if not (copies / ".gitignore").exists():
                (copies / ".gitignore").write_text(_NOT_FOR_GIT, encoding="utf-8")
            _copy(pdf, copy)
    for copy in copies.rglob("*.pdf") if held else ():
        if copy.stem in held and not (target := published / copy.relative_to(copies)).exists():
            target.parent.mkdir(parents=True, exist_ok=True)
            _copy(copy, target)


def _copy(source: Path, target: Path) -> None:
    with replacing(target) as unfinished:
        shutil.copy2(source, unfinished)
