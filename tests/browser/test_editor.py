"""An owner goes from an empty folder to a site, a book and a certificate, by clicks and typing alone."""

import os
import random
import re
import subprocess
import sys
from zipfile import ZipFile

import pytest

from almanak.today import today
from tests.browser.test_pages import AXE, RUN_AXE
from tests.support import pdf_texts

BUILD_MS = 600_000
LIST = "No;Nama Masjid;Lintang;Bujur\n1;Masjid Contoh Dua;-7,0;110,42\n2;Masjid Contoh Tiga;7,01;110,43\n"


@pytest.fixture
def editor(tmp_path):
    """`almanak edit` in an empty folder, on a computer whose language is Indonesian."""
    (folder := tmp_path / "almanak saya").mkdir()
    with subprocess.Popen(
        [sys.executable, "-m", "almanak", "edit", "--no-browser"],
        cwd=folder,
        env=os.environ | {"ALMANAK_LANGUAGE": "id"},
        stdout=subprocess.PIPE,
        encoding="utf-8",
    ) as process:
        process.address = next(line.strip() for line in process.stdout if line.startswith("http"))
        yield process
        process.kill()


@pytest.mark.pdf
def test_from_an_empty_folder_to_a_site_a_book_and_a_certificate(phone, editor, tmp_path):
    page, faults, year = phone(), {}, today().year
    page.on("console", lambda line: "Content Security" in line.text and faults.update({line.text: page.url}))

    def audit():
        """Note what axe finds, in light and dark, and whether the page is wider than the phone."""
        page.wait_for_load_state()
        if page.evaluate("document.documentElement.scrollWidth") > 360:
            faults[page.url, "too wide"] = True
        if AXE.exists():
            page.evaluate(AXE.read_text("utf-8") + ";0")
            for scheme, options in (("dark", {"runOnly": ["color-contrast"]}), ("light", {})):
                page.emulate_media(color_scheme=scheme)
                faults.update({(page.url, rule): nodes for rule, nodes in page.evaluate(RUN_AXE, options)})

    def press(button, typed=()):
        for label, text in dict(typed).items():
            page.get_by_label(label).first.fill(text)
        with page.expect_navigation():
            page.get_by_role("button", name=button).first.click()

    def follow(*links):
        for link in links:
            with page.expect_navigation():
                page.get_by_role("link", name=link).first.click()

    def download(link):
        with page.expect_download(timeout=BUILD_MS) as pending:
            page.get_by_role("link", name=link).first.click()
        pending.value.save_as(path := tmp_path / pending.value.suggested_filename)
        return path

    page.goto(editor.address)
    press("Mulai almanak", {"Penerbit": "Lembaga Contoh", "Kabupaten/kota Anda": "Semarang"})
    assert "Kabupaten Semarang" in (mistake := page.locator(".mistake").inner_text())
    assert " atau " in mistake
    audit()
    press("Mulai almanak", {"Kabupaten/kota Anda": "Kota Semarang"})
    page.get_by_label("Tahun depan").uncheck()
    press("Simpan", {"Judul": "Almanak Contoh", "Alamat situs": "https://example.org/almanak/"})
    audit()
    follow("Kata pengantar")
    press("Simpan", {"Naskah": "Semoga bermanfaat."})
    audit()
    follow("Agenda lembaga")
    press("Tambahkan agenda", {"Nama": "Harlah", "Tanggal": "12 Rajab"})
    audit()

    follow("Tempat", "Tambah wilayah")
    press("Cari", {"Provinsi, kabupaten": "semarang"})
    audit()
    follow("Tempat", "Unggah daftar")
    page.get_by_label("Berkas").set_input_files({"name": "m.csv", "mimeType": "", "buffer": LIST.encode()})
    audit()
    press("Baca daftar")
    audit()
    press("Tambahkan ke almanak")
    audit()
    press("Urungkan")
    follow("Tambah masjid")
    audit()
    press(
        "Tambahkan tempat",
        {"Nama": "Masjid Contoh", "tautan peta": "https://maps.google.com/?q=-7.022,110.389"},
    )
    press("Simpan", {"Isya": "18:00"})
    audit()
    follow("Tempat", "Kota Semarang")
    press("Hapus tempat ini")

    follow("Isbat")
    page.get_by_role("radio").last.check()
    press("Catat ketetapan")
    audit()

    follow("Sertifikat", "Sertifikat baru")
    audit()
    press("Lihat draf", {"Nama masjid": "Masjid Contoh", "Tim pengukur": "Pengukur 1\nPengukur 2"})
    audit()
    press("Terbitkan sertifikat", {"Tempat terbit": "Semarang"})
    audit()
    for link, title in (("Unduh sertifikat", "sertifikat"), ("Unduh berita acara", "beritaacara")):
        text = "".join(pdf_texts(download(link).read_bytes())[0].lower().split())
        assert all(each in text for each in (title, f"001/ak/{year}", "masjidcontoh", "pengukur2", "294°23′"))
    follow("Sertifikat")
    audit()

    follow("Terbitkan")
    audit()
    press("Buat almanak")
    audit()
    page.get_by_text("Almanak selesai dibuat.").wait_for(timeout=BUILD_MS)
    audit()
    with ZipFile(download("Unduh situs")) as site:
        assert "Almanak Contoh" in site.read("index.html").decode()
        assert "Masjid Contoh" in site.read(f"sertifikat/001-ak-{year}.html").decode()
        assert not any(b"Pengukur 2" in site.read(name) for name in site.namelist())
    book = download(f"Buku saku {year}")
    assert book.name == f"buku-saku-masjid-contoh-{year}.pdf"
    assert "Semoga bermanfaat." in "".join(pdf_texts(book.read_bytes()))

    with page.context.expect_page() as opened:
        page.get_by_role("link", name="Pratinjau situs").click()
    preview = opened.value
    preview.get_by_role("link", name="Almanak Contoh").wait_for()
    assert preview.evaluate("[window.opener, document.referrer]") == [None, ""]
    # Even if it knew the editor's address, a script of the site's would get no answer.
    attempt = "(address) => fetch(address).then(() => 'read', () => 'refused')"
    assert preview.evaluate(attempt, editor.address + "almanac") == "refused"

    # The iqamah is before the adhan, and the build's warning leads to the place that has it.
    follow("Masjid Contoh")
    assert page.get_by_label("Isya").first.input_value() == "18:00"
    press("Tutup penyunting")
    assert editor.wait(60) == 0
    assert faults == {}
    if not AXE.exists():
        pytest.skip("all passed but accessibility, since axe-core is not installed; run `npm ci`")


