"""The editor lets no one else in, and touches nothing outside the project."""

import re
import socket
from contextlib import suppress
from http.client import HTTPConnection
from urllib.parse import urlsplit

import psutil
import pytest

from almanak.editor.server import open_editor
from tests.editor.owner import HOST, KEY, ORIGIN, SMALL

MARKUP = "<img src=x onerror=alert(1)>\"'{{7*7}}"


def link(path, target):
    with suppress(OSError):
        path.symlink_to(target, target.is_dir())
    if not path.is_symlink():  # Wine reports success, and makes nothing.
        pytest.skip("this user may not make symbolic links")


def ask(port, path, **headers):
    connection = HTTPConnection("127.0.0.1", port)
    connection.request("GET", path, headers=headers)
    with connection.getresponse() as response:
        answer = response.status, response.read()
    connection.close()
    return answer


def listening():
    return {each.laddr for each in psutil.Process().net_connections() if each.status == psutil.CONN_LISTEN}


def test_it_listens_on_loopback_only_with_a_new_key_and_previews_from_another_origin(owner, tmp_path):
    (site := owner.folder / "build/site").mkdir(parents=True)
    (site / "index.html").write_text("the site")
    (tmp_path / "secret.txt").write_text("secret")
    with socket.create_server(("127.0.0.1", 0)):
        if not listening():
            pytest.skip("this system, like Wine, does not list a process's sockets")
    before = listening()
    with open_editor(owner.path) as editor, open_editor(owner.path) as other:
        assert {each.ip for each in listening() - before} == {"127.0.0.1"}
        assert urlsplit(editor.address).path != urlsplit(other.address).path
    assert listening() == before
    with open_editor(owner.path) as editor:
        address = urlsplit(editor.address)
        assert re.fullmatch(r"/[\w-]{24}/", address.path)
        (preview,) = {each.port for each in listening() - before} - {address.port}
        assert ask(address.port, address.path + "almanac")[0] == 200
        assert ask(address.port, address.path + "publish/books/index.html")[0] == 404
        assert ask(preview, "/") == (200, b"the site")
        assert ask(preview, address.path + "almanac")[0] == 404
        assert ask(preview, "/", Host=f"example.org:{preview}")[0] == 403
        link(site / "out.txt", tmp_path / "secret.txt")
        assert ask(preview, "/out.txt")[0] == ask(preview, "/../../site_config.yaml")[0] == 404
    with pytest.raises(ConnectionRefusedError):
        socket.create_connection(("127.0.0.1", address.port))


@pytest.mark.parametrize("path", ["/", "/almanac", "/wrong/almanac", f"/{KEY}x/almanac", "/é/almanac"])
def test_nothing_is_shown_without_the_key(owner, path):
    response = owner.client.get(ORIGIN + path)
    assert response.status_code == 403
    assert KEY not in response.text + str(response.headers)


@pytest.mark.parametrize(
    "host", ["example.org:8123", "localhost:8123", "127.0.0.1:8124", f"{HOST}.example.org"]
)
def test_another_host_name_is_refused(owner, host):
    assert owner.request("/almanac", headers={"Host": host}).status_code == 403


@pytest.mark.parametrize(
    "headers",
    [
        {},
        {"Origin": "null"},
        {"Origin": "https://example.org"},
        {"Origin": "http://127.0.0.1:8124"},
        {"Origin": ORIGIN, "Sec-Fetch-Site": "same-site"},
    ],
)
def test_a_form_from_another_origin_is_refused(owner, headers):
    address, fields = owner.open("/almanac").form("Save")
    fields["title"] = "Forged"
    assert owner.request(address, method="POST", data=fields, headers=headers).status_code == 403
    assert owner.path.read_text() == SMALL


def test_every_form_needs_its_token(owner):
    rules = [each for each in owner.client.application.url_map.iter_rules() if "POST" in each.methods]
    assert len(rules) > 15
    for rule in rules:
        for data in ({}, {"token": KEY}):
            path = re.sub("<.*?>", "0", rule.rule)
            assert (
                owner.request(path, method="POST", data=data, headers={"Origin": ORIGIN}).status_code == 403
            )


def test_no_other_page_may_frame_it_load_from_it_or_learn_its_address(owner):
    headers = owner.request("/almanac").headers
    assert {"frame-ancestors 'none'", "script-src 'self'"} <= set(
        headers["Content-Security-Policy"].split("; ")
    )
    assert headers["Referrer-Policy"] == headers["Cross-Origin-Opener-Policy"] == "same-origin"
    assert "Set-Cookie" not in headers
    assert owner.request("/almanac", headers={"Sec-Fetch-Site": "same-site"}).status_code == 403


