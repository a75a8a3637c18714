"""The Certificates screen, apart from its PDFs, which the test in a browser downloads."""

from datetime import date

from almanak.config.published import IssuedCertificate, Published, published_path, published_text
from almanak.today import today
from tests.editor.owner import SMALL

FORM = {
    "place": "Masjid Contoh",
    "latitude": "7 1 19,32 LS",
    "longitude": "110 23 20,65 BT",
    "measured": "15 Januari 2026",
    "time": "09.30",
    "method": "mizwala",
    "team": "Pengukur 1, S.Ag.\r\nPengukur 2\r\n",
    "signatory.name": "Nama Ketua",
}


def draft(owner, **changes):
    return owner.open("/certificates/new").press("See the draft", FORM | changes)


def test_a_draft_is_corrected_issued_and_replaced_by_the_next_number(owner):
    page = draft(owner).follow("Correct the draft").press("See the draft", {"address": "Jalan Contoh 2"})
    (first,) = owner.config.certificates
    assert (first.team, first.address) == (("Pengukur 1, S.Ag.", "Pengukur 2"), "Jalan Contoh 2")
    assert (f"{first.measured:%F %R}", first.pinned) == ("2026-01-15 09:30", False)
    page = page.press("Issue", {"town": "Semarang", "day": "16/01/2026"})
    (first,) = owner.config.certificates
    assert (first.pinned, first.issued.town, first.issued.day) == (True, "Semarang", date(2026, 1, 16))
    assert owner.open(f"/certificates/at/{first.slug}/edit").status == 404

    assert owner.open("/certificates/new").value("signatory.name") == "Nama Ketua"
    draft(owner).press("Issue")
    second = f"002/AK/{today().year}"
    page = owner.open(page.address).press("Withdraw", {"replaced_by": second})
    assert [(each.number, each.replaced_by) for each in owner.config.withdrawals] == [(first.number, second)]
    assert owner.open(f"/certificates/at/{first.slug}/sertifikat.pdf").status == 404
    assert first.number not in owner.open("/certificates?q=002").links


def test_mistakes_stand_beside_their_fields_also_in_a_file_of_records(owner_of):
    owner = owner_of(SMALL + "certificates: s.yaml\n")
    record = "- {number: 1/X, place: Kota Semarang, measured: 2026-01-02}\n"
    (owner.folder / "s.yaml").write_text(record)
    assert draft(owner, latitude="110").mistakes.keys() == {"latitude"}
    assert draft(owner, latitude="", longitude="").mistakes.keys() == {"place"}
    assert draft(owner, measured="31/2/2026", time="25.00").mistakes.keys() == {"measured", "time"}
    assert draft(owner, number="1-x").mistakes.keys() == {"number"}
    draft(owner).press("Delete the draft")
    assert (owner.folder / "s.yaml").read_text() == record


def test_a_pasted_pair_is_taken_apart_and_one_that_lost_its_sign_is_not_issued(owner):
    page = draft(owner, latitude="7.022, 110.389", longitude="")
    assert page.press("Issue").status == 422
    page.follow("Correct the draft").press("See the draft", {"latitude": "geo:-7.022,110.388"}).press("Issue")
    (issued,) = owner.config.certificates
    assert (issued.place.latitude_deg, issued.place.longitude_deg, issued.pinned) == (-7.022, 110.388, True)


def test_a_draft_that_changed_since_it_was_read_is_not_issued(owner):
    page = draft(owner)
    owner.path.write_text(owner.path.read_text().replace("Masjid Contoh", "Masjid Lain"))
    assert page.press("Issue").status == 422
    assert not owner.config.certificates[0].pinned


def test_a_registers_row_is_issued_and_that_can_be_undone(owner_of):
    owner = owner_of(SMALL + "certificates: register.csv\n")
    (owner.folder / "register.csv").write_text("Nomor,Nama Masjid,Tanggal\n7/X,Kota Semarang,2026-01-02\n")
    page = owner.open("/certificates").follow("7/X").press("Issue")
    assert owner.config.certificates[0].pinned
    page.press("Undo")
    assert not owner.config.certificates[0].pinned


def test_both_coordinates_can_be_pasted_over_a_drafts_wrong_ones(owner):
    page = draft(owner).follow("Correct the draft")
    page = page.press("See the draft", {"latitude": "-6.92, 107.6"})
    place = owner.config.certificates[0].place
    assert (place.latitude_deg, place.longitude_deg) == (-6.92, 107.6)
    page.follow("Correct the draft").press("See the draft", {"latitude": "-6,93"})
    place = owner.config.certificates[0].place
    assert (place.latitude_deg, place.longitude_deg) == (-6.93, 107.6)


def test_a_doubtful_point_and_a_missing_qr_code_are_asked_about_before_the_issue(owner):
    page = draft(owner, regency="Kabupaten Bantul")
    assert all(text in page.text for text in ("Kota Semarang, Jawa Tengah", "Bantul", "no QR code"))
    assert "The qibla comes from the coordinates alone" in page.text
    assert "base_url" in page.links["Give the site’s address first"]
    assert page.press("Issue").mistakes.keys() == {"checked"}
    page.press("Issue the certificate without a QR code", {"checked": "yes"})
    assert owner.config.certificates[0].pinned


def test_a_certificate_of_which_only_the_number_is_known_is_withdrawn(owner):
    known = Published(certificates={"7-x": IssuedCertificate("7/X")})
    published_path(owner.path).write_text(published_text(known), encoding="utf-8")
    draft(owner, number="8/X").press("Issue")
    page = owner.open("/certificates").press("Withdraw", {"replaced_by": "8/X"})
    assert [(each.number, each.replaced_by) for each in owner.config.withdrawals] == [("7/X", "8/X")]
    assert "no longer on record" not in page.text


def test_a_certificate_whose_record_has_gone_does_not_stop_a_change_of_settings(owner):
    draft(owner).press("Issue")
    published_path(owner.path).write_text(published_text(owner.config.published), encoding="utf-8")
    owner.path.write_text(SMALL)
    owner.open("/almanac").press("Save", {"languages": "en", "publisher.name": "Lembaga Lain"})
    config = owner.config
    assert (config.site.languages, config.certificates[0].issuer_name) == (("en",), "Lembaga Contoh")


def test_a_draft_follows_its_mosque_when_that_is_renamed_before_any_build(owner_of):
    owner = owner_of(SMALL + "  - {name: Masjid Contoh, coordinates: '-7.02, 110.39'}\n")
    draft(owner, latitude="", longitude="")
    owner.open("/places/at/masjid-contoh").press("Save", {"name": "Masjid Jami"})
    place = owner.config.certificates[0].place
    assert (place.name, place.latitude_deg) == ("Masjid Jami", -7.02)


def test_another_mosque_is_suggested_for_a_misspelling_only(owner_of):
    owner = owner_of(SMALL + "  - {name: Masjid Empat, coordinates: '-7.02, 110.39'}\n")
    unplaced = {"latitude": "", "longitude": ""}
    assert "Masjid Empat" in draft(owner, place="Masjid Empt", **unplaced).mistakes["place"]
    assert "Masjid Empat" not in draft(owner, place="Masjid Satu", **unplaced).mistakes["place"]
