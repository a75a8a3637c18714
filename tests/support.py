"""Making pages in memory, and reading them back."""

import io
from html.parser import HTMLParser

from pypdf import PdfReader

from almanak.config.load import load_config
from almanak.overrides.sources import read_overrides
from almanak.render.inputs import Inputs
from almanak.render.pdf.engines import choose_engine
from almanak.render.press import Press


def project(folder, yaml, pdf=True, engine=None):
    """Write a configuration into `folder`; return its Config and a Press for it."""
    path = folder / "site_config.yaml"
    path.write_text(yaml, encoding="utf-8")
    config = load_config(path)
    return config, Press(Inputs(config.site, read_overrides(folder), pdf, engine and choose_engine(engine)))


def run_jobs(jobs, press):
    """The files of these jobs, which must give no warning."""
    files = {}
    for job in jobs:
        outcome = job.run(press)
        assert outcome.warnings == ()
        files |= outcome.files
    return files


def pdf_texts(data):
    return [page.extract_text() for page in PdfReader(io.BytesIO(data)).pages]


def html_tables(html):
    """Each table as rows of cell texts, header rows included."""
    reader = _Tables()
    reader.feed(html.decode() if isinstance(html, bytes) else html)
    return [[[" ".join(cell.split()) for cell in row] for row in table] for table in reader.tables]


class _Tables(HTMLParser):
    def __init__(self):
        super().__init__()
        self.tables = []
        self.in_cell = False

    def handle_starttag(self, tag, attrs):
        if tag == "table":
            self.tables.append([])
        elif tag == "tr":
            self.tables[-1].append([])
            self.in_cell = False
        elif tag in ("td", "th"):
            self.tables[-1][-1].append("")
            self.in_cell = True

    def handle_endtag(self, tag):
        if tag in ("td", "th", "tr", "table"):
            self.in_cell = False

    def handle_data(self, data):
        if self.in_cell:
            self.tables[-1][-1][-1] += data
