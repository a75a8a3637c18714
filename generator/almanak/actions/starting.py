"""The files of a new almanac."""

import re
import shlex
import sys
from contextlib import suppress
from importlib.resources import files
from pathlib import Path

from almanak.disk import insist, replacing
from almanak.errors import InputError
from almanak.messages import _, present_language

CONFIG_NAME = "site_config.yaml"
WINDOWS_LAUNCHER = "Buka Almanak.bat"
# Release 1.1.0 wrote this launcher, which in its own folder cmd runs in place of the command `almanak`.
FORMER_LAUNCHER = "Almanak.bat"
_FORMER_SCRIPT = re.compile(
    rb"@echo off\r\nchcp 65001 >nul\r\ntitle Almanak Falak\r\n"
    rb'if exist ("[^"]+") \(\1 -P -m almanak ((?:--language id )?edit -c "%~dp0[^"]+")\) '
    rb"else \(almanak \2\)\r\nif errorlevel 1 pause\r\n"
)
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


def launcher_name(platform: str) -> str:
    return {"win32": WINDOWS_LAUNCHER, "darwin": "Almanak.command"}.get(platform, "Almanak.sh")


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
        return launcher_name(platform), "".join(f"{line}\r\n" for line in lines).encode()
    edit = f"{command} -c {shlex.quote(config_name)}"
    lines = [
        "#!/bin/sh",
        'cd "$(dirname "$0")" || exit',
        f"python={shlex.quote(python)}",
        f'if [ -x "$python" ]; then exec "$python" -P -m almanak {edit}; fi',
        f"exec almanak {edit}",
    ]
    return launcher_name(platform), "".join(f"{line}\n" for line in lines).encode(errors="surrogateescape")


def rename_former_launcher(folder: Path) -> bool:
    """Give the former launcher the present name if it is still as it was written, and tell whether it was."""
    old, new = folder / FORMER_LAUNCHER, folder / WINDOWS_LAUNCHER
    with suppress(OSError):
        if _FORMER_SCRIPT.fullmatch(old.read_bytes()):
            insist(lambda: old.unlink() if new.exists() else old.rename(new), old)
            _ignore_new_launcher(folder / ".gitignore")
            return True
    return False


def _ignore_new_launcher(gitignore: Path) -> None:
    with suppress(OSError):
        before = gitignore.read_bytes()
        after = before.replace(f"/{FORMER_LAUNCHER}".encode(), f"/{WINDOWS_LAUNCHER}".encode())
        if after != before:
            with replacing(gitignore) as unfinished:
                unfinished.write_bytes(after)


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
