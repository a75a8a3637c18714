"""Which language is chosen, what it changes, and what it must leave alone."""

import ctypes
import errno
import pickle
import plistlib
import re
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from types import SimpleNamespace

import click
import pytest

import almanak as library
from almanak.cli.language import in_present_language
from almanak.cli.main import almanak as root
from almanak.config.load import load_config
from almanak.messages import (
    Finding,
    findings_of,
    language,
    present_language,
    speaking,
    system_reason,
    translate,
)
from tests.engine import plans
from tests.engine.projects import configure, environment, finish, start, tree, wait_until

ENGLISH = re.compile(
    r"\b(the|is|of(?! [A-Z])|and|or|not|has|with|for|default|required|Usage|Options|Error)\b"
)
WITHOUT_ELEVATION = [f"{{name: Masjid {n}, latitude: -7.0{n}, longitude: 110.4}}" for n in range(3)]


@pytest.fixture
def machine(monkeypatch):
    """Gives the process these variables of language and no others."""

    def arrange(platform="linux", **variables):
        for name in ("ALMANAK_LANGUAGE", "LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"):
            monkeypatch.delenv(name, raising=False)
        for name, value in variables.items():
            monkeypatch.setenv(name, value)
        monkeypatch.setattr(language, "sys", SimpleNamespace(platform=platform))
        language._display_languages.cache_clear()

    yield arrange
    language._display_languages.cache_clear()


@pytest.mark.parametrize(
    ("variables", "expected"),
    [
        ({}, "en"),
        ({"LANG": "id_ID.UTF-8"}, "id"),
        ({"LANG": "fr_FR.UTF-8"}, "en"),
        ({"LANG": "id_ID.UTF-8", "LC_MESSAGES": "en_GB"}, "en"),
        ({"LC_MESSAGES": "en_GB", "LC_ALL": "id_ID"}, "id"),
        ({"LANG": "en_US.UTF-8", "LANGUAGE": "jv:id:en"}, "id"),
        ({"LC_ALL": "C", "LANGUAGE": "id"}, "en"),
        ({"LC_ALL": "C", "ALMANAK_LANGUAGE": "id"}, "id"),
        ({"LANG": "id_ID.UTF-8", "ALMANAK_LANGUAGE": "EN"}, "en"),
    ],
)
def test_the_variables_rank_as_they_do_in_gettext(machine, variables, expected):
    machine(**variables)
    assert present_language() == expected


@pytest.mark.parametrize(("identifier", "expected"), [(0x0421, "id"), (0x0409, "en"), (0x043E, "en")])
def test_windows_gives_its_display_language(machine, monkeypatch, identifier, expected):
    kernel = SimpleNamespace(GetUserDefaultUILanguage=lambda: identifier)
    monkeypatch.setattr(ctypes, "windll", SimpleNamespace(kernel32=kernel), raising=False)
    machine("win32")
    assert present_language() == expected


def test_macos_gives_its_preferred_language_though_the_terminal_says_english(machine, monkeypatch, tmp_path):
    monkeypatch.setattr(Path, "home", lambda: tmp_path)
    machine("darwin")
    assert present_language() == "en"
    (folder := tmp_path / "Library/Preferences").mkdir(parents=True)
    preferences = plistlib.dumps({"AppleLanguages": ["id-ID", "en-ID"]}, fmt=plistlib.FMT_BINARY)
    (folder / ".GlobalPreferences.plist").write_bytes(preferences)
    machine("darwin", LANG="en_US.UTF-8")
    assert present_language() == "id"


def test_a_language_without_messages_is_not_passed_over_in_silence(almanak, machine):
    machine(ALMANAK_LANGUAGE="jv")
    assert 'no messages in "jv"' in almanak("methods").err


def test_one_thread_speaks_without_changing_another():
    with speaking("id"), ThreadPoolExecutor() as other:
        assert (present_language(), other.submit(present_language).result()) == ("id", "en")


@pytest.mark.parametrize(
    "line", ["--language id qibla --lat x", "qibla --lat x --language id", "qibla --language=ID --lat x"]
)
def test_the_option_works_before_and_after_the_command(almanak, line):
    result = almanak(*line.split())
    assert (result.status, result.err[:24]) == (2, '--lat: "x" bukan lintang')
    assert almanak("qibla", "--lat", "x").err.startswith('--lat: "x" is not a latitude')


def test_after_survey_the_option_is_still_the_language_of_its_file(almanak, tmp_path):
    survey = ("survey", "--place", "Bantul", "--date", "2027-01-15", "-o")
    assert almanak(*survey, tmp_path / "a.kml", "--language", "id").out.startswith("Wrote")
    assert almanak("--language", "en", *survey, tmp_path / "b.kml").out.startswith("Wrote")
    assert "telah dibuat" in almanak("--language", "id", *survey, tmp_path / "c.kml").out
    assert len({path.read_bytes() for path in tmp_path.iterdir()}) == 1


def test_worked_steps_follow_the_present_language(almanak):
    steps = ("explain", "date", "2027-02-08")
    assert "Februari" in almanak("--language", "id", *steps).out
    assert "February" in almanak("--language", "id", *steps, "--language", "en").out


def every_command(command=root, path=()):
    yield path, command
    context = click.Context(command)
    for name in command.list_commands(context) if isinstance(command, click.Group) else ():
        yield from every_command(command.get_command(context, name), (*path, name))


