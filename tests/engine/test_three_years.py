"""Three years of an office's life, in which nothing published or issued is lost without the owner's word.

Every edition is built into an empty folder. The places' pages, the certificates and the redirects are the
real ones; of the slow site-wide pages, those that redirects lead to have stand-ins.
"""

import posixpath
import re
from datetime import date

import pytest
from icalendar import Calendar

from almanak.config.load import load_config
from almanak.errors import InputError
from almanak.publish.exports.icalendar import icalendar_file
from almanak.publish.jobs import job
from almanak.render import urls
from tests.engine import plans
from tests.engine.projects import configure, published
from tests.support import project

CONFIGURATION = """\
publisher: Lajnah Contoh
base_url: https://example.org/almanak/
years: 2026
exports: [ics]
prayer: {method: kemenag}
locations:
  - {name: Masjid Lama, latitude: -7.0, longitude: 110.4, timezone: WIB}
"""
NAMESAKE = "  - {name: Masjid Lama, latitude: -6.9, longitude: 107.6, timezone: WIB}\n"
CALENDAR = "site/tempat/masjid-lama/salat.ics"
FIRST_PAGE, FIRST_PDF = "site/sertifikat/001-ak-2026.html", "certificates/001-ak-2026.pdf"


def trimmed(config, inputs):
    kept = r"place |forwarding |certificate |verification |service worker|calendar \d"
    return [*(each for each in plans.whole(config, inputs) if re.match(kept, each.name)), job("rest", rest)]


def rest(press):
    pages = (urls.HILAL, urls.EPHEMERIS, *map(urls.eclipse_year, press.site.years))
    return {f"site/{path}": b"" for path in pages}


class Office:
    """Edits its project, publishes editions, and holds each edition to every address of the earlier ones."""

    def __init__(self, folder, build):
        self.folder, self._build = folder, build
        self.config = folder / "site_config.yaml"
        self.config.write_text(CONFIGURATION, encoding="utf-8")
        self.editions, self.files, self.ever = 0, {}, set()

    def edit(self, old, new):
        text = self.config.read_text(encoding="utf-8")
        assert old in text
        self.config.write_text(text.replace(old, new), encoding="utf-8")

    def publish(self, *expected, given_up=None, pdf=False):
        """Build with one warning for each of `expected`. Only addresses that match `given_up` may go."""
        if expected:
            with pytest.raises(InputError, match=expected[0]):
                self._build(self.config, self.folder / "refused", strict=True)
        self.editions += 1
        self.output = self.folder / f"edition-{self.editions}"
        warnings = self._build(self.config, self.output, pdf=pdf, strict=not expected).warnings
        assert len(warnings) == len(expected), warnings
        assert all(any(text in warning for warning in warnings) for text in expected), warnings
        self.files = {path: data for path, data in published(self.output).items() if data is not None}
        self.ever = {path for path in self.ever if not (given_up and re.search(given_up, path))}
        self.ever |= {path for path in self.files if path.endswith((".html", ".ics", ".pdf"))}
        assert [path for path in self.ever if (pdf or "site/" in path) and not self.reached(path)] == []

    def reached(self, path):
        """Return the file at which a reader of this address arrives, after one redirect at most."""
        if link := re.search(rb'http-equiv="refresh" content="0;url=([^"]+)"', self.files.get(path, b"")):
            path = posixpath.normpath(posixpath.join(posixpath.dirname(path), link[1].decode()))
            assert b'http-equiv="refresh"' not in self.files.get(path, b"")
        return path if path in self.files else None

    def event(self, day, prayer="fajr", path=CALENDAR):
        """Return one event, as another library reads it."""
        text = self.files[path].decode()
        found = re.search(rf"BEGIN:VEVENT\r\nUID:{day:%Y%m%d}-{prayer}@.*?END:VEVENT\r\n", text, re.S)
        return found and Calendar.from_ical(found[0])


