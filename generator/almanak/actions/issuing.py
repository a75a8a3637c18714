"""Issuing and withdrawing certificates, by editing the project's own files in place."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from datetime import date
from pathlib import Path

from almanak.actions.editing import EditedFile
from almanak.actions.effects import Effect
from almanak.actions.guarded import ChangedOnDisk
from almanak.actions.numbering import taken_slugs
from almanak.config.certificates.records import certificate_slug
from almanak.config.certificates.withdrawals import first_day, withdrawal_fault
from almanak.config.load import load_config
from almanak.config.model import Certificate, Config, Issue, RecordHome
from almanak.errors import InputError, unknown
from almanak.messages import _
from almanak.parsing.text import quoted
from almanak.today import today
from almanak.wording.certificates.draft import pinned_keys, stated_keys

_HEADING = (
    b"# Sertifikat yang sudah terbit. Simpan berkas ini bersama registernya.\n"
    b"# Certificates as they were issued. Keep this file beside their register.\n"
)


def find_certificate(config: Config, number: str) -> Certificate:
    """Return the certificate with this number, whatever its case and punctuation."""
    slug = certificate_slug(number)
    if found := next((each for each in config.certificates if each.slug == slug), None):
        return found
    if not config.certificates:
        raise InputError(
            _(
                "no certificate has the number {number}: {path} has none yet.",
                number=quoted(number),
                path=config.path,
            )
        )
    raise unknown(_("certificate"), number, [each.number for each in config.certificates[-200:]])


def find_number(config: Config, number: str) -> str:
    """Return a number as it is written on its certificate, even if nothing else is known of that one."""
    published = config.published.certificates.get(certificate_slug(number))
    return published.number if published else find_certificate(config, number).number


def is_issued(certificate: Certificate) -> bool:
    """Tell whether a certificate is past being a draft: it is dated and pinned, or is only remembered."""
    issued = certificate.issued
    return certificate.held or not (certificate.home and issued) or bool(certificate.pinned and issued.day)


def lost_its_pins(certificate: Certificate) -> bool:
    """Tell whether a certificate's record is a draft again, but still gives all that was published."""
    return certificate.held and certificate.home is not None


def draft_home(config: Config) -> RecordHome:
    """Return the list for a new record: the latest one's, so that names stay in the file that has them."""
    homes = [each.home for each in config.certificates if each.home]
    return homes[-1] if homes else RecordHome(config.path, ("certificates",), None)


def new_draft(config: Config, number: str, keys: Mapping[str, object]) -> EditedFile:
    """Return the file of records with one more record, not yet saved. `check()` on it gives the draft."""
    slug = certificate_slug(number)
    if slug in taken_slugs(config):
        raise InputError(_("the number {number} is taken. Give a new one.", number=quoted(number)))
    home = draft_home(config)
    file = EditedFile(home.path, config.path, new=_HEADING)
    file.append(home.list_keys, {"number": number, **keys})
    return file


