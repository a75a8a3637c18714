"""This module opens zip archives and XML within the limits of size and nesting."""

import io
from collections.abc import Collection, Iterator
from xml.etree.ElementTree import Element, ParseError
from zipfile import ZipFile

from defusedxml import DefusedXmlException  # type: ignore[import-untyped]
from defusedxml.ElementTree import iterparse  # type: ignore[import-untyped]

from almanak.errors import InputError
from almanak.messages import _
from almanak.parsing.files import LineError
from almanak.parsing.tables.cells import DEEPEST_NESTING, UNPACKED_LIMIT_MB

TOO_DEEP = _(
    "the file is nested over {deepest_nesting} deep. Save the list as CSV.", deepest_nesting=DEEPEST_NESTING
)
DAMAGED = _("this is not a whole xlsx, xls, ods or KMZ file. Save it again, or as CSV.")


def unpack(data: bytes) -> dict[str, bytes]:
    """Return the files of a zip archive by name, unless together they are too large."""
    try:
        archive = ZipFile(io.BytesIO(data))
        # zipfile never unpacks more than the size that the directory declares.
        if sum(member.file_size for member in archive.infolist()) <= UNPACKED_LIMIT_MB * 1_000_000:
            return {name: archive.read(name) for name in archive.namelist()}
    except Exception as error:  # Each method of compression has errors of its own.
        raise InputError(DAMAGED) from error
    raise InputError(
        _(
            "the file unpacks to over {unpacked_limit_mb} MB. Save the list alone, as CSV.",
            unpacked_limit_mb=UNPACKED_LIMIT_MB,
        )
    )


def elements(text: str, tags: Collection[str]) -> Iterator[Element]:
    """Yield each element with one of these tags as it ends, and then empty it. Tags lose their namespaces."""
    depth = 0
    try:
        for event, element in iterparse(io.StringIO(text.lstrip()), ("start", "end")):
            depth += 1 if event == "start" else -1
            if depth > DEEPEST_NESTING:
                raise InputError(TOO_DEEP)
            if event == "end":
                element.tag = element.tag.rpartition("}")[2]
                if element.tag in tags:
                    yield element
                    element.clear()
    except ParseError as error:
        raise LineError(error.position[0], _("the XML is damaged here. Export the file again.")) from None
    except DefusedXmlException:
        raise InputError(_("the file defines XML entities, which are not read. Export it again.")) from None
