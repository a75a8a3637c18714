"""An office's register of certificates: a spreadsheet with a row for each. It is only ever read."""

import re
from collections.abc import Iterator
from itertools import chain
from pathlib import Path
from typing import Any

from almanak.config.checking.report import Report
from almanak.errors import InputError
from almanak.messages import _, all_of
from almanak.parsing.coordinates import has_bare_latitude, parse_pair
from almanak.parsing.files import LineError
from almanak.parsing.tables.cells import Merged, Row, Rows, column_letter, is_error
from almanak.parsing.tables.read import read_table
from almanak.parsing.text import clean, quoted, words
from almanak.yamlfile.document import Spot, row_spot

REGISTER_SUFFIXES = (".xlsx", ".xlsm", ".xls", ".ods", ".csv", ".tsv")
ISSUED_SUFFIX = ".issued.yaml"
MOST_ROWS = 10_000

# A heading's letters alone. Where two columns mean one key, the earlier spelling here wins, so that "No",
# which mostly counts the rows, is the number only if nothing else is.
_HEADINGS = {
    "number": "nomorsertifikat nosertifikat certificatenumber nomorsurat nosurat number nomor no",
    "place": "namamasjid namamasjidmusala namamasjidmushola namamasjidmushalla masjidmusala masjid "
    "namatempat place mosque tempat nama name lokasi",
    "address": "alamat alamatmasjid alamatlengkap address",
    "measured": "tanggalpengukuran tglpengukuran tanggalukur tglukur measured haritanggal tanggal tgl date",
    "time": "pukul jam waktu waktupengukuran time",
    "latitude": "lintang lintangtempat latitude lat",
    "longitude": "bujur bujurtempat longitude long lon lng",
    "coordinates": "koordinat titikkoordinat coordinates",
    "timezone": "zonawaktu zona timezone",
    "method": "metode metodepengukuran method",
    "instruments": "peralatan alat alatukur instruments",
    "team": "timpengukur pengukur namapengukur petugas tim team",
    "witnesses": "saksi saksisaksi namasaksi witnesses witness",
    "signatory.name": "penandatangan pejabat signatory",
    "signatory.title": "jabatan title",
    "signatory.id": "nip id",
    "issued.date": "tanggalterbit tglterbit tanggalsertifikat tanggalsurat dateofissue",
    "issued.place": "tempatterbit diterbitkandi ditetapkandi placeofissue",
    "sample": "contoh sample",
}
_MEANINGS = {
    heading: (rank, key) for key, all_ in _HEADINGS.items() for rank, heading in enumerate(all_.split())
}
_SEVERAL = ("instruments", "team", "witnesses")
_REQUIRED = {"place": _("the mosque's name"), "measured": _("the date of measurement")}

_RegisterColumns = dict[str, list[int]]


def issued_path(register: Path) -> Path:
    """Return the YAML file, beside a register, that holds its rows as they were issued."""
    return register.with_name(register.stem + ISSUED_SUFFIX)


def read_register(path: Path, sheet: str | None, report: Report) -> Iterator[Spot]:
    """Yield each row as a certificate's record. A row that has only its number is passed over."""
    table = read_table(path, lambda top: any(_is_header(cells) for _line, cells in top), sheet, MOST_ROWS)
    if table is None:
        raise InputError(
            _('"{name}" has no row of headings. It needs Nomor, Nama Masjid and Tanggal.', name=path.name)
        )
    report.add_lines(str(path), [], [table.doubt] if table.doubt else [])
    columns, rows = _split_header(table.rows)
    for line, texts in _entries(rows, columns):
        if "number" not in texts:
            if "place" in texts:
                report.warn(
                    Spot(str(path), line),
                    _("{place} has no number, so it is not read.", place=quoted(texts["place"])),
                )
        elif len(texts) > 1:
            with report.at(Spot(str(path), line)):
                yield row_spot(str(path), line, _record(texts))


def _meaning(heading: str) -> tuple[int, str] | None:
    """Return a heading's rank and key. A note in brackets, and the 2 of "Saksi 2", are no part of it."""
    return _MEANINGS.get(re.sub(r"\d", "", "".join(words(heading[:100].partition("(")[0]))))


def _is_header(cells: list[str]) -> bool:
    return {"number", "place"} <= {meaning[1] for meaning in map(_meaning, cells) if meaning}


