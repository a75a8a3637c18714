import io
import posixpath
import re
from datetime import date

import numpy as np
import pytest
from PIL import Image
from pypdf import PdfReader

from almanak.falak.prayer.times import TIMES
from almanak.lookup.prayer import prayer_times
from almanak.publish.prayer import plan
from tests.support import html_tables, pdf_texts, project, run_jobs


def printed(days):
    return [[f"{getattr(day, name):%H:%M}" for name in TIMES] for day in days]


def posters(built):
    return run_jobs(plan.jobs(built.config, built.press.inputs), built.press)


def test_a_years_pages_have_the_look_ups_times(site):
    pages = (site.files[f"site/tempat/kota-bandung/2026/salat-{month:02}.html"] for month in range(1, 13))
    rows = [row for page in pages for row in html_tables(page)[0][1:]]
    assert [row[1:] for row in rows] == printed(
        prayer_times("Kota Bandung", date(2026, 1, 1), date(2026, 12, 31))
    )
    # The government began Ramadan 1447 on Thursday 19 February.
    assert rows[49][0] == "19 Kam 1 Ram"


def test_each_schedule_names_its_method_in_its_language(site):
    for path, words in (("site", "Metode Kemenag: Subuh −20°"), ("site/en", "Kemenag method: Fajr −20°")):
        for page in ("2026/salat-07.html", "imsakiyah-1447.html"):
            assert words in site.files[f"{path}/tempat/kota-bandung/{page}"].decode()


def test_substitutes_iqamah_and_the_change_of_clocks_are_shown(site):
    june, march = (site.files[f"site/en/tempat/amsterdam/2026/salat-{m}.html"].decode() for m in ("06", "03"))
    assert re.fullmatch(r"00:\d\d\*⁺¹ 00:\d\d", html_tables(june)[0][21][8])
    assert all(text in june for text in ("a substitute", "After midnight", "Fajr +20 min"))
    assert "CET, from 29 March CEST" in march


def test_a_missing_time_is_a_dash_with_its_reason(site):
    page = site.files["site/en/tempat/tromso/2026/salat-01.html"].decode()
    assert html_tables(page)[0][1][7] == "–"
    assert "does not climb that high" in page
    assert "<script>," not in page


def test_the_overview_links_to_every_file_of_the_place(site):
    folder = "site/en/tempat/amsterdam"
    page = site.files[f"{folder}/salat.html"].decode()
    linked = {posixpath.normpath(f"{folder}/{href}") for href in re.findall(r'href="([^"]+)"', page)}
    wordless = {path for path in site.files if re.fullmatch(r"site/tempat/amsterdam/.*\.(csv|json)", path)}
    assert len(wordless) == 26
    assert {path for path in site.files if path.startswith(folder)} | wordless <= linked
    assert 'href="webcal://example.org/almanak/en/tempat/amsterdam/salat.ics"' in page
    assert "arccos(−tan φ" in page


@pytest.mark.pdf
def test_2030_has_two_ramadans_and_the_second_runs_into_2031(build, engine, same_in_both):
    built = build("years: 2030\nexports: none\nlocations: [Kota Semarang]", engine)
    assert sorted(re.findall(r"imsakiyah-(\d+)", " ".join(built.files))) == ["1451", "1452"]
    rows = html_tables(built.files["site/tempat/kota-semarang/imsakiyah-1452.html"])[0][1:]
    assert rows[0][0] == "1 Kam 26 Des"
    days = prayer_times("Kota Semarang", date(2030, 12, 26), date(2031, 1, len(rows) - 6))
    assert [row[1:] for row in rows] == printed(days)
    poster = posters(built)["site/tempat/kota-semarang/imsakiyah-1452.pdf"]
    same_in_both(poster)
    text = pdf_texts(poster)[0]
    assert re.findall(r"\d\d:\d\d", text) == [time for row in printed(days) for time in row]


def test_the_imsakiyah_follows_an_announcement(build):
    built = build("years: 2026\ncalendar: {announced: {1447-09: 2026-02-18}}\nlocations: [Kota Semarang]")
    page = built.files["site/tempat/kota-semarang/imsakiyah-1447.html"].decode()
    assert html_tables(page)[0][1][0] == "1 Rab 18 Feb"
    assert "1 Ramadan 1447 H ditetapkan" in page
    assert "1 Syawal 1447 H diperkirakan" in page


@pytest.mark.pdf
def test_a_poster_does_not_carry_a_large_logo_whole(tmp_path, engine):
    noise = np.random.default_rng(1).integers(0, 256, (600, 600, 3), dtype=np.uint8)
    Image.fromarray(noise).save(logo := tmp_path / "logo.png")
    yaml = "years: 2027\npublisher: {logo: logo.png}\nlocations: [Kota Semarang]\n"
    config, press = project(tmp_path, yaml, engine=engine)
    (poster,) = run_jobs(plan.jobs(config, press.inputs), press).values()
    assert len(poster) < logo.stat().st_size / 4
    assert PdfReader(io.BytesIO(poster)).pages[0].images


@pytest.mark.pdf
def test_the_fullest_poster_is_still_one_a4_page(build, engine):
    long = "Masjid Jami Baiturrahman Wal Muttaqin " * 5
    built = build(
        f"""
years: 2017
exports: none
publisher: {{name: {long}, address: {long}}}
locations:
  - name: {long}
    coordinates: 69.65, 18.96
    prayer:
      polar: nearest-latitude
      adjustments: {{fajr: 1, asr: 2}}
      iqamah: {{fajr: 9, dhuhr: 9, asr: 9, maghrib: 9, isha: 9, friday: {{dhuhr: 14:00}}}}
""",
        engine,
    )
    (poster,) = posters(built).values()
    (page,) = PdfReader(io.BytesIO(poster)).pages
    assert (round(page.mediabox.width), round(page.mediabox.height)) == (595, 842)
    assert "pengganti" in page.extract_text()


@pytest.mark.parametrize(("rule", "friday"), [("", []), (', friday: {dhuhr: "12:30"}', ["12:30"])])
def test_the_friday_prayer_has_an_iqamah_only_by_its_own_rule(build, rule, friday):
    built = build(f'years: 2026\nprayer: {{iqamah: {{dhuhr: "12:15"{rule}}}}}\nlocations: [Kota Semarang]')
    page = built.files["site/tempat/kota-semarang/2026/salat-01.html"].decode()
    # The year 2026 begins on a Thursday.
    assert [row[5].split()[1:] for row in html_tables(page)[0][1:4]] == [["12:15"], friday, ["12:15"]]
    assert ("Zuhur 12:15 (kecuali Jumat)" in page) == (not friday)


def test_a_fixed_iqamah_before_the_adhan_is_held_back_with_a_warning(build):
    built = build("years: 2026\nprayer: {iqamah: {isha: 19:00}}\nlocations: [Kota Semarang]")
    (warning,) = built.press.warnings
    assert "iqamah of isha is before the adhan" in warning
    adhan, iqamah = html_tables(built.files["site/tempat/kota-semarang/2026/salat-01.html"])[0][15][8].split()
    assert iqamah == adhan > "19:00"
