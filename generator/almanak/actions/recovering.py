"""Going back from a damaged record of what was published to the last good one."""

from pathlib import Path

from almanak.config.history.remembered import last_good, spare_records
from almanak.config.published import (
    DamagedRecord,
    parse_published,
    published_path,
    published_text,
    read_published,
)
from almanak.disk import replacing, write_to_disk
from almanak.errors import InputError
from almanak.messages import _, located


def recover(config_path: Path, output: Path) -> list[str]:
    """Replace a damaged record, keep its bytes beside it, and return the lines that tell what was done."""
    path, damaged = published_path(config_path), read_published(config_path)
    if damaged is None or not _is_damaged(damaged, path):
        raise InputError(located(path, 0, _("there is no damaged record here, so nothing was changed.")))
    spares = spare_records(config_path, output)
    good, kept = last_good(damaged, spares, output), path.with_name(f"{path.name}.bak")
    for target, data in ((kept, damaged), (path, published_text(good).encode())):
        with replacing(target) as unfinished:
            write_to_disk(unfinished, data)
    source = (
        _("The last good record is back.")
        if spares
        else _(
            "No spare copy was found, so the record is made from its undamaged lines and the last build's "
            "pages. A recent backup may know more."
        )
    )
    counts = _(
        "Places: {places:,}. Certificates: {certificates:,}. The damaged file is kept as {name}.",
        places=len(good.places),
        certificates=len(good.certificates),
        name=kept.name,
    )
    return [source, counts]


def _is_damaged(data: bytes, path: Path) -> bool:
    try:
        parse_published(data, path)
    except DamagedRecord:
        return True
    return False
