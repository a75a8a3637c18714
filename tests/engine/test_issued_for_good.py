"""No loss or older backup makes a project forget a certificate, while anything else still knows of it."""

import shutil
from datetime import date
from itertools import product

import pytest

from almanak.actions.issuing import is_issued, issue, withdraw
from almanak.actions.numbering import next_number
from almanak.config.load import load_config
from almanak.engine.build import build
from almanak.errors import InputError
from almanak.publish.certificates import plan as certificates
from almanak.publish.jobs import job
from almanak.render import urls
from tests.editor.owner import Owner
from tests.engine import plans
from tests.engine.projects import configure, tree, write

RECORD, COPIES, PINS = "site_config.published.json", "site_config.issued", "register.issued.yaml"
PAGE, SHEET, DAY = "build/site/sertifikat/002-ak-2026.html", "002-ak-2026.pdf", date(2026, 3, 3)
SITE = "publisher: Lembaga Contoh\nbase_url: https://example.org/\ncertificates: register.csv"
ROWS = "Nomor;Masjid;Tanggal;Lintang;Bujur;Saksi\n001/AK/2026;Masjid A;1/3/2026;-7.85;110.36;Satu\n"
SECOND = "002/AK/2026;Masjid B;2/3/2026;-7.86;110.37;Ahmat\n"


def sheets(press, certificate):
    said = f"{press.site.title} {certificate.issued} {certificate.witnesses}".encode()
    return {urls.certificate_pdf(certificate.slug): said, urls.berita_acara_pdf(certificate.slug): said}


def page(press, certificate, *_more):
    link = f'<link rel="canonical" href="https://example.org/sertifikat/{certificate.slug}.html">'
    return press.file(
        urls.verification(certificate.slug), f"{link}: <strong>{certificate.number}</strong></p>"
    )


@pytest.fixture(scope="module", autouse=True)
def plain_sheets():
    """The real choice of certificates' jobs, each of which writes only a few bytes."""

    def plan(config, inputs):
        return [job("home", plans.toy_home), *certificates.jobs(config, inputs)]

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("almanak.publish.plan.plan", plan)
        patch.setattr("almanak.engine.fingerprint.installation", dict)
        patch.setattr("almanak.engine.build._engine", lambda *_: None)
        for name, make in (("_pdf", sheets), ("_verification", page), ("_withdrawn", page)):
            patch.setattr(certificates, name, make)
        yield


@pytest.fixture(scope="module")
def backups(tmp_path_factory, plain_sheets):
    """Last month's project, with 001 issued, and today's, with 002 as well."""
    folder = tmp_path_factory.mktemp("backups")
    path = configure(folder / "new", ["Kota Semarang"], more=SITE)
    for number, rows in (("001/AK/2026", ROWS), ("002/AK/2026", ROWS + SECOND)):
        if (path.parent / PINS).exists():
            shutil.copytree(path.parent, folder / "old")
        write(path.with_name("register.csv"), rows)
        issue(path, number, DAY, "Bantul")
        build(path, jobs=1)
    return folder


@pytest.fixture
def path(backups, tmp_path):
    return shutil.copytree(backups / "new", tmp_path / "project") / "site_config.yaml"


@pytest.mark.parametrize("rows", ["new", "old"])
def test_a_certificate_stays_while_anything_knows_of_it(rows, backups, tmp_path):
    for states in product(("new", "old", "lost"), repeat=4):
        if "new" not in states:
            continue
        folder = tmp_path / "-".join(states)
        path = configure(folder, ["Kota Semarang"], more=SITE)
        for name, state in zip(("register.csv", PINS, RECORD, "build", COPIES), (rows, *states), strict=True):
            if state != "lost":
                source = backups / state / name
                (shutil.copytree if source.is_dir() else shutil.copy)(source, folder / name)
        copies = {each: each.read_bytes() for each in folder.glob(f"{COPIES}/**/*.pdf")}
        warnings = " ".join(build(path, jobs=1).warnings)
        config = load_config(path)
        assert [is_issued(each) for each in config.certificates if "002" in each.number] == [True], states
        assert ("002/AK/2026" in warnings) == (states[0] != "new"), states
        assert next_number(config, DAY) == "003/AK/2026", states
        assert (folder / PAGE).is_file(), states
        assert {each: each.read_bytes() for each in copies} == copies, states
        if "new" in (states[0], *states[2:]):
            for kept in (folder / "build/certificates" / SHEET, folder / COPIES / SHEET):
                assert b"Bantul" in kept.read_bytes(), states


