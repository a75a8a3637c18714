"""This module tells a file's format from its content, and unfolds any format but CSV into rows.

`unfold` is meant to run in a process of its own, so it hands the rows over packed.
"""

import pickle
import re
from collections.abc import Iterator, Mapping
from copy import copy
from dataclasses import dataclass, field
from itertools import islice

from almanak.errors import InputError
from almanak.messages import _
from almanak.parsing.files import LineError, decode
from almanak.parsing.tables import maps, records, workbook
from almanak.parsing.tables.cells import MOST_CHARACTERS, Rows, Table
from almanak.parsing.tables.foreign import foreign_archive
from almanak.parsing.tables.markup import unpack
from almanak.parsing.tables.web import html_tables

_ZIP, _XLS = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
BINARY_STARTS = (_ZIP, _XLS)
_ROWS_IN_A_PACK = 200


@dataclass
class PackedTable:
    """This is a table whose rows are pickled, which takes a fraction of their memory."""

    sheet: str
    is_map: bool
    doubt: LineError | None
    packs: list[bytes] = field(default_factory=list)
    failure: InputError | None = None
    """This ended the reading. It matters only to a caller who reads that far in this table."""

    def unpacked(self) -> Table:
        return Table(self._rows(), self.sheet, is_map=self.is_map, doubt=self.doubt)

    def _rows(self) -> Rows:
        for pack in self.packs:
            yield from pickle.loads(pack)
        if self.failure:
            raise copy(self.failure)


def text_format(text: str) -> str | None:
    """Return `kml`, `gpx`, `html`, `xml` or `json`, or None for text such as CSV."""
    if re.match(r"\s*<[\w?!]", text):
        if root := re.search(r"<(?:\w+:)?(kml|gpx)[\s>]", text[:2000]):
            return root[1]
        if re.search(r"<(?i:table)[\s>]", text):
            return "html"
        return "xml" if re.match(r"(?i)\s*<(\?xml|!doctype|html)", text) else None
    return "json" if records.START.match(text) else None


def unfold(data: bytes, most_rows: int) -> list[PackedTable]:
    """Return the tables of a workbook, a map, a web page or JSON."""
    tables, characters = [], 0
    for table in _tables(data, most_rows):
        tables.append(packed := PackedTable(table.sheet, table.is_map, table.doubt))
        try:
            while rows := list(islice(table.rows, _ROWS_IN_A_PACK)):
                characters += sum(sum(map(len, cells)) for _number, cells in rows)
                if characters > MOST_CHARACTERS:
                    raise InputError(
                        _(
                            "the cells hold over the limit of {most:,} characters. Save the list alone, "
                            "without its long texts.",
                            most=MOST_CHARACTERS,
                        )
                    )
                packed.packs.append(pickle.dumps(rows))
        except InputError as error:
            packed.failure = error
    return tables


def _tables(data: bytes, most_rows: int) -> Iterator[Table]:
    if data.startswith(_XLS):
        if "EncryptedPackage".encode("utf-16-le") in data:
            raise InputError(workbook.LOCKED)
        return _of_sheets(workbook.xls_sheets(data))
    if not data.startswith(_ZIP):
        return _of_text(*decode(data), most_rows)
    parts = unpack(data)
    if any(name.startswith("xl") and name.endswith(".xml") and "workbook" in name.lower() for name in parts):
        return _of_sheets(workbook.xlsx_sheets(parts, most_rows))
    if b"spreadsheet" in parts.get("mimetype", b""):
        if b"encryption-data" in parts.get("META-INF/manifest.xml", b""):
            raise InputError(workbook.LOCKED)
        return _of_sheets(workbook.ods_sheets(data, parts.pop("content.xml", b"")))
    if len(layers := [name for name in parts if name.lower().endswith(".kml")]) == 1:
        return _of_text(*decode(parts.pop(layers[0])), most_rows)
    raise foreign_archive(parts)


def _of_sheets(sheets: Mapping[str, Rows], doubt: LineError | None = None) -> Iterator[Table]:
    return (Table(rows, name, doubt=doubt) for name, rows in sheets.items())


def _of_text(text: str, doubt: LineError | None, most_rows: int) -> Iterator[Table]:
    match text_format(text):
        case "kml" | "gpx" as root:
            yield Table(maps.xml_rows(text, root, most_rows), is_map=True, doubt=doubt)
        case "html":
            yield from _of_sheets(html_tables(text, most_rows), doubt)
        case "json":
            rows, is_map = records.json_rows(text, most_rows)
            yield Table(rows, is_map=is_map, doubt=doubt)
        case _:
            raise InputError(
                _(
                    "this is XML or a web page, with no table in it. Open it in Excel or LibreOffice, and "
                    "save it as xlsx. If it is a page that asks you to sign in, download the list again."
                )
            )
