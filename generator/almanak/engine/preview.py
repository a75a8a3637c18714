"""This module serves a built site to this machine alone, and notices when its sources change."""

import errno
import os
import re
import time
from contextlib import suppress
from functools import partial
from http import HTTPStatus
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from socketserver import TCPServer
from typing import BinaryIO
from urllib.parse import unquote

from almanak.config.checking.report import Refusal
from almanak.config.load import load_config
from almanak.errors import AlmanakError
from almanak.messages import _
from almanak.overrides.folders import FOLDERS
from almanak.render import urls

LOOPBACK = "127.0.0.1"
_USUAL_PORTS = range(8000, 8020)
_POLL_S = 0.3
# Windows takes types from its registry, where a script is often "text/plain", which browsers refuse to run.
_TYPES = {
    ".html": "text/html; charset=utf-8",
    ".css": "text/css; charset=utf-8",
    ".js": "text/javascript; charset=utf-8",
    ".csv": "text/csv; charset=utf-8",
    ".ics": "text/calendar; charset=utf-8",
    ".json": "application/json",
    ".webmanifest": "application/manifest+json",
    ".svg": "image/svg+xml",
    ".woff2": "font/woff2",
}


def open_server(site: Path, port: int | None, guarded: bool = False) -> ThreadingHTTPServer:
    """Return a server that listens but does not yet answer. Without a port it takes a free one from 8000.

    A `guarded` one answers only to its own address, and follows no link that leads out of the site.
    """
    handler = _GuardedHandler if guarded else _Handler
    for number in _USUAL_PORTS if port is None else (port,):
        try:
            return _Server((LOOPBACK, number), partial(handler, directory=str(site.absolute())))
        except OSError as error:
            if error.errno not in (errno.EADDRINUSE, errno.EACCES):
                raise
    raise AlmanakError(
        _("Port {number} is in use or not allowed. Choose another with --port.", number=number)
    )


class _Server(ThreadingHTTPServer):
    allow_reuse_address = os.name != "nt"  # There it would let two servers share a port.

    def server_bind(self) -> None:
        TCPServer.server_bind(self)  # HTTPServer's own asks the name server who we are.


class _Handler(SimpleHTTPRequestHandler):
    extensions_map = _TYPES

    def handle(self) -> None:
        with suppress(ConnectionError):
            super().handle()

    def send_head(self) -> BinaryIO | None:
        path = unquote(self.path.partition("?")[0])
        if "\0" in path or "/." in path.replace("\\", "/"):  # Such as a .git folder.
            self.send_error(HTTPStatus.NOT_FOUND)
            return None
        # Its dates are whole seconds, so a quick rebuild could look like no change.
        del self.headers["If-Modified-Since"]
        return super().send_head()

    def list_directory(self, path: object) -> None:
        self.send_error(HTTPStatus.NOT_FOUND)

    def send_error(self, code: int, message: str | None = None, explain: str | None = None) -> None:
        page = Path(self.directory, urls.NOT_FOUND)
        if code == HTTPStatus.NOT_FOUND and page.is_file():
            # Its links start from the published address, and here must not leave this machine.
            html = re.sub("<base [^>]*>", '<base href="/">', page.read_text(encoding="utf-8"))
            self.error_message_format = html.replace("%", "%%")
        super().send_error(code, message, explain)

    def end_headers(self) -> None:
        self.send_header("Cache-Control", "no-cache")
        super().end_headers()

    def log_message(self, format: str, *args: object) -> None:
        """Print nothing, since the terminal is for the builds' messages."""


class _GuardedHandler(_Handler):
    def send_head(self) -> BinaryIO | None:
        if self.headers["Host"] != f"{LOOPBACK}:{self.connection.getsockname()[1]}":
            self.send_error(HTTPStatus.FORBIDDEN)
            return None
        return super().send_head()

    def translate_path(self, path: str) -> str:
        found = super().translate_path(path)
        opened = Path(found, "index.html") if Path(found).is_dir() else Path(found)
        return found if opened.resolve().is_relative_to(self.directory) else ""


class Watcher:
    """This notices a change to an almanac's sources. Make it before a build, so that no edit is missed."""

    def __init__(self, config_path: Path) -> None:
        self._config_path = config_path
        self._sources: tuple[Path, ...] = ()
        config_state = _state_of([config_path])
        with suppress(AlmanakError, OSError):
            try:
                self._sources = load_config(config_path).sources
            except Refusal as refusal:  # The mistake is in one of the files that were read.
                self._sources = refusal.sources
        self._seen = self._state() | config_state

    def wait(self) -> Path:
        """Wait until a source has changed and the editor has finished saving, and return its path."""
        before = self._seen
        while (now := self._state()) == self._seen or now != before:
            before = now
            time.sleep(_POLL_S)
        return min(path for path, _ in now.items() ^ self._seen.items())

    def _state(self) -> dict[Path, tuple[int, int]]:
        project = self._config_path.parent
        own = (path for name in FOLDERS for path in (project / name).rglob("[!.]*") if path.is_file())
        return _state_of([self._config_path, *self._sources, *own])


def _state_of(paths: list[Path]) -> dict[Path, tuple[int, int]]:
    state = {}
    for path in paths:
        with suppress(OSError):
            status = path.stat()
            state[path] = status.st_mtime_ns, status.st_size
    return state
