"""YAML as Word and phones type it, and iqamahs that cannot be meant."""

import pytest
from click.testing import CliRunner

from almanak.cli.main import almanak as commands
from almanak.yamlfile.document import parse_document
from tests.support import project


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("“Jl. A #12: belakang, Semarang”  # catatan", "Jl. A #12: belakang, Semarang"),
        ("{é: ‘Al-Ma’ruf, Blok C’, b: “x”}", {"é": "Al-Ma’ruf, Blok C", "b": "x"}),
        ("Masjid “Al-Falah”", "Masjid “Al-Falah”"),
        ("“Al-Falah”, Bantul", "“Al-Falah”, Bantul"),
        ("'“Al-Falah”'", "“Al-Falah”"),
        ("‘Abdul Ma’ruf", "‘Abdul Ma’ruf"),
    ],
)
def test_curly_quotes_count_only_round_a_whole_value(text, value):
    assert parse_document("", f"key: {text}\n").root["key"].value == value


@pytest.mark.parametrize(
    ("iqamah", "doubt"),
    [
        ("{maghrib: 5.00}", "5 minutes"),
        ("{ramadan: {isha: '00:10'}}", "10 minutes"),
        ("{isha: 7.30}", "19:30"),
        ("{fajr: 5.00, dhuhr: 12.30, asr: 15.45, maghrib: 5, isha: 20.00}", None),
    ],
)
def test_an_iqamah_far_from_its_prayer_is_a_warning(iqamah, doubt, tmp_path):
    config, _ = project(tmp_path, f"years: 2027\nlocations: [{{name: Bantul, prayer: {{iqamah: {iqamah}}}}}]")
    assert [doubt in warning for warning in config.warnings] == ([True] if doubt else [])


@pytest.mark.parametrize(
    ("keys", "doubt"),
    [
        ("locations: [{name: A, coordinates: -7.85 110.36}]\nprayer: {dip: true}", "needs the elevation"),
        ("locations: [Bantul]\nprayer: {iqamah: {isha: '19:00'}}", "before the adhan"),
        ("locations: [{name: A, coordinates: 52.4 4.9}]\nexports: [mawaqit]", "an hour late"),
    ],
)
def test_check_finds_what_a_build_would_warn_of(keys, doubt, tmp_path):
    config, _ = project(tmp_path, f"years: 2027\n{keys}")
    check = ["check", "-c", str(config.path)]
    result = CliRunner().invoke(commands, check)
    assert (result.exit_code, doubt in result.output) == (0, True)
    assert doubt in str(CliRunner().invoke(commands, [*check, "--strict"]).exception)
