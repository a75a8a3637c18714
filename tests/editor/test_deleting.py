"""The editor deletes a draft or a sample, but never a certificate that somebody may hold."""

import pytest

from tests.editor.owner import ORIGIN, SMALL

RECORD = "certificates:\n  - {{number: 1/AK, place: Kota Semarang, measured: 2026-01-02, sample: {}}}\n"


@pytest.mark.parametrize(("sample", "status", "left"), [("false", 404, ["1/AK"]), ("true", 303, [])])
def test_of_issued_certificates_only_a_sample_can_be_deleted(owner_of, sample, status, left):
    owner = owner_of(SMALL + RECORD.format(sample))
    page = owner.open("/certificates/at/1-ak").press("Issue")
    assert ("Delete the" in page.text) == (not left)
    # The form is an up-to-date one, so that it is not refused merely for being stale.
    address, fields = page.form("Withdraw")
    fields["action"] = "delete"
    response = owner.request(address, method="POST", data=fields, headers={"Origin": ORIGIN})
    assert (response.status_code, [each.number for each in owner.config.certificates]) == (status, left)
