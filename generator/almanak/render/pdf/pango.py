"""Loading WeasyPrint, which needs the system's Pango library, and saying how to install that."""

import os
import platform
import warnings
from contextlib import redirect_stdout, suppress
from io import StringIO

from almanak.errors import AlmanakError
from almanak.messages import _, passed_on

_INSTALL_COMMANDS = {
    "Darwin": "brew install pango",
    "debian": (
        "sudo apt-get update; sudo apt-get install -y libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0"
    ),
    "fedora": "sudo dnf install -y pango",
    "arch": "sudo pacman -S --noconfirm pango",
    "alpine": "sudo apk add pango harfbuzz-subset fontconfig",
    "suse": "sudo zypper install -y libpango-1_0-0 libharfbuzz-subset0",
}
# Homebrew's folder on Apple Silicon, and then those that macOS searches unless it is told others.
_MAC_LIBRARY_FOLDERS = "/opt/homebrew/lib:/usr/local/lib:/usr/lib"


def require_pango() -> None:
    """Load WeasyPrint, or raise an error that gives the loader's reason and says how to install Pango."""
    if platform.system() == "Darwin":
        # Python's search for a library reads this each time, so it is not too late to set it.
        folders = os.environ.get("DYLD_FALLBACK_LIBRARY_PATH", "")
        if _MAC_LIBRARY_FOLDERS not in folders:
            os.environ["DYLD_FALLBACK_LIBRARY_PATH"] = f"{folders}:{_MAC_LIBRARY_FOLDERS}".lstrip(":")
    try:
        # WeasyPrint prints advice of its own before it fails.
        with redirect_stdout(StringIO()), warnings.catch_warnings():
            warnings.filterwarnings("ignore", "HarfBuzz-Subset will be required")
            import weasyprint  # noqa: F401
    except OSError as error:
        raise AlmanakError(
            _(
                "WeasyPrint needs the Pango library, which could not be loaded: {error}\nTo install it: "
                "{hint}",
                error=passed_on(error, _("it is missing or damaged ({detail})", detail=error)),
                hint=install_hint(),
            )
        ) from error


def install_hint() -> str:
    if platform.system() == "Windows":
        return _(
            "install MSYS2 from https://www.msys2.org, and in its UCRT64 window run: pacman -S "
            "mingw-w64-ucrt-x86_64-pango"
        )
    return install_command() or _('add the package "pango" with your system\'s package manager')


def install_command() -> str | None:
    """Return the shell command that installs Pango on this system, if there is one."""
    systems = [platform.system()]
    with suppress(OSError):
        release = platform.freedesktop_os_release()
        systems += [release["ID"], *release.get("ID_LIKE", "").split()]
    return next((_INSTALL_COMMANDS[system] for system in systems if system in _INSTALL_COMMANDS), None)
