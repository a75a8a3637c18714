"""Lets no one in but the owner's own browser, by the address that was printed.

There are no cookies, since a browser would send them to every port of this machine, the preview's too.
"""

import secrets
from collections.abc import Iterable
from typing import Any
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from almanak.editor.words import _

_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self'; img-src 'self'; "
        "connect-src 'self'; form-action 'self'; frame-ancestors 'none'; base-uri 'none'"
    ),
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    # The address holds the key. `no-referrer` would also blank the Origin of the editor's own forms.
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}


def is_same(given: str, secret: str) -> bool:
    return secrets.compare_digest(given.encode(errors="replace"), secret.encode())


class Gate:
    """The gate admits only requests for this host, with the key, from our own pages or an address bar."""

    def __init__(self, app: WSGIApplication, host: str, key: str) -> None:
        self._app, self._host, self._key = app, host, key

    def __call__(self, environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        def start(status: str, headers: list[tuple[str, str]], exc_info: Any = None) -> Any:
            return start_response(status, [*headers, *_HEADERS.items()], exc_info)

        key, slash, rest = environ.get("PATH_INFO", "").removeprefix("/").partition("/")
        if not (is_same(key, self._key) and self._is_own(environ)):
            start("403 Forbidden", [("Content-Type", "text/plain; charset=utf-8")])
            advice = _("Open the address that Almanak Falak printed when it started, or start it again.")
            return [advice.encode()]
        return self._app(environ | {"SCRIPT_NAME": f"/{key}", "PATH_INFO": slash + rest}, start)

    def _is_own(self, environ: WSGIEnvironment) -> bool:
        own, reads = f"http://{self._host}", environ["REQUEST_METHOD"] in ("GET", "HEAD")
        return (
            environ.get("HTTP_HOST") == self._host
            and environ.get("HTTP_ORIGIN", own if reads else None) == own
            and environ.get("HTTP_SEC_FETCH_SITE", "none") in ("none", "same-origin")
        )
