from datetime import date, datetime, time

import openpyxl
import pytest
from geographiclib.geodesic import Geodesic

from almanak.actions.numbering import next_number
from almanak.config.load import load_config
from almanak.engine.target import only_place
from almanak.parsing.coordinates import parse_azimuth
from almanak.publish.certificates.plan import jobs
from tests.support import project, run_jobs

SITE = """publisher: {name: Lembaga Contoh}  # penerbit
base_url: https://example.org/almanak/
years: 2026
locations:
- {name: Masjid Kampus, latitude: -8.61, longitude: 116.1}
"""
RECORD = """- number: 001/AK/2026  # pertama
  place: masjid-kampus
  measured: 2026-02-19 10:00
  team: [Pengukur Satu]
"""
NEW = ("--place", "Masjid: #2", "--lat", "7 LS", "--lon", "110,4", "--measured", "1 Maret 2026")


@pytest.fixture
def path(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    path = tmp_path / "site_config.yaml"
    path.write_text(f"{SITE}certificates:\n{RECORD}# akhir\n", encoding="utf-8")
    return path


def replace_in(path, old, new):
    path.write_text(path.read_text(encoding="utf-8").replace(old, new), encoding="utf-8")


def test_issuing_pins_the_record_where_it_stands(almanak, path):
    assert almanak("issue", "001-ak-2026", "--in", "Mataram", "--on", "2026-02-20").status == 0
    text = path.read_text(encoding="utf-8")
    assert text.startswith(f"{SITE}certificates:\n{RECORD.replace('masjid-kampus', 'Masjid Kampus')}")
    assert text.endswith("  issued: {place: Mataram, date: 2026-02-20}\n# akhir\n")
    # The Ka'bah point is Hambali's, and the government began Ramadan 1447 on 19 February 2026.
    expected = Geodesic.WGS84.Inverse(-8.61, 116.1, 21 + 1521.04 / 3600, 39 + 2974.33 / 3600)["azi1"] + 360
    assert parse_azimuth(text.split("azimuth: ")[1].split("\n")[0]) == pytest.approx(
        expected, abs=0.005 / 3600
    )
    assert "hijri: 1447-09-01" in text
    (issued,) = load_config(path).certificates
    replace_in(path, "years: 2026", "years: 2030\nqibla: {model: sphere}\ncalendar: {criterion: khgt}")
    assert load_config(path).certificates == (issued,)
    assert "issued already" in almanak("issue", "001/AK/2026").err


def test_a_proof_has_its_own_places_issued_certificate_and_no_other(almanak, path):
    assert almanak("issue", "001/AK/2026").status == almanak("issue", *NEW).status == 0
    proof = only_place(load_config(path), "Masjid Kampus")
    assert [each.number for each in proof.certificates] == ["001/AK/2026"]


def test_a_new_certificate_takes_the_next_number_and_the_last_town_and_joins_the_others(almanak, path):
    path.write_text(f"{SITE}certificates: sertifikat.yaml\n", encoding="utf-8")
    path.with_name("sertifikat.yaml").write_text(RECORD + "  issued: {place: Mataram}\n", encoding="utf-8")
    run = almanak("issue", *NEW, "--team", "Nama, S.Ag", "--on", "2026-03-02")
    new = load_config(path).certificates[1]
    assert (new.number, new.place.name, new.team, new.pinned) == (
        "002/AK/2026",
        "Masjid: #2",
        ("Nama, S.Ag",),
        True,
    )
    assert "Mataram, 2 March 2026" in run.out
    assert "Nama" not in path.read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("issue", "001/AK/2025"), 'Did you mean "001/AK/2026"'),
        (("issue", "001/AK/2026", "--on", "2026-02-18"), "before it was measured"),
        (("issue", "001/AK/2026", *NEW), "is taken"),
        (("issue", *NEW, "--lat", "7"), "is not issued: latitude 7.0000"),
        (("issue", "--place", "Bantul"), "--measured"),
        (("withdraw", "7"), "001/AK/2026"),
        (("withdraw", "001/AK/2026", "--replaced-by", "001-ak-2026"), "cannot be the replacement"),
    ],
)
def test_a_refusal_changes_nothing(arguments, message, almanak, path):
    before, run = path.read_bytes(), almanak(*arguments)
    assert (run.status, path.read_bytes()) == (2, before)
    assert message in run.err


