import io
import json
import re
from pathlib import Path

import pytest
import segno
from geographiclib.geodesic import Geodesic
from pypdf import PdfReader

from almanak.errors import InputError
from almanak.publish.certificates.plan import jobs
from almanak.publish.certificates.sheet import _qr_code, certificate_pdf
from almanak.wording.certificates.berita_acara import terbilang
from tests.support import pdf_texts, project, run_jobs

SITE = """publisher: {name: Lembaga Contoh}
base_url: https://example.org/almanak/
years: 2027
locations:
- {name: Masjid Kampus, latitude: 8 36 36 LS, longitude: 116 6 0.17 BT}
certificates:
"""
RECORD = """- number: 001/AK/2026
  place: masjid kampus
  address: Jalan Contoh 1
  measured: 19 Februari 2026 10.00
  method: teodolit
  instruments: [Teodolit, GPS]
  team: [Pengukur Satu, Pengukur Dua]
  witnesses: [Saksi Satu]
  signatory: {name: Nama Ketua, title: Ketua, id: NIP 0}
  issued: {place: Mataram, date: 20 Februari 2026}
"""
PDF = "certificates/001-ak-2026.pdf"
BERITA_ACARA = "certificates/berita-acara/001-ak-2026.pdf"
PAGE = "site/sertifikat/001-ak-2026.html"


def built(folder, yaml, pdf=True, engine=None):
    config, press = project(folder, yaml, pdf, engine)
    return run_jobs(jobs(config, press.inputs), press)


def text_of(pdf):
    (page,) = pdf_texts(pdf)
    return " ".join(page.split())


def dms(angle_deg):
    degrees, rest = divmod(round(angle_deg * 360_000), 360_000)
    return f"{degrees}°{rest // 6000:02}′{rest % 6000 // 100:02},{rest % 100:02}″"


AZIMUTH_DEG = (
    360
    + Geodesic.WGS84.Inverse(
        -8.61, 116.1 + 0.17 / 3600, 21 + 25 / 60 + 21.04 / 3600, 39 + 49 / 60 + 34.33 / 3600
    )["azi1"]
)


@pytest.fixture(scope="module")
def files(tmp_path_factory, engine):
    return built(tmp_path_factory.mktemp("issued"), SITE + RECORD, engine=engine)


@pytest.mark.pdf
def test_one_a4_page_states_everything(files, same_in_both):
    same_in_both(files[PDF])
    box = PdfReader(io.BytesIO(files[PDF])).pages[0].mediabox
    assert (round(box.width), round(box.height)) == (595, 842)
    text = text_of(files[PDF])
    # The government began Ramadan 1447 on Thursday 19 February 2026.
    for item in (
        "Lembaga Contoh", "001/AK/2026", "Masjid Kampus", "Jalan Contoh 1", "Kamis, 19 Februari 2026",
        "1 Ramadan 1447 H", "10:00 WITA", "8°36′36,00″ LS", "116°06′00,17″ BT", dms(AZIMUTH_DEG),
        f"(U-B) {dms(360 - AZIMUTH_DEG)}", f"(B-U) {dms(AZIMUTH_DEG - 270)}", "Teodolit, GPS", "Pengukur Dua",
        "Saksi Satu", "Nama Ketua", "NIP 0", "WGS 84", "Hambali", "Mataram, 20 Februari 2026",
        "Demikian sertifikat",
        "https://example.org/almanak/sertifikat/001-ak-2026.html",
    ):  # fmt: skip
        assert item in text
    assert "hanya contoh" not in text


@pytest.mark.pdf
def test_the_berita_acara_states_the_same_on_one_page(files):
    text = text_of(files[BERITA_ACARA])
    for item in (
        "Kamis, tanggal sembilan belas bulan Februari tahun dua ribu dua puluh enam", "1 Ramadan 1447 H",
        "001/AK/2026", "Masjid Kampus", "Jalan Contoh 1", "10:00 WITA", "8°36′36,00″ LS", dms(AZIMUTH_DEG),
        "Teodolit, GPS", "Pengukur Dua", "Saksi Satu", "Nama Ketua", "Demikian berita acara",
    ):  # fmt: skip
        assert item in text


def test_numbers_are_spelt_as_in_an_official_letter():
    assert [terbilang(number) for number in (1, 10, 11, 20, 31, 1999, 2000, 2011)] == [
        "satu", "sepuluh", "sebelas", "dua puluh", "tiga puluh satu",
        "seribu sembilan ratus sembilan puluh sembilan", "dua ribu", "dua ribu sebelas",
    ]  # fmt: skip


@pytest.mark.pdf
def test_a_record_pinned_by_the_first_release_gains_no_date_and_no_closing_sentence(tmp_path):
    records = Path(__file__).parents[1] / "release/1.0.0/project/pinned.yaml"
    config, press = project(tmp_path, SITE + records.read_text(encoding="utf-8"))
    text = text_of(certificate_pdf(press, config.certificates[0]))
    assert "293°25′51,43″" in text
    assert "39°49′34,33″ BT (Hambali)." in text
    assert not re.search(r"Demikian|\.{5}", text)


@pytest.mark.pdf
def test_the_public_page_has_the_result_and_no_person(files):
    assert set(files) == {PDF, BERITA_ACARA, PAGE}
    page = files[PAGE].decode()
    assert all(
        item in page for item in ("001/AK/2026", "Masjid Kampus", "19 Februari 2026", dms(AZIMUTH_DEG))
    )
    assert not re.search("Satu|Dua|Ketua|NIP", page)
    assert "noindex" in page


