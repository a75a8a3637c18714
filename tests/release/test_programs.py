"""A program written against a release keeps working."""

import subprocess
import sys

import pytest

from tests.release import interface
from tests.release.comparing import broken_calls, lost


def test_public_names_and_their_members_remain(promised):
    assert lost(promised["names"], interface.public_names()) == []


def test_functions_take_the_same_arguments(promised):
    # The default calendar was a wrong result before 2022. docs/upgrading.md has that correction.
    corrected = {
        f"{name}: the default of criterion was 'mabims', and is now 'government'"
        for name in ("CalendarRule", "hijri_calendar", "to_hijri", "from_hijri")
    }
    assert set(broken_calls(promised["signatures"], interface.signatures())) <= corrected


def test_results_keep_their_fields_and_types(promised):
    assert lost(promised["results"], interface.result_fields()) == []


def test_commands_keep_their_options_and_require_no_more(promised):
    def only(commands, required):
        return {
            name: [fact for fact in commands.get(name, ()) if fact.endswith("is required") == required]
            for name in promised["commands"]
        }

    then, now = promised["commands"], interface.commands()
    assert lost(only(then, False), only(now, False)) == []
    assert lost(only(now, True), only(then, True)) == []


def test_command_lines_keep_their_exit_status_and_keys(promised, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert lost(promised["answers"], {line: interface.answer(line) for line in promised["answers"]}) == []


def test_the_package_runs_as_a_module():
    done = subprocess.run([sys.executable, "-m", "almanak", "nonsense"], capture_output=True, check=False)
    assert done.returncode == 2


@pytest.mark.parametrize(
    ("today", "is_broken"),
    [
        ("a, b=1, c=2", False),
        ("a, b=1, *, c=2", False),
        ("a=0, b=1", False),
        ("a", True),
        ("a, c=1", True),
        ("a, b=2", True),
        ("a, c=2, b=1", True),
        ("a, *, b=1", True),
        ("a, b=1, *, c", True),
    ],
)
def test_the_comparison_allows_additions_and_nothing_else(today, is_broken):
    def described(arguments):
        return {"f": interface.arguments_of(eval(f"lambda {arguments}: None"))}

    assert bool(broken_calls(described("a, b=1"), described(today))) == is_broken
