"""This module reads an office's register, a table with a row for each certificate. It never writes one."""

import re
from collections.abc import Callable, Iterator, Mapping
from pathlib import Path
from typing import Any

from almanak.config.checking.report import Report
from almanak.config.locations.entries import with_pasted_pair
from almanak.errors import InputError
from almanak.lists.columns import POSITION_KEYS
from almanak.lists.header import HeadedTable, open_table
from almanak.lists.headings import REGENCIES
from almanak.lists.vocabulary import Vocabulary, row_position
from almanak.messages import _
from almanak.parsing.coordinates import has_bare_latitude, parse_pair
from almanak.parsing.files import LineError
from almanak.parsing.tables.cells import Merged, is_error, unmerged
from almanak.parsing.tables.read import TABLE_SUFFIXES
from almanak.parsing.text import clean, quoted
from almanak.yamlfile.document import Spot, row_spot

ISSUED_SUFFIX = ".issued.yaml"
MOST_ROWS = 10_000

# A heading's letters alone. Where two columns mean one key, the earlier spelling here wins, so that "No",
# which mostly counts the rows, is the number only if nothing else is.
_HEADINGS = {
    "number": "nomorsertifikat nosertifikat certificatenumber nomorsurat nosurat number nomor no",
    "name": "namamasjid namamasjidmusala namamasjidmushola namamasjidmushalla masjidmusala masjid "
    "namatempat place mosque tempat nama name lokasi",
    "address": "alamat alamatmasjid alamatlengkap address",
    "regency": " ".join(REGENCIES),
    "measured": "tanggalpengukuran tglpengukuran tanggalukur tglukur measured haritanggal tanggal tgl date",
    "time": "pukul jam waktu waktupengukuran time",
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
_SEVERAL = ("instruments", "team", "witnesses")
_VOCABULARY = Vocabulary(_HEADINGS, required={"number", "name"}, several=(*_SEVERAL, "regency"))


def is_register(path: Path) -> bool:
    """Tell whether a file under `certificates:` is a table. A txt or JSON file there holds YAML."""
    return path.suffix.lower() in set(TABLE_SUFFIXES) - {".txt", ".json"}


def issued_path(register: Path) -> Path:
    """Return the YAML file, beside a register, that holds its rows as they were issued."""
    return register.with_name(register.stem + ISSUED_SUFFIX)


def read_register(
    path: Path, sheet: str | None, report: Report, is_issued: Callable[[str], bool]
) -> Iterator[tuple[Spot, InputError | None]]:
    """Yield each row as a certificate's record. A row that has only its number is passed over.

    A row whose number `is_issued` has its certificate already, so its refusal is yielded, and is no mistake.
    """
    table = open_table(path, sheet, MOST_ROWS, _VOCABULARY.find_columns, _VOCABULARY)
    if table is None:
        raise InputError(
            _('"{name}" has no row of headings. It needs Nomor, Nama Masjid and Tanggal.', name=path.name)
        )
    report.add_lines(str(path), [], table.doubts)
    columns, separator = table.columns, table.source.separator
    for line, cells, texts in _entries(table):
        spot = Spot(str(path), line)
        if "number" not in texts:
            if "name" in texts:
                report.warn(spot, _("{place} has no number, so it is not read.", place=quoted(texts["name"])))
        elif texts.keys() - {"number", "regency"}:
            issued = is_issued(texts["number"])
            try:
                columns.refuse_swallowed_rows(cells, separator)
                position, doubt = row_position(columns, cells, separator)
                stated = {key: text for key, text in texts.items() if key not in POSITION_KEYS} | position
                _refuse_gaps(stated)
                report.warn(spot, None if issued else doubt)
                record = _record(with_pasted_pair(stated))
            except InputError as error:
                if issued:
                    yield row_spot(str(path), line, {"number": texts["number"]}), error
                else:
                    report.mistake(spot, str(error))
            else:
                yield row_spot(str(path), line, record), None


def _is_filled(text: str) -> bool:
    return bool(clean(text).strip("-–—"))


def _entries(table: HeadedTable) -> list[tuple[int, list[str], dict[str, str]]]:
    """Return each certificate's line, cells and texts. The rows just below may add people, one to a row."""
    indices = {key: [at] for key, at in table.columns.indices.items()}
    indices |= _VOCABULARY.indices(table.columns.header)
    entries: list[tuple[int, list[str], dict[str, str]]] = []
    last_line = 0
    for line, cells in table.body:
        if len(entries) == MOST_ROWS:
            raise LineError(
                line, _("a register may have {most_rows:,} rows. Start a new file.", most_rows=MOST_ROWS)
            )
        goes_on = any(isinstance(cells[at], Merged) for at in indices["number"] if at < len(cells))
        own = unmerged(cells) if goes_on else cells
        joined = {key: "\n".join(own[at] for at in found if at < len(own)) for key, found in indices.items()}
        texts = {key: text for key, text in joined.items() if _is_filled(text.replace("\n", ""))}
        if entries and line == last_line + 1 and texts.keys() <= {*_SEVERAL, "regency"}:
            above = entries[-1][2]
            above |= {key: f"{above.get(key, '')}\n{text}" for key, text in texts.items() if key in _SEVERAL}
        else:
            entries.append((line, cells, texts))
        last_line = line
    return entries


def _refuse_gaps(texts: Mapping[str, str]) -> None:
    for key, name in (("name", _("the mosque's name")), ("measured", _("the date of measurement"))):
        if key not in texts:
            raise InputError(
                _("{name} is missing. Fill it in, and check that its column has a heading.", name=name)
            )
    if failed := next(filter(is_error, "\n".join(texts.values()).split("\n")), None):
        raise InputError(_("a cell shows {failed}. Mend its formula.", failed=failed))


def _record(texts: Mapping[str, str]) -> dict[str, object]:
    record: dict[str, Any] = {}
    for key, text in texts.items():
        section, _dot, inner = key.partition(".")
        if section == "signatory" and "signatory.name" not in texts:
            continue
        if inner:
            record.setdefault(section, {})[inner] = text
        else:
            value = _names(text, key == "instruments") if key in _SEVERAL else text
            record["place" if key == "name" else key] = value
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