def test_every_help_page_is_indonesian(almanak):
    alike = {"CM", "MODEL", "N"}
    for path, command in every_command():
        page = almanak("--language", "id", *path, "--help").out
        assert page.startswith("Cara pakai: almanak")
        assert not ENGLISH.findall(re.sub(r"--[\w-]+", "", page)), path
        with speaking("id"):
            translated = in_present_language(command).params
        for english, indonesian in zip(command.params, translated, strict=False):
            placeholder = english.make_metavar(click.Context(command))
            if placeholder.isupper() and not getattr(english, "is_flag", False):
                assert placeholder != indonesian.metavar or placeholder in alike, path


@pytest.mark.parametrize(
    "line",
    [
        "qibla --plac x", "qibla --l x", "qibla --place", "qibla --place Kota Tegal", "qibla --format xml",
        "hilal --place Bantul", "locate --at 2027-01-15T12:00", "announce", "build --jobs 0",
        "build --jobs x", "build --strict=1", "explain nothing", "nothing",
    ],
)  # fmt: skip
def test_clicks_own_errors_are_indonesian(almanak, line):
    english, indonesian = (almanak("--language", code, *line.split()) for code in ("en", "id"))
    assert english.status == indonesian.status == 2
    assert not ENGLISH.findall(indonesian.err)
    assert not re.search("Missing|Invalid|No such|Did you|Got |requires|Choose|Try|unknown", indonesian.err)


@pytest.mark.parametrize(
    "line",
    [
        "qibla --place Bantul", "rashd --place Bantul --from 2027-01-15", "methods", "calendar --year 1448",
        "prayer --place Bantul --from 2027-01-15 --night --istiwa", "hilal --place Bantul --month 1448-09",
        "date 2027-02-08", "eclipses --year 2026 --place Bantul", "sun --place Bantul --at 2027-01-15T10:00",
    ],
)  # fmt: skip
def test_a_table_changes_with_the_language_but_json_and_csv_do_not(almanak, line):
    assert not ENGLISH.findall(almanak(*line.split(), "--language", "id").out)
    for form in ("json", "csv"):
        english, indonesian = (
            almanak(*line.split(), "--format", form, "--language", c) for c in ("en", "id")
        )
        assert english.status == 0
        assert english.out == indonesian.out


def test_mistakes_are_english_in_python_and_can_be_shown_beside_their_fields(tmp_path):
    path = tmp_path / "site_config.yaml"
    path.write_text("tahun: 2027\nlocations:\n  - {name: A, latitude: 110.4, longitude: 7}\n")
    with speaking("id"):
        with pytest.raises(library.InputError) as raised:
            load_config(path)
        misspelt, swapped = findings_of(pickle.loads(pickle.dumps(raised.value)))
        assert 'unknown key "tahun"' in str(raised.value)
        assert translate(misspelt.message).endswith('Apakah maksud Anda "years"?')
        assert translate(swapped.message).endswith("Apakah lintang dan bujurnya tertukar?")
    assert swapped == Finding(swapped.message, str(path), 3, "locations[1].latitude")


def test_what_yaml_and_the_system_report_is_explained(almanak, tmp_path):
    (path := tmp_path / "site_config.yaml").write_text("years: [2027\nlocations: x: y\n")
    assert "(kurang koma atau kurung tutup)" in almanak("check", "-c", path, "--language", "id").err
    reason = system_reason(OSError(errno.ENOSPC, "No space left on device"))
    with speaking("id"):
        assert (reason, translate(reason)) == ("No space left on device", "disk penuh")


@pytest.mark.slow
def test_a_build_has_the_same_bytes_and_repeats_its_warnings_in_the_present_language(
    almanak, tmp_path, monkeypatch
):
    monkeypatch.setattr("almanak.publish.plan.plan", plans.checks)
    first, second = (configure(tmp_path / n, WITHOUT_ELEVATION, more="prayer: {dip: true}") for n in "ab")
    english = almanak("build", "-c", first, "--no-pdf", "--jobs", 1)
    assert "warning: Masjid 0: `dip` needs the elevation" in english.err
    skipped = almanak("build", "-c", first, "--no-pdf", "--language", "id")
    assert "Tidak ada perubahan: 3 tempat" in skipped.out
    assert "peringatan: Masjid 0: `dip` memerlukan ketinggian" in skipped.err

    # Each of two processes is held at a job until both have one, so that a worker makes a warning.
    (gate := tmp_path / "gate").mkdir()
    (gate / "closed").touch()
    machine = environment(ALMANAK_LANGUAGE="id", TOY_GATE=str(gate))
    process = start("checks", "build", "-c", second, "--no-pdf", "--jobs", 2, env=machine)
    wait_until(lambda: len(list(gate.glob("* masjid*"))) == 2 or process.poll() is not None)
    (gate / "closed").unlink()
    assert finish(process)[1].count("`dip` memerlukan ketinggian") == 3
    assert tree(first.parent) == tree(second.parent)

    with speaking("id"):
        warning = library.build(second, pdf=False).warnings[0]
    assert type(warning) is str
    assert "`dip` needs the elevation" in warning


def test_help_is_translated_even_after_click_has_made_its_english_help_option(almanak):
    root.get_params(click.Context(root))
    assert "Show this message" not in almanak("--language", "id", "--help").out
