"""The certificate and its berita acara, each set to fill one A4 page."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

from almanak.config.model import Certificate
from almanak.errors import InputError
from almanak.publish.qibla.diagram import qibla_diagram
from almanak.render import urls
from almanak.render.press import Press
from almanak.wording.certificates.berita_acara import opening
from almanak.wording.certificates.statement import dateline, sheet_statement, statement

if TYPE_CHECKING:
    from weasyprint import Document

_SIZES_PT = (11.0, 10.0, 9.0, 8.0, 7.0, 6.5)
_PX_PER_MM = 96 / 25.4
_TEXT_BOTTOM_MM = 297 - 21
_GAPS = 6
"""How many of the template's blocks share the spare height."""
_WIDEST_GAP_MM = 11


def certificate_pdf(press: Press, certificate: Certificate) -> bytes:
    # The QR code leads to the site's root, so that it still works after a change of `languages`.
    url = press.site.base_url + urls.verification(certificate.slug) if press.site.base_url else ""
    press = press.in_language(certificate.language)
    typeset = partial(
        _typesetter(press, certificate, "certificate", press.lang.t("certificates.title")),
        stated=sheet_statement(press.lang, certificate),
        dateline=dateline(press.lang, certificate),
        url=url,
        qr=_qr_code(url) if url else None,
    )
    if (document := _on_one_page(typeset)) is None:
        raise InputError(
            f"certificate {certificate.number} does not fit on one page, even in {_SIZES_PT[-1]:g} pt type. "
            "Shorten its names or its address, or list fewer people."
        )
    return press.write_pdf(document)


def berita_acara_pdf(press: Press, certificate: Certificate) -> bytes:
    """Return the record of the measurement. It is filed and not framed, so at need it takes a second page."""
    press = press.in_language(certificate.language)
    typeset = partial(
        _typesetter(press, certificate, "berita_acara", press.lang.t("certificates.berita_acara.title")),
        opening=opening(press.lang, certificate),
    )
    return press.write_pdf(_on_one_page(typeset) or typeset(size_pt=_SIZES_PT[0], gap_mm=0))


def _typesetter(press: Press, certificate: Certificate, name: str, title: str) -> Callable[..., "Document"]:
    return partial(
        press.typeset,
        f"print/{name}.html",
        stylesheets=(f"print/{name}.css",),
        title=f"{title} {certificate.number}",
        # The PDF's author is the issuer of that day, whoever publishes the site now.
        site=replace(press.site, publisher=replace(press.site.publisher, name=certificate.issuer_name)),
        certificate=certificate,
        stated=statement(press.lang, certificate),
        diagram=qibla_diagram(press, certificate.azimuth_deg, legend=False),
    )


def _on_one_page(typeset: Callable[..., "Document"]) -> "Document | None":
    """Return the sheet in the largest type that keeps it to one page, spread to fill that page."""
    for size_pt in _SIZES_PT:
        pages = typeset(size_pt=size_pt, gap_mm=0).pages
        if len(pages) == 1:
            end_mm = pages[0].anchors.get("end", (0, _TEXT_BOTTOM_MM * _PX_PER_MM))[1] / _PX_PER_MM
            gap_mm = min(max(_TEXT_BOTTOM_MM - 1 - end_mm, 0) / _GAPS, _WIDEST_GAP_MM)
            spread = typeset(size_pt=size_pt, gap_mm=round(gap_mm, 2))
            if len(spread.pages) == 1:
                return spread
    return None


def _qr_code(url: str) -> tuple[int, str]:
    """Return the number of squares along a side of the QR code, and an SVG path of the dark squares."""
    import segno

    rows = segno.make_qr(url, error="m").matrix
    path = (f"M{x} {y}h1v1h-1z" for y, row in enumerate(rows) for x, dark in enumerate(row) if dark)
    return len(rows), "".join(path)