@pytest.mark.parametrize(
    ("numbers", "expected"),
    [
        ([], "001/AK/2027"),
        (["009/AK/2027", "007/AK/2027"], "010/AK/2027"),
        (["017/AK/XII/2026"], "001/AK/III/2027"),
        (["B-98/Kk.11.33/BA.00/01/2027", "B-99/Kk.11.33/BA.00/02/2027"], "B-100/Kk.11.33/BA.00/03/2027"),
        (["2027-04"], "2027-05"),
        (["05/2027"], "06/2027"),
        (["2026"], "2027"),
        (["AK"], "AK-1"),
    ],
)
def test_the_next_number_follows_the_offices_pattern(numbers, expected, tmp_path):
    records = ", ".join(f"{{number: {each}, place: Masjid Kampus, measured: 2026-02-19}}" for each in numbers)
    assert next_number(project(tmp_path, f"{SITE}certificates: [{records}]")[0], date(2027, 3, 1)) == expected


def test_a_replaced_certificates_page_says_so_and_gives_no_qibla(almanak, path):
    almanak("issue", *NEW, "--on", "2026-03-02")
    assert (
        almanak("withdraw", "001/AK/2026", "--replaced-by", "002/ak/2026", "--on", "2026-03-03").status == 0
    )
    config, press = project(path.parent, path.read_text(encoding="utf-8"))
    planned = [each for each in jobs(config, press.inputs) if "001" in each.name]
    ((address, page),) = run_jobs(planned, press).items()
    assert address == "site/sertifikat/001-ak-2026.html"
    assert "pada 3 Maret 2026 dan diganti dengan sertifikat nomor 002/AK/2026" in page.decode().replace(
        "\xa0", " "
    )
    assert '002-ak-2026.html"' in page.decode()
    assert not any(text in page.decode() for text in ("293°", "Pengukur Satu"))


def test_a_withdrawn_number_without_a_record_keeps_a_page_and_is_not_used_again(tmp_path):
    config, press = project(tmp_path, SITE + "withdrawn: {001/AK/2026: {date: 2026-03-03}}", pdf=False)
    assert "no certificate has the number" in config.warnings[0]
    assert (
        b"tidak berlaku lagi"
        in run_jobs(jobs(config, press.inputs), press)["site/sertifikat/001-ak-2026.html"]
    )
    assert next_number(config, date(2026, 4, 1)) == "002/AK/2026"


@pytest.fixture
def register(path):
    """A register as offices lay one out: a title, two rows of headings, numbered columns and merged cells."""
    book = openpyxl.Workbook()
    for row in (
        ["REGISTER PENGUKURAN ARAH KIBLAT"],
        ["No", "No. Sertifikat", "Nama Masjid", "Tanggal", "Pukul", "Koordinat", None,
         "Tim Pengukur", "Saksi 1", "Saksi 2", "HP"],
        [None, None, None, None, None, "Lintang", "Bujur"],
        list(range(1, 12)),
        [1, "001/AK/2026", "Masjid Satu", datetime(2026, 2, 19), time(10), -7.125, 110.4,
         "1. Nama, S.Ag\n2. Dua", "A", "B", "08"],
        [None] * 7 + ["3. Tiga"],
        [2, "002/AK/2026", "Masjid Kampus", "20 Februari 2026", "-"],
        [3, "003/AK/2026"],
    ):  # fmt: skip
        book.active.append(row)
    for cells in ("A2:A3", "B2:B3", "C2:C3", "F2:G2", "B5:B6", "C5:C6", "I5:I6"):
        book.active.merge_cells(cells)
    book.save(path.with_name("register.xlsx"))
    path.write_text(f"{SITE}certificates: register.xlsx\n", encoding="utf-8")
    return book


def test_each_row_of_a_register_is_a_certificate(register, path):
    config = load_config(path, strict=True)
    first, second = config.certificates
    assert (first.number, first.place.latitude_deg, str(first.measured)) == (
        "001/AK/2026",
        -7.125,
        "2026-02-19 10:00:00+07:00",
    )
    assert (first.team, first.witnesses) == (("Nama, S.Ag", "Dua", "Tiga"), ("A", "B"))
    assert (second.place.latitude_deg, second.measured) == (-8.61, date(2026, 2, 20))


