import io
import zipfile
from datetime import datetime

import openpyxl
import pytest

from almanak.errors import InputError
from almanak.parsing.tables.read import read_table


def read(folder, content, rate=lambda top: bool(top) and len(top[0][1]) > 1):
    (folder / "table").write_bytes(content.encode() if isinstance(content, str) else content)
    return list(read_table(folder / "table", rate).rows)


def zipped(files):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return data.getvalue()


def xlsx(cells):
    book, data = openpyxl.Workbook(), io.BytesIO()
    for address, value in cells.items():
        book.active[address] = value
    book.save(data)
    return data.getvalue()


def ods(rows):
    spaces = " ".join(
        f'xmlns:{n}="urn:oasis:names:tc:opendocument:xmlns:{n}:1.0"' for n in ("office", "table", "text")
    )
    content = (
        f'<office:document-content {spaces} xmlns:calcext="urn:calcext"><office:body><office:spreadsheet>'
        f'<table:table table:name="Data">{rows}</table:table>'
        "</office:spreadsheet></office:body></office:document-content>"
    )
    kind = "application/vnd.oasis.opendocument.spreadsheet"
    return zipped({"mimetype": kind, "META-INF/manifest.xml": "<manifest/>", "content.xml": content})


def ods_cell(text, more=""):
    return f'<table:table-cell office:value-type="string" {more}><text:p>{text}</text:p></table:table-cell>'


KML = """<kml xmlns="http://www.opengis.net/kml/2.2"><Document><Folder><Placemark><name>A</name>
<ExtendedData><Data name="Kab"><value>Bantul</value></Data></ExtendedData>
<Point><coordinates>
  110.36,-7.85,0
</coordinates></Point></Placemark><Placemark><name>B</name><Polygon/></Placemark></Folder></Document></kml>"""


def test_a_workbook_keeps_its_rows_and_columns_and_ignores_a_far_cell(tmp_path):
    cells = {"B3": 7, "C3": datetime(2027, 1, 15, 10), "B5": "#DIV/0!", "XFD90000": "x"}
    assert read(tmp_path, xlsx(cells)) == [(3, ["", "7", "2027-01-15 10:00:00"]), (5, ["", "#DIV/0!", ""])]


def test_ods_has_its_merged_and_error_cells(tmp_path):
    error = ods_cell("#N/A", 'office:string-value="" calcext:value-type="error"')
    merged = ods_cell("Bantul", 'table:number-rows-spanned="2"')
    rows = (
        '<table:table-row table:number-rows-repeated="2"><table:table-cell/></table:table-row>'
        f"<table:table-row>{merged}{ods_cell('A')}{error}</table:table-row>"
        f"<table:table-row><table:covered-table-cell/>{ods_cell('B')}</table:table-row>"
        '<table:table-row table:number-rows-repeated="1048000">'
        '<table:table-cell table:number-columns-repeated="1024"/></table:table-row>'
    )
    assert read(tmp_path, ods(rows)) == [(3, ["Bantul", "A", "#N/A"]), (4, ["Bantul", "B", ""])]


def test_html_has_its_spans_and_needs_no_closing_tags(tmp_path):
    page = "<html><table><tr><td rowspan=2>Bantul<td colspan=2>A &amp;<br>B<td>1<tr><td>C<td><b>D</b><td>2"
    assert read(tmp_path, page) == [(1, ["Bantul", "A & B", "", "1"]), (2, ["Bantul", "C", "D", "2"])]


def test_html_is_read_past_comments_scripts_quoted_brackets_and_an_unclosed_tag(tmp_path):
    page = """<!DOCTYPE html><TABLE><!-- <tr><td>x --><TR><TD title="<b>y</b>" COLSPAN = '2'>1 < 2
        <script>"<td>"</script><![if x]><td data-colspan=3>7&deg;<td>Z"""
    assert read(tmp_path, page + "<a " * 100_000) == [(1, ["1 < 2", "", "7°", "Z"])]


@pytest.mark.parametrize("content", [KML, zipped({"doc.kml": KML, "icon.png": b""})], ids=["kml", "kmz"])
def test_placemarks_are_rows(content, tmp_path):
    assert read(tmp_path, content) == [
        (0, ["name", "Kab", "geometry"]),
        (1, ["A", "Bantul", "POINT (110.36 -7.85)"]),
        (2, ["B", "", "POLYGON"]),
    ]


def test_waypoints_are_rows_and_tracks_are_not(tmp_path):
    gpx = '<gpx><wpt lat="-7.85" lon="110.36"><ele>4.125</ele><name>A</name></wpt><trk><trkpt/></trk></gpx>'
    assert read(tmp_path, gpx)[1:] == [(1, ["A", "4.1250", "POINT (110.36 -7.85)"])]


FAR = f'<table:table-row table:number-rows-repeated="900000">{ods_cell(1) * 30}</table:table-row>'
REFUSED = {
    "PDF.* spreadsheet": b"%PDF-1.7",
    "Word.* Copy its table": zipped({"word/document.xml": ""}),
    "Shapefile.* QGIS": zipped({"masjid.shp": ""}),
    "GeoPackage.* QGIS": b"SQLite format 3\0",
    "XML spreadsheet.* xlsx": '<?xml version="1.0"?><Workbook xmlns="x"><Table></Table></Workbook>',
    "password": b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"),
    "sign in": "<!DOCTYPE html><p>Masuk",
    "no list of places": '{"nama": "A"}',
    "JSON is damaged here": 'var a = [{"nama": "A"}]; alert(1)',
    "JSON is damaged": '{"type": ',
    "XML is damaged": "<kml><Document>",
    "never fetches": "<kml><NetworkLink/></kml>",
    "no points": "<gpx></gpx>",
    "entities": '<!DOCTYPE kml [<!ENTITY a "b">]><kml>&a;</kml>',
    "nested over 20": '{"a":' * 100_000,
    "nested over": "<kml>" + "<Folder>" * 30,
    "nested": "<table>" * 30,
    "reach row 900,000": ods(FAR),
}


@pytest.mark.parametrize("message", REFUSED)
def test_what_cannot_be_read_is_named_with_a_remedy(message, tmp_path):
    with pytest.raises(InputError, match=message):
        read(tmp_path, REFUSED[message])


def test_a_wide_xlsx_with_a_stray_cell_at_its_very_foot_is_read_with_true_line_numbers(tmp_path):
    rows = read(tmp_path, xlsx({"A1": "Nama", "Z1": "Catatan", "A2": "Satu", "Z1048576": "x"}))
    assert [(number, [cell for cell in cells if cell]) for number, cells in rows] == [
        (1, ["Nama", "Catatan"]),
        (2, ["Satu"]),
        (1_048_576, ["x"]),
    ]
