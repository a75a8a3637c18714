"""The certificate and its berita acara, each set to fill one A4 page."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from almanak.config.model import Certificate
from almanak.errors import InputError
from almanak.messages import _
from almanak.publish.qibla.diagram import qibla_diagram
from almanak.render import urls
from almanak.render.pdf.interface import Document
from almanak.render.press import Press
from almanak.wording.certificates.berita_acara import opening
from almanak.wording.certificates.statement import dateline, sheet_statement, statement

_SIZES_PT = (11.0, 10.0, 9.0, 8.0, 7.0, 6.5)
_PX_PER_MM = 96 / 25.4
_TEXT_BOTTOM_MM = 297 - 21
_GAPS = 6
"""This many of the template's blocks share the spare height."""
_NARROWEST_GAP_MM, _WIDEST_GAP_MM = 1.1, 11
_CLOSING_END_MM = 75
"""The signature goes over whole, so a second page ends about here however little was lacking on the first."""
_SAVED_BY_A_SIZE_MM = 25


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
            _(
                "certificate {number} does not fit on one page, even in {size_pt} pt type. Shorten its "
                "names or its address, or list fewer people.",
                number=certificate.number,
                size_pt=f"{_SIZES_PT[-1]:g}",
            )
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


def _typesetter(press: Press, certificate: Certificate, name: str, title: str) -> Callable[..., Document]:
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


def _on_one_page(typeset: Callable[..., Document]) -> Document | None:
    """Return the sheet in the largest type that keeps it to one page, spread to fill that page."""
    step = 0
    while step < len(_SIZES_PT):
        document = typeset(size_pt=_SIZES_PT[step], gap_mm=0)
        end = document.pages[-1].anchors.get("end")
        end_mm = end[1] / _PX_PER_MM if end else 0
        if len(document.pages) == 1:
            gap_mm = min((_TEXT_BOTTOM_MM - 1 - end_mm) / _GAPS, _WIDEST_GAP_MM) if end else 0
            if gap_mm < _NARROWEST_GAP_MM:
                return document
            spread = typeset(size_pt=_SIZES_PT[step], gap_mm=round(gap_mm, 2))
            return spread if len(spread.pages) == 1 else document
        # Sizes that cannot save enough are passed over, but the smallest is always tried.
        hopeless = int(max(end_mm - _CLOSING_END_MM, 0) / _SAVED_BY_A_SIZE_MM)
        step = max(step + 1, min(step + 1 + hopeless, len(_SIZES_PT) - 1))
    return None


def _qr_code(url: str) -> tuple[int, str]:
    """Return the number of squares along a side of the QR code, and an SVG path of the dark squares."""
    import segno

    rows = segno.make_qr(url, error="m").matrix
    path = (f"M{x} {y}h1v1h-1z" for y, row in enumerate(rows) for x, dark in enumerate(row) if dark)
    return len(rows), "".join(path)
