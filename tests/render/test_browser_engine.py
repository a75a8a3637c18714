"""The browser as a PDF engine: what it may not do, how it fails, and the paged CSS that it is taught."""

import multiprocessing
import os
import socket
from io import BytesIO
from pathlib import Path

import psutil
import pytest
from pypdf import PdfReader

from almanak.errors import AlmanakError
from almanak.render.pdf import chromium
from almanak.render.pdf.engines import choose_engine, close_browser
from tests.engine.projects import write
from tests.publish.books.reading import MM, bookmarks, read
from tests.support import pdf_texts, project

pytestmark = pytest.mark.pdf
only_the_browser = pytest.mark.parametrize("engine", ["browser"], indirect=True)


@pytest.fixture
def printing(tmp_path, engine):
    """Gives a press, and a function that prints an owner's page with an owner's stylesheet."""

    def prepare(html, css=""):
        write(tmp_path / "templates/print/own.html", html)
        write(tmp_path / "templates/print/own.css", css)
        _, press = project(tmp_path, "years: 2027\nlocations: [Bantul]\n", engine=engine)
        return press, lambda: press.pdf("print/own.html", stylesheets=("print/own.css",))

    return prepare


def test_a_page_runs_no_script_and_opens_no_connection(printing, tmp_path):
    secret = write(tmp_path / "secret.txt", "secret").as_uri()
    with socket.create_server(("127.0.0.1", 0)) as server:
        url = f"http://127.0.0.1:{server.getsockname()[1]}/"
        press, pdf = printing(
            f"""<meta http-equiv="refresh" content="0; url={url}"><link rel="stylesheet" href="{url}a.css">
            <p>still<script>document.body.append("ran"); fetch("{url}")</script></p>
            <meta http-equiv="refresh" content="0; url={url}"><link rel="preconnect" href="{url}">
            <img src="{url}a.png" onerror="document.body.append('ran')">
            <iframe src="{url}"></iframe><iframe src="{secret}"></iframe><object data="{secret}"></object>
            <svg width="9" height="9" onload="document.body.append('ran')"><image href="{url}b.png"/></svg>
            <div style="height: 9mm; background: url({url}c.png)"></div>""",
            f"""@import "{url}b.css"; @font-face {{ font-family: Far; src: url({url}a.woff2) }}
            p {{ background: url({url}d.png) }}""",
        )
        assert [text.strip() for text in pdf_texts(pdf())] == ["still"]
        server.setblocking(False)
        with pytest.raises(BlockingIOError):
            server.accept()
    for name in ("a.css", "a.png", "b.css", "d.png"):
        assert any(url + name in warning for warning in press.warnings), name


def test_an_owners_paged_css_gives_the_same_heads_bookmarks_and_size(printing, same_in_both):
    press, pdf = printing(
        "<h1>Satu</h1><h2>Dua</h2><h1>Tiga &lt;b&gt;</h1><p>Empat</p>",
        """@page { size: A5 landscape; margin: 2cm; @top-center { content: "Bab " string(bab) } }
        @media print { @page :left { @bottom-left { content: counter(page) "/" counter(pages) } } }
        h1 { string-set: bab content() } h2 + h1, p { page-break-before: always }
        @media screen { p { display: none } }""",
    )
    data = pdf()
    same_in_both(data)
    pages = read(data)
    assert [page.text for page in pages] == [
        "Bab Satu Satu Dua",
        "Bab Tiga <b> Tiga <b> 2/3",
        "Bab Tiga <b> Empat",
    ]
    assert (pages[0].width / MM, pages[0].height / MM) == pytest.approx((210, 148))
    head = pages[0].lines[0]
    assert (head[0].left + head[-1].right) / 2 == pytest.approx(105 * MM, abs=1)
    assert bookmarks(data) == [("Satu", 1), ("Dua", 1), ("Tiga <b>", 2)]
    assert len(PdfReader(BytesIO(data)).outline) == 3  # Two chapters, and the list under the first.
    assert press.warnings == []


@only_the_browser
def test_a_long_tables_rows_are_printed_on_the_pages_where_they_were_measured(printing):
    rows = "".join(f'<tr id="r{number}"><td>r{number}' for number in range(120))
    press, _ = printing(f"<table><thead><tr><th>Head</thead>{rows}</table>", "@page { size: A6 }")
    document = press.typeset("print/own.html", stylesheets=("print/own.css",))
    printed = [page.text.split() for page in read(press.write_pdf(document))]
    assert printed == [["Head", *page.anchors] for page in document.pages]


def test_two_drawings_may_use_the_same_name_for_different_shapes(printing):
    drawing = """<svg width="100" height="100" style="display: block">
      <clipPath id="half"><rect x="{}" width="50" height="100"/></clipPath>
      <rect width="100" height="100" fill="#000" clip-path="url(#half)"/></svg>"""
    _, pdf = printing(drawing.format(0) + drawing.format(50), "@page { margin: 0 }")
    (page,) = read(pdf())
    black = [page.colour_at(x, page.height - y) == (0, 0, 0) for y in (40, 110) for x in (20, 55)]
    assert black == [True, False, False, True]


@only_the_browser
def test_after_a_crash_or_a_hang_a_new_browser_gives_the_same_bytes(printing, monkeypatch):
    _, pdf = printing("<h1>Kota Semarang</h1>")
    first, browser = pdf(), chromium.shared_browser()
    psutil.Process(browser.process_id).kill()
    assert pdf() == first

    hung = psutil.Process(browser.process_id)
    hung.suspend()
    limits_s = iter([0.2])  # Only the browser that hangs is hurried.
    wait_for = chromium.asyncio.wait_for
    monkeypatch.setattr(chromium.asyncio, "wait_for", lambda work, s: wait_for(work, next(limits_s, s)))
    assert pdf() == first
    assert not hung.is_running()


@only_the_browser
def test_a_browser_that_keeps_crashing_fails_clearly(printing, monkeypatch):
    _, pdf = printing("Kota Semarang")
    evaluate = chromium.Browser._evaluate

    async def crashing(self, expression):
        psutil.Process(self.process_id).kill()
        return await evaluate(self, expression)

    monkeypatch.setattr(chromium.Browser, "_evaluate", crashing)
    with pytest.raises(AlmanakError, match=r"failed twice .* --jobs 1"):
        pdf()


@only_the_browser
def test_the_profile_is_thrown_away_and_only_root_goes_without_the_sandbox(engine):
    browser = chromium.shared_browser()
    choose_engine("browser")
    words = " ".join(psutil.Process(browser.process_id).cmdline())
    profile = words.partition("--user-data-dir=")[2].partition(" --")[0]
    assert Path(profile).is_dir()
    assert ("--no-sandbox" in words) == (hasattr(os, "geteuid") and os.geteuid() == 0)
    browser.close()
    assert not Path(profile).exists()


@only_the_browser
@pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")
@pytest.mark.filterwarnings("ignore::DeprecationWarning")
def test_a_forked_process_neither_waits_for_its_parents_browser_nor_closes_it(engine):
    choose_engine("browser")
    browser = psutil.Process(chromium.shared_browser().process_id)
    child = multiprocessing.get_context("fork").Process(target=close_browser, daemon=True)
    child.start()
    child.join(60)
    assert child.exitcode == 0
    assert browser.is_running()