def test_an_older_configuration_and_record_free_no_number(backups, path):
    shutil.copy(backups / "old" / RECORD, path.parent)
    configure(path.parent, ["Kota Semarang"], more=SITE.rpartition("\n")[0])
    assert any('"002/AK/2026" was issued' in each for each in build(path, jobs=1).warnings)
    assert (path.parent / PAGE).is_file()
    with pytest.raises(InputError, match="is taken"):
        issue(path, "002/AK/2026", keys={"place": "Kota Semarang", "measured": "2026-03-02"})


def test_the_pdfs_alone_keep_the_number_and_the_page(path):
    for name in (PINS, RECORD, f"build/.almanak/{RECORD}", f"{COPIES}/.published.json"):
        (path.parent / name).unlink()
    assert any('"002/AK/2026" was issued' in each for each in build(path, jobs=1).warnings)
    assert (path.parent / PAGE).is_file()
    with pytest.raises(InputError, match="issued already"):
        issue(path, "002/AK/2026")


def test_lost_pins_are_made_again_with_the_sheets_date(path):
    (path.parent / PINS).unlink()
    with pytest.raises(InputError, match="the date that its sheet has"):
        issue(path, "001/AK/2026")
    issue(path, "001/AK/2026", DAY, "Bantul")
    Owner(path.parent, None).open("/certificates/at/002-ak-2026").press("Record it", {"day": str(DAY)})
    before = tree(path.parent / COPIES)
    build(path, jobs=1, strict=True)
    assert tree(path.parent / COPIES) == before


def test_only_a_sheet_that_says_something_else_is_kept_beside_the_first(path):
    def copies():
        build(path, jobs=1)
        return {each.name: each.read_bytes() for each in (path.parent / COPIES).glob("002*")}

    first = copies()
    configure(path.parent, ["Kota Semarang"], title="Other bytes", more=SITE)
    assert copies() == first
    write(path.with_name(PINS), path.with_name(PINS).read_text("utf-8").replace("Ahmat", "Ahmad"))
    both = copies()
    assert (both[SHEET], len(both), copies()) == (first[SHEET], 2, both)
    path.with_name(PINS).unlink()
    shutil.rmtree(path.parent / "build")
    assert copies() == both
    assert b"Ahmad" in (path.parent / "build/certificates" / SHEET).read_bytes()


def test_a_withdrawal_that_a_backup_undoes_is_missed(path):
    before = path.read_bytes()
    withdraw(path, "002/AK/2026")
    build(path, jobs=1)
    path.write_bytes(before)
    assert "makes it valid again" in load_config(path).warnings[0]


def test_the_commands_offer_the_last_good_record_with_both_sides_of_a_conflict(path, almanak):
    record = path.with_name(RECORD)
    ours = next(line for line in record.read_text().splitlines() if "002/AK" in line)
    conflict = f"<<<<<<< HEAD\n{ours}\n=======\n{ours.replace('002', '009')}\n>>>>>>> other"
    write(record, damaged := record.read_text().replace(ours, conflict))
    assert "almanak recover" in almanak("check", "-c", path).err
    assert [almanak("recover", "-c", path).status for _ in range(2)] == [0, 2]
    assert [slug[:3] for slug in load_config(path).published.certificates] == ["001", "002", "009"]
    assert path.with_name(f"{RECORD}.bak").read_text() == damaged


def test_the_editor_offers_the_last_good_record_for_one_that_is_cut_off(path):
    record = path.with_name(RECORD)
    good = record.read_bytes()
    record.write_bytes(good[:200])
    page = Owner(path.parent, None).open("/certificates").press("Go back to the last good record")
    assert "The last good record is back" in page.text
    assert record.read_bytes() == good
