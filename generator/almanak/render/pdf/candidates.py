"""Finding the installed browsers, and starting the first of them that prints rightly."""

import os
import platform
import shutil
from collections.abc import Callable
from importlib.util import find_spec
from pathlib import Path

from almanak.errors import AlmanakError
from almanak.messages import _, join
from almanak.render.pdf.chromium import PATIENCE_S, NoAnswer, Program, shared_browser
from almanak.render.pdf.specimen import misprint

# A browser has little time to answer while there is another to try, and more if it is the last.
_HURRIED_S, _LAST_S = 8.0, 40.0
_PATH_VARIABLE = "ALMANAK_CHROMIUM"
_BROWSERS = {
    "Microsoft Edge": ("Microsoft/Edge/Application/msedge.exe", "microsoft-edge"),
    "Google Chrome": ("Google/Chrome/Application/chrome.exe", "google-chrome"),
    "Chromium": ("Chromium/Application/chrome.exe", "chromium", "chromium-browser"),
}
"""Each browser has its path under Windows's folders for programs, and then its commands on Linux."""


def start_browser(notify: Callable[[str], None] = lambda message: None, chosen: str = "") -> str:
    """Start this process's browser unless it is running, and return its name and version.

    `chosen` is what this function returned where the build began. That browser is known to work, so it is
    tried first and is not hurried. If none works, the `AlmanakError` has the remedy, and what each did.
    """
    if not find_spec("playwright"):
        raise AlmanakError(
            _("Making PDFs with a browser needs Playwright, the `browser` extra. Run: pip install playwright")
        )
    browser, reasons = shared_browser(), []
    with browser.lock:
        if browser.name:
            return browser.name
        waiting = sorted(_installed(), key=lambda each: not chosen.startswith(each.name))
        while waiting:
            program = waiting.pop(0)
            try:
                return _admit(program, PATIENCE_S if chosen else _HURRIED_S if waiting else _LAST_S)
            except AlmanakError as error:
                reasons.append(str(error))
            if waiting:
                notify(join(" ", (reasons[-1], _("Trying {name} instead.", name=waiting[0].name))))
    missing = _("Microsoft Edge, Google Chrome and Chromium were not found.")
    raise AlmanakError(join("\n", [_remedy(), *(reasons or [missing])]))


def _admit(program: Program, patience_s: float) -> str:
    """Start a program and return its name and version, or raise an error that says why it is of no use."""
    browser = shared_browser()
    try:
        if not shutil.which(program.path):  # Playwright would say so too, but leave its folders behind.
            raise NoAnswer(
                _("it did not start ({reason})", reason=_("{path} is no program", path=program.path))
            )
        with browser.trying(program, patience_s):
            if fault := misprint(browser.name):
                raise AlmanakError(
                    _(
                        "{name} printed a test document with {fault}, so it would damage the books. "
                        "Update it.",
                        name=browser.name,
                        fault=fault,
                    )
                )
    except NoAnswer as failure:
        raise AlmanakError(
            _("{name} cannot be used: {reason}.", name=program.name, reason=str(failure))
        ) from None
    return browser.name


def _installed() -> list[Program]:
    """Return the browsers to try, in order. None is ever downloaded."""
    if path := os.environ.get(_PATH_VARIABLE):
        return [Program("Chromium", path)]
    roots = list(filter(None, map(os.environ.get, ("PROGRAMFILES(X86)", "PROGRAMFILES", "LOCALAPPDATA"))))
    found = []
    for name, (on_windows, *commands) in _BROWSERS.items():
        on_a_mac = f"/Applications/{name}.app/Contents/MacOS/{name}"
        places = [*(str(Path(root, on_windows)) for root in roots), on_a_mac, *commands]
        if path := next(filter(None, map(shutil.which, places)), None):
            found.append(Program(name, path))
    return found


def _remedy() -> str:
    if os.environ.get(_PATH_VARIABLE):
        return _(
            "Set {path_variable} to the path of an up-to-date Edge, Chrome or Chromium, or remove that "
            "setting.",
            path_variable=_PATH_VARIABLE,
        )
    if platform.system() == "Windows":
        return _(
            "To make PDFs, update Microsoft Edge: open it, and go to edge://settings/help. If Edge is "
            "missing, or your office has blocked it, install Google Chrome."
        )
    return _(
        "To make PDFs with a browser, install or update Google Chrome, Microsoft Edge or Chromium. If yours "
        "is in an unusual place, set {path_variable} to its path.",
        path_variable=_PATH_VARIABLE,
    )