def test_without_base_url_nothing_is_public(tmp_path):
    assert built(tmp_path, re.sub("base_url.*", "", SITE) + RECORD, pdf=False) == {}


def test_the_qr_code_is_drawn_module_for_module():
    side, path = _qr_code("https://example.org/")
    dark = {(int(x), int(y)) for x, y in re.findall(r"M(\d+) (\d+)", path)}
    matrix = segno.make_qr("https://example.org/", error="m").matrix
    assert [[(x, y) in dark for x in range(side)] for y in range(side)] == [list(row) for row in matrix]


@pytest.mark.pdf
def test_long_names_and_a_team_of_eight_fit_one_english_sample_page(tmp_path, engine):
    names = [f"Prof. Dr. Nama Pengukur Yang Panjang Sekali Nomor {n}, Lc., M.Ag." for n in range(8)]
    record = {
        "number": "001/AK/2026",
        "place": "Masjid <script>{{ x }}</script> " + "Panjang " * 12,
        "address": "Jalan Panjang " * 12,
        "latitude": -7,
        "longitude": 110.4,
        "measured": "2026-02-19",
        "team": names,
        "witnesses": names[:4],
        "signatory": names[0],
        "language": "en",
        "sample": True,
    }
    files = built(tmp_path, f"{SITE}- {json.dumps(record)}", engine=engine)
    text = text_of(files[PDF])
    assert all(item in text for item in ("Thursday", "only a sample", "<script>{{ x }}</script>", "Nomor 7"))
    assert "hanya contoh" in files[PAGE].decode()
    assert "Masjid &lt;script&gt;" in files[PAGE].decode()


NEXT_YEAR = """publisher: {name: Lembaga Baru}
base_url: https://example.org/almanak/
years: 2030
languages: [en]
qibla: {model: sphere, kaaba: djambek}
calendar: {criterion: khgt}
locations: [Bantul]
certificates: sertifikat.yaml
"""


@pytest.fixture
def pinned(almanak, tmp_path):
    project(tmp_path, SITE + RECORD)
    return almanak("certificate", "-c", tmp_path / "site_config.yaml", "--number", "001/AK/2026").out


@pytest.mark.pdf
def test_a_pinned_record_gives_the_same_bytes_under_any_other_settings(files, pinned, tmp_path, engine):
    (tmp_path / "sertifikat.yaml").write_text(pinned, encoding="utf-8")
    assert built(tmp_path, NEXT_YEAR, engine=engine)[PDF] == files[PDF]


@pytest.mark.parametrize(("old", "new"), [("  qibla:", "  #"), ("hambali", "izzuddin"), ("36.00", "37.00")])
def test_a_certificate_that_cannot_be_reproduced_stops_the_build(old, new, pinned, tmp_path):
    (tmp_path / "sertifikat.yaml").write_text(pinned.replace(old, new), encoding="utf-8")
    with pytest.raises(InputError, match=r"sertifikat\.yaml:\d+: .*azimuth: .* cannot be reproduced"):
        project(tmp_path, NEXT_YEAR)


def test_a_new_record_is_drafted_without_a_configuration(almanak, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    run = almanak(
        "certificate", "--number", "2", "--place", "A: 'B', #1", "--lat", "52.123456789", "--lon", "4.9",
        "--measured", "2027-10-31 02:30+01:00", "--model", "sphere", "--kaaba", "21.42, 39.83",
    )  # fmt: skip
    (certificate,) = project(tmp_path, SITE + run.out)[0].certificates
    assert (certificate.place.name, certificate.place.latitude_deg) == ("A: 'B', #1", 52.123456789)
    assert (certificate.qibla.model, certificate.qibla.kaaba.latitude_deg) == ("sphere", 21.42)
    assert certificate.measured.isoformat() == "2027-10-31T02:30:00+01:00"


@pytest.mark.parametrize(
    ("records", "message"),
    [
        (RECORD + RECORD.replace("001/AK/2026", "001-ak-2026"), r":17: .*duplicate number: .*yaml:7"),
        (RECORD.replace("kampus", "kampu"), 'Did you mean "Masjid Kampus"'),
        (RECORD.replace("teodolit", "theodolight"), 'Did you mean "theodolite"'),
        (RECORD.replace("2026 10", "1800 10"), ":10: .*measured"),
        (RECORD + "  hijri: 1 Syawal 1447", "about 1447-09-01"),
        (RECORD.replace("20 Feb", "18 Feb"), ":16: .*issued.date: .*before the measurement"),
        (RECORD + "  azimuth: 293.4", "too coarse"),
        (RECORD + "  latitude: -7", "both the latitude and the longitude"),
        (RECORD + "  latitude: 21 25 21.04\n  longitude: 39 49 34.33", "Ka'bah itself"),
        (RECORD.replace("Saksi Satu", "a, " * 13), "room for 12"),
    ],
    ids=lambda value: value[-20:],
)
def test_mistaken_records(records, message, tmp_path):
    with pytest.raises(InputError, match=message):
        project(tmp_path, SITE + records)


def test_a_degree_parted_from_its_name_is_a_warning(tmp_path):
    (warning,) = project(tmp_path, SITE + RECORD.replace("Saksi Satu", "Saksi, S.Ag"))[0].warnings
    assert '"S.Ag" is listed as a person' in warning
