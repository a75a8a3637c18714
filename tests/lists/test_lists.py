import shutil
import zipfile
from pathlib import Path

import openpyxl
import pytest

from almanak.errors import InputError
from almanak.lists import read as lists
from tests.support import project

DATA = Path(__file__).parent.parent / "data"
CLEAN = (DATA / "masjid_clean.csv").read_text(encoding="utf-8")
HEADER = ["Nama", "Lintang", "Bujur"]


def load(folder, content=None, name="list.csv", more=""):
    if content is not None:
        (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
    return project(folder, f"years: 2027\nlocations:\n- file: {name}\n  {more}")[0]


def rows(config):
    places = [location.place for location in config.locations]
    return [
        (p.name, round(p.latitude_deg, 7), round(p.longitude_deg, 7), p.elevation_m, p.timezone)
        for p in places
    ]


def workbook(folder, **sheets):
    book = openpyxl.Workbook()
    for name, cells in sheets.items():
        sheet = book.create_sheet(name)
        for row in cells:
            sheet.append(row)
    book.save(folder / "list.xlsx")


MOSQUES = [
    ("Masjid Al-Ma’ruf", -7.0220333, 110.3890694, 45, "Asia/Jakarta"),
    ("Musala An-Nur, Blok C", -0.2166667, 100.6166667, 514, "Asia/Jakarta"),
    ("Masjid Kampus", -8.61, 116.1000472, 20, "Asia/Makassar"),
]


@pytest.mark.parametrize("name", ["masjid_clean.csv", "masjid_excel_indonesia.csv"])
def test_indonesian_excel_s_list_equals_the_clean_one(name, tmp_path):
    config = load(tmp_path, (DATA / name).read_bytes())
    assert (rows(config), config.warnings) == (MOSQUES, ())


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
@pytest.mark.parametrize(("separator", "newline"), [(",", "\r"), ("\t", "\r\n"), ("|", "\n")])
def test_any_usual_encoding_separator_and_line_end(encoding, separator, newline, tmp_path):
    text = CLEAN.replace(",", separator).replace(f"{separator} Blok", ", Blok").replace("\n", newline)
    assert rows(load(tmp_path, text.encode(encoding))) == MOSQUES


def test_a_workbook_with_a_title_numbered_columns_and_notes(tmp_path):
    header = ["No", "ZONA WAKTU", "Kota", "Bujur", "Lintang", "Nama Masjid", "Ketinggian (mdpl)"]
    body = [
        [n, zone, "x", lon, lat, name, metres] for n, (name, lat, lon, metres, zone) in enumerate(MOSQUES)
    ]
    workbook(tmp_path, Catatan=[["?"]], Data=[["DAFTAR"], [], header, list(range(1, 8)), *body, [], [4]])
    assert rows(load(tmp_path, name="list.xlsx")) == MOSQUES


def test_a_numeric_cell_has_no_thousands_mark(tmp_path):
    workbook(tmp_path, Data=[[*HEADER, "Elevasi"], ["A", -0.00001, 109.3, 1.262]])
    assert rows(load(tmp_path, name="list.xlsx"))[0][1:4] == (-0.00001, 109.3, 1.262)


def test_of_several_sheets_one_must_be_chosen(tmp_path):
    workbook(tmp_path, Masjid=[HEADER, ["A", -7, 110]], Musala=[HEADER, ["B", -7, 110]])
    with pytest.raises(InputError, match="Masjid, Musala"):
        load(tmp_path, name="list.xlsx")
    assert rows(load(tmp_path, name="list.xlsx", more="sheet: musala"))[0][0] == "B"


def test_a_printed_table_s_60_minutes_are_carried_and_both_61s_are_named(tmp_path):
    shutil.copy(DATA / "places_as_printed.tsv", tmp_path / "list.tsv")
    with pytest.raises(InputError) as refusal:
        load(tmp_path, name="list.tsv")
    mistakes = [line for line in str(refusal.value).splitlines() if not line.startswith("warning")]
    assert [line.split("list.tsv:")[1][:10] for line in mistakes] == [
        "359: Bujur",
        "381: Bujur",
    ]
    mended = (tmp_path / "list.tsv").read_text(encoding="utf-8").replace("61'", "59'")
    places = {name: point for name, *point in rows(load(tmp_path, mended, "list.tsv"))}
    assert (len(places), places["Aceh Tamiang"][1], places["Gunungkidul"][0]) == (511, 98, -8)


def test_a_heading_gives_its_hemisphere_to_bare_numbers(tmp_path):
    config = load(tmp_path, "Nama;Lintang (LS);Bujur Timur\nA;7,5;110\nB;-7,5;110\nC;3 LU;98")
    assert [row[1] for row in rows(config)] == [-7.5, -7.5, 3]


def test_one_column_may_hold_pasted_pairs(tmp_path):
    assert rows(load(tmp_path, 'Nama,Koordinat\nA,"-7.5, 110.25"'))[0][1:3] == (-7.5, 110.25)


def test_a_regency_column_is_used_where_it_is_clear(tmp_path):
    config = load(tmp_path, "Nama;Kab/Kota;Lat;Long\nA;Kota Bandung;-6.9;107.6\nB;Semarang;-7;110.4")
    assert [location.place.regency_code for location in config.locations] == ["32.73", "33.74"]
    assert 'list.csv:3: Kab/Kota: "Semarang"' in config.warnings[0]


def test_an_uncertain_code_page_is_a_warning(tmp_path):
    config = load(tmp_path, "name,lat,lon\nمسجد,-7,110".encode("cp1256"))
    assert "list.csv:2:" in config.warnings[0]
    assert "UTF-8" in config.warnings[0]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("name,lat,lon\nA,-6,9,110,4", ":2: more cells than the header"),
        ('lat,lon,name\n-7,110,"A\n-6,107,B\n', ':2: a cell that opens with "'),
        ("name,lat,lon\nBantul,,", ":2: lat: the latitude is missing"),
        ("name,lat,lintang,lon\nA,1,2,3", ":1: the columns .* both give the latitude"),
        ("name,lat,lon,Elevation (ft)\nA,1,2,3", "feet"),
        ("A,-7,110", ":1: found no header row"),
        ("name,lat,lon\n", "no places"),
        ("name,lat,lon\nA’,1,2\n".encode() + b"B\x92,1,2", ":3: this line is damaged"),
        (b"\xd0\xcf\x11\xe0", "not a whole xlsx, xls"),
        (b"PK\x03\x04 cut short", "not a whole xlsx"),
        pytest.param("name,lat,lon\n" + "x" * 200_000, ":2: this line has over", id="long line"),
    ],
)
def test_a_list_that_could_be_misread_is_refused(content, message, tmp_path):
    with pytest.raises(InputError, match=message):
        load(tmp_path, content)


