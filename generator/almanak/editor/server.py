"""The editor's server and the preview's, both on this machine's loopback address only."""

import logging
import secrets
import socket
import threading
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from waitress import wasyncore
from waitress.server import create_server

from almanak.editor.app import create_app
from almanak.editor.desk import Desk
from almanak.editor.language import recall_language
from almanak.editor.project import Project
from almanak.engine.preview import LOOPBACK, open_server
from almanak.engine.runners.garbage import collecting_seldom
from almanak.engine.target import output_folder
from almanak.parsing.tables.cells import FILE_LIMIT_MB

_POLL_S = 0.1


@dataclass(frozen=True)
class Editor:
    address: str
    """The address includes the key, which is new each time that the editor starts."""
    closed: threading.Event
    """This event is set when the owner closes the editor from its page."""


@contextmanager
def open_editor(config_path: Path) -> Iterator[Editor]:
    """Serve the editor of a project on a free port. Leaving the block stops it, and any build."""
    project, key, closed = Project(config_path), secrets.token_urlsafe(18), threading.Event()
    recall_language(project)
    # Requests take turns by design, which waitress would report as a queue.
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    # The garbage collector would otherwise take half of each save of a long list.
    with collecting_seldom(), ExitStack() as stack:
        # Another port is another origin, so a script in the owner's site cannot reach into the editor.
        site = output_folder(project.path, None) / "site"
        preview = stack.enter_context(open_server(site, 0, guarded=True))
        threading.Thread(target=preview.serve_forever, args=(_POLL_S,), daemon=True).start()
        stack.callback(preview.shutdown)

        listener = stack.enter_context(socket.create_server((LOOPBACK, 0)))
        host = f"{LOOPBACK}:{listener.getsockname()[1]}"
        desk = Desk(project, f"http://{LOOPBACK}:{preview.server_address[1]}/", closed.set)
        stack.callback(desk.cancel_build)
        stack.enter_context(_serving(create_app(desk, host, key), listener))
        yield Editor(f"http://{host}/{key}/", closed)


@contextmanager
def _serving(app: Any, listener: socket.socket) -> Iterator[None]:
    channels: dict[int, Any] = {}
    # Up to this size, the editor itself refuses a file that is too large, and in the owner's language.
    most_bytes = 4 * FILE_LIMIT_MB * 1_000_000
    # waitress would keep a large upload on the disk, and drop the connection unanswered if that is full.
    server = create_server(
        app, channels, sockets=[listener], max_request_body_size=most_bytes, inbuf_overflow=most_bytes
    )
    stopping = threading.Event()

    def answer() -> None:
        while not stopping.is_set():
            wasyncore.loop(_POLL_S, map=channels, count=1)

    thread = threading.Thread(target=answer, daemon=True)
    thread.start()
    try:
        yield
    finally:
        server.task_dispatcher.shutdown()
        stopping.set()
        thread.join()
        wasyncore.close_all(channels)