def _split_header(rows: Rows) -> tuple[_RegisterColumns, Iterator[Row]]:
    line, headings = next(row for row in rows if _is_header(row[1]))
    meanings = dict(enumerate(map(_meaning, headings)))
    below = next(rows, (0, []))
    # A second row of headings has, for one, Lintang and Bujur under Koordinat.
    filled = {index: cell for index, cell in enumerate(below[1]) if cell.strip()}
    if sum(map(bool, map(_meaning, filled.values()))) > max(1, len(filled) // 2):
        meanings |= {index: meaning for index, cell in filled.items() if (meaning := _meaning(cell))}
        below = (0, [])
    ranked: dict[str, list[tuple[int, int]]] = {}
    for index, meaning in meanings.items():
        if meaning:
            ranked.setdefault(meaning[1], []).append((meaning[0], index))
    columns = {}
    for key, found in ranked.items():
        columns[key] = [index for rank, index in found if key in _SEVERAL or rank == min(found)[0]]
        if key not in _SEVERAL and len(columns[key]) > 1:
            letters = all_of(map(column_letter, columns[key]))
            raise LineError(
                line, _("columns {letters} have the same heading. Rename one of them.", letters=letters)
            )
    return columns, chain([below], rows)


def _entries(rows: Iterator[Row], columns: _RegisterColumns) -> list[tuple[int, dict[str, str]]]:
    """Return each certificate's line and texts. The rows just below it may add people, one to a row."""
    entries: list[tuple[int, dict[str, str]]] = []
    last_line = 0
    for line, cells in rows:
        counted = [cell.strip(" ()") for cell in cells if cell.strip()]
        if counted == [str(number + 1) for number in range(max(len(counted), 3))]:
            continue  # Printed registers number their columns, under the headings.
        if len(entries) == MOST_ROWS:
            raise LineError(
                line, _("a register may have {most_rows:,} rows. Start a new file.", most_rows=MOST_ROWS)
            )
        own = {key: [cells[at] for at in indexes if at < len(cells)] for key, indexes in columns.items()}
        if any(isinstance(cell, Merged) for cell in own["number"]):
            own = {
                key: [cell for cell in found if not isinstance(cell, Merged)] for key, found in own.items()
            }
        texts = {key: "\n".join(found) for key, found in own.items() if clean("".join(found)).strip("-–—")}
        if entries and line == last_line + 1 and texts.keys() <= set(_SEVERAL):
            above = entries[-1][1]
            above |= {key: f"{above.get(key, '')}\n{text}" for key, text in texts.items()}
        else:
            entries.append((line, texts))
        last_line = line
    return entries


def _record(texts: dict[str, str]) -> dict[str, object]:
    for key, name in _REQUIRED.items():
        if key not in texts:
            raise InputError(
                _("{name} is missing. Fill it in, and check that its column has a heading.", name=name)
            )
    if failed := next(filter(is_error, "\n".join(texts.values()).split("\n")), None):
        raise InputError(_("a cell shows {failed}. Mend its formula.", failed=failed))
    record: dict[str, Any] = {}
    for key, text in texts.items():
        section, _dot, inner = key.partition(".")
        if section == "signatory" and "signatory.name" not in texts:
            continue
        if inner:
            record.setdefault(section, {})[inner] = text
        else:
            record[key] = _names(text, key == "instruments") if key in _SEVERAL else text
    if time := record.pop("time", None):
        record["measured"] = f"{record['measured']} {time}"
    if (pair := record.pop("coordinates", None)) and not {"latitude", "longitude"} & record.keys():
        latitude_deg, longitude_deg = parse_pair(pair)
        sign = "" if has_bare_latitude(pair) else "+"
        record |= {"latitude": f"{latitude_deg:{sign}.11f}", "longitude": f"{longitude_deg:+.11f}"}
    return record


def _names(text: str, at_commas: bool) -> list[str]:
    """Split a cell at its lines and semicolons. A comma in a person's name comes before a degree."""
    parts = re.split("[\n;,]" if at_commas else "[\n;]", text)
    names = (re.sub(r"^(\d\d?[.)]|[-•–—])\s*", "", clean(part)) for part in parts)
    return [name for name in names if name]