def test_an_issued_row_is_pinned_beside_the_workbook_and_outlasts_changes_to_it(register, path, almanak):
    workbook = path.with_name("register.xlsx")
    before = (workbook.read_bytes(), path.read_bytes())
    for number in ("002/AK/2026", "001/AK/2026"):
        assert almanak("issue", number, "--on", "2026-03-01").status == 0
    assert (workbook.read_bytes(), path.read_bytes()) == before
    issued = load_config(path, strict=True).certificates
    assert [(each.pinned, each.team) for each in issued] == [
        (True, ()),
        (True, ("Nama, S.Ag", "Dua", "Tiga")),
    ]
    register.active["F5"] = -7.2
    register.active.delete_rows(7)
    register.save(workbook)
    config = load_config(path)
    assert config.certificates == issued
    assert (
        "register.xlsx:5: this row differs from certificate 001/AK/2026 as it was issued"
        in config.warnings[0]
    )
    workbook.rename("baru.xlsx")
    replace_in(path, "register", "baru")
    assert any("register.issued.yaml: these issued" in each for each in load_config(path).warnings)


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        (
            "Nomor;Masjid;Tanggal\n1;Masjid Kampus;31/02/2026",
            "register.csv:2: measured: there is no such date",
        ),
        ("Nomor;Masjid;Tanggal\n1;Masjid Kampus;", "register.csv:2: the date of measurement is missing"),
        ("Nomor;Masjid;Tanggal;Alamat\n1;Masjid Kampus;1/2/2026;#N/A", "register.csv:2: a cell shows #N/A"),
        ("Nomor;Masjid;Tanggal\n;Masjid Kampus;1/2/2026", "has no number"),
        ("Nomor;Masjid;Tanggal;Koordinat\n1;A;1/2/2026;7.0, 110.4", "register.csv:2: latitude 7.0000"),
        ("Nomor;Masjid;Tanggal;Tanggal\n", "register.csv:1: columns C and D"),
        ("a;b\n1;2", "no row of headings"),
    ],
)
def test_a_registers_mistakes_name_their_row(rows, message, path, almanak):
    path.with_name("register.csv").write_text(rows, encoding="utf-8")
    path.write_text(f"{SITE}certificates: register.csv\n", encoding="utf-8")
    run = almanak("check", "--strict")
    assert run.status == 2
    assert message in run.err


@pytest.mark.parametrize(
    "last",
    [
        "0;0;",
        "-78.5;110.36;",
        "-7.85;11.036;",
        "-7.85;101.36;",
        "7.85;110.36;",
        "-7.0;110.4;Kabupaten Bantul",
    ],
)
def test_a_registers_point_is_doubted_in_the_same_words_as_a_places(last, path):
    points = [*(f"-7.8{digit};110.36;" for digit in range(5)), last]
    rows = "".join(f"{n + 11};Masjid {n};1/2/2026;{point}\n" for n, point in enumerate(points))
    path.with_name("t.csv").write_text(f"Nomor;Nama Masjid;Tanggal;Lintang;Bujur;Kabupaten\n{rows}")
    warnings = []
    for keys in ("- file: t.csv", "certificates: t.csv"):
        path.write_text(SITE + keys, encoding="utf-8")
        warnings.append(load_config(path).warnings)
    assert len(warnings[0]) == 1
    # Only a place makes use of its regency, so there the remedies differ.
    assert [each.partition(" is stated")[0] for each in warnings[1]] == [
        warnings[0][0].partition(" is stated")[0]
    ]


def test_in_a_terminal_the_point_its_regency_and_its_doubts_come_before_the_question(
    almanak, path, monkeypatch
):
    before, answers = path.read_bytes(), ["", "y"]
    monkeypatch.setattr("sys.stdin.isatty", lambda: True)
    monkeypatch.setattr("sys.stdout.isatty", lambda: True)
    monkeypatch.setattr("click.prompt", lambda *_, **__: answers.pop(0))
    run = almanak("issue", *NEW, "--lat", "-70")
    assert (run.status, path.read_bytes()) == (1, before)
    assert "No regency" in run.out
    assert "at sea" in run.err
    assert "Kota Semarang, Jawa Tengah" in almanak("issue", *NEW).out
    assert load_config(path).certificates[1].pinned


def test_a_withdrawal_needs_a_day_after_the_issue_and_a_replacement_that_is_issued(almanak, path):
    almanak("issue", *NEW, "--on", "2026-03-05")
    before = path.read_bytes()
    assert "dates from 2026-03-05" in almanak("withdraw", "002/AK/2026", "--on", "2026-03-04").err
    assert "still a draft" in almanak("withdraw", "002/AK/2026", "--replaced-by", "001/AK/2026").err
    assert path.read_bytes() == before
    assert almanak("withdraw", "002/AK/2026", "--on", "2026-03-05").status == 0
