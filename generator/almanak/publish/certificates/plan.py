"""Two PDFs for each certificate, and with `base_url` the page that its QR code leads to."""

from collections.abc import Iterator

from almanak.config.model import Certificate, Config, Withdrawal
from almanak.publish.certificates.sheet import berita_acara_pdf, certificate_pdf
from almanak.publish.jobs import Job, job
from almanak.publish.qibla.diagram import qibla_diagram
from almanak.render import urls
from almanak.render.inputs import Files, Inputs
from almanak.render.press import Press
from almanak.wording.certificates.statement import statement, withdrawal_text


def jobs(config: Config, inputs: Inputs) -> Iterator[Job]:
    by_slug = {each.slug: each for each in config.certificates}
    by_number = {each.number: each.slug for each in config.certificates}
    # A printed QR code needs its page even if the site no longer states its own address.
    printed = {slug for slug, each in config.published.certificates.items() if each.printed_for}
    for withdrawal in config.withdrawals:
        withdrawn, successor = by_slug.pop(withdrawal.slug, None), by_number.get(withdrawal.replaced_by)
        if config.site.base_url or withdrawal.slug in printed:
            yield job(f"verification {withdrawal.slug}", _withdrawn, withdrawal, withdrawn, successor)
    for certificate in by_slug.values():
        if inputs.pdf and not certificate.held:
            yield job(f"certificate {certificate.slug}", _pdf, certificate).once()
        if config.site.base_url or certificate.slug in printed:
            yield job(f"verification {certificate.slug}", _verification, certificate)


def _pdf(press: Press, certificate: Certificate) -> Files:
    return {
        urls.certificate_pdf(certificate.slug): certificate_pdf(press, certificate),
        urls.berita_acara_pdf(certificate.slug): berita_acara_pdf(press, certificate),
    }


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


def _withdrawn(
    press: Press, withdrawal: Withdrawal, certificate: Certificate | None, successor: str | None
) -> Files:
    """Make a withdrawn certificate's page. It has its own template, which no older copy can hide."""
    notice = withdrawal_text(press.lang, withdrawal)
    return press.page(
        urls.verification(withdrawal.slug),
        "site/certificates/withdrawn.html",
        title=press.lang.t("certificates.page.title", number=withdrawal.number),
        description=notice,
        notice=notice,
        withdrawal=withdrawal,
        stated=certificate and statement(press.lang, certificate),
        successor=successor and urls.verification(successor),
    )
