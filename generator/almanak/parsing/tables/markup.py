"""This module opens zip archives and XML within the limits of size and nesting."""

import io
from collections.abc import Collection, Iterator
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat
from zipfile import ZipFile

from almanak.errors import InputError
from almanak.messages import _
from almanak.parsing.files import LineError
from almanak.parsing.tables.cells import DEEPEST_NESTING, UNPACKED_LIMIT_MB

TOO_DEEP = _(
    "the file is nested over {deepest_nesting} deep. Save the list as CSV.", deepest_nesting=DEEPEST_NESTING
)
DAMAGED = _("this is not a whole xlsx, xls, ods or KMZ file. Save it again, or as CSV.")
MOST_XML_TAGS = 4_000_000
_CHUNK = 100_000


def unpack(data: bytes) -> dict[str, bytes]:
    """Return the files of a zip archive by name, unless together they are too large."""
    try:
        archive = ZipFile(io.BytesIO(data))
        # zipfile never unpacks more than the size that the directory declares.
        if sum(member.file_size for member in archive.infolist()) <= UNPACKED_LIMIT_MB * 1_000_000:
            return {name: archive.read(name) for name in archive.namelist()}
    except MemoryError:
        raise
    except Exception as error:  # Each method of compression has errors of its own.
        raise InputError(DAMAGED) from error
    raise InputError(
        _(
            "the file unpacks to over {unpacked_limit_mb} MB. Save the list alone, as CSV.",
            unpacked_limit_mb=UNPACKED_LIMIT_MB,
        )
    )


def refuse_many_tags(text: str, most_tags: int) -> None:
    """Refuse markup that would take long to parse. Counting takes a moment."""
    if text.count("<") > most_tags:
        raise InputError(
            _("the file has over the limit of {most:,} tags. Save the list alone, as CSV.", most=most_tags)
        )


def elements(text: str, tags: Collection[str]) -> Iterator[Element]:
    """Yield each element with one of these tags once it has ended, and then empty it.

    Tags lose their prefixes, and attributes keep theirs. No prefix is looked up, since ArcGIS writes some
    that it does not declare.
    """
    refuse_many_tags(text, MOST_XML_TAGS)
    builder, parser, ended, depth = TreeBuilder(), expat.ParserCreate(), list[Element](), 0

    def start(tag: str, attributes: dict[str, str]) -> None:
        nonlocal depth
        if (depth := depth + 1) > DEEPEST_NESTING:
            raise InputError(TOO_DEEP)
        builder.start(tag.rpartition(":")[2], attributes)

    def end(tag: str) -> None:
        nonlocal depth
        depth -= 1
        if (element := builder.end(tag.rpartition(":")[2])).tag in tags:
            ended.append(element)

    def refuse_entity(*_declaration: object) -> None:
        raise InputError(_("the file defines XML entities, which are not read. Export it again."))

    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler, parser.EntityDeclHandler = builder.data, refuse_entity
    parser.buffer_text = True
    text, at, step = text.lstrip(), 0, _CHUNK
    while at <= len(text):
        try:
            parser.Parse(text[at : at + step], at + step > len(text))
        except expat.ExpatError as error:
            raise LineError(error.lineno, _("the XML is damaged here. Export the file again.")) from None
        # expat reads an unfinished tag again with each chunk, so the chunks grow while nothing ends.
        at, step = at + step, _CHUNK if ended else 2 * step
        for element in ended:
            yield element
            element.clear()
        ended.clear()
