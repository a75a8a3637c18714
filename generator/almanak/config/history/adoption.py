"""Works out what was published from the pages and PDFs themselves, where no record tells."""

import re
from collections.abc import Container
from dataclasses import replace
from html import unescape
from pathlib import Path

from almanak.config.certificates.records import certificate_slug
from almanak.config.published import IssuedCertificate, Published, PublishedPlace
from almanak.parsing.pdf_text import pdf_text
from almanak.parsing.slugs import slugify

PUBLISHED_MARKER = ".almanak/record"
"""This file in an output folder says that its builds keep a record. It holds the name of the one written."""

_NAME = re.compile(r'data-name="([^"]*)"')
_POINT = re.compile(r"#lat=(-?\d+\.\d+)&amp;lon=(-?\d+\.\d+)")
_ADDRESS = re.compile(r'<link rel="canonical" href="([^"]+/)sertifikat/[^/"]+"')
_SHEET = re.compile(r"\|certificates/([a-z0-9-]+)\.pdf")
_NUMBER = re.compile(r": <strong>([^<]+)</strong></p>")
_SAMPLE = '<p class="notice warn">'


def published_in(output: Path) -> Published:
    """Return the places, years and certificates that an output folder shows."""
    site = output / "site"
    places, years = {}, set[int]()
    for folder in site.glob("tempat/*"):
        if folder.name == slugify(folder.name) and folder.is_dir():
            its_years = [int(each.name) for each in folder.glob("[12][0-9][0-9][0-9]")]
            page = _text(folder / "index.html")
            name, point = _NAME.search(page), _POINT.search(page)
            years.update(its_years)
            places[folder.name] = PublishedPlace(
                name=unescape(name[1]) if name else "",
                at=(round(float(point[1]), 5), round(float(point[2]), 5)) if point else None,
                since=min(its_years, default=0),
                basis="unknown",
            )
    # The manifest tells a certificate from a PDF that the owner keeps in the same folder.
    sheets = _SHEET.findall(_text(output / ".almanak/manifest.jsonl"))
    certificates = {}
    for slug in (*(page.stem for page in site.glob("sertifikat/*.html")), *sheets):
        if slug == slugify(slug) and (shown := _on_page(output, slug)):
            certificates[slug] = replace(shown, unpinned=True)
    return Published(tuple(sorted(years)), places=places, certificates=certificates)


def certificates_copied(copies: Path, output: Path, known: Container[str]) -> dict[str, IssuedCertificate]:
    """Return the certificates whose PDFs are among the issued copies, but for those that are `known`."""
    certificates = {}
    # Its berita acara tells a certificate from a PDF that the owner keeps in the same folder.
    for slug in sorted(pdf.stem for pdf in copies.glob("berita-acara/*.pdf")):
        if slug not in known and slug == slugify(slug) and (copies / f"{slug}.pdf").is_file():
            title = pdf_text(copies / f"{slug}.pdf").title.split()
            endings = (" ".join(title[start:]) for start in range(len(title)))
            shown = _on_page(output, slug) or IssuedCertificate(slug)
            number = next((each for each in endings if certificate_slug(each) == slug), shown.number)
            certificates[slug] = replace(shown, number=number)
    return certificates


def _on_page(output: Path, slug: str) -> IssuedCertificate | None:
    """Return as much as a certificate's public page tells of it, or None if it is a sample."""
    page = _text(output / "site/sertifikat" / f"{slug}.html")
    numbers = (each for each in map(unescape, _NUMBER.findall(page)) if certificate_slug(each) == slug)
    printed_for = tuple(map(unescape, _ADDRESS.findall(page)[:1]))
    return None if _SAMPLE in page else IssuedCertificate(next(numbers, slug), None, printed_for)


def _text(path: Path) -> str:
    try:
        return path.read_text(encoding="utf-8", errors="replace")
    except OSError:
        return ""
