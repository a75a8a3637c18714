"""The files of a new almanac."""

import shlex
import sys
from importlib.resources import files
from pathlib import Path

from almanak.errors import InputError
from almanak.messages import _, present_language

CONFIG_NAME = "site_config.yaml"
# Where each of the other files of starter/ goes.
_COMPANIONS = {"workflow.yml": ".github/workflows/almanak.yml", "gitignore": ".gitignore"}


def starter_config() -> bytes:
    """Return the commented configuration that a new almanac starts from."""
    return _starter(CONFIG_NAME)


def start_project(config_path: Path, config: bytes) -> dict[Path, bool]:
    """Write a new almanac. Return each of its files, and whether it was written: none is ever overwritten."""
    if config_path.exists():
        raise InputError(
            _(
                "{config_path} already exists, so nothing was written. Edit it, or name a new folder.",
                config_path=config_path,
            )
        )
    folder = config_path.parent
    name, script = launcher(sys.platform, sys.executable, config_path.name)
    contents = {config_path: config, folder / name: script}
    contents |= {folder / target: _starter(source) for source, target in _COMPANIONS.items()}
    written = {path: _create(path, data) for path, data in contents.items()}
    if written[folder / name]:
        (folder / name).chmod(0o755)
    return written


def launcher(platform: str, python: str, config_name: str) -> tuple[str, bytes]:
    """Return the name and the text of a file that opens the editing page when it is double-clicked.

    It names this installation's Python, since a desktop's PATH often lacks `almanak`. On another computer
    it falls back on the PATH. It keeps to Indonesian if that is the present language, since many owners have
    a system in English.
    """
    command = "--language id edit" if present_language() == "id" else "edit"
    if platform == "win32":
        python, config_name = (text.replace("%", "%%") for text in (python, config_name))
        edit = f'{command} -c "%~dp0{config_name}"'
        lines = [
            "@echo off",
            "chcp 65001 >nul",
            "title Almanak Falak",
            f'if exist "{python}" ("{python}" -P -m almanak {edit}) else (almanak {edit})',
            "if errorlevel 1 pause",
        ]
        return "Almanak.bat", "".join(f"{line}\r\n" for line in lines).encode()
    edit = f"{command} -c {shlex.quote(config_name)}"
    lines = [
        "#!/bin/sh",
        'cd "$(dirname "$0")" || exit',
        f"python={shlex.quote(python)}",
        f'if [ -x "$python" ]; then exec "$python" -P -m almanak {edit}; fi',
        f"exec almanak {edit}",
    ]
    name = "Almanak.command" if platform == "darwin" else "Almanak.sh"
    return name, "".join(f"{line}\n" for line in lines).encode(errors="surrogateescape")


def _starter(name: str) -> bytes:
    return (files("almanak.actions") / "starter" / name).read_bytes()


def _create(path: Path, data: bytes) -> bool:
    path.parent.mkdir(parents=True, exist_ok=True)
    try:
        with path.open("xb") as file:
            file.write(data)
    except FileExistsError:
        return False
    return True
