"""The certificate itself, set to fill exactly one A4 page."""

from dataclasses import replace
from functools import partial

from almanak.config.model import Certificate
from almanak.errors import InputError
from almanak.publish.qibla.diagram import qibla_diagram
from almanak.render import urls
from almanak.render.press import Press
from almanak.wording.certificates.statement import statement

_SIZES_PT = (11.0, 10.0, 9.0, 8.0, 7.0)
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
        press.typeset,
        "print/certificate.html",
        stylesheets=("print/certificate.css",),
        title=f"{press.lang.t('certificates.title')} {certificate.number}",
        # The PDF's author is the issuer of that day, whoever publishes the site now.
        site=replace(press.site, publisher=replace(press.site.publisher, name=certificate.issuer_name)),
        certificate=certificate,
        stated=statement(press.lang, certificate),
        diagram=qibla_diagram(press, certificate.azimuth_deg, legend=False),
        url=url,
        qr=_qr_code(url) if url else None,
    )
    for size_pt in _SIZES_PT:
        pages = typeset(size_pt=size_pt, gap_mm=0).pages
        if len(pages) == 1:
            end_mm = pages[0].anchors.get("end", (0, _TEXT_BOTTOM_MM * _PX_PER_MM))[1] / _PX_PER_MM
            gap_mm = min(max(_TEXT_BOTTOM_MM - 1 - end_mm, 0) / _GAPS, _WIDEST_GAP_MM)
            spread = typeset(size_pt=size_pt, gap_mm=round(gap_mm, 2))
            if len(spread.pages) == 1:
                return press.write_pdf(spread)
    raise InputError(
        f"certificate {certificate.number} does not fit on one page, even in {_SIZES_PT[-1]:g} pt type. "
        "Shorten its names or its address, or list fewer people."
    )


def _qr_code(url: str) -> tuple[int, str]:
    """Return the number of squares along a side of the QR code, and an SVG path of the dark squares."""
    import segno

    rows = segno.make_qr(url, error="m").matrix
    path = (f"M{x} {y}h1v1h-1z" for y, row in enumerate(rows) for x, dark in enumerate(row) if dark)
    return len(rows), "".join(path)
