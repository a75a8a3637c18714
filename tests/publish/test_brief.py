"""What a brief place costs, what stays of a full one, and that a site of brief places is whole."""

import posixpath
import re
from html import unescape

import pytest

from almanak.config.published import published_path, published_text
from almanak.engine.target import only_place
from almanak.publish.plan import plan
from tests.publish.test_forwarding import destinations
from tests.support import project, run_jobs

MOSQUE = "name: Masjid Al-Falah, latitude: -7.85, longitude: 110.35, timezone: WIB"
IQAMAH = "prayer: {iqamah: {fajr: 15, dhuhr: 10, asr: 10, maghrib: 7, isha: 10}}"
CERTIFICATE = "certificates: [{number: 1/2027, place: Masjid Al-Falah, measured: 2027-01-15, sample: true}]"


def mosques(count):
    return ", ".join(
        f"{{name: Masjid {n}, latitude: {-7.8 - n / 5000}, longitude: {110.3 + n % 10 / 100}, timezone: WIB}}"
        for n in range(count)
    )


def made(config, press, wanted=lambda name: "place " in name):
    jobs = (job for job in plan(config, press.inputs) if wanted(job.name))
    return {path.removeprefix("site/"): data for path, data in run_jobs(jobs, press).items()}


@pytest.fixture
def publish(tmp_path):
    """Leaves the record that a build would, and gives the files of the places."""

    def edition(years, place, more=""):
        yaml = f"years: {years}\nlocations: [{{{MOSQUE}, {place}}}]\n{more}"
        config, press = project(tmp_path, yaml, pdf=False)
        published_path(config.path).write_text(published_text(config.published), encoding="utf-8")
        return config, press

    return edition


def test_a_brief_place_is_three_files_and_25_kb_and_one_file_for_each_further_year(publish):
    place = f"pages: brief, slug: a, address: Jl. Parangtritis km 7, {IQAMAH}"
    files = made(*publish([2027, 2028], place, "base_url: https://falak.example.org/almanak/"))
    first_year = ["tempat/a/index.html", "tempat/a/layar.html", "tempat/a/2027/days.js"]
    assert list(files) == [*first_year, "tempat/a/2028/days.js"]
    assert sum(len(files[path]) for path in first_year) < 25_000


def test_only_the_directory_and_the_search_grow_with_brief_places(tmp_path):
    def site_jobs(count):
        yaml = f"years: 2027\npages: brief\nlocations: [{{name: Kota Tegal, pages: full}}, {mosques(count)}]"
        config, press = project(tmp_path, yaml)
        jobs = plan(config, press.inputs)
        assert sum("masjid" in job.name for job in jobs) == count  # So none has a book or a poster.
        return {job.name: job for job in jobs if not job.name.startswith("place ")}, press

    (few, press), (many, _) = site_jobs(30), site_jobs(90)
    assert few.keys() == many.keys()
    changed = {name for name in few if few[name].arguments != many[name].arguments}
    grown = set()
    for name in changed:
        short, long = (sum(map(len, run_jobs([jobs[name]], press).values())) for jobs in (few, many))
        if long != short:
            grown.add(name)
    assert grown == {"search index", "provinsi/daerah-istimewa-yogyakarta.html"}


def test_a_site_of_only_brief_places_has_no_dead_link(tmp_path):
    yaml = (
        f"years: 2027\nbase_url: https://example.org/\npages: brief\nlocations: [{{{MOSQUE}}}, {mosques(2)}]"
    )
    config, press = project(tmp_path, f"{yaml}\n{CERTIFICATE}", pdf=False)
    # The maps take long, and no place changes them. One lunation's report is like the others.
    files = made(config, press, lambda name: not re.match(r"hilal (maps|14(?!48-09))|ephemeris ", name))
    pages = {path: data.decode() for path, data in files.items() if path.endswith(".html")}
    assert {"sertifikat/1-2027.html", "hilal/1448-09.html", "gerhana/2027.html"} < pages.keys()
    targets = {
        posixpath.normpath(posixpath.join(posixpath.dirname(path), unescape(link)))
        for path, text in pages.items()
        for link in re.findall(r' (?:href|src)="([^"#:]+)[#"]', text)
    }
    assert {each for each in targets - files.keys() if not re.match("hilal/14|efemeris/", each)} == set()
    assert "../tempat/masjid-al-falah/index.html" in pages["hilal/1448-09.html"]


