"""The record of what was published: who writes it, and what a later build learns from it."""

import json
import shutil
from importlib import metadata
from math import atan2, cos, degrees, radians, sin, tan
from pathlib import Path

import pytest

from almanak.config.load import load_config
from almanak.engine.preview import Watcher
from almanak.errors import InputError
from almanak.publish.browser.install import worker_file
from almanak.publish.jobs import job
from tests.engine import plans
from tests.engine.projects import BANDUNG, SEMARANG, configure, published, write

pytestmark = pytest.mark.usefixtures("toy_plan")

PINNED = """\
publisher: Lajnah Contoh
base_url: https://example.org/
certificates:
  - {number: 1/AK, place: Masjid Contoh, measured: 2026-05-04, latitude: -7.0, longitude: 110.4,
     timezone: WIB, qibla: {model: sphere, kaaba: [21.4225, 39.8262], ellipsoid: wgs84}, hijri: 1447-11-16,
     azimuth: AZIMUTH, language: id, issuer: Lajnah Contoh, team: [Pengukur Satu]}
"""


def pinned():
    """A pinned record, whose azimuth is from the cotangent formula."""
    here, there, apart = radians(-7.0), radians(21.4225), radians(39.8262 - 110.4)
    azimuth = degrees(atan2(sin(apart), cos(here) * tan(there) - sin(here) * cos(apart))) % 360
    return PINNED.replace("AZIMUTH", f"{azimuth:.5f}")


def mosque(name="Masjid A", latitude=-7.0, more=""):
    return f"{{name: {name}, latitude: {latitude}, longitude: 110.4, timezone: WIB{more}}}"


def slugs(config):
    return [location.slug for location in load_config(config).locations]


def record_of(config):
    return config.with_name(f"{config.stem}.published.json")


@pytest.mark.parametrize(
    ("before", "after", "expected"),
    [
        ([mosque()], [mosque("Masjid B")], ["masjid-a"]),
        ([mosque()], [mosque("Masjid B", -7.001)], ["masjid-a"]),
        ([mosque()], [mosque(latitude=-7.2), mosque()], ["new", "masjid-a"]),
        ([mosque()], [mosque(latitude=-7.2), mosque(latitude=-7.001)], ["new", "masjid-a"]),
        ([mosque()], [mosque(latitude=-7.2), mosque("Masjid B")], ["new", "masjid-a"]),
        ([mosque(more=", slug: kami")], [mosque()], ["kami"]),
        ([mosque()], [mosque("Masjid B", -7.2, ", slug: masjid-a")], ["masjid-a"]),
        (
            [mosque(), mosque("Masjid B", -7.001)],
            [mosque("Masjid D", -7.001), mosque("Masjid C")],
            ["masjid-b", "masjid-a"],
        ),
    ],
)
def test_a_published_place_keeps_its_address(tmp_path, build, before, after, expected):
    build(configure(tmp_path, before))
    config = configure(tmp_path, after)
    first = slugs(config)
    assert ["new" if slug.startswith("masjid-a-") else slug for slug in first] == expected
    assert build(config, strict=True).removed == ()
    assert slugs(config) == first


def test_a_namesake_keeps_its_address_when_it_is_left_alone_and_moved(tmp_path, build):
    config = configure(tmp_path, [mosque(), mosque(latitude=-7.2)])
    build(config)
    second = slugs(config)[1]
    assert slugs(configure(tmp_path, [mosque(latitude=-7.21)])) == [second]


def test_a_name_that_turns_up_far_away_is_doubted(tmp_path, build):
    build(configure(tmp_path, [mosque()]))
    (warning,) = build(configure(tmp_path, [mosque(latitude=-7.5)])).warnings
    assert "56 km" in warning  # Half a degree of a meridian.


def test_a_removed_place_is_announced_first_and_its_address_is_not_given_away(tmp_path, build):
    output = build(configure(tmp_path, [SEMARANG, mosque()])).output
    config = configure(tmp_path, [SEMARANG])
    with pytest.raises(InputError, match="tempat/masjid-a/ will be removed"):
        build(config, strict=True)
    assert (output / "site/tempat/masjid-a").exists()
    assert "site/tempat/masjid-a/index.html" in build(config).removed
    assert build(config).warnings == ()
    assert slugs(configure(tmp_path, [mosque(latitude=-7.3)])) != ["masjid-a"]
    assert slugs(configure(tmp_path, [mosque()])) == ["masjid-a"]


