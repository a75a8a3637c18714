"""The launcher of release 1.1.0 answered to `almanak` in cmd, so it is renamed."""

from types import SimpleNamespace
from unittest.mock import MagicMock

import pytest

from almanak.actions.starting import rename_former_launcher

# As release 1.1.0 wrote it.
PYTHON, EDIT = r'"C:\Users\Ma’ruf (100%%)\python.exe"', '--language id edit -c "%~dp0site_config.yaml"'
FORMER = (
    "@echo off\r\nchcp 65001 >nul\r\ntitle Almanak Falak\r\n"
    f"if exist {PYTHON} ({PYTHON} -P -m almanak {EDIT}) else (almanak {EDIT})\r\nif errorlevel 1 pause\r\n"
).encode()


def files(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


@pytest.fixture
def edit(tmp_path, almanak, monkeypatch):
    """Gives a function that returns what `almanak edit` prints, with an editor that is closed at once."""
    opening = MagicMock()
    opening().__enter__.return_value = SimpleNamespace(address="", closed=MagicMock())
    monkeypatch.setattr("almanak.editor.server.open_editor", opening)
    monkeypatch.setattr("almanak.cli.commands.edit._WAKE_S", 0)
    return lambda: almanak("edit", "--no-browser", "-c", tmp_path / "site_config.yaml").out


@pytest.mark.parametrize("script", [FORMER, FORMER.replace(b"--language id ", b"")], ids=["id", "en"])
def test_the_editor_renames_the_former_launcher_and_git_still_ignores_it(tmp_path, edit, script):
    (tmp_path / "Almanak.bat").write_bytes(script)
    (tmp_path / ".gitignore").write_bytes(b"/build/\r\n/Almanak.bat\r\nmine\r\n")
    assert "Almanak.bat is now called Buka Almanak.bat" in edit()
    ignored = b"/build/\r\n/Buka Almanak.bat\r\nmine\r\n"
    assert files(tmp_path) == {"Buka Almanak.bat": script, ".gitignore": ignored}
    assert ".bat" not in edit()


def test_a_launcher_that_its_owner_changed_is_left_with_advice(tmp_path, edit):
    (tmp_path / "Almanak.bat").write_bytes(FORMER + b"pause\r\n")
    assert f"Rename {tmp_path / 'Almanak.bat'} to Buka Almanak.bat" in edit()
    assert files(tmp_path) == {"Almanak.bat": FORMER + b"pause\r\n"}


def test_a_file_that_already_has_the_new_name_is_kept(tmp_path):
    (tmp_path / "Almanak.bat").write_bytes(FORMER)
    (tmp_path / "Buka Almanak.bat").write_bytes(b"mine")
    rename_former_launcher(tmp_path)
    assert files(tmp_path) == {"Buka Almanak.bat": b"mine"}
