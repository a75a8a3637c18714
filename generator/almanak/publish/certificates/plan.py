"""A PDF for each certificate, and with `base_url` the page that its QR code leads to."""

from collections.abc import Iterator

from almanak.config.model import Certificate, Config
from almanak.publish.certificates.sheet import certificate_pdf
from almanak.publish.jobs import Job, job
from almanak.publish.qibla.diagram import qibla_diagram
from almanak.render import urls
from almanak.render.inputs import Files, Inputs
from almanak.render.press import Press
from almanak.wording.certificates.statement import statement


def jobs(config: Config, inputs: Inputs) -> Iterator[Job]:
    for certificate in config.certificates:
        if inputs.pdf:
            yield job(f"certificate {certificate.slug}", _pdf, certificate).once()
        if config.site.base_url:
            yield job(f"verification {certificate.slug}", _verification, certificate)


def _pdf(press: Press, certificate: Certificate) -> Files:
    return {urls.certificate_pdf(certificate.slug): certificate_pdf(press, certificate)}


def _verification(press: Press, certificate: Certificate) -> Files:
    """Make the public page. Its template is not given the record, so no template can publish a name."""
    t = press.lang.t
    return press.page(
        urls.verification(certificate.slug),
        "site/certificates/verification.html",
        title=t("certificates.page.title", number=certificate.number),
        description=t("certificates.page.description", place=certificate.place.name),
        stated=statement(press.lang, certificate),
        diagram=qibla_diagram(press, certificate.azimuth_deg, legend=False),
    )
