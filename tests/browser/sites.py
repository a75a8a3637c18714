"""Sites built in memory, a loopback host for them, and reading what a page shows."""

import os
import shutil
from contextlib import suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from mimetypes import MimeTypes
from threading import Thread
from urllib.parse import unquote

from almanak.publish.plan import plan
from tests.support import project, run_jobs

# Without these, Chromium calls its maker's hosts, and spends a second on each window's address bar.
QUIET = [
    "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
    "--disable-component-update", "--disable-sync",
    "--disable-features=AutofillServerCommunication,DialMediaRouteProvider,HttpsUpgrades,MediaRouter,"
    "OptimizationHints,Translate,InitialWebUI,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,WebUIOmniboxPopup,"
    "WebUIReloadButton,PaintHolding,RenderDocument,SpareRendererForSitePerProcess",
]  # fmt: skip
SUB_PATH = "/falak/almanak/"
TYPES = MimeTypes()
SEMARANG = "tempat/kota-semarang/"
USHUAIA = "tempat/ushuaia/"
# At midsummer Ushuaia has no night dark enough for Isha, and its substitute falls after midnight.
TWO_YEARS = """
years: [2026, 2027]
locations:
  - Kota Semarang
  - name: Ushuaia
    latitude: -54.8
    longitude: -68.3
    timezone: America/Argentina/Ushuaia
    prayer: {method: mwl, iqamah: {maghrib: 7, isha: 10}}
"""


def find_chromium():
    """The headless shell comes first: it is the same engine, but spends nothing on windows."""
    usual = ("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome")
    names = (os.environ.get("ALMANAK_CHROMIUM", ""), *usual)
    return next(filter(None, map(shutil.which, names)), None)


def build(folder, yaml, wanted=lambda job: True):
    """The public files of the wanted jobs, by their path under the site's root."""
    config, press = project(folder, yaml, pdf=False)
    files = run_jobs(filter(wanted, plan(config, press.inputs)), press)
    return {path.removeprefix("site/"): data for path, data in files.items() if path.startswith("site/")}


def scripted(job):
    """Whether the calculator and the compass need this job."""
    return ".browser." in job.make.__module__ or job.name == "assets"


def scripted_or_place(job):
    return scripted(job) or ".front." in job.make.__module__ or job.make.__module__ == plan.__module__


class Host(ThreadingHTTPServer):
    """Serves `files` under a sub-path with GitHub Pages' ten minutes of caching, unless it is `down`."""

    request_queue_size = 64

    def __init__(self, files):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.files, self.down, self.asked = files, False, []
        self.url = f"http://127.0.0.1:{self.server_port}{SUB_PATH}"
        Thread(target=self.serve_forever, args=(0.02,), daemon=True).start()

    def __exit__(self, *_):
        self.shutdown()
        self.server_close()


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        if self.server.down:
            return
        path = unquote(self.path.partition("?")[0]).removeprefix(SUB_PATH) or "index.html"
        self.server.asked.append(path)
        data = self.server.files.get(path)
        self.send_response(404 if data is None else 200)
        self.send_header("Content-Type", TYPES.guess_type(path)[0] or "application/octet-stream")
        self.send_header("Cache-Control", "no-store" if data is None else "max-age=600")
        with suppress(ConnectionError):
            self.end_headers()
            self.wfile.write(data or b"")

    def log_message(self, *_):
        pass


def slot(page, name):
    return page.locator(f'[data-slot="{name}"]')


def day_times(page):
    """The eight times that a panel shows, once it shows them."""
    times = page.locator(".day-times dt + dd")
    times.first.wait_for()
    return times.all_text_contents()