def test_only_a_successful_whole_build_writes_the_record(tmp_path, build, almanak, monkeypatch):
    config = configure(tmp_path)
    assert almanak("check", "-c", config).status == 0
    build(config, only=BANDUNG)
    with monkeypatch.context() as failing:
        failing.setenv("TOY_FAIL", "kota-bandung")
        with pytest.raises(ZeroDivisionError):
            build(config)
    assert not record_of(config).exists()
    watcher = Watcher(config)
    build(config, tmp_path / "elsewhere")
    assert list(json.loads(record_of(config).read_bytes())["places"]) == ["kota-bandung", "kota-semarang"]
    assert watcher._state() == watcher._seen


def test_an_unchanged_project_leaves_its_record_alone_and_a_new_place_adds_one_line(tmp_path, build):
    config = configure(tmp_path)
    build(config)
    record = record_of(config)
    lines, written_ns = record.read_text().splitlines(), record.stat().st_mtime_ns
    assert build(configure(tmp_path, [BANDUNG, SEMARANG], title="New")).warnings == ()
    assert record.stat().st_mtime_ns == written_ns
    build(configure(tmp_path, [BANDUNG, "Kota Medan", SEMARANG]))
    assert [line for line in record.read_text().splitlines() if "Medan" not in line] == lines


def test_a_folder_that_cannot_be_written_still_builds(tmp_path, build, monkeypatch):
    config, opened = configure(tmp_path / "project"), Path.open

    def read_only(path, mode="r", *arguments, **keywords):
        if path.parent == config.parent and "w" in mode:
            raise PermissionError(13, "Permission denied")
        return opened(path, mode, *arguments, **keywords)

    monkeypatch.setattr(Path, "open", read_only)
    for _ in range(2):
        report = build(config, tmp_path / "out", strict=True)
        assert ["could not be written" in warning for warning in report.warnings] == [True]
    assert (report.output / "site/index.html").exists()
    assert list(config.parent.iterdir()) == [config]


def test_two_configurations_in_one_folder_have_a_record_each(tmp_path, build):
    other = configure(tmp_path, [BANDUNG]).rename(tmp_path / "other.yaml")
    config = configure(tmp_path, [SEMARANG])
    assert [build(each).warnings for each in (config, other, config)] == [()] * 3
    assert "bandung" not in record_of(config).read_text()


def test_a_record_that_has_gone_or_lost_its_configuration_is_missed(tmp_path, build):
    config = configure(tmp_path)
    build(config)
    renamed = config.rename(tmp_path / "baru.yaml")
    assert "rename it to baru.published.json" in load_config(renamed).warnings[0]
    record_of(renamed.rename(config)).unlink()
    assert "has gone" in load_config(config).warnings[0]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('{\n"format": 1,\n<<<<<<< HEAD\n}', r"published\.json:3: .*damaged"),
        ("[]", "not a record"),
        ('{"format": 2}', "newer Almanak Falak"),
        ('{"format": 1, "places": {\n"a": {"at": [99, 0]}}}', r"json:2: places\.a\.at"),
        ('{"format": 1, "places": {"../a": {}}}', "wrong value"),
    ],
)
def test_a_damaged_record_stops_the_build_and_is_left_as_it_is(tmp_path, build, text, message):
    config = configure(tmp_path)
    write(record_of(config), text)
    with pytest.raises(InputError, match=message):
        build(config)
    assert record_of(config).read_text() == text


def test_a_site_whose_years_are_all_past_is_warned_of(tmp_path):
    assert "every year is past" in load_config(configure(tmp_path, years="2024-2025")).warnings[0]
    assert load_config(configure(tmp_path, years="2027")).warnings == ()


def test_a_draft_or_a_sample_is_not_held(tmp_path, build):
    draft = "publisher: Lajnah\ncertificates: [{number: 1/AK, place: Kota Semarang, measured: 2026-05-04}]"
    for more in (draft, pinned().replace("team:", "sample: true, team:")):
        build(configure(tmp_path, more=more))
        config = load_config(configure(tmp_path), strict=True)
        assert config.certificates == ()


