"""One Edge, Chrome or Chromium, run through Playwright with a throwaway profile and no network.

Playwright's driver is a process of its own. It closes the browser and removes the profile as soon as this
process ends, even if this process is killed.
"""

import asyncio
import atexit
import json
import os
import re
import sys
import threading
from base64 import b64decode
from collections.abc import Awaitable, Callable, Coroutine, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

import psutil

from almanak.errors import AlmanakError
from almanak.messages import _
from almanak.render.pdf.interface import ROOT

T = TypeVar("T")

PATIENCE_S = 120.0
"""A browser that takes longer than this over a step has hung. A long document is given more."""
WINDOW_PX = 100
_LETTERS_PER_S = 10_000
_CLOSING_S = 10
_UNWANTED_FEATURES = (
    # Even without a window, Chrome loads the address bar's menus: 1.5 s and 100 MB for each browser.
    "WebUIOmniboxPopup", "WebUIOmniboxAimPopup", "SpareRendererForSitePerProcess",
    # Our list replaces Playwright's, so it repeats those that sign in, update or use the network.
    "msForceBrowserSignIn", "msEdgeUpdateLaunchServicesPreferredVersion", "MediaRouter", "OptimizationHints",
    "LensOverlay", "AimEnabled", "PreconnectToSearch", "NetworkTimeServiceQuerying", "Translate",
    "DestroyProfileOnBrowserClose",
)  # fmt: skip
_ARGUMENTS = (
    f"--disable-features={','.join(_UNWANTED_FEATURES)}",
    # No name and no number resolves, so that the browser's own services cannot connect either.
    "--host-resolver-rules=MAP * ~NOTFOUND",
    "--no-proxy-server",
    "--disable-gpu",
    "--disable-software-rasterizer",
    "--font-render-hinting=none",
    "--force-color-profile=srgb",
)
_POLICY = f"default-src 'none'; style-src 'unsafe-inline'; img-src data: {ROOT}; font-src data:"


class Program(NamedTuple):
    """A program is an installed browser, such as `Microsoft Edge`."""

    name: str
    path: str


class NoAnswer(AlmanakError):
    """A browser did not start, or it crashed or hung. The message is a clause, such as "it crashed"."""


@dataclass(frozen=True, eq=False)
class TabSetup:
    """The browser's one tab must hold all this before a step is run in it."""

    html: str
    script: str
    """This program runs once the page has loaded. The page's own scripts never run."""
    fetch: Callable[[str], tuple[bytes, str] | None]