def issue(
    config_path: Path,
    number: str,
    day: date | None = None,
    town: str = "",
    keys: Mapping[str, object] | None = None,
    confirm: Callable[[Config, Certificate], None] | None = None,
) -> tuple[Config, Certificate]:
    """Pin a certificate's figures in its record, with its place and date of issue, and save that.

    With `keys` the record is a new one. Without `day` or `town`, the record's own are used; failing those,
    today and the town of the last certificate. `confirm` is shown the dated draft before anything is saved,
    and may stop that by raising an error.
    """
    config = load_config(config_path)
    file = new_draft(config, number, keys) if keys else None
    drafted = file.check() if file else config
    if certificate_slug(number) in config.published.certificates.keys() - {
        each.slug for each in config.certificates
    }:
        raise _issued_already(find_number(config, number))
    draft = find_certificate(drafted, number)
    if any(each.slug == draft.slug for each in config.withdrawals):
        raise InputError(
            _("certificate {number} is withdrawn. Issue a new one, with a new number.", number=draft.number)
        )
    if is_issued(draft) and not lost_its_pins(draft):
        raise _issued_already(draft.number)
    assert draft.home
    assert draft.issued
    if not draft.issuer_name:
        raise InputError(
            _(
                "the certificate has no issuer. Add `publisher: {{name: ...}}` to {config_path}.",
                config_path=config_path,
            ).coded("no-issuer")
        )
    if draft.home.doubt:
        raise InputError(
            _("certificate {number} is not issued: {doubt}", number=draft.number, doubt=draft.home.doubt)
        )
    if draft.held and not (day or draft.issued.day):
        raise InputError(
            _(
                "certificate {number} was issued before. To pin it again, give the date that its sheet has.",
                number=draft.number,
            )
        )
    day = day or draft.issued.day or today()
    if day < draft.measured_day:
        raise InputError(
            _(
                "certificate {number} cannot be issued on {day}, before it was measured on {measured_day}. "
                "Check both dates.",
                number=draft.number,
                day=day,
                measured_day=draft.measured_day,
            )
        )
    town = town or draft.issued.town or last_town(config)
    if confirm:
        confirm(drafted, replace(draft, issued=Issue(town, day)))
    file = file or EditedFile(draft.home.path, config_path, new=_HEADING)
    _pin(file, draft.home, draft, {"place": town, "date": day})
    # The record's place becomes a plain point, which the unchanged azimuth vouches for.
    pinning = () if draft.held else ("pinned", "issued", "place", "decimals")
    config = file.save(Effect(certificate=draft.slug, only=pinning))
    return config, find_certificate(config, number)


def _issued_already(number: str) -> InputError:
    return InputError(
        _(
            "certificate {number} is issued already. To correct it, issue a new one and withdraw this one "
            "as replaced.",
            number=number,
        )
    )


def last_town(config: Config) -> str:
    """Return where the latest certificate was issued, or an empty text if none says."""
    issues = [
        each.issued for each in config.certificates if each.issued and each.issued.town and not each.sample
    ]
    return max(reversed(issues), key=lambda each: each.day or date.min).town if issues else ""


def withdraw(config_path: Path, number: str, day: date | None = None, replaced_by: str = "") -> Config:
    """Mark a certificate as withdrawn on `day`, by default today, and as replaced if another is named."""
    config = load_config(config_path)
    number = find_number(config, number)
    slug = certificate_slug(number)
    successor = find_certificate(config, replaced_by) if replaced_by else None
    withdrawn = {each.slug: each for each in config.withdrawals}
    if successor and (successor.slug == slug or successor.slug in withdrawn):
        raise InputError(
            _(
                "certificate {number} no longer holds, so it cannot be the replacement.",
                number=successor.number,
            )
        )
    file = EditedFile(config_path)
    written = file.get(["withdrawn"])
    keys = {certificate_slug(key): key for key in written} if isinstance(written, dict) else {}
    key, earlier = keys.get(slug, number), withdrawn.get(slug)
    replaced_by = successor.number if successor else earlier.replaced_by if earlier else ""
    certificate = next((each for each in config.certificates if each.slug == slug), None)
    day = day or (
        earlier.day if earlier else max(today(), first_day(certificate) if certificate else date.min)
    )
    if fault := withdrawal_fault(certificate, day, successor):
        raise InputError(fault)
    file.set(["withdrawn", key], {"date": day, "replaced_by": replaced_by})
    return file.save(Effect(withdrawal=slug))


def _pin(file: EditedFile, home: RecordHome, draft: Certificate, issued: dict[str, object]) -> None:
    pinned = pinned_keys(draft) | {"issued": issued}
    if home.index is None:
        stated = stated_keys(draft) | ({"signatory": None} if not draft.signatory.name else {})
        file.append(home.list_keys, {key: value for key, value in stated.items() if value} | pinned)
        return
    record: tuple[str | int, ...] = (*home.list_keys, home.index)
    if certificate_slug(str(file.get((*record, "number")))) != draft.slug:
        raise ChangedOnDisk(file.path)
    # Once it has coordinates, a record's place is printed as it is written, so a slug must become the name.
    file.set((*record, "place"), draft.place.name)
    for key, value in pinned.items():
        if key in ("qibla", "issued") or file.get((*record, key)) is None:
            file.set((*record, key), value)
