"""The installed Edge, Chrome or Chromium, run through Playwright with a throwaway profile and no network.

Playwright's driver is a process of its own. It closes the browser and removes the profile as soon as this
process ends, even if this process is killed.
"""

import asyncio
import atexit
import json
import os
import shutil
import signal
import sys
import threading
from base64 import b64decode
from collections.abc import Awaitable, Callable, Coroutine
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

from almanak.errors import AlmanakError
from almanak.messages import _, join
from almanak.render.pdf.interface import ROOT

T = TypeVar("T")

PATIENCE_S = 120.0
"""A browser that takes longer than this over a step has hung. A long document is given more."""
WINDOW_PX = 100
_LETTERS_PER_S = 10_000
_CLOSING_S = 10
_PATH_VARIABLE = "ALMANAK_CHROMIUM"
_BROWSERS = {
    "Microsoft Edge": ("Microsoft/Edge/Application/msedge.exe", "microsoft-edge"),
    "Google Chrome": ("Google/Chrome/Application/chrome.exe", "google-chrome"),
    "Chromium": ("Chromium/Application/chrome.exe", "chromium", "chromium-browser"),
}
"""Each browser has its path under Windows's folders for programs, and then its commands on Linux."""
_ARGUMENTS = (
    # No name and no number resolves, so that the browser's own services cannot connect either.
    "--host-resolver-rules=MAP * ~NOTFOUND",
    "--no-proxy-server",
    "--disable-gpu",
    "--disable-software-rasterizer",
    "--font-render-hinting=none",
    "--force-color-profile=srgb",
)
_POLICY = f"default-src 'none'; style-src 'unsafe-inline'; img-src data: {ROOT}; font-src data:"


@dataclass(frozen=True, eq=False)
class TabSetup:
    """The browser's one tab must hold all this before a step is run in it."""

    html: str
    script: str
    """This program runs once the page has loaded. The page's own scripts never run."""
    fetch: Callable[[str], tuple[bytes, str] | None]


