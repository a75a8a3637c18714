"""What the editor has done in a process of its own: a build, a certificate's sheet, or a place's paper."""

from pathlib import Path

from almanak.config.load import load_config
from almanak.config.model import Certificate, Location, Site
from almanak.editor.last_build import LastBuild, write_last_build
from almanak.editor.papers import Paper
from almanak.editor.words import _
from almanak.engine.build import Options, build_config
from almanak.engine.hosting import zip_site
from almanak.engine.report import Progress
from almanak.engine.runners.garbage import collecting_seldom
from almanak.overrides.sources import read_overrides
from almanak.publish.certificates.sheet import berita_acara_pdf, certificate_pdf
from almanak.render.inputs import Inputs
from almanak.render.press import Press

ZIP, LAST_BUILD = "situs.zip", ".last-build.json"
SHEETS = {"sertifikat": certificate_pdf, "berita-acara": berita_acara_pdf}


def build_and_pack(progress: Progress, config_path: Path, pdf: bool, edition: str) -> LastBuild:
    with collecting_seldom():
        report = build_config(load_config(config_path), Options(pdf=pdf), progress)
    progress.notify(_("Packing the site into one file…"))
    zip_site(report.output, report.output / ZIP, progress.notify)
    build = LastBuild(edition, report.places, report.pages, report.pdfs, len(report.removed), report.warnings)
    write_last_build(report.output / LAST_BUILD, build)
    return build


def sheet(progress: Progress, folder: Path, site: Site, certificate: Certificate, kind: str) -> bytes:
    """Return one of `SHEETS`, as a build would make it."""
    return SHEETS[kind](Press(Inputs(site, read_overrides(folder))), certificate)


def paper(progress: Progress, folder: Path, site: Site, location: Location, wanted: Paper) -> bytes:
    with collecting_seldom():
        return wanted.make(Press(Inputs(site, read_overrides(folder))), location, wanted.period)