class Browser:
    """The browser has one tab. Once a program has been tried, it starts again when needed, as after a crash.

    Playwright runs in a thread of its own, so that the caller may have an event loop, as Dask's workers do.
    """

    def __init__(self) -> None:
        # On Windows only this kind of loop can start a process, and Dask and Jupyter choose another.
        if sys.platform == "win32":
            self._loop = asyncio.ProactorEventLoop()
        else:
            self._loop = asyncio.SelectorEventLoop()
        threading.Thread(target=self._loop.run_forever, daemon=True).start()
        self.lock = threading.RLock()
        self._driver: Any = None
        self._browser: Any = None
        self._tab: Any = None
        self._session: Any = None
        self._setup: TabSetup | None = None
        self._program: Program | None = None
        self._trial_s: float | None = None
        self.name = ""
        """This is the name and version of the program that is running, or empty if none is."""
        self.process_id: int | None = None

    @contextmanager
    def trying(self, program: Program, patience_s: float) -> Iterator[None]:
        """Start a program, and keep it unless the block raises an error.

        Until the block ends, each step has one attempt of so many seconds, and raises `NoAnswer` if it fails.
        """
        with self.lock:
            self.close()
            kept, self._program, self._trial_s = self._program, program, patience_s
            try:
                self._attempt(lambda: asyncio.sleep(0), patience_s)
                yield
            except BaseException:
                self._program = kept
                self.close()
                raise
            finally:
                self._trial_s = None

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
        with self.lock:
            self._wait(self._stop())

    def _attempt(self, steps: Callable[[], Coroutine[Any, Any, T]], patience_s: float) -> T:
        """Run the steps, and if the browser crashes or hangs, run them once more in a new one."""
        with self.lock:
            if self._trial_s:
                return self._once(steps, self._trial_s)
            with suppress(NoAnswer):
                return self._once(steps, patience_s)
            try:
                return self._once(steps, patience_s)
            except NoAnswer as failure:
                raise AlmanakError(
                    _(
                        "The browser that makes the PDFs failed twice ({reason}). It may be short of memory: "
                        "close other programs, and build again with --jobs 1 to carry on from here.",
                        reason=str(failure),
                    ).coded("browser-failed")
                ) from None

    def _once(self, steps: Callable[[], Coroutine[Any, Any, T]], patience_s: float) -> T:
        from playwright import async_api

        reason: str
        try:
            if not self._session:
                self._wait(self._launch(patience_s))
                self._wait(asyncio.wait_for(self._open_tab(), patience_s))
            return self._wait(asyncio.wait_for(steps(), patience_s))
        except (TimeoutError, async_api.TimeoutError):
            reason = _("it gave no answer in {patience_s:.0f} s", patience_s=patience_s)
        except AlmanakError:
            raise
        except Exception as error:  # Playwright raises a plain Exception when its driver dies.
            said = _last_words(error.message if isinstance(error, async_api.Error) else repr(error))
            reason = said if self._browser else _("it did not start ({reason})", reason=said)
        self._wait(self._stop(kill=True))
        raise NoAnswer(reason)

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

    async def _launch(self, patience_s: float) -> None:
        from playwright.async_api import async_playwright

        assert self._program
        await self._stop()
        self._driver = await asyncio.wait_for(async_playwright().start(), PATIENCE_S)
        self._browser = await self._driver.chromium.launch(
            executable_path=self._program.path,
            args=_ARGUMENTS,
            # Chromium refuses to run in its sandbox as root.
            chromium_sandbox=not (hasattr(os, "geteuid") and os.geteuid() == 0),
            handle_sigint=False,
            timeout=1000 * patience_s,
        )
        self.name = f"{self._program.name} {self._browser.version}"

    async def _open_tab(self) -> None:
        whole = await self._browser.new_browser_cdp_session()
        processes = (await whole.send("SystemInfo.getProcessInfo"))["processInfo"]
        self.process_id = next(each["id"] for each in processes if each["type"] == "browser")
        _remove_socket(self.process_id)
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
                    name=self.name,
                    reason=reason,
                )
            )
        return reply["result"].get("value")

    async def _stop(self, kill: bool = False) -> None:
        driver, browser, process_id = self._driver, self._browser, self.process_id
        self._driver = self._browser = self._tab = self._session = self._setup = self.process_id = None
        self.name = ""
        if kill and process_id and browser.is_connected():
            with suppress(psutil.Error):
                psutil.Process(process_id).kill()
        if browser and (process_id or not kill):  # One that never told its process is left to the driver.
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


def _remove_socket(process_id: int | None) -> None:
    """Remove the temporary folder, such as `org.chromium.Chromium.a1B2c3`, that a killed browser would leave.

    It holds only the socket by which a second browser with the same profile would find the first.
    """
    with suppress(OSError, psutil.Error):
        # On Linux a browser rewrites its arguments as one text.
        command = " ".join(psutil.Process(process_id).cmdline())
        profile = command.partition("--user-data-dir=")[2].partition(" --")[0]
        folder = Path(profile, "SingletonSocket").readlink().parent
        for each in folder.glob("Singleton*"):
            each.unlink()
        folder.rmdir()


def _patience_s(argument: str) -> float:
    return PATIENCE_S + len(argument) / _LETTERS_PER_S


def _last_words(report: str) -> str:
    """Return the last thing that a browser itself said in Playwright's report, or else how it ended."""
    found = re.findall(r"\]\[err\] (.*\S)", report) or re.findall(r"did exit: (exitCode=\d+)", report)
    return _first_line(found[-1] if found else report)


def _first_line(text: str) -> str:
    return text.strip().partition("\n")[0].rstrip(".")


async def _if_it_can(closing: Awaitable[None]) -> None:
    with suppress(Exception):
        await asyncio.wait_for(closing, _CLOSING_S)