def messy_list(rows=1000):
    """Mosques around Bantul, with a title, namesakes, three ways to write a point, and a bad row in 50."""
    chance, lines = random.Random(22), ["DATA MASJID (CONTOH);;;", ";;;", "No;Nama Masjid;Lintang;Bujur"]
    names = ["Al-Falah", "Al-Huda", "Al-Ikhlas", "At-Taqwa", "Baiturrahman", "Nurul Iman", "Darussalam"]
    for number in range(1, rows + 1):
        south, east = chance.uniform(7.83, 7.97), chance.uniform(110.27, 110.45)
        point = chance.choice(
            [
                f"-{south:.6f};{east:.6f}",
                f"-{south:.6f};{east:.6f}".replace(".", ","),
                ";".join(
                    f"{int(each)}° {int(each * 60 % 60)}' {int(each * 36_000 % 600) / 10}″ {side}"
                    for each, side in ((south, "LS"), (east, "BT"))
                ),
            ]
        )
        if number % 50 == 0:
            point = chance.choice([";", "belum diukur;", "https://maps.app.goo.gl/contoh;", f"-{south:.6f};"])
        lines.append(f"{number};Masjid {chance.choice(names)}{chance.choice(['', ' '])};{point}")
    return "\r\n".join(lines).encode()


@pytest.mark.pdf
def test_a_messy_list_of_a_thousand_mosques_becomes_a_small_site_of_two_years(phone, editor, tmp_path):
    (tmp_path / "almanak saya/site_config.yaml").write_text(
        "years: [this, next]\nprint: {editions: none}\nlocations:\n  - Kabupaten Bantul\n"
    )
    page = phone()
    page.goto(editor.address + "places/upload")
    page.get_by_label("Berkas").set_input_files({"name": "m.csv", "mimeType": "", "buffer": messy_list()})
    page.get_by_role("button", name="Baca daftar").click()
    page.get_by_text(re.compile(r"^20 baris")).wait_for()
    page.locator("button[value=save]").click()
    page.get_by_text("981 tempat").wait_for()
    page.get_by_role("link", name="Terbitkan").click()
    files, size_mb = (
        int(re.sub(r"\D", "", page.locator(f"dt:text-is('{name}') + dd").inner_text()))
        for name in ("Jumlah berkas", "Ukuran")
    )
    page.get_by_role("button", name="Buat almanak").click()
    page.get_by_text("Almanak selesai dibuat.").wait_for(timeout=BUILD_MS)
    with page.expect_download() as pending:
        page.get_by_role("link", name="Unduh situs").click()
    with ZipFile(pending.value.path()) as site:
        sizes = {each.filename: each.file_size for each in site.infolist()}
    for year in (today().year, today().year + 1):
        assert sum(name.endswith(f"/{year}/days.js") for name in sizes) == 981
    assert len(sizes) < 5500
    assert sum(sizes.values()) < 65e6
    assert (files, size_mb) == pytest.approx((len(sizes), sum(sizes.values()) / 1e6), rel=0.2)