@pytest.mark.parametrize(
    "entry", ["  - file: ../secret.csv", "  - file: link.csv", "certificates: ..\\secret.csv"]
)
def test_a_file_outside_the_project_is_not_read(owner_of, tmp_path, entry):
    (tmp_path / "secret.csv").write_text("Nama,Lintang,Bujur\nRahasia,-7.02,110.39\n")
    owner = owner_of(f"{SMALL}{entry}\n")
    link(owner.folder / "link.csv", tmp_path / "secret.csv")
    for address in ("/places", "/places/list/1", "/certificates", "/publish"):
        page = owner.open(address)
        assert (page.status, "Rahasia" in page.html) == (422, False)


@pytest.mark.parametrize(
    ("name", "address", "button", "typed"),
    [
        ("content", "/almanac/foreword", "Save", {"text": "Kata"}),
        (".uploads", "/places/upload", "Read", {"file": ("a.csv", b"a")}),
        ("build", "/publish", "Build", {}),
    ],
)
def test_nothing_is_written_through_a_link_out_of_the_project(owner, tmp_path, name, address, button, typed):
    page = owner.open(address)
    (outside := tmp_path / "outside").mkdir()
    link(owner.folder / name, outside)
    assert page.press(button, typed).status == 422
    assert not any(outside.iterdir())


@pytest.mark.parametrize(
    "path",
    [
        "/publish/books/../certificates/a.pdf",
        "/publish/books/..%5Ccertificates%5Ca.pdf",
        "/places/upload/..%5Csite_config.yaml",
        "/almanac/foreword/..",
        "/assets/0f5c4d/../app.py",
    ],
)
def test_an_address_cannot_name_another_file(owner, path):
    (owner.folder / "build/site").mkdir(parents=True)
    (owner.folder / "build/certificates").mkdir()
    (owner.folder / "build/certificates/a.pdf").write_text("private")
    assert owner.request(path).status_code == 404


@pytest.mark.parametrize("name", ["../../a.csv", r"C:\\Users\\a.csv", "/tmp/A.CSV"])
def test_an_uploads_name_chooses_no_folder(owner, name):
    owner.open("/places/upload").press("Read", {"file": (name, b"a")})
    stored = [each.relative_to(owner.folder).as_posix() for each in owner.folder.parent.rglob("*.csv")]
    assert stored == [".uploads/a.csv"]


@pytest.mark.parametrize(
    ("name", "size", "status"),
    [
        ("Almanak.bat", 1, 422),
        ("site_config.yaml", 1, 422),
        ("a.csv", 50_000_001, 422),
        ("a.csv", 52_000_000, 413),
    ],
)
def test_an_upload_has_the_limits_of_a_list(owner, name, size, status):
    assert owner.open("/places/upload").press("Read", {"file": (name, b"a" * size)}).status == status
    assert [each.name for each in owner.folder.iterdir()] == ["site_config.yaml"]


def test_a_logo_with_a_script_is_refused(owner):
    svg = b'<svg xmlns="http://www.w3.org/2000/svg"><script>alert(1)</script></svg>'
    assert (
        "publisher.logo" in owner.open("/almanac").press("Save", {"publisher.logo": ("a.svg", svg)}).mistakes
    )
    assert not list(owner.folder.glob("*.svg"))


def test_names_stay_text_and_the_owners_templates_are_not_used(owner):
    (owner.folder / "templates/figures").mkdir(parents=True)
    (owner.folder / "templates/figures/emblem.svg").write_text("<img src=x>")
    rows = f"Nama;Lintang;Bujur;{MARKUP}\n{MARKUP} 2;-7.02;110.39;\nA;`{MARKUP}`;110.39;\n"
    certificate = {
        "place": MARKUP,
        "latitude": "-7.02",
        "longitude": "110.39",
        "team": MARKUP,
        "number": MARKUP,
    }
    pages = [
        owner.open("/almanac").press("Save", {"title": MARKUP, "publisher.name": MARKUP}),
        owner.open("/almanac").press("Save", {"base_url": MARKUP}),
        owner.open("/almanac/foreword").press("Save", {"text": f"`</textarea>{MARKUP}`"}),
        owner.open("/almanac/dates").press("Add the date", {"name": MARKUP, "date": "1 Mei"}),
        owner.open("/places/new").press("Add the place", {"name": MARKUP, "coordinates": "7.02, 110.39"}),
        owner.open("/places/upload").press("Read", {"file": ("a.csv", rows.encode())}),
        owner.open("/certificates/new").press("See the draft", certificate),
        *map(owner.open, (f"/places?q={MARKUP}", "/certificates", "/certificates/new", "/publish")),
    ]
    assert owner.config.site.title == owner.config.certificates[0].place.name == MARKUP
    for page in pages:
        assert MARKUP in page.text
        assert not [at for tag, at in page.tags if tag == "img" or "onerror" in at]