def test_an_issued_certificate_may_change_its_names_but_not_its_facts(tmp_path, build):
    config = configure(tmp_path, more=pinned())
    build(config)
    assert "Pengukur" not in record_of(config).read_text()
    build(configure(tmp_path, more=pinned().replace("Satu", "Dua")), strict=True)
    changed = load_config(configure(tmp_path, more=pinned().replace("Masjid Contoh", "Masjid Lain")))
    assert [each.place.name for each in changed.certificates] == ["Masjid Contoh"]
    assert "changed since it was issued, in: place" in changed.warnings[0]


def test_a_project_from_the_release_is_taken_up_from_its_output(tmp_path, build, almanak):
    site = tmp_path / "www/site"
    page = '<section data-name="Masjid A"><a href="../../kompas.html#lat=-7.0000000&amp;lon=110.4000000&amp;'
    write(site / "tempat/masjid-a/index.html", page)
    write(site / "tempat/masjid-a/2025/salat-01.html", "")
    write(site / "index.html", '<meta name="generator" content="Almanak Falak">')
    for slug in ("1-ak", "2-ak"):
        link = f'<link rel="canonical" href="https://example.org/sertifikat/{slug}.html">'
        write(site / f"sertifikat/{slug}.html", f"{link}<p>Nomor: <strong>{slug[0]}/AK</strong></p>")
    short = "certificates: [{number: 1/AK, place: Masjid B, measured: 2026-05-04}]"
    more = "publisher: Lajnah\nbase_url: https://example.org/\n"
    config = configure(tmp_path / "project", [mosque("Masjid B")], more=more + short)
    (warning,) = build(config, site.parent).warnings
    assert '"2/AK" was issued' in warning
    assert (site / "sertifikat/2-ak.html").exists()
    later = load_config(configure(tmp_path / "project", [mosque("Masjid B")], more=more))
    (location,) = later.locations
    assert (location.slug, location.dropped_years, location.revision) == ("masjid-a", (2025,), 1)
    assert [(each.number, each.held) for each in later.certificates] == [("1/AK", True)]
    reused = almanak("issue", "2/AK", "--place", "Masjid B", "--measured", "2026-05-04", "-c", config)
    assert "is taken" in reused.err
    assert [almanak("withdraw", number, "-c", config).status for number in ("1/AK", "2/AK")] == [0, 0]
    assert load_config(config).warnings == ()


def test_each_changed_version_of_a_file_is_kept_aside(tmp_path, build):
    config = configure(tmp_path)
    output = build(config).output
    before = published(output)
    for signature in ("first", "second"):
        write(output / "certificates/1.pdf", signature)
        with pytest.raises(InputError, match="has been changed"):
            build(config, strict=True)
        assert "Your version is kept as" in build(config).warnings[0]
    write(output / "certificates/1.pdf", "third")
    shutil.rmtree(output / ".almanak")
    build(config)
    kept = {path.name: path.read_text() for path in (output / "kept/certificates").iterdir()}
    assert kept == {"1.pdf": "first", "1 (2).pdf": "second", "1 (3).pdf": "third"}
    assert published(output) == before


def test_new_time_zone_rules_revise_only_the_calendars_of_that_zone(tmp_path, build, monkeypatch):
    config = configure(tmp_path, [SEMARANG, "Kota Makassar"])
    build(config)
    rules = Path.read_bytes
    monkeypatch.setattr(Path, "read_bytes", lambda path: rules(path) + b"\n" * (path.name == "Makassar"))
    assert [location.revision for location in load_config(config).locations] == [0, 1]


def test_a_new_tzdata_gives_the_service_worker_a_new_edition(tmp_path, build, monkeypatch):
    def plan(config, inputs):
        return [*plans.toy(config, inputs), job("worker", worker_file, config.locations).once()]

    monkeypatch.undo()
    monkeypatch.setattr("almanak.publish.plan.plan", plan)
    config, version = configure(tmp_path), metadata.version
    before = (build(config).output / "site/sw.js").read_bytes()
    monkeypatch.setattr(metadata, "version", lambda name: "2099.1" if name == "tzdata" else version(name))
    assert (build(config).output / "site/sw.js").read_bytes() != before
