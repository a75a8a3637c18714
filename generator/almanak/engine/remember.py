"""What a build leaves in the project once it has published: the record, and copies of issued certificates."""

import glob
from collections.abc import Iterator
from pathlib import Path

from almanak.config.history.adoption import PUBLISHED_MARKER
from almanak.config.model import Config
from almanak.config.published import copies_folder, published_path, published_text, spare_paths
from almanak.disk import insist, replacing, write_to_disk
from almanak.engine.issued_copies import copy_certificates, make_copies_folder
from almanak.engine.output.manifest import Receipt
from almanak.messages import _, system_reason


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
        if written:
            _write_spares(config, output, data)
        yield from copy_certificates(config, output, receipts if pdf else [], held_slugs(config))
    except OSError as error:
        yield _(
            "{filename}: {reason}. The copies of what was published could not be kept.",
            filename=error.filename,
            reason=system_reason(error),
        )


def _write_spares(config: Config, output: Path, data: bytes) -> None:
    """Write the record's spare copies. The one among the issued copies waits for the first certificate."""
    if config.published.certificates:
        make_copies_folder(copies_folder(config.path))
    for spare in spare_paths(config.path, output):
        for unfinished in spare.parent.glob(f".{glob.escape(spare.name)}.*.tmp"):  # A killed build left it.
            insist(unfinished.unlink, unfinished)
        if spare.parent.is_dir() and not (spare.is_file() and insist(spare.read_bytes) == data):
            with replacing(spare) as unfinished:
                write_to_disk(unfinished, data)
