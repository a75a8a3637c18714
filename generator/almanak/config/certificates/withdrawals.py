"""The `withdrawn:` key: the certificates that no longer hold, by number.

It stands apart from the records, so it also serves a spreadsheet's row, or a record that has been lost.
"""

from collections.abc import Iterable, Mapping
from datetime import date

from almanak.config.certificates.records import certificate_slug
from almanak.config.checking.report import Report
from almanak.config.checking.section import Date, Section, Text
from almanak.config.model import Certificate, Withdrawal
from almanak.config.published import IssuedCertificate
from almanak.messages import _
from almanak.parsing.text import quoted
from almanak.yamlfile.document import Spot


class _WithdrawalSection(Section):
    date: Date
    replaced_by: Text = ""


def withdrawn_slugs(spot: Spot) -> set[str]:
    return {certificate_slug(str(number)) for number in spot.value} if isinstance(spot.value, dict) else set()


def withdrawal_fault(withdrawn: Certificate | None, day: date, successor: Certificate | None) -> str | None:
    """Return why a certificate cannot be withdrawn on this day and with this replacement, if it cannot."""
    if withdrawn and day < first_day(withdrawn):
        return _(
            "certificate {number} cannot be withdrawn on {day}, since it dates from {first_day}. Check the "
            "date.",
            number=withdrawn.number,
            day=day,
            first_day=first_day(withdrawn),
        )
    if successor and not successor.pinned:
        return _(
            "certificate {number} is still a draft, so it cannot be the replacement. Issue it first.",
            number=successor.number,
        )
    if successor and successor.sample and not (withdrawn and withdrawn.sample):
        return _(
            "certificate {number} is a sample, so it cannot be the replacement.", number=successor.number
        )
    return None


def first_day(certificate: Certificate) -> date:
    """Return the date of issue or, where that is not known, the day of the measurement."""
    return (certificate.issued and certificate.issued.day) or certificate.measured_day


def read_withdrawals(
    spot: Spot, certificates: Iterable[Certificate], issued: Mapping[str, IssuedCertificate], report: Report
) -> tuple[Withdrawal, ...]:
    if not isinstance(spot.value, dict):
        if spot.value:
            report.mistake(
                spot, _("expected a line for each number, such as `001/AK/2027: {{date: 2027-03-01}}`.")
            )
        return ()
    numbers = {slug: each.number for slug, each in issued.items()}
    by_slug = {each.slug: each for each in certificates}
    numbers |= {slug: each.number for slug, each in by_slug.items()}
    # A record with a mistake is not among the certificates, and its number would seem unknown.
    all_known = report.mistake_count == 0
    withdrawals: dict[str, Withdrawal] = {}
    for number in map(str, spot.value):
        if not (section := report.read(_WithdrawalSection, spot[number])):
            continue
        slug, successor = (
            certificate_slug(number),
            section.replaced_by and certificate_slug(section.replaced_by),
        )
        if slug in withdrawals:
            report.mistake(
                spot[number], _("{number} is withdrawn twice. Keep one of them.", number=quoted(number))
            )
        elif slug == successor:
            report.mistake(spot[number], _("a certificate cannot replace itself. Give the new one's number."))
        for named in filter(None, (number, section.replaced_by)):
            if all_known and certificate_slug(named) not in numbers:
                report.warn(
                    spot[number], _("no certificate has the number {named}. Check it.", named=quoted(named))
                )
        # A replacement that was published is no draft, even if its pins have gone.
        unpublished = None if successor in issued else by_slug.get(successor)
        report.warn(spot[number], withdrawal_fault(by_slug.get(slug), section.date, unpublished))
        replaced_by = numbers.get(successor, section.replaced_by)
        withdrawals[slug] = Withdrawal(numbers.get(slug, number), slug, section.date, replaced_by)
    return tuple(withdrawals.values())