def test_too_many_places_are_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(lists, "MOST_PLACES", 10)
    with pytest.raises(InputError, match=r"list\.csv:12: there are over"):
        load(tmp_path, "name,lat,lon\n" + "A,-7,110\n" * 20)
    workbook(tmp_path, Data=[HEADER, *[["A", -7, 110]] * 70])
    with pytest.raises(InputError, match="a sheet has over"):
        load(tmp_path, name="list.xlsx")


def test_an_oversized_file_is_refused_unread(tmp_path):
    with (tmp_path / "list.csv").open("wb") as file:
        file.truncate(50_000_001)
    with pytest.raises(InputError, match="limit of 50 MB"):
        load(tmp_path)


def test_a_workbook_that_unpacks_too_large_is_refused(tmp_path):
    with zipfile.ZipFile(tmp_path / "list.xlsx", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for number in range(101):
            archive.writestr(f"{number}.xml", bytes(1_000_000))
    with pytest.raises(InputError, match="unpacks to over 100 MB"):
        load(tmp_path, name="list.xlsx")


def test_an_address_is_read_only_where_the_owner_gives_it_or_names_its_column(tmp_path):
    text = "Nama;Alamat;Lat;Lon\nA;Jl. Satu 1;-7.85;110.36\nB;-;-7.86;110.37"
    assert [each.address for each in load(tmp_path, text).locations] == ["", ""]
    config = load(tmp_path, more="columns: {address: Alamat}\n- {name: Bantul, address: Jl. Dua 2}")
    assert [each.address for each in config.locations] == ["Jl. Satu 1", "", "Jl. Dua 2"]
