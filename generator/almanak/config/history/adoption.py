"""Works out what was published from an output folder that was built before there were records."""

import re
from html import unescape
from pathlib import Path

from almanak.config.certificates.records import certificate_slug
from almanak.config.published import IssuedCertificate, Published, PublishedPlace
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
        page = _text(site / "sertifikat" / f"{slug}.html")
        if slug == slugify(slug) and _SAMPLE not in page:
            printed_for = tuple(map(unescape, _ADDRESS.findall(page)[:1]))
            numbers = (
                each for each in map(unescape, _NUMBER.findall(page)) if certificate_slug(each) == slug
            )
            certificates[slug] = IssuedCertificate(next(numbers, slug), None, printed_for, unpinned=True)
    return Published(tuple(sorted(years)), places=places, certificates=certificates)


def _text(path: Path) -> str:
    try:
        return path.read_text(encoding="utf-8", errors="replace")
    except OSError:
        return ""