class Browser:
    """The browser has one tab. It starts when it is first needed, and again after a crash.

    Playwright runs in a thread of its own, so that the caller may have an event loop, as Dask's workers do.
    """

    def __init__(self) -> None:
        # On Windows only this kind of loop can start a process, and Dask and Jupyter choose another.
        if sys.platform == "win32":
            self._loop = asyncio.ProactorEventLoop()
        else:
            self._loop = asyncio.SelectorEventLoop()
        threading.Thread(target=self._loop.run_forever, daemon=True).start()
        self._lock = threading.Lock()
        self._driver: Any = None
        self._browser: Any = None
        self._tab: Any = None
        self._session: Any = None
        self._setup: TabSetup | None = None
        self._name = ""
        self.process_id: int | None = None

    def name(self) -> str:
        """Return the browser's name and version, or raise `AlmanakError` if none starts."""
        self._attempt(self._start, PATIENCE_S)
        return self._name

    def call(self, setup: TabSetup, function: str, argument: object) -> Any:
        """Return what a function of the setup's script gives for an argument."""
        text = json.dumps(argument)
        return self._attempt(lambda: self._call(setup, function, text), _patience_s(text))

    def print(self, setup: TabSetup, function: str, argument: object, options: dict[str, object]) -> bytes:
        """Call a function that fills the tab, and return the tab as a PDF."""
        text = json.dumps(argument)

        async def steps() -> bytes:
            await self._call(setup, function, text)
            return b64decode((await self._session.send("Page.printToPDF", options))["data"])

        return self._attempt(steps, _patience_s(text))

    def close(self) -> None:
        with self._lock:
            self._wait(self._stop())

    def _attempt(self, steps: Callable[[], Coroutine[Any, Any, T]], patience_s: float) -> T:
        """Run the steps, and if the browser crashes or hangs, run them once more in a new one."""
        try:
            from playwright.async_api import Error
        except ImportError:
            raise AlmanakError(
                _(
                    "Making PDFs with a browser needs Playwright, the `browser` extra. Run: pip install "
                    "playwright"
                )
            ) from None
        with self._lock:
            reason: str
            for _attempt in range(2):
                try:
                    return self._wait(asyncio.wait_for(steps(), patience_s))
                except TimeoutError:
                    reason = _("it gave no answer in {patience_s:.0f} s", patience_s=patience_s)
                except AlmanakError:
                    raise
                except Exception as error:  # Playwright raises a plain Exception when its driver dies.
                    reason = _first_line(error.message if isinstance(error, Error) else repr(error))
                self._wait(self._stop(kill=True))
        raise AlmanakError(
            _(
                "The browser that makes the PDFs failed twice ({reason}). It may be short of memory: close "
                "other programs, and build again with --jobs 1 to carry on from here.",
                reason=reason,
            ).coded("browser-failed")
        )

    def _wait(self, work: Coroutine[Any, Any, T]) -> T:
        future = asyncio.run_coroutine_threadsafe(work, self._loop)
        finished = threading.Event()
        future.add_done_callback(lambda _: finished.set())
        try:
            while not finished.wait(0.25):  # On Windows, Ctrl+C does not interrupt a wait.
                pass
            return future.result()
        finally:
            future.cancel()

    async def _start(self) -> None:
        from playwright.async_api import Error, async_playwright

        if self._session:
            return None
        await self._stop()
        self._driver = await async_playwright().start()
        reasons = []
        for name, path in _installed():
            try:
                self._browser = await self._driver.chromium.launch(
                    executable_path=path,
                    args=_ARGUMENTS,
                    # Chromium refuses to run in its sandbox as root.
                    chromium_sandbox=not (hasattr(os, "geteuid") and os.geteuid() == 0),
                    handle_sigint=False,
                )
            except Error as error:
                reasons.append(
                    _("{name} did not start: {reason}", name=name, reason=_first_line(error.message))
                )
            else:
                self._name = f"{name} {self._browser.version}"
                return await self._open_tab()
        await self._stop()
        missing = _("Microsoft Edge, Google Chrome and Chromium were not found.")
        remedy = _(
            "Install one of those browsers, or set {path_variable} to the path of one that works.",
            path_variable=_PATH_VARIABLE,
        )
        raise AlmanakError(join("\n", [*(reasons or [missing]), remedy]))

    async def _open_tab(self) -> None:
        whole = await self._browser.new_browser_cdp_session()
        processes = (await whole.send("SystemInfo.getProcessInfo"))["processInfo"]
        self.process_id = next(each["id"] for each in processes if each["type"] == "browser")
        self._tab = await self._browser.new_page(
            viewport={"width": WINDOW_PX, "height": WINDOW_PX},
            java_script_enabled=False,
            offline=True,
            locale="en-US",
            timezone_id="UTC",
            accept_downloads=False,
        )
        await self._tab.route("**", self._answer)
        self._session = await self._tab.context.new_cdp_session(self._tab)

    async def _answer(self, route: Any) -> None:
        url, setup = route.request.url, self._setup
        with suppress(Exception):  # The tab may have gone, which the step that waits for it reports.
            if setup and url == ROOT and route.request.is_navigation_request():
                headers = {"Content-Type": "text/html; charset=utf-8", "Content-Security-Policy": _POLICY}
                await route.fulfill(body=setup.html, headers=headers)
            elif setup and (found := setup.fetch(url)):
                await route.fulfill(body=found[0], content_type=found[1])
            else:
                await route.abort()

    async def _call(self, setup: TabSetup, function: str, argument: str) -> Any:
        await self._start()
        if self._setup is not setup:
            self._setup = setup
            await self._tab.goto(ROOT, timeout=0)
            await self._evaluate(setup.script)
        return json.loads(await self._evaluate(f"{function}({argument}).then(JSON.stringify)") or "null")

    async def _evaluate(self, expression: str) -> Any:
        reply = await self._session.send("Runtime.evaluate", {"expression": expression, "awaitPromise": True})
        if "exceptionDetails" in reply:
            reason = _first_line(reply["result"].get("description", ""))
            raise AlmanakError(
                _(
                    "{name} could not lay out a PDF ({reason}). Update the browser, and build again.",
                    name=self._name,
                    reason=reason,
                )
            )
        return reply["result"].get("value")

    async def _stop(self, kill: bool = False) -> None:
        driver, browser, process_id = self._driver, self._browser, self.process_id
        self._driver = self._browser = self._tab = self._session = self._setup = self.process_id = None
        if kill and process_id and browser.is_connected():
            with suppress(OSError):
                os.kill(process_id, getattr(signal, "SIGKILL", signal.SIGTERM))
        if browser:
            await _if_it_can(browser.close())
        if driver:
            await _if_it_can(driver.stop())


def shared_browser() -> Browser:
    return _browser_of(os.getpid())


@cache
def _browser_of(process_id: int) -> Browser:
    """Return a process's own browser. A forked one has its parent's, but not the thread that runs it."""
    atexit.register(lambda: shared_browser().close())
    return Browser()


def _installed() -> list[tuple[str, str]]:
    """Return the name and path of each browser to try. None is ever downloaded."""
    if path := os.environ.get(_PATH_VARIABLE):
        return [("Chromium", path)]
    roots = list(filter(None, map(os.environ.get, ("PROGRAMFILES(X86)", "PROGRAMFILES", "LOCALAPPDATA"))))
    found = []
    for name, (on_windows, *commands) in _BROWSERS.items():
        on_a_mac = f"/Applications/{name}.app/Contents/MacOS/{name}"
        places = [*(str(Path(root, on_windows)) for root in roots), on_a_mac, *commands]
        if path := next(filter(None, map(shutil.which, places)), None):
            found.append((name, path))
    return found


def _patience_s(argument: str) -> float:
    return PATIENCE_S + len(argument) / _LETTERS_PER_S


def _first_line(text: str) -> str:
    return text.strip().partition("\n")[0].rstrip(".")


async def _if_it_can(closing: Awaitable[None]) -> None:
    with suppress(Exception):
        await asyncio.wait_for(closing, _CLOSING_S)
