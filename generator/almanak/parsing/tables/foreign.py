"""This module recognises the formats that are not read, and says how to convert each."""

import re
from collections.abc import Collection

from almanak.errors import InputError
from almanak.messages import _

_SPREADSHEET = _("Open it in Excel or LibreOffice, and save it as xlsx.")
_DOCUMENT = _("Copy its table into a spreadsheet, and save that as xlsx.")
_LAYER = _("Open it in QGIS, and export the layer as GeoJSON in WGS 84 (EPSG:4326).")
_ARCHIVE = _("Unpack it, and name the list that is inside.")
_TYPE_IT = _("Ask for the spreadsheet that it was made from, or type its table into one.")

_BY_START = (
    (rb"%PDF-", "PDF", _TYPE_IT),
    (rb"\x89PNG|\xff\xd8\xff|RIFF....WEBP|II\*\0", _("image"), _TYPE_IT),
    (rb"{\\rtf", "RTF", _DOCUMENT),
    (rb"\0\0\x27\x0a", "Shapefile", _LAYER),
    (rb"SQLite format 3", _("GeoPackage or SQLite"), _LAYER),
    (rb"MsRc", _("Garmin GDB"), _("Open it in BaseCamp, and export the waypoints as GPX.")),
    (rb"\x03.[\x01-\x0c][\x01-\x1f]...\0", _("dBase (dbf)"), _SPREADSHEET),
    (rb"....Standard (Jet|ACE) DB", "Access", _("Export its table to Excel.")),
    (rb"Rar!\x1a|7z\xbc\xaf|\x1f\x8b", _("RAR, 7z or gzip"), _ARCHIVE),
    (rb"MIME-Version:", _("web archive (mht)"), _SPREADSHEET),
    (rb"\s*(\xef\xbb\xbf)?<\?xml.*<(\w+:)?(Workbook|document)\s", _("XML spreadsheet"), _SPREADSHEET),
    (rb"\s*(\xef\xbb\xbf)?<\?xml.*<(osm|ogr:FeatureCollection)\s", _("OSM or GML"), _LAYER),
    (
        rb'{.*"doc_id"',
        _("Google Sheets shortcut"),
        _("Open it, and choose File > Download > Microsoft Excel."),
    ),
)
_BY_PART = (
    ("word/document.xml", "Word", _DOCUMENT),
    ("ppt/presentation.xml", "PowerPoint", _DOCUMENT),
    ("content.xml", _("OpenDocument text"), _DOCUMENT),
    ("xl/workbook.bin", _("binary Excel (xlsb)"), _SPREADSHEET),
    (".iwa", "Numbers", _("Choose File > Export To > Excel.")),
    (".shp", _("zipped Shapefile"), _LAYER),
)


def refuse_foreign(data: bytes) -> None:
    """Raise `InputError` if a file starts as one of the formats that are known but not read."""
    for start, kind, remedy in _BY_START:
        if re.match(start, data[:2000], re.DOTALL):
            raise _unread(kind, remedy)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        has_book = any(name.encode("utf-16-le") in data for name in ("Workbook\0", "Book\0"))
        if "WordDocument".encode("utf-16-le") in data and not has_book:
            raise _unread("Word", _DOCUMENT)


def foreign_archive(names: Collection[str]) -> InputError:
    """Return the error for a zip archive with these files, which is neither a workbook nor a KMZ."""
    for ending, kind, remedy in _BY_PART:
        if any(name.lower().endswith(ending) for name in names):
            return _unread(kind, remedy)
    return _unread("zip", _ARCHIVE)


def _unread(kind: str, remedy: str) -> InputError:
    return InputError(_("this file's format ({kind}) is not read. {remedy}", kind=kind, remedy=remedy))