def test_the_page_of_books_offers_none_that_no_place_has(tmp_path):
    config, press = project(tmp_path, f"years: 2027\npages: brief\nlocations: [{{{MOSQUE}}}]")
    [page] = made(config, press, lambda name: name == "books").values()
    assert press.lang.t("books.editions.pocket") not in page.decode()


def test_a_place_made_brief_warns_once_and_keeps_every_page_address_and_its_calendar(publish):
    publish(2027, "slug: lama")
    before = made(*publish(2027, "slug: baru"))
    config, press = publish(2027, "slug: baru, pages: brief")
    assert ["is now brief" in warning for warning in config.warnings] == [True]
    config, press = publish(2027, "slug: baru, pages: brief")
    assert config.warnings == ()
    after = made(config, press)
    pages = {path for path in before if path.endswith(".html")}
    assert pages <= after.keys()
    assert after["tempat/baru/salat.ics"] == after["tempat/lama/salat.ics"] == before["tempat/baru/salat.ics"]
    leads = destinations({path: after[path] for path in pages if b"refresh" in after[path]})
    assert pages - leads.keys() == {"tempat/baru/index.html", "tempat/baru/layar.html"}
    assert leads["tempat/lama/2027/salat-03.html"] == "jadwal.html#baru/2027-03"
    assert leads["tempat/baru/imsakiyah-1448.html"] == "jadwal.html#baru/ramadan-1448"
    assert leads["tempat/baru/kiblat.html"] == "tempat/baru/index.html"

    later = made(*publish(2028, "slug: baru, pages: brief"))
    assert b"DTSTART:20280601" in later["tempat/lama/salat.ics"]
    assert pages == {path for path in later if path in pages}
    assert [path for path in later if "/baru/2028/" in path] == ["tempat/baru/2028/days.js"]


def test_a_place_that_was_always_brief_leaves_little_behind(publish, today_is):
    publish(2026, "slug: lama, pages: brief")
    today_is("2027-03-01")
    config, press = publish(2027, "slug: baru, pages: brief")
    names = ("index.html", "layar.html", "2027/days.js")
    assert made(config, press).keys() == {
        f"tempat/{slug}/{name}" for slug in ("lama", "baru") for name in names
    }


def test_only_gives_a_brief_place_in_full_with_its_books_and_certificate(tmp_path):
    yaml = f"years: 2027\npages: brief\nlocations: [{{{MOSQUE}}}, {mosques(1)}]\n{CERTIFICATE}"
    config, press = project(tmp_path, yaml)
    assert "certificate 1-2027" in {job.name for job in plan(config, press.inputs)}
    alone = only_place(config, "Masjid Al-Falah")
    names = {job.name for job in plan(alone, press.inputs)}
    assert {"certificate 1-2027", "pocket masjid-al-falah 2027", "imsakiyah masjid-al-falah"} < names
    assert "tempat/masjid-al-falah/2027/salat-12.html" in made(alone, press)


def test_the_directory_leads_to_each_regency_and_district_on_whichever_page(tmp_path, monkeypatch):
    monkeypatch.setattr("almanak.publish.front.directory._PAGE_PLACES", 2)
    pins = {
        "Gedhe": "latitude: -7.8039, longitude: 110.3622",  # Kauman, in Gondomanan.
        "Pantai": "latitude: -8.0200, longitude: 110.3250, regency: Kabupaten Bantul",  # Parangtritis.
        "Makam": "latitude: -7.9220, longitude: 110.3900, address: Jl. Makam Raja",  # Imogiri.
    }
    listed = ", ".join(f"{{name: Masjid {name}, {pin}, timezone: WIB}}" for name, pin in pins.items())
    config, press = project(tmp_path, f"years: 2027\npages: brief\nlocations: [{listed}]")
    first, second = (page.decode() for page in made(config, press, lambda name: "provinsi" in name).values())
    assert re.findall("<(?:h2|h3|bdi)[^>]*>([^<]+)", first) == [
        "Kabupaten Bantul",
        *("Sekitar Kecamatan Imogiri", "Masjid Makam", "Jl. Makam Raja"),
        *("Sekitar Kecamatan Kretek", "Masjid Pantai"),
    ]
    assert 'yogyakarta-2.html#kota-yogyakarta"' in first
    assert 'id="kota-yogyakarta"' in second
