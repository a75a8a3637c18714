"""The `exports:` key: which files of prayer times each place offers."""

from typing import Annotated

from pydantic import AfterValidator

from almanak.config.checking.section import Many, one_of
from almanak.errors import InputError
from almanak.messages import _

EXPORTS = ("csv", "json", "xlsx", "ics", "mawaqit", "mawaqit-standard")
DEFAULT_EXPORTS = ("csv", "json", "xlsx", "ics")


def _in_order(names: tuple[str, ...]) -> tuple[str, ...]:
    if "none" in names and len(set(names)) > 1:
        raise InputError(_("`none` turns every export off. Remove either it or the others."))
    return tuple(name for name in EXPORTS if name in names)


Exports = Annotated[Many[Annotated[str, one_of(_("export"), (*EXPORTS, "none"))]], AfterValidator(_in_order)]
