"""Which language messages are shown in."""

import os
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from pathlib import Path

LANGUAGES = ("en", "id")
_WINDOWS_LANGUAGES = {0x09: "en", 0x21: "id"}
_NAMES = {"english": "en", "inggris": "en", "indonesia": "id", "indonesian": "id", "in": "id"}

_of_process: str | None = None
_of_thread: ContextVar[str | None] = ContextVar("language", default=None)


def present_language() -> str:
    """Return the language given to `speaking` or `set_language`, or else the one that the user prefers."""
    return _of_thread.get() or _of_process or preferred_language()


def set_language(code: str | None) -> None:
    """Choose the language of every thread. None goes back to the one that the user prefers."""
    global _of_process
    _of_process = code


@contextmanager
def speaking(code: str) -> Iterator[None]:
    """Use a language for a while, in this thread alone."""
    token = _of_thread.set(code)
    try:
        yield
    finally:
        _of_thread.reset(token)


def preferred_language() -> str:
    """Return the language of `ALMANAK_LANGUAGE`, or else of the system, or else English."""
    return language_named(os.environ.get("ALMANAK_LANGUAGE", "")) or _first_known(_system_locales()) or "en"


def language_named(locale: str) -> str | None:
    """Return the code in a name such as `id`, `id_ID.UTF-8` or `en-GB`, if there are messages in it."""
    name = locale.strip().lower()
    for separator in "_-.@":
        name = name.partition(separator)[0]
    return name if name in LANGUAGES else _NAMES.get(name)


def _first_known(locales: Iterable[str]) -> str | None:
    return next(filter(None, map(language_named, locales)), None)


def _system_locales() -> Iterator[str]:
    """Yield the user's languages, the most preferred first."""
    locale = next(filter(None, map(os.environ.get, ("LC_ALL", "LC_MESSAGES", "LANG"))), "")
    if locale in ("C", "POSIX"):
        return  # This is how scripts ask any program for messages that are not translated.
    yield from os.environ.get("LANGUAGE", "").split(":")
    # macOS's Terminal and Git Bash set LANG to English by themselves, so the display language comes first.
    if not os.environ.get("LC_ALL") and not os.environ.get("LC_MESSAGES"):
        yield from (each for each in _display_languages(sys.platform)[:1] if language_named(each) != "en")
    yield locale
    yield from _display_languages(sys.platform)


@cache
def _display_languages(platform: str) -> list[str]:
    if platform == "win32":
        import ctypes

        identifier = ctypes.windll.kernel32.GetUserDefaultUILanguage()  # type: ignore[attr-defined,unused-ignore]
        return [_WINDOWS_LANGUAGES.get(identifier & 0x3FF, "")]  # The other bits name the country.
    if platform == "darwin":
        import plistlib

        try:
            preferences = (Path.home() / "Library/Preferences/.GlobalPreferences.plist").read_bytes()
            return [str(each) for each in plistlib.loads(preferences)["AppleLanguages"]]
        except (OSError, ValueError, KeyError, RuntimeError):
            return []
    return []