@pytest.mark.pdf
def test_three_years_of_an_office(tmp_path, build, almanak, monkeypatch, today_is):
    monkeypatch.setattr("almanak.publish.plan.plan", trimmed)
    office = Office(tmp_path, build)

    def run(*arguments):
        result = almanak(*arguments, "-c", office.config)
        assert result.status == 0, result.err

    def it_is(year):
        today_is(f"{year}-12-01")

    # 2026: the first edition, and the first certificate, which is then signed where it lies.
    it_is(2026)
    people = ("--team", "Pengukur Satu", "--signatory", "Ketua Contoh", "--in", "Semarang")
    run("issue", "001/AK/2026", "--place", "Masjid Lama", "--measured", "2026-05-04", *people)
    office.publish(pdf=True)
    page, sheet = office.files[FIRST_PAGE], office.files[FIRST_PDF]
    new_years_eve = office.event(date(2026, 12, 31))
    (office.output / FIRST_PDF).write_bytes(sheet + b"signature")
    assert "kept as" in build(office.config, office.output, pdf=True).warnings[0]
    assert (office.output / "kept" / FIRST_PDF).read_bytes() == sheet + b"signature"

    # In December the mosque is renamed, `years` moves on, and certificate 002 is pasted over 001.
    office.edit("name: Masjid Lama", "name: Masjid Baru")
    office.edit("years: 2026", "years: 2027")
    office.edit("001/AK/2026", "002/AK/2026")
    screen = office.files["site/tempat/masjid-lama/2026/days.js"]
    office.publish("2026 is not over", '"001/AK/2026" was issued', pdf=True)
    assert b"Masjid Baru" in office.files["site/tempat/masjid-lama/index.html"]
    assert office.event(date(2026, 12, 31)) == new_years_eve
    assert office.files["site/tempat/masjid-lama/2026/days.js"] == screen.replace(
        b"Masjid Lama", b"Masjid Baru"
    )
    assert b'data-years="2026 2027"' in office.files["site/tempat/masjid-lama/layar.html"]
    assert office.reached(december := "site/tempat/masjid-lama/2026/salat-12.html") == december
    assert office.files[FIRST_PDF] == sheet
    assert office.files[FIRST_PAGE].partition(b"<main")[2] == page.partition(b"<main")[2]
    before = office.event(date(2027, 6, 1))
    assert office.event(date(2027, 3, 9), "imsak")

    # 2027: the owner gives the word on 001, an isbat ends Ramadan a day sooner, and the method is corrected.
    it_is(2027)
    run("withdraw", "001/AK/2026", "--replaced-by", "002/AK/2026", "--on", "2027-01-04")
    run("announce", "1448-10", "2027-03-09")
    office.edit("method: kemenag", "method: muhammadiyah")
    office.edit("locations:\n", "locations:\n" + NAMESAKE)
    worker = office.files["site/sw.js"]
    office.publish(given_up="001-ak-2026.pdf")
    assert b"002/AK/2026" in office.files[FIRST_PAGE]
    assert office.reached(december) == "site/tempat/masjid-lama/2027/salat-12.html"
    assert not office.event(date(2027, 3, 9), "imsak")
    after = office.event(date(2027, 6, 1))
    assert after["UID"] == before["UID"]
    assert after["DTSTART"].dt > before["DTSTART"].dt  # 18° in place of 20°.
    assert after["SEQUENCE"] > before.get("SEQUENCE", 0)
    assert after["DTSTAMP"].dt > before["DTSTAMP"].dt
    assert office.files["site/sw.js"] != worker

    # 2028: the site is found out of date. It moves to another host, and the mosque to another address.
    it_is(2028)
    assert "every year is past" in load_config(office.config).warnings[0]
    office.edit("years: 2027", "years: 2028")
    office.edit("https://example.org/almanak/", "https://falak.example.org/")
    office.edit("name: Masjid Baru,", "slug: masjid-baru, name: Masjid Baru,")
    office.publish("QR codes of issued certificates lead to https://example.org/almanak/", pdf=True)
    assert office.reached(december) == "site/tempat/masjid-baru/2028/salat-12.html"
    assert office.files[CALENDAR] == office.files["site/tempat/masjid-baru/salat.ics"]
    assert office.event(date(2028, 6, 1))["UID"] == after["UID"].replace("2027", "2028", 1)

    # The old host forwards, and the namesake is removed.
    office.edit("years:", "former_base_url: https://example.org/almanak/\nyears:")
    office.edit(NAMESAKE, "")
    office.publish('"Masjid Lama" is no longer listed', given_up="masjid-lama-[0-9a-f]{8}/")
    last, record = office.files, (tmp_path / "site_config.published.json").read_text(encoding="utf-8")
    office.publish()
    assert office.files == last
    assert (tmp_path / "site_config.published.json").read_text(encoding="utf-8") == record
    assert not re.search("Pengukur|Ketua", record)


@pytest.mark.parametrize(("now", "first"), [(2026, 2026), (2031, 2030)])
def test_a_subscription_stays_under_a_megabyte_and_has_the_present_year(tmp_path, today_is, now, first):
    today_is(f"{now}-06-01")
    yaml = configure(tmp_path, ["Kota Semarang"], years="2024-2032").read_text(encoding="utf-8")
    config, press = project(tmp_path, yaml)
    text = icalendar_file(press, config.locations[0]).decode()
    assert len(text.encode()) < 1_000_000
    assert sorted({int(year) for year in re.findall(r"UID:(\d{4})", text)}) == list(range(first, first + 3))
